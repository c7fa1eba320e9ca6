//! Why a set that compares two exponents can still be regular: a variable has only a few values.

use crate::document::{Text, say};
use crate::exercise::grammars::sets;
use crate::theory::languages::pieces::pieces;
use crate::theory::languages::{Condition, Quantity, Relation, Set, Sum};

/// No greater bound is looked for, since it would give more pieces than a key can list.
const GREATEST: i64 = 6;

/// Whether the conditions of `set` keep `index` at or below `bound`.
fn implies(set: &Set, index: char, bound: i64) -> bool {
    let mut beyond = set.clone();
    beyond.require(Sum::of(Quantity::Index(index)), Relation::Greater, bound);
    pieces(&beyond).is_some_and(|pieces| pieces.is_empty())
}

/// Whether `index` is in two factors, or is compared with another index.
fn links_factors(set: &Set, index: char) -> bool {
    let is_compared = |one: &Condition| one.mentions(index) && one.constraint().compares();
    set.uses(index) > 1 || set.clauses.iter().flatten().any(is_compared)
}

/// Names the linking index with the lowest bound, and the conditions from which that bound follows.
/// None if no such index is bounded, or if there are no cases to tell apart.
pub fn explanation(set: &Set) -> Option<Text> {
    pieces(set).filter(|pieces| pieces.len() > 1)?;
    let linking = Vec::from_iter(set.indices().into_iter().filter(|&i| links_factors(set, i)));
    let mut bounds = (0..=GREATEST).flat_map(|bound| linking.iter().map(move |&i| (i, bound)));
    let (index, bound) = bounds.find(|&(index, bound)| implies(set, index, bound))?;
    let mut needed = set.clone();
    for place in (0..set.clauses.len()).rev() {
        let mut fewer = needed.clone();
        fewer.clauses.remove(place);
        if implies(&fewer, index, bound) {
            needed = fewer;
        }
    }
    let (name, quantity) = (sets::letter(index), Sum::of(Quantity::Index(index)));
    if let [clause] = &needed.clauses[..]
        && let [stated] = &clause[..]
        && stated.left == quantity
    {
        return Some(say!("pumping.bound_stated", bound = sets::condition(stated), index = name));
    }
    let clause = |all: &Vec<Condition>| {
        let alternatives = all.iter().map(|one| Text::from(sets::condition(one)));
        alternatives.reduce(|first, second| say!("pumping.either", first = first, second = second))
    };
    Some(say!(
        "pumping.bound_implied",
        conditions = Text::series(needed.clauses.iter().filter_map(clause)),
        bound = sets::condition(&Condition::new(quantity, Relation::AtMost, Sum::number(bound))),
        index = name
    ))
}
