//! Text to objects and back, with positions for errors.

pub mod code;
mod decode;
mod fragment;
pub mod grammar;
pub mod regular;
mod source;

pub use decode::{clean, decode};
pub use fragment::Fragment;
pub use source::{Settings, Source, canonical_key, yes_or_no};
