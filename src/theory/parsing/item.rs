//! The augmented grammar, its LR(0) items, and CLOSURE (Aho, Lam, Sethi and Ullman, section 4.6.2).

use super::first_follow::Terminals;
use crate::theory::grammar::{Grammar, Nonterminal, Production, Symbol};
use std::ops::Range;

/// A grammar with a new start symbol S', and its productions by number: S' → S is 0.
#[derive(Debug, Clone)]
pub struct Augmented {
    pub grammar: Grammar,
    pub productions: Vec<Production>,
    /// The numbers of each nonterminal's productions.
    numbers: Vec<Range<usize>>,
}

/// A production, by its number, with a dot before the symbol at `dot`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Item {
    pub production: usize,
    pub dot: usize,
}

#[derive(Debug, Clone)]
pub struct ItemSet {
    /// Sorted.
    pub kernel: Vec<Item>,
    /// The items that CLOSURE adds, in the order found.
    pub closure: Vec<Item>,
    /// The rounds that CLOSURE takes: 2 if an item that it added calls for more.
    pub depth: usize,
    /// Of each item, those of the kernel first. An LR(0) set has none.
    pub lookaheads: Vec<Terminals>,
}

impl Item {
    /// S' → • S
    pub const INITIAL: Self = Self { production: 0, dot: 0 };

    pub fn advanced(self) -> Self {
        Self { dot: self.dot + 1, ..self }
    }
}

impl ItemSet {
    pub fn items(&self) -> impl Iterator<Item = Item> {
        self.kernel.iter().chain(&self.closure).copied()
    }

    /// None in an LR(0) set.
    pub fn lookaheads_of(&self, item: Item) -> Option<&Terminals> {
        self.items().zip(&self.lookaheads).find(|&(other, _)| other == item).map(|(_, set)| set)
    }
}

impl Augmented {
    pub fn new(original: &Grammar) -> Self {
        let mut grammar = original.clone();
        grammar.add_start("'");
        let mut numbers = grammar.per_nonterminal(0..0);
        let mut productions = Vec::new();
        for head in grammar.nonterminals() {
            let first = productions.len();
            productions.extend(grammar.alternatives(head).iter().map(|b| Production::new(head, b)));
            numbers[head.0] = first..productions.len();
        }
        Self { grammar, productions, numbers }
    }

    /// The symbol after the dot, or none if the item is complete.
    pub fn next(&self, item: Item) -> Option<Symbol> {
        self.productions[item.production].body.get(item.dot).copied()
    }

    /// The nonterminals but S': the old start symbol, then the others in order of definition.
    pub fn nonterminals(&self) -> impl Iterator<Item = Nonterminal> {
        let start = self.next(Item::INITIAL).and_then(Symbol::nonterminal);
        let others = self.grammar.nonterminals().skip(1).filter(move |&n| Some(n) != start);
        start.into_iter().chain(others)
    }

    /// The order in which the transitions of a state are taken.
    pub fn symbols(&self) -> impl Iterator<Item = Symbol> {
        self.nonterminals().map(Symbol::from).chain(self.grammar.terminals().map(Symbol::from))
    }

    /// For each A → α • B β, adds B → • γ for every production of B.
    pub fn closure(&self, kernel: Vec<Item>) -> ItemSet {
        let mut is_expanded = self.grammar.per_nonterminal(false);
        let mut expand = |items: &[Item]| -> Vec<Item> {
            let expected = items.iter().filter_map(|&item| self.next(item)?.nonterminal());
            let new = expected.filter(|b| !std::mem::replace(&mut is_expanded[b.0], true));
            let numbers = new.flat_map(|b| self.numbers[b.0].clone());
            numbers.map(|production| Item { production, dot: 0 }).collect()
        };
        let mut round = expand(&kernel);
        let mut set = ItemSet { kernel, closure: Vec::new(), depth: 0, lookaheads: Vec::new() };
        while !round.is_empty() {
            set.closure.extend(&round);
            set.depth += 1;
            round = expand(&round);
        }
        set
    }
}
