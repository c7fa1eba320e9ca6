//! An extended grammar on the page.

use super::show::{Show, barred};
use crate::document::{Block, Equation};
use crate::formula::{Class, Math, math};
use crate::theory::grammar::{Grammar, Nonterminal, Symbol};
use crate::theory::net::{Ebnf, Expression};
use crate::theory::regular::Repetition;

/// The rules, a line each.
pub fn ebnf(grammar: &Ebnf) -> Block {
    let line = |head| rule(&grammar.symbols, head, grammar.rule(head));
    Block::Aligned(grammar.symbols.nonterminals().map(line).collect())
}

pub fn rule(symbols: &Grammar, head: Nonterminal, right_side: &Expression) -> Equation {
    Equation::new(Show(symbols).symbol(head), '→', expression(symbols, right_side))
}

/// An optional part stands in square brackets, and a terminal that is also an operator in quotes.
pub fn expression(symbols: &Grammar, shown: &Expression) -> Math {
    let plain = |part: &Expression| expression(symbols, part);
    let grouped = |part: &Expression| match part {
        Expression::Symbol(_) | Expression::Repeat(..) => plain(part),
        _ => math!("({})", plain(part)),
    };
    match shown {
        Expression::Symbol(symbol) => match (symbol, symbols.name(*symbol)) {
            (Symbol::Terminal(_), name @ ("(" | ")" | "[" | "]" | "*" | "+")) => {
                Math::terminal(&format!("\"{name}\""))
            }
            _ => Show(symbols).symbol(*symbol),
        },
        Expression::Sequence(factors) => Math::string(factors.iter().map(grouped)),
        Expression::Choice(none) if none.is_empty() => Math::set([]),
        Expression::Choice(alternatives) => barred(alternatives.iter().map(plain)),
        Expression::Repeat(Repetition::Optional, operand) => math!("[{}]", plain(operand)),
        Expression::Repeat(repetition, operand) => {
            let sign = if repetition.may_skip() { '*' } else { '+' };
            grouped(operand).sup(Math::sign(sign, Class::Ordinary))
        }
    }
}
