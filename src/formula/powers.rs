//! Words with their runs as powers, since nobody can count twelve a's at a glance.

use super::{Atom, Math, math};

/// The fewest repeats of a letter that are hard to count.
const LONG_RUN: usize = 5;
/// Two letters in turn are a run only from this many repeats: abab is clearer than (ab)².
const LEAST_PAIRS: usize = 3;

/// The letter or the two letters that `symbols` begin by repeating, and how many times.
fn first_run(symbols: &[Math]) -> (&[Math], usize) {
    let is_letter = |symbol: &Math| matches!(&symbol.0[..], [Atom::Word(letter, _)] if letter.len() == 1 && letter.chars().all(char::is_alphabetic));
    let run = |period: usize, least: usize| {
        let base = symbols.get(..period).filter(|base| base.iter().all(is_letter))?;
        let repeats = symbols.chunks(period).take_while(|chunk| *chunk == base).count();
        (repeats >= least).then_some((base, repeats))
    };
    run(1, 2).or_else(|| run(2, LEAST_PAIRS)).unwrap_or((&symbols[..1], 1))
}

fn runs(mut symbols: &[Math]) -> Vec<(&[Math], usize)> {
    let mut runs = Vec::new();
    while !symbols.is_empty() {
        let (base, repeats) = first_run(symbols);
        symbols = &symbols[base.len() * repeats..];
        runs.push((base, repeats));
    }
    runs
}

impl Math {
    pub fn has_long_run(symbols: &[Math]) -> bool {
        runs(symbols).iter().any(|&(_, repeats)| repeats >= LONG_RUN)
    }

    /// `a¹² S (bc)³`
    pub fn powers(symbols: &[Math]) -> Self {
        Self::string(runs(symbols).into_iter().map(|(base, repeats)| {
            let base = match base {
                [first, second] => math!("({} {})", first, second),
                _ => base[0].clone(),
            };
            if repeats == 1 { base } else { base.sup(math!("{}", repeats)) }
        }))
    }

    /// Like [`Math::string`], but in powers if some run is long.
    pub fn short_string(symbols: impl IntoIterator<Item = Math>) -> Self {
        let symbols = Vec::from_iter(symbols);
        if Self::has_long_run(&symbols) { Self::powers(&symbols) } else { Self::string(symbols) }
    }
}
