//! Removing left recursion (Aho, Lam, Sethi and Ullman, algorithm 4.19).
//!
//! The algorithm is sure to work only without ε-productions and cycles, yet often works with them.
//! So it is tried first as it is, then after removing cycles, and last after removing both.

use super::recursion::{Corner, CornerGraph};
use super::simplify::{CycleRemoval, EmptyRemoval, remove_cycles, remove_empty};
use super::{Body, GROWTH, Grammar, Nonterminal, Rule, Symbol, size};
use crate::theory::{Limit, TooLarge};

const WRITTEN: Limit = Limit { max: 10_000, what: "symbols in the steps of the solution" };

#[derive(Debug, Clone)]
pub struct Removal {
    pub preparation: Option<Preparation>,
    /// What was done to each nonterminal, in order.
    pub turns: Vec<Turn>,
    pub grammar: Grammar,
}

/// What had to be done first, and why.
#[derive(Debug, Clone)]
pub struct Preparation {
    /// What the algorithm alone gives, and a left recursion that is still there.
    pub failed: Grammar,
    pub leftover: Vec<Corner>,
    pub empty: Option<EmptyRemoval>,
    pub cycles: Option<CycleRemoval>,
}

#[derive(Debug, Clone)]
pub struct Turn {
    pub head: Nonterminal,
    pub substitutions: Vec<Substitution>,
    pub immediate: Immediate,
}

#[derive(Debug, Clone)]
pub struct Substitution {
    /// The rule of the earlier nonterminal, and the right sides that began with it.
    pub earlier: Rule,
    pub replaced: Vec<Body>,
    pub result: Rule,
}

/// What became of the productions A → A α.
#[derive(Debug, Clone)]
pub enum Immediate {
    Absent,
    /// A had no other productions, so it derives no word, and they are all removed.
    Endless,
    /// A → A α | β became A → β A' and A' → α A' | ε.
    Removed {
        alphas: Vec<Body>,
        betas: Vec<Body>,
        rules: [Rule; 2],
    },
}

/// An equivalent grammar with no left recursion. `order` has every nonterminal once.
pub fn remove(grammar: &Grammar, order: &[Nonterminal]) -> Result<Removal, TooLarge> {
    let plain = in_order(grammar, order)?;
    let Some(leftover) = plain.leftover() else { return Ok(plain) };
    let prepared = |empty: Option<EmptyRemoval>| {
        let cycles = remove_cycles(empty.as_ref().map_or(grammar, |empty| &empty.grammar));
        let removal = in_order(&cycles.grammar, order)?;
        let cycles = Some(cycles).filter(|removal| !removal.cycles.is_empty());
        let (failed, leftover) = (plain.grammar.clone(), leftover.clone());
        Ok(Removal {
            preparation: Some(Preparation { failed, leftover, empty, cycles }),
            ..removal
        })
    };
    let without_cycles = prepared(None)?;
    if without_cycles.leftover().is_none() {
        return Ok(without_cycles);
    }
    prepared(Some(remove_empty(grammar)?))
}

fn in_order(original: &Grammar, order: &[Nonterminal]) -> Result<Removal, TooLarge> {
    let order: Vec<Nonterminal> =
        order.iter().copied().filter(|&head| original.nonterminals().any(|n| n == head)).collect();
    let mut grammar = original.clone();
    let (mut turns, mut written) = (Vec::new(), 0);
    for (index, &head) in order.iter().enumerate() {
        let mut substitutions = Vec::new();
        for &earlier in &order[..index] {
            if let Some(step) = substitute(&mut grammar, head, earlier)? {
                written += size(&step.earlier.alternatives) + size(&step.result.alternatives);
                WRITTEN.check(written)?;
                substitutions.push(step);
            }
        }
        turns.push(Turn { head, substitutions, immediate: remove_immediate(&mut grammar, head) });
        GROWTH.check(grammar.size())?;
    }
    Ok(Removal { preparation: None, turns, grammar })
}

/// Replaces each A → B γ, where it stands, with A → δ γ for every B → δ.
fn substitute(
    grammar: &mut Grammar,
    head: Nonterminal,
    earlier: Nonterminal,
) -> Result<Option<Substitution>, TooLarge> {
    let (mut replaced, mut alternatives) = (Vec::new(), Vec::new());
    for body in grammar.alternatives(head) {
        if let Some(gamma) = body.strip_prefix(&[earlier.into()]) {
            replaced.push(body.clone());
            alternatives.extend(grammar.alternatives(earlier).iter().map(|d| [d, gamma].concat()));
            GROWTH.check(size(&alternatives))?;
        } else {
            alternatives.push(body.clone());
        }
    }
    if replaced.is_empty() {
        return Ok(None);
    }
    grammar.set_alternatives(head, alternatives);
    Ok(Some(Substitution { earlier: grammar.rule(earlier), replaced, result: grammar.rule(head) }))
}

fn remove_immediate(grammar: &mut Grammar, head: Nonterminal) -> Immediate {
    let (mut alphas, mut betas) = (Vec::new(), Vec::new());
    for body in grammar.alternatives(head) {
        match body.strip_prefix(&[head.into()]) {
            Some(alpha) => alphas.push(alpha.to_vec()),
            None => betas.push(body.clone()),
        }
    }
    if alphas.is_empty() {
        return Immediate::Absent;
    }
    if betas.is_empty() {
        grammar.set_alternatives(head, Vec::new());
        return Immediate::Endless;
    }
    let primed = grammar.add_primed(head);
    let then_primed = |body: &Body| [body, &[Symbol::from(primed)][..]].concat();
    grammar.set_alternatives(head, betas.iter().map(then_primed).collect());
    grammar.set_alternatives(primed, alphas.iter().map(then_primed).chain([vec![]]).collect());
    Immediate::Removed { alphas, betas, rules: [grammar.rule(head), grammar.rule(primed)] }
}

impl Removal {
    fn leftover(&self) -> Option<Vec<Corner>> {
        CornerGraph::left(&self.grammar).loops().map(|(_, path)| path).min_by_key(Vec::len)
    }
}
