//! Exercises on transforming grammars, and on their words and trees.

mod ambiguity;
mod chomsky;
mod cyk;
mod derivation;
mod design;
pub mod extended;
mod left_factoring;
mod left_recursion;
mod pumping;
mod sets;
pub mod show;
mod simplify;
#[cfg(test)]
pub mod tests;
mod translation;
pub(super) mod words;

pub const KINDS: &[&super::Kind] = &[
    &left_recursion::KIND,
    &left_factoring::KIND,
    &simplify::KIND,
    &chomsky::KIND,
    &cyk::KIND,
    &derivation::KIND,
    &ambiguity::KIND,
    &translation::KIND,
    &design::KIND,
    &pumping::KIND,
];
