//! Source words that show what a translation does.

use crate::generate::Stream;
use crate::theory::translation::{Element, Scheme};
use std::collections::BTreeSet;
use std::ops::RangeInclusive;

const TRIES: usize = 150;
/// Words among which the best is taken.
const CANDIDATES: usize = 6;
/// The same two for an example, which must often use a rule that few short words use.
const EXAMPLE_TRIES: usize = 600;
const EXAMPLE_CANDIDATES: usize = 30;
/// Derivations among which [`long_words`] looks, and how many words it takes for their length alone.
const LONG_TRIES: usize = 1500;
const LONG_WORDS: usize = 20;

/// Of a few random words with a length in `lengths`, the one that uses the most rules.
pub fn word(
    stream: &mut Stream,
    scheme: &Scheme,
    lengths: RangeInclusive<usize>,
) -> Option<String> {
    let derived = (0..TRIES).filter_map(|_| derive(stream, scheme, *lengths.end()));
    let fitting = derived.filter(|(word, _)| lengths.contains(&word.len())).take(CANDIDATES);
    fitting.max_by_key(|(_, rules)| rules.len()).map(|(word, _)| word)
}

/// A new word for each range of lengths that has one, other than those `taken`. Each prefers the
/// rules that the earlier ones did not use, above all the longest, which few words use.
pub fn example_words(
    stream: &mut Stream,
    scheme: &Scheme,
    ranges: &[RangeInclusive<usize>],
    mut taken: Vec<String>,
) -> impl Iterator<Item = String> {
    let mut used = BTreeSet::<usize>::new();
    ranges.iter().filter_map(move |lengths| {
        let derived = (0..EXAMPLE_TRIES).filter_map(|_| derive(stream, scheme, *lengths.end()));
        let new =
            derived.filter(|(word, _)| lengths.contains(&word.len()) && !taken.contains(word));
        let (word, rules) = new.take(EXAMPLE_CANDIDATES).max_by_key(|(_, rules)| {
            let sizes = rules.difference(&used).map(|&rule| scheme.rules[rule].body.len());
            (sizes.clone().max(), sizes.count(), rules.len())
        })?;
        used.extend(rules);
        taken.push(word.clone());
        Some(word)
    })
}

/// Random words with a length in `lengths`: the first few, and then each that uses a new rule.
pub fn long_words(
    stream: &mut Stream,
    scheme: &Scheme,
    lengths: RangeInclusive<usize>,
) -> BTreeSet<String> {
    let (mut words, mut used) = (BTreeSet::new(), BTreeSet::new());
    for (word, rules) in (0..LONG_TRIES).filter_map(|_| derive(stream, scheme, *lengths.end())) {
        if lengths.contains(&word.len()) && (words.len() < LONG_WORDS || !rules.is_subset(&used)) {
            words.insert(word);
            used.extend(rules);
        }
    }
    words
}

/// A random leftmost derivation: its source word, and the indices of the rules that it uses.
/// Returns None if the word grows beyond `longest` letters.
fn derive(
    stream: &mut Stream,
    scheme: &Scheme,
    longest: usize,
) -> Option<(String, BTreeSet<usize>)> {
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
    Some((word, used))
}
