//! The ways in which people spell the arrows, bars, ε and names of a grammar.

use unicode_normalization::UnicodeNormalization;

/// These are tried in order, so an arrow that is a prefix of another must come after it.
pub const ARROWS: &[&str] = &[
    "->",
    "→",
    "::=",
    "-->",
    "==>",
    "=>",
    "⟶",
    "⇒",
    "⟹",
    "➔",
    "➝",
    "↦",
    "⩴",
    "–>",
    "—>",
    "−>",
    "\\to",
    "\\rightarrow",
    "\\longrightarrow",
    "\\Rightarrow",
];

/// Arrows that are also common terminals. They are arrows only in a text that has none of `ARROWS`.
pub const FALLBACK_ARROWS: &[&str] = &[":=", ":", "="];

pub const BARS: &[&str] = &["|", "∣", "∪", "│", "｜", "¦", "\\mid", "\\vert", "\\cup"];

/// A right side that stands for no production at all.
pub const EMPTY_SET: &[&str] = &["∅", "\\emptyset", "\\varnothing"];

const EPSILONS: &[&str] =
    &["ε", "ɛ", "є", "eps", "epsilon", "\\varepsilon", "\\epsilon", "\\eps", "%empty"];

/// These mean the empty word only as a whole alternative, since they are terminals in grammars of
/// logic and of the λ-calculus.
const LONE_EPSILONS: &[&str] = &["λ", "Λ", "∈", "lambda", "\\lambda"];

/// The first of `signs` that `text` starts with.
pub fn leading_sign<'a>(text: &str, signs: &[&'a str]) -> Option<&'a str> {
    signs.iter().copied().find(|sign| text.starts_with(sign))
}

pub fn is_epsilon(word: &str) -> bool {
    EPSILONS.iter().any(|epsilon| epsilon.eq_ignore_ascii_case(word))
}

pub fn is_empty_word(word: &str) -> bool {
    is_epsilon(word) || LONE_EPSILONS.iter().any(|l| l.eq_ignore_ascii_case(word))
}

pub fn is_prime(c: char) -> bool {
    "'’′″‴ʹ´".contains(c)
}

pub fn is_name_char(c: char) -> bool {
    c.is_alphanumeric() || c == '_' || is_prime(c)
}

/// The length of the name that `text` begins with, or 0. A name may hold a hyphen, as `if-stmt`.
pub fn name_length(text: &str) -> usize {
    if !text.starts_with(|c: char| c.is_alphabetic() && !is_prime(c)) {
        return 0;
    }
    let goes_on = |&(at, c): &(usize, char)| {
        is_name_char(c) || c == '-' && text[at + 1..].starts_with(char::is_alphanumeric)
    };
    text.char_indices().find(|next| !goes_on(next)).map_or(text.len(), |(at, _)| at)
}

pub fn is_name(text: &str) -> bool {
    !text.is_empty() && text != "ε" && name_length(text) == text.len()
}

/// Reads `<simple expr>` at the start of `text`. Returns the name as `simple_expr`, and the number
/// of bytes read.
pub fn bracketed_name(text: &str) -> Option<(String, usize)> {
    let inside = text.strip_prefix(['<', '⟨', '〈'])?;
    let length = inside.find(|c| !is_name_char(c) && c != ' ' && c != '-')?;
    let after = inside[length..].strip_prefix(['>', '⟩', '〉'])?;
    let name = normal(&inside[..length]).replace(' ', "_");
    (is_name(&name) && !inside[..length].ends_with(' ')).then_some((name, text.len() - after.len()))
}

/// Replaces typeset characters by plain ones: `𝐴₁′` becomes `A1'`.
pub fn normal(text: &str) -> String {
    if text.is_ascii() {
        return text.to_owned();
    }
    let plain = |c| match c {
        '−' | '–' => '-',
        '∗' => '*',
        _ if is_prime(c) => '\'',
        _ => c,
    };
    text.chars()
        .map(|c| if c == '´' { '\'' } else { c })
        .nfkc()
        .filter(|&c| c != ' ')
        .map(plain)
        .collect()
}

/// The length of a leading capital letter with its primes, or 0.
pub fn capital_length(text: &str) -> usize {
    let rest = text.strip_prefix(char::is_uppercase).map(|rest| rest.trim_start_matches('\''));
    rest.map_or(0, |rest| text.len() - rest.len())
}
