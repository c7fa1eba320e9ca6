//! The draft of edition 1. It tosses a family, and then draws its parameters until the work is usual.

use super::of_sets::of_sets;
use super::{FAMILIES, Family, KIND};
use crate::exercise::grammars::sets::{aimed_work, allowed};
use crate::exercise::prelude::*;
use crate::generate::languages::{edition1, families, sets};
use crate::notation::languages::families::{write_brackets, write_operators, write_program};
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
        Family::Operators => write_operators(&edition1::operators(stream, level)),
        Family::Program => write_program(&families::program(stream, level)),
        _ => {
            // Where `ask:` leaves questions out, a required `work` is of the others alone.
            let band = if constraints.setting("ask").is_some() && constraints.range("work") != ANY {
                ANY
            } else {
                aimed_work(constraints, &WORK)
            };
            let mut designs =
                (0..TRIES).filter_map(|_| of_sets(stream, family, level, sets::counting));
            return designs
                .find(|design| band.contains(&design.work()))
                .map(|design| design.input());
        }
    };
    Some(format!("family: {}\n{text}", FAMILIES[family as usize].0))
}
