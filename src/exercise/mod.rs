//! The kinds of exercise: what each draws, its metrics, statement, worked solution and marking.

mod ask;
mod automata;
mod chain;
mod chaining;
mod check;
mod code;
mod constraints;
mod draw;
mod export;
mod generator;
mod grammars;
mod instance;
mod kind;
mod metric;
mod pages;
mod parsing;
mod prelude;
mod question;
mod registry;
mod regular_show;
mod rejections;
mod request;
mod solver;
mod statement;
mod style;
#[cfg(test)]
pub mod tests;

pub use chain::{Chain, PartHeading, PartInput, best_inputs};
pub use constraints::{Bounds, Constraints, Difficulty};
pub use draw::Sampler;
pub use instance::Instance;
pub use kind::{Kind, Topic};
pub use metric::ANY;
#[cfg(any(test, fuzzing))]
pub use registry::probes;
pub use registry::{asked, group, group_names, kind, kinds};
pub use regular_show::figure as automaton_figure;
pub use request::DrawRequest;
pub use style::{
    AutomatonShown, Conventions, FollowShown, LetterCase, Minimisation, Style, SubsetNames,
};
