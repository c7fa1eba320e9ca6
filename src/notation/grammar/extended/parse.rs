//! The tree of a right side.

use crate::diagnostic::{Diagnostic, Result};
use crate::notation::Fragment;
use crate::theory::Limit;
use crate::theory::net::Expression;
use crate::theory::regular::Repetition;

const DEPTH: Limit = Limit { max: 30, what: "levels of brackets in a rule" };

pub enum Lexeme<'a> {
    Operand(Expression),
    Bar,
    Operator(char, Fragment<'a>),
}

/// What has been read since a bracket was opened.
#[derive(Default)]
struct Group {
    alternatives: Vec<Expression>,
    factors: Vec<Expression>,
}

impl Group {
    fn end_alternative(&mut self) {
        self.alternatives.push(Expression::sequence(self.factors.drain(..)));
    }

    fn close(mut self) -> Expression {
        self.end_alternative();
        Expression::choice(self.alternatives)
    }
}

pub fn expression(lexemes: Vec<Lexeme>) -> Result<Expression> {
    let mut group = Group::default();
    let mut outer: Vec<(Group, char, Fragment)> = Vec::new();
    for lexeme in lexemes {
        match lexeme {
            Lexeme::Operand(operand) => group.factors.push(operand),
            Lexeme::Bar => group.end_alternative(),
            Lexeme::Operator(sign @ ('(' | '[' | '{'), place) => {
                outer.push((std::mem::take(&mut group), sign, place));
                DEPTH.check(outer.len())?;
            }
            Lexeme::Operator(sign @ (')' | ']' | '}'), place) => {
                let unmatched = || misplaced(place, "closes nothing", "open it");
                let (around, opener, _) = outer.pop().ok_or_else(unmatched)?;
                let inner = std::mem::replace(&mut group, around).close();
                group.factors.push(match (opener, sign) {
                    ('(', ')') => inner,
                    ('[', ']') => inner.repeated(Repetition::Optional),
                    ('{', '}') => inner.repeated(Repetition::Star),
                    _ => return Err(unmatched()),
                });
            }
            Lexeme::Operator(sign, place) => {
                let no_operand =
                    || misplaced(place, "follows nothing", "put it after what it applies to");
                let operand = group.factors.pop().ok_or_else(no_operand)?;
                group.factors.push(operand.repeated(match sign {
                    '*' => Repetition::Star,
                    '+' => Repetition::Plus,
                    _ => Repetition::Optional,
                }));
            }
        }
    }
    match outer.pop() {
        Some((_, _, place)) => Err(misplaced(place, "is never closed", "close it")),
        None => Ok(group.close()),
    }
}

fn misplaced(sign: Fragment, fault: &str, advice: &str) -> Diagnostic {
    sign.error(format!("this `{sign}` {fault}"))
        .hint(format!("{advice}; if it is a terminal, write `\"{sign}\"`"))
}
