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

/// What a regex may have besides its usual signs.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Extensions {
    /// `[x]` is `(x)?`.
    pub options: bool,
    /// Each letter must be followed by its number, counted from 1. The numbers are dropped.
    pub numbers: bool,
}

/// The signs of an [`unwrapped`] line, with every `+` as a repetition.
pub(super) fn scan(line: Fragment<'_>, extensions: Extensions) -> Result<Vec<Lexeme<'_>>> {
    let (mut lexemes, mut letters) = (Vec::new(), 0);
    let mut rest = line;
    while let Some(first) = rest.chars().next() {
        let before = &line[..line.len() - rest.len()];
        let (token, mut length) = match spelling(before, &rest) {
            Some(found) => found,
            None if extensions.options && first == '[' => (Token::Open, 1),
            None if extensions.options && first == ']' => (Token::Close, 1),
            None => letter(rest, first)?,
        };
        let is_spaced = before.ends_with(char::is_whitespace)
            && rest[length..].starts_with(char::is_whitespace);
        let lexeme = Lexeme { token, text: rest.slice(..length), is_spaced };
        lexemes.push(lexeme);
        if first == ']' {
            lexemes.push(Lexeme { token: Token::Repeat(Optional), ..lexeme });
        } else if extensions.numbers && matches!(token, Token::Letter(_)) {
            letters += 1;
            let index = index_length(&rest[length..], letters).filter(|_| !first.is_numeric());
            length += index.ok_or_else(|| lexeme.text.error("this letter lacks its number"))?;
        }
        LENGTH.check(lexemes.len())?;
        rest = rest.slice(length..).trimmed();
    }
    Ok(lexemes)
}

/// The bytes that `number` takes at the start of `text`, as `12`, `_12`, `_{12}` or `₁₂`.
fn index_length(text: &str, number: usize) -> Option<usize> {
    let lower = |digit: char| char::from_u32('₀' as u32 + digit.to_digit(10)?);
    let lowered = number.to_string().chars().filter_map(lower).collect();
    let forms = [number.to_string(), format!("_{number}"), format!("_{{{number}}}"), lowered];
    forms.iter().find(|form| text.starts_with(*form)).map(String::len)
}

/// Decides what the signs with two meanings (`+` and `U`) mean, in the same way on all `lines`.
pub(super) fn disambiguate<'a>(
    lines: &mut [(Fragment<'a>, Vec<Lexeme<'a>>)],
    source: &Source,
) -> Result<()> {
    let mut all = Vec::new();
    for (line, lexemes) in lines.iter() {
        note_words(line, lexemes, source);
        all.extend(lexemes);
        // A dot between the lines keeps a `+` at the end of one from seeming to stand between two
        // operands.
        all.push(Lexeme { token: Token::Concat, text: line.slice(..0), is_spaced: false });
    }
    disambiguate_lookalikes(&mut all, source);
    disambiguate_plus(&mut all, source)?;
    let mut rest = &all[..];
    for (_, lexemes) in lines {
        let count = lexemes.len();
        lexemes.copy_from_slice(&rest[..count]);
        rest = &rest[count + 1..];
    }
    Ok(())
}

fn note_words(line: &str, lexemes: &[Lexeme], source: &Source) {
    let is_eps = |three: &[Lexeme]| three.iter().map(|l| l.text.as_str()).eq(["e", "p", "s"]);
    if line.contains("eps") && lexemes.windows(3).any(is_eps) {
        source.note("`eps` among other letters is read as three letters; the empty word is `ε`");
    }
    if let Some(word) = find_word(line).filter(|_| source.setting("alphabet").is_none()) {
        let advice = if may_mean_empty_word(word) { IF_EMPTY_WORD } else { "union is `|`" };
        source.note(format!(
            "letters are single characters, so `{word}` is {} of them; {advice}",
            word.len()
        ));
    }
}

/// Finds a run of letters that looks like a word, such as `digit` or `or`, and not like a string
/// such as `abba`.
pub fn find_word(text: &str) -> Option<&str> {
    text.split(|c: char| !c.is_ascii_alphabetic() && c != '\\').find(|run| {
        let is_varied = run.chars().collect::<BTreeSet<_>>().len() > 3
            && run.contains(['a', 'e', 'i', 'o'])
            && run.contains(|c| ('i'..='t').contains(&c));
        let is_notation = run.contains('\\') || EPSILON.contains(run);
        !is_notation && (is_varied || ["or", "and", "not", "id", "num", "int"].contains(run))
    })
}

/// The line without `r =` before it, `;` after it, or the dollars of LaTeX around it.
pub(super) fn unwrapped(mut line: Fragment) -> Fragment {
    line = line.part(line.strip_suffix(';').unwrap_or(&line)).trimmed();
    let inside = line.as_str().strip_prefix('$').and_then(|rest| rest.strip_suffix('$'));
    if let Some(inside) = inside.filter(|inside| inside.contains(['\\', '^'])) {
        line = line.part(inside).trimmed();
    }
    labelled(line).map_or(line, |(_, regex)| regex)
}

/// Splits `L1 = regex` into its label and its regex.
pub fn labelled(line: Fragment<'_>) -> Option<(Fragment<'_>, Fragment<'_>)> {
    line.around("=").filter(|(name, _)| {
        name.starts_with(char::is_alphabetic)
            && name.chars().skip(1).all(|c| c.is_numeric() || c == '_')
    })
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
        _ => Err(unknown_sign_error(rest, if is_power { '^' } else { first }, here)),
    }
}

fn can_be_letter(c: char) -> bool {
    c != 'ε' && c != '"' && !c.is_whitespace()
}

fn unknown_sign_error<'a>(rest: Fragment<'a>, sort: char, mut here: Fragment<'a>) -> Diagnostic {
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

/// Reads a spaced `U` as union, and adds notes on the other characters that could be either
/// operators or letters.
fn disambiguate_lookalikes(lexemes: &mut [Lexeme], source: &Source) {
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

/// Decides whether `+` is a union or a repetition: by the `union:` setting, or else by where it
/// stands.
fn disambiguate_plus(lexemes: &mut [Lexeme], source: &Source) -> Result<()> {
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
