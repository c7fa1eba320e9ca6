//! A position among the tokens of a statement, for recursive-descent readers.

use super::token::Token;
use super::write::OPERATORS;
use crate::diagnostic::{Diagnostic, Result};
use crate::theory::code::Operator;

pub struct Cursor<'a> {
    /// Never empty.
    pub tokens: &'a [Token<'a>],
    pub at: usize,
    /// The hint that every error gets.
    hint: &'static str,
}

impl<'a> Cursor<'a> {
    pub fn new(tokens: &'a [Token<'a>], hint: &'static str) -> Self {
        Self { tokens, at: 0, hint }
    }

    pub fn rest(&self) -> &'a [Token<'a>] {
        &self.tokens[self.at..]
    }

    /// Moves past the next token if it fits.
    pub fn take_if(&mut self, fits: impl Fn(&Token<'a>) -> bool) -> Option<&'a Token<'a>> {
        let token = self.rest().first().filter(|token| fits(token));
        self.at += usize::from(token.is_some());
        token
    }

    pub fn take(&mut self, texts: &[&str]) -> bool {
        self.take_if(|token| token.is(texts)).is_some()
    }

    pub fn operator(&mut self, among: &[Operator]) -> Option<Operator> {
        among.iter().copied().find(|&operator| self.take(&[OPERATORS[operator as usize].1]))
    }

    pub fn expect(&mut self, fits: fn(&Token<'a>) -> bool, what: &str) -> Result<&'a Token<'a>> {
        self.take_if(fits).ok_or_else(|| self.expected(what))
    }

    pub fn expect_sign(&mut self, sign: &str) -> Result<()> {
        if self.take(&[sign]) { Ok(()) } else { Err(self.expected(&format!("`{sign}`"))) }
    }

    /// The error for a statement that lacks `what` here.
    pub fn expected(&self, what: &str) -> Diagnostic {
        let error = match self.rest().first() {
            Some(Token { place, .. }) => place.error(format!("expected {what}, found `{place}`")),
            None => {
                let last = self.tokens[self.tokens.len() - 1].place;
                last.error(format!("expected {what} after `{last}`"))
            }
        };
        error.hint(self.hint)
    }
}
