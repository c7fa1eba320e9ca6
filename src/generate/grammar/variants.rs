//! Variants of small grammars that have a property which chance rarely gives.
//!
//! A model is the rules of S, A and B, with spaces between them and `-` for ε. A few random edits
//! often keep its property, but the caller must check.

use super::sketch::{Sketch, nonterminal};
use crate::generate::Stream;
use crate::theory::grammar::{Body, Grammar, Symbol, Terminal};

/// LALR(1) and not SLR(1): FOLLOW holds a symbol that cannot come in some context.
pub const BEYOND_SLR: &[&str] = &[
    "Aa|bAc|dc d",
    "Aa|bAc|dc|bda d",
    "Aa|bA|c c",
    "aAb|Ac|db d",
    "AaAb|BbBa c|- d|-",
    "AaAb|Bb cA|- d|-",
    "AaB|B bB|c A",
    "AaA|B b|cA b",
    "AaAb|b cA|-",
    "AaA|b b|cA",
    "aAb|aB|A Ad|c c",
    "Aa|Bb|cAb d|- d",
    "aAa|Ab|a cA|-",
    "AbA|a Ac|a",
    "AB|bAa|ca c b|bB",
    "AA|b aA|b",
];

/// LR(1) and not LALR(1): two contexts tell the same two reductions apart in opposite ways.
pub const BEYOND_LALR: &[&str] = &[
    "A|Ba|bAa|bB Ad|c c",
    "A|Ba|bAa|bB c cB|c",
    "A|Ba|bAa|bB c|- c",
    "Aa|Bb|cAb|cB d|- d",
    "Aa|Bb|cAb|cBa Ae|d d",
    "aA|aBb|cAb|cB d dB|d",
    "aAb|aB|cAd|cBb Ac|e e",
    "Aa|Bb|SAb|SB c|d c",
    "Aa|bA|bBa Bc|d d",
    "Aa|Bb|aAb Bc|d d",
    "Aa|Bb|cA cB|d d",
    "Aa|Bb BAb|c c",
    "Aa|SA|SBa Bb|c c",
    "SAa|SB|bA Bb|c c",
    "AaA|B Bb|c c",
    "AAa|Ba Bb|c c",
    "AAa|AB|Ba Ab|c c",
    "AB|Ba b AA|b",
];

/// Ambiguous in the ways that a course discusses.
pub const AMBIGUOUS: &[&str] = &[
    "SaS|b",
    "SS|a",
    "SaS|bS|c",
    "aS|Sb|c",
    "aS|aSbS|c",
    "aSbS|bSaS|-",
    "aSb|aS|-",
    "SS|aSb|-",
    "AaA aA|b|-",
    "SA|a Ab|b",
    "aSA|- bS|-",
    "AS|b SA|a",
    "AB aA|- aB|b",
    "A|B aA|b Bb|a",
    "aA|Bb Ab|- aB|-",
];

/// The right sides that an edit adds: `t` is a letter, `H` the head and `N` any nonterminal.
const FORMS: &[(usize, &str)] =
    &[(4, "tH"), (3, "Ht"), (3, "tNt"), (3, "tN"), (1, "Nt"), (3, "t"), (1, "tt"), (1, "")];

const LETTERS: usize = 5;

pub fn draw(stream: &mut Stream, models: &[&str], edits: usize) -> Option<Grammar> {
    let mut sketch = sketch(stream.pick::<&str>(models));
    (0..edits).for_each(|_| edit(stream, &mut sketch.rules));
    for rule in &mut sketch.rules {
        stream.shuffle(rule);
        rule.sort_by_key(|body| body.len() == 1);
    }
    sketch.order_by_mention();
    // A nonterminal that only names a letter is the point of several models, so not `is_tidy`.
    Some(sketch.named()).filter(super::is_sound)
}

fn sketch(model: &str) -> Sketch {
    let symbol = |slot: u8| match slot {
        b'-' => None,
        b'S' => Some(nonterminal(0)),
        b'A' | b'B' => Some(nonterminal(usize::from(slot - b'A') + 1)),
        _ => Some(Terminal(usize::from(slot - b'a')).into()),
    };
    let body = |body: &str| body.bytes().filter_map(symbol).collect();
    let mut sketch = Sketch::new(0, LETTERS);
    sketch.rules = model.split(' ').map(|rule| rule.split('|').map(body).collect()).collect();
    sketch
}

fn edit(stream: &mut Stream, rules: &mut [Vec<Body>]) {
    // One of the letters in use, or the next.
    let is_used = |&index: &usize| {
        rules.iter().flatten().flatten().any(|&symbol| symbol == Terminal(index).into())
    };
    let next = (0..LETTERS - 1).rfind(is_used).map_or(0, |last| last + 1);
    let letter = |stream: &mut Stream| Symbol::from(Terminal(stream.within(0..=next)));
    let (heads, head) = (rules.len(), stream.below(rules.len()));
    let (old, new) = (letter(stream), letter(stream));
    match stream.below(10) {
        0..4 => {
            let body = stream.weighted(FORMS).bytes().map(|slot| match slot {
                b'H' => nonterminal(head),
                b'N' => nonterminal(stream.below(heads)),
                _ => letter(stream),
            });
            rules[head].push(body.collect());
        }
        4..7 => {
            let chosen = stream.below(rules[head].len());
            let body = &mut rules[head][chosen];
            let symbol = if stream.chance(25) { nonterminal(stream.below(heads)) } else { new };
            body.insert(stream.within(0..=body.len()), symbol);
        }
        // A letter becomes another, or two, wherever it stands.
        choice => {
            let image = if choice < 9 { vec![new] } else { vec![old, new] };
            for body in rules.iter_mut().flatten() {
                *body = body.split(|&symbol| symbol == old).collect::<Vec<_>>().join(&image[..]);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::theory::parsing::lr::{Lr, Method};

    #[test]
    fn each_model_needs_the_method_that_it_is_listed_for() {
        let lists = [
            (BEYOND_SLR, Some(Method::Lalr1)),
            (BEYOND_LALR, Some(Method::Lr1)),
            (AMBIGUOUS, None),
        ];
        for (models, weakest) in lists {
            for model in models {
                let grammar = sketch(model).named();
                let holds =
                    |&method: &Method| Lr::new(&grammar, method).unwrap().conflicts.is_empty();
                assert_eq!(Method::ALL.into_iter().find(holds), weakest, "{model}");
            }
        }
    }
}
