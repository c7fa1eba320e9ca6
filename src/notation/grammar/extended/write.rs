//! The canonical text of an extended grammar.

use crate::notation::grammar::write::write_terminal;
use crate::theory::grammar::{Grammar, Symbol};
use crate::theory::net::{Ebnf, Expression};
use crate::theory::regular::Repetition;

pub fn write_ebnf(ebnf: &Ebnf) -> String {
    write_ebnf_with(ebnf, &[])
}

/// The text of a grammar with further settings.
pub fn write_ebnf_with(ebnf: &Ebnf, settings: &[(&str, String)]) -> String {
    let symbols = &ebnf.symbols;
    let mut lines = vec![terminals(symbols)];
    lines.extend(settings.iter().map(|(key, value)| format!("{key}: {value}")));
    for head in symbols.nonterminals() {
        lines.push(format!("{} -> {}", symbols.name(head), text(ebnf.rule(head), symbols)));
    }
    lines.join("\n") + "\n"
}

/// The `terminals:` line.
pub fn terminals(symbols: &Grammar) -> String {
    let names = symbols.terminals().map(|terminal| name(terminal.into(), symbols));
    names.fold("terminals:".to_owned(), |line, name| format!("{line} {name}"))
}

fn name(symbol: Symbol, symbols: &Grammar) -> String {
    match (symbol, symbols.name(symbol)) {
        (Symbol::Nonterminal(_), name) => name.to_owned(),
        (_, name) if name.contains(|c| "()[]{}*+?^∗⋆⁺,".contains(c)) => format!("\"{name}\""),
        (_, name) => write_terminal(name, false),
    }
}

fn text(expression: &Expression, symbols: &Grammar) -> String {
    let operand = |operand: &Expression| match (expression, operand) {
        (Expression::Choice(_), _) | (_, Expression::Symbol(_) | Expression::Repeat(..)) => {
            text(operand, symbols)
        }
        _ => format!("( {} )", text(operand, symbols)),
    };
    let operands: Vec<String> = expression.operands().iter().map(operand).collect();
    match expression {
        Expression::Symbol(symbol) => name(*symbol, symbols),
        Expression::Sequence(_) if operands.is_empty() => "ε".to_owned(),
        Expression::Choice(_) if operands.is_empty() => "∅".to_owned(),
        Expression::Sequence(_) => operands.join(" "),
        Expression::Choice(_) => operands.join(" | "),
        Expression::Repeat(Repetition::Star, _) => operands.concat() + " *",
        Expression::Repeat(Repetition::Plus, _) => operands.concat() + " +",
        Expression::Repeat(Repetition::Optional, _) => operands.concat() + " ?",
    }
}
