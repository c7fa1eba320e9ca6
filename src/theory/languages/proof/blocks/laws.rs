//! Step 1: the laws of a language. A law is an equation or an inequality between the lengths of the
//! blocks, with no variable of the set in it. { aⁿ b²ⁿ } has the law |b| = 2|a|.

use super::{Block, BlockLanguage};
use crate::theory::languages::{Constraint, Quantity, Sum, Test};

/// The laws that hold in every word whose variables meet `conditions`. They come from the
/// exponents, from the conditions, and from the fact that no variable is negative.
pub(super) fn of(language: &BlockLanguage, conditions: &[Constraint]) -> Vec<Constraint> {
    let exponents = language.blocks.iter().map(|block| length_equals_exponent(language, block));
    let is_linear =
        |condition: &&Constraint| matches!(condition.test, Test::Zero | Test::NonNegative);
    let stated = conditions.iter().filter(is_linear).cloned();
    let not_negative = |&variable| Constraint { sum: Sum::of(variable), test: Test::NonNegative };
    let facts = exponents.chain(stated).chain(language.variables.iter().map(not_negative));
    facts.filter_map(|fact| without_variables(language, fact)).collect()
}

/// |block| = its exponent. A variable that no block measures is replaced by its least value, which
/// turns the equation into |block| ≥ the rest: the a's of aⁿ⁺ᵐ bⁿ give |a| ≥ n.
fn length_equals_exponent(language: &BlockLanguage, block: &Block) -> Constraint {
    let least_if_unmeasured = |variable: Quantity| {
        let is_unmeasured = measuring_block(language, variable).is_none();
        is_unmeasured.then(|| Sum::number(language.set.least(variable.name())))
    };
    let exponent = block.length.replaced(&least_if_unmeasured);
    let test = if exponent.terms == block.length.terms { Test::Zero } else { Test::NonNegative };
    Constraint { sum: Sum::of(Quantity::Block(block.label)).plus(-1, &exponent), test }
}

/// A block *measures* the variable n if its exponent is k·n + c, so that its length tells n.
/// Returns the first such block with the least k, and that k.
fn measuring_block<'a>(
    language: &'a BlockLanguage,
    variable: Quantity,
) -> Option<(&'a Block, i64)> {
    let measures = |block: &'a Block| {
        let (only_variable, k) = block.length.lone()?;
        (only_variable == variable).then_some((block, k))
    };
    language.blocks.iter().filter_map(measures).min_by_key(|&(_, k)| k)
}

/// Eliminates each variable of a fact by the block that measures it. Returns None if some variable
/// has no such block, or if all that is left is 0 = 0 or 0 ≥ 0.
fn without_variables(language: &BlockLanguage, fact: Constraint) -> Option<Constraint> {
    let mut sum = fact.sum.clone();
    for variable in fact.sum.quantities().filter(|q| !matches!(q, Quantity::Block(_))) {
        let (block, k) = measuring_block(language, variable)?;
        // |block| - (k·n + c) is zero, and a multiple of it cancels n in k times the sum.
        let zero = Sum::of(Quantity::Block(block.label)).plus(-1, &block.length);
        sum = sum.times(k).plus(sum.coefficient(variable), &zero);
    }
    Some(Constraint { sum: in_lowest_terms(sum)?, test: fact.test })
}

/// Divides a sum by the greatest common divisor of its numbers. Returns None if the sum is 0.
fn in_lowest_terms(mut sum: Sum) -> Option<Sum> {
    let divisor = sum.terms.values().copied().fold(sum.constant, gcd);
    sum.constant = sum.constant.checked_div(divisor)?;
    sum.terms.values_mut().for_each(|coefficient| *coefficient /= divisor);
    Some(sum)
}

fn gcd(a: i64, b: i64) -> i64 {
    if b == 0 { a.abs() } else { gcd(b, a % b) }
}
