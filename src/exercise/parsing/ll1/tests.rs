//! Guide sets and the parser are checked by derivations, and the inclusions by the passes.

use crate::document::{Language, Sentences};
use crate::exercise::tests::page;
use crate::exercise::tests::{all_conventions, solve};
use crate::exercise::{FollowShown, LetterCase};
use crate::generate::grammar::wild;
use crate::notation::grammar::write;
use crate::templates::Templates;
use crate::testing::{Seed, check};
use crate::theory::grammar::{Body, Grammar, Symbol, Terminal, analysis};
use crate::theory::parsing::first_follow::Terminals;
use crate::theory::parsing::inclusions::Inclusions;
use crate::theory::parsing::ll::{Ll1, Move};
use serde_json::json;
use std::collections::BTreeSet;

fn wild_such_that(seed: Seed, is_wanted: impl Fn(&Grammar) -> bool) -> Grammar {
    let stream = &mut seed.stream();
    let draw = || wild::over(stream, &["S", "A", "B"], &["a", "b", "c"]);
    std::iter::repeat_with(draw).find(is_wanted).unwrap()
}

/// The forms that leftmost steps reach from `start`, each cut down by `trim` or dropped.
fn leftmost(grammar: &Grammar, start: Body, trim: impl Fn(Body) -> Option<Body>) -> BTreeSet<Body> {
    let (mut seen, mut pending) = (BTreeSet::from([start.clone()]), vec![start]);
    while let Some(form) = pending.pop() {
        let open = form.iter().enumerate().find_map(|(at, s)| Some((at, s.nonterminal()?)));
        let Some((at, head)) = open else { continue };
        let bodies = grammar.alternatives(head).iter();
        let next = bodies.filter_map(|body| trim([&form[..at], body, &form[at + 1..]].concat()));
        pending.extend(next.filter(|form| seen.insert(form.clone())));
    }
    seen
}

#[test]
fn a_guide_set_holds_what_comes_next_when_a_derivation_takes_its_production() {
    fn property(seed: Seed) {
        let grammar = wild_such_that(seed, |g| analysis::useful(g).len() == g.nonterminals().len());
        let end = grammar.end();
        // The stacks of a parser that guesses. Only their tops matter.
        let stacks = leftmost(&grammar, vec![grammar.start.into(), end.into()], |form| {
            Some(form.into_iter().skip_while(|s| s.nonterminal().is_none()).take(6).collect())
        });
        for guide in Ll1::of(&grammar).unwrap().guides {
            let head = Symbol::from(guide.production.head);
            let stacks = stacks.iter().filter(|stack| stack.first() == Some(&head));
            let mut pending: Vec<Body> =
                stacks.map(|stack| [&guide.production.body, &stack[1..]].concat()).collect();
            let (mut seen, mut next) = (BTreeSet::new(), Terminals::new());
            while let Some(mut form) = pending.pop() {
                form.truncate(6);
                match form.first().filter(|_| seen.insert(form.clone())) {
                    Some(&Symbol::Terminal(terminal)) => next.extend([terminal]),
                    Some(&Symbol::Nonterminal(top)) => pending
                        .extend(grammar.alternatives(top).iter().map(|b| [b, &form[1..]].concat())),
                    None => {}
                }
            }
            assert_eq!(guide.set, next, "{grammar:?}");
        }
    }
    check(60, property as fn(Seed));
}

#[test]
fn the_parser_accepts_just_the_words_that_derivations_give() {
    fn property(seed: Seed) {
        let is_ll1 = |g: &Grammar| g.size() > 5 && Ll1::of(g).unwrap().conflicts.is_empty();
        let grammar = wild_such_that(seed, is_ll1);
        let table = Ll1::of(&grammar).unwrap();
        let forms = leftmost(&grammar, vec![grammar.start.into()], |form| {
            let letters = form.iter().filter(|s| s.nonterminal().is_none()).count();
            (letters <= 4 && form.len() <= 12).then_some(form)
        });
        let mut words: Vec<Vec<Terminal>> = vec![vec![]];
        while let Some(word) = words.pop() {
            let steps = table.parse(&grammar, &word).unwrap().unwrap();
            let is_accepted = steps.last().unwrap().action == Move::Accept;
            assert_eq!(is_accepted, forms.contains(&super::symbols(&word)), "{grammar:?} {word:?}");
            let letters = grammar.terminals().filter(|_| word.len() < 4);
            words.extend(letters.map(|letter| [&word[..], &[letter]].concat()));
        }
    }
    check(150, property as fn(Seed));
}

#[test]
fn the_inclusions_give_the_follow_sets_of_the_passes_and_any_grammar_is_shown() {
    fn property(seed: Seed) {
        let grammar = wild::draw(&mut seed.stream());
        let sets = Ll1::of(&grammar).unwrap().sets;
        let inclusions = Inclusions::of(&grammar, &sets);
        for head in grammar.nonterminals() {
            assert_eq!(inclusions.filling(head).result, *sets.follow.of(head), "{grammar:?}");
        }
        for setting in ["word: ε", "ask: probe"] {
            let instance = solve("ll1", &format!("{setting}\n{}", write(&grammar))).unwrap();
            assert!(page(&instance).contains("LL(1)"));
            let again = solve("ll1", &instance.exercise.input()).unwrap();
            assert_eq!(again.record(), instance.record());
        }
    }
    check(150, property as fn(Seed));
}

#[test]
fn textbook_grammars_get_their_known_answers() {
    let answer = |text| solve("ll1", text).unwrap().exercise.answer();
    let sums =
        answer("word: id+id*id\nE -> TE'\nE' -> +TE'|ε\nT -> FT'\nT' -> *FT'|ε\nF -> (E)|id");
    assert_eq!((&sums["ll1"], &sums["accepted"]), (&json!(true), &json!(true)));
    assert_eq!(sums["guide"]["T' -> ε"], json!([")", "+", "$"]));
    let dangling = answer("word: c\nS -> a S R | c\nR -> b S | ε");
    assert_eq!(dangling["table"]["R"], json!({"b": ["R -> b S", "R -> ε"], "$": ["R -> ε"]}));
    assert_eq!((&dangling["ll1"], &dangling["accepted"]), (&json!(false), &json!(null)));
    let row = answer("ask: probe\nrow: S\nS -> P Q\nP -> p | ε\nQ -> q | ε");
    assert_eq!(row["row"], json!({"p": ["S -> P Q"], "q": ["S -> P Q"], "$": ["S -> P Q"]}));
    for (word, is_accepted) in [("ab", true), ("ab$", true), ("abb", false), ("a", false)] {
        let instance = solve("ll1", &format!("word: {word}\nZ -> S $\nS -> a S b | ε")).unwrap();
        assert_eq!(instance.exercise.answer()["accepted"], is_accepted, "{word}");
    }
}

#[test]
fn bad_settings_and_a_huge_parse_are_refused_with_a_hint() {
    let doubling: String = (1..30).map(|n| format!("A{} -> A{n} A{n}\n", n - 1)).collect();
    let cases = [
        (format!("word: ε\n{doubling}A29 -> ε"), "too large"),
        ("word: a $ a\nZ -> a a $".to_owned(), "end of the input"),
        ("ask: probe\nrow: a\nS -> a".to_owned(), "nonterminal"),
    ];
    for (text, cause) in cases {
        let error = solve("ll1", &text).unwrap_err();
        assert!(error.message().contains(cause) && !error.hints().is_empty(), "{error}");
    }
}

#[test]
fn the_statement_is_the_same_for_either_verdict() {
    let questions = |text| {
        let statement = solve("ll1", text).unwrap().statement(&all_conventions()[0]);
        format!("{:?}", statement.last())
    };
    assert_eq!(questions("word: a\nS -> a | b"), questions("word: a\nS -> a | a b"));
}

#[test]
fn statements_and_keys_follow_the_conventions() {
    let english = Sentences::load(&Templates::default(), Language::English).unwrap();
    for kind in ["first-follow", "ll1"] {
        let exercise = solve(kind, "S -> A S b | c\nA -> a A | ε").unwrap();
        for conventions in all_conventions() {
            let [statement, key] =
                [exercise.statement(&conventions), exercise.solution(&conventions)]
                    .map(|blocks| crate::render::terminal::blocks(&blocks, &english).unwrap());
            assert_eq!(key.contains("{a, ε}"), conventions.epsilon_in_first, "{key}");
            for text in [statement, key] {
                let is_upper = text.contains("FIRST") || text.contains("FOLLOW");
                let has_inclusions = conventions.follow == FollowShown::Inclusions;
                assert_eq!(is_upper, conventions.set_names == LetterCase::Upper, "{text}");
                assert_eq!(text.contains("NULL"), !conventions.epsilon_in_first, "{text}");
                assert_eq!(text.contains("inclusions"), has_inclusions, "{text}");
            }
        }
    }
}
