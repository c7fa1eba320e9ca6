//! Proofs for a letter whose number is a square or a power of two, as in { aⁿ² }. Pumping once adds
//! at most p letters, and the next word of the language is more than p letters longer.

use super::{Case, Closure, Proof};
use crate::theory::languages::pumping::Lemma;
use crate::theory::languages::{Factor, Quantity, Set, Sum};

pub fn prove(set: &Set, lemma: Lemma) -> Option<Proof> {
    let (power, index) = set.factors.iter().find_map(|f| Some((f, fast_growing_index(set, f)?)))?;
    // The word takes p for the index, so every p ≥ 1 must be allowed.
    if !set.domains.is_empty() || set.restrictions().count() > 0 || set.least(index) > 1 {
        return None;
    }
    // A homomorphism erases all the other factors.
    let mut language = Set { factors: vec![power.clone()], ..set.clone() };
    language.clauses.retain(|clause| clause[0].mentions(index));
    let letter = *language.alphabet().first()?;

    let in_terms_of_p = |quantity| match quantity {
        Quantity::Square(_) => Some(Sum::of(Quantity::Square('p'))),
        Quantity::Exponential(_) => Some(Sum::of(Quantity::Exponential('p'))),
        _ => Some(Sum::of(Quantity::Index('p'))),
    };
    Some(Proof {
        lemma,
        closure: (set.factors.len() > 1).then_some(Closure::Erasure(letter)),
        word: language.replaced(&in_terms_of_p).factors,
        language,
        labels: vec![letter],
        idle: Vec::new(),
        cases: vec![Case::Gap],
    })
}

/// Returns n if `factor` is a power of a letter that no other factor has, and its exponent has n²
/// or 2ⁿ and no variable but n.
fn fast_growing_index(set: &Set, factor: &Factor) -> Option<char> {
    let Factor::Power(base, exponent) = factor else { return None };
    let index = exponent.quantities().find(|quantity| !quantity.is_linear())?.name();
    let has_letter = |other: &&Factor| matches!(other, Factor::Power(own, _) if own.contains(base));
    let owns_its_letter = base.len() == 1 && set.factors.iter().filter(has_letter).count() == 1;
    (owns_its_letter && factor.names().len() == 1).then_some(index)
}
