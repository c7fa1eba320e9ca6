//! A grammar in which chosen nonterminals need more than one symbol of lookahead.
//!
//! Random grammars with two such nonterminals are rare, so one rule is changed at a time, and a
//! change is kept unless fewer nonterminals are then as planned.

use super::sketch::Sketch;
use crate::generate::Stream;
use crate::theory::grammar::Nonterminal;
use crate::theory::net::guides::Guides;
use crate::theory::net::lookahead::{LONGEST, Lookahead};
use std::ops::RangeInclusive;

/// The changes after which a grammar is given up.
const MOST_CHANGES: usize = 30;

#[derive(Debug, Clone)]
pub struct LookaheadPlan {
    /// For each nonterminal, whether one symbol is too few.
    pub needs_more: Vec<bool>,
    /// The least k of the whole grammar. Above [`LONGEST`], it may be anything.
    pub k: usize,
    pub letters: usize,
    pub states: RangeInclusive<usize>,
    pub forks: RangeInclusive<usize>,
}

pub fn with_lookahead(stream: &mut Stream, plan: &LookaheadPlan) -> Option<Sketch> {
    let machines = plan.needs_more.len();
    let mut sketch = Sketch::draw(stream, machines, plan.letters, &plan.states)?;
    let mut misses = plan.misses(&sketch, machines).unwrap_or_else(|| Vec::from_iter(0..machines));
    for _ in 0..MOST_CHANGES {
        if misses.is_empty() {
            break;
        }
        // The lookahead of a nonterminal depends most on its own rule, but also on the others.
        let head = if stream.chance(80) { *stream.pick(&misses) } else { stream.below(machines) };
        if let Some(changed) = sketch.with_new_rule(stream, head, plan.letters, &plan.states)
            && let Some(fewer) = plan.misses(&changed, misses.len())
        {
            (sketch, misses) = (changed, fewer);
        }
    }
    misses.is_empty().then_some(sketch)
}

impl LookaheadPlan {
    /// The nonterminals whose lookahead is not as planned. Returns None if they are more than
    /// `most`, or if the grammar is unfit for an exercise.
    fn misses(&self, Sketch { net, analysis, .. }: &Sketch, most: usize) -> Option<Vec<usize>> {
        let heads = || 0..self.needs_more.len();
        let count = net.states().filter(|&state| net.branches(state).count() > 1).count();
        if !self.forks.contains(&count) {
            return None;
        }
        let overlaps = Vec::from_iter(Guides::new(net, analysis).overlaps());
        let forks = |head| overlaps.iter().filter(|&&q| net.owner(q) == Nonterminal(head)).count();
        let differs = |head: usize| forks(head) > 2 || (forks(head) > 0) != self.needs_more[head];
        // Through such a call the usual equations give guide sets that are too large.
        let opens_with_nullable = |head| {
            let mut calls = net.calls(net.initial(Nonterminal(head)));
            calls.any(|(called, _)| analysis.nullable[net.initial(called)])
        };
        if heads().filter(|&head| differs(head)).count() > most
            || heads().any(opens_with_nullable)
            || (self.k <= LONGEST && !analysis.left_recursive(net).is_empty())
        {
            return None;
        }
        let lookahead = Lookahead::new(net, self.k.min(LONGEST)).ok()?;
        let is_bounded = self.k <= LONGEST;
        let is_over = |head| is_bounded && lookahead.k_of(net, Nonterminal(head)).is_none();
        let mut misses = Vec::from_iter(heads().filter(|&head| differs(head) || is_over(head)));
        if is_bounded && misses.is_empty() && lookahead.k() != Some(self.k) {
            misses.extend(heads().find(|&head| self.needs_more[head]));
        }
        (misses.len() <= most).then_some(misses)
    }
}
