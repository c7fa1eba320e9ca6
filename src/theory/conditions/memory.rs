//! What must be remembered of a word, read from left to right, to tell whether it has a property.

use super::{Property, Quantity};

/// A counter and some bits, whose meaning depends on the property. It starts at zero.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Memory {
    count: usize,
    bits: usize,
}

impl Quantity {
    fn after(self, before: usize, letter: char) -> usize {
        match self {
            Self::Occurrences(counted) => before + usize::from(letter == counted),
            Self::Length => before + 1,
            Self::Value(base) => before * base + letter.to_digit(10).unwrap_or(0) as usize,
        }
    }
}

/// The longest prefix of `pattern` that ends a word, given that it was `matched` long before the
/// last `letter`. Returns its length.
fn overlap(pattern: &str, matched: usize, letter: char) -> usize {
    let fits = |&length: &usize| {
        pattern[..length].strip_suffix(letter).is_some_and(|u| pattern[..matched].ends_with(u))
    };
    (1..=pattern.len().min(matched + 1)).rev().find(fits).unwrap_or(0)
}

impl Property {
    /// The memory after the letter at `index` of the alphabet.
    pub(super) fn step(&self, memory: Memory, index: usize, letter: char) -> Memory {
        let Memory { count, bits } = memory;
        let bit = usize::from;
        let (count, bits) = match *self {
            Self::Remainder { of, modulus, .. } => (of.after(count, letter) % modulus, 0),
            Self::AtLeast(of, least) => (of.after(count, letter).min(least), 0),
            Self::Exactly(of, number) => (of.after(count, letter).min(number + 1), 0),
            Self::Contains(ref factor) => {
                let matched = overlap(factor, count, letter);
                (matched, bits | bit(matched == factor.len()))
            }
            Self::Ends(ref suffix) => (overlap(suffix, count, letter), 0),
            Self::Starts(ref prefix) if count == prefix.len() => (count, bits),
            // The bits are the first letter that did not match.
            Self::Starts(ref word) | Self::Is(ref word) => match bits {
                0 if word[count..].starts_with(letter) => (count + 1, 0),
                0 => (count, 1 << index),
                _ => (count, bits),
            },
            Self::FromStart(place, _) if count == place => (count, bits),
            Self::FromStart(place, a) => (count + 1, bit(count + 1 == place && letter == a)),
            Self::FromEnd(place, a) => (0, (2 * bits + bit(letter == a)) % (1 << place)),
            // The bits are the wrong letters that have come after an `a`.
            Self::Followed(a, b) => {
                (bit(letter == a), bits | (bit(count == 1 && letter != b) << index))
            }
            Self::Preceded(a, b) => (bit(letter == b), bits | bit(letter == a && count == 0)),
            Self::Before(a, b) => (count | bit(letter == b), bits | bit(letter == a && count == 1)),
        };
        Memory { count, bits }
    }

    pub(super) fn accepts(&self, Memory { count, bits }: Memory) -> bool {
        match *self {
            Self::Remainder { remainder: n, .. } | Self::AtLeast(_, n) | Self::Exactly(_, n) => {
                count == n
            }
            Self::Starts(ref word) | Self::Ends(ref word) | Self::Is(ref word) => {
                count == word.len() && bits == 0
            }
            Self::Contains(_) | Self::FromStart(..) => bits == 1,
            Self::FromEnd(place, _) => bits >> (place - 1) == 1,
            Self::Followed(..) => count == 0 && bits == 0,
            Self::Preceded(..) | Self::Before(..) => bits == 0,
        }
    }

    /// The properties with which a state can be described. The memory decides each of them, and two
    /// memories that agree on them all accept the same continuations.
    pub(super) fn facts(&self, alphabet: &[char]) -> Vec<Self> {
        let counts = |of, most: usize| {
            let exact = (0..most).map(move |number| Self::Exactly(of, number));
            exact.chain((1..=most).map(move |least| Self::AtLeast(of, least)))
        };
        let mut facts = vec![self.clone()];
        match *self {
            Self::Remainder { of, modulus, .. } => facts
                .extend((0..modulus).map(|remainder| Self::Remainder { of, modulus, remainder })),
            Self::AtLeast(of, least) => facts.extend(counts(of, least)),
            Self::Exactly(of, number) => facts.extend(counts(of, number + 1)),
            Self::Contains(ref word) | Self::Ends(ref word) => {
                facts.extend((1..word.len()).map(|end| Self::Ends(word[..end].to_owned())));
            }
            Self::Starts(ref word) | Self::Is(ref word) => {
                for read in (0..word.len()).map(|end| &word[..end]) {
                    facts.push(Self::Is(read.to_owned()));
                    facts.extend(alphabet.iter().map(|next| Self::Starts(format!("{read}{next}"))));
                }
            }
            Self::FromStart(place, _) => facts.extend(counts(Quantity::Length, place)),
            Self::FromEnd(place, a) => facts.extend((1..place).map(|at| Self::FromEnd(at, a))),
            Self::Followed(a, b) => {
                let wrong = alphabet.iter().filter(|&&next| next != b);
                facts.extend(wrong.map(|next| Self::Contains(format!("{a}{next}"))));
                facts.push(Self::Ends(a.into()));
            }
            Self::Preceded(_, b) => facts.push(Self::Ends(b.into())),
            Self::Before(_, b) => facts.push(Self::AtLeast(Quantity::Occurrences(b), 1)),
        }
        facts
    }
}
