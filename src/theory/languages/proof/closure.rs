//! Operations that keep a language in its class and leave one that is easier to pump.

use crate::theory::languages::{Condition, Factor, Quantity, Relation, Set, Sum};
use crate::theory::regular::{Regex, Repetition};

#[derive(Debug, Clone)]
pub enum Closure {
    /// The words of this regular set that are not in the language.
    Complement(Set),
    Intersection(Regex),
    /// The homomorphism that keeps this letter alone.
    Erasure(char),
}

/// Whether a word fixes the values in all conditions: { aⁱ bʲ cᵏ | ... }, or counts of letters.
pub fn is_plain(set: &Set) -> bool {
    let is_own = |factor: &Factor| match factor {
        Factor::Power(base, exponent) => {
            base.len() == 1 && exponent.lone().is_some_and(|(index, _)| set.uses(index.name()) == 1)
        }
        Factor::Copy { .. } => false,
    };
    set.counted().is_some()
        || set.factors.iter().all(is_own) && set.alphabet().len() == set.factors.len()
}

/// Turns a clause with ≠ into equations.
pub fn complement(set: &Set) -> Option<(Closure, Set)> {
    let has = |clause: &[Condition], relation| clause.iter().any(|one| one.relation == relation);
    let is_apt = |all: &Vec<_>| has(all, Relation::Unequal) && !has(all, Relation::Equal);
    let mut frame = set.clone();
    let clause = frame.clauses.remove(set.clauses.iter().position(is_apt)?);
    if !is_plain(set) || frame.clauses.iter().flatten().any(|one| one.constraint().compares()) {
        return None;
    }
    let mut language = frame.clone();
    for condition in clause {
        language.clauses.push(vec![condition.negated()?]);
    }
    Some((Closure::Complement(frame), language))
}

/// The words in which every string is aⁿ, or aⁿ b, or aⁿ bᵐ, and no block is empty.
///
/// A regex picks out just these if the other factors have letters of their own and stand between any
/// two different strings: the letters and the changes of letter in a run of copies then fix its string.
pub fn intersections(set: &Set) -> impl Iterator<Item = (Closure, Set)> {
    let is_foreign = |factor: &Factor| match factor {
        Factor::Power(base, _) => {
            base.len() == 1 && set.domains.iter().all(|d| !base.contains(&d.letters[..]))
        }
        Factor::Copy { .. } => true,
    };
    let is_parted = |pair: &[Factor]| match pair {
        [Factor::Copy { name, .. }, Factor::Copy { name: next, .. }] => name == next,
        _ => true,
    };
    let is_exact = set.factors.iter().all(is_foreign) && set.factors.windows(2).all(is_parted);
    (0..3).filter(move |_| is_exact).filter_map(|form| intersection(set, form))
}

fn intersection(set: &Set, form: usize) -> Option<(Closure, Set)> {
    let mut unused = "nmkijlqr".chars().filter(|&name| set.uses(name) == 0);
    let mut language = set.clone();
    for domain in &set.domains {
        let mut powers = Vec::new();
        for place in 0..form.min(1) + 1 {
            let exponent = match (place, form) {
                (1, 1) => Sum::number(1),
                _ => {
                    let index = Sum::of(Quantity::Index(unused.next()?));
                    language.require(index.clone(), Relation::AtLeast, 1);
                    index
                }
            };
            powers.push((*domain.letters.get(place)?, exponent));
        }
        language = language.spelled_out(domain.name, &powers);
    }
    let (mut language, mut parts) = (language.merged(), Vec::new());
    for factor in language.factors.clone() {
        let Factor::Power(base, exponent) = factor else { return None };
        let letter = Regex::Letter(base.chars().next()?);
        if exponent.terms.is_empty() {
            parts.extend(vec![letter; exponent.constant as usize]);
            continue;
        }
        parts.push(letter.repeated(Repetition::Plus));
        if exponent.value(|index| language.least(index.name())) == 0 {
            let indices = exponent.quantities().fold(Sum::default(), |s, q| s.plus(1, &Sum::of(q)));
            language.require(indices, Relation::AtLeast, 1);
        }
    }
    Some((Closure::Intersection(parts.into_iter().reduce(Regex::then)?), language))
}
