//! A canonical spelling for the signs that people type in several ways.

use crate::formula::Math;
use crate::notation::plain_name;
use crate::notation::regular::{EMPTY_SET, EPSILON};

/// Each spelling and its canonical form. A spelling that contains another comes before it.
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
    ("″", "''"),
    ("·", "•"),
    ("∙", "•"),
    ("●", "•"),
    ("−", "-"),
    ("∗", "*"),
    ("∣", "|"),
];

/// The ways to write that a set or a list is empty, besides the signs for the empty set.
const NOTHING: &[&str] = &["", "{}", "-", "–", "—", "/", "none", "nessuno", "nessuna", "vuoto"];

/// The canonical spelling of a production, an item or a key: with no spaces, quotes or ε.
pub fn canonical_spelling(text: &str) -> String {
    let words = text.split_whitespace().filter(|word| !EPSILON.contains(word));
    let mut text = plain_name(&String::from_iter(words)).replace('"', "");
    for (other, own) in SPELLINGS {
        text = text.replace(other, own);
    }
    text.replace("→eps", "→").replace('ε', "")
}

pub fn is_nothing(text: &str) -> bool {
    let text = text.replace(' ', "").to_lowercase();
    NOTHING.contains(&&*text) || EMPTY_SET.iter().any(|sign| sign.to_lowercase() == text)
}

/// A counterexample as a formula, for a hint.
pub fn word_formula(word: &[impl AsRef<str>]) -> Math {
    Math::short_string(word.iter().map(|symbol| Math::terminal(symbol.as_ref())))
}
