//! Removing ε-productions and cycles. Both keep the language, the empty word included.

use super::analysis::Nullable;
use super::recursion::CornerGraph;
use super::{Body, GROWTH, Grammar, Nonterminal, Symbol, distinct, size};
use crate::theory::TooLarge;

#[derive(Debug, Clone)]
pub struct EmptyRemoval {
    pub nullable: Vec<Nonterminal>,
    /// The nonterminals that derived only ε, and are gone.
    pub vanished: Vec<Nonterminal>,
    /// Only its start symbol can have an ε-production, and is then on no right side.
    pub grammar: Grammar,
}

#[derive(Debug, Clone)]
pub struct CycleRemoval {
    /// The nonterminals of each cycle of unit productions. The first stands for them all.
    pub cycles: Vec<Vec<Nonterminal>>,
    pub grammar: Grammar,
}

/// Hopcroft, Motwani and Ullman, section 7.1.3.
pub fn remove_empty(original: &Grammar) -> Result<EmptyRemoval, TooLarge> {
    let nullable = Nullable::of(original);
    let mut grammar = original.clone();
    for head in original.nonterminals() {
        let mut alternatives = Vec::new();
        for body in original.alternatives(head) {
            alternatives.extend(omissions(body, &nullable)?.into_iter().filter(|b| !b.is_empty()));
            GROWTH.check(size(&alternatives))?;
        }
        grammar.set_alternatives(head, alternatives);
        GROWTH.check(grammar.size())?;
    }
    let mut vanished = Vec::new();
    let has_vanished = |grammar: &Grammar, head| {
        head != grammar.start && nullable.contains(head) && grammar.alternatives(head).is_empty()
    };
    while let Some(gone) =
        nullable.members().find(|&head| !vanished.contains(&head) && has_vanished(&grammar, head))
    {
        grammar.remove(gone);
        vanished.push(gone);
    }
    if nullable.contains(grammar.start) {
        if grammar.mentions(grammar.start) {
            grammar.add_start("0");
        }
        let alternatives = [grammar.alternatives(grammar.start), &[Body::new()]].concat();
        grammar.set_alternatives(grammar.start, alternatives);
    }
    Ok(EmptyRemoval { nullable: nullable.members().collect(), vanished, grammar })
}

/// The right side with each choice of its nullable symbols left out, the whole one first.
fn omissions(body: &[Symbol], nullable: &Nullable) -> Result<Vec<Body>, TooLarge> {
    let mut tails = vec![Body::new()];
    for &symbol in body.iter().rev() {
        let mut longer: Vec<Body> =
            tails.iter().map(|tail| [&[symbol], &tail[..]].concat()).collect();
        if nullable.contains(symbol) {
            longer.append(&mut tails);
        }
        tails = distinct(longer);
        GROWTH.check(size(&tails))?;
    }
    Ok(tails)
}

/// Nonterminals on a cycle of unit productions derive the same strings, so one can replace the
/// rest: the start symbol if it is among them, or else the first. Then A → A is dropped.
pub fn remove_cycles(original: &Grammar) -> CycleRemoval {
    let units = CornerGraph::unit(original);
    let mut cycles: Vec<Vec<Nonterminal>> = Vec::new();
    for head in std::iter::once(original.start).chain(original.nonterminals()) {
        if units.path(head, head).is_some() && !cycles.iter().any(|cycle| cycle.contains(&head)) {
            let others = original.nonterminals().filter(|&other| {
                other != head && units.path(head, other).and(units.path(other, head)).is_some()
            });
            cycles.push(std::iter::once(head).chain(others).collect());
        }
    }
    let cycle_of = |member| cycles.iter().find(|cycle| cycle.contains(&member));
    let rename = |&symbol: &Symbol| {
        symbol.nonterminal().and_then(cycle_of).map_or(symbol, |cycle| cycle[0].into())
    };
    let mut grammar = original.clone();
    for head in original.nonterminals() {
        let members = cycle_of(head).map_or(std::slice::from_ref(&head), |cycle| cycle);
        let bodies = members.iter().flat_map(|&member| original.alternatives(member));
        let renamed = bodies.map(|body| body.iter().map(rename).collect::<Body>());
        grammar.set_alternatives(head, renamed.filter(|body| *body != [head.into()]).collect());
    }
    cycles.iter().flat_map(|cycle| &cycle[1..]).for_each(|&merged| grammar.remove(merged));
    CycleRemoval { cycles, grammar }
}
