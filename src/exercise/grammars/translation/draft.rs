//! Drawing since edition 2, in which the families come equally often.

use crate::exercise::prelude::*;
use crate::generate::translation::{POLISH, POOLS, word};
use crate::notation::translation::write_word;

/// A case for each family that has instances of the size required.
pub fn cases(constraints: &Constraints) -> Vec<Case> {
    // Most families would refuse the professor's own word.
    if constraints.setting("word").is_some() {
        return Vec::new();
    }
    let must_guess = constraints.flag("deterministic") == Some(false);
    let pools = POOLS.iter().filter(|pool| !must_guess || pool.family.name == POLISH.name);
    let cases = pools.map(|pool| {
        let case = Case::new(1).set("family", pool.family.name);
        case.require("moves", pool.moves.clone()).require("rules", pool.rules.clone())
    });
    cases.collect()
}

pub fn draft(stream: &mut Stream, constraints: &Constraints) -> Option<String> {
    let family = constraints.setting("family").unwrap_or_default();
    let pinned = POOLS.iter().find(|pool| pool.family.name.eq_ignore_ascii_case(family));
    let pool = pinned.unwrap_or_else(|| stream.pick(POOLS));
    let translation = Some(pool.family.draw(pool.values, stream)).filter(pool.is_worth_setting)?;
    // One with too many moves or too few is let through at times, so that an error can name `moves`.
    if !constraints.range("moves").contains(&translation.move_count()) && !stream.chance(5) {
        return None;
    }
    let letters = constraints.size("letters", stream);
    let word = word(stream, &translation.scheme().ok()?, letters..=letters)?;
    let text = format!("word: {}\n{}", write_word(&word), translation.write());
    (pool.is_worth_running)(&translation, &word).then_some(text)
}
