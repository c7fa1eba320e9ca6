//! Pages to the files of an output folder.

mod exam;
mod folder;
mod listing;
mod writer;
mod written;

pub use exam::publish_exam;
pub use folder::Staging;
pub use writer::{BANK, Formats, PageWriter};
