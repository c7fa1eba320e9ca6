//! A regex as it is written for the method of Berry and Sethi: `[a1] b2* ⊣`.

use super::lex::{self, Extensions};
use super::{Syntax, Token, parse};
use crate::diagnostic::Result;
use crate::notation::{Fragment, Source};
use crate::theory::regular::Regex;

const END: char = '⊣';

/// Reads one regex and drops the numbers of its letters and its end marker, unless `alphabet:`
/// lists digits or `⊣` as letters.
pub fn read_marked(whole: Fragment, syntax: Syntax, source: &Source) -> Result<Regex> {
    let alphabet = source.setting("alphabet").map_or("", Fragment::as_str);
    let mut line = lex::unwrapped(whole);
    let unended = line.as_str().strip_suffix(END).filter(|_| !alphabet.contains(END));
    if let Some(rest) = unended.filter(|rest| !rest.is_empty() && !rest.contains(END)) {
        source.note("the closing `⊣` is dropped: compito adds the end marker itself");
        line = line.part(rest.trim_end().trim_end_matches(['.', '·', '⋅'])).trimmed();
    }
    let (options, may_be_numbered) = (has_options(&line), !alphabet.contains(char::is_numeric));
    let numbered = lex::scan(line, Extensions { options, numbers: true }).ok();
    let numbered = numbered.filter(|_| may_be_numbered && line.contains(char::is_numeric));
    if numbered.is_some() {
        source.note(
            "the numbers of the letters are dropped, since compito numbers them in the same way; \
             if digits are letters, list them after `alphabet:`",
        );
    }
    let plain = || lex::scan(line, Extensions { options, numbers: false });
    let lexemes = numbered.map_or_else(plain, Ok)?;
    let letters = lexemes.iter().filter_map(|lexeme| match lexeme.token {
        Token::Letter(letter) => Some(letter),
        _ => None,
    });
    if may_be_numbered && mixes_digits(&String::from_iter(letters)) {
        source.note("digits are read as letters, since they do not number the letters from 1 on");
    }
    if lexemes.iter().any(|lexeme| lexeme.text.as_str() == "[") {
        source.note("`[x]` is read as the option `(x)?`; a choice of letters is `(a|b)`");
    }
    let mut scanned = [(line, lexemes)];
    lex::disambiguate(&mut scanned, source)?;
    parse::parse(whole, &scanned[0].1, syntax, source)
}

/// Whether [`read_marked`] could take some of these letters for numbers or for the end marker, so
/// that the canonical text needs an `alphabet:` line.
pub fn could_be_marked(letters: &str) -> bool {
    letters.contains(END) || mixes_digits(letters)
}

fn mixes_digits(letters: &str) -> bool {
    letters.contains(char::is_numeric) && letters.contains(|c: char| !c.is_numeric())
}

/// Whether the square brackets nest with the round ones, and none is a class such as `[a-z]`.
fn has_options(line: &str) -> bool {
    let mut open = Vec::new();
    let fits = |c: char| match c {
        '(' | '[' => {
            open.push(c);
            true
        }
        ')' => open.pop() == Some('('),
        ']' => open.pop() == Some('['),
        '-' => open.last() != Some(&'['),
        _ => true,
    };
    line.chars().all(fits) && open.is_empty()
}
