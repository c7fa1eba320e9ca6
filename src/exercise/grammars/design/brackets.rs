//! A language of brackets in words.

use super::KIND;
use crate::document::{Block, Text, say};
use crate::notation::languages::families::PARITIES;
use crate::theory::languages::brackets::{Brackets, HEADS, KINDS};

/// "round and square", for the pairs that are counted.
fn counted(brackets: &Brackets) -> Text {
    let kinds = brackets.pairs.iter().filter(|pair| pair.is_counted);
    Text::series(kinds.map(|pair| KIND.say(&format!("bracket_{}", pair.kind))))
}

pub fn given(brackets: &Brackets) -> Vec<Block> {
    let parity = |parity: usize| KIND.say(PARITIES[parity]);
    let limits = brackets.pairs.iter().filter_map(|pair| {
        let kind = KIND.say(&format!("bracket_{}", pair.kind));
        Some(say!(
            "grammar-design.brackets_pair",
            kind = kind,
            parity = parity(pair.parity?),
            counted = counted(brackets)
        ))
    });
    let whole = brackets.whole.map(|r| {
        say!("grammar-design.brackets_whole", parity = parity(r), counted = counted(brackets))
    });
    let limits = Vec::from_iter(limits.chain(whole));
    let pairs =
        Text::series(brackets.pairs.iter().map(|pair| Text::code(KINDS[pair.kind].join(" "))));
    vec![
        say!("grammar-design.brackets_given", n = limits.len(), pairs = pairs).into(),
        Block::bullets(limits),
    ]
}

/// What the nonterminal of that name generates.
pub fn meaning(brackets: &Brackets, head: &str) -> Text {
    let Some((parity, _)) = PARITIES.iter().zip(HEADS).find(|own| own.1 == head) else {
        return KIND.say("brackets_any");
    };
    say!("grammar-design.brackets_meaning", parity = KIND.say(parity), counted = counted(brackets))
}
