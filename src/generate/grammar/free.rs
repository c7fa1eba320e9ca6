//! Grammars with no property built in but the look of their right sides.

use super::sketch::{Sketch, nonterminal};
use crate::generate::Stream;
use crate::theory::grammar::{Body, Grammar, Symbol};

/// The forms of right sides with their weights: `t` is a terminal and `N` a nonterminal.
pub type Forms = &'static [(usize, &'static str)];

pub struct Plan {
    pub nonterminals: usize,
    pub letters: usize,
    /// The productions beyond the first of each nonterminal, ε-productions apart.
    pub further: usize,
    /// How many nonterminals get an ε-production. The start symbol is the last to get one.
    pub empty: usize,
    /// Whether some A → B C has a nullable right side, where A has no ε-production.
    pub has_chain: bool,
    /// The forms of the start symbol's first right side.
    pub opening: Forms,
    /// Those of any other nonterminal's first, which has only later nonterminals and so ends.
    pub ending: Forms,
    /// Those of the further productions.
    pub others: Forms,
    /// The percentage of the chances for left recursion that are taken.
    pub left_recursion: usize,
    /// The percentage of the further productions that have only earlier nonterminals.
    pub backward: usize,
}

pub fn draw(stream: &mut Stream, plan: &Plan) -> Option<Grammar> {
    let mut sketch = Sketch::new(plan.nonterminals, plan.letters);
    let count = sketch.rules.len();
    let mut heads: Vec<usize> = (0..count).collect();
    stream.shuffle(&mut heads[1..]);
    heads.rotate_left(1);
    let chain = (plan.has_chain && count > 2).then(|| {
        let (second, third) = (heads[0], heads[1]);
        (stream.below(second.min(third)).max(stream.below(second.min(third))), [second, third])
    });
    if let Some((head, _)) = chain {
        heads.sort_by_key(|&other| other == head);
    }
    let (with_empty, without) = heads.split_at(plan.empty.min(count));
    // Those with a single production so far are the first to get another.
    let further = without.iter().chain(with_empty).cycle().take(plan.further);

    for head in 0..count {
        let form = *stream.weighted(if head == 0 { plan.opening } else { plan.ending });
        let body = match chain {
            Some((chained, body)) if chained == head => body.map(nonterminal).to_vec(),
            _ => right_side(&mut sketch, stream, form, head + 1..count),
        };
        sketch.rules[head].push(body);
    }
    for &head in further {
        let form = *stream.weighted(plan.others);
        let end = if head > 0 && stream.chance(plan.backward) { head } else { count };
        let mut body = right_side(&mut sketch, stream, form, 0..end);
        let looks_back = body[0].nonterminal().is_some_and(|first| first.0 <= head);
        if looks_back && !stream.chance(plan.left_recursion) {
            body[0] = sketch.string(stream, "N", head + 1..count)[0];
        }
        let place = usize::from(head == 0 || stream.chance(25));
        sketch.rules[head].insert(place, body);
    }
    with_empty.iter().for_each(|&head| sketch.rules[head].push(Body::new()));
    sketch.connect(stream);
    sketch.order_by_mention();
    sketch.finish()
}

/// A string of the form that leans to the first nonterminal not used yet, and repeats few.
fn right_side(
    sketch: &mut Sketch,
    stream: &mut Stream,
    form: &str,
    allowed: std::ops::Range<usize>,
) -> Body {
    let mut body = sketch.string(stream, form, allowed.clone());
    for place in 0..body.len() {
        let is_used = |symbol: &Symbol| {
            sketch.rules.iter().flatten().flatten().chain(&body[..place]).any(|s| s == symbol)
        };
        let unused = (allowed.start.max(1)..allowed.end).map(nonterminal).find(|s| !is_used(s));
        if body[place].nonterminal().is_none() {
            continue;
        } else if let Some(unused) = unused.filter(|_| stream.chance(85)) {
            body[place] = unused;
        } else if body[..place].last() == Some(&body[place]) {
            body[place] = sketch.letter(stream);
        }
    }
    body
}
