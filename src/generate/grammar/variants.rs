//! Variants of small grammars that have a property which chance rarely gives.
//!
//! A model is the rules of S, A and B, with spaces between them and `-` for ε. A few random edits
//! often keep its property, but the caller must check.

use super::stutters;
use crate::generate::Stream;
use crate::theory::grammar::recursion::CornerGraph;
use crate::theory::grammar::{Grammar, NamedRule, analysis};

/// LALR(1) and not SLR(1): FOLLOW holds a symbol that cannot come in some context.
pub const BEYOND_SLR: &[&str] = &[
    "Aa|bAc|dc d",
    "Aa|bAc|dc|bda d",
    "Aa|bA|c c",
    "aAb|Ac|db d",
    "AaAb|BbBa - -",
    "AaA|Bb - -",
    "AaB|B bB|c A",
    "AaA|B b|cA b",
    "AaAb|b cA|-",
    "AaA|b b|cA",
    "aAb|aB|A c c",
    "Aa|Bb|cAb d d",
    "aAa|Ab|a cA|-",
    "AbA|a Ac|a",
    "aSb|ac|A a",
    "aSb|A|cb c",
    "aAb|Aa|b -|cAc",
    "AB|bAa|ca c b|bB",
    "AA|b aA|b",
];

/// LR(1) and not LALR(1): two contexts tell the same two reductions apart in opposite ways.
pub const BEYOND_LALR: &[&str] = &[
    "A|Ba|bAa|bB c c",
    "Aa|B|bA|bBc d d",
    "A|Ba|bAa|bBc d d",
    "Aa|Bb|cAb|cB d d",
    "Aa|Bb|cAb|cBa d d",
    "aA|aBb|cAb|cB d d",
    "aAb|aB|cAd|cBb e e",
    "aAb|aBc|dAc|dBb e e",
];

/// Ambiguous in the ways that a course discusses.
pub const AMBIGUOUS: &[&str] = &[
    "SaS|b",
    "SS|a",
    "SaS|bS|c",
    "aS|Sb|c",
    "aS|aSbS|c",
    "aSbS|-",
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

const HEADS: &str = "SAB";
const LETTERS: &str = "abcde";

type Rules = Vec<Vec<Vec<u8>>>;

pub fn draw(stream: &mut Stream, models: &[&str], edits: usize) -> Option<Grammar> {
    let rule = |rule: &str| rule.split('|').map(|body| body.replace('-', "").into()).collect();
    let mut rules: Rules = stream.pick(models).split(' ').map(rule).collect();
    (0..edits).for_each(|_| edit(stream, &mut rules));
    for rule in &mut rules {
        stream.shuffle(rule);
        rule.sort_by_key(|body| (body.is_empty(), body.len() == 1));
    }
    named(rules)
}

fn edit(stream: &mut Stream, rules: &mut Rules) {
    // One of the letters in use, or the next.
    let last = rules.iter().flatten().flatten().fold(b'a', |last, &symbol| last.max(symbol));
    let letter = |stream: &mut Stream| b'a' + stream.within(0..=usize::from(last - b'a') + 1) as u8;
    let heads = &HEADS.as_bytes()[..rules.len()];
    let head = stream.below(rules.len());
    let (old, new) = (letter(stream), letter(stream));
    match stream.below(10) {
        0..4 => {
            let body = stream.weighted(FORMS).bytes().map(|slot| match slot {
                b'H' => heads[head],
                b'N' => *stream.pick(heads),
                _ => letter(stream),
            });
            rules[head].push(body.collect());
        }
        4..7 => {
            let chosen = stream.below(rules[head].len());
            let body = &mut rules[head][chosen];
            let symbol = if stream.chance(25) { *stream.pick(heads) } else { new };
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

/// The grammar, if it is tidy, with its symbols named as a reader meets them.
fn named(mut rules: Rules) -> Option<Grammar> {
    let mut heads = vec![b'S'];
    if rules.iter().flatten().flatten().find(|symbol| b"AB".contains(symbol)) == Some(&b'B') {
        rules.swap(1, 2);
    }
    let mut letters = Vec::new();
    let mut name = |&symbol: &u8| {
        let is_head = symbol.is_ascii_uppercase();
        let (seen, names) = if is_head { (&mut heads, HEADS) } else { (&mut letters, LETTERS) };
        seen.extend((!seen.contains(&symbol)).then_some(symbol));
        let place = seen.iter().position(|&other| other == symbol)?;
        names.get(place..=place)
    };
    let mut named: Vec<NamedRule> = Vec::new();
    for (head, rule) in rules.iter().enumerate() {
        let bodies = rule.iter().map(|body| body.iter().map(&mut name).collect());
        named.push((&HEADS[head..=head], bodies.collect::<Option<_>>()?));
    }
    let grammar = Grammar::new(&named, &[]);
    let is_tidy = grammar.terminals().len() > 1
        && !grammar.productions().any(|(_, body)| stutters(body))
        && analysis::useful(&grammar).len() == rules.len()
        && CornerGraph::whole(&grammar).loops().next().is_none();
    is_tidy.then_some(grammar)
}
