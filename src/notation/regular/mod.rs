//! The text of regular expressions and automata.

pub mod automaton;
mod difference;
mod given;
pub mod linear;
pub mod regex;
#[cfg(test)]
mod tests;

pub use difference::Subtraction;
pub use given::{Expression, Given};

/// The ways to type the empty word.
pub const EPSILON: &[&str] = &[
    "ε",
    "ϵ",
    "ɛ",
    "𝜀",
    "𝜖",
    "λ",
    "Λ",
    "∈",
    "eps",
    "epsilon",
    "\\varepsilon",
    "\\epsilon",
    "\\eps",
    "\\lambda",
];

/// The ways to type the empty set.
pub const EMPTY_SET: &[&str] =
    &["∅", "Ø", "ø", "⌀", "φ", "ϕ", "Φ", "\\emptyset", "\\varnothing", "\\empty"];
