//! The augmented grammar, its LR(0) items, CLOSURE and GOTO (Aho, Lam, Sethi and Ullman, section
//! 4.6.2).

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
    /// How many rounds of CLOSURE add items: 2 or more if an added item calls for further ones.
    pub depth: usize,
    /// The lookaheads of each item, in the order of [`Self::items`]. Empty in an LR(0) set.
    pub lookaheads: Vec<Terminals>,
}

impl Item {
    /// S' → • S
    pub const INITIAL: Self = Self { production: 0, dot: 0 };

    /// The item with its dot one symbol further on.
    pub fn advanced(self) -> Self {
        Self { dot: self.dot + 1, ..self }
    }
}

impl ItemSet {
    pub fn items(&self) -> impl Iterator<Item = Item> {
        self.kernel.iter().chain(&self.closure).copied()
    }

    /// Returns None if the set is an LR(0) set, or does not have the item.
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

    /// All nonterminals except S': the old start symbol, then the others in order of definition.
    pub fn nonterminals(&self) -> impl Iterator<Item = Nonterminal> {
        let start = self.next(Item::INITIAL).and_then(Symbol::nonterminal);
        let others = self.grammar.nonterminals().skip(1).filter(move |&n| Some(n) != start);
        start.into_iter().chain(others)
    }

    /// All symbols except S', in the order in which the transitions of a state are computed.
    pub fn symbols(&self) -> impl Iterator<Item = Symbol> {
        self.nonterminals().map(Symbol::from).chain(self.grammar.terminals().map(Symbol::from))
    }

    /// B and β, if the item is A → α • B β.
    pub fn nonterminal_after_dot(&self, item: Item) -> Option<(Nonterminal, &[Symbol])> {
        let (next, beta) = self.productions[item.production].body[item.dot..].split_first()?;
        Some((next.nonterminal()?, beta))
    }

    /// CLOSURE: for each item A → α • B β, adds B → • γ for every production of B. The first round
    /// looks at the kernel, and each later one at the items that the round before it added.
    pub fn closure(&self, kernel: Vec<Item>) -> ItemSet {
        let mut is_added = self.grammar.per_nonterminal(false);
        let mut new_items_for = |items: &[Item]| {
            let mut new = Vec::new();
            for &item in items {
                if let Some((b, _)) = self.nonterminal_after_dot(item)
                    && !is_added[b.0]
                {
                    is_added[b.0] = true;
                    let productions = self.numbers[b.0].clone();
                    new.extend(productions.map(|production| Item { production, dot: 0 }));
                }
            }
            new
        };
        let (mut closure, mut depth) = (Vec::new(), 0);
        let mut round = new_items_for(&kernel);
        while !round.is_empty() {
            closure.extend(&round);
            depth += 1;
            round = new_items_for(&round);
        }
        ItemSet { kernel, closure, depth, lookaheads: Vec::new() }
    }

    /// The kernel of GOTO(I, X): an item A → α X • β for each item A → α • X β of I.
    pub fn goto_kernel(&self, set: &ItemSet, symbol: Symbol) -> Vec<Item> {
        let before_symbol = set.items().filter(|&item| self.next(item) == Some(symbol));
        let mut kernel: Vec<Item> = before_symbol.map(Item::advanced).collect();
        kernel.sort();
        kernel
    }
}
