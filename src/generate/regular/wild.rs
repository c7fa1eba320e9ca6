//! Arbitrary regexes and automata, however untidy, for property tests.

use crate::generate::Stream;
use crate::theory::regular::{Automaton, Regex, Repetition};

pub fn regex(stream: &mut Stream, depth: usize, letters: &[char]) -> Regex {
    let choice = if depth == 0 { stream.below(8) } else { stream.within(5..=19) };
    let mut operand = || regex(stream, depth - 1, letters);
    match choice {
        0 => Regex::Empty,
        1 => Regex::Epsilon,
        2..8 => Regex::Letter(*stream.pick(letters)),
        8..11 => operand().or(operand()),
        11..16 => operand().then(operand()),
        16..18 => operand().repeated(Repetition::Star),
        18 => operand().repeated(Repetition::Plus),
        _ => operand().repeated(Repetition::Optional),
    }
}

/// An automaton over a and b, with any number of useless states and missing arcs.
pub fn automaton(stream: &mut Stream, is_deterministic: bool) -> Automaton {
    let size = stream.within(1..=7);
    let mut automaton = super::Naming::Numbers.automaton(size, 2, stream);
    automaton.start = [stream.below(size)].into();
    automaton.accept = (0..size).filter(|_| stream.chance(40)).collect();
    let density = *stream.pick(&[50, 85, 100]);
    for (from, letter) in (0..size).flat_map(|from| [(from, 0), (from, 1)]) {
        if stream.chance(density) {
            automaton.connect(from, Some(letter), stream.below(size));
        }
    }
    if !is_deterministic {
        automaton.start.insert(stream.below(size));
        for _ in 0..stream.below(2 * size) {
            let label = *stream.pick(&[None, Some(0), Some(1)]);
            automaton.connect(stream.below(size), label, stream.below(size));
        }
    }
    automaton
}
