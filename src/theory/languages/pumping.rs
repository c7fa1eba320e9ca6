//! The two pumping lemmas, tried on every split of a word: Hopcroft, Motwani and Ullman, theorems 4.1
//! and 7.18.

use super::{Assignment, Factor, Set};
use std::ops::{Range, RangeInclusive};

/// The values of p on which most words are tried.
pub const SMALL: RangeInclusive<usize> = 2..=5;
/// A word must be in the language from this p on, at the latest. It also bounds the further values
/// of p that are tried for a word with large constants.
const LARGEST_P: usize = 12;
/// The most letters that a word may have when it is tried.
const LONGEST: usize = 64;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Lemma {
    /// z = uvw with |uv| ≤ p and |v| ≥ 1.
    Regular,
    /// z = uvwxy with |vwx| ≤ p and |vx| ≥ 1.
    ContextFree,
}

/// Where v and x stand in a word. For the first lemma x is empty.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Split {
    pub v: Range<usize>,
    pub x: Range<usize>,
}

/// Why a word does not contradict the lemma, for some p.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Flaw {
    /// It has fewer than p letters.
    TooShort,
    /// It is not in the language.
    Outside,
    /// No exponent takes the word out of the language under this split.
    Pumps(String, Split),
}

impl Lemma {
    pub fn splits(self, length: usize, p: usize) -> Vec<Split> {
        let mut splits = Vec::new();
        for start in 0..length {
            let limit = length.min(if self == Self::Regular { p } else { start + p });
            for (end, cut) in (start..=limit).flat_map(|end| (start..=end).map(move |c| (end, c))) {
                let starts = if self == Self::Regular { end..=end } else { cut..=end };
                // An empty x is put next to v, and an empty v is the same as an empty x.
                let xs = starts.map(|from| from..end).filter(|x| !x.is_empty() || cut == end);
                splits.extend(xs.filter(|_| cut > start).map(|x| Split { v: start..cut, x }));
            }
        }
        splits
    }
}

impl Split {
    pub fn pumped(&self, word: &str, exponent: usize) -> String {
        let Self { v, x } = self;
        let [vs, xs] = [v, x].map(|part| word[part.clone()].repeat(exponent));
        [&word[..v.start], &vs, &word[v.end..x.start], &xs, &word[x.end..]].concat()
    }
}

/// Spells a word in terms of p for one value of p. Returns None if it is too long to try.
pub fn word_at(word: &[Factor], p: usize) -> Option<String> {
    Assignment { numbers: vec![('p', p as i64)], ..Assignment::default() }.spell(word, LONGEST)
}

/// A p for which a word in terms of p fails to contradict the lemma, and why. Any number above a
/// pumping length is a pumping length too, so the word need only work from some p on.
///
/// Returns None if the word works, and also if [`word_at`] cannot spell it for the least p.
pub fn flaw(language: &Set, lemma: Lemma, word: &[Factor]) -> Option<(usize, Flaw)> {
    let least = *SMALL.start();
    let is_inside = |p| word_at(word, p).map(|z| language.contains(&z));
    let length = |p| word_at(word, p).map(|z| z.len());
    let shortest = length(least)?;
    // A word that enters the language only at a larger p must be short enough to try at p + 1 too,
    // since a single p may be a coincidence.
    let starts = |&p: &usize| is_inside(p) == Some(true) && (p == least || length(p + 1).is_some());
    let Some(first) = (least..=LARGEST_P).find(starts) else { return Some((least, Flaw::Outside)) };
    if length(least + 1) == Some(shortest) {
        return Some((least.max(shortest + 1), Flaw::TooShort));
    }
    // While p is small, a constant block is as hard to span as one of p letters, so try beyond it.
    let last = (first + SMALL.end() - least).max(LARGEST_P.min(length(0)? + 2));
    let mut words = (first..=LONGEST).map_while(|p| Some((p, word_at(word, p)?)));
    words.find_map(|(p, z)| {
        if !language.contains(&z) {
            return Some((p, Flaw::Outside));
        } else if p > last {
            return None;
        }
        // If z meets an inequality with room to spare, some exponent below |z| + 3 still breaks it.
        let pumps = |split: &Split| {
            [2, 0]
                .into_iter()
                .chain(3..z.len() + 3)
                .all(|h| language.contains(&split.pumped(&z, h)))
        };
        let split = lemma.splits(z.len(), p).into_iter().find(pumps)?;
        Some((p, Flaw::Pumps(z, split)))
    })
}
