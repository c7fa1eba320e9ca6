//! Regular expressions and finite automata.

mod algebra;
mod automaton;
mod elimination;
mod linear;
mod minimize;
mod pairs;
mod regex;
mod run;
mod subset;
#[cfg(test)]
mod tests;
mod thompson;

pub use automaton::{Automaton, Dfa, Letter, State, States, Transition, letter_name};
pub use elimination::{Elimination, Labels, eliminate};
pub use linear::{FromAutomaton, FromGrammar, to_automaton, to_grammar};
pub use minimize::{Minimization, Round, minimize};
pub use pairs::{Distinction, Pair, distinguish};
pub use regex::{Operator, Regex, Repetition};
pub use run::{Run, accepting_path, run};
pub use subset::{Move, Subsets, determinize};
pub use thompson::{Joint, Piece, Thompson, thompson};
