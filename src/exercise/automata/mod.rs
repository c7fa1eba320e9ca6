//! Exercises on regular expressions and finite automata.

mod aim;
mod minimize;
mod show;
mod subset;
#[cfg(test)]
mod tests;
mod thompson;

use crate::diagnostic::Result;
use crate::notation::regular::Given;
use crate::notation::{Fragment, Source};

pub const KINDS: &[&super::Kind] = &[&thompson::KIND, &subset::KIND, &minimize::KIND];

pub const PROBES: &[&super::Kind] = &[];

/// What the kinds that lead to a DFA start from.
struct Task {
    given: Given,
    /// Whether the empty set, or the dead class, is a state of the answer.
    keeps_sink: bool,
}

impl Task {
    const SETTINGS: &[&str] = &[
        "start",
        "accept",
        "states",
        "alphabet",
        "sink",
        "precedence",
        "associativity",
        "concatenation",
        "union",
    ];

    fn read(source: &Source) -> Result<Self> {
        let sink = source.setting("sink").map(Fragment::yes_or_no).transpose()?;
        Ok(Self { given: Given::read(source)?, keeps_sink: sink.unwrap_or(false) })
    }

    fn write(&self) -> String {
        format!("sink: {}\n{}", if self.keeps_sink { "yes" } else { "no" }, self.given.write())
    }
}
