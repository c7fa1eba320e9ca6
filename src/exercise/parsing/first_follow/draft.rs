//! Drawing a grammar with nullable symbols side by side, and strings that reach past them.

use crate::exercise::Constraints;
use crate::generate::Stream;
use crate::generate::grammar::free::{self, Forms, Plan};
use crate::generate::grammar::themes;
use crate::theory::grammar::analysis::Nullable;
use crate::theory::grammar::{Body, Grammar, Production, Symbol};

const OPENING: Forms = &[
    (4, "NNt"),
    (4, "NNN"),
    (3, "NN"),
    (3, "NtN"),
    (2, "tNN"),
    (2, "NNtN"),
    (1, "NtNN"),
    (1, "tNNt"),
];
const ENDING: Forms = &[(5, "t"), (4, "tN"), (4, "NN"), (2, "Nt"), (1, "tNt"), (1, "NNt")];
const OTHERS: Forms =
    &[(4, "tN"), (6, "tNt"), (3, "Nt"), (3, "tNN"), (2, "NtN"), (2, "NN"), (2, "t")];

pub fn draft(stream: &mut Stream, constraints: &Constraints) -> Option<String> {
    let grammar = if stream.chance(20) {
        themes::draw(stream, themes::NULLABLE)?
    } else {
        let nonterminals = constraints.size("nonterminals", stream);
        let has_chain = *constraints.range("indirectly_nullable").start() > 0;
        let nullable = constraints.size("nullable", stream).min(nonterminals);
        let empty = nullable.saturating_sub(has_chain.into());
        let plan = Plan {
            nonterminals,
            letters: nonterminals.min(4) + nonterminals / 7 + stream.below(2),
            further: nonterminals - empty + stream.below(2),
            empty,
            has_chain,
            opening: OPENING,
            ending: ENDING,
            others: OTHERS,
            left_recursion: 35,
            backward: 60,
        };
        free::draw(stream, &plan)?
    };
    // Left alone, nearly every chain of nullable symbols would be S → A B.
    let is_of_start = |production: &Production| production.head == grammar.start;
    if Nullable::of(&grammar).reasons.iter().any(is_of_start) && stream.chance(75) {
        return None;
    }
    // Strings that are given need these very symbols, so none are drawn in their place.
    let count = if constraints.setting("strings").is_some() {
        0
    } else {
        constraints.size("strings", stream)
    };
    let strings: Vec<Body> = (0..count).map(|index| string(stream, &grammar, index)).collect();
    Some(super::text(&grammar, &strings))
}

/// Two or three symbols, of which the first is nullable if any is. Every other string has a terminal.
fn string(stream: &mut Stream, grammar: &Grammar, index: usize) -> Body {
    let nullable = Nullable::of(grammar);
    let mut symbols: Body = grammar.nonterminals().map(Symbol::from).collect();
    stream.shuffle(&mut symbols);
    for place in 0..1 + stream.below(2) {
        if let Some(found) = (place..symbols.len()).find(|&at| nullable.contains(symbols[at])) {
            symbols.swap(place, found);
        }
    }
    symbols.truncate(stream.within(2..=3));
    if index % 2 == 1 {
        let terminals: Body = grammar.terminals().map(Symbol::from).collect();
        symbols.insert(stream.within(1..=2).min(symbols.len()), *stream.pick(&terminals));
        symbols.truncate(3);
    }
    symbols
}
