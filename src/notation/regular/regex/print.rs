//! A syntax tree as text, with the parentheses that its syntax needs.

use super::{Syntax, Token};
use crate::notation::regular::{EMPTY_SET, EPSILON};
use crate::theory::regular::{Operator, Regex};

/// The tokens that read back as `regex` under `syntax`.
pub fn spell(regex: &Regex, syntax: Syntax) -> Vec<Token> {
    let mut tokens = Vec::new();
    append(regex, 0, syntax, &mut tokens);
    tokens
}

/// `regex` goes in parentheses if the level of its operator is below `least`.
fn append(regex: &Regex, least: usize, syntax: Syntax, tokens: &mut Vec<Token>) {
    let is_enclosed = regex.operator().is_some_and(|operator| syntax.level(operator) < least);
    tokens.extend(is_enclosed.then_some(Token::Open));
    match (regex.operator(), &regex.operands()[..]) {
        (Some(operator), [left, right]) => {
            let levels = syntax.operand_levels(operator);
            append(left, levels.0, syntax, tokens);
            tokens.extend((operator == Operator::Union).then_some(Token::Union));
            append(right, levels.1, syntax, tokens);
        }
        (Some(operator), [inner]) => {
            append(inner, syntax.level(operator) + 1, syntax, tokens);
            tokens.push(Token::of(regex));
        }
        _ => tokens.push(Token::of(regex)),
    }
    tokens.extend(is_enclosed.then_some(Token::Close));
}

/// The line of canonical text.
pub fn write(regex: &Regex, syntax: Syntax) -> String {
    let text: String = spell(regex, syntax).into_iter().map(Token::text).collect();
    // These three letters in a row would be read as ε.
    text.replace("eps", "\"e\"ps")
}

impl Token {
    /// Its sign, in quotes if it is a letter that could be taken for anything else.
    pub fn text(self) -> String {
        let text = self.sign().to_string();
        let is_plain = |c: char| {
            (c.is_alphabetic() && !c.is_numeric() || c.is_ascii_digit())
                && c != 'Σ'
                && !EPSILON.contains(&&*text)
                && !EMPTY_SET.contains(&&*text)
        };
        match self {
            Self::Letter(letter) if !is_plain(letter) => format!("\"{letter}\""),
            _ => text,
        }
    }
}
