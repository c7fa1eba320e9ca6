//! The word that an LL or LR parser runs on.

use crate::edition::Edition;
use crate::exercise::Constraints;
use crate::exercise::grammars::words;
use crate::generate::Stream;
use crate::generate::grammar::sample;
use crate::notation::grammar::write_string;

/// Whether the student parses a word that compito draws.
pub fn is_drawn_and_asked(constraints: &Constraints) -> bool {
    constraints.asks("parse") && constraints.setting("word").is_none()
}

/// A word for the grammar of `text`, which another part of a chain drafted. `is_accepted` is the
/// outcome to aim at, if one is wanted. In edition 1 the word is always in the language.
pub fn for_chain(
    stream: &mut Stream,
    constraints: &Constraints,
    text: &str,
    is_accepted: Option<bool>,
) -> Option<String> {
    if constraints.edition == Edition::One || is_accepted.unwrap_or_else(|| stream.chance(50)) {
        return words::for_parser(stream, constraints, text);
    }
    let grammar = words::grammar_of(text)?;
    let mut word = sample::word(stream, &grammar, &constraints.range("word_length"))?;
    if word.len() > 1 {
        sample::slip(stream, &grammar, &mut word);
    }
    Some(write_string(&grammar, &words::symbols(&word)))
}
