//! One spelling for what people type in several.

use crate::formula::Math;
use crate::notation::plain_name;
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

/// A word of a counterexample, on the page.
pub fn shown(word: &[impl AsRef<str>]) -> Math {
    Math::string(word.iter().map(|symbol| Math::terminal(symbol.as_ref())))
}
