//! The members of sets and lists, however they are punctuated.

use super::Typed;
use super::signs::is_nothing;
use crate::diagnostic::Result;
use crate::notation::regular::EPSILON;
use crate::notation::{Fragment, plain_name};
use std::collections::BTreeSet;

/// The members of a typed set or list, in order. A member in `known` gets the spelling that it has
/// there, and may even be a comma or a brace. Any other member comes back as it was typed.
pub fn members(text: &str, known: &[impl AsRef<str>]) -> Vec<String> {
    let find = |word: &str| {
        let word = word
            .strip_prefix('"')
            .and_then(|w| w.strip_suffix('"'))
            .filter(|w| !w.is_empty())
            .unwrap_or(word);
        let respelled = plain_name(word);
        let other = if EPSILON.contains(&word) {
            "ε"
        } else if ["⊣", "-|", "\\$", "#"].contains(&word) {
            "$"
        } else {
            ""
        };
        let spellings = [word, &respelled, &respelled.replace('_', ""), other];
        let is_known = |name: &&str| known.iter().any(|other| other.as_ref() == *name);
        spellings.into_iter().find(is_known).map(str::to_owned)
    };
    let mut text = text.trim();
    if find(text).is_none() && is_nothing(text) {
        return Vec::new();
    }
    for (open, close) in [("{", "}"), ("[", "]")] {
        let inside = text.strip_prefix(open).and_then(|rest| rest.strip_suffix(close));
        // Where the bracket is a symbol too, it encloses the set only if it touches a member.
        let encloses = |inside: &&str| {
            find(open).is_none() || !inside.is_empty() && !inside.starts_with([' ', ','])
        };
        text = inside.filter(encloses).unwrap_or(text);
    }
    let mut found = Vec::new();
    for word in text.split_whitespace() {
        if let Some(member) = find(word).or_else(|| find(word.strip_suffix([',', ';'])?)) {
            found.push(member);
            continue;
        }
        for piece in word.split([',', ';']).filter(|piece| !piece.is_empty()) {
            let letters = || {
                piece.chars().map(|c| find(c.encode_utf8(&mut [0; 4]))).collect::<Option<Vec<_>>>()
            };
            found.extend(
                find(piece).map(|one| vec![one]).or_else(letters).unwrap_or(vec![piece.to_owned()]),
            );
        }
    }
    found
}

/// A set as [`members`] reads it back.
pub fn write_set(members: &[impl AsRef<str>]) -> String {
    let name = |name: &str| match name.contains([',', ';', '{', '}']) || is_nothing(name) {
        true => format!("\"{name}\""),
        false => name.to_owned(),
    };
    format!("{{{}}}", Vec::from_iter(members.iter().map(|member| name(member.as_ref()))).join(", "))
}

/// Productions or actions, with one of `; , / |` or a new line between them. Such a sign may also be
/// a terminal, so pieces are joined again where that makes one of `expected`.
pub fn phrases(
    typed: &Typed,
    expected: &[String],
    spelling: &dyn Fn(&str) -> String,
) -> Vec<String> {
    const MOST_JOINED: usize = 8;
    let expected = Vec::from_iter(expected.iter().map(|phrase| spelling(phrase)));
    let mut found = Vec::new();
    for line in typed.lines().filter(|line| !is_nothing(line)) {
        let mut rest = line.as_str();
        while !rest.is_empty() {
            let ends =
                rest.match_indices([';', ',', '/', '|']).map(|sign| sign.0).chain([rest.len()]);
            let ends = Vec::from_iter(ends.take(MOST_JOINED));
            let is_known =
                |end: &&usize| **end > 0 && expected.contains(&spelling(rest[..**end].trim()));
            let end = *ends.iter().rfind(is_known).unwrap_or(&ends[0]);
            found.extend(Some(rest[..end].trim().to_owned()).filter(|phrase| !phrase.is_empty()));
            rest = rest.get(end + 1..).unwrap_or_default().trim_start();
        }
    }
    found
}

/// The sets of a line such as `{A, B} {C}`.
pub fn sets(line: Fragment, known: &[String]) -> Result<Vec<BTreeSet<String>>> {
    let (mut sets, mut rest) = (Vec::new(), line.as_str());
    if let Some(inside) = rest.strip_prefix('{').filter(|r| r.trim_start().starts_with('{')) {
        rest = inside.strip_suffix('}').unwrap_or(inside);
    }
    loop {
        rest = rest.trim_start_matches(|c: char| c.is_whitespace() || ",;→->".contains(c));
        let length = match rest.chars().next() {
            None => return Ok(sets),
            Some('{' | '[') => rest.find(['}', ']']).map(|end| end + 1),
            Some(sign) => is_nothing(&sign.to_string()).then_some(sign.len_utf8()),
        };
        let Some(length) = length else {
            return Err(line
                .part(rest)
                .error("this is not a set")
                .hint("write each in braces, as in `{0, 1} {2} {}`"));
        };
        sets.push(members(&rest[..length], known).into_iter().collect());
        rest = &rest[length..];
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_set_is_read_however_it_is_punctuated() {
        let known = ["a", "b", "id", "$", "ε", "q0"];
        for text in ["{a, b, $}", "a b ⊣", "a,b,$", "ab$", "[a; b; #]", "{ \"a\" , b , $ }"] {
            assert_eq!(members(text, &known), ["a", "b", "$"], "{text}");
        }
        assert_eq!(members("id, eps, q_0, x", &known), ["id", "ε", "q0", "x"]);
        assert!(
            ["∅", "{ }", "", "Nessuno", "-"].iter().all(|text| members(text, &known).is_empty())
        );
    }

    #[test]
    fn punctuation_that_is_a_symbol_is_a_member() {
        let known = ["{", "}", ",", "-", "a"];
        for set in [&known[..], &["-"], &["{", "}"], &[","], &[]] {
            assert_eq!(members(&write_set(set), &known), set);
        }
        assert_eq!(members("{ , }", &known), ["{", ",", "}"]);
        assert_eq!(members("-", &known), ["-"]);
    }
}
