//! The names of states and letters in a line, and the punctuation between them.

use crate::diagnostic::{Diagnostic, Result};
use crate::notation::regular::{EMPTY_SET, EPSILON};
use crate::notation::{Fragment, is_name_char, plain_name};

/// Longer ones first.
pub const ARROWS: &[&str] = &["-->", "->", "=>", "→", "⟶", "⇒", "\\rightarrow", "\\to"];
/// The ways to mark an empty cell, besides those of the empty set.
const BLANKS: &[&str] = &["-", "--", "–", "—", "−", "/", "_"];
/// In bytes.
const LONGEST_NAME: usize = 60;

#[derive(Debug, Clone)]
pub struct Name<'a> {
    pub text: String,
    pub place: Fragment<'a>,
    pub is_quoted: bool,
}

#[derive(Debug, Clone)]
pub enum Token<'a> {
    Name(Name<'a>),
    Arrow,
    /// One of `, ; : = | ( ) { }`.
    Sign(char, Fragment<'a>),
}

/// Names joined by commas or enclosed in braces.
pub type Group<'a> = Vec<Name<'a>>;

impl<'a> Name<'a> {
    pub fn bare(place: Fragment<'a>) -> Self {
        Self { text: plain_name(&place), place, is_quoted: false }
    }

    /// In quotes, `eps` and the like are ordinary letters, but `ε` is always the empty word.
    pub fn is_epsilon(&self) -> bool {
        self.text == "ε" || !self.is_quoted && EPSILON.contains(&&*self.text)
    }

    pub fn is_empty_set(&self) -> bool {
        !self.is_quoted && (EMPTY_SET.contains(&&*self.text) || BLANKS.contains(&&*self.text))
    }

    /// Refuses an unquoted sign as the name of a state, since it is probably a mistake.
    pub fn check_state(&self) -> Result<()> {
        if self.is_quoted || self.text.chars().all(is_name_char) && !self.is_empty_set() {
            return Ok(());
        }
        let error = self.place.error(format!("`{}` is not the name of a state", self.place));
        Err(error.hint("use letters and digits, as in `q0`, or put the name in double quotes"))
    }
}

pub fn tokens(line: Fragment) -> Result<Vec<Token>> {
    let mut tokens = Vec::new();
    let mut rest = line.trimmed();
    while let Some(first) = rest.chars().next() {
        let (token, length) = token(rest, first)?;
        if length > LONGEST_NAME {
            return Err(rest.slice(..length).error("this name is too long").hint("shorten it"));
        }
        tokens.push(token);
        rest = rest.slice(length..).trimmed();
    }
    Ok(tokens)
}

fn token(rest: Fragment, first: char) -> Result<(Token, usize)> {
    if let Some(arrow) = ARROWS.iter().find(|arrow| rest.starts_with(*arrow)) {
        return Ok((Token::Arrow, arrow.len()));
    }
    let width = first.len_utf8();
    let run =
        |belongs: fn(char) -> bool| rest.len() - rest[width..].trim_start_matches(belongs).len();
    let length = match first {
        ',' | ';' | ':' | '=' | '|' | '(' | ')' | '{' | '}' => {
            return Ok((Token::Sign(first, rest.slice(..1)), 1));
        }
        '"' => {
            let Some(end) = rest[1..].find('"').filter(|&end| !rest[1..=end].trim().is_empty())
            else {
                let error = rest.slice(..1).error("these quotes hold no name");
                return Err(error.hint("write the name between two of them, as in `\"+\"`"));
            };
            let (text, place) = (rest[1..=end].to_owned(), rest.slice(..end + 2));
            return Ok((Token::Name(Name { text, place, is_quoted: true }), end + 2));
        }
        '\\' => run(|c| c.is_ascii_alphabetic()),
        '-' => run(|c| c == '-'),
        _ if is_name_char(first) => run(is_name_char),
        _ => width,
    };
    Ok((Token::Name(Name::bare(rest.slice(..length))), length))
}

/// Gathers names into groups. Commas and braces join names, and any other punctuation separates
/// groups.
pub fn groups<'a>(tokens: &[Token<'a>]) -> Result<Vec<Group<'a>>> {
    let mut groups: Vec<Group> = Vec::new();
    let (mut brace, mut after_comma) = (None, false);
    for token in tokens {
        match (token, groups.last_mut()) {
            (Token::Name(name), Some(group)) if brace.is_some() || after_comma => {
                group.push(name.clone());
            }
            (Token::Name(name), _) => groups.push(vec![name.clone()]),
            (Token::Sign('{', place), _) if brace.is_none() => {
                brace = Some(*place);
                groups.push(Vec::new());
            }
            (Token::Sign('}', _), _) if brace.is_some() => brace = None,
            (Token::Sign('{' | '}', place), _) => return Err(unmatched(*place)),
            _ => {}
        }
        after_comma = matches!(token, Token::Sign(',', _));
    }
    brace.map_or(Ok(groups), |place| Err(unmatched(place)))
}

fn unmatched(brace: Fragment) -> Diagnostic {
    brace.error(format!("this `{brace}` has no match")).hint("write a set as `{B, E}`")
}

/// The states of a setting: `2 3`, `{2, 3}`, `∅`.
pub fn list(value: Fragment) -> Result<Vec<Name>> {
    let mut names = groups(&tokens(value)?)?.concat();
    names.retain(|name| !name.is_empty_set());
    names.iter().try_for_each(Name::check_state)?;
    Ok(names)
}

/// The letters of a setting. Every sign except a comma or a brace is a letter.
pub fn letters(value: Fragment) -> Result<Vec<Name>> {
    let letter = |token| match token {
        Token::Name(name) => Some(name),
        Token::Sign(sign, place) if !",{}".contains(sign) => Some(Name::bare(place)),
        _ => None,
    };
    Ok(tokens(value)?.into_iter().filter_map(letter).collect())
}
