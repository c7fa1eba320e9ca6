//! Regular expressions and finite automata.

mod algebra;
mod automaton;
#[cfg(test)]
mod comparison_tests;
mod difference;
mod elimination;
mod isomorphism;
mod linear;
mod minimize;
mod pairs;
mod positions;
mod product;
mod regex;
mod reversal;
mod run;
mod subset;
#[cfg(test)]
mod tests;
mod thompson;

pub use algebra::with_pluses;
pub use automaton::{Automaton, Dfa, Letter, State, States, Transition, letter_name};
pub use difference::Difference;
pub use elimination::{
    Elimination, Labels, eliminate, eliminate_for_short_regex, fewest_paths_first,
};
pub use isomorphism::are_isomorphic;
pub use linear::{FromAutomaton, FromGrammar, to_automaton, to_grammar};
pub use minimize::{Minimization, Round, minimize};
pub use pairs::{Distinction, Pair, distinguish};
pub use positions::{Junction, Positions};
pub use product::{Product, Witness, distinguishing_word, product};
pub use regex::{Operator, Regex, Repetition};
pub use reversal::Reversal;
pub use run::{Run, accepting_path, run};
pub use subset::{Move, Subsets, determinize};
pub use thompson::{Joint, Piece, Thompson, thompson};
