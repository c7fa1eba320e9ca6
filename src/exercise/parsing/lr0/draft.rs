//! Drawing a small grammar whose automaton fits a page.

use crate::exercise::Brief;
use crate::generate::Stream;
use crate::generate::grammar::free::{self, Forms, Plan};
use crate::generate::grammar::themes;
use crate::notation::grammar::write;

/// A right side that begins with a nonterminal makes a closure two deep.
const OPENING: Forms =
    &[(4, "Nt"), (4, "NN"), (3, "NtN"), (2, "Ntt"), (1, "NNt"), (2, "tN"), (2, "tNt"), (1, "tNN")];
const ENDING: Forms = &[(9, "t"), (4, "tt"), (2, "tN"), (1, "Nt"), (1, "tNt")];
const OTHERS: Forms = &[
    (6, "tN"),
    (6, "tNt"),
    (4, "Nt"),
    (2, "NtN"),
    (1, "tNN"),
    (1, "ttN"),
    (1, "Ntt"),
    (1, "tt"),
    (1, "t"),
    (1, "tNtN"),
];

/// The longest right side that a box of the figure has room for.
const LONGEST: usize = 4;

pub fn draft(stream: &mut Stream, brief: &Brief) -> Option<String> {
    let grammar = if stream.chance(5) {
        themes::draw(stream, themes::SMALL)?
    } else {
        // A production gives about two states.
        let productions = brief.size("states", stream).saturating_sub(stream.below(3)) / 2;
        let nonterminals = match brief.range("nonterminals") {
            range if *range.end() < usize::MAX => stream.within(range),
            range => stream.within(productions / 3..=productions / 2 + 1).max(*range.start()),
        };
        // An ε-production nearly always makes a conflict.
        let empty = usize::from(brief.flag("lr0") != Some(true) && stream.chance(12));
        let plan = Plan {
            nonterminals,
            letters: stream.within(3..=4) + productions / 7,
            further: productions.saturating_sub(nonterminals).max(1),
            empty,
            has_chain: false,
            opening: OPENING,
            ending: ENDING,
            others: OTHERS,
            left_recursion: 70,
            backward: 0,
        };
        free::draw(stream, &plan)?
    };
    let fits = grammar.productions().all(|(_, body)| body.len() <= LONGEST);
    fits.then(|| write(&grammar))
}
