//! Exercises on regular expressions and finite automata.

mod aim;
mod berry_sethi;
mod design;
mod minimize;
mod nfa_run;
mod regex_difference;
mod regular_grammar;
mod reversal;
mod state_elimination;
mod subset;
#[cfg(test)]
mod tests;
mod thompson;
mod trace;

use super::regular_show as show;
use crate::diagnostic::Result;
use crate::notation::regular::Given;
use crate::notation::{Fragment, Source};
use crate::theory::regular::Automaton;

pub const KINDS: &[&super::Kind] = &[
    &thompson::KIND,
    &subset::KIND,
    &minimize::KIND,
    &nfa_run::KIND,
    &state_elimination::KIND,
    &regular_grammar::KIND,
    &berry_sethi::KIND,
    &reversal::KIND,
    &regex_difference::KIND,
    &design::KIND,
];

/// How the text of a probe begins.
const PROBE_LINE: &str = "ask: probe\n";

/// The settings of a kind that reads an automaton or a regex, with its own among them.
macro_rules! settings {
    ($($own:literal),*) => {
        &["start", "accept", "states", "alphabet", $($own,)* "precedence", "associativity", "concatenation", "union"]
    };
}
use settings;

/// The line `key: yes` or `key: no`.
fn flag(key: &str, value: bool) -> String {
    format!("{key}: {}\n", if value { "yes" } else { "no" })
}

/// The work of drawing an automaton: its states and its arcs.
fn size(automaton: &Automaton) -> usize {
    automaton.states.len() + automaton.transitions.len()
}

/// The input of the subset construction or of minimisation.
#[derive(Clone)]
struct DfaInput {
    given: Given,
    /// Whether the empty set, or the dead class, is a state of the answer.
    keeps_sink: bool,
}

impl DfaInput {
    fn read(source: &Source) -> Result<Self> {
        let sink = source.setting("sink").map(Fragment::yes_or_no).transpose()?;
        Ok(Self { given: Given::read(source)?, keeps_sink: sink.unwrap_or(false) })
    }

    fn write(&self) -> String {
        flag("sink", self.keeps_sink) + &self.given.write()
    }
}
