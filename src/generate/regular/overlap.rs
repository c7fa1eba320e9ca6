//! A regex that is likely to share words with another.

use super::regex::chain;
use super::tidy::is_tidy;
use crate::generate::Stream;
use crate::notation::regular::regex::Syntax;
use crate::theory::regular::{Operator, Regex, Repetition};

/// `regex` with one or two small changes, or none if this try came out badly.
pub fn variant(regex: &Regex, syntax: Syntax, stream: &mut Stream) -> Option<Regex> {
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
        changed = replaced(&changed, node, &new, syntax);
    }
    is_tidy(&changed).then_some(changed)
}

fn replaced(regex: &Regex, old: &Regex, new: &Regex, syntax: Syntax) -> Regex {
    let within = |operand: &Regex| replaced(operand, old, new, syntax);
    // A run of one operator is bracketed anew, so that it is written with no parentheses.
    match regex {
        _ if std::ptr::eq(regex, old) => within(new),
        Regex::Union(u, v) => chain(Operator::Union, [within(u), within(v)], syntax),
        Regex::Concat(u, v) => chain(Operator::Concat, [within(u), within(v)], syntax),
        Regex::Repeat(repetition, inner) => within(inner).repeated(*repetition),
        leaf => leaf.clone(),
    }
}

/// The words over `alphabet` that have a given factor, suffix or prefix, or an even length.
pub fn pattern(alphabet: &[char], syntax: Syntax, stream: &mut Stream) -> Option<Regex> {
    let join = |operator| move |left, right| chain(operator, [left, right], syntax);
    let any = alphabet.iter().copied().map(Regex::Letter).reduce(join(Operator::Union))?;
    let all = any.clone().repeated(Repetition::Star);
    let mut factors: Vec<Regex> =
        (0..stream.within(1..=3)).map(|_| Regex::Letter(*stream.pick(alphabet))).collect();
    match stream.below(10) {
        0 => return Some(any.clone().then(any).repeated(Repetition::Star)),
        1..3 => factors.push(all),
        3..7 => factors.insert(0, all),
        _ => factors = [vec![all.clone()], factors, vec![all]].concat(),
    }
    factors.into_iter().reduce(join(Operator::Concat))
}
