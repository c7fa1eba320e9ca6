//! Sets in which an index stands in several exponents.

use super::{LETTERS, blocks, lower_bounds, name_in_order, powers, set, shuffled, term};
use crate::generate::Stream;

/// The bases of `count` neighbouring powers: mostly all different, at times two or three in turn.
pub(super) fn bases(stream: &mut Stream, count: usize) -> Vec<&'static str> {
    let period = if stream.chance(25) { stream.within(2..=3) } else { count };
    (0..count).map(|place| LETTERS[place % period]).collect()
}

/// Exponents over n, m and k in which some index recurs. The indices come in that order.
pub fn recurring(stream: &mut Stream, count: usize) -> Option<Vec<String>> {
    let (mut exponents, mut order, mut uses) = (Vec::new(), Vec::new(), 0);
    let indices = stream.within(count.div_ceil(3)..=3);
    for _ in 0..count {
        let terms = if stream.chance(22) { 2 } else { 1 };
        let mut names = Vec::new();
        for index in shuffled(stream, indices).into_iter().take(terms) {
            order.extend((!order.contains(&index)).then_some(index));
            names.push(["n", "m", "k"][order.iter().position(|&other| other == index)?]);
        }
        uses += names.len();
        let first = if names.len() == 1 || stream.chance(25) {
            term(stream, names[0])
        } else {
            names[0].into()
        };
        exponents.push(names.get(1).map_or(first.clone(), |second| format!("{second}+{first}")));
    }
    (uses > order.len()).then_some(exponents)
}

/// { aⁿ b²ᵐ cⁿ⁺ᵐ }, where one power may have a base of two letters.
pub fn counting(stream: &mut Stream, level: usize) -> Option<String> {
    let count = blocks(stream, level);
    let mut bases = bases(stream, count);
    if stream.chance(15) {
        bases[0] = if count > 2 { "(ac)" } else { "(ab)" };
        bases[1] = if count > 2 { "b" } else { "c" };
    }
    let factors = powers(&bases, &recurring(stream, count)?);
    Some(set(&factors, &Vec::from_iter(lower_bounds(stream, &factors))))
}

/// { aⁿ⁺ᵐ bᵐ cᵏ d²ᵏ⁺ⁿ }: more indices than [`counting`] has, each in one or two exponents.
pub fn many_indices(stream: &mut Stream, level: usize) -> Option<String> {
    let mut exponents = vec![String::new(); stream.within(4..=5)];
    for name in ["n", "m", "k", "j"].into_iter().take(3 + level / 2) {
        let uses = if stream.chance(80) { 2 } else { 1 };
        for place in shuffled(stream, exponents.len()).into_iter().take(uses) {
            let exponent = &mut exponents[place];
            match exponent.matches(char::is_alphabetic).count() {
                0 => *exponent = term(stream, name),
                1 => *exponent += &format!("+{name}"),
                _ => return None,
            }
        }
    }
    if exponents.iter().any(String::is_empty) {
        return None;
    }
    name_in_order(&mut exponents, "nmkj");
    let factors = powers(&bases(stream, exponents.len()), &exponents);
    Some(set(&factors, &Vec::from_iter(lower_bounds(stream, &factors))))
}

/// { a^(n² + i) bᵐ cᵐ }: a square or a power of two, which a free index may hide.
pub fn growing(stream: &mut Stream, level: usize) -> Option<String> {
    let count = blocks(stream, level).min(4);
    let names = Vec::from_iter((0..count).map(|_| *stream.pick(&["m", "m", "k", "k", "n"])));
    let mut exponents = Vec::from_iter(names.iter().map(|name| term(stream, name)));
    let curve = stream.pick(&["n^2", "n^2", "2^n", "2^n", "n^2+1", "n^2+n", "2n^2", "2^n+1"]);
    // The terms of n² + n + i would be printed with i between the two in n.
    let is_hidden = *curve != "n^2+n" && stream.chance(70);
    exponents[stream.below(count)] = format!("{curve}{}", if is_hidden { "+i" } else { "" });
    name_in_order(&mut exponents, "mk");
    let factors = powers(&LETTERS, &exponents);
    Some(set(&factors, &Vec::from_iter(lower_bounds(stream, &factors))))
}
