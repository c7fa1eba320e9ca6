use super::KIND;
use crate::exercise::tests::{page, solve, solved_or_refused};
use crate::generate::regular::wild;
use crate::notation::regular::automaton;
use crate::testing::{Seed, check};

#[test]
fn minimality_is_claimed_only_of_a_deterministic_mirror() {
    let milano = solve("reversal", KIND.example).unwrap();
    let answer = milano.exercise.answer();
    assert_eq!(answer["reversed_again"], answer["minimal"]);
    assert_eq!(answer["minimal"]["states"].as_array().unwrap().len(), 3);
    assert!(page(&milano).contains("the states in {2, 4}"));
    for (text, remark) in [
        ("start: 0\naccept: 1\n0 a 1\n1 a 1", "several arcs labelled"),
        ("start: 0\naccept: 0 1\n0 a 1", "start states."),
        ("start: 0\naccept:\n0 a 1", "it has no start state"),
    ] {
        let page = page(&solve("reversal", text).unwrap());
        assert!(page.contains(remark) && page.contains("is not a DFA"), "{page}");
    }
}

#[test]
fn any_automaton_is_solved() {
    fn property(seed: Seed, is_deterministic: bool) {
        let given = wild::automaton(&mut seed.stream(), is_deterministic);
        solved_or_refused("reversal", &automaton::write(&given));
    }
    check(60, property as fn(Seed, bool));
}
