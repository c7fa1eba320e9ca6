//! Extended grammars, and the nets of machines that stand for them: Crespi Reghizzi, Breveglieri
//! and Morzenti, Formal Languages and Compilation, chapter 4.

pub mod analysis;
pub mod deterministic;
pub mod earley;
mod ebnf;
mod factoring;
pub mod guides;
pub mod lookahead;
#[cfg(test)]
mod lookahead_tests;
mod machines;
pub mod pilot;
mod prefixes;
pub mod rewriting;
#[cfg(test)]
pub mod tests;

pub use ebnf::{Ebnf, Expression};
pub use machines::{Branch, Machine, Net, State};
