//! The sets that only edition 1 of `pumping` draws.

use super::comparisons::Conditions;
use super::exponents::{bases, recurring};
use super::{LETTERS, blocks, lower_bounds, name_in_order, powers, set};
use crate::generate::Stream;

/// { aⁿ b²ᵐ cⁿ⁺ᵐ }, at times made regular by a bound on an index, or by free indices beside it.
pub fn tied(stream: &mut Stream, level: usize) -> Option<String> {
    let count = blocks(stream, level);
    let (bases, mut exponents) = (bases(stream, count), recurring(stream, count)?);
    let mut conditions = Vec::new();
    match stream.below(4) {
        0 => conditions.push(format!(
            "{} <= {}",
            stream.pick(&["n", "n", "m"]),
            stream.within(2..=3)
        )),
        1 => {
            let tied = exponents.iter_mut().filter(|e| e.contains('n') && !e.contains(['m', 'k']));
            for (exponent, free) in tied.zip(["i", "j"]).filter(|_| stream.chance(80)) {
                *exponent += &format!("+{free}");
            }
            name_in_order(&mut exponents, "ij");
        }
        _ => {}
    }
    let factors = powers(&bases, &exponents);
    conditions.extend(lower_bounds(stream, &factors));
    Some(set(&factors, &conditions))
}

/// { s ∈ {a, b, c}* | |s|_a = |s|_b }
pub fn counted(stream: &mut Stream, level: usize) -> Option<String> {
    let letters = &LETTERS[..blocks(stream, level).min(4)];
    let names = letters.iter().map(|letter| format!("|s|_{letter}")).collect();
    let conditions = Conditions::new(stream, names, false).several(level)?;
    Some(set(&[format!("s in {{{}}}*", letters.join(","))], &conditions))
}
