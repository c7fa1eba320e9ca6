//! Products, positions and mirrors, against enumerated words and the other constructions.

use super::tests::{language, matches, words};
use super::*;
use crate::generate::regular::wild;
use crate::testing::{Seed, check};

fn accepted(automaton: &Automaton, words: &[String]) -> Vec<bool> {
    language(automaton, &automaton.start, words)
}

#[test]
fn the_distinguishing_word_is_the_first_on_which_two_automata_disagree() {
    fn property(seed: Seed, is_deterministic: bool) {
        let (stream, words) = (&mut seed.stream(), words(5));
        let first = wild::automaton(stream, is_deterministic);
        let mut second = first.clone();
        second.connect(stream.below(first.states.len()), Some(0), stream.below(first.states.len()));
        if stream.chance(30) {
            let regex = wild::regex(stream, 3, &['b']);
            second = thompson(&regex, Joint::Merge, &[].into()).nfa;
        }
        let (mine, theirs) = (accepted(&first, &words), accepted(&second, &words));
        let expected = (0..words.len()).find(|&at| mine[at] != theirs[at]);
        let found = distinguishing_word(&first, &second).unwrap().filter(|w| w.word.len() <= 5);
        assert_eq!(
            found.map(|witness| (witness.word.concat(), witness.is_in_first)),
            expected.map(|at| (words[at].clone(), mine[at]))
        );
    }
    check(300, property as fn(Seed, bool));
}

#[test]
fn berry_sethi_agrees_with_thompson_and_subsets_and_has_no_dead_state() {
    fn property(seed: Seed) {
        let (stream, words) = (&mut seed.stream(), words(4));
        let (regex, nfa) = (wild::regex(stream, 4, &['a', 'b']), wild::automaton(stream, false));
        let built = thompson(&regex, Joint::Merge, &[].into()).nfa;
        for (positions, nfa) in [
            (Positions::of_regex(&regex), &built),
            (Positions::of_automaton(&built), &built),
            (Positions::of_automaton(&nfa), &nfa),
        ] {
            let dfa = positions.unwrap().berry_sethi().unwrap().dfa;
            assert_eq!(distinguishing_word(&dfa, &determinize(nfa, true).unwrap().dfa), Ok(None));
            assert_eq!(accepted(&dfa, &words), accepted(nfa, &words));
            assert!(dfa.live().len() == dfa.states.len() || nfa.accepts_nothing());
        }
        // Thompson's arcs stand in the order of the letters, so the local sets are the same.
        let [direct, by_arcs] = [Positions::of_regex(&regex), Positions::of_automaton(&built)];
        assert_eq!(direct.unwrap().automaton, by_arcs.unwrap().automaton, "{regex:?}");
    }
    check(200, property as fn(Seed));
}

#[test]
fn a_difference_has_the_words_that_only_the_first_regex_matches() {
    fn property(seed: Seed) {
        let (stream, words) = (&mut seed.stream(), words(5));
        let [first, second] = [4, 3].map(|depth| wild::regex(stream, depth, &['a', 'b']));
        let dfa = Difference::of(&first, &second).unwrap().dfa;
        let regex = with_pluses(&eliminate_for_short_regex(&dfa).unwrap().regex);
        let is_kept = |word: &&String| matches(&first, word) && !matches(&second, word);
        let expected: Vec<&String> = words.iter().filter(is_kept).collect();
        assert!(
            words.iter().filter(|word| matches(&regex, word)).eq(expected.clone()),
            "{regex:?}"
        );
        let found = dfa.shortest_words(3).into_iter().map(|word| dfa.spelled(&word).concat());
        assert!(found.filter(|word| word.len() <= 5).eq(expected.into_iter().take(3).cloned()));
    }
    check(300, property as fn(Seed));
}

#[test]
fn mirroring_twice_leads_to_the_dfa_that_refining_a_partition_gives() {
    fn property(seed: Seed, is_deterministic: bool) {
        let (given, words) = (wild::automaton(&mut seed.stream(), is_deterministic), words(4));
        let reversal = Reversal::of(&given).unwrap();
        let mirrored: Vec<String> = words.iter().map(|word| word.chars().rev().collect()).collect();
        let expected = accepted(&given, &words);
        assert_eq!(accepted(&reversal.reversed, &mirrored), expected);
        assert_eq!(accepted(&reversal.determinized.dfa, &mirrored), expected);
        assert_eq!(accepted(&reversal.reversed_again(), &words), expected);

        let minimal = Dfa::new(&reversal.minimal()).unwrap();
        let refined = minimize(&determinize(&given, false).unwrap().dfa, false).unwrap().minimal;
        assert_eq!(distinguishing_word(&minimal, &given), Ok(None));
        assert_eq!(minimal.states.len(), refined.states.len());
        if let Some(dfa) = Dfa::new(&given).filter(|dfa| !dfa.accepts_nothing()) {
            assert_eq!(reversal.classes(), minimize(&dfa, false).unwrap().classes);
        }
    }
    check(300, property as fn(Seed, bool));
}
