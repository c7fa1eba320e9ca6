//! The semantic rules of one production, by precedence climbing.

use super::productions::EXAMPLE;
use super::scope::Scope;
use super::spelling::{COMPARISON, FUNCTIONS, INFIX, NEGATION, NOT, POWER};
use super::token::{Sort, Token};
use super::word::number;
use crate::diagnostic::{Diagnostic, Result};
use crate::notation::Fragment;
use crate::theory::Limit;
use crate::theory::attributes::Expression::{self, Apply, Attribute, Constant};
use crate::theory::attributes::{Definition, Occurrence, Operator, Value};

const NESTING: Limit = Limit { max: 40, what: "levels of nesting in a semantic rule" };

/// A rule, and where it starts.
pub type Placed<'a> = (Definition, Fragment<'a>);

struct Parser<'t, 'a> {
    tokens: &'t [Token<'a>],
    at: usize,
    depth: usize,
    scope: Scope<'t, 'a>,
}

pub fn rules<'t, 'a>(tokens: &'t [Token<'a>], scope: Scope<'t, 'a>) -> Result<Vec<Placed<'a>>> {
    let mut parser = Parser { tokens, at: 0, depth: 0, scope };
    let rules = parser.statements()?;
    if parser.peek(0).is_some() { Err(parser.expected("a semantic rule")) } else { Ok(rules) }
}

impl<'t, 'a> Parser<'t, 'a> {
    fn peek(&self, ahead: usize) -> Option<&'t Token<'a>> {
        self.tokens.get(self.at + ahead)
    }

    fn sees(&self, ahead: usize, texts: &[&str]) -> bool {
        self.peek(ahead).is_some_and(|token| token.is_any(texts))
    }

    /// A word before a dot is a symbol, even if it is spelled like a keyword.
    fn take(&mut self, texts: &[&str]) -> bool {
        let is_there = self.sees(0, texts) && !self.sees(1, &["."]);
        self.at += usize::from(is_there);
        is_there
    }

    fn expected(&self, what: &str) -> Diagnostic {
        match self.peek(0) {
            Some(token) => token.place.error(format!("{what} should stand here")),
            None => self.tokens[self.at - 1].place.error(format!("{what} should follow")),
        }
        .hint(EXAMPLE)
    }

    fn expect(&mut self, texts: &[&str]) -> Result<()> {
        if self.take(texts) { Ok(()) } else { Err(self.expected(&format!("`{}`", texts[0]))) }
    }

    fn name(&mut self) -> Result<&'t Token<'a>> {
        let name = self.peek(0).filter(|token| token.sort == Sort::Name);
        let name = name.ok_or_else(|| self.expected("an attribute"))?;
        self.at += 1;
        Ok(name)
    }

    fn nested<T>(&mut self, parse: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        self.depth += 1;
        NESTING.check(self.depth)?;
        let parsed = parse(self);
        self.depth -= 1;
        parsed
    }

    fn statements(&mut self) -> Result<Vec<Placed<'a>>> {
        let mut rules = Vec::new();
        while self.peek(0).is_some() && !self.sees(0, &["}"]) {
            if !self.take(&[";", ","]) {
                rules.extend(self.nested(Self::statement)?);
            }
        }
        Ok(rules)
    }

    fn statement(&mut self) -> Result<Vec<Placed<'a>>> {
        let place = self.peek(0).ok_or_else(|| self.expected("a semantic rule"))?.place;
        if self.take(&["{"]) {
            let rules = self.statements()?;
            return self.expect(&["}"]).and(Ok(rules));
        } else if self.take(&["if", "se"]) {
            return self.branches(place);
        }
        // The dragon book's `print(e)` defines an attribute of the head.
        let target = if self.sees(1, &["("]) && self.take(&["print"]) {
            self.scope.at(0, "print", place)?
        } else if self.sees(1, &["("]) {
            return Err((place.error("a semantic rule can have no side effect"))
                .hint("give the result to an attribute, such as a set of names"));
        } else {
            let target = self.occurrence()?;
            self.expect(&["=", ":=", "←"])?;
            target
        };
        Ok(vec![(Definition { target, value: self.expression(0)? }, place)])
    }

    /// `if c then v0 = a else v0 = b` is `v0 = if c then a else b`.
    fn branches(&mut self, place: Fragment<'a>) -> Result<Vec<Placed<'a>>> {
        let condition = self.condition()?;
        let then = self.nested(Self::statement)?;
        self.take(&[";"]);
        self.expect(&["else", "altrimenti"])?;
        let otherwise = self.nested(Self::statement)?;
        self.end_if();
        let merged = |(rule, place): &Placed<'a>| {
            let (other, _) = otherwise.iter().find(|other| other.0.target == rule.target)?;
            let operands = vec![condition.clone(), rule.value.clone(), other.value.clone()];
            Some((Definition { target: rule.target, value: Apply(Operator::If, operands) }, *place))
        };
        let rules: Option<Vec<Placed>> = then.iter().map(merged).collect();
        rules.filter(|rules| rules.len() == otherwise.len()).ok_or_else(|| {
            (place.error("the two branches define different attributes"))
                .hint("define the same ones in both, within braces if they are several")
        })
    }

    fn condition(&mut self) -> Result<Expression> {
        let condition = self.expression(1)?;
        self.take(&["then", "allora"]);
        Ok(condition)
    }

    fn end_if(&mut self) {
        // An `if` that starts a line, and so has no gap, starts another rule.
        if !self.take(&["endif", "fi"])
            && self.take(&["end"])
            && self.peek(0).is_some_and(|t| t.gap > 0)
        {
            self.take(&["if"]);
        }
    }

    fn occurrence(&mut self) -> Result<Occurrence> {
        let first = self.name()?;
        if self.take(&["."]) {
            let attribute = self.name()?;
            self.scope.dotted(first, &attribute.text)
        } else {
            self.scope.plain(first)
        }
    }

    /// An expression whose operators bind at least as tightly as `least`.
    fn expression(&mut self, least: usize) -> Result<Expression> {
        let mut left = self.nested(Self::operand)?;
        let mut has_compared = false;
        while let Some(&(operator, level, _)) =
            INFIX.iter().find(|entry| entry.1 >= least && self.take(entry.2))
        {
            if level == COMPARISON && std::mem::replace(&mut has_compared, true) {
                return Err((self.tokens[self.at - 1]
                    .place
                    .error("comparisons cannot be chained"))
                .hint("join them with `and` or `or`; `||` joins strings"));
            }
            let tighter = if level == POWER { NEGATION } else { level + 1 };
            left = Apply(operator, vec![left, self.nested(|p| p.expression(tighter))?]);
        }
        if least == 0 && self.take(&["?"]) {
            let then = self.nested(|p| p.expression(0))?;
            self.expect(&[":"])?;
            return Ok(Apply(Operator::If, vec![left, then, self.nested(|p| p.expression(0))?]));
        }
        Ok(left)
    }

    fn operand(&mut self) -> Result<Expression> {
        let token = self.peek(0).ok_or_else(|| self.expected("a value"))?;
        Ok(if matches!(token.sort, Sort::Number | Sort::Quoted) {
            self.at += 1;
            let is_text = token.sort == Sort::Quoted;
            Constant(if is_text { Value::Text(token.text.clone()) } else { number(token.place)? })
        } else if self.take(&["true", "vero", "false", "falso"]) {
            Constant(Value::Boolean(token.is_any(&["true", "vero"])))
        } else if self.take(&["ε", "eps", "epsilon"]) {
            Constant(Value::Text(String::new()))
        } else if self.take(&["∅", "emptyset"]) {
            Apply(Operator::Set, Vec::new())
        } else if self.take(&["{"]) {
            Apply(Operator::Set, self.list("}")?)
        } else if self.take(&["not", "¬", "!"]) {
            Apply(Operator::Not, vec![self.expression(NOT)?])
        } else if self.take(&["-"]) {
            Apply(Operator::Negate, vec![self.expression(NEGATION)?])
        } else if self.take(&["if", "se"]) {
            let (condition, then) = (self.condition()?, self.expression(0)?);
            self.expect(&["else", "altrimenti"])?;
            let otherwise = self.expression(0)?;
            self.end_if();
            Apply(Operator::If, vec![condition, then, otherwise])
        } else if self.take(&["(", "|"]) {
            let inner = self.expression(0)?;
            self.expect(&[if token.is("(") { ")" } else { "|" }])?;
            if token.is("(") { inner } else { Apply(Operator::Size, vec![inner]) }
        } else if token.sort != Sort::Name {
            return Err(self.expected("a value"));
        } else if self.sees(1, &["("]) {
            self.at += 2;
            self.call(token)?
        } else {
            Attribute(self.occurrence()?)
        })
    }

    fn list(&mut self, closer: &str) -> Result<Vec<Expression>> {
        let mut members = Vec::new();
        while !self.take(&[closer]) {
            if !members.is_empty() && !self.take(&[","]) {
                return Err(self.expected(&format!("`,` or `{closer}`")));
            }
            members.push(self.expression(0)?);
        }
        Ok(members)
    }

    fn call(&mut self, name: &Token<'a>) -> Result<Expression> {
        let Some(&(operator, _)) = FUNCTIONS.iter().find(|entry| name.is_any(entry.1)) else {
            let terminal =
                self.peek(0).filter(|t| self.sees(1, &[")"]) && self.scope.is_terminal(t));
            self.at += 2;
            let known = FUNCTIONS.iter().map(|entry| entry.1[0]);
            let unknown =
                || Diagnostic::unknown("function", &name.text, known).at(name.place.origin());
            return self.scope.dotted(terminal.ok_or_else(unknown)?, &name.text).map(Attribute);
        };
        let operands = self.list(")")?;
        let is_unary = matches!(operator, Operator::Abs | Operator::Size);
        let count = operands.len();
        let applied = match operator {
            Operator::Concatenate | Operator::Union => {
                operands.into_iter().reduce(|left, right| Apply(operator, vec![left, right]))
            }
            _ => Some(Apply(operator, operands)),
        };
        applied.filter(|_| if is_unary { count == 1 } else { count > 1 }).ok_or_else(|| {
            (name.place.error(format!("`{}` cannot take {count} arguments", name.text)))
                .hint(if is_unary { "give it one" } else { "give it two or more" })
        })
    }
}
