//! The generator of edition 1. It must not change.

use super::given;
use crate::exercise::prelude::*;
use crate::generate::attributes::{Family, Member};

/// The families of this edition, and how many values each of their parameters had.
const FAMILIES: &[(&str, &[usize])] = &[
    ("numeral", &[4, 5]),
    ("expression", &[3, 3, 4]),
    ("postfix", &[2, 2, 2]),
    ("depth", &[5, 2]),
    ("live-variables", &[2, 2, 2, 2]),
    ("lists", &[5, 3, 2]),
];

/// How many members of a family a draft tries for one with the verdict that it wants.
const MEMBERS: usize = 8;

pub fn draft(stream: &mut Stream, constraints: &Constraints) -> Option<String> {
    let family = constraints
        .setting("family")
        .and_then(Family::called)
        .unwrap_or(Family::called(stream.pick(FAMILIES).0)?);
    let wanted = constraints.flag("one_sweep");
    let mut members = (0..MEMBERS).map(|_| draw_member(family, stream));
    let member = members.find(|m| wanted.is_none_or(|wanted| m.is_one_sweep() == wanted))?;
    let values = constraints.size("values", stream);
    let word = member.word(stream, values)?;
    // Many wrong rules give 0 too.
    let is_telling = member.value(&word) != 0.into();
    is_telling.then(|| format!("word: {word}\n{}", given::write_member(&member)))
}

/// A parameter that this edition did not have keeps its default.
fn draw_member(family: &'static Family, stream: &mut Stream) -> Member {
    let mut values = Vec::from_iter(family.parameters.iter().map(|(_, values)| values[0]));
    let own = FAMILIES.iter().filter(|(name, _)| *name == family.names[0]);
    for (place, &count) in own.flat_map(|(_, counts)| *counts).enumerate() {
        values[place] = *stream.pick(&family.parameters[place].1[..count]);
    }
    Member { family, values }
}
