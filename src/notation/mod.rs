//! Text to objects and back, with positions for errors.

pub mod attributes;
pub mod code;
mod comments;
pub mod conditions;
mod decode;
mod fragment;
pub mod grammar;
pub mod jflap;
mod keys;
pub mod languages;
mod line_starts;
mod names;
pub mod net;
pub mod operators;
mod range;
pub mod regular;
mod signs;
mod source;
pub mod translation;

pub use decode::{clean, decode, encoding_note};
pub use fragment::Fragment;
pub use keys::canonical_key;
pub use names::{is_name_char, plain_name};
pub use range::{read_range, write_range, yes_or_no};
pub use source::{Settings, Source};

use crate::diagnostic::{Diagnostic, Result};

/// Converts the text of the file `name` to the usual notation if it is a JFLAP file, and returns it
/// with any notes on the conversion.
pub fn import(name: &str, text: String) -> Result<(String, Vec<Diagnostic>)> {
    if !jflap::is_xml(&text) {
        return Ok((text, Vec::new()));
    }
    jflap::read(&text).map_err(|error| error.in_file(name, &text))
}

/// The advice that ends a note about a sign that some people type for ε.
const IF_EMPTY_WORD: &str = "if you mean the empty word, write ε";

/// Whether `word` means ε in some courses, although compito reads it as an ordinary symbol.
fn may_mean_empty_word(word: &str) -> bool {
    ["^", "€", "#", "empty", "lambda", "vuoto", "vuota"].contains(&&*word.to_lowercase())
}
