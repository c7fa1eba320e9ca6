//! The two pumping lemmas, tried on every split of a word: Hopcroft, Motwani and Ullman, theorems 4.1
//! and 7.18.

use super::{Assignment, Factor, Set};
use std::ops::{Range, RangeInclusive};

/// The values of p on which a proposed word is tried, and the most letters that it may then have.
pub const SMALL: RangeInclusive<usize> = 2..=5;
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

/// Why a word does not serve, for some p.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Flaw {
    TooShort,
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

/// A word in terms of p, for one p, unless it is too long to try.
pub fn word_at(word: &[Factor], p: usize) -> Option<String> {
    Assignment { numbers: vec![('p', p as i64)], ..Assignment::default() }.spell(word, LONGEST)
}

/// The first small p for which a word in terms of p fails to contradict the lemma, and why. It works
/// if there is none, provided that [`word_at`] can spell it for the least.
pub fn flaw(language: &Set, lemma: Lemma, word: &[Factor]) -> Option<(usize, Flaw)> {
    SMALL.into_iter().find_map(|p| {
        let z = word_at(word, p)?;
        if !language.contains(&z) {
            return Some((p, Flaw::Outside));
        } else if z.len() < p {
            return Some((p, Flaw::TooShort));
        }
        // An inequality that z meets with room to spare falls to an exponent below |z| + 3.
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
