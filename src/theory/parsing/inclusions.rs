//! FOLLOW in two phases: the inclusions that the productions give, then their least solution.

use super::first_follow::{FirstFollow, Terminals};
use crate::theory::collections::reached;
use crate::theory::grammar::{Grammar, Nonterminal, Production};
use std::collections::BTreeSet;

/// What a production A → α B β says of FOLLOW(B).
#[derive(Debug, Clone)]
pub struct Inclusion {
    pub target: Nonterminal,
    /// Where β starts.
    pub from: usize,
    pub subset: Subset,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Subset {
    /// FIRST(β)
    First(Terminals),
    /// FOLLOW(A), since β is nullable.
    Follow(Nonterminal),
}

/// How one FOLLOW set is filled.
#[derive(Debug, Clone, Default)]
pub struct Filling {
    /// What the FIRST sets put there, and $ for the start symbol.
    pub given: Terminals,
    /// The nonterminals whose FOLLOW it includes.
    pub sources: BTreeSet<Nonterminal>,
    /// The terminals that were new when they came from each.
    pub received: Vec<(Nonterminal, Terminals)>,
    pub result: Terminals,
}

pub struct Inclusions {
    /// The inclusions that each production gives, each once, and without the trivial ones.
    pub by_production: Vec<(Production, Vec<Inclusion>)>,
    fillings: Vec<Filling>,
}

impl Inclusions {
    pub fn of(grammar: &Grammar, sets: &FirstFollow) -> Self {
        let productions = grammar.productions().map(|(head, body)| Production::new(head, body));
        let by_production: Vec<_> = productions.map(|p| (p.clone(), given_by(&p, sets))).collect();

        let mut fillings = grammar.per_nonterminal(Filling::default());
        fillings[grammar.start.0].given.insert(grammar.end());
        for Inclusion { target, subset, .. } in by_production.iter().flat_map(|entry| &entry.1) {
            match subset {
                Subset::First(terminals) => fillings[target.0].given.extend(terminals),
                Subset::Follow(head) => fillings[target.0].sources.extend([head]),
            }
        }
        fillings.iter_mut().for_each(|filling| filling.result = filling.given.clone());
        let mut has_changed = true;
        while std::mem::take(&mut has_changed) {
            for target in grammar.nonterminals() {
                for source in fillings[target.0].sources.clone() {
                    let new = &fillings[source.0].result - &fillings[target.0].result;
                    if !new.is_empty() {
                        has_changed = true;
                        fillings[target.0].receive(source, new);
                    }
                }
            }
        }
        Self { by_production, fillings }
    }

    pub fn filling(&self, nonterminal: Nonterminal) -> &Filling {
        &self.fillings[nonterminal.0]
    }

    /// The nonterminals on whose FOLLOW that of `target` depends, itself included.
    pub fn dependencies_of(&self, target: Nonterminal) -> BTreeSet<Nonterminal> {
        reached([target].into(), |next| self.filling(next).sources.iter().copied())
    }
}

impl Filling {
    fn receive(&mut self, source: Nonterminal, new: Terminals) {
        self.result.extend(&new);
        match self.received.iter_mut().find(|earlier| earlier.0 == source) {
            Some(earlier) => earlier.1.extend(new),
            None => self.received.push((source, new)),
        }
    }
}

fn given_by(Production { head, body }: &Production, sets: &FirstFollow) -> Vec<Inclusion> {
    let mut inclusions: Vec<Inclusion> = Vec::new();
    for (from, symbol) in (1..).zip(body) {
        let Some(target) = symbol.nonterminal() else { continue };
        let first = Some(sets.first_of(&body[from..])).filter(|first| !first.is_empty());
        let inherits = target != *head && sets.nullable.all(&body[from..]);
        let follow = inherits.then_some(Subset::Follow(*head));
        for subset in first.map(Subset::First).into_iter().chain(follow) {
            if !inclusions.iter().any(|known| known.target == target && known.subset == subset) {
                inclusions.push(Inclusion { target, from, subset });
            }
        }
    }
    inclusions
}
