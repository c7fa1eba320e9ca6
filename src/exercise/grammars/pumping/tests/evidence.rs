//! Evidence is checked against the definition of each set, and each proof against every split.

use crate::exercise::grammars::sets::short_words;
use crate::generate::Stream;
use crate::generate::languages::examples::{members, mutated};
use crate::notation::languages::{write_factors, write_set};
use crate::theory::languages::classify::{Classification, Witness};
use crate::theory::languages::proof::{Case, Closure, Proof};
use crate::theory::languages::pumping::word_at;
use crate::theory::languages::{Quantity, Set};
use crate::theory::net::Ebnf;
use crate::theory::regular::{Automaton, Joint, Regex, run, thompson};
use std::collections::BTreeSet;

fn accepts(automaton: &Automaton, word: &str) -> bool {
    let letter = |c: char| automaton.alphabet.iter().position(|name| name.starts_with(c));
    let letters: Option<Vec<usize>> = word.chars().map(letter).collect();
    letters.is_some_and(|letters| run(automaton, &letters).unwrap().is_accepted)
}

fn nfa(regex: &Regex) -> Automaton {
    thompson(regex, Joint::Merge, &BTreeSet::new()).nfa
}

/// All short words, then longer words of some sets and their near misses.
fn trial_words(stream: &mut Stream, sets: &[&Set]) -> BTreeSet<String> {
    let alphabet = Vec::from_iter(sets[0].alphabet());
    let mut words =
        BTreeSet::from_iter(short_words(&alphabet, 400).into_iter().map(String::from_iter));
    for set in sets {
        let loose = Set { clauses: Vec::new(), ..(*set).clone() };
        let found =
            BTreeSet::from_iter([members(stream, set, 120), members(stream, &loose, 30)].concat());
        for word in found {
            words.insert(String::from_iter(mutated(
                stream,
                &Vec::from_iter(word.chars()),
                &alphabet,
            )));
            words.insert(word);
        }
    }
    words
}

fn check_witness(witness: &Witness, set: &Set, words: &BTreeSet<String>) {
    let generates = |grammar: &crate::theory::grammar::Grammar| {
        let net = Ebnf::from(grammar).net().unwrap();
        move |word: &str| net.accepts(&Vec::from_iter(word.chars().map(String::from)))
    };
    let has: Box<dyn Fn(&str) -> bool> = match witness {
        Witness::Regex(regex) => {
            let nfa = nfa(regex);
            Box::new(move |word| accepts(&nfa, word))
        }
        Witness::Automaton(automaton) => Box::new(|word| accepts(automaton, word)),
        Witness::Grammar(model) => Box::new(generates(&model.grammar)),
        Witness::Intersection { free, regular } => {
            let generates = generates(&free.1.grammar);
            Box::new(move |word| accepts(&regular.1, word) && generates(word))
        }
    };
    for word in words {
        assert_eq!(has(word), set.contains(word), "{word} in {}", write_set(set));
    }
}

fn check_closure(proof: &Proof, set: &Set, words: &BTreeSet<String>) {
    let filter = if let Some(Closure::Intersection(regex)) = &proof.closure {
        Some(nfa(regex))
    } else {
        None
    };
    for word in words {
        let expected = match &proof.closure {
            None => set.contains(word),
            Some(Closure::Complement(frame)) => frame.contains(word) && !set.contains(word),
            Some(Closure::Intersection(_)) => {
                accepts(filter.as_ref().unwrap(), word) && set.contains(word)
            }
            Some(Closure::Erasure(letter)) => {
                let image = String::from_iter(word.matches(*letter));
                assert!(!set.contains(word) || proof.language.contains(&image), "{word}");
                continue;
            }
        };
        assert_eq!(proof.language.contains(word), expected, "{word} in {}", write_set(set));
    }
}

/// The length of the block with a label, as the key defines it.
fn measure(proof: &Proof, word: &str) -> Option<impl Fn(Quantity) -> i64 + use<>> {
    let runs = Vec::from_iter(word.as_bytes().chunk_by(|a, b| a == b).map(<[u8]>::len));
    let (is_by_place, word) = (proof.is_by_place(), word.to_owned());
    (!is_by_place || runs.len() == proof.word.len()).then_some(move |block: Quantity| {
        match is_by_place {
            true => runs[block.name() as usize - '1' as usize] as i64,
            false => word.matches(block.name()).count() as i64,
        }
    })
}

fn check_proof(proof: &Proof, words: &BTreeSet<String>) {
    let context = format!("{} in {}", write_factors(&proof.word), write_set(&proof.language));
    for case in proof.cases.iter().filter(|_| proof.idle.is_empty()) {
        let Case::Count { law, .. } = case else { continue };
        for word in words.iter().filter(|word| proof.language.contains(word)) {
            assert!(measure(proof, word).is_none_or(|of| law.holds(of)), "{word}: {context}");
        }
    }
    for (p, z) in (1..=3).filter_map(|p| Some((p, word_at(&proof.word, p)?))) {
        assert!(proof.language.contains(&z) && z.len() >= p, "{context}");
        let block =
            |(power, &label)| vec![label; word_at(std::slice::from_ref(power), p).unwrap().len()];
        let labels = Vec::from_iter(proof.word.iter().zip(&proof.labels).flat_map(block));
        for split in proof.lemma.splits(z.len(), p) {
            let [v, x] =
                [&split.v, &split.x].map(|part| BTreeSet::from_iter(&labels[part.clone()]));
            let applies = |case: &&Case| match case {
                Case::Gap => true,
                Case::Mixed => v.len() > 1 || x.len() > 1,
                Case::Count { touched, .. } => {
                    touched.iter().any(|all| BTreeSet::from_iter(all) == &v | &x)
                }
            };
            let case =
                proof.cases.iter().find(applies).unwrap_or_else(|| panic!("{split:?}: {context}"));
            let pumped = split.pumped(&z, case.exponent());
            assert!(!proof.language.contains(&pumped), "{pumped}: {context}");
            if let Case::Count { law, moved, still, exponent, .. } = case {
                let [before, after] = [&z, &pumped].map(|word| measure(proof, word).unwrap());
                assert_eq!(moved.value(&before), still.value(&before), "{context}");
                assert_eq!(still.value(&after), still.value(&before), "{context}");
                assert_eq!(moved.value(&after).cmp(&moved.value(&before)), exponent.cmp(&1));
                assert!(!law.holds(after), "{pumped}: {context}");
            }
        }
    }
}

pub fn check_evidence(stream: &mut Stream, set: &Set, found: &Classification) {
    let simpler = found.simpler.as_ref().map_or(set, |simpler| &simpler.1);
    let pumped = found.proof.as_ref().map(|proof| &proof.language);
    let words = trial_words(stream, &Vec::from_iter([set].into_iter().chain(pumped)));
    if found.simpler.is_some() {
        words.iter().for_each(|w| assert_eq!(simpler.contains(w), set.contains(w), "{w}: {set:?}"));
    }
    found.witness.iter().for_each(|witness| check_witness(witness, set, &words));
    if let Some(proof) = &found.proof {
        check_closure(proof, set, &words);
        check_proof(proof, &words);
    }
}
