//! Telling states apart by the table of pairs: Hopcroft, Motwani and Ullman, section 4.4.1.

use super::{Dfa, Letter, State};
use std::collections::BTreeMap;

/// Two states, the earlier first.
pub type Pair = (State, State);

/// Why the states of a pair are not equivalent.
#[derive(Debug, Clone, Copy)]
pub struct Distinction {
    pub round: usize,
    /// The first letter that leads to a pair marked in the round before. None in round 0.
    pub letter: Option<Letter>,
}

impl Dfa {
    pub fn pairs(&self) -> impl Iterator<Item = Pair> + use<> {
        let count = self.states.len();
        (0..count).flat_map(move |p| (p + 1..count).map(move |q| (p, q)))
    }

    /// Where `letter` takes the two states of a complete DFA, the earlier target first.
    pub fn next_pair(&self, (p, q): Pair, letter: Letter) -> Pair {
        let [p, q] = [p, q].map(|state| self.next(state, letter).expect("a complete DFA"));
        (p.min(q), p.max(q))
    }
}

/// The marked pairs of a complete DFA. A round looks only at the marks of earlier rounds.
pub fn distinguish(dfa: &Dfa) -> BTreeMap<Pair, Distinction> {
    let differs = |(p, q): &Pair| dfa.accept.contains(p) != dfa.accept.contains(q);
    let at_once = Distinction { round: 0, letter: None };
    let mut marks: BTreeMap<_, _> = dfa.pairs().filter(differs).map(|p| (p, at_once)).collect();
    for round in 1.. {
        let mark = |pair: Pair| {
            let tells = |&letter: &Letter| marks.contains_key(&dfa.next_pair(pair, letter));
            let letter = (0..dfa.alphabet.len()).find(tells)?;
            Some((pair, Distinction { round, letter: Some(letter) }))
        };
        let open = dfa.pairs().filter(|pair| !marks.contains_key(pair));
        let found: Vec<_> = open.filter_map(mark).collect();
        if found.is_empty() {
            break;
        }
        marks.extend(found);
    }
    marks
}
