//! The draft from edition 2 on. A draw chooses a family, and then seeks a language of the wanted work.

use super::of_sets::of_sets;
use super::{Design, FAMILIES, Family, KIND, Language, program};
use crate::exercise::grammars::sets::{allowed, wanted_work};
use crate::exercise::prelude::*;
use crate::generate::languages::{families, operators, sets};
use crate::theory::languages::Relation;
use std::ops::RangeInclusive;

/// The work of a draw that may be of any family, by difficulty. It is narrow, so that the one amount
/// of work that an exam sets suits every family. No program is as small as an easy set.
const COMMON_WORK: [RangeInclusive<usize>; 3] = [ANY, 38..=46, 49..=59];

/// The work of a pinned family, by difficulty.
fn own_work(family: Family) -> [RangeInclusive<usize>; 3] {
    match family {
        Family::Counting | Family::Inequalities | Family::Mirror | Family::Reverse => {
            [12..=28, 29..=44, 45..=66]
        }
        Family::Union | Family::Concatenation => [24..=30, 31..=44, 45..=66],
        Family::Brackets => [19..=40, 41..=55, 56..=90],
        Family::Operators => [18..=32, 36..=48, 49..=66],
        Family::Program => [37..=55, 56..=76, 77..=105],
    }
}

/// The work at which a family has instances enough for its share of a class.
fn plentiful_work(family: Family) -> RangeInclusive<usize> {
    match family {
        Family::Brackets | Family::Program => 40..=MANY,
        Family::Union | Family::Concatenation => 25..=MANY,
        Family::Inequalities => 0..=MANY,
        Family::Operators => 22..=66,
        Family::Counting | Family::Mirror | Family::Reverse => 0..=60,
    }
}

/// Under `ask:`, the exercise's bounds on `work` count only the questions that are asked.
fn asks_all(constraints: &Constraints) -> bool {
    constraints.setting("ask").is_none_or(|ask| ask == "all")
}

/// The work that all the questions of a draft should have together.
fn whole_work(constraints: &Constraints, family: Family) -> RangeInclusive<usize> {
    let usual = &own_work(family)[constraints.difficulty as usize];
    let wanted = wanted_work(constraints, usual);
    if asks_all(constraints) || wanted == *usual { wanted } else { ANY }
}

pub fn cases(constraints: &Constraints) -> Vec<Case> {
    if constraints.setting("family").is_some() {
        return Vec::new();
    }
    let is_free = asks_all(constraints) && constraints.range("work") == ANY;
    let common = if is_free { COMMON_WORK[constraints.difficulty as usize].clone() } else { ANY };
    let case = |(name, family): (&str, Family)| {
        let (wanted, plentiful) = (whole_work(constraints, family), plentiful_work(family));
        let unambiguous = family.is_unambiguous().into();
        let case = Case::new(1).set("family", name).require("work", common.clone());
        overlap(&wanted, &plentiful).then(|| case.require("unambiguous", unambiguous..=unambiguous))
    };
    FAMILIES.into_iter().filter_map(case).collect()
}

pub fn draft(stream: &mut Stream, constraints: &Constraints) -> Option<String> {
    let families = allowed(constraints, &FAMILIES);
    if families.is_empty() {
        return Some(KIND.example.to_owned());
    }
    let family = *stream.pick(&families);
    let wanted = whole_work(constraints, family);
    let level = level(stream, family, &wanted);
    let design = design(stream, family, level)?;
    let is_kept = wanted.contains(&design.work())
        && (family != Family::Inequalities || has_inequality(&design))
        && design.language.sets().iter().all(sets::every_part_matters);
    is_kept.then(|| design.input())
}

fn overlap(one: &RangeInclusive<usize>, other: &RangeInclusive<usize>) -> bool {
    one.start() <= other.end() && other.start() <= one.end()
}

/// A level of the builders that gives the `wanted` work. Brackets are so few that every level serves.
fn level(stream: &mut Stream, family: Family, wanted: &RangeInclusive<usize>) -> usize {
    let levels = Vec::from_iter((0..3).filter(|&level| overlap(&own_work(family)[level], wanted)));
    if levels.is_empty() || family == Family::Brackets {
        stream.below(3)
    } else {
        *stream.pick(&levels)
    }
}

/// Whether two exponents are compared by something other than = or ≡.
fn has_inequality(design: &Design) -> bool {
    let mut conditions = design.language.sets().iter().flat_map(|set| set.clauses.iter().flatten());
    conditions.any(|one| one.relation != Relation::Equal && one.constraint().compares())
}

fn design(stream: &mut Stream, family: Family, level: usize) -> Option<Design> {
    let language = match family {
        Family::Brackets => {
            let brackets = families::brackets(stream, level)?;
            let grammar = brackets.grammar()?;
            Language::Brackets(brackets, grammar)
        }
        Family::Operators => {
            let operators = operators::operators(stream, level);
            let grammar = operators.grammar();
            Language::Operators(operators, grammar)
        }
        Family::Program => {
            let program = families::program(stream, level);
            let grammar = program::grammar(&program).ok()?;
            Language::Program(program, grammar)
        }
        _ if level > 0 && stream.chance(60) => {
            return of_sets(stream, family, level, sets::many_indices);
        }
        _ => return of_sets(stream, family, level, sets::counting),
    };
    Some(Design { language, is_reverse: false })
}
