//! Tokens to a syntax tree, by precedence climbing.

use super::lex::Lexeme;
use super::{Syntax, Token};
use crate::diagnostic::{Diagnostic, Result};
use crate::notation::{Fragment, Source};
use crate::theory::regular::{Operator, Regex};

struct Parser<'a> {
    line: Fragment<'a>,
    lexemes: &'a [Lexeme<'a>],
    at: usize,
    syntax: Syntax,
    has_empty_alternative: bool,
}

pub fn parse(line: Fragment, lexemes: &[Lexeme], syntax: Syntax, source: &Source) -> Result<Regex> {
    let mut parser = Parser { line, lexemes, at: 0, syntax, has_empty_alternative: false };
    let regex = parser.expression(0)?;
    if let Some(close) = lexemes.get(parser.at) {
        return Err(close.text.error("this `)` closes nothing").hint("remove it, or add its `(`"));
    }
    if parser.has_empty_alternative {
        source.note("an empty alternative is read as ε");
    }
    Ok(regex)
}

impl Parser<'_> {
    fn peek(&self) -> Option<Token> {
        self.lexemes.get(self.at).map(|lexeme| lexeme.token)
    }

    /// The longest expression whose operators outside parentheses have at least the level `least`.
    fn expression(&mut self, least: usize) -> Result<Regex> {
        let mut left = self.operand()?;
        while let Some(token) = self.peek().filter(|&token| token != Token::Close) {
            let operator = match token {
                Token::Repeat(_) => Operator::Star,
                Token::Union => Operator::Union,
                _ => Operator::Concat,
            };
            if self.syntax.level(operator) < least {
                break;
            }
            self.at += usize::from(!token.starts_operand());
            let (_, right) = self.syntax.operand_levels(operator);
            left = match token {
                Token::Repeat(repetition) => left.repeated(repetition),
                Token::Union => left.or(self.expression(right)?),
                _ => left.then(self.expression(right)?),
            };
        }
        Ok(left)
    }

    fn operand(&mut self) -> Result<Regex> {
        let start = self.at;
        let regex = match self.peek() {
            Some(Token::Letter(letter)) => Regex::Letter(letter),
            Some(Token::Epsilon) => Regex::Epsilon,
            Some(Token::Empty) => Regex::Empty,
            Some(Token::Open) => {
                self.at += 1;
                let inner = self.peek().map(|_| self.expression(0)).transpose()?;
                inner.filter(|_| self.peek().is_some()).ok_or_else(|| {
                    self.lexemes[start].text.error("this `(` is never closed").hint("add its `)`")
                })?
            }
            _ => return self.missing_operand(),
        };
        self.at += 1;
        Ok(regex)
    }

    /// Handles a missing operand: beside a union it is ε, and anywhere else an error.
    fn missing_operand(&mut self) -> Result<Regex> {
        let previous = self.at.checked_sub(1).map(|at| self.lexemes[at]);
        let is_union = |lexeme: Option<Lexeme>| lexeme.is_some_and(|l| l.token == Token::Union);
        match (previous, self.lexemes.get(self.at).copied()) {
            (_, Some(next)) if matches!(next.token, Token::Repeat(_) | Token::Concat) => {
                Err(lacks_operand(next.text, "before"))
            }
            (Some(dot), _) if dot.token == Token::Concat => Err(lacks_operand(dot.text, "after")),
            (previous, next) if is_union(previous) || is_union(next) => {
                self.has_empty_alternative = true;
                Ok(Regex::Epsilon)
            }
            (previous, next) => {
                let place = previous.or(next).map_or(self.line, |lexeme| lexeme.text);
                let error = place.error("an expression is missing here");
                Err(error.hint("the empty word is `ε`, and the empty language is `∅`"))
            }
        }
    }
}

fn lacks_operand(sign: Fragment, side: &str) -> Diagnostic {
    sign.error(format!("`{sign}` has no operand {side} it"))
        .hint("add one; a sign that is meant as a letter goes in double quotes")
}
