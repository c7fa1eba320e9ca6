//! Proofs by a pumping lemma, as data: a word in terms of p, and an exponent for each case of its split.

mod blocks;
mod closure;

use super::pumping::Lemma;
use super::{Condition, Factor, Quantity, Set, Sum};
pub use closure::Closure;

#[derive(Debug, Clone)]
pub struct Proof {
    pub lemma: Lemma,
    /// How the given language leads to `language`, if that is another.
    pub closure: Option<Closure>,
    pub language: Set,
    /// Powers of letters, none of them empty for any p ≥ 1.
    pub word: Vec<Factor>,
    /// The label of each power: its letter or, if the language repeats a letter, its place from 1.
    pub labels: Vec<char>,
    /// Alternatives of the language's definition that are false of the word and stay so.
    pub idle: Vec<Condition>,
    pub cases: Vec<Case>,
}

#[derive(Debug, Clone)]
pub enum Case {
    /// v or x has two different letters, so repeating it makes too many blocks.
    Mixed,
    /// The blocks with a letter in v or x are one of `touched`. In the word `moved` equals `still`;
    /// pumping changes the first alone, and so breaks `law`.
    Count { touched: Vec<Vec<char>>, exponent: usize, law: Condition, moved: Sum, still: Sum },
    /// Any split: the pumped length falls before that of the next word.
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

/// A proof that `set` lacks the property that `lemma` states, if one of the usual sort exists.
pub fn prove(set: &Set, lemma: Lemma) -> Option<Proof> {
    let by = |(closure, language): (Closure, Set)| {
        Some(Proof { closure: Some(closure), ..blocks::prove(&language, lemma)? })
    };
    if !set.is_linear() {
        gap(set, lemma)
    } else if !set.domains.is_empty() && set.counted().is_none() {
        closure::intersections(set).find_map(by)
    } else if let Some(complement) = closure::complement(set).filter(|_| lemma == Lemma::Regular) {
        by(complement)
    } else {
        blocks::prove(set, lemma)
    }
}

/// For a letter whose number is a square or a power of two: the next one is more than p further on.
fn gap(set: &Set, lemma: Lemma) -> Option<Proof> {
    let is_only_power_of = |base: &str| {
        let with =
            set.factors.iter().filter(|f| matches!(f, Factor::Power(own, _) if own.contains(base)));
        base.len() == 1 && with.count() == 1
    };
    let (power, index) = set.factors.iter().find_map(|factor| {
        let Factor::Power(base, exponent) = factor else { return None };
        let index = exponent.quantities().find(|quantity| !quantity.is_linear())?.name();
        (factor.names().len() == 1 && is_only_power_of(base)).then_some((factor, index))
    })?;
    if !set.domains.is_empty() || set.restrictions().count() > 0 || set.least(index) > 1 {
        return None;
    }
    let mut language = Set { factors: vec![power.clone()], ..set.clone() };
    language.clauses.retain(|clause| clause[0].mentions(index));
    let in_p = |quantity| match quantity {
        Quantity::Square(_) => Some(Sum::of(Quantity::Square('p'))),
        Quantity::Exponential(_) => Some(Sum::of(Quantity::Exponential('p'))),
        _ => Some(Sum::of(Quantity::Index('p'))),
    };
    let letter = *language.alphabet().first()?;
    Some(Proof {
        lemma,
        closure: (set.factors.len() > 1).then_some(Closure::Erasure(letter)),
        word: language.replaced(&in_p).factors,
        language,
        labels: vec![letter],
        idle: Vec::new(),
        cases: vec![Case::Gap],
    })
}
