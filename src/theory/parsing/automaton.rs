//! The canonical collection of LR(0) item sets (Aho, Lam, Sethi and Ullman, figure 4.33).

use super::item::{Augmented, Item, ItemSet};
use crate::theory::grammar::Symbol;
use crate::theory::{Limit, TooLarge};
use std::collections::BTreeMap;

pub(super) const STATES: Limit = Limit { max: 300, what: "LR states" };
pub(super) const ITEMS: Limit = Limit { max: 6_000, what: "LR items" };

/// States are numbered as found, and transitions are listed as taken.
#[derive(Debug, Clone)]
pub struct Automaton {
    pub states: Vec<ItemSet>,
    pub transitions: Vec<Transition>,
}

/// GOTO(from, symbol) = to
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Transition {
    pub from: usize,
    pub symbol: Symbol,
    pub to: usize,
}

impl Automaton {
    pub fn lr0(augmented: &Augmented) -> Result<Self, TooLarge> {
        let symbols: Vec<Symbol> = augmented.symbols().collect();
        let mut states = vec![augmented.closure(vec![Item::INITIAL])];
        let mut numbers: BTreeMap<Vec<Item>, usize> = BTreeMap::new();
        let mut transitions = Vec::new();
        let (mut from, mut items) = (0, 0);
        while from < states.len() {
            for &symbol in &symbols {
                let moving = states[from].items().filter(|&i| augmented.next(i) == Some(symbol));
                let mut kernel: Vec<Item> = moving.map(Item::advanced).collect();
                if kernel.is_empty() {
                    continue;
                }
                kernel.sort();
                let to = *numbers.entry(kernel).or_insert_with_key(|kernel| {
                    states.push(augmented.closure(kernel.clone()));
                    states.len() - 1
                });
                transitions.push(Transition { from, symbol, to });
            }
            items += states[from].items().count();
            STATES.check(states.len())?;
            ITEMS.check(items)?;
            from += 1;
        }
        Ok(Self { states, transitions })
    }

    /// The transitions out of a state.
    pub fn leaving(&self, state: usize) -> &[Transition] {
        let first_of = |state| self.transitions.partition_point(|arc| arc.from < state);
        &self.transitions[first_of(state)..first_of(state + 1)]
    }

    pub fn goto(&self, state: usize, symbol: Symbol) -> Option<usize> {
        self.leaving(state).iter().find(|arc| arc.symbol == symbol).map(|arc| arc.to)
    }

    /// The initial state and the state after each symbol, as far as the path can be followed.
    pub fn walk(&self, path: &[Symbol]) -> Vec<usize> {
        let mut symbols = path.iter();
        std::iter::successors(Some(0), |&state| self.goto(state, *symbols.next()?)).collect()
    }

    /// A shortest path to a state: the one by which it was found.
    pub fn path_to(&self, state: usize) -> Vec<Symbol> {
        match self.transitions.iter().find(|arc| arc.to == state) {
            Some(arc) => [self.path_to(arc.from), vec![arc.symbol]].concat(),
            None => Vec::new(),
        }
    }

    /// Whether some path leads from a state back to it.
    pub fn has_loop(&self) -> bool {
        // Kahn's algorithm: only a loop keeps a state from losing all the arcs into it.
        let mut entering = vec![0; self.states.len()];
        self.transitions.iter().for_each(|arc| entering[arc.to] += 1);
        let mut free = vec![0];
        while let Some(state) = free.pop() {
            for arc in self.leaving(state) {
                entering[arc.to] -= 1;
                free.extend((entering[arc.to] == 0).then_some(arc.to));
            }
        }
        entering.iter().any(|&arcs| arcs > 0)
    }
}
