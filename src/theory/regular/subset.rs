//! The subset construction: Aho, Lam, Sethi and Ullman, algorithm 3.20.

use super::{Automaton, Dfa, Letter, State, States, letter_name};
use crate::theory::{Limit, TooLarge};
use std::collections::BTreeMap;

const STATES: Limit = Limit { max: 600, what: "DFA states" };
const ENTRIES: Limit = Limit { max: 100_000, what: "entries in a subset construction" };

#[derive(Debug, Clone)]
pub struct Subsets {
    /// Its states are A, B, ... in the order in which they are found.
    pub dfa: Dfa,
    /// For each state of the DFA, the states of the NFA that it stands for.
    pub sets: Vec<States>,
    /// For each state of the DFA and each letter.
    pub moves: Vec<Vec<Move>>,
}

#[derive(Debug, Clone)]
pub struct Move {
    /// move(T, a), before its ε-closure.
    pub reached: States,
    /// None for the empty set, unless that is kept as a state.
    pub target: Option<State>,
    /// Whether this is the first move that leads to its target.
    pub is_new: bool,
}

/// With `keep_sink`, the empty set is a state like any other.
pub fn determinize(nfa: &Automaton, keep_sink: bool) -> Result<Subsets, TooLarge> {
    let mut sets = vec![nfa.closure(&nfa.start)];
    let mut known = BTreeMap::from([(sets[0].clone(), 0)]);
    let mut moves: Vec<Vec<Move>> = Vec::new();
    let mut entries = 0;
    while let Some(set) = sets.get(moves.len()).cloned() {
        let mut row = Vec::new();
        for letter in 0..nfa.alphabet.len() {
            let reached = nfa.step(&set, letter);
            let closure = nfa.closure(&reached);
            entries += 1 + reached.len() + closure.len();
            ENTRIES.check(entries)?;
            let count = sets.len();
            let target = (keep_sink || !closure.is_empty()).then(|| {
                *known.entry(closure).or_insert_with_key(|closure| {
                    sets.push(closure.clone());
                    count
                })
            });
            row.push(Move { reached, target, is_new: target == Some(count) });
        }
        STATES.check(sets.len())?;
        moves.push(row);
    }

    let alphabet = nfa.alphabet.clone();
    let mut dfa = Automaton { alphabet, start: [0].into(), ..Automaton::default() };
    for (set, row) in sets.iter().zip(&moves) {
        let state = dfa.add_state(letter_name(dfa.states.len()));
        if !set.is_disjoint(&nfa.accept) {
            dfa.accept.insert(state);
        }
        for (letter, step) in row.iter().enumerate() {
            if let Some(target) = step.target {
                dfa.connect(state, Some(letter), target);
            }
        }
    }
    Ok(Subsets { dfa: Dfa(dfa), sets, moves })
}

impl Subsets {
    /// The same construction, with each state named from its number and its set.
    pub fn renamed(&self, name: impl Fn(State, &States) -> String) -> Self {
        let mut renamed = self.clone();
        renamed.dfa.0.states =
            self.sets.iter().enumerate().map(|(state, set)| name(state, set)).collect();
        renamed
    }

    /// A shortest word that leads to the last state found, not counting the empty set.
    pub fn word_to_last(&self) -> Vec<Letter> {
        let mut words = vec![Vec::new()];
        for (from, row) in self.moves.iter().enumerate() {
            for letter in (0..row.len()).filter(|&letter| row[letter].is_new) {
                words.push([&words[from][..], &[letter]].concat());
            }
        }
        words.swap_remove(self.sets.iter().rposition(|set| !set.is_empty()).unwrap_or(0))
    }

    /// Whether some move leads to the empty set.
    pub fn reaches_empty_set(&self) -> bool {
        self.moves.iter().flatten().any(|step| step.reached.is_empty())
    }
}
