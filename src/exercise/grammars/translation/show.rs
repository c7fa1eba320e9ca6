//! Letters and words as formulas.

use crate::formula::{Math, math};

/// A word is written with powers if it repeats a letter, or a pair of letters, this often in a row.
const LONG_RUN: usize = 5;
const LONG_RUN_OF_PAIRS: usize = 4;

pub fn letter(letter: char) -> Math {
    Math::terminal(&if letter == '-' { '−' } else { letter }.to_string())
}

pub fn word(word: &str) -> Math {
    let letters = Math::join(word.chars().map(letter), &Math::default());
    if word.is_empty() { Math::epsilon() } else { letters }
}

/// The word, with powers if it has a long run. In an expression a power would read as an
/// operation, so only words of letters get them.
pub fn with_powers(text: &str) -> Math {
    let runs = if text.bytes().all(|c| c.is_ascii_alphabetic()) { runs(text) } else { Vec::new() };
    if runs.iter().all(|&(base, count)| base.len() == 1 && count < LONG_RUN) {
        return word(text);
    }
    let power = |(base, count): (&str, usize)| match (base.len(), count) {
        (_, 1) => word(base),
        (1, _) => word(base).sup(math!("{}", count)),
        _ => math!("({})", word(base)).sup(math!("{}", count)),
    };
    Math::join(runs.into_iter().map(power), &Math::default())
}

/// Splits a word into long runs of two different letters, and runs of one.
fn runs(mut word: &str) -> Vec<(&str, usize)> {
    let mut runs = Vec::new();
    while !word.is_empty() {
        let run = |length: usize| {
            let base = &word[..length.min(word.len())];
            (base, (word.len() - word.trim_start_matches(base).len()) / length)
        };
        let (single, pair) = (run(1), run(2));
        let (base, count) =
            if single.1 == 1 && pair.1 >= LONG_RUN_OF_PAIRS { pair } else { single };
        runs.push((base, count));
        word = &word[base.len() * count..];
    }
    runs
}
