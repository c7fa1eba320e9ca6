//! The LR(1) and LALR(1) automata (Aho, Lam, Sethi and Ullman, figure 4.40 and algorithm 4.59).
//!
//! An item carries all its lookaheads as one set. Before a symbol that derives no word the set may
//! be empty, and the item is kept. So the core of an LR(1) state is always an LR(0) state, and the
//! LR(0) automaton gives its items and its transitions.

use super::automaton::{Automaton, ITEMS, STATES, Transition};
use super::first_follow::{FirstFollow, Terminals};
use super::item::{Augmented, Item, ItemSet};
use crate::theory::grammar::Symbol;
use crate::theory::{Limit, TooLarge};
use std::collections::BTreeMap;

const LOOKAHEADS: Limit = Limit { max: 30_000, what: "lookaheads of LR(1) items" };

/// The canonical collection of LR(1) item sets.
#[derive(Debug, Clone)]
pub struct Canonical {
    pub automaton: Automaton,
    /// For each state, the LR(0) state with the same items.
    pub cores: Vec<usize>,
}

impl Canonical {
    pub fn new(
        augmented: &Augmented,
        lr0: &Automaton,
        sets: &FirstFollow,
    ) -> Result<Self, TooLarge> {
        let close = |core: usize, kernel| closure(augmented, sets, &lr0.states[core], kernel);
        let mut states = vec![close(0, vec![Terminals::from([augmented.grammar.end()])])];
        let mut cores = vec![0];
        let mut numbers: BTreeMap<(usize, Vec<Terminals>), usize> = BTreeMap::new();
        let mut transitions = Vec::new();
        let (mut from, mut items, mut lookaheads) = (0, 0, 0);
        while from < states.len() {
            for &Transition { symbol, to: core, .. } in lr0.leaving(cores[from]) {
                // An item takes its lookaheads along when the dot moves.
                let moving = lr0.states[core].kernel.iter().map(|&i| Item { dot: i.dot - 1, ..i });
                let kernel = moving.filter_map(|item| states[from].lookaheads_of(item).cloned());
                let key = (core, kernel.collect());
                let to = *numbers.entry(key).or_insert_with_key(|(_, kernel)| {
                    states.push(close(core, kernel.clone()));
                    cores.push(core);
                    states.len() - 1
                });
                transitions.push(Transition { from, symbol, to });
            }
            items += states[from].lookaheads.len();
            lookaheads += states[from].lookaheads.iter().map(Terminals::len).sum::<usize>();
            STATES.check(states.len())?;
            ITEMS.check(items)?;
            LOOKAHEADS.check(lookaheads)?;
            from += 1;
        }
        Ok(Self { automaton: Automaton { states, transitions }, cores })
    }

    /// The states with a given core.
    pub fn with_core(&self, core: usize) -> impl Iterator<Item = usize> + Clone {
        (0..self.cores.len()).filter(move |&state| self.cores[state] == core)
    }

    /// The LALR(1) automaton: each LR(0) state gets the lookaheads of all the states of that core.
    pub fn merged(&self, mut lr0: Automaton) -> Automaton {
        for (set, &core) in self.automaton.states.iter().zip(&self.cores) {
            let merged = &mut lr0.states[core].lookaheads;
            merged.resize(set.lookaheads.len(), Terminals::new());
            merged.iter_mut().zip(&set.lookaheads).for_each(|(all, some)| all.extend(some));
        }
        lr0
    }
}

/// For each [A → α • B β, L], the items of B get FIRST(β), and L too if β is nullable.
fn closure(
    augmented: &Augmented,
    sets: &FirstFollow,
    core: &ItemSet,
    mut lookaheads: Vec<Terminals>,
) -> ItemSet {
    let head = |item: &Item| augmented.productions[item.production].head.0;
    let mut given = augmented.grammar.per_nonterminal(Terminals::new());
    let mut inclusions = Vec::new();
    for (place, item) in core.items().enumerate() {
        let rest = &augmented.productions[item.production].body[item.dot..];
        let [Symbol::Nonterminal(b), beta @ ..] = rest else { continue };
        given[b.0].extend(sets.first_of(beta));
        if sets.nullable.all(beta) {
            match lookaheads.get(place) {
                Some(of_kernel) => given[b.0].extend(of_kernel),
                None => inclusions.push((head(&item), b.0)),
            }
        }
    }
    let mut has_grown = true;
    while std::mem::take(&mut has_grown) {
        for &(from, to) in &inclusions {
            let added = &given[from] - &given[to];
            has_grown |= !added.is_empty();
            given[to].extend(added);
        }
    }
    lookaheads.extend(core.closure.iter().map(|item| given[head(item)].clone()));
    ItemSet { lookaheads, ..core.clone() }
}
