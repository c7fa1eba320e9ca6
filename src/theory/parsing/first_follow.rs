//! FIRST and FOLLOW by iteration (Aho, Lam, Sethi and Ullman, section 4.4.2).
//!
//! A pass takes the productions in order, and uses each set as it stands at that moment. All
//! productions count, useless ones too. ε is in no set: [`Nullable`] tells where it would be.

use crate::theory::grammar::analysis::Nullable;
use crate::theory::grammar::{Grammar, Nonterminal, Production, Symbol, Terminal};
use crate::theory::{Limit, TooLarge};
use std::collections::BTreeSet;

const UPDATES: Limit = Limit { max: 1_000, what: "changes to the FIRST or FOLLOW sets" };

pub type Terminals = BTreeSet<Terminal>;

#[derive(Debug, Clone)]
pub struct FirstFollow {
    pub nullable: Nullable,
    pub first: Sets,
    pub follow: Sets,
}

/// A set for each nonterminal, and how it grew.
#[derive(Debug, Clone)]
pub struct Sets {
    sets: Vec<Terminals>,
    /// The passes that changed something. One more finds nothing to add.
    pub passes: Vec<Vec<Update>>,
}

/// One production made one set grow.
#[derive(Debug, Clone)]
pub struct Update {
    pub production: Production,
    /// Where the part of the right side starts whose FIRST was taken: 0 for FIRST of the head,
    /// and just after the nonterminal for FOLLOW.
    pub from: usize,
    pub target: Nonterminal,
    pub added: Terminals,
    pub result: Terminals,
}

impl FirstFollow {
    pub fn of(grammar: &Grammar) -> Result<Self, TooLarge> {
        let nullable = Nullable::of(grammar);

        let mut first = Sets::empty(grammar);
        first.iterate(grammar, |first, head, body| {
            let found = first_of(body, first, &nullable);
            first.add(head, &found, (head, body), 0);
        })?;

        let mut follow = Sets::empty(grammar);
        follow.sets[grammar.start.0].insert(grammar.end());
        follow.iterate(grammar, |follow, head, body| {
            for (place, symbol) in body.iter().enumerate() {
                let Some(target) = symbol.nonterminal() else { continue };
                let beta = &body[place + 1..];
                let mut found = first_of(beta, &first, &nullable);
                if nullable.all(beta) {
                    found.extend(follow.of(head));
                }
                follow.add(target, &found, (head, body), place + 1);
            }
        })?;
        Ok(Self { nullable, first, follow })
    }

    /// How many terminals the FIRST and FOLLOW sets hold in all.
    pub fn members(&self) -> usize {
        self.first.sets.iter().chain(&self.follow.sets).map(Terminals::len).sum()
    }

    pub fn first_of(&self, string: &[Symbol]) -> Terminals {
        first_of(string, &self.first, &self.nullable)
    }
}

fn first_of(string: &[Symbol], first: &Sets, nullable: &Nullable) -> Terminals {
    let mut found = Terminals::new();
    for &symbol in nullable.leading(string) {
        match symbol {
            Symbol::Terminal(terminal) => found.extend([terminal]),
            Symbol::Nonterminal(nonterminal) => found.extend(first.of(nonterminal)),
        }
    }
    found
}

impl Sets {
    fn empty(grammar: &Grammar) -> Self {
        Self { sets: grammar.per_nonterminal(Terminals::new()), passes: Vec::new() }
    }

    pub fn of(&self, nonterminal: Nonterminal) -> &Terminals {
        &self.sets[nonterminal.0]
    }

    /// Applies `rule` to every production, until a whole pass adds nothing.
    fn iterate(
        &mut self,
        grammar: &Grammar,
        rule: impl Fn(&mut Self, Nonterminal, &[Symbol]),
    ) -> Result<(), TooLarge> {
        loop {
            self.passes.push(Vec::new());
            grammar.productions().for_each(|(head, body)| rule(self, head, body));
            UPDATES.check(self.passes.iter().map(Vec::len).sum())?;
            if self.passes.pop_if(|pass| pass.is_empty()).is_some() {
                return Ok(());
            }
        }
    }

    fn add(
        &mut self,
        target: Nonterminal,
        found: &Terminals,
        (head, body): (Nonterminal, &[Symbol]),
        from: usize,
    ) {
        let set = &mut self.sets[target.0];
        let added = found - set;
        if let Some(pass) = self.passes.last_mut().filter(|_| !added.is_empty()) {
            set.extend(&added);
            let production = Production::new(head, body);
            pass.push(Update { production, from, target, added, result: set.clone() });
        }
    }
}
