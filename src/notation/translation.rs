//! The text of translation grammars, `S -> a {x} S | ε`, and of pushdown transducers,
//! `p a Z -> q Z A {x}`. A name is a capital with digits or primes, any other character is a
//! letter, and what is written stands in braces.

use super::{Fragment, canonical_key};
use crate::diagnostic::{Diagnostic, Result};
use crate::theory::translation::{BOTTOM, END, Element, Move, Rule, Scheme, Transducer};
use serde_json::{Value, json};
use std::collections::BTreeSet;

const ARROWS: [&str; 4] = ["->", "→", "::=", "=>"];
const EMPTY: [&str; 6] = ["ε", "ϵ", "λ", "eps", "epsilon", "\\varepsilon"];
const RULE: &str = "write a rule as `S -> a {x} S | ε`, with what it writes in braces";
const MOVE: &str = "write a move as `p a Z -> q Z A {x}`: state, symbol read and symbol popped, \
    then state, symbols pushed and output; or as `δ(p, a, Z) = (q, x, Z A)`";

/// Letters with or without spaces between them, or ε.
pub fn read_word(text: &str) -> String {
    let words = text.split_whitespace().filter(|word| !EMPTY.contains(word));
    words.flat_map(str::chars).filter(|&c| !is_empty_sign(c)).map(letter).collect()
}

pub fn write_word(word: &str) -> &str {
    if word.is_empty() { "ε" } else { word }
}

fn is_empty_sign(c: char) -> bool {
    EMPTY.iter().any(|word| word.chars().eq([c]))
}

fn letter(typed: char) -> char {
    match typed {
        '⊣' => END,
        '−' => '-',
        '∗' | '×' => '*',
        _ => typed,
    }
}

fn elements(text: Fragment, hint: &str) -> Result<Vec<Element>> {
    let (mut elements, mut rest) = (Vec::new(), text.trimmed());
    while let Some(first) = rest.chars().next() {
        let mut end = first.len_utf8();
        if first == '{' {
            let unclosed = || rest.slice(..1).error("this brace is never closed").hint(hint);
            end = rest.find('}').ok_or_else(unclosed)? + 1;
            let word = read_word(&rest[1..end - 1]);
            elements.extend((!word.is_empty()).then_some(Element::Write(word)));
        } else if first == '}' {
            return Err(rest.slice(..1).error("this brace was never opened").hint(hint));
        } else if first.is_ascii_uppercase() {
            end = rest.len() - rest[1..].trim_start_matches(is_index).len();
            elements.push(Element::Nonterminal(rest[..end].replace('_', "")));
        } else if let Some(word) = EMPTY.into_iter().find(|word| starts_with_word(&rest, word)) {
            end = word.len();
        } else if !is_empty_sign(first) {
            elements.push(Element::Read(letter(first)));
        }
        rest = rest.slice(end..).trimmed();
    }
    Ok(elements)
}

fn starts_with_word(text: &str, word: &str) -> bool {
    text.strip_prefix(word)
        .is_some_and(|after| after.is_empty() || after.starts_with([' ', '\t', ',']))
}

fn is_index(c: char) -> bool {
    c.is_ascii_digit() || c == '\'' || c == '_'
}

fn around_arrow(line: Fragment<'_>) -> Option<(Fragment<'_>, Fragment<'_>)> {
    ARROWS.iter().find_map(|arrow| line.around(arrow))
}

/// The lines that are neither empty nor comments.
fn lines(text: Fragment<'_>) -> impl Iterator<Item = Fragment<'_>> {
    text.pieces(|c| c == '\n').filter(|line| !line.is_empty() && !line.starts_with('#'))
}

/// The terminator is no part of the source, and is dropped.
pub fn read_scheme(text: Fragment) -> Result<Scheme> {
    let (mut rules, mut places) = (Vec::<Rule>::new(), Vec::new());
    for line in lines(text) {
        let (head, right) = match (around_arrow(line), line.strip_prefix('|'), rules.last()) {
            (Some((left, right)), ..) => match &elements(left, RULE)?[..] {
                [Element::Nonterminal(head)] => (head.clone(), right),
                _ => return Err(left.error("this is not one nonterminal").hint(RULE)),
            },
            (None, Some(more), Some(last)) => (last.head.clone(), line.part(more)),
            _ => return Err(line.error("this is not a rule").hint(RULE)),
        };
        for alternative in right.pieces(|c| c == '|' || c == '∣') {
            let mut body = elements(alternative, RULE)?;
            body.retain(|element| *element != Element::Read(END));
            rules.push(Rule { head: head.clone(), body });
            places.push(alternative);
        }
    }
    let heads = BTreeSet::from_iter(rules.iter().map(|rule| &rule.head));
    for (rule, place) in rules.iter().zip(places) {
        for element in &rule.body {
            if let Element::Nonterminal(name) = element
                && !heads.contains(name)
            {
                let error = place.error(format!("`{name}` has no rule"));
                return Err(error.hint("add one; a digit that is a letter needs a space before it"));
            }
        }
    }
    if rules.is_empty() {
        return Err(text.error("there is no rule").hint(RULE));
    }
    Ok(Scheme { rules })
}

/// Without `start:`, the first move leaves the start state.
pub fn read_transducer(text: Fragment) -> Result<Transducer> {
    let (mut start, mut accept, mut moves) = (None, Vec::new(), Vec::new());
    for line in lines(text) {
        match line.around(":").and_then(|(key, value)| Some((canonical_key(&key)?, value))) {
            Some(("start", state)) => start = Some(state),
            Some(("accept", states)) => accept.extend(states.fields(&[','])),
            _ => moves.push(read_move(line)?),
        }
    }
    let first = moves.first().ok_or_else(|| text.error("there is no move").hint(MOVE))?;
    let transducer = Transducer {
        start: start.map_or(first.from.clone(), |state| state.to_string()),
        accept: accept.iter().map(Fragment::to_string).collect(),
        moves,
    };
    let known = BTreeSet::from_iter(transducer.moves.iter().flat_map(|own| [&*own.from, &*own.to]));
    match start.iter().chain(&accept).find(|state| !known.contains(state.as_str())) {
        Some(state) => Err(Diagnostic::unknown("state", state, known).at(state.origin())),
        None => Ok(transducer),
    }
}

/// The three members of `(p, a, Z)`.
fn triple(text: Fragment<'_>) -> Option<[Fragment<'_>; 3]> {
    let inside = text.part(text.strip_prefix('(')?.strip_suffix(')')?);
    Vec::from_iter(inside.pieces(|c| c == ',')).try_into().ok()
}

fn read_move(line: Fragment) -> Result<Move> {
    let split = || match line.strip_prefix("δ").or(line.strip_prefix("delta")) {
        Some(equation) => {
            let (left, right) = line.part(equation).around("=")?;
            let [to, write, push] = triple(right)?;
            Some((triple(left)?, to, push, read_word(write.trim_matches(['{', '}']))))
        }
        None => {
            let (left, right) = around_arrow(line)?;
            let to = right.fields(&[',']).next()?;
            let rest = right.slice(right.find(to.as_str())? + to.len()..);
            Some((Vec::from_iter(left.fields(&[','])).try_into().ok()?, to, rest, String::new()))
        }
    };
    let ([from, read, pop], to, rest, mut write) =
        split().ok_or_else(|| line.error("this is not a move").hint(MOVE))?;
    let symbol = |name: &str| if name == "Z0" { BOTTOM.to_owned() } else { name.to_owned() };
    let read = match elements(read, MOVE)?[..] {
        [] => None,
        [Element::Read(letter)] => Some(letter),
        _ => return Err(read.error("a move reads one letter, or ε").hint(MOVE)),
    };
    let pop = match &elements(pop, MOVE)?[..] {
        [] => None,
        [Element::Nonterminal(top)] => Some(symbol(top)),
        _ => return Err(pop.error("a move pops one capital, or ε").hint(MOVE)),
    };
    let mut push = Vec::new();
    for element in elements(rest, MOVE)? {
        match element {
            Element::Nonterminal(name) => push.push(symbol(&name)),
            Element::Write(word) => write += &word,
            Element::Read(',') => {}
            Element::Read(_) => {
                return Err(rest
                    .trimmed()
                    .error("the symbols of the stack are capitals")
                    .hint(MOVE));
            }
        }
    }
    Ok(Move { from: from.to_string(), read, pop, to: to.to_string(), push, write })
}

fn write_element(element: &Element) -> String {
    match element {
        Element::Read(letter) => letter.to_string(),
        // Spaced, so that no word of letters reads as `eps`.
        Element::Write(word) => {
            format!("{{{}}}", Vec::from_iter(word.chars().map(String::from)).join(" "))
        }
        Element::Nonterminal(name) => name.clone(),
    }
}

pub fn write_scheme(scheme: &Scheme) -> String {
    let body = |body: &[Element]| {
        write_word(&Vec::from_iter(body.iter().map(write_element)).join(" ")).to_owned()
    };
    let line = |head| {
        format!("{head} -> {}\n", Vec::from_iter(scheme.alternatives(head).map(body)).join(" | "))
    };
    scheme.nonterminals().into_iter().map(line).collect()
}

pub fn write_transducer(transducer: &Transducer) -> String {
    let mut text =
        format!("start: {}\naccept: {}\n", transducer.start, transducer.accept.join(" "));
    for Move { from, read, pop, to, push, write } in &transducer.moves {
        let output = (!write.is_empty()).then(|| write_element(&Element::Write(write.clone())));
        let right = Vec::from_iter([to].into_iter().chain(push).cloned().chain(output)).join(" ");
        let (read, pop) = (read.unwrap_or('ε'), pop.as_deref().unwrap_or("ε"));
        text += &format!("{from} {read} {pop} -> {right}\n");
    }
    text
}

/// As a grammar, in which what is written is a symbol in braces.
pub fn scheme_json(scheme: &Scheme) -> Value {
    let rule = |rule: &Rule| {
        let symbols = rule.body.iter().map(|element| write_element(element).replace(' ', ""));
        json!([rule.head, Vec::from_iter(symbols)])
    };
    json!({ "start": scheme.axiom(), "rules": Vec::from_iter(scheme.rules.iter().map(rule)) })
}

pub fn transducer_json(transducer: &Transducer) -> Value {
    let moves = transducer.moves.iter().map(|Move { from, read, pop, to, push, write }| {
        json!({ "from": from, "read": read, "pop": pop, "to": to, "push": push, "write": write })
    });
    json!({ "start": transducer.start, "accept": transducer.accept, "moves": Vec::from_iter(moves) })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_sign_of_the_empty_word_is_no_letter_even_if_it_touches_one() {
        let read = |text| read_scheme(Fragment::new(text)).map(|scheme| write_scheme(&scheme));
        assert_eq!(read("S -> aS{xε} | λ{y} | ϵ{z}").unwrap(), "S -> a S {x} | {y} | {z}\n");
    }
}
