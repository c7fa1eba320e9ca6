//! From lines to productions, each with its symbols and the tokens of its semantic rules.

use super::token::{Sort, Token, split_index, tokens};
use crate::diagnostic::Result;
use crate::notation::grammar::is_empty_word;
use crate::notation::{Fragment, Source};
use crate::theory::Limit;
use std::collections::BTreeSet;

const PRODUCTIONS: Limit = Limit { max: 60, what: "productions in an attribute grammar" };
const SYMBOLS: Limit = Limit { max: 16, what: "symbols in a production with attributes" };
const TOKENS: Limit = Limit { max: 500, what: "names and signs in the rules of one production" };

pub const EXAMPLE: &str = "write `E -> E1 + T { E.val = E1.val + T.val }`, or with `v0 = v1 + v2`";

/// A symbol of a production, with its index if it is written with one.
#[derive(Debug, Clone)]
pub struct Slot {
    pub name: String,
    pub index: Option<usize>,
}

/// A production as tokens, before its symbols and rules are parsed.
#[derive(Debug)]
pub struct Written<'a> {
    /// The line where it starts.
    pub place: Fragment<'a>,
    head: Token<'a>,
    body: Vec<Token<'a>>,
    pub rules: Vec<Token<'a>>,
}

pub fn productions<'a>(lines: &[Fragment<'a>]) -> Result<Vec<Written<'a>>> {
    let (mut all, mut open): (Vec<Written>, Vec<Fragment>) = Default::default();
    for &place in lines {
        let tokens = tokens(place)?;
        let begun =
            |head: &Token<'a>| Written { place, head: head.clone(), body: vec![], rules: vec![] };
        let start = start_of_body(&tokens).filter(|_| open.is_empty());
        all.extend(start.map(|start| begun(&tokens[start - 2])));
        let mut is_in_body = start.is_some()
            || !open.is_empty()
            || tokens.first().is_some_and(|t| t.is_any(&["|", "{"]));
        for (at, token) in tokens.iter().enumerate().skip(start.unwrap_or(0)) {
            let Some(last) = all.last_mut() else {
                return Err(place.error("this is not a production").hint(EXAMPLE));
            };
            is_in_body &= !(open.is_empty() && starts_rule(&tokens[at..]));
            if token.sort == Sort::Arrow {
                return Err(match open.first() {
                    Some(brace) => unclosed(*brace),
                    None => (token.place.error("an arrow cannot stand here"))
                        .hint("start each production on a line of its own, with one nonterminal"),
                });
            } else if !is_in_body {
                last.rules.push(token.clone());
            } else if token.is("{") {
                last.rules.extend((!open.is_empty()).then(|| token.clone()));
                open.push(token.place);
            } else if !open.is_empty() {
                open.truncate(open.len() - usize::from(token.is("}")));
                last.rules.extend((!open.is_empty()).then(|| token.clone()));
            } else if token.is_any(&["|", "∣"]) {
                let next = begun(&last.head);
                all.push(next);
            } else if !(token.is(";") && at + 1 == tokens.len() && tokens[at - 1].is("}")) {
                last.body.push(token.clone());
            }
        }
        PRODUCTIONS.check(all.len())?;
    }
    all.iter().try_for_each(|production| TOKENS.check(production.rules.len()))?;
    open.first().map_or(Ok(all), |&brace| Err(unclosed(brace)))
}

fn unclosed(brace: Fragment) -> crate::diagnostic::Diagnostic {
    brace.error("this brace is never closed").hint("close it; as a terminal, write `\"{\"`")
}

/// Where the right side starts, if the line has a head and an arrow, perhaps after a number: `2)`.
fn start_of_body(tokens: &[Token]) -> Option<usize> {
    let is_number =
        |token: &&Token| token.sort == Sort::Number || token.is_any(&["(", ")", ".", ":"]);
    let head = tokens.iter().take_while(is_number).count();
    (tokens.get(head)?.sort == Sort::Name && tokens.get(head + 1)?.sort == Sort::Arrow)
        .then_some(head + 2)
}

/// Whether the rules start here without braces, as in a table: at `E.val =`, or at `v0 =` after a gap.
fn starts_rule(tokens: &[Token]) -> bool {
    let assigns = |token: &Token| token.is_any(&["=", ":=", "←"]);
    match tokens {
        [first, ..] if first.sort != Sort::Name => false,
        [_, dot, name, sign, ..] if dot.is(".") && dot.gap + name.gap == 0 => assigns(sign),
        [name, sign, ..] => assigns(sign) && name.gap > 1 && split_index(&name.text).1.is_some(),
        _ => false,
    }
}

/// The head and the right side of each production.
pub fn symbols(all: &[Written], source: &Source) -> Result<Vec<Vec<Slot>>> {
    let heads: BTreeSet<String> = all.iter().map(|p| split_index(&p.head.text).0).collect();
    let before_dot = all.iter().flat_map(|p| p.rules.windows(2)).filter(|pair| pair[1].is("."));
    let with_attributes: BTreeSet<String> = before_dot.map(|p| split_index(&p[0].text).0).collect();
    let of = |production: &Written| {
        let mut slots = vec![slot(&production.head.text)];
        for token in &production.body {
            let whole = slot(&token.text);
            let is_known = heads.contains(&whole.name) || with_attributes.contains(&whole.name);
            match token.sort {
                Sort::Name if is_known => slots.push(whole),
                Sort::Name if is_empty_word(&token.text) => {}
                Sort::Name => slots.extend(unknown_name(token, &heads, source)?),
                _ => slots.push(terminal(token, &heads)?),
            }
            SYMBOLS.check(slots.len() - 1)?;
        }
        let is_recursive = slots[1..].iter().any(|slot| slot.name == slots[0].name);
        let is_numbered = slots[1..].iter().any(|slot| slot.index > slots[0].index);
        if slots[0].index > Some(0) && !is_recursive && !is_numbered {
            return Err((production
                .head
                .place
                .error("the name of a nonterminal cannot end in a digit"))
            .hint("a digit is read as an index: use letters or primes, as in `A'`"));
        }
        Ok(slots)
    };
    all.iter().map(of).collect()
}

fn slot(text: &str) -> Slot {
    let (name, index) = split_index(text);
    Slot { name, index }
}

fn terminal(token: &Token, heads: &BTreeSet<String>) -> Result<Slot> {
    let name = token.text.trim();
    let is_unfit = name.contains(char::is_whitespace) || name.contains("//") || is_empty_word(name);
    if name.is_empty() || is_unfit || heads.contains(name) {
        return Err((token.place.error(format!("`{name}` cannot be a terminal")))
            .hint("a terminal has no space or `//` in it, and is neither ε nor a nonterminal"));
    }
    Ok(Slot { name: name.to_owned(), index: None })
}

/// A terminal, or symbols with no spaces between them, as in `aS1b`.
fn unknown_name(token: &Token, heads: &BTreeSet<String>, source: &Source) -> Result<Vec<Slot>> {
    let text = &token.text;
    let starts: Vec<usize> = text.match_indices(char::is_alphabetic).map(|(at, _)| at).collect();
    let ends = starts.iter().skip(1).copied().chain([text.len()]);
    let letters: Vec<Slot> =
        starts.iter().zip(ends).map(|(&at, end)| slot(&text[at..end])).collect();
    let mut capitals = letters.iter().filter(|l| l.name.starts_with(char::is_uppercase)).peekable();
    let has_capital = capitals.peek().is_some();
    if has_capital && letters.len() == 1 || token.place.starts_with(['<', '⟨']) {
        return Err((token.place.error(format!("`{}` has no production", slot(text).name)))
            .hint("give it one, or put it in quotes if it is a terminal"));
    }
    if has_capital && capitals.all(|capital| heads.contains(&capital.name)) {
        source
            .note(format!("`{text}` is read as {} symbols; quote it if it is one", letters.len()));
        return Ok(letters);
    }
    Ok(vec![slot(text)])
}
