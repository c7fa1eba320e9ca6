//! The shares of the answers from edition 2 on.

use super::NAMES;
use crate::exercise::parsing::word;
use crate::exercise::prelude::{Case, Constraints};
use crate::theory::parsing::lr::Method;

/// Half of the grammars are in the class, and half of their words are rejected.
pub fn with_word(constraints: &Constraints, method: Method) -> Vec<Case> {
    if !word::is_drawn_and_asked(constraints) {
        return Vec::new();
    }
    let verdict = NAMES[method as usize];
    let parsed = Case::new(1).require(verdict, 1..=1).require("conflict_states", 0..=0);
    vec![
        Case::new(2).require(verdict, 0..=0),
        parsed.clone().require("rejected", 0..=0),
        parsed.require("rejected", 1..=1),
    ]
}

/// The three questions come equally often, and a state that is asked for its reductions may have none.
pub fn probe(_: &Constraints) -> Vec<Case> {
    let asking = |weight, question| Case::new(weight).set("question", question);
    vec![
        asking(11, "items"),
        asking(11, "conflicts"),
        asking(6, "reductions").require("reduces", 1..=1),
        asking(5, "reductions").require("reduces", 0..=0).require("conflict", 0..=0),
    ]
}
