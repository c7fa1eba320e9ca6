//! Whether a set is regular, context-free or neither. A class is given only with its evidence.

use super::model::Model;
use super::pieces::pieces;
use super::proof::{Proof, prove};
use super::pumping::Lemma;
use super::{Condition, Factor, Quantity, Relation, Set, Sum, counts};
use crate::theory::regular::{Automaton, Regex, Repetition};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Class {
    Regular,
    ContextFree,
    Neither,
}

pub struct Classification {
    /// The same language in simpler terms. If it is there, the witness and the proof refer to it.
    pub simpler: Option<(Simplification, Set)>,
    /// Shows that the language is regular, or context-free. None if it is neither.
    pub witness: Option<Witness>,
    /// Shows that the language is not in the next smaller class. None if it is regular.
    pub proof: Option<Proof>,
}

pub enum Simplification {
    /// `index` can be fixed at its least value, since the `free` indices can add the same letters.
    Absorbed { index: char, free: Vec<char> },
    /// `string` can be as short as its domain allows, since the string `free` can take the rest.
    Shortened { string: char, free: char },
    /// This clause can be dropped, since one of its conditions always holds.
    Exhaustive(Vec<Condition>),
}

pub enum Witness {
    Regex(Regex),
    Automaton(Automaton),
    Grammar(Model),
    /// The language is the intersection of these two.
    Intersection {
        free: (Set, Model),
        regular: Box<(Set, Automaton)>,
    },
}

impl Classification {
    pub fn class(&self) -> Class {
        match (&self.witness, &self.proof) {
            (_, None) => Class::Regular,
            (Some(_), _) => Class::ContextFree,
            (None, _) => Class::Neither,
        }
    }
}

/// Returns None if these methods find no evidence for any class.
pub fn classify(given: &Set) -> Option<Classification> {
    classify_among(given, &[Class::Regular, Class::ContextFree, Class::Neither])
}

/// Like [`classify`], but returns None as soon as it is clear that the class is not in `wanted`.
pub fn classify_among(given: &Set, wanted: &[Class]) -> Option<Classification> {
    let simpler = without_redundant_index(given)
        .or_else(|| with_shortest_string(given))
        .or_else(|| without_tautology(given));
    let set = simpler.as_ref().map_or(given, |simpler| &simpler.1);
    let is_wanted = |class| wanted.contains(&class).then_some(());
    let (witness, proof) = if let Some(witness) = regular(set) {
        is_wanted(Class::Regular)?;
        (Some(witness), None)
    } else if wanted == [Class::Regular] {
        return None;
    } else if let Some(witness) = context_free(set) {
        is_wanted(Class::ContextFree)?;
        (Some(witness), Some(prove(set, Lemma::Regular)?))
    } else {
        is_wanted(Class::Neither)?;
        (None, Some(prove(set, Lemma::ContextFree)?))
    };
    Some(Classification { simpler, witness, proof })
}

fn regular(set: &Set) -> Option<Witness> {
    if set.counted().is_some() {
        return counts::automaton(set).map(Witness::Automaton);
    }
    let regexes: Vec<Regex> = pieces(set)?.iter().map(regex).collect::<Option<_>>()?;
    Some(Witness::Regex(regexes.into_iter().reduce(Regex::or).unwrap_or(Regex::Empty)))
}

/// The regex of a set with no conditions. Returns None if a variable stands in two of its factors.
fn regex(piece: &Set) -> Option<Regex> {
    let mut parts = Vec::new();
    for factor in &piece.factors {
        if factor.names().into_iter().any(|name| piece.uses(name) > 1) {
            return None;
        }
        match factor {
            Factor::Copy { name, .. } => {
                let domain = piece.domain(*name)?;
                let any = domain.letters.iter().copied().map(Regex::Letter).reduce(Regex::or)?;
                parts.push(any.repeated(if domain.nonempty {
                    Repetition::Plus
                } else {
                    Repetition::Star
                }));
            }
            Factor::Power(base, exponent) => {
                let letters = |times: i64| {
                    Vec::from_iter(base.repeat(times as usize).chars().map(Regex::Letter))
                };
                let mut steps = Vec::from_iter(exponent.terms.values().copied());
                steps.sort_unstable();
                steps.dedup_by(|later, first| *later % *first == 0);
                let (mut constant, mut loops) = (exponent.constant, Vec::new());
                for step in steps {
                    let repetition =
                        if constant >= step { Repetition::Plus } else { Repetition::Star };
                    constant -= if constant >= step { step } else { 0 };
                    loops.push(letters(step).into_iter().reduce(Regex::then)?.repeated(repetition));
                }
                parts.extend(letters(constant).into_iter().chain(loops));
            }
        }
    }
    Some(parts.into_iter().reduce(Regex::then).unwrap_or(Regex::Epsilon))
}

fn context_free(set: &Set) -> Option<Witness> {
    if set.counted().is_none() || set.clauses.len() == 1 {
        return Model::of(set).map(Witness::Grammar);
    }
    (0..set.clauses.len()).find_map(|place| {
        let mut regular = set.clone();
        let mut free = Set { clauses: vec![regular.clauses.remove(place)], ..set.clone() };
        free.domains[0].nonempty = false;
        let (model, automaton) = (Model::of(&free)?, counts::automaton(&regular)?);
        Some(Witness::Intersection { free: (free, model), regular: (regular, automaton).into() })
    })
}

fn is_unrestricted(set: &Set, name: char) -> bool {
    !set.restrictions().flatten().any(|condition| condition.mentions(name))
}

/// Removes an index that others make redundant: { aⁿ⁺ᵐ bⁿ⁺ᵏ } is { aᵐ bᵏ }.
fn without_redundant_index(set: &Set) -> Option<(Simplification, Set)> {
    set.indices().into_iter().filter(|&index| is_unrestricted(set, index)).find_map(|index| {
        let exponents = set.factors.iter().filter_map(Factor::exponent);
        let exponents = Vec::from_iter(exponents.filter(|exponent| exponent.mentions(index)));
        let grows_faster = |q: Quantity| q.name() == index && !q.is_linear();
        if exponents.len() == 1 && !exponents[0].quantities().any(grows_faster) {
            return None;
        }
        let free = |exponent: &&Sum| {
            exponent.quantities().map(Quantity::name).find(|&name| {
                let is_linear_in_name = |q: Quantity| q.name() != name || q.is_linear();
                name != index
                    && exponent.coefficient(Quantity::Index(name)) == 1
                    && exponent.quantities().all(is_linear_in_name)
                    && set.uses(name) == 1
                    && is_unrestricted(set, name)
            })
        };
        let free = exponents.iter().map(free).collect::<Option<_>>()?;
        let least = set.least(index);
        let mut simpler = set.clone();
        simpler.clauses.retain(|clause| !clause[0].mentions(index));
        let simpler = simpler.replaced(&|q| (q.name() == index).then(|| Sum::number(q.at(least))));
        (least <= 3).then_some((Simplification::Absorbed { index, free }, simpler))
    })
}

/// Shortens a string s whose copies stand next to an unrestricted string t. If s may be ε, then t
/// can be the whole of s t s. If it may not, t can still be all of s t sᴿ but its two end letters.
fn with_shortest_string(set: &Set) -> Option<(Simplification, Set)> {
    set.domains.iter().find_map(|domain| {
        let string = domain.name;
        let is_other = |factor: &Factor| !factor.mentions(string) || factor.exponent().is_some();
        let mut runs = set.factors.split(|factor| factor.exponent().is_some());
        let run = runs.find(|run| !run.iter().all(is_other))?;
        let others = Vec::from_iter(run.iter().filter(|factor| is_other(factor)));
        let [&Factor::Copy { name: free, .. }] = others[..] else { return None };
        let is_mirrored =
            matches!(run, [first, middle, last] if middle.mentions(free) && first != last);
        let can_shorten = set.uses(string) == run.len() - 1
            && run.len() > 2
            && set.uses(free) == 1
            && set.domain(free)?.letters == domain.letters
            && [string, free].iter().all(|&name| is_unrestricted(set, name))
            && (is_mirrored || !domain.nonempty);
        let mut simpler = set.clone();
        match domain.nonempty {
            true => simpler.require(Sum::of(Quantity::Length(string)), Relation::Equal, 1),
            false => simpler = simpler.spelled_out(string, &[]),
        }
        can_shorten.then_some((Simplification::Shortened { string, free }, simpler))
    })
}

/// Drops a clause that always holds, such as i ≤ j or j ≤ i.
fn without_tautology(set: &Set) -> Option<(Simplification, Set)> {
    let mut simpler = set.clone();
    let clause = simpler.clauses.remove(set.clauses.iter().position(|clause| clause.len() > 1)?);
    let mut outside = simpler.clone();
    for condition in &clause {
        outside.clauses.push(vec![condition.negated()?]);
    }
    pieces(&outside)?.is_empty().then_some((Simplification::Exhaustive(clause), simpler))
}
