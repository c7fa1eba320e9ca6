//! The DFA of a set that says only how many of each letter a string has, in any order.
//!
//! The DFA keeps a counter for each condition: the value of its sum on the letters read so far.
//! There are finitely many states if each counter is needed only modulo a number, or up to a
//! threshold.

use super::{Constraint, Quantity, Relation, Set, Sum, Test};
use crate::theory::regular::{Automaton, Dfa, minimize};

const MOST_STATES: usize = 120;

struct Counter {
    constraint: Constraint,
    /// The clause in which its condition stands.
    clause: usize,
    /// Whether the condition is an upper bound with no alternative. Once the counter has passed it,
    /// no further letters can lead to acceptance.
    is_upper_bound: bool,
}

/// The minimal DFA with no sink, its states numbered breadth first. Returns None unless each
/// condition is decided by a remainder, or by counting up to a threshold.
pub fn automaton(set: &Set) -> Option<Automaton> {
    let domain = set.counted()?;
    let mut set = set.clone();
    set.require(Sum::of(Quantity::Length(domain.name)), Relation::AtLeast, domain.nonempty.into());
    let counters = counters(&set);
    let thresholds = counters.iter().map(|one| one.threshold(&domain.letters, &counters));
    let thresholds: Vec<i64> = thresholds.collect::<Option<_>>()?;

    let alphabet = domain.letters.iter().map(char::to_string).collect();
    let mut dfa = Automaton { alphabet, start: [0].into(), ..Automaton::default() };
    let mut states = vec![vec![0; counters.len()]];
    while let Some(values) = states.get(dfa.states.len()).cloned() {
        let state = dfa.add_state(String::new());
        let clause_holds = |clause| {
            counters
                .iter()
                .zip(&values)
                .any(|(one, &value)| one.clause == clause && one.holds(value))
        };
        if (0..set.clauses.len()).all(clause_holds) {
            dfa.accept.insert(state);
        }
        for (label, &letter) in domain.letters.iter().enumerate() {
            let advance = |at: usize| counters[at].after(values[at], letter, thresholds[at]);
            let next: Vec<i64> = (0..counters.len()).map(advance).collect();
            if counters.iter().zip(&next).any(|(one, &value)| one.is_exceeded(value)) {
                continue;
            }
            let to = states.iter().position(|known| *known == next).unwrap_or(states.len());
            if to == states.len() {
                states.push(next);
            }
            dfa.connect(state, Some(label), to);
        }
        if states.len() > MOST_STATES {
            return None;
        }
    }
    let mut minimal = (*minimize(&Dfa::new(&dfa)?, false).ok()?.minimal).clone();
    minimal.states = (0..minimal.states.len()).map(|state| format!("q{state}")).collect();
    Some(minimal)
}

fn counters(set: &Set) -> Vec<Counter> {
    let mut counters = Vec::new();
    for (clause, conditions) in set.clauses.iter().enumerate() {
        for condition in conditions {
            let constraint = condition.constraint();
            let bounds_from_above = match constraint.test {
                Test::NonNegative => constraint.sum.terms.values().all(|&c| c < 0),
                Test::Zero => !constraint.compares(),
                Test::NonZero | Test::Multiple(_) => false,
            };
            let is_upper_bound = bounds_from_above && conditions.len() == 1;
            counters.push(Counter { constraint, clause, is_upper_bound });
        }
    }
    counters
}

impl Counter {
    /// What one more `letter` adds to the counter.
    fn step(&self, letter: char) -> i64 {
        self.constraint.sum.weight(Some(letter))
    }

    fn constant(&self) -> i64 {
        self.constraint.sum.constant
    }

    fn holds(&self, value: i64) -> bool {
        self.constraint.test.passes(value + self.constant())
    }

    fn is_exceeded(&self, value: i64) -> bool {
        self.is_upper_bound && value.abs() > self.constant().abs()
    }

    fn after(&self, value: i64, letter: char, threshold: i64) -> i64 {
        let value = value + self.step(letter);
        match self.constraint.test {
            Test::Multiple(modulus) => value.rem_euclid(modulus),
            _ => value.clamp(-threshold, threshold),
        }
    }

    /// A value past which the sum keeps its sign, because the upper bounds allow too few of the
    /// letters that could bring it back. Returns None if it can go without bound both up and down.
    fn threshold(&self, letters: &[char], all: &[Self]) -> Option<i64> {
        if let Test::Multiple(_) = self.constraint.test {
            return Some(0);
        }
        let most_occurrences = |letter| {
            let bounds = all.iter().filter(|one| one.is_upper_bound && one.step(letter) != 0);
            bounds.map(|bound| bound.constant().abs()).min()
        };
        let furthest_towards = |sign: i64| -> Option<i64> {
            let moving = letters.iter().filter(|&&letter| self.step(letter) * sign > 0);
            moving.map(|&letter| Some(most_occurrences(letter)? * self.step(letter).abs())).sum()
        };
        Some([1, -1].into_iter().filter_map(furthest_towards).min()? + self.constant().abs() + 1)
    }
}
