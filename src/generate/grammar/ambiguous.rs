//! Grammars that are often ambiguous, though no production shows it at a glance.

use super::free;
use super::themes::{self, Theme};
use crate::generate::Stream;
use crate::theory::grammar::Grammar;

/// Operators whose reach is left open, lists within lists, and the dangling else.
const THEMES: &[Theme] = &[
    &[
        ("E", "E + T | T + E | E or T | E * T / T / ? E ! | E [ E ]"),
        ("T", "- E | not E | id := E | fun id E / id | num / ? ( E ) | id ( E )"),
    ],
    &[
        ("T", "list T | * T | B : T / T [ ] | T ! | T ( B ) / B"),
        ("B", "int | id / ( T ) | { T } | B . id"),
    ],
    &[
        ("L", "L ; S | S ; L | S L / S"),
        ("S", "do L | while E do L | id : L / skip | print E / ? begin L end | { L }"),
        ("E", "id | num / ( E ) | - E | E + id"),
    ],
    &[
        (
            "S",
            "if E S | if E then S / if E S else S | if E then S else S / skip | print E / ? { S }",
        ),
        ("E", "id | true / not E | ( E ) | E and id"),
    ],
];

pub fn draw(stream: &mut Stream, nonterminals: usize) -> Option<Grammar> {
    if stream.chance(2) {
        return themes::draw(stream, THEMES);
    }
    let empty = usize::from(stream.chance(35));
    let plan = free::Plan {
        nonterminals,
        letters: stream.within(2..=3),
        further: nonterminals.max(2) + stream.below(2) - empty,
        empty,
        has_chain: false,
        opening: &[(4, "NN"), (3, "NtN"), (2, "tNN"), (1, "NNt"), (1, "tN")],
        ending: &[(4, "t"), (3, "tt"), (1, "tN"), (1, "Nt")],
        others: &[(4, "tN"), (4, "Nt"), (3, "tNt"), (1, "tNN"), (1, "ttN"), (1, "NN")],
        left_recursion: 80,
        backward: 20,
    };
    free::draw(stream, &plan)
}
