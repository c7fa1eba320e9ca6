//! What each state of a designed DFA stands for, as a short formula in disjunctive normal form.
//!
//! The facts are constant on each state of the product, and tell apart any two that do not merge.
//! So a formula that is right on one word of each is right on all words. It is found by sequential
//! covering (Mitchell, Machine Learning, section 10.2).

use super::{Design, Language, Literal, Property};
use crate::theory::regular::State;
use std::collections::VecDeque;

/// A state that no more words than this lead to is described by listing them.
const FEW: usize = 2;

/// A literal, and its value in each state of the product.
type Fact = (Literal, Vec<bool>);

impl Design {
    /// For each state but the sink, some cases. A word leads to the state just if it meets every
    /// literal of one of them.
    pub fn meanings(&self, language: &Language) -> Vec<Vec<Vec<Literal>>> {
        let literals = language.condition.literals();
        let properties = literals.iter().flat_map(|own| own.property.facts(&language.alphabet));
        let mut facts: Vec<Fact> = Vec::new();
        for property in properties {
            for is_affirmed in [true, false] {
                let literal = Literal { property: property.clone(), is_affirmed };
                let values = self.product_states.iter().map(|s| literal.holds(&s.word)).collect();
                facts.push((literal, values));
            }
        }
        let states = (0..self.dfa.states.len()).filter(|&state| Some(state) != self.sink);
        let listed = |word: &String| {
            vec![Literal { property: Property::Is(word.clone()), is_affirmed: true }]
        };
        let words = self.first_words();
        let meaning = |state: State| match words[state].len() {
            ..=FEW => words[state].iter().map(listed).collect(),
            _ => self.cases(state, &facts),
        };
        states.map(meaning).collect()
    }

    /// For each state, the words that lead to it, up to one more than [`FEW`].
    fn first_words(&self) -> Vec<Vec<String>> {
        let mut words = vec![Vec::new(); self.dfa.states.len()];
        let mut queue = VecDeque::from([(self.dfa.initial(), String::new())]);
        while let Some((state, word)) = queue.pop_front() {
            if words[state].len() <= FEW {
                for (index, letter) in self.dfa.alphabet.iter().enumerate() {
                    queue.extend(self.dfa.next(state, index).map(|to| (to, word.clone() + letter)));
                }
                words[state].push(word);
            }
        }
        words
    }

    /// Conjunctions of facts that together hold of just the product states that merge into `state`.
    fn cases(&self, state: State, facts: &[Fact]) -> Vec<Vec<Literal>> {
        let (inside, outside): (Vec<usize>, Vec<usize>) = (0..self.product_states.len())
            .partition(|&at| self.product_states[at].state == Some(state));
        let meets = |case: &[usize], at: usize| case.iter().all(|&fact| facts[fact].1[at]);
        let (mut cases, mut left) = (Vec::new(), inside.clone());
        while let Some(&seed) = left.first() {
            let mut case: Vec<usize> = Vec::new();
            let (mut kept, mut wrongly_kept) = (left.clone(), outside.clone());
            while !wrongly_kept.is_empty() {
                let gain = |&fact: &usize| {
                    let (literal, values) = &facts[fact];
                    let keeps = kept.iter().filter(|&&at| values[at]).count();
                    let bars = wrongly_kept.iter().filter(|&&at| !values[at]).count();
                    (keeps * keeps * bars, literal.is_affirmed)
                };
                let candidates = (0..facts.len()).rev().filter(|&fact| facts[fact].1[seed]);
                let best = candidates.max_by_key(gain).filter(|best| gain(best).0 > 0);
                case.push(best.expect("some fact tells two states apart"));
                kept.retain(|&at| meets(&case, at));
                wrongly_kept.retain(|&at| meets(&case, at));
            }
            prune(&mut case, |case| !outside.iter().any(|&at| meets(case, at)));
            case.sort();
            left.retain(|&at| !meets(&case, at));
            cases.push(case);
        }
        prune(&mut cases, |cases| inside.iter().all(|&at| cases.iter().any(|c| meets(c, at))));
        cases.iter().map(|case| case.iter().map(|&fact| facts[fact].0.clone()).collect()).collect()
    }
}

/// Drops each member without which the others `suffice`.
fn prune<T>(members: &mut Vec<T>, suffice: impl Fn(&[T]) -> bool) {
    for at in (0..members.len()).rev() {
        let member = members.remove(at);
        if !suffice(members) {
            members.insert(at, member);
        }
    }
}
