//! One spelling for what people type in several.

use crate::formula::Math;
use crate::notation::regular::{EMPTY_SET, EPSILON};

/// Longer ones first.
const SPELLINGS: &[(&str, &str)] = &[
    ("\\rightarrow", "→"),
    ("\\varepsilon", "ε"),
    ("\\epsilon", "ε"),
    ("\\bullet", "•"),
    ("\\dashv", "⊣"),
    ("epsilon", "ε"),
    ("::=", "→"),
    ("-->", "→"),
    ("\\to", "→"),
    ("->", "→"),
    ("-|", "⊣"),
    ("⟶", "→"),
    ("ϵ", "ε"),
    ("λ", "ε"),
    ("’", "'"),
    ("′", "'"),
    ("″", "''"),
    ("·", "•"),
    ("∙", "•"),
    ("●", "•"),
    ("−", "-"),
    ("∗", "*"),
    ("∣", "|"),
];

/// What stands for no member at all, besides the empty set's sign.
const NOTHING: &[&str] = &["", "{}", "-", "–", "—", "/", "none", "nessuno", "nessuna", "vuoto"];

/// A production, an item or a key without its spaces, quotes and empty words, in one spelling.
pub fn squash(text: &str) -> String {
    let words = text.split_whitespace().filter(|word| !EPSILON.contains(word));
    let mut text =
        words.flat_map(str::chars).map(plain_digit).filter(|&c| c != '"').collect::<String>();
    for (other, own) in SPELLINGS {
        text = text.replace(other, own);
    }
    text.replace("→eps", "→").replace('ε', "")
}

fn plain_digit(c: char) -> char {
    if let '₀'..='₉' = c { char::from(b'0' + (c as u32 - '₀' as u32) as u8) } else { c }
}

pub fn is_nothing(text: &str) -> bool {
    let text = text.replace(' ', "").to_lowercase();
    NOTHING.contains(&&*text) || EMPTY_SET.iter().any(|sign| sign.to_lowercase() == text)
}

/// The members of a set or a list as typed, in order. Any may be among `known`, even a comma or
/// a brace; those that are not come back as they are.
pub fn members(text: &str, known: &[impl AsRef<str>]) -> Vec<String> {
    let find = |word: &str| {
        let word = word
            .strip_prefix('"')
            .and_then(|w| w.strip_suffix('"'))
            .filter(|w| !w.is_empty())
            .unwrap_or(word);
        let respelled: String =
            word.chars().map(plain_digit).collect::<String>().replace(['’', '′'], "'");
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

/// A word of a counterexample, on the page.
pub fn shown(word: &[impl AsRef<str>]) -> Math {
    Math::string(word.iter().map(|symbol| Math::terminal(symbol.as_ref())))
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
