//! A word of a grammar's language that takes a parser through many of its productions.

use crate::generate::Stream;
use crate::theory::grammar::{Grammar, Symbol, Terminal};
use std::collections::BTreeSet;
use std::ops::RangeInclusive;

const DERIVATIONS: usize = 10;

/// The best of a few random derivations: first by the length of its word, then by its variety.
pub fn word(
    stream: &mut Stream,
    grammar: &Grammar,
    lengths: &RangeInclusive<usize>,
) -> Option<Vec<Terminal>> {
    let steps = 4 + 2 * (*lengths.end()).min(20);
    let words = (0..DERIVATIONS).filter_map(|_| derive(stream, grammar, steps));
    let best = words.max_by_key(|(word, variety)| (lengths.contains(&word.len()), *variety));
    best.map(|(word, _)| word)
}

/// The word of a leftmost derivation of at most `steps` steps, and how many productions it uses.
fn derive(stream: &mut Stream, grammar: &Grammar, steps: usize) -> Option<(Vec<Terminal>, usize)> {
    let (mut word, mut used) = (Vec::new(), Vec::new());
    let mut pending = vec![Symbol::from(grammar.start)];
    while let Some(symbol) = pending.pop() {
        match symbol {
            Symbol::Terminal(terminal) => word.push(terminal),
            Symbol::Nonterminal(_) if used.len() == steps => return None,
            Symbol::Nonterminal(head) => {
                let choice = stream.below(grammar.alternatives(head).len());
                pending.extend(grammar.alternatives(head).get(choice)?.iter().rev());
                used.push((head, choice));
            }
        }
    }
    Some((word, BTreeSet::from_iter(used).len()))
}

/// Draws one of the last two letters of a word again, so that a parser has work to do before it
/// fails, if it does. The word must have two letters or more.
pub fn slip(stream: &mut Stream, grammar: &Grammar, word: &mut [Terminal]) {
    let place = word.len() - 1 - stream.below(2);
    word[place] = Terminal(stream.below(grammar.terminals().len()));
}
