//! The sentences that describe a language of brackets.

use super::KIND;
use crate::document::{Block, Text, say};
use crate::notation::languages::families::{PARITIES, PLACES};
use crate::theory::grammar::Nonterminal;
use crate::theory::languages::brackets::{Brackets, KINDS, Pair, Place};

fn kind(pair: &Pair) -> Text {
    KIND.say(&format!("bracket_{}", pair.kind))
}

/// "round and square"
fn kinds(brackets: &Brackets, is_meant: impl Fn(&Pair) -> bool) -> Text {
    Text::series(brackets.pairs.iter().filter(|pair| is_meant(pair)).map(kind))
}

/// The key of a sentence, or of its variant for counts that leave out the inner levels.
fn by_depth(brackets: &Brackets, key: &str) -> String {
    format!("grammar-design.{key}{}", if brackets.is_direct { "_direct" } else { "" })
}

pub fn given(brackets: &Brackets) -> Vec<Block> {
    let counted = kinds(brackets, |pair| pair.is_counted);
    let parities = brackets.pairs.iter().filter_map(|pair| {
        let (key, parity) = (by_depth(brackets, "brackets_pair"), KIND.say(PARITIES[pair.parity?]));
        Some(say!(key, kind = kind(pair), parity = parity, counted = counted.clone()))
    });
    let whole = brackets.whole.map(|parity| {
        let key = by_depth(brackets, "brackets_whole");
        say!(key, parity = KIND.say(PARITIES[parity]), counted = counted.clone())
    });
    let places = brackets.pairs.iter().filter_map(|pair| {
        let key = format!("grammar-design.brackets_{}", PLACES[pair.place? as usize].0);
        Some(say!(key, kind = kind(pair)))
    });
    let limits = Vec::from_iter(parities.chain(whole).chain(places));
    let pairs =
        Text::series(brackets.pairs.iter().map(|pair| Text::code(KINDS[pair.kind].join(" "))));
    vec![
        say!("grammar-design.brackets_given", n = limits.len(), pairs = pairs).into(),
        Block::bullets(limits),
    ]
}

/// How the grammar is found.
pub fn idea(brackets: &Brackets) -> Text {
    let has = |place| brackets.pairs.iter().any(|pair| pair.place == Some(place));
    let places = PLACES.iter().filter(|own| has(own.1));
    let places = places.map(|(name, _)| KIND.say(&format!("idea_{name}")));
    places.fold(say!(by_depth(brackets, "idea_brackets")), Text::then)
}

/// What a nonterminal generates.
pub fn meaning(brackets: &Brackets, Nonterminal(index): Nonterminal) -> Text {
    let head = brackets.heads()[index];
    let strings = if head.is_inner {
        let outermost = kinds(brackets, |pair| pair.place == Some(Place::Outermost));
        say!("grammar-design.brackets_inner", outermost = outermost)
    } else {
        KIND.say("brackets_any")
    };
    let Some(parity) = head.parity else { return strings };
    say!(
        by_depth(brackets, "brackets_meaning"),
        strings = strings,
        parity = KIND.say(PARITIES[parity]),
        counted = kinds(brackets, |pair| pair.is_counted)
    )
}
