//! Source words that show what a translation does.

use super::Stream;
use crate::theory::translation::{Element, Scheme};
use std::collections::BTreeSet;
use std::ops::RangeInclusive;

const TRIES: usize = 150;
/// Words among which the best is taken.
const CANDIDATES: usize = 6;

/// Of a few random words with a length in `lengths`, the one that uses the most rules.
pub fn word(
    stream: &mut Stream,
    scheme: &Scheme,
    lengths: RangeInclusive<usize>,
) -> Option<String> {
    let derived = (0..TRIES).filter_map(|_| derive(stream, scheme, *lengths.end()));
    let fitting = derived.filter(|(word, _)| lengths.contains(&word.len())).take(CANDIDATES);
    fitting.max_by_key(|candidate| candidate.1).map(|candidate| candidate.0)
}

/// A random leftmost derivation: its source word, and how many different rules it uses.
fn derive(stream: &mut Stream, scheme: &Scheme, longest: usize) -> Option<(String, usize)> {
    let axiom = Element::Nonterminal(scheme.axiom().to_owned());
    let (mut pending, mut word, mut used) = (vec![&axiom], String::new(), BTreeSet::new());
    let mut letters = 0;
    while let Some(element) = pending.pop() {
        match element {
            Element::Read(letter) => word.push(*letter),
            Element::Write(_) => {}
            Element::Nonterminal(name) => {
                let own = || scheme.rules.iter().enumerate().filter(|(_, rule)| rule.head == *name);
                let (index, rule) = own().nth(stream.below(own().count()))?;
                letters += rule.body.iter().filter(|e| matches!(e, Element::Read(_))).count();
                if letters > longest {
                    return None;
                }
                used.insert(index);
                pending.extend(rule.body.iter().rev());
            }
        }
    }
    Some((word, used.len()))
}
