//! Extended grammars, and the nets of machines that stand for them: Crespi Reghizzi, Breveglieri
//! and Morzenti, Formal Languages and Compilation, chapter 4.
#![allow(dead_code)]

pub mod earley;
mod ebnf;
mod machines;

pub use ebnf::{Ebnf, Expression};
pub use machines::{Machine, Net, State};
