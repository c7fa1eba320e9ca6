//! Sets, as text. A caller reads the text, and keeps the set if it has the class and the size that
//! are wanted.

pub mod by_class;
mod comparisons;
mod copies;
pub mod edition1;
mod exponents;
mod irredundant;
mod strings;

pub use comparisons::{compared, either};
pub use copies::copies;
pub use exponents::{counting, growing, many_indices};
pub use irredundant::{every_part_matters, is_irredundant};
pub use strings::mirrored;

use crate::generate::Stream;

const LETTERS: [&str; 5] = ["a", "b", "c", "d", "e"];

/// Distinct numbers below `bound`, in random order.
fn shuffled(stream: &mut Stream, bound: usize) -> Vec<usize> {
    let mut all = Vec::from_iter(0..bound);
    stream.shuffle(&mut all);
    all
}

/// How many blocks of letters a set has.
fn blocks(stream: &mut Stream, level: usize) -> usize {
    stream.within([2..=3, 3..=4, 4..=5][level].clone())
}

/// `n`, and at times `2n` or `n+1`.
fn term(stream: &mut Stream, name: &str) -> String {
    let options = [
        (12, ("", "")),
        (4, ("2", "")),
        (1, ("3", "")),
        (2, ("", "+1")),
        (1, ("", "+2")),
        (1, ("2", "+1")),
    ];
    let (times, more) = stream.weighted(&options);
    format!("{times}{name}{more}")
}

fn set(factors: &[String], conditions: &[String]) -> String {
    let bar = if conditions.is_empty() { "" } else { "|" };
    format!("{{ {} {bar} {} }}", factors.join(" "), conditions.join("; "))
}

/// Lower bounds of 1, for none, one or all of the indices that `factors` have.
fn lower_bounds(stream: &mut Stream, factors: &[String]) -> Option<String> {
    let used = ["i", "j", "k", "l", "m", "n"].into_iter();
    let used = Vec::from_iter(used.filter(|name| factors.iter().any(|f| f.contains(name))));
    match stream.below(5) {
        _ if used.is_empty() => None,
        0 | 1 => Some(format!("{} >= 1", used.join(","))),
        2 => Some(format!("{} >= 1", stream.pick(&used))),
        _ => None,
    }
}

/// Swaps the one-letter `names` in `texts`, so that they first appear in the order given.
fn name_in_order(texts: &mut [String], names: &str) {
    let mut met = Vec::new();
    for text in texts {
        let rename = |letter| {
            met.extend((names.contains(letter) && !met.contains(&letter)).then_some(letter));
            met.iter().zip(names.chars()).find(|own| *own.0 == letter).map_or(letter, |own| own.1)
        };
        *text = text.chars().map(rename).collect();
    }
}

fn powers(bases: &[&str], exponents: &[String]) -> Vec<String> {
    bases.iter().zip(exponents).map(|(base, exponent)| format!("{base}^({exponent})")).collect()
}

/// A small set to join with others. It has the letters from `first` on, or a and b in a string.
pub fn small(stream: &mut Stream, level: usize, first: usize) -> Option<String> {
    let count = if stream.chance([10, 45, 80][level]) { 3 } else { 2 };
    let letters = &LETTERS[first.min(LETTERS.len() - count)..][..count];
    Some(match stream.below(6) {
        0 => {
            let middle = stream.pick(&["", "c", "c^n", "c c"]);
            format!("{{ s {middle} s^R | s in {{a,b}}{} }}", stream.pick(&['*', '*', '+']))
        }
        1 | 2 => comparisons::unequal(stream, letters)?,
        _ => {
            let factors = powers(letters, &exponents::recurring(stream, count)?);
            set(&factors, &Vec::from_iter(lower_bounds(stream, &factors)))
        }
    })
}
