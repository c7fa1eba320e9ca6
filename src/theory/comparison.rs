//! The search for a word that one grammar has and another lacks. Equivalence is undecidable, so it
//! tries all words up to a length, and then a short word through each pair of nested productions.

use super::collections::sorted_names;
use super::grammar::samples::samples;
use super::grammar::words::{Enumeration, unpack};
use super::grammar::{Grammar, Terminal};
use super::net::Ebnf;

/// The longest words that are all compared.
const LONGEST: usize = 12;
/// The most words that are built for each grammar. It keeps a check within a few milliseconds.
const EFFORT: usize = 400_000;

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Comparison {
    /// The grammars agree on all words of up to `length` symbols, and on the longer samples.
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
            let is_in_first = firsts[0] == Some(word);
            let word =
                unpack(word, next).into_iter().map(|Terminal(place)| names[place].to_owned());
            return Comparison::Differ { word: word.collect(), is_in_first };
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
