//! Dyck languages in which a pair may be bound to hold an even or an odd number of certain pairs.

use crate::theory::grammar::{Grammar, analysis};

/// The round, square and curly brackets.
pub const KINDS: [[&str; 2]; 3] = [["(", ")"], ["[", "]"], ["{", "}"]];
/// The nonterminals for the strings with an even, an odd and any number of counted pairs.
pub const HEADS: [&str; 3] = ["R0", "R1", "S"];

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Pair {
    /// Its place in [`KINDS`].
    pub kind: usize,
    pub is_counted: bool,
    /// The remainder by 2 of the number of counted pairs within it, at any depth.
    pub parity: Option<usize>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Brackets {
    pub pairs: Vec<Pair>,
    /// The same remainder for the whole string.
    pub whole: Option<usize>,
}

impl Brackets {
    pub fn contains(&self, word: &[&str]) -> bool {
        let (mut open, mut count) = (Vec::new(), 0);
        for &sign in word {
            if let Some(pair) = self.pairs.iter().find(|pair| KINDS[pair.kind][0] == sign) {
                count += usize::from(pair.is_counted);
                open.push((pair, count));
            } else if !open.pop().is_some_and(|(pair, before)| {
                KINDS[pair.kind][1] == sign && pair.parity.is_none_or(|r| (count - before) % 2 == r)
            }) {
                return false;
            }
        }
        open.is_empty() && self.whole.is_none_or(|parity| count % 2 == parity)
    }

    /// The same brackets with no limit.
    pub fn dyck(&self) -> Self {
        let pairs = self.pairs.iter().map(|&pair| Pair { parity: None, ..pair }).collect();
        Self { pairs, whole: None }
    }

    /// The same brackets without one limit, for each limit.
    pub fn relaxations(&self) -> Vec<Self> {
        let freed = |at: usize| {
            let mut relaxed = self.clone();
            relaxed.pairs[at].parity.take().map(|_| relaxed)
        };
        let whole = self.whole.map(|_| Self { whole: None, ..self.clone() });
        (0..self.pairs.len()).filter_map(freed).chain(whole).collect()
    }

    /// The well-nested strings of `size` pairs, whatever the limits.
    pub fn nestings(&self, size: usize) -> Vec<Vec<&'static str>> {
        let mut words = Vec::from_iter((size == 0).then(Vec::new));
        for within in 0..size {
            let rests = self.nestings(size - 1 - within);
            for inside in self.nestings(within) {
                for [open, close] in self.pairs.iter().map(|pair| KINDS[pair.kind]) {
                    let word = |rest: &Vec<_>| [&[open], &inside[..], &[close], rest].concat();
                    words.extend(rests.iter().map(word));
                }
            }
        }
        words
    }

    /// S → ( S ) S | ε, with each S narrowed to a parity. None if some pair can never occur.
    pub fn grammar(&self) -> Option<Grammar> {
        let rule = |total: Option<usize>| {
            let mut bodies = Vec::new();
            for pair in &self.pairs {
                let insides = match (pair.parity, total) {
                    (None, Some(_)) => vec![Some(0), Some(1)],
                    (parity, _) => vec![parity],
                };
                for inside in insides {
                    let rest =
                        total.zip(inside).map(|(t, i)| (t + i + usize::from(pair.is_counted)) % 2);
                    let [open, close] = KINDS[pair.kind];
                    bodies.push(vec![
                        open,
                        HEADS[inside.unwrap_or(2)],
                        close,
                        HEADS[rest.unwrap_or(2)],
                    ]);
                }
            }
            bodies.extend((total != Some(1)).then(Vec::new));
            (HEADS[total.unwrap_or(2)], bodies)
        };
        let totals = match self.whole {
            Some(parity) => vec![Some(parity), Some(1 - parity)],
            None => vec![None, Some(0), Some(1)],
        };
        let grammar = super::grammar(&Vec::from_iter(totals.into_iter().map(rule)));
        let is_reduced = analysis::useful(&grammar).len() == grammar.nonterminals().len();
        is_reduced.then_some(grammar)
    }
}
