//! The examples that a sheet shows, and words that are just outside the source language.

use super::Problem;
use crate::generate::{self, Stream};

const MOST_EXAMPLES: usize = 4;

impl Problem {
    /// A shortest source word and some that use many rules, each with its translation. They depend
    /// on the parameters alone, except that the word to run is left out.
    pub(super) fn examples(&self) -> Vec<(String, String)> {
        let stream = &mut Stream::new(&["examples", &self.translation.write()]);
        let short = self.scheme.pairs(4).unwrap_or_default().into_iter().map(|pair| pair.0);
        let mut words = Vec::from_iter(short.min_by_key(String::len));
        for lengths in [3..=5, 5..=8, 8..=11, 8..=13, 8..=13] {
            let drawn = generate::translation::word(stream, &self.scheme, lengths);
            words.extend(drawn.filter(|word| !words.contains(word)));
        }
        words.retain(|word| self.run.as_ref().is_none_or(|run| run.word != *word));
        words.truncate(MOST_EXAMPLES);
        words.sort_by_key(String::len);
        words.into_iter().filter_map(|word| Some((word.clone(), self.translate(&word)?))).collect()
    }

    /// Up to two words outside the source language: examples with a letter dropped or changed.
    pub(super) fn near_misses(&self, examples: &[(String, String)]) -> Vec<String> {
        let alphabet = self.scheme.source_alphabet();
        let miss = |(at, (word, _)): (usize, &(String, String))| {
            let (stem, tail) = (word.get(..word.len().checked_sub(1)?)?, word.get(1..)?);
            let changed = alphabet.iter().map(|letter| format!("{stem}{letter}"));
            let mut misses = Vec::from_iter([stem.into(), tail.into()].into_iter().chain(changed));
            // Every other example has its last letter changed, if that is enough.
            misses.rotate_left(at % 2 * 2);
            misses.into_iter().find(|miss| self.translate(miss).is_none())
        };
        let mut misses = Vec::from_iter(examples.iter().enumerate().skip(1).filter_map(miss));
        misses.dedup();
        misses.truncate(2);
        misses
    }
}
