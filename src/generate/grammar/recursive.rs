//! Grammars with left recursion built in.

use super::free::Forms;
use super::sketch::{Sketch, nonterminal};
use crate::generate::Stream;
use crate::theory::grammar::{Body, Grammar};

/// What follows the nonterminal that a recursive right side begins with.
const TAILS: Forms = &[(10, "t"), (4, "tN"), (3, "Nt"), (3, "tt"), (1, "N"), (1, "tNt")];
/// Round a long ring the tails add up.
const SHORT_TAILS: Forms = &[(8, "t"), (1, "tN"), (1, "N")];
const BASES: Forms = &[(8, "t"), (4, "tN"), (3, "tt"), (2, "tNt")];

pub struct Plan {
    pub nonterminals: usize,
    /// How many have a production A → A α.
    pub immediate: usize,
    /// How many lie on a ring such as S → A α, A → S β.
    pub ring: usize,
    /// How many more productions end the recursion than the one that each nonterminal has.
    pub further: usize,
    /// Whether a recursion hides behind a nullable symbol, as in S → B S α with B → ε.
    pub is_hidden: bool,
}

pub fn draw(stream: &mut Stream, plan: &Plan) -> Option<Grammar> {
    let mut sketch = Sketch::new(plan.nonterminals, plan.nonterminals + stream.within(1..=2));
    let count = sketch.rules.len();
    let last = count - 1;
    let mut add = |stream: &mut Stream, head: usize, start: &[usize], forms: Forms| {
        let form = *stream.weighted(forms);
        let start = start.iter().copied().map(nonterminal);
        let body = start.chain(sketch.string(stream, form, 0..count)).collect();
        sketch.rules[head].push(body);
    };
    let mut heads: Vec<usize> = (0..count).collect();
    stream.shuffle(&mut heads);
    for &head in heads.iter().take(plan.immediate) {
        for _ in 0..1 + usize::from(stream.chance(if plan.ring == 0 { 50 } else { 15 })) {
            add(stream, head, &[head], TAILS);
        }
    }
    stream.shuffle(&mut heads);
    let ring = &mut heads[..plan.ring.min(count)];
    if stream.chance(75) {
        ring.sort();
    }
    let ring_tails = if ring.len() > 2 { SHORT_TAILS } else { TAILS };
    for (index, &head) in ring.iter().enumerate().filter(|_| ring.len() > 1) {
        add(stream, head, &[ring[(index + 1) % ring.len()]], ring_tails);
    }
    if plan.is_hidden && count > 1 {
        let head = stream.below(last);
        add(stream, head, &[last, head], &[(1, "t")]);
    }
    let further: Vec<usize> = (0..plan.further).map(|_| stream.below(count)).collect();
    for head in (0..count).chain(further) {
        if head < last && !ring.contains(&head) && stream.chance(40) {
            add(stream, head, &[head + 1], &[(1, ""), (2, "t")]);
        } else {
            add(stream, head, &[], BASES);
        }
    }
    // An ε-production that the algorithm can often live with.
    if plan.is_hidden || (count > 1 && stream.chance(15)) {
        sketch.rules[last].push(Body::new());
    }
    for rule in &mut sketch.rules {
        if stream.chance(30) {
            stream.shuffle(rule);
        }
    }
    sketch.connect(stream);
    sketch.finish()
}
