//! Step 3: where the pumped parts v and x can lie.
//!
//! If the language repeats a letter, only the splits in which v and x each lie within one block are
//! listed. The others are the case [`Case::Mixed`](crate::theory::languages::proof::Case::Mixed).

use super::{Block, Placement};
use crate::theory::languages::pumping::Lemma;

/// The most placements that a reader is asked to go through.
const MOST_PLACEMENTS: usize = 14;

/// Blocks, by their places in the word, in increasing order.
type Places = Vec<usize>;

/// Every set of blocks from which v and x can take their letters, in dictionary order. Returns None
/// if there are too many. No block of `word` may be empty.
pub(super) fn list(word: &[Block], lemma: Lemma, repeats_a_letter: bool) -> Option<Vec<Placement>> {
    let mut all = match lemma {
        Lemma::Regular => within_first_p_letters(word, repeats_a_letter)?,
        Lemma::ContextFree => within_any_p_letters(word, repeats_a_letter),
    };
    all.sort();
    let labels = |places: &Places| places.iter().map(|&place| word[place].label).collect();
    (all.len() <= MOST_PLACEMENTS).then(|| all.iter().map(labels).collect())
}

/// |uv| ≤ p: v is a run of neighbouring blocks, and cannot go past the first long block.
fn within_first_p_letters(word: &[Block], repeats_a_letter: bool) -> Option<Vec<Places>> {
    let first_long = word.iter().position(is_long)?;
    let mut all = Vec::new();
    for first in 0..=first_long {
        let furthest = if repeats_a_letter { first } else { first_long };
        all.extend((first..=furthest).map(|last| Places::from_iter(first..=last)));
    }
    Some(all)
}

/// |vwx| ≤ p: from the block in which they start, v and x cannot go past the next long block. Any
/// of the blocks up to that one may have a letter in them, or be skipped by w.
fn within_any_p_letters(word: &[Block], repeats_a_letter: bool) -> Vec<Places> {
    let most_blocks = if repeats_a_letter { 2 } else { word.len() };
    let mut all = Vec::new();
    for first in 0..word.len() {
        let mut from_first: Vec<Places> = vec![vec![first]];
        for (next, block) in word.iter().enumerate().skip(first + 1) {
            let with_room = from_first.iter().filter(|places| places.len() < most_blocks);
            let with_next: Vec<Places> = with_room.map(|p| [&p[..], &[next]].concat()).collect();
            from_first.extend(with_next);
            if is_long(block) {
                break;
            }
        }
        all.extend(from_first);
    }
    all
}

/// Whether the length of a block grows with p, so that it has at least p letters.
fn is_long(block: &Block) -> bool {
    !block.length.terms.is_empty()
}
