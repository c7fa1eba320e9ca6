//! The canonical text of a grammar.

use crate::notation::signs::{self, ARROWS, BARS, EMPTY_SET};
use crate::theory::grammar::{Grammar, Symbol};

pub fn write(grammar: &Grammar) -> String {
    write_with(grammar, &[])
}

/// The text of a grammar with further settings.
pub fn write_with(grammar: &Grammar, settings: &[(&str, String)]) -> String {
    let mut lines = vec![terminals(grammar)];
    // A nonterminal with no productions needs a line `A -> ∅`, unless it is a single capital that
    // some rule uses: that is read back as a nonterminal anyway.
    let needs_line = |&head: &_| {
        let is_capital = matches!(grammar.name(head).as_bytes(), [b'A'..=b'Z']);
        let is_implied = is_capital && head != grammar.start && grammar.mentions(head);
        !(grammar.alternatives(head).is_empty() && is_implied)
    };
    let heads: Vec<_> = grammar.nonterminals().filter(needs_line).collect();
    if heads.first() != Some(&grammar.start) {
        lines.push(format!("start: {}", grammar.name(grammar.start)));
    }
    lines.extend(settings.iter().map(|(key, value)| format!("{key}: {value}")));
    for head in heads {
        let bodies = grammar.alternatives(head).iter().map(|body| string(grammar, body, false));
        let right_side = bodies.reduce(|left, right| format!("{left} | {right}"));
        lines.push(format!(
            "{} -> {}",
            grammar.name(head),
            right_side.as_deref().unwrap_or(EMPTY_SET[0])
        ));
    }
    lines.join("\n") + "\n"
}

/// A string of symbols for a setting. A comma is quoted there, since it would separate two strings.
pub fn write_string(grammar: &Grammar, symbols: &[Symbol]) -> String {
    string(grammar, symbols, true)
}

pub(super) fn terminals(grammar: &Grammar) -> String {
    let names = grammar.terminals().map(|terminal| write_terminal(grammar.name(terminal), false));
    names.fold("terminals:".to_owned(), |line, name| format!("{line} {name}"))
}

fn string(grammar: &Grammar, symbols: &[Symbol], is_in_setting: bool) -> String {
    let spell = |&symbol: &Symbol| match symbol {
        Symbol::Nonterminal(_) => grammar.name(symbol).to_owned(),
        Symbol::Terminal(_) => write_terminal(grammar.name(symbol), is_in_setting),
    };
    if symbols.is_empty() {
        "ε".to_owned()
    } else {
        symbols.iter().map(spell).collect::<Vec<_>>().join(" ")
    }
}

/// A terminal, in quotes if it clashes with the notation.
pub(super) fn write_terminal(name: &str, is_in_setting: bool) -> String {
    let is_word = name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
    let is_single = name.chars().count() == 1;
    let is_reserved = |c: char| "\"“”‘`;#\\⟨〈".contains(c) || signs::is_prime(c);
    let is_sign = || {
        let mut special = ARROWS.iter().chain(BARS).chain(EMPTY_SET);
        let is_operator = name.chars().all(|c| "+-*/=<>!:&".contains(c));
        (is_single || is_operator)
            && !name.contains(is_reserved)
            && !name.contains("//")
            && !special.any(|sign| name.contains(sign))
            && signs::normal(name) == name
            && !(is_in_setting && name == ",")
    };
    if (is_word || is_sign()) && !signs::is_empty_word(name) {
        name.to_owned()
    } else {
        format!("\"{name}\"")
    }
}
