//! The examples that a sheet shows, and words that are just outside the source language.

use super::Problem;
use crate::generate::Stream;
use crate::generate::translation::example_words;

const MOST_EXAMPLES: usize = 4;

impl Problem {
    /// A shortest source word and some that between them use many rules, each with its translation.
    /// The word to run is not among them.
    pub(super) fn examples(&self) -> Vec<(String, String)> {
        let stream = &mut Stream::new(&["examples", &self.translation.write()]);
        let to_run = Vec::from_iter(self.run.iter().map(|run| run.word.clone()));
        let short = self.scheme.pairs(4).unwrap_or_default().into_iter().map(|pair| pair.0);
        let shortest = short.min_by_key(String::len).filter(|word| !to_run.contains(word));
        let taken = to_run.into_iter().chain(shortest.clone()).collect();
        let ranges = [3..=5, 5..=8, 8..=11, 8..=13, 8..=13];
        let longer = example_words(stream, &self.scheme, &ranges, taken);
        let mut words = Vec::from_iter(shortest.into_iter().chain(longer).take(MOST_EXAMPLES));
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
