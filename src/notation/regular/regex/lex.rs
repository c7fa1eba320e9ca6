//! The signs of a regex as people type them, and what `+` means among them.

use super::Token;
use crate::diagnostic::{Diagnostic, Result};
use crate::notation::regular::{EMPTY_SET, EPSILON};
use crate::notation::{Fragment, IF_EMPTY_WORD, Source, may_mean_empty_word};
use crate::theory::Limit;
use crate::theory::regular::Repetition::{Optional, Plus, Star};
use std::collections::BTreeSet;

const LENGTH: Limit = Limit { max: 300, what: "symbols in a regular expression" };

const SPELLINGS: [(Token, &[&str]); 9] = [
    (Token::Epsilon, EPSILON),
    (Token::Empty, EMPTY_SET),
    (Token::Union, &["|", "∣", "∪", "⋃", "∨", "\\mid", "\\cup", "\\vert"]),
    (Token::Concat, &[".", "·", "⋅", "∘", "•", "\\cdot", "\\circ"]),
    (
        Token::Repeat(Star),
        &["*", "∗", "⋆", "^*", "^∗", "^{*}", "\\ast", "^\\ast", "^{\\ast}", "^\\star"],
    ),
    (Token::Repeat(Plus), &["+", "⁺", "^+", "^{+}"]),
    (Token::Repeat(Optional), &["?", "^?", "^{?}"]),
    (Token::Open, &["(", "\\left("]),
    (Token::Close, &[")", "\\right)"]),
];

/// Signs that are letters with no need of quotes.
const PLAIN_SIGNS: &str = "#$@%_-/<>⊣";

#[derive(Debug, Clone, Copy)]
pub struct Lexeme<'a> {
    pub token: Token,
    pub text: Fragment<'a>,
    /// Has a space on both sides.
    is_spaced: bool,
}

pub fn tokens<'a>(line: Fragment<'a>, source: &Source) -> Result<Vec<Lexeme<'a>>> {
    let line = unwrapped(line);
    let mut lexemes = Vec::new();
    let mut rest = line;
    while let Some(first) = rest.chars().next() {
        let before = &line[..line.len() - rest.len()];
        let (token, length) = match spelling(before, &rest) {
            Some(found) => found,
            None => letter(rest, first)?,
        };
        let is_spaced = before.ends_with(char::is_whitespace)
            && rest[length..].starts_with(char::is_whitespace);
        if matches!(token, Token::Letter('e')) && rest.starts_with("eps") {
            source
                .note("`eps` among other letters is read as three letters; the empty word is `ε`");
        }
        lexemes.push(Lexeme { token, text: rest.slice(..length), is_spaced });
        LENGTH.check(lexemes.len())?;
        rest = rest.slice(length..).trimmed();
    }
    if let Some(word) = word_in(&line).filter(|_| source.setting("alphabet").is_none()) {
        let advice = if may_mean_empty_word(word) { IF_EMPTY_WORD } else { "union is `|`" };
        source.note(format!(
            "letters are single characters, so `{word}` is {} of them; {advice}",
            word.len()
        ));
    }
    settle_lookalikes(&mut lexemes, source);
    settle_plus(&mut lexemes, source)?;
    Ok(lexemes)
}

/// A run of letters that reads as a word, such as `digit` or `or`, and not as a string like `abba`.
pub fn word_in(text: &str) -> Option<&str> {
    text.split(|c: char| !c.is_ascii_alphabetic() && c != '\\').find(|run| {
        let is_varied = run.chars().collect::<BTreeSet<_>>().len() > 3
            && run.contains(['a', 'e', 'i', 'o'])
            && run.contains(|c| ('i'..='t').contains(&c));
        let is_notation = run.contains('\\') || EPSILON.contains(run);
        !is_notation && (is_varied || ["or", "and", "not", "id", "num", "int"].contains(run))
    })
}

/// The line without `r =` before it, `;` after it, or the dollars of LaTeX around it.
fn unwrapped(mut line: Fragment) -> Fragment {
    line = line.part(line.strip_suffix(';').unwrap_or(&line)).trimmed();
    let inside = line.as_str().strip_prefix('$').and_then(|rest| rest.strip_suffix('$'));
    if let Some(inside) = inside.filter(|inside| inside.contains(['\\', '^'])) {
        line = line.part(inside).trimmed();
    }
    let is_name = |name: &str| {
        name.starts_with(char::is_alphabetic)
            && name.chars().skip(1).all(|c| c.is_numeric() || c == '_')
    };
    line.around("=").filter(|(name, _)| is_name(name)).map_or(line, |(_, regex)| regex)
}

/// The longest spelling that `rest` starts with. A name such as `eps` must not run into letters.
fn spelling(before: &str, rest: &str) -> Option<(Token, usize)> {
    let is_latin = |c: char| c.is_ascii_alphabetic();
    let fits = |text: &str| {
        rest.strip_prefix(text).is_some_and(|after| {
            !(text.ends_with(is_latin) && after.starts_with(is_latin)
                || text.starts_with(is_latin) && before.ends_with(is_latin))
        })
    };
    let all = SPELLINGS.iter().flat_map(|(token, texts)| texts.iter().map(|text| (*token, *text)));
    let found = all.filter(|(_, text)| fits(text)).map(|(token, text)| (token, text.len()));
    found.max_by_key(|(_, length)| *length)
}

/// A letter, bare or in quotes.
fn letter(rest: Fragment, first: char) -> Result<(Token, usize)> {
    let here = rest.slice(..first.len_utf8());
    let is_power = first.is_numeric() && !first.is_ascii_digit();
    if first.is_alphanumeric() && !is_power || PLAIN_SIGNS.contains(first) {
        return Ok((Token::Letter(first), here.len()));
    }
    let mut following = rest.chars().skip(1);
    match (first, following.next(), following.next()) {
        ('"' | '\'', Some(letter), Some(last)) if last == first && can_be_letter(letter) => {
            Ok((Token::Letter(letter), letter.len_utf8() + 2))
        }
        _ => Err(stray(rest, if is_power { '^' } else { first }, here)),
    }
}

fn can_be_letter(c: char) -> bool {
    c != 'ε' && c != '"' && !c.is_whitespace()
}

fn stray<'a>(rest: Fragment<'a>, sort: char, mut here: Fragment<'a>) -> Diagnostic {
    if sort == '\\' {
        here = rest.slice(..1 + rest[1..].chars().take_while(char::is_ascii_alphabetic).count());
    }
    let hint = match sort {
        '€' => IF_EMPTY_WORD.to_owned(),
        '"' | '\'' => {
            "quotes hold one character, other than ε or a space, as in `\"+\"`".to_owned()
        }
        '[' | ']' => {
            "group with `( )`; write a choice as `(a|b)` and an option as `(a)?`".to_owned()
        }
        '{' | '}' | '^' => {
            "group with `( )`, write a power out as `aaa`, and a set as `(a|b)`".to_owned()
        }
        '\\' => "the operators are `|` `*` `+` `?`; a sign in double quotes is a letter".to_owned(),
        _ => format!("the operators are `|` `*` `+` `?`; if it is a letter, write `\"{here}\"`"),
    };
    let error = here.error(format!("`{here}` has no meaning in a regular expression")).hint(hint);
    let is_lone_caret =
        rest.starts_with('^') && !rest[1..].starts_with(|c: char| c == '{' || c.is_alphanumeric());
    if is_lone_caret { error.hint(IF_EMPTY_WORD) } else { error }
}

fn is_infix(lexemes: &[Lexeme], at: usize) -> bool {
    at > 0
        && lexemes[at - 1].token.ends_operand()
        && lexemes.get(at + 1).is_some_and(|next| next.token.starts_operand())
}

/// Characters that are typed for an operator but could be letters.
fn settle_lookalikes(lexemes: &mut [Lexeme], source: &Source) {
    let is_cup = |at: &usize| {
        lexemes[*at].text.as_str() == "U" && lexemes[*at].is_spaced && is_infix(lexemes, *at)
    };
    let cups: Vec<usize> = (0..lexemes.len()).filter(is_cup).collect();
    if !cups.is_empty() {
        source.note("`U` between spaces is read as union; the letter is `\"U\"`");
    }
    cups.into_iter().for_each(|at| lexemes[at].token = Token::Union);
    let has = |sign: &str| lexemes.iter().any(|lexeme| lexeme.text.as_str() == sign);
    if has(".") {
        source.note("`.` is read as concatenation; the letter is `\".\"`");
    }
    for sign in ["-", "/", "$", "#", "Σ"].into_iter().filter(|sign| has(sign)) {
        let advice =
            if may_mean_empty_word(sign) { format!("; {IF_EMPTY_WORD}") } else { String::new() };
        source.note(format!("`{sign}` is read as a letter{advice}"));
    }
}

/// Decides whether `+` is a union or a repetition: by the `union:` setting, or else by its looks.
fn settle_plus(lexemes: &mut [Lexeme], source: &Source) -> Result<()> {
    let signs =
        [("+", true), ("|", false), ("∪", false), ("∣", false), ("plus", true), ("bar", false)];
    let setting = source.setting("union").map(|value| value.choice("sign of union", &signs));
    let pluses: Vec<usize> =
        (0..lexemes.len()).filter(|&at| lexemes[at].text.as_str() == "+").collect();
    let postfix = pluses.iter().find(|&&at| !is_infix(lexemes, at));
    let has_bar = lexemes.iter().any(|lexeme| lexeme.token == Token::Union);
    let is_union = match (setting.transpose()?, postfix) {
        (Some(true), Some(&at)) => {
            let error = lexemes[at].text.error("`+` is union here, and lacks an operand");
            return Err(error.hint("for one or more repetitions write `^+`, or set `union: |`"));
        }
        (Some(is_union), _) => is_union,
        (None, None) if !pluses.is_empty() => {
            let is_union = !has_bar && pluses.iter().any(|&at| looks_like_union(lexemes, at));
            source.note(if is_union {
                "`+` is read as union; for one or more repetitions, set `union: |`"
            } else {
                "`+` is read as one or more repetitions; for union, set `union: +`"
            });
            is_union
        }
        (None, _) => {
            if !has_bar && pluses.iter().any(|&at| is_infix(lexemes, at)) {
                source.note("every `+` is read as one or more repetitions; for union, write `|`");
            }
            false
        }
    };
    if is_union {
        pluses.into_iter().for_each(|at| lexemes[at].token = Token::Union);
    }
    Ok(())
}

fn looks_like_union(lexemes: &[Lexeme], at: usize) -> bool {
    let earlier = |token| lexemes[..at].iter().filter(|lexeme| lexeme.token == token).count();
    earlier(Token::Open) > earlier(Token::Close)
        || lexemes[at].is_spaced
        || matches!(lexemes[at - 1].token, Token::Epsilon | Token::Repeat(Star))
        || lexemes[at + 1].token == Token::Epsilon
}
