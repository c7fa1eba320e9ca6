//! A word in which numbers and names stand for the terminals that have a lexical attribute.

use super::token::{number_length, run};
use super::write_value;
use crate::diagnostic::Result;
use crate::notation::Fragment;
use crate::notation::grammar::is_empty_word;
use crate::theory::Limit;
use crate::theory::attributes::{AttributeGrammar, Number, Token, Value};
use crate::theory::grammar::Terminal;

const LENGTH: Limit = Limit { max: 60, what: "symbols in a word" };

/// The usual names of terminals that stand for a number, for a name, and for one character of each.
const NUMBERS: &[&str] = &["num", "number", "numero", "const", "cost", "costante", "intero"];
const NAMES: &[&str] = &["id", "ident", "identifier", "name", "nome", "var"];
const DIGITS: &[&str] = &["digit", "cifra", "bit"];
const LETTERS: &[&str] = &["letter", "lettera", "char"];

fn is_among(name: &str, lists: &[&[&str]]) -> bool {
    lists.iter().copied().flatten().any(|known| known.eq_ignore_ascii_case(name))
}

pub fn is_lexical_name(name: &str) -> bool {
    is_among(name, &[NUMBERS, NAMES, DIGITS, LETTERS])
}

/// Reads `12`, `-3` or `0.5`.
pub fn number(text: Fragment) -> Result<Value> {
    let places = text.split_once('.').map_or(0, |(_, decimals)| decimals.len() as u32);
    let digits = text.replace('.', "").parse::<i64>().ok().filter(|_| places <= Number::PLACES);
    let number = digits.and_then(|digits| Number::new(digits.into(), 10i128.pow(places)).ok());
    number.map(Value::Number).ok_or_else(|| {
        (text.error("this number has too many digits"))
            .hint(format!("write at most 18, of which {} after the point", Number::PLACES))
    })
}

struct Scanner<'g> {
    plain: Vec<(Terminal, &'g str)>,
    lexical: Vec<(Terminal, &'g str)>,
}

impl<'g> Scanner<'g> {
    fn new(grammar: &'g AttributeGrammar) -> Self {
        let all = grammar.syntax.terminals().map(|t| (t, grammar.syntax.name(t)));
        let (plain, lexical) = all.partition(|t| grammar.of(t.0.into()).is_empty());
        Self { plain, lexical }
    }

    /// The terminal that a number or a name in the word stands for. In order of preference: the only
    /// terminal with an attribute and a `usual` name; the only one with an attribute and none of the
    /// known names; an `id` or `num` whose value no rule uses.
    fn class(&self, usual: &[&[&str]]) -> Option<(Terminal, &'g str)> {
        let those = |holds: &dyn Fn(&str) -> bool| {
            Vec::from_iter(self.lexical.iter().copied().filter(|terminal| holds(terminal.1)))
        };
        match (
            &those(&|name| is_among(name, usual))[..],
            &those(&|name| !is_lexical_name(name))[..],
        ) {
            (&[only], _) | ([], &[only]) => Some(only),
            ([], []) => {
                self.plain.iter().copied().find(|t| usual.iter().any(|list| list[0] == t.1))
            }
            _ => None,
        }
    }

    /// The token that `rest` starts with, and its length.
    fn next(&self, rest: Fragment) -> Result<(Token, usize)> {
        let valued = |terminal, text: Fragment| -> Result<Token> {
            let digits = text.strip_prefix('-').unwrap_or(&text);
            let is_number = !digits.is_empty() && number_length(digits) == digits.len();
            let lexeme = if is_number { number(text)? } else { Value::Text(text.to_string()) };
            let is_used = self.lexical.iter().any(|lexical| lexical.0 == terminal);
            Ok(Token { terminal, lexeme: is_used.then_some(lexeme) })
        };
        for &(terminal, name) in &self.lexical {
            let inside = rest.as_str().strip_prefix(name).and_then(|after| after.strip_prefix('('));
            let value = inside.and_then(|inside| inside.split_once(')')).map(|parts| parts.0);
            if let Some(value) = value.filter(|v| !v.is_empty() && !v.contains(char::is_whitespace))
            {
                return Ok((valued(terminal, rest.part(value))?, name.len() + value.len() + 2));
            }
        }
        let first = rest.chars().next().unwrap_or_default();
        let has_point = self.plain.iter().any(|terminal| terminal.1 == ".");
        let (class, length) = match first {
            '0'..='9' if has_point => {
                (self.class(&[NUMBERS, DIGITS]), run(&rest, |c| c.is_ascii_digit()))
            }
            '0'..='9' => (self.class(&[NUMBERS, DIGITS]), number_length(&rest)),
            _ if !first.is_alphabetic() => (None, 0),
            _ => (self.class(&[NAMES, LETTERS]), run(&rest, |c| c.is_alphanumeric() || c == '_')),
        };
        let is_single = class.is_some_and(|class| is_among(class.1, &[DIGITS, LETTERS]));
        let class =
            class.filter(|_| self.lexical.iter().all(|t| t.1 != &rest[..length] || t.1.len() == 1));
        let length = if is_single { first.len_utf8() } else { length };
        let plain = self.plain.iter().filter(|t| rest.starts_with(t.1)).max_by_key(|t| t.1.len());
        match (plain, class) {
            (Some(&(terminal, name)), _) if class.is_none() || name.len() >= length => {
                Ok((Token { terminal, lexeme: None }, name.len()))
            }
            (_, Some((terminal, _))) => Ok((valued(terminal, rest.slice(..length))?, length)),
            _ => {
                let place = rest.slice(..length.max(first.len_utf8()));
                let names = Vec::from_iter(self.plain.iter().map(|terminal| terminal.1)).join(" ");
                let mut error =
                    place.error(format!("`{place}` cannot be read as a symbol of the word"));
                for (_, name) in &self.lexical {
                    error = error
                        .hint(format!("`{name}` needs a value: write `{name}(3)` or `{name}(x)`"));
                }
                Err(error.hint(format!("the terminals with no attribute are `{names}`")))
            }
        }
    }
}

pub fn read_word(text: Fragment, grammar: &AttributeGrammar) -> Result<Vec<Token>> {
    let (scanner, mut word) = (Scanner::new(grammar), Vec::new());
    let unquoted = text.as_str().strip_prefix('"').and_then(|inside| inside.strip_suffix('"'));
    let mut rest = unquoted.map_or(text, |inside| text.part(inside)).trimmed();
    if is_empty_word(&rest) {
        return Ok(word);
    }
    while !rest.is_empty() {
        let (token, length) = scanner.next(rest)?;
        word.push(token);
        LENGTH.check(word.len())?;
        rest = rest.slice(length..).trimmed();
    }
    Ok(word)
}

/// A lexeme is written by itself if it would be read back as the same token, and otherwise as `num(3)`.
pub fn write_word(word: &[Token], grammar: &AttributeGrammar) -> String {
    let scanner = Scanner::new(grammar);
    let spelled = |token: &Token| {
        let name = grammar.syntax.name(token.terminal);
        let bare = match &token.lexeme {
            None => return name.to_owned(),
            Some(Value::Text(text)) => text.clone(),
            Some(number) => write_value(number),
        };
        let reads_back = scanner.next(Fragment::new(&bare)) == Ok((token.clone(), bare.len()));
        if reads_back && !is_empty_word(&bare) { bare } else { format!("{name}({bare})") }
    };
    if word.is_empty() {
        "ε".to_owned()
    } else {
        Vec::from_iter(word.iter().map(spelled)).join(" ")
    }
}
