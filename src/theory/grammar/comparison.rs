//! The search for a word that one grammar has and another lacks. Equivalence is undecidable, so it
//! tries all words up to a length, and then a short word through each pair of nested productions.

use super::words::{Enumeration, unpack};
use super::{Grammar, Nonterminal, Symbol, Terminal};
use crate::theory::collections::sorted_names;
use crate::theory::net::Ebnf;
use std::collections::BTreeSet;

/// The longest words that are all compared.
const LONGEST: usize = 12;
/// The words that may be put together for each grammar. It keeps a check within some milliseconds.
const EFFORT: usize = 400_000;
/// The number and the length of the further words.
const MOST_SAMPLES: usize = 300;
const LONGEST_SAMPLE: usize = 40;

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Comparison {
    /// On all words of up to `length` symbols, and on the samples.
    Agree {
        length: usize,
    },
    Differ {
        word: Vec<String>,
        is_in_first: bool,
    },
}

/// Terminals are matched by name.
pub fn compare(first: &Grammar, second: &Grammar) -> Comparison {
    let grammars = [first, second];
    let spelled = |side: usize, word: &[Terminal]| {
        Vec::from_iter(word.iter().map(|&t| grammars[side].name(t).to_owned()))
    };
    let names: Vec<&str> =
        sorted_names(grammars.iter().flat_map(|g| g.terminals().map(|t| g.name(t))).collect());
    let mut both = grammars.map(|grammar| {
        let place = |t| names.iter().take_while(|name| **name != grammar.name(t)).count();
        Enumeration::new(grammar, grammar.terminals().map(place).collect(), EFFORT)
    });
    let mut length = 0;
    for next in 0..=LONGEST {
        let [Some(left), Some(right)] = both.each_mut().map(Enumeration::next_length) else {
            break;
        };
        let same = left.iter().zip(right).take_while(|(a, b)| a.0 == b.0).count();
        let firsts = [left, right].map(|words| words.get(same).map(|word| word.0));
        if let Some(&word) = firsts.iter().flatten().min() {
            let word =
                unpack(word, next).into_iter().map(|Terminal(place)| names[place].to_owned());
            return Comparison::Differ {
                word: word.collect(),
                is_in_first: firsts[0].is_some() && firsts[0] <= firsts[1].or(firsts[0]),
            };
        }
        length = next;
    }
    let lacking = |side: usize| {
        let other = Ebnf::from(grammars[1 - side]).net().ok()?;
        let words = samples(grammars[side]).into_iter().filter(|word| word.len() > length);
        words
            .map(|word| spelled(side, &word))
            .find(|word| !other.accepts(word))
            .map(|word| (word, side == 0))
    };
    match [0, 1].into_iter().filter_map(lacking).min_by_key(|found| found.0.len()) {
        Some((word, is_in_first)) => Comparison::Differ { word, is_in_first },
        None => Comparison::Agree { length },
    }
}

type Word = Vec<Terminal>;

/// Words of the language, shortest first: one for each production put under each nonterminal of each other.
fn samples(grammar: &Grammar) -> Vec<Word> {
    let mut shortest: Vec<Option<Word>> = grammar.per_nonterminal(None);
    let fill = |string: &[Symbol], shortest: &[Option<Word>]| {
        let part = |symbol: &Symbol| match *symbol {
            Symbol::Terminal(terminal) => Some(vec![terminal]),
            Symbol::Nonterminal(Nonterminal(index)) => shortest[index].clone(),
        };
        Some(string.iter().map(part).collect::<Option<Vec<Word>>>()?.concat())
            .filter(|word| word.len() <= LONGEST_SAMPLE)
    };
    // What stands before and after each nonterminal in a shortest word that passes through it.
    let mut around: Vec<Option<[Word; 2]>> = grammar.per_nonterminal(None);
    around[grammar.start.0] = Some(Default::default());
    let places = || {
        grammar.productions().flat_map(|(head, body)| {
            (0..body.len()).filter_map(move |at| Some((head, body, at, body[at].nonterminal()?)))
        })
    };
    let context = |around: &[Option<[Word; 2]>],
                   shortest: &[Option<Word>],
                   head: Nonterminal,
                   body: &[Symbol],
                   at: usize| {
        let [before, after] = around[head.0].clone()?;
        Some([
            [before, fill(&body[..at], shortest)?].concat(),
            [fill(&body[at + 1..], shortest)?, after].concat(),
        ])
    };
    let mut has_changed = true;
    while std::mem::take(&mut has_changed) {
        for (head, body) in grammar.productions() {
            let word = fill(body, &shortest)
                .filter(|new| shortest[head.0].as_ref().is_none_or(|old| new.len() < old.len()));
            has_changed |= word.map(|word| shortest[head.0] = Some(word)).is_some();
        }
        for (head, body, at, inner) in places() {
            let size = |pair: &[Word; 2]| pair[0].len() + pair[1].len();
            let pair = context(&around, &shortest, head, body, at).filter(|new| {
                size(new) <= LONGEST_SAMPLE
                    && around[inner.0].as_ref().is_none_or(|old| size(new) < size(old))
            });
            has_changed |= pair.map(|pair| around[inner.0] = Some(pair)).is_some();
        }
    }
    let own = grammar.alternatives(grammar.start).iter().filter_map(|body| fill(body, &shortest));
    let mut words: BTreeSet<(usize, Word)> = own.map(|word| (word.len(), word)).collect();
    for (head, body, at, inner) in places() {
        let Some([before, after]) = context(&around, &shortest, head, body, at) else { continue };
        let middles = grammar.alternatives(inner).iter().filter_map(|body| fill(body, &shortest));
        words.extend(
            middles
                .map(|middle| [&before[..], &middle, &after].concat())
                .map(|word| (word.len(), word)),
        );
    }
    words
        .into_iter()
        .filter(|word| word.0 <= LONGEST_SAMPLE)
        .map(|word| word.1)
        .take(MOST_SAMPLES)
        .collect()
}
