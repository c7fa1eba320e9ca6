//! Attribute grammars as text.
//!
//! Reading goes from lines to productions with the tokens of their rules ([`productions`]), and
//! from those to expressions ([`rules`]), whose attributes [`scope`] finds among the symbols.

mod faults;
mod productions;
mod read;
mod rules;
mod scope;
mod spelling;
#[cfg(test)]
mod tests;
mod token;
mod word;
mod write;

pub use read::{Reading, read};
pub use spelling::{is_comparison, spelling};
pub use word::{read_word, write_word};
pub use write::{Indexing, Piece, Writer, pieces, write_value};
