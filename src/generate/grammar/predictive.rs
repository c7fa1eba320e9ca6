//! Grammars for a predictive parser.

use super::sketch::Sketch;
use super::themes::Theme;
use crate::generate::Stream;
use crate::theory::grammar::{Grammar, Symbol, Terminal};
use crate::theory::parsing::ll::{Conflict, Ll1};

/// Some choices are LL(1) and some just miss it.
pub const THEMES: &[Theme] = &[
    &[
        ("E", "T R | U T R"),
        ("R", "+ T R | + E | or T R | - T R / ε"),
        ("T", "( E ) | [ E ] / id | id A / ? num | not T | * E"),
        ("A", "( E ) | [ E ] A | . id A / ε"),
        ("U", "- | not / ε"),
    ],
    &[
        ("S", "( L ) | [ L ] | { L } / id | id A | num"),
        ("L", "S M / ? ε"),
        ("M", ", S M | , L | ; L | S M / ε"),
        ("A", ": S | ( L ) | = S / ε"),
    ],
    &[
        ("S", "if E S R | if E S R fi / skip | print E | id := E / ? { L }"),
        ("R", "else S / ε"),
        ("E", "id | true / ( E ) | not E"),
        ("L", "S L | S ; L / ε"),
    ],
    &[
        ("D", "T id R ; | T P id R | Q T id R"),
        ("T", "int | int P | id / ? struct { D } | ( T )"),
        ("P", "* P / ε"),
        ("Q", "const | static Q | * Q / ε"),
        ("R", ", id R | [ num ] R | = num / ε"),
    ],
];

const REPAIRS: usize = 4;

/// Changes a few letters of a grammar drawn over a, b, c, so as to take its conflicts away: all of
/// them, or only those in which two right sides begin alike. Some may remain.
pub fn disentangle(stream: &mut Stream, mut grammar: Grammar, all: bool) -> Option<Grammar> {
    for _ in 0..REPAIRS {
        let table = Ll1::of(&grammar).ok()?;
        let opens =
            |place: usize, c: &Conflict| table.guides[place].first.contains(&c.lookaheads[0]);
        let is_plain = |c: &&Conflict| c.guides.iter().filter(|&&g| opens(g, c)).count() > 1;
        let Some(conflict) = table.conflicts.iter().find(|c| all || is_plain(c)) else { break };
        let taken = table.expected(conflict.head);
        let free: Vec<Terminal> = grammar.terminals().filter(|t| !taken.contains(t)).collect();
        let old = Symbol::from(conflict.lookaheads[0]);
        let mut holders = conflict.guides.iter().map(|&place| &table.guides[place].production);
        let holder = holders.rfind(|production| production.body.first() == Some(&old))?;
        let mut alternatives = grammar.alternatives(holder.head).to_vec();
        alternatives.iter_mut().find(|body| **body == holder.body)?[0] =
            (*free.get(stream.below(free.len()))?).into();
        grammar.set_alternatives(holder.head, alternatives);
    }
    let mut sketch = Sketch::new(0, 0);
    sketch.rules = grammar.nonterminals().map(|head| grammar.alternatives(head).to_vec()).collect();
    sketch.finish()
}
