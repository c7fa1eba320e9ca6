//! Closure properties: operations that keep a language in its class, and give one that is easier to
//! pump. If the result is not regular, or not context-free, then neither is the given language.

use crate::theory::languages::{Condition, Factor, Quantity, Relation, Set, Sum};
use crate::theory::regular::{Regex, Repetition};

#[derive(Debug, Clone)]
pub enum Closure {
    /// The words of this regular set that are not in the language.
    Complement(Set),
    /// The words of the language that match this regex.
    Intersection(Regex),
    /// The homomorphism that erases every letter but this one.
    Erasure(char),
}

/// Whether a word has only one choice of values for the variables, because the set is of the form
/// { aⁱ bʲ cᵏ | ... } or only counts letters. Then a word is outside the set as soon as those
/// values break a condition.
pub fn word_determines_variables(set: &Set) -> bool {
    let has_own_index = |factor: &Factor| match factor {
        Factor::Power(base, exponent) => {
            base.len() == 1 && exponent.lone().is_some_and(|(index, _)| set.uses(index.name()) == 1)
        }
        Factor::Copy { .. } => false,
    };
    set.counted().is_some()
        || set.factors.iter().all(has_own_index) && set.alphabet().len() == set.factors.len()
}

/// Negates a clause with ≠, since equations are easier to pump: the complement of { aⁱ bʲ | i ≠ j }
/// within { aⁱ bʲ } is { aⁱ bʲ | i = j }. The set without that clause must be regular.
pub fn complement(set: &Set) -> Option<(Closure, Set)> {
    let has = |clause: &[Condition], relation| clause.iter().any(|one| one.relation == relation);
    let negates_to_equations =
        |clause: &Vec<_>| has(clause, Relation::Unequal) && !has(clause, Relation::Equal);
    let mut universe = set.clone();
    let clause = universe.clauses.remove(set.clauses.iter().position(negates_to_equations)?);
    let is_regular = !universe.clauses.iter().flatten().any(|one| one.constraint().compares());
    if !word_determines_variables(set) || !is_regular {
        return None;
    }
    let mut language = universe.clone();
    for condition in clause {
        language.clauses.push(vec![condition.negated()?]);
    }
    Some((Closure::Complement(universe), language))
}

/// The form to which an intersection restricts every string variable, where a and b are the first
/// two letters of its domain, and n, m ≥ 1.
#[derive(Clone, Copy)]
enum StringForm {
    /// aⁿ
    Block,
    /// aⁿ b
    BlockAndLetter,
    /// aⁿ bᵐ
    TwoBlocks,
}

/// Intersections with a regex that turn a set with string variables into one of blocks, simplest
/// first. { s s | s ∈ {a, b}* } ∩ a⁺ b⁺ a⁺ b⁺ is { aⁿ bᵐ aⁿ bᵐ | n, m ≥ 1 }.
///
/// The regex forces the strings into that form only if it is clear where each of them starts. So
/// the other factors must have letters of their own, and two different strings must not be
/// neighbours.
pub fn intersections(set: &Set) -> impl Iterator<Item = (Closure, Set)> {
    let shares_no_letter = |factor: &Factor| match factor {
        Factor::Power(base, _) => {
            base.len() == 1 && set.domains.iter().all(|d| !base.contains(&d.letters[..]))
        }
        Factor::Copy { .. } => true,
    };
    let are_different_strings = |pair: &[Factor]| match pair {
        [Factor::Copy { name, .. }, Factor::Copy { name: next, .. }] => name != next,
        _ => false,
    };
    let can_restrict = set.factors.iter().all(shares_no_letter)
        && !set.factors.windows(2).any(are_different_strings);
    let forms = [StringForm::Block, StringForm::BlockAndLetter, StringForm::TwoBlocks];
    let forms = forms.into_iter().filter(move |_| can_restrict);
    forms.filter_map(|form| with_no_empty_block(with_strings_of_form(set, form)?))
}

/// Returns None if a domain has too few letters, or no name is left for a new index.
fn with_strings_of_form(set: &Set, form: StringForm) -> Option<Set> {
    let mut unused_names = "nmkijlqr".chars().filter(|&name| set.uses(name) == 0);
    let mut language = set.clone();
    for domain in &set.domains {
        let mut new_index = || {
            let index = Sum::of(Quantity::Index(unused_names.next()?));
            language.require(index.clone(), Relation::AtLeast, 1);
            Some(index)
        };
        let exponents = match form {
            StringForm::Block => vec![new_index()?],
            StringForm::BlockAndLetter => vec![new_index()?, Sum::number(1)],
            StringForm::TwoBlocks => vec![new_index()?, new_index()?],
        };
        let letters = domain.letters.get(..exponents.len())?;
        let powers: Vec<(char, Sum)> = letters.iter().copied().zip(exponents).collect();
        language = language.spelled_out(domain.name, &powers);
    }
    Some(language.merged())
}

/// The regex that has a⁺ for each block of a's whose length varies, and the words of `language`
/// that match it.
fn with_no_empty_block(mut language: Set) -> Option<(Closure, Set)> {
    let mut parts = Vec::new();
    for factor in language.factors.clone() {
        let Factor::Power(base, exponent) = factor else { return None };
        let letter = Regex::Letter(base.chars().next()?);
        if exponent.terms.is_empty() {
            parts.extend(vec![letter; exponent.constant as usize]);
            continue;
        }
        parts.push(letter.repeated(Repetition::Plus));
        let can_be_empty = exponent.value(|index| language.least(index.name())) == 0;
        if can_be_empty {
            let indices = exponent.quantities().fold(Sum::default(), |s, q| s.plus(1, &Sum::of(q)));
            language.require(indices, Relation::AtLeast, 1);
        }
    }
    Some((Closure::Intersection(parts.into_iter().reduce(Regex::then)?), language))
}
