//! Running an NFA on a word: Aho, Lam, Sethi and Ullman, algorithm 3.22.

use super::{Automaton, Letter, State, States, Transition};
use crate::theory::{Limit, TooLarge};
use std::collections::{BTreeMap, VecDeque};

const ENTRIES: Limit = Limit { max: 10_000, what: "entries in the run of an automaton" };

#[derive(Debug, Clone)]
pub struct Run {
    /// The current states before the first letter, and after each.
    pub sets: Vec<States>,
    /// For each letter, move(T, a) before its ε-closure.
    pub moves: Vec<States>,
    pub is_accepted: bool,
}

/// A state, and the arcs that are followed from it.
#[derive(Debug, Clone)]
pub struct Path {
    pub start: State,
    pub arcs: Vec<Transition>,
}

pub fn run(nfa: &Automaton, word: &[Letter]) -> Result<Run, TooLarge> {
    let mut current = nfa.closure(&nfa.start);
    let (mut sets, mut moves, mut entries) = (Vec::new(), Vec::new(), 0);
    for &letter in word {
        let reached = nfa.step(&current, letter);
        sets.push(std::mem::replace(&mut current, nfa.closure(&reached)));
        moves.push(reached);
        entries += 1 + current.len();
        ENTRIES.check(entries)?;
    }
    let is_accepted = !current.is_disjoint(&nfa.accept);
    sets.push(current);
    Ok(Run { sets, moves, is_accepted })
}

impl Run {
    /// Where the whole word leads.
    pub fn last(&self) -> &States {
        &self.sets[self.moves.len()]
    }

    /// How many letters of the word lead to several states, before the ε-closure is taken.
    pub fn choices(&self) -> usize {
        self.moves.iter().filter(|reached| reached.len() > 1).count()
    }
}

/// A shortest path that accepts `word`, by a breadth-first search of (state, letters read).
pub fn accepting_path(nfa: &Automaton, word: &[Letter]) -> Option<Path> {
    let mut queue: VecDeque<(State, usize)> = nfa.start.iter().map(|&state| (state, 0)).collect();
    let mut entered_by: BTreeMap<_, Option<Transition>> =
        queue.iter().map(|&place| (place, None)).collect();
    let (mut state, mut read) = loop {
        let (state, read) = queue.pop_front()?;
        if read == word.len() && nfa.accept.contains(&state) {
            break (state, read);
        }
        let fits = |arc: &&Transition| arc.label.is_none() || arc.label == word.get(read).copied();
        for &arc in nfa.leaving(state).filter(fits) {
            let next = (arc.to, read + usize::from(arc.label.is_some()));
            entered_by.entry(next).or_insert_with(|| {
                queue.push_back(next);
                Some(arc)
            });
        }
    };
    let mut arcs = Vec::new();
    while let Some(arc) = entered_by[&(state, read)] {
        (state, read) = (arc.from, read - usize::from(arc.label.is_some()));
        arcs.push(arc);
    }
    arcs.reverse();
    Some(Path { start: state, arcs })
}
