//! Pages to the files of an output folder.

mod exam;
mod folder;
mod ledger;
mod listing;
mod press;

pub use exam::publish_exam;
pub use folder::Staging;
pub use press::{BANK, Formats, Press};
