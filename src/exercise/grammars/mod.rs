//! Exercises on transforming grammars.

mod left_factoring;
mod left_recursion;
pub mod show;
#[cfg(test)]
pub mod tests;

pub const KINDS: &[&super::Kind] = &[&left_recursion::KIND, &left_factoring::KIND];
