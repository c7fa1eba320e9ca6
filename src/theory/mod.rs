//! The solver core. Each algorithm returns its result and its steps as data, and knows nothing of
//! randomness, words, formats or I/O.

pub mod attributes;
pub mod code;
mod collections;
pub mod comparison;
pub mod conditions;
pub mod flow;
pub mod grammar;
pub mod languages;
pub mod net;
pub mod parsing;
pub mod regular;
mod shape;
pub mod translation;
pub mod usual_precedence;

pub use collections::{distinct, natural_order};
pub use shape::{Shape, Term};

/// The most of something that an algorithm will build before it gives up.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Limit {
    pub max: usize,
    /// What is counted, in the plural: "DFA states".
    pub what: &'static str,
}

/// The limit that was passed.
pub type TooLarge = Limit;

impl Limit {
    pub fn check(self, count: usize) -> Result<(), TooLarge> {
        if count > self.max { Err(self) } else { Ok(()) }
    }
}
