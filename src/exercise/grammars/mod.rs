//! Exercises on transforming grammars.

pub const KINDS: &[&super::Kind] = &[];
