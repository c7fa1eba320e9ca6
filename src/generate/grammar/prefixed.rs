//! Grammars with common prefixes built in, and no left recursion.

use super::free::Forms;
use super::sketch::Sketch;
use crate::generate::Stream;
use crate::theory::grammar::{Body, Grammar, Symbol};

/// What follows the symbol by which an alternative parts from the others.
const RESTS: Forms = &[(6, ""), (2, "t"), (2, "N")];

pub struct Plan {
    pub nonterminals: usize,
    /// How many prefixes must be taken out.
    pub steps: usize,
    /// How many of them, at least, extend another.
    pub nested: usize,
}

/// The alternatives that share a prefix, as a node of their trie.
#[derive(Default)]
struct Group {
    inner: Vec<Group>,
}

pub fn draw(stream: &mut Stream, plan: &Plan) -> Option<Grammar> {
    let mut sketch = Sketch::new(plan.nonterminals, stream.within(3..=4) + plan.steps / 6);
    let count = sketch.rules.len();
    let mut roots: Vec<Group> = (0..count).map(|_| Group::default()).collect();
    let outer = plan.steps.saturating_sub(plan.nested).max(1);
    let first = stream.below(count.saturating_sub(outer) + 1).min(stream.below(2));
    for step in 0..plan.steps {
        let mut group = &mut roots[(first + step % outer) % count];
        if step >= outer {
            let last = stream.below(group.inner.len());
            group = &mut group.inner[last];
            if !group.inner.is_empty() && stream.chance(40) {
                group = &mut group.inner[0];
            }
        }
        group.inner.push(Group::default());
    }
    for (head, root) in roots.iter().enumerate() {
        let mut rule = branches(&mut sketch, stream, root, Some(head))?;
        if stream.chance(60) {
            stream.shuffle(&mut rule);
        }
        sketch.rules[head] = rule;
    }
    sketch.connect(stream);
    let grammar = sketch.finish().filter(|grammar| grammar.productions().count() > 2)?;
    let is_short = grammar.productions().all(|(_, body)| body.len() <= 5);
    is_short.then_some(grammar)
}

/// Strings that part at their first symbol, but for those of each inner group. `head` is given
/// where they are whole right sides.
fn branches(
    sketch: &mut Sketch,
    stream: &mut Stream,
    group: &Group,
    head: Option<usize>,
) -> Option<Vec<Body>> {
    let count = sketch.rules.len();
    let least = if head.is_some() && !group.inner.is_empty() { 1 } else { 2 };
    let more = stream.chance(if least == 1 && group.inner.len() == 1 { 75 } else { 20 });
    let width = group.inner.len().max(least) + usize::from(more);
    let leading = head.map_or(0, |head| head + 1)..count;
    let mut firsts: Vec<Symbol> = Vec::new();
    let mut bodies = Vec::new();
    for index in 0..width {
        if head.is_none() && index + 1 == width && index >= group.inner.len() && stream.chance(45) {
            bodies.push(Body::new());
            break;
        }
        let mut candidates = std::iter::repeat_with(|| {
            let form = if stream.chance(35) { "N" } else { "t" };
            sketch.string(stream, form, leading.clone())[0]
        });
        let first = candidates.by_ref().take(8).find(|first| !firsts.contains(first))?;
        firsts.push(first);
        let form = *stream.weighted(RESTS);
        let stem = [vec![first], sketch.string(stream, form, 0..count)].concat();
        match group.inner.get(index) {
            Some(inner) => {
                let rests = branches(sketch, stream, inner, None)?;
                bodies.extend(rests.iter().map(|rest| [&stem[..], rest].concat()));
            }
            None => bodies.push(stem),
        }
    }
    Some(bodies)
}
