//! From a right side to its tokens. A chunk, such as `aSb`, may still hold several symbols.

use super::vocabulary::Vocabulary;
use crate::diagnostic::Result;
use crate::notation::Fragment;
use crate::notation::signs::{self, BARS, leading_sign};
use crate::theory::Limit;

const CHUNK: Limit = Limit { max: 200, what: "characters with no space between them" };

/// Arrows that are an error in a right side, since they suggest two rules on one line.
const MISPLACED_ARROWS: &[&str] = &["->", "→", "⟶", "::="];
const LATEX_SPACES: &[&str] = &["\\,", "\\;", "\\:", "\\!", "\\ ", "\\quad", "\\qquad"];
const LATEX_FONTS: &[&str] =
    &["\\text{", "\\texttt{", "\\textbf{", "\\mathtt{", "\\mathbf{", "\\mathrm{", "\\mathsf{"];

#[derive(Debug, Clone)]
pub enum Token<'a> {
    Bar,
    /// A terminal in quotes, without the quotes. Empty quotes are ε.
    Quoted(Fragment<'a>),
    /// A nonterminal in angle brackets.
    Bracketed(String, Fragment<'a>),
    /// Other text with no space in it, not yet cut into symbols.
    Chunk(Fragment<'a>),
}

impl<'a> Token<'a> {
    pub fn chunk(&self) -> Option<Fragment<'a>> {
        if let Self::Chunk(chunk) = self { Some(*chunk) } else { None }
    }

    /// Where the token's symbols stand, if it has any.
    pub fn place(&self) -> Option<Fragment<'a>> {
        match self {
            Self::Bar => None,
            Self::Quoted(place) | Self::Bracketed(_, place) | Self::Chunk(place) => Some(*place),
        }
    }
}

pub fn tokens<'a>(text: Fragment<'a>, vocabulary: &Vocabulary) -> Result<Vec<Token<'a>>> {
    let mut tokens = Vec::new();
    let (mut chunk_start, mut at) = (0, 0);
    loop {
        let (chunk, rest) = (text.slice(chunk_start..at), text.slice(at..));
        CHUNK.check(chunk.len())?;
        let next = rest.chars().next();
        let (token, length) = if let Some(c) = next.filter(|c| c.is_ascii_alphanumeric()) {
            at += c.len_utf8();
            continue;
        } else if let Some(space) = next.filter(|c| c.is_whitespace()) {
            (None, space.len_utf8())
        } else if let Some(sign) = vocabulary.declared_sign(&rest) {
            at += sign.len();
            continue;
        } else if let Some(found) = chunk_terminator(rest, &chunk, vocabulary)? {
            found
        } else if let Some(c) = next {
            at += c.len_utf8();
            continue;
        } else {
            (None, 0)
        };
        tokens.extend((!chunk.is_empty()).then_some(Token::Chunk(chunk)).into_iter().chain(token));
        if length == 0 {
            return Ok(tokens);
        }
        at += length;
        chunk_start = at;
    }
}

/// If `rest` starts with something that ends a chunk (a bar, a quote, `<name>` or a LaTeX command),
/// returns its token and its length. A LaTeX space has no token.
fn chunk_terminator<'a>(
    rest: Fragment<'a>,
    chunk: &str,
    vocabulary: &Vocabulary,
) -> Result<Option<(Option<Token<'a>>, usize)>> {
    if let Some(arrow) = leading_sign(&rest, MISPLACED_ARROWS) {
        return Err(rest.slice(..arrow.len()).error("this rule has a second arrow").hint(format!(
            "write one rule a line; if the arrow is a terminal, write `\"{arrow}\"`"
        )));
    }
    if let Some(bar) = leading_sign(&rest, BARS) {
        return Ok(Some((Some(Token::Bar), bar.len())));
    }
    if let Some((name, length)) = signs::bracketed_name(&rest)
        && (!rest.starts_with('<') || vocabulary.is_bracketed_nonterminal(&name))
    {
        return Ok(Some((Some(Token::Bracketed(name, rest.slice(..length))), length)));
    }
    let could_be_prime = chunk.ends_with(signs::is_name_char);
    if rest.starts_with(signs::is_prime) && could_be_prime && !is_quoted_sign(&rest, vocabulary) {
        return Ok(None);
    }
    match quoted(rest)? {
        Some((inside, length)) => Ok(Some((Some(Token::Quoted(inside)), length))),
        None => latex_command(rest),
    }
}

/// Whether `rest` starts with a quoted sign, as in `E'+'T`. In a grammar that has primes, the first
/// mark is a prime instead.
fn is_quoted_sign(rest: &str, vocabulary: &Vocabulary) -> bool {
    let is_sign = |c: u8| c.is_ascii_punctuation() && c != b'\'';
    matches!(rest.as_bytes(), [b'\'', sign, b'\'', ..] if is_sign(*sign))
        && !vocabulary.has_primes()
}

/// If `text` starts with a quote, returns what is inside the quotes, and the length including them.
pub fn quoted(text: Fragment<'_>) -> Result<Option<(Fragment<'_>, usize)>> {
    let closers: &[char] = match text.chars().next() {
        Some('"') => &['"'],
        Some('“' | '”') => &['”', '“'],
        Some('\'' | '‘' | '’' | '`') => &['\'', '’', '`'],
        _ => return Ok(None),
    };
    let opener = text.slice(..text.chars().next().map_or(0, char::len_utf8));
    let rest = text.slice(opener.len()..);
    // Three quotes in a row are a quoted quote.
    let skipped = if rest.starts_with(&opener.repeat(2)) { opener.len() } else { 0 };
    let Some((end, closer)) = rest[skipped..].match_indices(closers).next() else {
        return Err(opener
            .error("this quote is never closed")
            .hint(format!("close it; if the mark itself is a terminal, write `\"{opener}\"`")));
    };
    let inside = rest.slice(..skipped + end);
    check_terminal(inside)?;
    Ok(Some((inside, opener.len() + inside.len() + closer.len())))
}

/// Refuses a terminal that could not be written back in canonical text.
pub fn check_terminal(name: Fragment<'_>) -> Result<()> {
    CHUNK.check(name.len())?;
    if name.contains(char::is_whitespace) || (name.len() > 1 && name.contains('"')) {
        return Err(name
            .error("a terminal cannot hold a space or a double quote")
            .hint("write it as several terminals, or join its words with `_`"));
    }
    Ok(())
}

/// Reads a LaTeX command at the start of `rest`. Returns its token, if it has one, and its length.
fn latex_command(rest: Fragment<'_>) -> Result<Option<(Option<Token<'_>>, usize)>> {
    let Some(after) = rest.strip_prefix('\\') else { return Ok(None) };
    if let Some(space) = leading_sign(&rest, LATEX_SPACES) {
        return Ok(Some((None, space.len())));
    }
    if after.starts_with(['{', '}', '$', '#', '&', '%', '_', '|']) {
        return Ok(Some((Some(Token::Quoted(rest.slice(1..2))), 2)));
    }
    if let Some((font, end)) = leading_sign(&rest, LATEX_FONTS).zip(rest.find('}')) {
        let inside = rest.slice(font.len()..end).trimmed();
        check_terminal(inside)?;
        return Ok(Some((Some(Token::Quoted(inside)), end + 1)));
    }
    let command = rest.slice(..1 + after.bytes().take_while(u8::is_ascii_alphabetic).count());
    if signs::is_empty_word(&command) || signs::EMPTY_SET.contains(&&*command) {
        Ok(Some((Some(Token::Chunk(command)), command.len())))
    } else if command.len() > 2 {
        Err(command
            .error(format!("`{command}` is not part of the notation"))
            .hint("type the sign itself, or put the terminal in double quotes"))
    } else {
        Ok(None)
    }
}

/// The tokens of an alternative without its ε. Returns None for `∅`, which stands for no
/// production.
pub fn symbol_tokens<'a>(
    tokens: &[Token<'a>],
    vocabulary: &Vocabulary,
) -> Result<Option<Vec<Token<'a>>>> {
    let undefined_word = |token: &Token| {
        token.chunk().map(|chunk| signs::normal(&chunk)).filter(|word| !vocabulary.defines(word))
    };
    if let [lone @ Token::Chunk(place)] = tokens {
        match undefined_word(lone) {
            Some(word) if signs::is_empty_word(&word) => return Ok(Some(Vec::new())),
            Some(word) if signs::EMPTY_SET.contains(&word.as_str()) => return Ok(None),
            Some(word) if word == "..." => {
                return Err(place
                    .error("dots cannot stand for alternatives")
                    .hint("write them all, or let one terminal such as `digit` stand for them"));
            }
            _ => {}
        }
    }
    let is_symbol = |token: &&Token| match token {
        Token::Quoted(name) => !name.is_empty(),
        _ => !undefined_word(token).is_some_and(|word| signs::is_epsilon(&word)),
    };
    Ok(Some(tokens.iter().filter(is_symbol).cloned().collect()))
}
