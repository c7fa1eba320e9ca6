//! Drawing a member of a family and a word, so that no class of grammars can be guessed.

use super::given;
use crate::exercise::prelude::*;
use crate::generate::attributes::{Class, FAMILIES, Family};
use std::ops::RangeInclusive;

/// The share of each class, in percent. An S-attributed grammar is L-attributed and an L-attributed
/// one is one-sweep, so the three verdicts are "yes" in 42, 50 and 58% of the draws.
const SHARES: [(Class, usize); 4] = [
    (Class::SAttributed, 42),
    (Class::LAttributed, 8),
    (Class::OneSweep, 8),
    (Class::TwoSweeps, 42),
];

/// How many words a draft tries for an instructive one.
const WORDS: usize = 8;

/// A case for each class of each family.
pub fn cases(constraints: &Constraints) -> Vec<Case> {
    let pinned = constraints.setting("family").and_then(Family::called);
    if let Some(family) = pinned {
        return shares_in(family).map(|(class, share)| case(class, share)).collect();
    }
    // Without the tree, the grammar alone decides the work, and few families can meet one target.
    let asks_tree = |ask: &str| ask == "all" || ask.contains("tree");
    if !constraints.setting("ask").is_none_or(asks_tree) {
        return SHARES.map(|(class, share)| case(class, share)).into();
    }
    // Design mode counts each rule three times. The two-sweep grammars of `expression` have so many
    // that they cannot meet the same target as the other families.
    let is_design = constraints.setting("mode").is_some_and(given::is_design_mode);
    let mut cases = Vec::new();
    for family in FAMILIES {
        for (class, share) in shares_in(family) {
            if !(is_design && family.names[0] == "expression" && class == Class::TwoSweeps) {
                cases.push(case(class, share).set("family", family.names[0]));
            }
        }
    }
    cases
}

/// If a family has only one of the two middle classes, that one gets the share of both.
fn shares_in(family: &'static Family) -> impl Iterator<Item = (Class, usize)> {
    let has = move |class| family.drawn_members().iter().any(|member| member.class() == class);
    SHARES.into_iter().filter(move |&(class, _)| has(class)).map(move |(class, share)| {
        let is_middle = matches!(class, Class::LAttributed | Class::OneSweep);
        let is_alone = is_middle && !(has(Class::LAttributed) && has(Class::OneSweep));
        (class, if is_alone { 2 * share } else { share })
    })
}

/// The ranges of the metrics in which the grammars of a class lie.
fn ranges(class: Class) -> [(&'static str, RangeInclusive<usize>); 3] {
    let flag = |holds: bool| usize::from(holds)..=usize::from(holds);
    [
        ("inherited", if class == Class::SAttributed { 0..=0 } else { 1..=MANY }),
        ("l_attributed", flag(class <= Class::LAttributed)),
        ("one_sweep", flag(class <= Class::OneSweep)),
    ]
}

fn case(class: Class, weight: usize) -> Case {
    let narrow = |case: Case, (metric, range)| case.require(metric, range);
    ranges(class).into_iter().fold(Case::new(weight), narrow)
}

pub fn draft(stream: &mut Stream, constraints: &Constraints) -> Option<String> {
    let pinned = constraints.setting("family").and_then(Family::called);
    let family = pinned.unwrap_or_else(|| *stream.pick(FAMILIES));
    let members = family.drawn_members();
    let allowed =
        Vec::from_iter(members.iter().filter(|member| allows(constraints, member.class())));
    // If none is allowed, any will do: its rejection tells the user which requirement failed.
    let member = if allowed.is_empty() { stream.pick(members) } else { *stream.pick(&allowed) };
    let values = constraints.size("values", stream);
    let mut words = (0..WORDS).filter_map(|_| member.word(stream, values));
    let word = words.find(|word| member.is_instructive(word))?;
    Some(format!("word: {word}\n{}", given::write_member(member)))
}

fn allows(constraints: &Constraints, class: Class) -> bool {
    ranges(class).iter().all(|(metric, range)| constraints.range_within(metric, range).is_some())
}
