use crate::exercise::tests::{page, solve, solved_or_refused};
use crate::generate::regular::wild;
use crate::notation::Source;
use crate::notation::regular::Expression;
use crate::notation::regular::regex::{self, Syntax};
use crate::testing::{Seed, check};
use crate::theory::regular::distinguishing_word;
use serde_json::json;

#[test]
fn the_rows_of_a_milano_paper_are_solved() {
    let nfa = |regex: &str| {
        let text = format!("union: |\n{regex}");
        Expression::read(&Source::parse(&text, &["union"]).unwrap()).unwrap().thompson.nfa
    };
    for (text, shortest, regex) in [
        (
            "minus: (ab)*ba\na((b|bb)a)+",
            ["aba", "ababa", "abbaba"],
            "(a(b|bb))*aba|(a(b|bb))*abb(a(b|bb))*abba",
        ),
        ("L1 = (a(ab)*b)*(ε|a(ab)*|ab)\nL2 = (a(ab)*b)*", ["a", "aab", "aba"], "a(ba|ab)*"),
    ] {
        let answer = solve("regex-difference", text).unwrap().exercise.answer();
        assert_eq!(answer["shortest"], json!(shortest));
        let found = nfa(answer["regex"].as_str().unwrap());
        assert_eq!(distinguishing_word(&found, &nfa(regex)), Ok(None));
    }
}

#[test]
fn an_empty_or_finite_difference_is_said_to_be() {
    for (text, regex, remark) in [
        ("minus: (a|b)*\na*", "∅", "b is in L2 only"),
        ("minus: (a*b*)*\n(a|b)*", "∅", "are equal"),
        ("minus: aa*\na*", "ε", "The only string"),
        ("minus: b\na|b|c", "a|c", "is finite"),
    ] {
        let instance = solve("regex-difference", text).unwrap();
        assert_eq!(instance.exercise.answer()["regex"], regex);
        assert!(page(&instance).contains(remark), "{}", page(&instance));
    }
}

#[test]
fn two_regexes_are_needed() {
    for text in ["", "a*", "minus: a", "minus:\na", "minus: (a\na", "minus: a\nb\nc", "a\nb\nc"] {
        let error = solve("regex-difference", text).unwrap_err();
        assert!(error.origin().is_some() && !error.hints().is_empty(), "{text}");
    }
}

#[test]
fn any_two_regexes_are_solved() {
    fn property(seed: Seed) {
        let stream = &mut seed.stream();
        let [first, second] = [(); 2]
            .map(|()| regex::write(&wild::regex(stream, 3, &['a', '0', '#']), Syntax::default()));
        solved_or_refused("regex-difference", &format!("minus: {second}\n{first}"));
    }
    check(60, property as fn(Seed));
}

#[test]
fn the_two_regexes_are_read_together() {
    let input = |text: &str| solve("regex-difference", text).unwrap().input();
    for (text, plain) in [
        ("L2 = a*\nL1 = (a|b)*", "(a|b)*\na*"),
        ("L1 = ab+ba\nL2 = (a+b)*a", "ab|ba\n(a|b)*a"),
        ("a+b\n(a|b)*a", "(a+)b\n(a|b)*a"),
        ("a*b* - (ab)*", "a*b*\n(ab)*"),
        ("L = a*b* \\ (ab)*", "a*b*\n(ab)*"),
    ] {
        assert_eq!(input(text), input(plain));
    }
    assert!(solve("regex-difference", "a* - b - c").is_err());
}
