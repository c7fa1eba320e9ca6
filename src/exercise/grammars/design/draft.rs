//! A family is tossed first, and its parameters are then drawn until the work is the usual one.

use super::{Design, FAMILIES, Family, KIND, Language};
use crate::exercise::grammars::sets::{aimed_work, allowed, drafted};
use crate::exercise::prelude::*;
use crate::generate::languages::{families, sets};
use crate::notation::languages::families::{write_brackets, write_operators, write_program};
use crate::theory::languages::Set;
use crate::theory::languages::model::{Model, Operation};
use crate::theory::languages::pieces::pieces;
use std::ops::RangeInclusive;

/// For the families of sets. The grammars of the others are longer, and more regular in their form.
const WORK: [RangeInclusive<usize>; 3] = [10..=26, 26..=42, 42..=70];
const TRIES: usize = 30;

pub fn draft(stream: &mut Stream, constraints: &Constraints) -> Option<String> {
    let mut choice = allowed(constraints, &FAMILIES);
    if choice.is_empty() {
        return Some(KIND.example.to_owned());
    }
    let is_fixed =
        |family: &Family| matches!(family, Family::Brackets | Family::Operators | Family::Program);
    choice.retain(|family| constraints.range("unambiguous").contains(&is_fixed(family).into()));
    if choice.is_empty()
        || constraints.range_within("work", &(4..=200)).is_none()
        || constraints.range_within("nonterminals", &(1..=14)).is_none()
    {
        return None;
    }
    let (family, level) = (*stream.pick(&choice), constraints.difficulty as usize);
    let text = match family {
        Family::Brackets => {
            write_brackets(&(0..TRIES).find_map(|_| families::brackets(stream, level))?)
        }
        Family::Operators => write_operators(&families::operators(stream, level)),
        Family::Program => write_program(&families::program(stream, level)),
        _ => {
            // Where `ask:` leaves questions out, a required `work` is of the others alone.
            let band = if constraints.setting("ask").is_some() && constraints.range("work") != ANY {
                ANY
            } else {
                aimed_work(constraints, &WORK)
            };
            let mut designs = (0..TRIES).filter_map(|_| of_sets(stream, family, level));
            return designs
                .find(|design| band.contains(&design.work()))
                .map(|design| design.input());
        }
    };
    Some(format!("family: {}\n{text}", FAMILIES[family as usize].0))
}

fn of_sets(stream: &mut Stream, family: Family, level: usize) -> Option<Design> {
    let is_reverse = family == Family::Reverse;
    let sources = [(3, Family::Counting), (1, Family::Inequalities), (2, Family::Mirror)];
    let own = if is_reverse { *stream.weighted(&sources) } else { family };
    let text = match own {
        Family::Union | Family::Concatenation => {
            let operation =
                if own == Family::Union { Operation::Union } else { Operation::Concatenation };
            let count = if level == 2 && stream.chance(40) { 3 } else { 2 };
            let small = |place: usize| {
                let first = stream.below(if own == Family::Union { 2 } else { 3 }) * place.min(1);
                drafted(sets::small(stream, level, first)).filter(|set| is_tidy(set, 2))
            };
            let all: Vec<Set> = (0..count).map(small).collect::<Option<_>>()?;
            let model =
                Model::joining(operation, &all).filter(|_| all.windows(2).all(|w| w[0] != w[1]))?;
            return Some(Design { language: Language::Joined(operation, all, model), is_reverse });
        }
        Family::Mirror => sets::mirrored(stream, level, false),
        Family::Inequalities if stream.chance(20) => sets::either(stream, level),
        Family::Inequalities => sets::compared(stream, level),
        _ => sets::counting(stream, level),
    };
    // The language of a grammar is named as it is read off the rules, so it has one piece.
    let set =
        drafted(text).filter(|set| is_tidy(set, if is_reverse { 1 } else { 2 + level / 2 }))?;
    let model = Model::of(&set)?;
    Some(Design { language: Language::Set(set, model), is_reverse })
        .filter(|design| design.family() == family)
}

/// The set falls into at most `most` pieces, some variable ties two factors, and nothing is
/// said twice.
fn is_tidy(set: &Set, most: usize) -> bool {
    let is_tied =
        |piece: &Set| piece.factors.iter().flat_map(|f| f.names()).any(|name| piece.uses(name) > 1);
    set.clone().merged() == *set
        && pieces(set).is_some_and(|all| all.len() <= most && all.iter().any(is_tied))
        && sets::is_irredundant(set)
}
