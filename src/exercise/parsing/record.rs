//! What the records and the metrics of several parsing kinds have in common.

use crate::theory::grammar::{Grammar, Production, Symbol};
use crate::theory::parsing::automaton::Automaton;
use crate::theory::parsing::lr::Lr;

/// The names of some symbols. Only a terminal called ε is quoted, to tell it from the empty string.
pub fn string(grammar: &Grammar, symbols: &[Symbol]) -> String {
    let names = symbols.iter().map(|&symbol| match grammar.name(symbol) {
        "ε" => "\"ε\"",
        name => name,
    });
    if symbols.is_empty() { "ε".to_owned() } else { names.collect::<Vec<_>>().join(" ") }
}

pub fn production(grammar: &Grammar, production: &Production) -> String {
    format!("{} -> {}", grammar.name(production.head), string(grammar, &production.body))
}

/// The automaton that is built by hand: for LALR(1), that of LR(1).
pub fn built(lr: &Lr) -> &Automaton {
    lr.canonical.as_ref().map_or(&lr.automaton, |canonical| &canonical.automaton)
}
