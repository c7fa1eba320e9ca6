//! The kinds that rewrite a grammar, and what holds of every kind that reads one.

use crate::exercise::tests::{page, solve, solved_or_refused};
use crate::generate::grammar::wild;
use crate::notation::grammar::write;
use crate::testing::{Seed, check};
use crate::theory::grammar::ambiguity::{Search, search};
use quickcheck::TestResult;
use serde_json::json;

const KINDS: [&str; 4] = ["left-recursion", "left-factoring", "first-follow", "lr0"];
/// The kinds that treat useless symbols in their own way, or that take a word.
const FURTHER: [&str; 5] = ["simplify", "chomsky", "cyk", "derivation", "ambiguity"];

/// The rules of the answer, separated by ` / `.
fn rewritten(kind: &str, text: &str) -> String {
    let answer =
        solve(kind, text).unwrap().answer_text(&crate::exercise::tests::style().conventions);
    answer.lines().filter(|line| line.contains("->")).collect::<Vec<_>>().join(" / ")
}

#[test]
fn left_recursion_is_removed_as_by_hand() {
    let cases = [
        ("S -> Aa|b\nA -> Ac|Sd|ε", "S -> A a | b / A -> b d A' | A' / A' -> c A' | a d A' | ε"),
        (
            "order: A S\nS -> Aa|b\nA -> Sd|c",
            "S -> c a S' | b S' / S' -> d a S' | ε / A -> S d | c",
        ),
        ("S -> Sa|S'\nS' -> b", "S -> S' S'' / S' -> b / S'' -> a S'' | ε"),
        ("S -> S|Sa|b", "S -> b S' / S' -> a S' | ε"),
        ("S -> ASa|b\nA -> c|ε", "S -> A S a S' | b S' / S' -> a S' | ε / A -> c"),
        ("S -> SS|a|ε", "S0 -> S | ε / S -> a S' / S' -> S S' | ε"),
        ("S -> Sa", "S -> ∅"),
    ];
    for (text, expected) in cases {
        assert_eq!(rewritten("left-recursion", text), expected);
    }
}

#[test]
fn the_longest_prefix_goes_first_and_then_the_earliest() {
    assert_eq!(
        rewritten("left-factoring", "S -> a | cd | ab | ce | abc"),
        "S -> a S'' | c S''' / S' -> ε | c / S'' -> ε | b S' / S''' -> d | e"
    );
}

#[test]
fn a_solution_says_what_is_odd_about_its_grammar() {
    let cases = [
        ("S -> a | B", "B has no productions"),
        ("S -> a S", "language of G is therefore empty"),
        ("S -> a\nA -> b", "A cannot be reached"),
        ("S -> A | a\nA -> S", "has a cycle"),
        ("E -> E + E | id", "is ambiguous"),
    ];
    for kind in KINDS {
        for (text, remark) in cases {
            assert!(page(&solve(kind, text).unwrap()).contains(remark), "{kind}: {text}");
        }
    }
}

#[test]
fn only_a_change_of_structure_changes_the_digest() {
    for kind in KINDS {
        let digest = |text| solve(kind, text).unwrap().digest();
        let original = digest("S -> A a | b\nA -> S b | a A");
        assert_eq!(original, digest("E -> + | T id\nT -> E + | id T"));
        assert_ne!(original, digest("S -> A a | b\nA -> S b | b A"));
    }
}

#[test]
fn any_text_is_refused_with_a_hint_or_solved_shown_and_written_back() {
    fn property(seed: Seed) {
        let stream = &mut seed.stream();
        let scraps: Vec<&str> = "\n~ ~ ~|~->~→~'~’~\"~;~,~<~>~<x y>~ε~λ~$~∅~\\~\\to~{~}~S~S'~B~é~𝑆~″~id~Foo~||~&&~.~:~#~0~\
            \nstart: A\n~\norder: A,S\n~\nstrings: SA, a\n~\nS' -> S\n"
            .split('~')
            .collect();
        let kind = *stream.pick(&[&KINDS[..], &FURTHER].concat());
        let mut text = write(&wild::draw(stream));
        if matches!(kind, "cyk" | "derivation") {
            text += *stream.pick(&["word: ε", "word: a", "word: ab", "word: b a a"]);
        }
        let skipped = if stream.chance(60) { text.find('\n').unwrap_or(0) } else { 0 };
        let mut pieces: Vec<&str> = text[skipped..].split_inclusive(|_| true).collect();
        for _ in 0..stream.below(5) {
            let place = stream.below(pieces.len());
            let replaced = place..place + stream.below(2);
            pieces.splice(replaced, stream.chance(80).then(|| *stream.pick(&scraps)));
        }
        let text = pieces.concat();
        solved_or_refused(kind, &text);
    }
    check(2000, property as fn(Seed));
}

#[test]
fn grammars_are_simplified_and_normalised_as_by_hand() {
    let cases = [
        ("simplify", "S -> AB|a\nA -> b\nB -> bB", "S -> a"),
        ("simplify", "S -> aSb|ε", "S0 -> a S b | a b | ε / S -> a S b | a b"),
        ("simplify", "S -> A|a\nA -> S|b", "S -> a | b"),
        ("simplify", "S -> aS", "S -> ∅"),
        ("chomsky", "S -> aSb|bSb|c", "S -> T1 X1 | T2 X1 | c / T1 -> a / T2 -> b / X1 -> S T2"),
        ("chomsky", "T -> XXb\nX -> a", "T -> X Y1 / X -> a / U2 -> b / Y1 -> X U2"),
    ];
    for (kind, text, expected) in cases {
        assert_eq!(rewritten(kind, text), expected);
    }
}

fn answer(kind: &str, text: &str) -> serde_json::Value {
    solve(kind, text).unwrap().exercise.answer()
}

#[test]
fn cyk_fills_the_table_of_hopcroft_motwani_and_ullman() {
    let found = answer("cyk", "word: baaba\nS -> AB|BC\nA -> BA|a\nB -> CC|b\nC -> AB|a");
    assert_eq!(found["table"][0], json!([["B"], ["S", "A"], [], [], ["S", "A", "C"]]));
    assert_eq!(found["table"][1], json!([[], ["A", "C"], ["B"], ["B"], ["S", "A", "C"]]));
    for (word, accepted) in [("", true), ("ε", true), ("\"aabb\"", true), ("a b b", false)] {
        let instance = solve("cyk", &format!("word: {word}\nS -> aSb|ε")).unwrap();
        assert_eq!(instance.exercise.answer()["accepted"], accepted, "{word}");
        assert!(page(&instance).contains("is not in Chomsky normal form"));
    }
}

#[test]
fn a_derivation_is_the_shortest_and_then_the_first() {
    let found = answer("derivation", "word: id+id*id\nE -> E | E * E | E + E | id");
    assert_eq!(found["leftmost"][2], "E + E * E");
    assert_eq!(found["rightmost"][2], "E * id");
}

#[test]
fn a_bad_word_is_refused_with_its_cause() {
    let cases = [
        ("word: ba\n", "does not generate"),
        ("word: axb\n", "not made of"),
        ("word: aSb\n", "nonterminal"),
        ("", "no word"),
    ];
    for (setting, cause) in cases {
        let error = solve("derivation", &format!("{setting}S -> aSb|ε")).unwrap_err();
        assert!(error.message().contains(cause) && !error.hints().is_empty(), "{error}");
    }
}

#[test]
fn ambiguity_is_claimed_or_denied_only_with_a_proof() {
    let cases = [
        ("E -> E + E | E * E | id", json!("id * id * id"), json!(true)),
        ("S -> S S | a | ε", json!("ε"), json!(true)),
        ("S -> i S | i S e S | a", json!("i i a e a"), json!(true)),
        ("S -> a S a | b S b | c", json!(null), json!(false)),
        ("S -> a S a | b S b | ε", json!(null), json!(null)),
    ];
    for (text, word, ambiguous) in cases {
        let found = answer("ambiguity", text);
        assert_eq!((&found["word"], &found["ambiguous"]), (&word, &ambiguous), "{text}");
    }
}

#[test]
fn a_word_is_part_of_the_digest_and_is_renamed_with_its_grammar() {
    for kind in ["cyk", "derivation"] {
        let digest = |text| solve(kind, text).unwrap().digest();
        let original = digest("word: aab\nS -> aS|bS|b");
        assert_eq!(original, digest("word: yyx\nA -> yA|xA|x"));
        assert_ne!(original, digest("word: abb\nS -> aS|bS|b"));
    }
}

#[test]
fn a_grammar_that_is_called_unambiguous_has_no_longer_word_with_two_trees() {
    fn property(seed: Seed) -> TestResult {
        let grammar = wild::draw(&mut seed.stream());
        if answer("ambiguity", &write(&grammar))["ambiguous"] != false {
            return TestResult::discard();
        }
        TestResult::from_bool(search(&grammar, 10) == Search::NoneBelow(11))
    }
    check(150, property as fn(Seed) -> TestResult);
}
