//! Grammars for each step of the LR hierarchy: a core that has the property, with random decoration.
//!
//! A core lists the rules of S, A, B, ... between spaces. `a` to `e` are letters that nearly always
//! differ. Each of `x` and `y` is any letter or nothing, and `w` is a word of one or two letters,
//! the same throughout. Decoration can move a grammar to another step, so the caller must check.

use super::sketch::{Sketch, nonterminal};
use crate::generate::Stream;
use crate::theory::grammar::{Body, Grammar, Terminal, size};
use crate::theory::parsing::lr::Method;

const LR0: &[&str] = &[
    "aSx|bA cAy|d",
    "AxB aAy|b cB|d",
    "Sa|Ab cSd|w",
    "aAb|c AdS|S",
    "AAx aA|b",
    "aA|aB bAx|c bBy|d",
    "aAB|w bAx|c dS|c",
    "Aa|Bb cA|d cB|e",
];

/// A complete item beside another item, which FOLLOW tells apart.
const SLR1: &[&str] = &[
    "AxB aA| bBy|c",
    "aSbA|c dA|",
    "SaA|A Ab|cSd|w",
    "xAa|xBb w w",
    "AaS|A bSc|w",
    "aAb|xB cAy| dB|b",
    "AB aAb| cB|d",
    "aA|aBb w|wc dB|c",
    "ABc aA| bBx|",
];

/// FOLLOW holds a symbol that comes after the nonterminal only elsewhere.
const LALR1: &[&str] = &[
    "xAaAb|xBbBa  ",
    "xAa|bAc|xwc w",
    "AaB|B bB|c A",
    "aAb|aBc|xAc w w",
    "aAb|Ac|acx dA|",
    "AaAb|bx cA|",
    "aAb|cB dA| Ac|bx",
    "AaB|Bb w wy",
    "aAb|Bc w|B d",
    "aA|Ab|cb c|dAx",
];

/// Two contexts reduce one string to A and to B on crossed lookaheads, and merging mixes them.
const LR1: &[&str] = &[
    "xAa|xBb|cAb|cBa w w",
    "xA|xBa|bAa|bB w w",
    "Aa|Bx|bAc|bBa w w",
    "Aa|Bb|cC w w Ab|Ba",
    "A|Ba|bC w w Aa|By",
    "Aa|Bb|cC D D Ab|Ba ",
    "A|Ba|bC D D Aa|By ",
    "A|Ba|bAa|bB C C cC|d",
];

/// The middle of a palindrome, a choice that needs two symbols or more, or an ambiguity.
const BEYOND: &[&str] = &[
    "aSa|bSb|x",
    "aAy|c bAb|b",
    "xAab|xBac w w",
    "aS|aSbA|w c|S",
    "ACa|BCb w w cC|c",
    "AaB b|ba c|dB",
    "xAab cA|Aa|d",
    "AB aA|b|ba aB|c",
    "ABx aA| bB|ac",
    "Ab|Bc Aa|w Ba|w",
    "aAbx|c bA|d|",
];

const LETTERS: usize = 5;
const MOST_NONTERMINALS: usize = 5;

/// A grammar for which `weakest` is likely the first method that works, with about `symbols`
/// symbols on its right sides unless the core has more. No core is left bare.
pub fn draw(stream: &mut Stream, weakest: Option<Method>, symbols: usize) -> Option<Grammar> {
    let cores = weakest.map_or(BEYOND, |method| [LR0, SLR1, LALR1, LR1][method as usize]);
    let core = *stream.pick(cores);
    let mut sketch = Sketch::new(0, LETTERS);
    sketch.rules = instantiate(stream, core);
    let total = |sketch: &Sketch| sketch.rules.iter().map(|rule| size(rule)).sum::<usize>();
    let symbols = symbols.max(total(&sketch) + stream.within(1..=2));
    while total(&sketch) < symbols {
        let room = symbols - total(&sketch);
        decorate(stream, &mut sketch, room);
    }
    sketch.rules.iter_mut().filter(|_| stream.chance(30)).for_each(|rule| rule.rotate_left(1));
    sketch.order_by_mention();
    // Nonterminals that name one word are the point of several cores, so these are not `is_tidy`.
    Some(sketch.named()).filter(|grammar| !grammar.productions().any(|(_, b)| super::stutters(b)))
}

fn instantiate(stream: &mut Stream, core: &str) -> Vec<Vec<Body>> {
    let letter = |index: usize| vec![Terminal(index).into()];
    let mut any = |percent| match stream.chance(percent) {
        true => letter(stream.below(LETTERS)),
        false => Body::new(),
    };
    let (x, y, w) = (any(45), any(45), [letter(LETTERS - 1), any(20)].concat());
    let mut letters: [usize; LETTERS] = std::array::from_fn(|index| index);
    if stream.chance(25) {
        letters[stream.below(LETTERS)] = stream.below(LETTERS);
    }
    let value = |slot: u8| match slot {
        b'S' => vec![nonterminal(0)],
        b'A'..=b'D' => vec![nonterminal(usize::from(slot - b'A') + 1)],
        b'x' => x.clone(),
        b'y' => y.clone(),
        b'w' => w.clone(),
        _ => letter(letters[usize::from(slot - b'a')]),
    };
    let rule = |rule: &str| rule.split('|').map(|b| b.bytes().flat_map(value).collect()).collect();
    core.split(' ').map(rule).collect()
}

/// Adds at least one symbol, and seldom more than `room`.
fn decorate(stream: &mut Stream, sketch: &mut Sketch, room: usize) {
    let count = sketch.rules.len();
    let lone = (1..count).find(|&head| sketch.rules[head].len() == 1 && stream.chance(60));
    let head = lone.unwrap_or_else(|| stream.below(count));
    let is_crowded = sketch.rules[head].len() > 2 + usize::from(head == 0);
    let chosen = stream.below(sketch.rules[head].len());
    if room > 2 && count < MOST_NONTERMINALS && stream.chance(30) {
        // A new nonterminal, in place of the letter that ends a right side or after it.
        let forms = [*stream.pick(&["tN", "Nt", "tNt", "tt"]), "t"];
        let rule = forms.map(|form| sketch.string(stream, form, count..count + 1));
        sketch.rules.push(rule.to_vec());
        let body = &mut sketch.rules[head][chosen];
        body.pop_if(|last| last.nonterminal().is_none() && stream.chance(50));
        body.push(nonterminal(count));
    } else if (is_crowded || stream.chance(25))
        && (1..4).contains(&sketch.rules[head][chosen].len())
    {
        let letter = sketch.letter(stream);
        let body = &mut sketch.rules[head][chosen];
        body.insert(if stream.chance(70) { body.len() } else { 0 }, letter);
    } else {
        let forms = ["t", "tN", "tN", "Nt", "tt", "tNt", "tNt"];
        let form = *stream.pick(&forms[..[1, 5, 7][room.min(3) - 1]]);
        let within = if stream.chance(70) { head..head + 1 } else { 0..count };
        let body = sketch.string(stream, form, within);
        sketch.rules[head].push(body);
    }
}
