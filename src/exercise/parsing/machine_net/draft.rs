//! Drafting a grammar in which about half the nonterminals need more than one symbol of lookahead,
//! so that `1` is no safe guess for any of them.

use crate::exercise::Difficulty;
use crate::exercise::prelude::*;
use crate::generate::net::{LookaheadPlan, Sketch, with_lookahead};
use crate::notation::net::write_ebnf;
use crate::theory::net::lookahead::{LONGEST, Lookahead};
use crate::theory::net::rewriting::{Rewriting, rewrite};

/// Left to chance, it is nearly always the axiom that needs more.
pub fn cases(constraints: &Constraints) -> Vec<Case> {
    let may_differ = ["machines", "k"].iter().all(|metric| *constraints.range(metric).end() > 1);
    match may_differ && constraints.range("steps") != (0..=0) {
        true => {
            vec![Case::new(1).require("axiom_k", 1..=1), Case::new(1).require("axiom_k", 2..=MANY)]
        }
        false => Vec::new(),
    }
}

pub fn draft(stream: &mut Stream, constraints: &Constraints) -> Option<String> {
    let (machines, letters) = (constraints.size("machines", stream), stream.within(4..=5));
    let states = constraints.range("states");
    if !Sketch::can_fit(machines, &states) {
        return Some(write_ebnf(&Sketch::draw(stream, machines, letters, &states)?.grammar()));
    }
    // The larger of two values, since grammars with a small k are much easier to find.
    let k = constraints.size("k", stream).max(constraints.size("k", stream));
    let k = k.max(*constraints.range("axiom_k").start());
    let needs_more = needs_more(stream, constraints, machines, k);
    let sketch = with_lookahead(stream, &LookaheadPlan { needs_more, k, letters, states })?;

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

/// Chooses the nonterminals for which one symbol is too few: one of two, or two of more.
fn needs_more(
    stream: &mut Stream,
    constraints: &Constraints,
    machines: usize,
    k: usize,
) -> Vec<bool> {
    // Each of them usually takes a step of the rewriting.
    let steps = (*constraints.range("steps").end()).max(1);
    let count = if k < 2 { 0 } else { machines.div_ceil(2).min(2).min(steps) };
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
