//! The tokens of productions and semantic rules.

use crate::diagnostic::Result;
use crate::notation::grammar::{ARROWS, normal};
use crate::notation::{Fragment, is_name_char};

const LONG_SIGNS: &[&str] = &[":=", "==", "<=", ">=", "!=", "<>", "||", "&&", "++", "**"];
const LONGEST_TOKEN: usize = 40;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Sort {
    Name,
    Number,
    Quoted,
    Arrow,
    Sign,
}

#[derive(Debug, Clone)]
pub struct Token<'a> {
    pub sort: Sort,
    /// Without its quotes or angle brackets, and in plain characters.
    pub text: String,
    pub place: Fragment<'a>,
    /// The spaces before it. A tab counts as two.
    pub gap: usize,
}

impl Token<'_> {
    /// Whether it is this sign or keyword.
    pub fn is(&self, text: &str) -> bool {
        self.sort != Sort::Quoted && self.text.eq_ignore_ascii_case(text)
    }

    pub fn is_any(&self, texts: &[&str]) -> bool {
        texts.iter().any(|text| self.is(text))
    }
}

/// `E1`, `E_1`, `T'1` and `T1'` as a name and an index.
pub fn split_index(name: &str) -> (String, Option<usize>) {
    let unprimed = name.trim_end_matches('\'');
    let stem = unprimed.trim_end_matches(|c: char| c.is_ascii_digit());
    match unprimed[stem.len()..].parse() {
        Ok(index) => (stem.trim_end_matches('_').to_owned() + &name[unprimed.len()..], Some(index)),
        Err(_) => (name.to_owned(), None),
    }
}

/// The length of the longest prefix of `text` whose characters all satisfy `belongs`.
pub fn run(text: &str, belongs: impl Fn(char) -> bool) -> usize {
    text.find(|c| !belongs(c)).unwrap_or(text.len())
}

/// The length of the number that `text` starts with, decimals included.
pub fn number_length(text: &str) -> usize {
    let whole = run(text, |c| c.is_ascii_digit());
    let decimals = text[whole..].strip_prefix('.').map_or(0, |t| run(t, |c| c.is_ascii_digit()));
    whole + if whole > 0 && decimals > 0 { 1 + decimals } else { 0 }
}

fn name_length(text: &str) -> usize {
    let is_name = text.starts_with(char::is_alphabetic);
    if is_name { run(text, is_name_char) } else { 0 }
}

/// The length of a leading `<name>` with its index.
fn bracketed_length(text: &str) -> Option<usize> {
    let inside = text.strip_prefix(['<', '⟨'])?;
    let length = Some(name_length(inside)).filter(|&length| length > 0)?;
    let after = inside[length..].strip_prefix(['>', '⟩'])?;
    Some(text.len() - after.len() + run(after, |c| c.is_numeric() || c == '_'))
}

pub fn tokens(line: Fragment<'_>) -> Result<Vec<Token<'_>>> {
    let (mut tokens, mut rest) = (Vec::new(), line);
    while let Some(first) = rest.trim_start().chars().next() {
        let blank = &rest[..run(&rest, char::is_whitespace)];
        let gap = blank.chars().count() + blank.matches('\t').count();
        rest = rest.slice(blank.len()..);
        let starting =
            |signs: &[&str]| signs.iter().find(|s| rest.starts_with(**s)).map(|s| s.len());
        let (sort, length) = if "\"'“‘".contains(first) {
            let closers = if "\"“".contains(first) { ['"', '”'] } else { ['\'', '’'] };
            let closer = rest.match_indices(closers).find(|&(at, _)| at > 0).ok_or_else(|| {
                rest.error("this quote is never closed").hint("close it on the same line")
            })?;
            (Sort::Quoted, closer.0 + closer.1.len())
        } else if let Some(length) = starting(ARROWS).filter(|_| first != '\\') {
            (Sort::Arrow, length)
        } else if first.is_ascii_digit() {
            (Sort::Number, number_length(&rest))
        } else if let length @ 1.. = bracketed_length(&rest).unwrap_or_else(|| name_length(&rest)) {
            (Sort::Name, length)
        } else {
            (Sort::Sign, starting(LONG_SIGNS).unwrap_or(first.len_utf8()))
        };
        let place = rest.slice(..length);
        let text = match sort {
            Sort::Quoted => place.chars().skip(1).take(place.chars().count() - 2).collect(),
            Sort::Name => normal(&place.replace(['<', '>', '⟨', '⟩'], "")),
            _ => normal(&place),
        };
        if text.chars().count() > LONGEST_TOKEN || text.contains(['"', '”']) {
            return Err(place.error("this is too long, or holds a double quote").hint(format!(
                "a name, a number or a string has at most {LONGEST_TOKEN} characters, and no `\"`"
            )));
        }
        tokens.push(Token { sort, text, place, gap });
        rest = rest.slice(length..);
    }
    Ok(tokens)
}
