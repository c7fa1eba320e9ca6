//! Adding left recursion or a common prefix to a grammar over letters, with new letters where an
//! old one would also add a conflict.

use super::is_tidy;
use crate::generate::Stream;
use crate::theory::grammar::{Grammar, NamedRule};

const LETTERS: [&str; 8] = ["a", "b", "c", "d", "e", "f", "g", "h"];

/// Gives some nonterminal `A` a first alternative `A t` or `A t B`.
pub fn left_recursion(stream: &mut Stream, grammar: &Grammar) -> Option<Grammar> {
    let mut rules = named(grammar);
    let (place, tail) = (stream.below(rules.len()), tail(stream, grammar)?);
    let (head, alternatives) = &mut rules[place];
    alternatives.insert(0, [vec![*head], tail].concat());
    Some(Grammar::new(&rules, &[])).filter(is_tidy)
}

/// Gives some production a neighbour that begins alike.
pub fn common_prefix(stream: &mut Stream, grammar: &Grammar) -> Option<Grammar> {
    let mut rules = named(grammar);
    let rule = stream.below(rules.len());
    let (head, alternatives) = &mut rules[rule];
    let place = stream.below(alternatives.len());
    let model = alternatives.get(place).filter(|body| body.first().is_some_and(|s| s != head))?;
    let mut body = model[..stream.within(1..=model.len().min(2))].to_vec();
    if body.len() == model.len() || stream.chance(60) {
        body.extend(tail(stream, grammar)?);
    }
    alternatives.insert(place + stream.below(2), body);
    Some(Grammar::new(&rules, &[])).filter(is_tidy)
}

fn named(grammar: &Grammar) -> Vec<NamedRule<'_>> {
    let rule = |head| {
        let bodies = grammar.alternatives(head).iter();
        (grammar.name(head), bodies.map(|b| b.iter().map(|&s| grammar.name(s)).collect()).collect())
    };
    grammar.nonterminals().map(rule).collect()
}

/// A letter, more often new than not, and at times a nonterminal after it.
fn tail<'a>(stream: &mut Stream, grammar: &'a Grammar) -> Option<Vec<&'a str>> {
    let used: Vec<&str> = grammar.terminals().map(|terminal| grammar.name(terminal)).collect();
    if !used.iter().all(|letter| LETTERS.contains(letter)) {
        return None;
    }
    let letter = match used.len() < 6 && stream.chance(60) {
        true => LETTERS.into_iter().find(|letter| !used.contains(letter))?,
        false => *used.get(stream.below(used.len()))?,
    };
    let heads: Vec<&str> = grammar.nonterminals().map(|head| grammar.name(head)).collect();
    Some([letter].into_iter().chain(stream.chance(60).then(|| *stream.pick(&heads))).collect())
}
