//! Drafting a grammar in which about half the nonterminals need more than one symbol of lookahead,
//! so that `1` is no safe guess for any of them.

use crate::exercise::Difficulty;
use crate::exercise::prelude::*;
use crate::generate::net::{LookaheadPlan, Sketch, with_lookahead};
use crate::notation::net::write_ebnf;
use crate::theory::net::lookahead::{LONGEST, Lookahead};
use crate::theory::net::rewriting::{Rewriting, rewrite};

/// How many nonterminals need more than one symbol, and whether the axiom is among them. Left to
/// chance there is nearly always just one, and it is the axiom.
pub fn cases(constraints: &Constraints) -> Vec<Case> {
    let most = |metric: &str| *constraints.range(metric).end();
    let needing = |count: usize, [other, axiom]: [usize; 2]| {
        let case = |weight| Case::new(weight).require("not_ll1", count..=count);
        [case(other).require("axiom_k", 1..=1), case(axiom).require("axiom_k", 2..=MANY)]
    };
    // Each of them usually takes a step of the rewriting.
    let allows = |count: usize| most("k") > 1 && most("machines") > count && most("steps") >= count;
    let mut cases = Vec::new();
    if allows(2) {
        cases.extend(needing(2, [2, 3]));
    }
    if allows(1) && !(allows(2) && constraints.difficulty == Difficulty::Hard) {
        cases.extend(needing(1, [3, 3]));
    }
    if allows(1) && constraints.range("k").contains(&1) {
        cases.push(Case::new(1).require("not_ll1", 0..=0));
    }
    cases
}

pub fn draft(stream: &mut Stream, constraints: &Constraints) -> Option<String> {
    let least_k = |metric: &str| (*constraints.range(metric).start()).max(2);
    let k = constraints.size("k", stream);
    let usual = if k > 1 { stream.within(1..=2) } else { 0 };
    let (least, most) = constraints.range("not_ll1").into_inner();
    let count = usual.min(most).max(least);
    let k = match count {
        0 => 1,
        // Below hard, two such nonterminals seldom fit unless they need little lookahead.
        2.. if constraints.difficulty != Difficulty::Hard => least_k("k").max(least_k("axiom_k")),
        _ => k.max(least_k("axiom_k")),
    };
    // The least of several sizes, so that few nonterminals are LL(1).
    let size = (0..3).map(|_| constraints.size("machines", stream)).min()?;
    let machines = size.max(count.saturating_add(1)).min(*constraints.range("machines").end());
    let (states, forks) = (constraints.range("states"), constraints.range("forks"));
    let letters = stream.within(4..=5);
    if !Sketch::can_fit(machines, &states) || forks.start() > states.end() {
        return Some(write_ebnf(&Sketch::draw(stream, machines, letters, &states)?.grammar()));
    }
    let needs_more = choose(stream, constraints, machines, count);
    let sketch = with_lookahead(stream, &LookaheadPlan { needs_more, k, letters, states, forks })?;

    let grammar = Some(sketch.grammar()).filter(|grammar| grammar.has_repetition())?;
    let lookahead = Lookahead::new(&sketch.net, LONGEST).ok()?;
    // A grammar that is out of range will be refused anyway, so it is not worth rewriting.
    let is_out = !constraints.range("strings").contains(&lookahead.size(2));
    let has_short_answer = |done: Rewriting| {
        let longest = if constraints.difficulty == Difficulty::Hard { 18 } else { 14 };
        let rules = done.fully_factored().grammar.rules;
        rules.len() == done.grammar.rules.len()
            && rules.iter().all(|rule| rule.symbols().len() <= longest)
    };
    (is_out || rewrite(&grammar, &sketch.net, &lookahead).is_none_or(has_short_answer))
        .then(|| write_ebnf(&grammar))
}

/// Chooses the `count` nonterminals for which one symbol is too few.
fn choose(
    stream: &mut Stream,
    constraints: &Constraints,
    machines: usize,
    count: usize,
) -> Vec<bool> {
    let mut chosen = Vec::from_iter((0..machines).map(|head| head < count));
    match constraints.range("axiom_k").into_inner() {
        (2.., _) => stream.shuffle(&mut chosen[1..]),
        (_, 1) => {
            chosen.reverse();
            stream.shuffle(&mut chosen[1..]);
        }
        _ => stream.shuffle(&mut chosen),
    }
    chosen
}
