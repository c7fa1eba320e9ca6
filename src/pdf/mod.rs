//! Running TeX; splitting and joining PDFs. Nothing here knows of kinds.

mod assemble;
mod tex;

pub use assemble::{Assembly, Source};
pub use tex::{Extent, Job, Tex};
