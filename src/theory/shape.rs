//! A hash of an object that ignores what its states, symbols or variables are called.
//!
//! The object is described by a set of facts about things that can be renamed, and the things are
//! coloured by Weisfeiler-Leman refinement. Objects equal up to renaming always hash alike.
//! Different objects may hash alike too, which only causes one of them to be drawn again.

use std::collections::BTreeMap;

/// One argument of a fact.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Term {
    /// A thing whose name does not matter: its sort, such as "state", and its index in that sort.
    Thing(&'static str, usize),
    /// A value that matters as it is: a line number, an operator.
    Fixed(usize),
}

/// The facts that describe an object. Their order does not matter; that of their arguments does.
#[derive(Debug, Default)]
pub struct Shape {
    facts: Vec<(&'static str, Vec<Term>)>,
}

const ROUNDS: usize = 6;

impl Shape {
    pub fn fact(&mut self, relation: &'static str, terms: impl IntoIterator<Item = Term>) {
        self.facts.push((relation, terms.into_iter().collect()));
    }

    pub fn digest(&self) -> u64 {
        let mut colours: BTreeMap<Term, u64> = BTreeMap::new();
        let mut digest = 0u64;
        for _ in 0..ROUNDS {
            let mut next: BTreeMap<Term, u64> = BTreeMap::new();
            digest = 0;
            for (relation, terms) in &self.facts {
                let fact = terms.iter().fold(word(relation), |hash, term| {
                    let colour = match *term {
                        Term::Fixed(value) => value as u64,
                        Term::Thing(sort, _) => mix(word(sort), *colours.get(term).unwrap_or(&0)),
                    };
                    // Hashing the term's first position in the fact tells a loop from an arc
                    // between two states of the same colour.
                    let first = terms.iter().position(|other| other == term).unwrap_or(0);
                    mix(mix(hash, colour), first as u64)
                });
                digest = digest.wrapping_add(fact);
                for (place, term) in terms.iter().enumerate() {
                    let colour = next.entry(*term).or_default();
                    *colour = colour.wrapping_add(mix(fact, place as u64));
                }
            }
            colours = next;
        }
        digest
    }
}

fn word(text: &str) -> u64 {
    text.bytes().fold(0, |hash, byte| mix(hash, byte.into()))
}

/// SplitMix64's finaliser. The standard hashers may change between releases; this one decides draws.
fn mix(hash: u64, value: u64) -> u64 {
    let mut z = (hash.rotate_left(23) ^ value).wrapping_add(0x9e37_79b9_7f4a_7c15);
    z = (z ^ (z >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    z = (z ^ (z >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
    z ^ (z >> 31)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn graph(edges: &[(usize, usize)]) -> u64 {
        let mut shape = Shape::default();
        for &(from, to) in edges {
            shape.fact("edge", [Term::Thing("node", from), Term::Thing("node", to)]);
        }
        shape.digest()
    }

    #[test]
    fn only_a_change_of_structure_changes_the_digest() {
        let path = graph(&[(0, 1), (1, 2), (2, 2)]);
        assert_eq!(path, graph(&[(5, 5), (7, 3), (3, 5)]));
        assert_ne!(path, graph(&[(0, 1), (1, 2), (1, 1)]));
        assert_ne!(graph(&[(0, 0), (1, 1)]), graph(&[(0, 1), (1, 0)]));
    }
}
