use crate::exercise::tests::{page, solve, solved_or_refused};
use crate::generate::regular::wild;
use crate::notation::regular::{automaton, regex};
use crate::testing::{Seed, check};
use serde_json::json;

#[test]
fn the_states_are_sets_of_the_positions_that_may_come_next() {
    let answer = solve("berry-sethi", "(a|bb)*(ac)+").unwrap().exercise.answer();
    assert_eq!(answer["followers"]["c5"], json!(["a4", "$"]));
    assert_eq!(
        answer["subsets"],
        json!({
            "A": ["a1", "b2", "a4"], "B": ["a1", "b2", "a4", "c5"], "C": ["b3"],
            "D": ["a4", "$"], "E": ["c5"]
        })
    );
    let nfa = solve("berry-sethi", "start: 0\naccept: 2\n0 a 0\n0 ε 1\n1 a 2").unwrap();
    assert_eq!(
        nfa.exercise.answer()["subsets"],
        json!({"A": ["a1", "a2"], "B": ["a1", "a2", "$"]})
    );
}

#[test]
fn what_is_odd_is_said() {
    for (text, remark) in [
        ("a∅", "the language is empty"),
        ("ε", "is an initial too"),
        ("start: 0\naccept: 1\n0 a 1\n0 b 2", "occurs in no string"),
    ] {
        assert!(page(&solve("berry-sethi", text).unwrap()).contains(remark), "{text}");
    }
}

#[test]
fn the_table_of_the_numbered_automaton_has_the_numbers() {
    let page = page(&solve("berry-sethi", "start: p\naccept: q\np a p\np a q\nq ε p").unwrap());
    assert!(page.contains("p (a1), q (a2)"), "{page}");
}

#[test]
fn any_regex_or_automaton_is_solved() {
    fn property(seed: Seed) {
        let stream = &mut seed.stream();
        let tree = wild::regex(stream, 3, &['a', '0', '$']);
        solved_or_refused("berry-sethi", &regex::write(&tree, regex::Syntax::default()));
        solved_or_refused("berry-sethi", &automaton::write(&wild::automaton(stream, false)));
    }
    check(40, property as fn(Seed));
}

#[test]
fn a_regex_is_read_as_the_method_writes_it() {
    let input = |text: &str| solve("berry-sethi", text).unwrap().input();
    for (text, plain) in [
        ("(a|bb)*(ac)+ ⊣", "(a|bb)*(ac)+"),
        ("(a1|b2b3)*(a4c5)+", "(a|bb)*(ac)+"),
        ("e = (a_1 | b_{2})* a₃ ⊣", "(a|b)*a"),
        ("[a]b*", "a?b*"),
        ("[a1 [b2]] c3", "(ab?)?c"),
    ] {
        assert_eq!(input(text), input(plain));
    }
    for text in ["(0|1)*1", "a1b3", "alphabet: a 1\na1", "a\"1\"", "a⊣⊣", "a\"⊣\""] {
        assert!(input(text).lines().last().unwrap().contains(['1', '⊣']), "{text}");
        solved_or_refused("berry-sethi", text);
    }
    for text in ["[a-z]*", "[a)", "[a", "[]"] {
        assert!(!solve("berry-sethi", text).unwrap_err().hints().is_empty(), "{text}");
    }
}
