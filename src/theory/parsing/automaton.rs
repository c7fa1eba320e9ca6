//! The canonical collection of item sets (Aho, Lam, Sethi and Ullman, figure 4.33). LR(0) and LR(1)
//! build it in the same way, each with its own CLOSURE and GOTO.

use super::first_follow::Terminals;
use super::item::{Augmented, Item, ItemSet};
use crate::theory::grammar::Symbol;
use crate::theory::{Limit, TooLarge};
use std::collections::{BTreeMap, VecDeque};

const STATES: Limit = Limit { max: 300, what: "LR states" };
const ITEMS: Limit = Limit { max: 6_000, what: "LR items" };
const LOOKAHEADS: Limit = Limit { max: 30_000, what: "lookaheads of LR(1) items" };

/// States are numbered in the order in which they are found, breadth first. Transitions are sorted
/// by the state that they leave, and then in the order of [`Augmented::symbols`].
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
        let closure = |kernel: &Vec<Item>| augmented.closure(kernel.clone());
        let goto = |set: &ItemSet, symbol| augmented.goto_kernel(set, symbol);
        Self::canonical_collection(augmented, vec![Item::INITIAL], closure, goto)
    }

    /// Starts from CLOSURE of the initial kernel, and adds GOTO(I, X) for each state I and each
    /// symbol X until no state is new. `I` is the type of an item, with or without lookaheads.
    ///
    /// GOTO(I, X) is `closure(goto_kernel(I, X))`. Two states are equal if their kernels are, so
    /// CLOSURE is computed only for a new kernel.
    pub(super) fn canonical_collection<I: Ord>(
        augmented: &Augmented,
        initial_kernel: Vec<I>,
        closure: impl Fn(&Vec<I>) -> ItemSet,
        goto_kernel: impl Fn(&ItemSet, Symbol) -> Vec<I>,
    ) -> Result<Self, TooLarge> {
        let symbols: Vec<Symbol> = augmented.symbols().collect();
        let mut states = vec![closure(&initial_kernel)];
        let mut state_with_kernel = BTreeMap::from([(initial_kernel, 0)]);
        let mut transitions = Vec::new();
        let mut work_list = VecDeque::from([0]);
        let (mut items, mut lookaheads) = (0, 0);
        while let Some(from) = work_list.pop_front() {
            for &symbol in &symbols {
                let kernel = goto_kernel(&states[from], symbol);
                if kernel.is_empty() {
                    continue;
                }
                let to = *state_with_kernel.entry(kernel).or_insert_with_key(|kernel| {
                    let new = states.len();
                    states.push(closure(kernel));
                    work_list.push_back(new);
                    new
                });
                transitions.push(Transition { from, symbol, to });
            }
            items += states[from].items().count();
            lookaheads += states[from].lookaheads.iter().map(Terminals::len).sum::<usize>();
            STATES.check(states.len())?;
            ITEMS.check(items)?;
            LOOKAHEADS.check(lookaheads)?;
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
        // Kahn's algorithm: remove each state that no arc enters. Only a loop leaves some arcs
        // over.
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
