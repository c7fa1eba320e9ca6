//! Running TeX; splitting and joining PDFs. Nothing here knows of kinds.

mod assemble;
mod source;
mod syntax;
mod tex;

pub use assemble::assemble;
pub use source::{TypesetPdf, WrittenPapers};
pub use tex::{Job, PaperExtent, Tex};
