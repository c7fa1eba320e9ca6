//! Proofs for languages whose words are blocks of one letter each, such as { aⁿ bᵐ cⁿ | m > n }.
//!
//! The search takes the steps of a written proof:
//!
//! 1. [`laws`]: state the equations and inequalities that the lengths of the blocks obey in every
//!    word of the language. Here they are |a| = |c| and |b| ≥ |a| + 1.
//! 2. [`word`]: choose a word in terms of p that meets the laws with nothing to spare: aᵖ bᵖ⁺¹ cᵖ.
//! 3. [`placements`]: list the sets of blocks in which the pumped parts v and x can lie.
//! 4. [`cases`]: find for each of those sets an exponent with which the pumped word breaks a law.
//!
//! If a step fails, the next choice of [`assumptions`] or of a word is tried. The first proof found
//! decides which sets a seed draws, so the order of these choices must not change.

mod assumptions;
mod cases;
mod laws;
mod placements;
mod solver;
mod word;

use super::{Case, Proof};
use crate::theory::distinct;
use crate::theory::languages::pumping::Lemma;
use crate::theory::languages::{Constraint, Domain, Factor, Quantity, Set, Sum};
use assumptions::Assumptions;
use std::collections::BTreeSet;

const MOST_BLOCKS: usize = 9;
const MOST_VARIABLES: usize = 5;

/// The name of a block in the proof: its letter or, if two blocks have the same letter, its place.
type Label = char;

/// The blocks that have a letter in v or x, in the order of the word.
type Placement = Vec<Label>;

/// A power of one letter.
#[derive(Clone)]
struct Block {
    letter: char,
    label: Label,
    /// In the variables of the set or, in the chosen word, in p.
    length: Sum,
}

/// A set, seen as a sequence of blocks.
struct BlockLanguage<'a> {
    set: &'a Set,
    blocks: Vec<Block>,
    /// Whether two blocks have the same letter. If so, the proof must never empty a block: its
    /// neighbours could run together, as in aⁿ b⁰ aⁿ, and their lengths could no longer be told.
    repeats_a_letter: bool,
    /// The variables in the lengths of the blocks, in order of appearance.
    variables: Vec<Quantity>,
}

pub fn prove(set: &Set, lemma: Lemma) -> Option<Proof> {
    match set.counted() {
        Some(domain) => prove_for_letter_counts(set, domain, lemma),
        None => BlockLanguage::new(set, powers_of_letters(set)?)?.prove(lemma),
    }
}

/// The factors of a set, if each is a power of one letter.
fn powers_of_letters(set: &Set) -> Option<Vec<(char, Sum)>> {
    let power = |factor| match factor {
        Factor::Power(base, length) if base.len() == 1 => Some((base.chars().next()?, length)),
        _ => None,
    };
    set.clone().merged().factors.into_iter().map(power).collect()
}

/// A set such as { s | |s|_a = |s|_b } has its letters in any order, so the proof may choose a word
/// with one block for each letter.
fn prove_for_letter_counts(set: &Set, domain: &Domain, lemma: Lemma) -> Option<Proof> {
    let power = |&letter| (letter, Sum::of(Quantity::Count(domain.name, letter)));
    let powers: Vec<(char, Sum)> = domain.letters.iter().map(power).collect();
    let in_blocks = set.spelled_out(domain.name, &powers);

    // The given order of the letters is tried first. Swapping two of them can make two comparisons
    // cross, as in aⁿ cᵐ bⁿ dᵐ, which no grammar can generate.
    let mut orders = vec![powers.clone()];
    for (one, other) in [(1, 2), (2, 3)].into_iter().filter(|&(_, other)| other < powers.len()) {
        let mut swapped = powers.clone();
        swapped.swap(one, other);
        orders.push(swapped);
    }
    let prove = |order| BlockLanguage::new(&in_blocks, order)?.prove(lemma);
    let proof = orders.into_iter().find_map(prove)?;
    Some(Proof { language: set.clone(), ..proof })
}

impl<'a> BlockLanguage<'a> {
    /// Returns None if there are too many blocks or variables to search.
    fn new(set: &'a Set, powers: Vec<(char, Sum)>) -> Option<Self> {
        let letters: BTreeSet<char> = powers.iter().map(|(letter, _)| *letter).collect();
        let repeats_a_letter = letters.len() < powers.len();
        let variables = distinct(powers.iter().flat_map(|(_, sum)| sum.quantities()).collect());
        if powers.len() > MOST_BLOCKS || variables.len() > MOST_VARIABLES {
            return None;
        }
        let block = |((letter, length), place)| {
            let label = if repeats_a_letter { place } else { letter };
            Block { letter, label, length }
        };
        let blocks = powers.into_iter().zip('1'..).map(block).collect();
        Some(Self { set, blocks, repeats_a_letter, variables })
    }

    fn prove(&self, lemma: Lemma) -> Option<Proof> {
        assumptions::choices(self.set, lemma).iter().find_map(|assumptions| {
            let laws = laws::of(self, &assumptions.holding);
            let comparisons: Vec<&Constraint> = laws.iter().filter(|law| law.compares()).collect();
            let prove = |tight: &[_]| self.prove_with(lemma, assumptions, &laws, tight);
            match lemma {
                // An automaton cannot check even one comparison, so any one of them may do.
                Lemma::Regular => comparisons.iter().find_map(|&one| prove(&[one])),
                // A stack can check one, so the word must meet all of them with nothing to spare.
                Lemma::ContextFree if comparisons.is_empty() => None,
                Lemma::ContextFree => prove(&comparisons),
            }
        })
    }

    /// Steps 2 to 4, with a word in which the two sides of each law in `tight` are equal.
    fn prove_with(
        &self,
        lemma: Lemma,
        assumptions: &Assumptions,
        laws: &[Constraint],
        tight: &[&Constraint],
    ) -> Option<Proof> {
        let mut word = word::choose(self, &assumptions.all(), tight)?;
        // Other laws may have equal sides in this word too, and can be broken just as well.
        let has_equal_sides = |law: &&Constraint| with_lengths(&law.sum, &word) == Sum::default();
        let breakable: Vec<&Constraint> = laws.iter().filter(has_equal_sides).collect();
        word.retain(|block| block.length != Sum::default());

        let placements = placements::list(&word, lemma, self.repeats_a_letter)?;
        let can_be_pumped = |block: &&Block| placements.iter().any(|p| p.contains(&block.label));
        if self.blocks.iter().filter(can_be_pumped).any(|block| assumptions.must_keep(block)) {
            return None;
        }

        let mut cases = Vec::new();
        let can_span_blocks = lemma == Lemma::ContextFree || placements.len() > 1;
        if self.repeats_a_letter && can_span_blocks {
            cases.push(Case::Mixed);
        }
        cases.extend(cases::covering(&placements, &breakable, self.repeats_a_letter)?);

        Some(Proof {
            lemma,
            closure: None,
            language: self.set.clone(),
            labels: word.iter().map(|block| block.label).collect(),
            word: word.into_iter().map(|b| Factor::letter(b.letter, b.length)).collect(),
            idle: assumptions.false_alternatives.clone(),
            cases,
        })
    }
}

/// Replaces each block in `sum` by the length that it has in `blocks`.
fn with_lengths(sum: &Sum, blocks: &[Block]) -> Sum {
    sum.replaced(&|quantity| {
        let block = blocks.iter().find(|block| Quantity::Block(block.label) == quantity)?;
        Some(block.length.clone())
    })
}
