//! A student's typed answer: the fields that it has, how each is judged by its meaning, and the report.

mod automata;
mod code;
mod compare;
mod derivations;
mod entries;
mod field;
mod gaps;
mod grammars;
mod items;
mod lists;
mod numbered;
mod report;
mod signs;
mod states;
mod text;
mod typed;
mod typed_state;

pub use automata::AutomatonForm;
pub use code::{CodeForm, Observed};
pub use entries::Pairing;
pub use field::{Entry, Field, Mistake, Notation, Offer, Verdict};
pub use grammars::GrammarForm;
pub use numbered::{Action, Numbered, NumberedState};
pub use report::Report;
pub use signs::canonical_spelling;
pub use text::{split, write};
pub use typed::Typed;
