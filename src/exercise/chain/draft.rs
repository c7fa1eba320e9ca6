//! Drafting the instance of a chain.

use super::{Tie, bare};
use crate::exercise::{Brief, Difficulty};
use crate::generate::Stream;

/// Any part that draws such things may draft it, and the others then plant their own work in it.
/// A grammar is seldom LL(1) after rewriting unless it was built around that.
pub fn draft(stream: &mut Stream, briefs: &[Brief], ties: &[Tie]) -> Option<String> {
    let object = ties[0].link.takes;
    let draws_it = |&index: &usize| briefs[index].kind.chain.drawn().any(|l| l.takes == object);
    let lead = *stream.pick(&Vec::from_iter((0..briefs.len()).filter(draws_it)));
    // An instance grows along a chain, so it often starts a level below.
    let lower = (briefs[lead].difficulty as usize).saturating_sub(stream.below(2));
    let brief = briefs[lead].aimed_at(Difficulty::ALL[lower]);
    let mut text = bare(&(brief.kind.draft)(stream, &brief)?);
    for (brief, tie) in briefs.iter().zip(ties).rev() {
        if let Some(plant) = brief.kind.chain.plant.filter(|_| tie.link.takes == object) {
            text = plant(stream, brief, &text)?;
        }
    }
    Some(text)
}
