//! Text to objects and back, with positions for errors.

pub mod code;
mod decode;
mod fragment;
pub mod grammar;
mod range;
pub mod regular;
mod source;

pub use decode::{clean, decode};
pub use fragment::Fragment;
pub use range::{read_range, write_range};
pub use source::{Settings, Source, canonical_key, yes_or_no};
