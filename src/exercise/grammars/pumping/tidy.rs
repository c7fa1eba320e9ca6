//! Which sets have a key that is fit to print. Every edition keeps only those.

use crate::theory::languages::classify::{Classification, Witness};
use crate::theory::languages::pieces::pieces;
use crate::theory::languages::{Factor, Set};
use crate::theory::regular::Automaton;

/// The language is infinite, has all its letters, and falls into few pieces or has an automaton
/// that is easy to draw.
pub fn is_tidy(set: &Set, found: &Classification) -> bool {
    let is_small =
        |automaton: &Automaton| automaton.states.len() + automaton.transitions.len() <= 20;
    match &found.witness {
        None => true,
        Some(Witness::Intersection { regular, .. }) => is_small(&regular.1),
        Some(Witness::Automaton(automaton)) => {
            let has_cycle = automaton.transitions.iter().any(|arc| arc.to <= arc.from);
            automaton.states.len() > 2 && has_cycle && is_small(automaton)
        }
        Some(_) => pieces(found.simpler.as_ref().map_or(set, |s| &s.1)).is_none_or(|pieces| {
            let factors = || pieces.iter().flat_map(|piece| &piece.factors);
            pieces.len() <= 4
                && factors().any(|factor: &Factor| !factor.names().is_empty())
                && set
                    .alphabet()
                    .iter()
                    .all(|letter| pieces.iter().any(|p| p.alphabet().contains(letter)))
        }),
    }
}
