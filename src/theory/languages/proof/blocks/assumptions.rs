//! What a proof assumes of its word, when the set has a clause with alternatives.
//!
//! For { aⁱ bʲ cᵏ | i = j or j = k }, the word meets i = j and not j = k. Pumping then breaks i = j
//! and leaves j and k alone, so that both alternatives are false.

use super::Block;
use crate::theory::languages::proof::closure::word_determines_variables;
use crate::theory::languages::pumping::Lemma;
use crate::theory::languages::{Condition, Constraint, Relation, Set};

#[derive(Default)]
pub(super) struct Assumptions {
    /// The conditions that the word meets: all that have no alternative, and one alternative.
    pub holding: Vec<Constraint>,
    /// The other alternatives, as the set states them.
    pub false_alternatives: Vec<Condition>,
    /// For each of `false_alternatives`, a constraint on the word that makes it false.
    denials: Vec<Constraint>,
}

impl Assumptions {
    /// All the constraints that the word must meet.
    pub fn all(&self) -> Vec<Constraint> {
        [&self.holding[..], &self.denials].concat()
    }

    /// Whether pumping must leave a block alone, because a false alternative could become true.
    pub fn must_keep(&self, block: &Block) -> bool {
        let is_denied = |variable| self.denials.iter().any(|d| d.sum.coefficient(variable) != 0);
        block.length.quantities().any(is_denied)
    }
}

/// The assumptions to try, in order. Alternatives are handled only for the regular lemma, and only
/// if a word has just one choice of values for its variables.
pub(super) fn choices(set: &Set, lemma: Lemma) -> Vec<Assumptions> {
    let single = set.clauses.iter().filter(|clause| clause.len() == 1);
    let required: Vec<Constraint> = single.map(|clause| clause[0].constraint()).collect();
    let Some(alternatives) = set.clauses.iter().find(|clause| clause.len() > 1) else {
        return vec![Assumptions { holding: required, ..Assumptions::default() }];
    };
    if lemma != Lemma::Regular || !word_determines_variables(set) {
        return Vec::new();
    }
    let mut choices = Vec::new();
    for chosen in 0..alternatives.len() {
        for instead_of_equal in [Relation::Less, Relation::Greater] {
            let mut false_alternatives = alternatives.clone();
            let holding =
                [&required[..], &[false_alternatives.remove(chosen).constraint()]].concat();
            let denials = false_alternatives.iter().map(|one| denial(one, instead_of_equal));
            if let Some(denials) = denials.collect() {
                choices.push(Assumptions { holding, false_alternatives, denials });
            }
        }
    }
    choices
}

/// A constraint that makes `condition` false. The word cannot be chosen from x ≠ y, so x = y is
/// denied by x < y or by x > y, as `instead_of_equal` says; and x ≡ y is denied by x + 1 ≡ y.
fn denial(condition: &Condition, instead_of_equal: Relation) -> Option<Constraint> {
    let denial = match condition.relation {
        Relation::Equal => Condition { relation: instead_of_equal, ..condition.clone() },
        Relation::Congruent(_) => {
            Condition { left: condition.left.clone().shifted(1), ..condition.clone() }
        }
        _ => condition.negated()?,
    };
    Some(denial.constraint())
}
