//! Step 2: the word to pump. Each variable of the set gets a value s·p + c. The slopes s are chosen
//! first and then the constants c, both as small as possible for the first variables.

use super::solver::{Values, first_solution};
use super::{Block, BlockLanguage, with_lengths};
use crate::theory::languages::{Constraint, Quantity, Sum, Test};

/// The blocks with their lengths in terms of p, some of which may be 0. For every p ≥ 1 the word
/// meets `conditions`, and each law in `tight` has equal sides and blocks of at least p letters.
pub(super) fn choose(
    language: &BlockLanguage,
    conditions: &[Constraint],
    tight: &[&Constraint],
) -> Option<Vec<Block>> {
    let with_equal_sides = |law: &&Constraint| Constraint {
        sum: with_lengths(&law.sum, &language.blocks),
        test: Test::Zero,
    };
    let conditions: Vec<Constraint> =
        conditions.iter().cloned().chain(tight.iter().map(with_equal_sides)).collect();
    // That x ≠ y holds for the slopes and for p = 1 would not prove it for every p.
    if conditions.iter().any(|condition| condition.test == Test::NonZero) {
        return None;
    }
    let slopes = slopes(language, &conditions, tight)?;
    let constants = constants(language, &conditions, &slopes)?;

    let p = Sum::of(Quantity::Index('p'));
    let in_terms_of_p = |block: &Block| {
        let constant = block.length.constant + constants.of_terms(&block.length);
        Block { length: p.times(slopes.of_terms(&block.length)).shifted(constant), ..*block }
    };
    Some(language.blocks.iter().map(in_terms_of_p).collect())
}

/// Slopes with which a condition that holds for p holds for p + 1 too, and with which the blocks of
/// the tight laws grow with p.
fn slopes(
    language: &BlockLanguage,
    conditions: &[Constraint],
    tight: &[&Constraint],
) -> Option<Values> {
    let growth = |sum: &Sum| Sum { constant: 0, ..sum.clone() };
    let keeps_holding = conditions.iter().map(|c| Constraint { sum: growth(&c.sum), test: c.test });
    let is_in_tight_law = |block: &&Block| tight.iter().any(|law| law.sum.mentions(block.label));
    let long_blocks = language.blocks.iter().filter(is_in_tight_law);
    let grows = long_blocks.map(|block| at_least_one(growth(&block.length)));
    first_solution(&language.variables, keeps_holding.chain(grows))
}

/// Constants with which the conditions hold for p = 1. If the language repeats a letter, they also
/// leave no block empty.
fn constants(
    language: &BlockLanguage,
    conditions: &[Constraint],
    slopes: &Values,
) -> Option<Values> {
    let mut required = conditions.to_vec();
    if language.repeats_a_letter {
        required.extend(language.blocks.iter().map(|block| at_least_one(block.length.clone())));
    }
    // For p = 1 a variable is s + c, and only c is still unknown.
    for condition in &mut required {
        condition.sum.constant += slopes.of_terms(&condition.sum);
    }
    first_solution(&language.variables, required)
}

fn at_least_one(sum: Sum) -> Constraint {
    Constraint { sum: sum.shifted(-1), test: Test::NonNegative }
}
