//! Regular expressions and finite automata.

mod automaton;
mod minimize;
mod regex;
mod subset;
#[cfg(test)]
mod tests;
mod thompson;

pub use automaton::{Automaton, Dfa, Letter, State, States, Transition, letter_name};
pub use minimize::{Minimization, Round, minimize};
pub use regex::{Operator, Regex, Repetition};
pub use subset::{Move, Subsets, determinize};
pub use thompson::{Joint, Piece, Thompson, thompson};
