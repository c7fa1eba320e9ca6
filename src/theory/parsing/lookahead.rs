//! The LR(1) automaton (Aho, Lam, Sethi and Ullman, figure 4.40), and the LALR(1) automaton that
//! merges its states with the same core (algorithm 4.59).
//!
//! The items [A → α • β, a] that differ only in a are kept as one item [A → α • β, L], where L is
//! the set of their lookaheads. L can be empty if the grammar has a symbol that derives no word.
//! Such an item is kept, so that the core of an LR(1) state is always an LR(0) state.

use super::automaton::{Automaton, Transition};
use super::first_follow::{FirstFollow, Terminals};
use super::item::{Augmented, Item, ItemSet};
use crate::theory::TooLarge;
use crate::theory::grammar::Symbol;
use std::collections::BTreeMap;

/// [A → α • β, L]
type Lr1Item = (Item, Terminals);

/// The canonical collection of LR(1) item sets, from the item [S' → • S, {$}].
pub fn lr1_automaton(augmented: &Augmented, sets: &FirstFollow) -> Result<Automaton, TooLarge> {
    let initial = (Item::INITIAL, Terminals::from([augmented.grammar.end()]));
    Automaton::canonical_collection(
        augmented,
        vec![initial],
        |kernel| closure(augmented, sets, kernel),
        |set, symbol| goto_kernel(augmented, set, symbol),
    )
}

/// CLOSURE: for each item [A → α • B β, L] and each production B → γ, adds [B → • γ, FIRST(β L)],
/// until nothing more can be added. FIRST(β L) is FIRST(β), together with L if β is nullable.
fn closure(augmented: &Augmented, sets: &FirstFollow, kernel: &[Lr1Item]) -> ItemSet {
    // Which items are added does not depend on lookaheads: they are those of the LR(0) closure.
    let core = augmented.closure(kernel.iter().map(|(item, _)| *item).collect());

    // All the added items B → • γ of one nonterminal B get the same lookaheads.
    let mut lookaheads_for = augmented.grammar.per_nonterminal(Terminals::new());
    let head = |item: Item| augmented.productions[item.production].head;

    // Each item A → α • B β gives FIRST(β) to B.
    for (b, beta) in core.items().filter_map(|item| augmented.nonterminal_after_dot(item)) {
        lookaheads_for[b.0].extend(sets.first_of(beta));
    }

    // If β is nullable, it gives its own lookaheads too. Those of a kernel item are known.
    let inheritor = |item: Item| {
        let (b, beta) = augmented.nonterminal_after_dot(item)?;
        sets.nullable.all(beta).then_some(b)
    };
    for (item, lookaheads) in kernel {
        if let Some(b) = inheritor(*item) {
            lookaheads_for[b.0].extend(lookaheads);
        }
    }
    // Those of an added item can still grow, so they are passed on until a pass adds nothing.
    let mut has_grown = true;
    while has_grown {
        has_grown = false;
        for &item in &core.closure {
            let Some(b) = inheritor(item) else { continue };
            let new = &lookaheads_for[head(item).0] - &lookaheads_for[b.0];
            has_grown |= !new.is_empty();
            lookaheads_for[b.0].extend(new);
        }
    }

    let of_kernel = kernel.iter().map(|(_, lookaheads)| lookaheads);
    let of_added = core.closure.iter().map(|&item| &lookaheads_for[head(item).0]);
    ItemSet { lookaheads: of_kernel.chain(of_added).cloned().collect(), ..core }
}

/// The kernel of GOTO(I, X): an item [A → α X • β, L] for each item [A → α • X β, L] of I.
fn goto_kernel(augmented: &Augmented, set: &ItemSet, symbol: Symbol) -> Vec<Lr1Item> {
    let mut kernel = Vec::new();
    for (item, lookaheads) in set.items().zip(&set.lookaheads) {
        if augmented.next(item) == Some(symbol) {
            kernel.push((item.advanced(), lookaheads.clone()));
        }
    }
    kernel.sort_by_key(|(item, _)| *item);
    kernel
}

/// The LR(1) automaton, with its states grouped by core. The core of a state is its set of items
/// without their lookaheads.
#[derive(Debug, Clone)]
pub struct Canonical {
    pub automaton: Automaton,
    /// The core of each state, as the number of an LR(0) state.
    pub cores: Vec<usize>,
}

impl Canonical {
    /// The cores are numbered in the order of their first states. Both automata are built breadth
    /// first, so that is also the order of the LR(0) states.
    pub fn grouped_by_core(automaton: Automaton) -> Self {
        let mut core_with_kernel: BTreeMap<&[Item], usize> = BTreeMap::new();
        let mut cores = Vec::new();
        for state in &automaton.states {
            let unused = core_with_kernel.len();
            cores.push(*core_with_kernel.entry(&state.kernel).or_insert(unused));
        }
        Self { automaton, cores }
    }

    /// The states with a given core.
    pub fn with_core(&self, core: usize) -> impl Iterator<Item = usize> + Clone {
        (0..self.cores.len()).filter(move |&state| self.cores[state] == core)
    }

    /// The LALR(1) automaton: the states with the same core are replaced by their union.
    pub fn merged(&self) -> Automaton {
        let (mut states, mut transitions) = (Vec::<ItemSet>::new(), Vec::new());
        for (number, state) in self.automaton.states.iter().enumerate() {
            let core = self.cores[number];
            if let Some(union) = states.get_mut(core) {
                // States with the same core list their items in the same order.
                for (all, lookaheads) in union.lookaheads.iter_mut().zip(&state.lookaheads) {
                    all.extend(lookaheads);
                }
            } else {
                states.push(state.clone());
                // The core of GOTO(I, X) depends only on the core of I, so the first state of a
                // core gives the transitions of the union.
                for &Transition { symbol, to, .. } in self.automaton.leaving(number) {
                    transitions.push(Transition { from: core, symbol, to: self.cores[to] });
                }
            }
        }
        Automaton { states, transitions }
    }
}
