//! The words and signs of a line of a program or of a flow graph.

use crate::diagnostic::Result;
use crate::notation::{Fragment, is_name_char, plain_name};

/// Each sign in its usual spelling, with all the ways to type it. They are tried in order, so a
/// spelling must come before any that is a prefix of it.
const SIGNS: &[(&str, &[&str])] = &[
    ("->", &["-->", "->", "−>", "–>", "=>", "→", "⟶", "⇒", "\\rightarrow", "\\to"]),
    ("==", &["=="]),
    ("!=", &["!=", "<>", "≠"]),
    ("<=", &["<=", "≤", "⩽"]),
    (">=", &[">=", "≥", "⩾"]),
    (":=", &[":=", "≔", "←"]),
    ("-", &["−", "–", "—"]),
    ("*", &["×", "·", "⋅", "∗"]),
    ("/", &["÷"]),
];

const LONGEST_TOKEN: usize = 40;

#[derive(Debug, Clone, Copy)]
pub struct Token<'a> {
    pub place: Fragment<'a>,
    /// A word as it was typed, or a sign in its usual spelling.
    pub text: &'a str,
}

impl Token<'_> {
    /// Whether it is a name or a number.
    pub fn is_word(&self) -> bool {
        self.text.starts_with(starts_word)
    }

    /// Whether it is one of `texts`, in any case.
    pub fn is(&self, texts: &[&str]) -> bool {
        texts.iter().any(|text| text.eq_ignore_ascii_case(self.text))
    }

    /// The word with plain primes and digits: `t₁′` is `t1'`.
    pub fn name(&self) -> String {
        plain_name(self.text)
    }
}

fn starts_word(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

/// The tokens of a line, up to a comment.
pub fn tokens(line: Fragment<'_>) -> Result<Vec<Token<'_>>> {
    let mut tokens = Vec::new();
    let mut rest = line.trimmed();
    while let Some(first) = rest.chars().next().filter(|&c| c != '#' && !rest.starts_with("//")) {
        let (length, usual) = if starts_word(first) {
            (word_length(&rest), None)
        } else {
            let mut signs = SIGNS.iter().flat_map(|(usual, all)| all.iter().map(|s| (*s, *usual)));
            let known = signs.find(|(sign, _)| rest.starts_with(sign));
            known.map_or((first.len_utf8(), None), |(sign, usual)| (sign.len(), Some(usual)))
        };
        let place = rest.slice(..length);
        if place.chars().count() > LONGEST_TOKEN {
            let hint = format!("use at most {LONGEST_TOKEN} characters");
            return Err(place.error("this name or number is too long").hint(hint));
        }
        tokens.push(Token { place, text: usual.unwrap_or(place.as_str()) });
        rest = rest.slice(length..).trimmed();
    }
    Ok(tokens)
}

/// A word may hold primes, and a point between digits.
fn word_length(text: &str) -> usize {
    let is_digit = |c: char| c.is_ascii_digit();
    let belongs = |&(at, c): &(usize, char)| match c {
        '.' => text[..at].chars().all(is_digit) && text[at + 1..].starts_with(is_digit),
        _ => is_name_char(c),
    };
    text.char_indices().find(|next| !belongs(next)).map_or(text.len(), |(at, _)| at)
}
