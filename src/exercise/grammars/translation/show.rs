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

/// The word, with powers if it has a long run of a letter or of one of `pairs`. In an expression a
/// power would read as an operation, so only words of letters get them.
pub fn with_powers(text: &str, pairs: &[&str]) -> Math {
    let is_of_letters = text.bytes().all(|c| c.is_ascii_alphabetic());
    let runs = if is_of_letters { runs(text, pairs) } else { Vec::new() };
    let is_long = |&(base, count): &(&str, usize)| {
        count >= if base.len() == 1 { LONG_RUN } else { LONG_RUN_OF_PAIRS }
    };
    if !runs.iter().any(is_long) {
        return word(text);
    }
    let power = |(base, count): (&str, usize)| match (base.len(), count) {
        (_, 1) => word(base),
        (1, _) => word(base).sup(math!("{}", count)),
        _ => math!("({})", word(base)).sup(math!("{}", count)),
    };
    Math::join(runs.into_iter().map(power), &Math::default())
}

/// Splits a word into repetitions of one of `pairs`, and runs of one letter.
fn runs<'a>(mut word: &'a str, pairs: &[&'a str]) -> Vec<(&'a str, usize)> {
    let mut runs = Vec::new();
    while !word.is_empty() {
        let run =
            |base: &'a str| (base, (word.len() - word.trim_start_matches(base).len()) / base.len());
        let single = run(&word[..1]);
        let repeated = pairs.iter().map(|pair| run(pair)).find(|pair| single.1 == 1 && pair.1 > 1);
        let (base, count) = repeated.unwrap_or(single);
        runs.push((base, count));
        word = &word[base.len() * count..];
    }
    runs
}
