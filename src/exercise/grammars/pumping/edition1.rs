//! The draft of edition 1. It tosses the class, and then seeks a set of that class and of the usual work.

use super::tidy::is_tidy;
use super::{FAMILIES, Family, KIND, parts, work};
use crate::exercise::Constraints;
use crate::exercise::grammars::sets::{aimed_work, allowed, drafted};
use crate::generate::Stream;
use crate::generate::languages::sets;
use crate::notation::languages::write_set;
use crate::theory::languages::classify::{Class, classify_among};
use std::ops::RangeInclusive;

/// Medium is no wider than 10% either way, so that one amount of work favours no class.
const WORK: [RangeInclusive<usize>; 3] = [12..=22, 21..=25, 25..=44];
/// A grammar for alternatives, and a proof that copies are not context-free, take 25 at least. With
/// less, the look of a set of those two families would tell its class.
const COSTLY_WORK: [RangeInclusive<usize>; 3] = [12..=22, 25..=30, 25..=44];
/// With less work than this a family has one class only, or a square that never matters.
const LEAST_WORK: [(Family, usize); 2] = [(Family::Either, 28), (Family::Growth, 23)];
/// So many sets are tried that a draft seldom fails, which would tilt the balance of the classes.
const FAMILY_TRIES: usize = 8;
const SET_TRIES: usize = 24;

pub fn draft(stream: &mut Stream, constraints: &Constraints) -> Option<String> {
    let mut families = allowed(constraints, &FAMILIES);
    if families.is_empty() {
        return Some(KIND.example.to_owned());
    }
    let band = |family| {
        let is_costly = matches!(family, Family::Either | Family::Copies);
        aimed_work(constraints, if is_costly { &COSTLY_WORK } else { &WORK })
    };
    for (costly, least) in LEAST_WORK {
        if families.len() > 1 && *band(costly).end() < least {
            families.retain(|&family| family != costly);
        }
    }
    // A union of context-free languages is context-free.
    let has = |family: &Family, class| (*family, class) != (Family::Either, Class::Neither);
    let mut classes = vec![Class::Regular, Class::ContextFree, Class::Neither];
    classes.retain(|&class| {
        constraints.range("regular").contains(&(class == Class::Regular).into())
            && constraints.range("context_free").contains(&(class != Class::Neither).into())
            && families.iter().any(|family| has(family, class))
    });
    if classes.is_empty()
        || constraints.range_within("work", &(8..=60)).is_none()
        || constraints.range_within("parts", &(2..=8)).is_none()
    {
        return None;
    }
    let (class, level) = (*stream.pick(&classes), constraints.difficulty as usize);
    families.retain(|family| has(family, class));
    // A square or a power that turns out not to matter is a trick, which wears thin.
    if class != Class::Neither && families.len() > 1 && stream.chance(75) {
        families.retain(|&family| family != Family::Growth);
    }
    let mut family = families[0];
    (0..FAMILY_TRIES * SET_TRIES).find_map(|tried| {
        if tried % SET_TRIES == 0 {
            family = *stream.pick(&families);
        }
        let set = drafted(match family {
            Family::Blocks => sets::compared(stream, level),
            Family::Either => sets::either(stream, level),
            Family::Powers => sets::edition1::tied(stream, level),
            Family::Counts => sets::edition1::counted(stream, level),
            Family::Copies => sets::mirrored(stream, level, true),
            Family::Growth => sets::growing(stream, level),
        })?;
        if Family::of(&set) != family || !constraints.range("parts").contains(&parts(&set)) {
            return None;
        }
        let found =
            classify_among(&set, &[class]).filter(|found| band(family).contains(&work(found)))?;
        (is_tidy(&set, &found) && sets::is_irredundant(&set)).then(|| write_set(&set))
    })
}
