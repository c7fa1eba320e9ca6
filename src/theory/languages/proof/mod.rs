//! Proofs by a pumping lemma, as data: a word in terms of the pumping length p, and for each way to
//! split the word an exponent that takes it out of the language.

mod blocks;
mod closure;
mod gap;

use super::pumping::Lemma;
use super::{Condition, Factor, Set, Sum};
pub use closure::Closure;

#[derive(Debug, Clone)]
pub struct Proof {
    pub lemma: Lemma,
    /// The operation that turns the given language into `language`, unless they are the same.
    pub closure: Option<Closure>,
    /// The language that is pumped.
    pub language: Set,
    /// The word that is pumped, as blocks: powers of letters, none of them empty for any p ≥ 1.
    pub word: Vec<Factor>,
    /// The name of each block: its letter or, if the language repeats a letter, its place from 1.
    pub labels: Vec<char>,
    /// The alternatives in the language's definition that are false of the word, pumped or not.
    pub idle: Vec<Condition>,
    pub cases: Vec<Case>,
}

#[derive(Debug, Clone)]
pub enum Case {
    /// v or x has two different letters, so repeating it makes too many blocks.
    Mixed,
    /// The set of blocks with a letter in v or x is one of `touched`. `moved` and `still` are the
    /// two sides of `law`, and are equal in the word. Pumping changes only `moved`, which breaks
    /// the law.
    Count { touched: Vec<Vec<char>>, exponent: usize, law: Condition, moved: Sum, still: Sum },
    /// For any split, the pumped word is longer than the word, but shorter than the next one.
    Gap,
}

impl Case {
    pub fn exponent(&self) -> usize {
        if let Self::Count { exponent, .. } = self { *exponent } else { 2 }
    }
}

impl Proof {
    /// Whether blocks are told apart by their place, and not by their letter.
    pub fn is_by_place(&self) -> bool {
        let is_letter = |(power, label): (&Factor, &char)| match power {
            Factor::Power(base, _) => base.starts_with(*label),
            Factor::Copy { .. } => false,
        };
        !self.word.iter().zip(&self.labels).all(is_letter)
    }
}

/// A proof that `set` is not regular, or not context-free, as `lemma` says. Returns None if none of
/// the usual arguments works, which says nothing about the language.
pub fn prove(set: &Set, lemma: Lemma) -> Option<Proof> {
    let by_closure = |(closure, language): (Closure, Set)| {
        Some(Proof { closure: Some(closure), ..blocks::prove(&language, lemma)? })
    };
    let has_strings = !set.domains.is_empty() && set.counted().is_none();
    if !set.is_linear() {
        gap::prove(set, lemma)
    } else if has_strings {
        closure::intersections(set).find_map(by_closure)
    } else if lemma == Lemma::Regular
        && let Some(complement) = closure::complement(set)
    {
        by_closure(complement)
    } else {
        blocks::prove(set, lemma)
    }
}
