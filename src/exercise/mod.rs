//! The kinds of exercise: what each draws, its metrics, statement, worked solution and marking.

mod automata;
mod brief;
mod chain;
mod code;
mod draw;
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

/// The kind called `name`.
pub fn kind(name: &str) -> Result<&'static Kind> {
    kinds()
        .find(|kind| kind.name == name)
        .ok_or_else(|| Diagnostic::unknown("kind", name, kinds().map(|kind| kind.name)))
}
