//! Random regular expressions and automata.

mod dfa;
mod linear;
mod nfa;
mod overlap;
mod regex;
mod tidy;
#[cfg(test)]
pub mod wild;
mod word;

pub use dfa::{DfaPlan, dfa, dfa_accepting, sparse_dfa};
pub use linear::right_linear;
pub use nfa::{NfaPlan, nfa};
pub use overlap::{pattern, variant};
pub use regex::{RegexPlan, regex};
pub use word::word;

use super::Stream;
use crate::theory::regular::{Automaton, letter_name};
use std::collections::BTreeSet;

/// How the states of an automaton are called.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Naming {
    /// 0, 1, 2
    Numbers,
    /// q0, q1, q2
    Indexed,
    /// A, B, C
    Capitals,
}

impl Naming {
    fn names(self, count: usize) -> Vec<String> {
        let name = |index: usize| match self {
            Self::Numbers => index.to_string(),
            Self::Indexed => format!("q{index}"),
            Self::Capitals => letter_name(index),
        };
        (0..count).map(name).collect()
    }

    /// `size` letters that cannot be taken for states.
    fn alphabet(self, size: usize, stream: &mut Stream) -> Vec<char> {
        let is_binary = self != Self::Numbers && size == 2 && stream.chance(25);
        if is_binary { vec!['0', '1'] } else { ('a'..='z').take(size).collect() }
    }

    /// An automaton with no arcs yet, that starts from its first state.
    fn automaton(self, states: usize, letters: usize, stream: &mut Stream) -> Automaton {
        Automaton {
            states: self.names(states),
            alphabet: self.alphabet(letters, stream).into_iter().map(String::from).collect(),
            start: [0].into(),
            ..Automaton::default()
        }
    }
}

/// How many more pairs of states are joined than there are states. Up to 2 the graph is surely
/// planar, and each one beyond makes it harder to draw clearly.
pub fn excess_edges(automaton: &Automaton) -> usize {
    let arcs = automaton.transitions.iter().filter(|arc| arc.from != arc.to);
    let pairs: BTreeSet<_> = arcs.map(|arc| (arc.from.min(arc.to), arc.from.max(arc.to))).collect();
    pairs.len().saturating_sub(automaton.states.len())
}
