//! The kinds of exercise: what each draws, its metrics, statement, worked solution and marking.

mod automata;
mod brief;
mod chain;
mod check;
mod code;
mod draw;
mod export;
mod grammars;
mod instance;
mod kind;
mod misses;
mod pages;
mod parsing;
mod question;
mod style;
#[cfg(test)]
pub mod tests;

pub use automata::figure as automaton_figure;
pub use brief::{Bounds, Brief, Difficulty};
pub use chain::{Billing, Chain, Chaining, Link, Object, Product, Tie, best_ties};
pub use draw::{Demand, Sampler};
pub use instance::Instance;
pub use kind::{ANY, Exercise, Kind, Mark, Metric, Metrics, Topic};
pub use question::{Question, Statement};
pub use style::{AutomatonShown, Case, Conventions, FollowShown, Minimisation, Style, SubsetNames};

use crate::diagnostic::{Diagnostic, Result};

/// The registry: every kind, in the order of a course.
pub fn kinds() -> impl Iterator<Item = &'static Kind> {
    [automata::KINDS, grammars::KINDS, parsing::KINDS, code::KINDS].into_iter().flatten().copied()
}

/// The short questions of `ask: probe`. Each has the name of its kind, and metrics of its own.
pub fn probes() -> impl Iterator<Item = &'static Kind> {
    [automata::PROBES, parsing::PROBES].into_iter().flatten().copied()
}

/// The kind called `name`, those of the topic so called in English or Italian, or `all`.
pub fn group(name: &str) -> Result<Vec<&'static Kind>> {
    let lower = name.to_lowercase();
    let topic = Topic::ALL.into_iter().find(|topic| topic.names().contains(&&*lower));
    if topic.is_some() || ["all", "tutti", "tutto"].contains(&&*lower) {
        return Ok(kinds().filter(|kind| topic.is_none_or(|topic| kind.topic == topic)).collect());
    }
    kind(name)
        .map(|kind| vec![kind])
        .map_err(|_| Diagnostic::unknown("kind or topic", name, group_names()))
}

/// The English names that [`group`] takes.
pub fn group_names() -> impl Iterator<Item = &'static str> {
    kinds().map(|kind| kind.name).chain(Topic::ALL.map(Topic::name)).chain(["all"])
}

/// The kind called `name`.
pub fn kind(name: &str) -> Result<&'static Kind> {
    kinds()
        .find(|kind| kind.name == name)
        .ok_or_else(|| Diagnostic::unknown("kind", name, kinds().map(|kind| kind.name)))
}
