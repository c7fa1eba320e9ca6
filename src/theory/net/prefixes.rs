//! The first k symbols of what a net can read from each state, and after each machine.

use super::{Branch, Net, State};
use crate::theory::grammar::{Symbol, Terminal};
use crate::theory::{Limit, TooLarge};
use std::cell::Cell;

const STEPS: Limit = Limit { max: 5_000_000, what: "steps to find the guide sets" };

/// Up to four terminals, a byte each from the top, so that the order is alphabetical.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Prefix(u32);

/// Sorted, with no repeats.
pub type Prefixes = Vec<Prefix>;

impl Prefix {
    const EMPTY: Self = Self(0);

    fn of(terminal: Terminal) -> Self {
        Self((terminal.0 as u32 + 1) << 24)
    }

    pub(super) fn len(self) -> usize {
        4 - self.0.trailing_zeros() as usize / 8
    }

    /// The first `k` symbols of this string and the next. This one must be shorter than `k`.
    fn then(self, next: Self, k: usize) -> Self {
        Self((self.0 | next.0 >> (8 * self.len())) & u32::MAX << (32 - 8 * k))
    }

    pub fn terminals(self) -> impl Iterator<Item = Terminal> {
        self.0
            .to_be_bytes()
            .into_iter()
            .take(self.len())
            .map(|byte| Terminal(usize::from(byte) - 1))
    }
}

/// Ini_k of every state: the words that lead from it to a final state, cut to `k` symbols.
pub struct Beginnings<'a> {
    net: &'a Net,
    k: usize,
    pub of_state: Vec<Prefixes>,
    steps: Cell<usize>,
}

/// Whether the set has grown.
fn add(set: &mut Prefixes, more: Prefixes) -> bool {
    let before = set.len();
    set.extend(more);
    set.sort();
    set.dedup();
    set.len() > before
}

impl<'a> Beginnings<'a> {
    /// `k` is from 1 to 4.
    pub fn new(net: &'a Net, k: usize) -> Result<Self, TooLarge> {
        let own = |state| Vec::from_iter(net.is_final(state).then_some(Prefix::EMPTY));
        let mut this = Self { net, k, of_state: net.states().map(own).collect(), steps: 0.into() };
        let mut has_changed = true;
        while std::mem::take(&mut has_changed) {
            for state in net.states().rev() {
                for &(symbol, to) in net.arcs(state) {
                    let more = this.along(symbol, to)?;
                    this.spend(this.of_state[state].len())?;
                    has_changed |= add(&mut this.of_state[state], more);
                }
            }
        }
        Ok(this)
    }

    fn spend(&self, steps: usize) -> Result<(), TooLarge> {
        self.steps.set(self.steps.get() + steps);
        STEPS.check(self.steps.get())
    }

    pub fn concatenate(&self, left: &[Prefix], right: &[Prefix]) -> Result<Prefixes, TooLarge> {
        let mut all = Vec::new();
        for &first in left.iter().filter(|_| !right.is_empty()) {
            if first.len() == self.k {
                all.push(first);
            } else {
                self.spend(right.len())?;
                all.extend(right.iter().map(|&next| first.then(next, self.k)));
                all.dedup();
            }
        }
        self.spend(left.len())?;
        all.sort();
        all.dedup();
        Ok(all)
    }

    fn along(&self, symbol: Symbol, to: State) -> Result<Prefixes, TooLarge> {
        let left = match symbol {
            Symbol::Terminal(terminal) => &[Prefix::of(terminal)][..],
            Symbol::Nonterminal(called) => &self.of_state[self.net.initial(called)],
        };
        self.concatenate(left, &self.of_state[to])
    }

    /// What can follow each machine, up to the end of the input and with it.
    pub fn followers(&self) -> Result<Vec<Prefixes>, TooLarge> {
        let net = self.net;
        let mut followers = net.symbols.per_nonterminal(Prefixes::new());
        followers[net.axiom().0].push(Prefix::of(net.symbols.end()));
        let mut has_changed = true;
        while std::mem::take(&mut has_changed) {
            for state in net.states() {
                for (called, to) in net.calls(state) {
                    let more = self.concatenate(&self.of_state[to], &followers[net.owner(to).0])?;
                    self.spend(followers[called.0].len())?;
                    has_changed |= add(&mut followers[called.0], more);
                }
            }
        }
        Ok(followers)
    }

    /// What the machine itself can read along a branch.
    pub fn of_branch(&self, branch: Branch) -> Result<Prefixes, TooLarge> {
        match branch {
            Branch::Exit => Ok(vec![Prefix::EMPTY]),
            Branch::Arc(symbol, to) => self.along(symbol, to),
        }
    }
}
