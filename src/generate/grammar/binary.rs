//! Grammars in Chomsky normal form.

use super::sketch::{Sketch, nonterminal};
use crate::generate::Stream;
use crate::theory::grammar::Grammar;

pub fn draw(stream: &mut Stream, nonterminals: usize, productions: usize) -> Option<Grammar> {
    let letters = if nonterminals > 3 && stream.chance(25) { 3 } else { 2 };
    let mut sketch = Sketch::new(nonterminals.max(2), letters);
    let count = sketch.rules.len();
    let lettered = (count - 1).max(letters);
    // The first right sides mention every nonterminal.
    let mut unmentioned = 1..count;
    for head in (0..count).cycle().take(productions.saturating_sub(lettered)) {
        let head =
            if sketch.rules[head].len() == 1 && head > 0 { stream.below(count) } else { head };
        let mut body = sketch.string(stream, "NN", 0..count);
        if let Some(wanted) = unmentioned.next() {
            body[stream.below(2)] = nonterminal(wanted);
        }
        if body[0] == body[1] {
            body[stream.below(2)] = nonterminal(stream.below(count));
        }
        sketch.rules[head].push(body);
    }
    for head in (0..count).rev().cycle().take(lettered) {
        let letter = sketch.letter(stream);
        sketch.rules[head].push(vec![letter]);
    }
    sketch.order_by_mention();
    sketch.finish()
}
