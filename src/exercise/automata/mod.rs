//! Exercises on regular expressions and finite automata.

pub const KINDS: &[&super::Kind] = &[];
