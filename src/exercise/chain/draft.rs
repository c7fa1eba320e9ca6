//! Drafting the instance of a chain.

use super::{PartInput, bare};
use crate::exercise::constraints::Difficulty;
use crate::exercise::request::Part;
use crate::generate::Stream;

/// Any part that draws such things may draft it, and the others then plant their own work in it.
/// A grammar is seldom LL(1) after rewriting unless it was built around that.
pub fn draft(stream: &mut Stream, parts: &[Part], inputs: &[PartInput]) -> Option<String> {
    let object = inputs[0].link.takes;
    let draws_it = |part: &&Part| part.kind.chain.drawn().any(|link| link.takes == object);
    let Part { kind, constraints } = *stream.pick(&Vec::from_iter(parts.iter().filter(draws_it)));
    // An instance grows along a chain, so it often starts a level below.
    let lower = (constraints.difficulty as usize).saturating_sub(stream.below(2));
    let lead = Part { kind, constraints: constraints.aimed_at(Difficulty::ALL[lower]) };
    let mut text = bare(&lead.draft(stream)?);
    for (part, input) in parts.iter().zip(inputs).rev() {
        if let Some(plant) = part.kind.chain.plant.filter(|_| input.link.takes == object) {
            text = plant(stream, &part.constraints, &text)?;
        }
    }
    Some(text)
}
