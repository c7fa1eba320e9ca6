//! A regex that is likely to share words with another.

use super::tidy::is_tidy;
use crate::generate::Stream;
use crate::theory::regular::{Operator, Regex, Repetition};

/// `regex` with one or two small changes, or none if this try came out badly.
pub fn variant(regex: &Regex, stream: &mut Stream) -> Option<Regex> {
    let alphabet = Vec::from_iter(regex.alphabet());
    let mut changed = regex.clone();
    for _ in 0..stream.within(1..=2) {
        let letter = Regex::Letter(*alphabet.get(stream.below(alphabet.len()))?);
        let node = *stream.pick(&changed.nodes());
        let new = match node {
            Regex::Union(left, right) => Regex::clone(if stream.chance(50) { left } else { right }),
            Regex::Concat(left, right) => right.clone().then(Regex::clone(left)),
            Regex::Repeat(repetition, inner) => inner.clone().then(letter).repeated(*repetition),
            _ if stream.chance(50) => node.clone().repeated(Repetition::Star),
            _ => letter,
        };
        changed = replaced(&changed, node, &new);
    }
    is_tidy(&changed).then_some(changed)
}

fn replaced(regex: &Regex, old: &Regex, new: &Regex) -> Regex {
    let within = |operand: &Regex| replaced(operand, old, new);
    // A run of one operator is bracketed anew, so that it is written with no parentheses.
    let run = |operands: [Regex; 2], operator, join: fn(Regex, Regex) -> Regex| {
        let members = operands.iter().flat_map(|operand| operand.members(operator)).cloned();
        members.reduce(join).expect("two operands")
    };
    match regex {
        _ if std::ptr::eq(regex, old) => replaced(new, old, new),
        Regex::Union(u, v) => run([within(u), within(v)], Operator::Union, Regex::or),
        Regex::Concat(u, v) => run([within(u), within(v)], Operator::Concat, Regex::then),
        Regex::Repeat(repetition, inner) => within(inner).repeated(*repetition),
        leaf => leaf.clone(),
    }
}

/// The words over `alphabet` that have a given factor, suffix or prefix, or an even length.
pub fn pattern(alphabet: &[char], stream: &mut Stream) -> Option<Regex> {
    let any = alphabet.iter().copied().map(Regex::Letter).reduce(Regex::or)?;
    let all = any.clone().repeated(Repetition::Star);
    let mut factors: Vec<Regex> =
        (0..stream.within(1..=3)).map(|_| Regex::Letter(*stream.pick(alphabet))).collect();
    match stream.below(10) {
        0 => return Some(any.clone().then(any).repeated(Repetition::Star)),
        1..3 => factors.push(all),
        3..7 => factors.insert(0, all),
        _ => factors = [vec![all.clone()], factors, vec![all]].concat(),
    }
    factors.into_iter().reduce(Regex::then)
}
