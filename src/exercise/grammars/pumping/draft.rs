//! The draft from edition 2 on. A draw chooses a family and a class, and then seeks such a set.

use super::tidy::is_tidy;
use super::{FAMILIES, Family, KIND, parts, work};
use crate::exercise::grammars::sets::{allowed, drafted, wanted_work};
use crate::exercise::prelude::*;
use crate::generate::languages::sets::{self, by_class};
use crate::notation::languages::write_set;
use crate::theory::languages::Set;
use crate::theory::languages::classify::{
    Class, Classification, Simplification, Witness, classify_among,
};
use crate::theory::languages::pieces::pieces;
use std::ops::RangeInclusive;

const CLASSES: [Class; 3] = [Class::Regular, Class::ContextFree, Class::Neither];

/// The work of a draw that may be of any family, by difficulty. It is narrow, so that the one amount
/// of work that an exam sets suits every family and class.
const COMMON_WORK: [RangeInclusive<usize>; 3] = [17..=23, 23..=27, 27..=33];

/// The work of a pinned family, by difficulty: enough for each class that it can have.
fn own_work(family: Family) -> [RangeInclusive<usize>; 3] {
    match family {
        Family::Blocks | Family::Powers => [17..=23, 23..=27, 29..=35],
        Family::Either => [21..=26, 27..=33, 33..=39],
        Family::Counts => [17..=23, 23..=27, 24..=28],
        Family::Copies => [23..=28, 29..=35, 33..=41],
        Family::Growth => [19..=23, 21..=25, 23..=27],
    }
}

/// How often a family is regular, context-free and neither, by difficulty, where it is not pinned.
/// The families have equal totals, and the classes nearly so. A 0 is a class that the family lacks,
/// or that needs more than the common work.
fn weights(family: Family) -> [[usize; 3]; 3] {
    match family {
        Family::Blocks | Family::Powers => [[5, 2, 5], [5, 3, 4], [4, 4, 4]],
        Family::Either => [[0, 0, 0], [7, 5, 0], [6, 6, 0]],
        Family::Counts => [[5, 2, 5], [6, 3, 3], [6, 0, 6]],
        Family::Copies => [[0, 9, 3], [0, 6, 6], [4, 4, 4]],
        Family::Growth => [[0, 0, 0], [0, 5, 7], [0, 6, 6]],
    }
}

/// A union of context-free languages is context-free, and a set with a square or a power of two is
/// regular only if that is a dummy.
fn can_have(family: Family, class: Class) -> bool {
    !matches!((family, class), (Family::Either, Class::Neither) | (Family::Growth, Class::Regular))
}

/// The values that the metrics `regular` and `context_free` have in a class.
fn flags(class: Class) -> [(&'static str, usize); 2] {
    [
        ("regular", (class == Class::Regular).into()),
        ("context_free", (class != Class::Neither).into()),
    ]
}

pub fn cases(constraints: &Constraints) -> Vec<Case> {
    let (level, is_pinned) =
        (constraints.difficulty as usize, constraints.setting("family").is_some());
    let mut cases = Vec::new();
    for (name, family) in FAMILIES {
        for (class, weight) in CLASSES.into_iter().zip(weights(family)[level]) {
            let weight = if is_pinned { can_have(family, class).into() } else { weight };
            let mut case = Case::new(weight).set("family", name);
            for (metric, value) in flags(class) {
                case = case.require(metric, value..=value);
            }
            if !is_pinned && constraints.range("work") == ANY {
                case = case.require("work", COMMON_WORK[level].clone());
            }
            cases.extend((weight > 0).then_some(case));
        }
    }
    cases
}

pub fn draft(stream: &mut Stream, constraints: &Constraints) -> Option<String> {
    let families = allowed(constraints, &FAMILIES);
    if families.is_empty() {
        return Some(KIND.example.to_owned());
    }
    let (family, level) = (*stream.pick(&families), constraints.difficulty as usize);
    let is_allowed = |&class: &Class| {
        let fits = |(metric, value): &(&str, usize)| constraints.range(metric).contains(value);
        can_have(family, class) && flags(class).iter().all(fits)
    };
    let classes = Vec::from_iter(CLASSES.into_iter().filter(is_allowed));
    let class = *classes.get(stream.below(classes.len()))?;
    // A regular set has a long regex for its size, so a hard one may have the size of a medium one.
    let size = if class == Class::Regular { stream.within(level.min(1)..=level) } else { level };
    let set = drafted(match family {
        Family::Blocks => by_class::compared(stream, size, class),
        Family::Either => by_class::either(stream, size, class),
        Family::Powers => by_class::shared_indices(stream, size, class),
        Family::Counts => by_class::counted(stream, size, class),
        Family::Copies => sets::copies(stream, size, class),
        Family::Growth => sets::growing(stream, size),
    })?;
    if Family::of(&set) != family || !constraints.range("parts").contains(&parts(&set)) {
        return None;
    }
    let found = classify_among(&set, &[class])?;
    let is_kept = wanted_work(constraints, &own_work(family)[level]).contains(&work(&found))
        && is_tidy(&set, &found)
        && is_worth_setting(&set, &found);
    is_kept.then(|| write_set(&set))
}

fn is_worth_setting(set: &Set, found: &Classification) -> bool {
    let has_no_dummy = match &found.simpler {
        None => sets::every_part_matters(set),
        // In s t sᴿ, a non-empty s still makes the two ends match.
        Some((Simplification::Shortened { string, .. }, _)) => {
            set.domain(*string).is_some_and(|domain| domain.nonempty)
        }
        // A square may be a dummy, or else every set with one would be known not to be context-free.
        Some((Simplification::Absorbed { .. }, simpler)) => {
            !set.is_linear() && simpler.is_linear() && sets::every_part_matters(simpler)
        }
        Some((Simplification::Exhaustive(_), _)) => false,
    };
    let simplest = found.simpler.as_ref().map_or(set, |simpler| &simpler.1);
    has_no_dummy
        && match found.witness {
            // With one piece the blocks are independent, and the regex can be read off the set.
            Some(Witness::Regex(_)) => pieces(simplest).is_some_and(|pieces| pieces.len() > 1),
            _ => true,
        }
}
