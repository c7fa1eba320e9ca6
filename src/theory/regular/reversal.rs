//! Mirroring an automaton, and minimising by doing so twice: Brzozowski, 1962.

use super::{Automaton, Dfa, State, States, Subsets, Transition, determinize};
use crate::theory::TooLarge;
use crate::theory::collections::classes;

#[derive(Debug, Clone)]
pub struct Reversal {
    /// The mirror of the reachable part of the automaton.
    pub reversed: Automaton,
    /// The subset construction on that mirror, with no empty set.
    pub determinized: Subsets,
    /// The subset construction on the mirror of `determinized`, unless that is a DFA already. Either
    /// way the result is the minimal DFA with no sink.
    pub redeterminized: Option<Subsets>,
}

impl Automaton {
    /// The automaton of the mirror language: every arc is turned, and start and accepting states swap.
    pub fn reversed(&self) -> Self {
        let turn = |&Transition { from, label, to }| Transition { from: to, label, to: from };
        Self {
            states: self.states.clone(),
            alphabet: self.alphabet.clone(),
            start: self.accept.clone(),
            accept: self.start.clone(),
            transitions: self.transitions.iter().map(turn).collect(),
        }
    }
}

impl Reversal {
    pub fn of(automaton: &Automaton) -> Result<Self, TooLarge> {
        let reversed = automaton.restricted(&Vec::from_iter(automaton.reachable())).reversed();
        let determinized = determinize(&reversed, false)?;
        let again = determinized.dfa.reversed();
        let redeterminized = Dfa::new(&again).is_none().then(|| determinize(&again, false));
        let redeterminized = redeterminized.transpose()?;
        let redeterminized = redeterminized.map(|last| last.renamed(|at, _| format!("S{at}")));
        Ok(Self { reversed, determinized, redeterminized })
    }

    pub fn reversed_again(&self) -> Automaton {
        self.determinized.dfa.reversed()
    }

    pub fn minimal(&self) -> Automaton {
        self.redeterminized
            .as_ref()
            .map_or_else(|| self.reversed_again(), |last| last.dfa.0.clone())
    }

    /// The states of `reversed`, grouped by the subsets that they are in. States in no subset are
    /// left out. Two states of the given automaton share a group exactly if they accept the same
    /// words.
    pub fn classes(&self) -> Vec<States> {
        let sets = &self.determinized.sets;
        let is_in_some = |state: &State| sets.iter().any(|set| set.contains(state));
        let live = (0..self.reversed.states.len()).filter(is_in_some);
        let are_alike =
            |p: &State, q: &State| sets.iter().all(|set| set.contains(p) == set.contains(q));
        classes(live, are_alike).into_iter().map(States::from_iter).collect()
    }
}
