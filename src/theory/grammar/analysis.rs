//! Nullable, generating and reachable symbols (Hopcroft, Motwani and Ullman, section 7.1).

use super::{Grammar, Nonterminal, Production, Symbol};
use crate::theory::collections::reached;
use std::collections::BTreeSet;

/// The nonterminals that derive ε.
#[derive(Debug, Clone)]
pub struct Nullable {
    /// For each, in the order found, a production whose right side was known to be nullable.
    pub reasons: Vec<Production>,
    members: BTreeSet<Nonterminal>,
}

impl Nullable {
    pub fn of(grammar: &Grammar) -> Self {
        let mut nullable = Self { reasons: Vec::new(), members: BTreeSet::new() };
        loop {
            let known = nullable.members.clone();
            let is_known = |s: &Symbol| s.nonterminal().is_some_and(|n| known.contains(&n));
            for (head, body) in grammar.productions() {
                if body.iter().all(is_known) && nullable.members.insert(head) {
                    nullable.reasons.push(Production::new(head, body));
                }
            }
            if nullable.members.len() == known.len() {
                return nullable;
            }
        }
    }

    pub fn contains(&self, symbol: impl Into<Symbol>) -> bool {
        symbol.into().nonterminal().is_some_and(|n| self.members.contains(&n))
    }

    pub fn all(&self, string: &[Symbol]) -> bool {
        string.iter().all(|&symbol| self.contains(symbol))
    }

    /// The symbols that can come first: up to the first that is not nullable, and that one too.
    pub fn leading<'a>(&self, string: &'a [Symbol]) -> &'a [Symbol] {
        let not_nullable = string.iter().position(|&symbol| !self.contains(symbol));
        &string[..not_nullable.map_or(string.len(), |place| place + 1)]
    }

    pub fn members(&self) -> impl ExactSizeIterator<Item = Nonterminal> {
        self.members.iter().copied()
    }
}

fn is_within(body: &[Symbol], set: &BTreeSet<Nonterminal>) -> bool {
    body.iter().filter_map(|symbol| symbol.nonterminal()).all(|n| set.contains(&n))
}

/// The nonterminals that derive some string of terminals.
pub fn generating(grammar: &Grammar) -> BTreeSet<Nonterminal> {
    let mut generating = BTreeSet::new();
    loop {
        let before = generating.len();
        for (head, body) in grammar.productions() {
            if is_within(body, &generating) {
                generating.insert(head);
            }
        }
        if generating.len() == before {
            return generating;
        }
    }
}

/// The nonterminals that stand in some sentential form.
pub fn reachable(grammar: &Grammar) -> BTreeSet<Nonterminal> {
    reachable_by(grammar, |_| true)
}

/// The nonterminals that stand in the derivation of some word.
pub fn useful(grammar: &Grammar) -> BTreeSet<Nonterminal> {
    let generating = generating(grammar);
    &reachable_by(grammar, |body| is_within(body, &generating)) & &generating
}

fn reachable_by(grammar: &Grammar, may_use: impl Fn(&[Symbol]) -> bool) -> BTreeSet<Nonterminal> {
    reached([grammar.start].into(), |head| {
        let bodies = grammar.alternatives(head).iter().filter(|body| may_use(body));
        bodies.flatten().filter_map(|symbol| symbol.nonterminal())
    })
}

/// A useful production A → A α A. It makes the grammar ambiguous: A α A α A has two trees.
pub fn two_sided_recursion(grammar: &Grammar) -> Option<Production> {
    let is_two_sided = |head: Nonterminal, body: &[Symbol]| match body {
        [first, .., last] => first == last && *first == head.into(),
        _ => false,
    };
    grammar
        .productions()
        .filter(|&(head, body)| is_two_sided(head, body))
        .find(|(_, body)| is_within(body, &useful(grammar)))
        .map(|(head, body)| Production::new(head, body))
}
