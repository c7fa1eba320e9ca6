//! The search for a shortest word with two parse trees. Ambiguity is undecidable, so it is bounded.

pub use super::words::LONGEST;
use super::words::{Enumeration, unpack};
use super::{Grammar, Terminal};

/// The most words that a search builds.
const EFFORT: usize = 3_000_000;

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Search {
    /// The alphabetically first of the shortest words with two trees.
    Found(Vec<Terminal>),
    /// No word with fewer symbols than this has two.
    NoneBelow(usize),
}

/// Tries the words of up to `longest` symbols, or as many lengths as its effort allows.
pub fn search(grammar: &Grammar, longest: usize) -> Search {
    let mut words = Enumeration::new(grammar, (0..grammar.terminals().len()).collect(), EFFORT);
    let lengths = longest.min(LONGEST) + 1;
    for length in 0..lengths {
        let Some(words) = words.next_length() else { return Search::NoneBelow(length) };
        if let Some(&(word, _)) = words.iter().find(|word| word.1) {
            return Search::Found(unpack(word, length));
        }
    }
    Search::NoneBelow(lengths)
}
