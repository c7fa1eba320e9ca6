//! What can be read from each state of a net, and which machines can call which before they read.

use super::{Net, State};
use crate::theory::grammar::{Nonterminal, Symbol, Terminal};
use std::ops::{BitAnd, BitOr};

/// A set of terminals, the end of the input among them. A net has at most 100.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Terminals(u128);

impl Terminals {
    pub const NONE: Self = Self(0);

    pub fn of(terminal: Terminal) -> Self {
        Self(1 << terminal.0)
    }

    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    pub fn len(self) -> usize {
        self.0.count_ones() as usize
    }

    pub fn iter(self) -> impl Iterator<Item = Terminal> {
        let bits = 0..(u128::BITS - self.0.leading_zeros()) as usize;
        bits.filter(move |bit| self.0 >> bit & 1 == 1).map(Terminal)
    }

    /// Whether the set has grown.
    pub fn add(&mut self, more: Self) -> bool {
        let before = std::mem::replace(self, *self | more);
        *self != before
    }

    /// The set if `condition` holds, and otherwise the empty one.
    pub fn only_if(self, condition: bool) -> Self {
        if condition { self } else { Self::NONE }
    }
}

impl BitOr for Terminals {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl BitAnd for Terminals {
    type Output = Self;

    fn bitand(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }
}

/// For each state.
#[derive(Debug, Clone)]
pub struct Analysis {
    /// Whether a path of nullable nonterminals leads to a final state.
    pub nullable: Vec<bool>,
    /// Ini: the terminals that can begin what is read from the state.
    pub initials: Vec<Terminals>,
}

/// Repeats a pass until it changes nothing.
pub(super) fn settle(mut pass: impl FnMut() -> bool) {
    while pass() {}
}

/// The states from which a final one is reached over machines that can end so too, and over
/// terminals if `may_read`.
fn ending(net: &Net, may_read: bool) -> Vec<bool> {
    let mut ends: Vec<bool> = net.states().map(|state| net.is_final(state)).collect();
    settle(|| {
        net.states().rev().fold(false, |has_changed, state| {
            let leads_on = |&(symbol, to): &(Symbol, State)| {
                ends[to] && symbol.nonterminal().map_or(may_read, |b| ends[net.initial(b)])
            };
            let is_new = !ends[state] && net.arcs(state).iter().any(leads_on);
            ends[state] |= is_new;
            has_changed || is_new
        })
    });
    ends
}

/// For each state, whether some word leads from it to a final one.
pub fn productive(net: &Net) -> Vec<bool> {
    ending(net, true)
}

/// For each state, whether arcs and calls lead to it from the initial state of the axiom.
pub fn reachable(net: &Net) -> Vec<bool> {
    search(net, [net.initial(net.axiom())], |state| successors(net, state))
}

/// Whether a machine can be called while it runs.
pub fn is_recursive(net: &Net, machine: Nonterminal) -> bool {
    let initial = net.initial(machine);
    search(net, successors(net, initial), |state| successors(net, state))[initial]
}

fn successors(net: &Net, state: State) -> impl Iterator<Item = State> {
    let called = net.calls(state).map(|(called, _)| net.initial(called));
    net.arcs(state).iter().map(|arc| arc.1).chain(called)
}

fn search<I: Iterator<Item = State>>(
    net: &Net,
    from: impl IntoIterator<Item = State>,
    next: impl Fn(State) -> I,
) -> Vec<bool> {
    let (mut is_found, mut stack) = (vec![false; net.states().len()], Vec::from_iter(from));
    while let Some(state) = stack.pop() {
        if !std::mem::replace(&mut is_found[state], true) {
            stack.extend(next(state));
        }
    }
    is_found
}

impl Analysis {
    pub fn of(net: &Net) -> Self {
        let nullable = ending(net, false);
        let mut initials = vec![Terminals::NONE; nullable.len()];
        settle(|| {
            net.all_arcs().fold(false, |has_changed, (from, symbol, to)| {
                let more = match symbol {
                    Symbol::Terminal(terminal) => Terminals::of(terminal),
                    Symbol::Nonterminal(called) => {
                        let initial = net.initial(called);
                        initials[initial] | initials[to].only_if(nullable[initial])
                    }
                };
                initials[from].add(more) || has_changed
            })
        });
        Self { nullable, initials }
    }

    /// What can follow a call that returns to `state`, if `after` can follow the caller.
    pub fn following(&self, state: State, after: Terminals) -> Terminals {
        self.initials[state] | after.only_if(self.nullable[state])
    }

    /// Whether A ⇒+ B α.
    pub fn can_begin_with(&self, net: &Net, a: Nonterminal, b: Nonterminal) -> bool {
        self.calls_first(net, a, b, |_| true)
    }

    pub fn left_recursive(&self, net: &Net) -> Vec<Nonterminal> {
        net.symbols.nonterminals().filter(|&a| self.can_begin_with(net, a, a)).collect()
    }

    /// Whether A ⇒+ A.
    pub fn is_circular(&self, net: &Net, a: Nonterminal) -> bool {
        self.calls_first(net, a, a, |after| self.nullable[after])
    }

    /// Whether `a` can call `b` with nothing read, through calls whose targets `may_return` takes.
    fn calls_first(
        &self,
        net: &Net,
        a: Nonterminal,
        b: Nonterminal,
        may_return: impl Fn(State) -> bool,
    ) -> bool {
        let next = |state| {
            net.calls(state).flat_map(|(called, after)| {
                let initial = net.initial(called);
                [may_return(after).then_some(initial), self.nullable[initial].then_some(after)]
            })
        };
        let next = |state| next(state).flatten();
        search(net, next(net.initial(a)), next)[net.initial(b)]
    }
}
