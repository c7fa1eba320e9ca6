//! From edition 2, drawn precedences go to operators with abstract signs, so that no paper puts
//! `+` above `*` unless the professor asks for it.

use super::{KIND, Solved};
use crate::exercise::Constraints;
use crate::generate::Stream;
use crate::notation::Source;

const ARITHMETIC: [&str; 6] = ["+", "-", "*", "/", "%", "^"];
/// Signs that any keyboard has, and that the notation reads without quotes.
const ABSTRACT: [&str; 4] = ["@", "&", "~", "?"];

pub fn draft(stream: &mut Stream, constraints: &Constraints) -> Option<String> {
    let text = super::draft::draft(stream, constraints)?;
    let names_signs = |key| {
        constraints.setting(key).is_some_and(|value| ARITHMETIC.iter().any(|s| value.contains(s)))
    };
    if constraints.setting("precedence").is_some() || constraints.flag("usual") == Some(true) {
        Some(text)
    } else if names_signs("word") || names_signs("associativity") {
        (!has_needlessly_unusual_order(&text)).then_some(text)
    } else {
        with_abstract_signs(stream, &text)
    }
}

/// Operators of one usual level, such as `+` and `-`, must be split for precedence to matter.
fn has_needlessly_unusual_order(text: &str) -> bool {
    let solved = Source::parse(text, KIND.settings).and_then(|source| Solved::read(&source));
    solved.is_ok_and(|solved| {
        solved.unusual_pair().is_some() && solved.usual().is_some_and(|usual| usual.0.len() > 1)
    })
}

/// A drafted text, whose symbols have spaces between them, with an abstract sign for each
/// arithmetic one and a `meaning:` that keeps the word's value.
fn with_abstract_signs(stream: &mut Stream, text: &str) -> Option<String> {
    let mut signs = ARITHMETIC.to_vec();
    signs.retain(|sign| text.split_whitespace().any(|symbol| symbol == *sign));
    stream.shuffle(&mut signs);
    let pairs = Vec::from_iter(ABSTRACT.get(..signs.len())?.iter().zip(signs));
    let meanings = Vec::from_iter(pairs.iter().map(|(new, old)| format!("{new} {old}")));
    let mut renamed = format!("meaning: {}\n", meanings.join(", "));
    for piece in text.split_inclusive([' ', '\n']) {
        match pairs.iter().find(|(_, old)| *old == piece.trim_end()) {
            Some((new, old)) => renamed += &piece.replace(old, new),
            None => renamed += piece,
        }
    }
    Some(renamed)
}
