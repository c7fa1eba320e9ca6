//! Exercises on building parsers.

pub const KINDS: &[&super::Kind] = &[];
