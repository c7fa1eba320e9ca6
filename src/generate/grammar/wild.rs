//! Grammars for tests, with all that a teacher avoids: cycles, useless symbols, no words at all.

use crate::generate::Stream;
use crate::theory::grammar::{Grammar, NamedRule, Nonterminal};

/// The names are those that a transformation would like for its new nonterminals.
const HEADS: [&str; 4] = ["S", "A", "A'", "S0"];

pub fn draw(stream: &mut Stream) -> Grammar {
    over(stream, &HEADS, &["a", "b"])
}

pub fn over(stream: &mut Stream, heads: &[&str], terminals: &[&str]) -> Grammar {
    let heads = &heads[..stream.within(1..=heads.len())];
    let density = stream.within(30..=65);
    let body = |stream: &mut Stream| {
        let length = *stream.weighted(&[(2, 0), (4, 1), (5, 2), (3, 3)]);
        let mut symbol = || {
            let names = if stream.chance(density) { heads } else { terminals };
            *stream.pick(names)
        };
        (0..length).map(|_| symbol()).collect()
    };
    let mut rules: Vec<NamedRule> = Vec::new();
    for head in heads {
        let count = *stream.weighted(&[(1, 0), (4, 1), (8, 2), (6, 3), (2, 4)]);
        rules.push((head, (0..count).map(|_| body(stream)).collect()));
    }
    // As the reader would give them: those with no production last, by name.
    rules.sort_by_key(|rule| rule.1.is_empty().then_some(rule.0));
    let mut grammar = Grammar::new(&rules, &[]);
    if stream.chance(20) {
        grammar.start = Nonterminal(stream.below(heads.len()));
    }
    grammar
}
