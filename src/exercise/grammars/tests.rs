//! The kinds that rewrite a grammar, and what holds of every kind that reads one.

use crate::document::{Block, Language, Sentences};
use crate::exercise::Instance;
use crate::exercise::tests::{solve, style};
use crate::generate::grammar::wild;
use crate::notation::grammar::write;
use crate::templates::Templates;
use crate::testing::{Seed, check};
use std::sync::LazyLock;

const KINDS: [&str; 4] = ["left-recursion", "left-factoring", "first-follow", "lr0"];

/// All that an instance shows, in English. It must be there in Italian too.
pub fn page(instance: &Instance) -> String {
    static SENTENCES: LazyLock<[Sentences; 2]> = LazyLock::new(|| {
        [Language::Italian, Language::English]
            .map(|l| Sentences::load(&Templates::default(), l).unwrap())
    });
    static CONVENTIONS: LazyLock<crate::exercise::Conventions> =
        LazyLock::new(|| style().conventions);
    let exercise = &instance.exercise;
    let marks = Block::bullets(exercise.marking().into_iter().map(|mark| mark.step));
    let blocks = [
        exercise.statement(&CONVENTIONS),
        exercise.solution(&CONVENTIONS),
        exercise.results(&CONVENTIONS),
        vec![marks],
    ];
    let [_, english] =
        SENTENCES.each_ref().map(|s| crate::render::terminal::blocks(&blocks.concat(), s).unwrap());
    english.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// The rules of the answer, separated by ` / `.
fn rewritten(kind: &str, text: &str) -> String {
    let answer = solve(kind, text).unwrap().exercise.answer_text();
    answer.lines().skip(1).collect::<Vec<_>>().join(" / ")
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
        let text = write(&wild::draw(stream));
        let skipped = if stream.chance(60) { text.find('\n').unwrap_or(0) } else { 0 };
        let mut pieces: Vec<&str> = text[skipped..].split_inclusive(|_| true).collect();
        for _ in 0..stream.below(5) {
            let place = stream.below(pieces.len());
            let replaced = place..place + stream.below(2);
            pieces.splice(replaced, stream.chance(80).then(|| *stream.pick(&scraps)));
        }
        let (kind, text) = (*stream.pick(&KINDS), pieces.concat());
        match solve(kind, &text) {
            Ok(instance) => {
                assert!(!page(&instance).is_empty() && !instance.exercise.answer_text().is_empty());
                let again = solve(kind, &instance.exercise.input()).map(|again| again.record());
                assert_eq!(again, Ok(instance.record()), "{text}");
            }
            Err(error) => assert!(error.is_bad_input() && !error.hints().is_empty(), "{text}"),
        }
    }
    check(2000, property as fn(Seed));
}
