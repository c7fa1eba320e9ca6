//! Exercises on flow graphs, registers and code generation.

pub const KINDS: &[&super::Kind] = &[];
