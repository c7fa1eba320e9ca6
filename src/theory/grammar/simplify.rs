//! Removing ε-productions, cycles, unit productions and useless symbols. Each keeps the language,
//! the empty word included.

use super::analysis::{self, Nullable};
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

#[derive(Debug, Clone)]
pub struct UnitRemoval {
    /// Each nonterminal that has a unit production, and the others that such productions lead to.
    pub reached: Vec<(Nonterminal, Vec<Nonterminal>)>,
    pub grammar: Grammar,
}

#[derive(Debug, Clone)]
pub struct UselessRemoval {
    /// The nonterminals that derive no word. The start symbol stays even then, with no production.
    pub non_generating: Vec<Nonterminal>,
    /// Those that cannot be reached once the barren ones are gone.
    pub unreachable: Vec<Nonterminal>,
    pub grammar: Grammar,
}

/// The three removals, in the order in which none brings back what an earlier one took away.
#[derive(Debug, Clone)]
pub struct Simplification {
    pub empty: EmptyRemoval,
    pub units: UnitRemoval,
    pub useless: UselessRemoval,
}

/// Hopcroft, Motwani and Ullman, theorem 7.14.
pub fn simplify(original: &Grammar) -> Result<Simplification, TooLarge> {
    let empty = remove_empty(original)?;
    let units = remove_units(&empty.grammar)?;
    let useless = remove_useless(&units.grammar);
    Ok(Simplification { empty, units, useless })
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

/// The right side of a unit production.
pub fn unit(body: &[Symbol]) -> Option<Nonterminal> {
    if let [only] = body { only.nonterminal() } else { None }
}

/// Hopcroft, Motwani and Ullman, section 7.1.4.
fn remove_units(original: &Grammar) -> Result<UnitRemoval, TooLarge> {
    let (mut grammar, mut reached) = (original.clone(), Vec::new());
    for head in original.nonterminals() {
        let (mut found, mut alternatives) = (vec![head], Vec::new());
        let mut done = 0;
        while let Some(&member) = found.get(done) {
            for body in original.alternatives(member) {
                match unit(body) {
                    Some(next) => found.extend((!found.contains(&next)).then_some(next)),
                    None => alternatives.push(body.clone()),
                }
            }
            done += 1;
        }
        if original.alternatives(head).iter().any(|body| unit(body).is_some()) {
            alternatives.sort_by_key(Vec::is_empty);
            grammar.set_alternatives(head, alternatives);
            GROWTH.check(grammar.size())?;
            reached.push((head, found.split_off(1)));
        }
    }
    Ok(UnitRemoval { reached, grammar })
}

/// Hopcroft, Motwani and Ullman, section 7.1.1.
fn remove_useless(original: &Grammar) -> UselessRemoval {
    let mut grammar = original.clone();
    let [non_generating, unreachable] = [analysis::generating, analysis::reachable].map(|test| {
        let kept = test(&grammar);
        let gone: Vec<Nonterminal> = grammar.nonterminals().filter(|n| !kept.contains(n)).collect();
        for &head in &gone {
            if head == grammar.start {
                grammar.set_alternatives(head, Vec::new());
            } else {
                grammar.remove(head);
            }
        }
        gone
    });
    UselessRemoval { non_generating, unreachable, grammar }
}
