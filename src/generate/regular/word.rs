//! Words to run an automaton on.

use crate::generate::Stream;
use crate::theory::regular::{Automaton, Letter, States};

/// A word on which `nfa` never gets stuck, and that does not dwell on one letter or one set of
/// states; none if this try came out badly.
pub fn word(nfa: &Automaton, length: usize, stream: &mut Stream) -> Option<Vec<Letter>> {
    let mut sets = vec![nfa.closure(&nfa.start)];
    let mut word = Vec::new();
    for read in 0..length {
        let next = |letter| (letter, nfa.closure(&nfa.step(&sets[read], letter)));
        let weighed = |(letter, set): (Letter, States)| {
            let weight = if sets.contains(&set) { 1 } else { 3 };
            (!set.is_empty()).then_some((weight, (letter, set)))
        };
        let options: Vec<_> = (0..nfa.alphabet.len()).map(next).filter_map(weighed).collect();
        if options.is_empty() {
            return None;
        }
        let (letter, set) = stream.weighted(&options).clone();
        word.push(letter);
        sets.push(set);
    }
    let is_monotonous =
        word.windows(length.clamp(3, 4)).any(|run| run.iter().all(|l| *l == run[0]));
    sets.sort();
    sets.dedup();
    (!is_monotonous && sets.len() > length.min(6).div_ceil(2)).then_some(word)
}
