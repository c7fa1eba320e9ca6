use crate::diagnostic::Origin;
use crate::document::{Language, Sentences};
use crate::exercise::tests::{all_conventions, draw_with, solve, style};
use crate::exercise::{AutomatonShown, Minimisation, SubsetNames};
use crate::exercise::{Bounds, Conventions, Difficulty, DrawRequest, Instance, kind};
use crate::generate::Stream;
use crate::generate::regular::wild;
use crate::notation::Settings;
use crate::notation::regular::regex::Syntax;
use crate::notation::regular::{automaton, regex};
use crate::render::terminal;
use crate::templates::Templates;
use crate::testing::{Seed, check, mangled};
use serde_json::{Value, json};
use std::sync::LazyLock;

const NAMES: [&str; 3] = ["thompson", "subset", "minimize"];

fn answer(name: &str, text: &str) -> Value {
    solve(name, text).unwrap().exercise.answer()
}

fn page(instance: &Instance, language: usize) -> String {
    styled_page(instance, language, &style().conventions)
}

fn styled_page(instance: &Instance, language: usize, conventions: &Conventions) -> String {
    static SENTENCES: LazyLock<[Sentences; 2]> = LazyLock::new(|| {
        let languages = [Language::English, Language::Italian];
        languages.map(|language| Sentences::load(&Templates::default(), language).unwrap())
    });
    let parts = [
        instance.statement(conventions),
        instance.solution(conventions),
        instance.results(conventions),
    ];
    terminal::blocks(&parts.concat(), &SENTENCES[language]).unwrap()
}

#[test]
fn states_are_numbered_and_named_as_in_the_dragon_book() {
    let subsets = &answer("subset", "(a|b)*abb")["subsets"];
    assert_eq!(subsets["A"], json!(["0", "1", "2", "4", "7"]));
    assert_eq!(subsets["E"], json!(["1", "2", "4", "5", "6", "7", "10"]));
    assert_eq!(
        answer("minimize", "(a|b)*abb")["classes"],
        json!([["A", "C"], ["B"], ["D"], ["E"]])
    );
    let arcs = &answer("thompson", "concatenation: arc\nab")["nfa"]["transitions"];
    assert_eq!(*arcs, json!([["0", "a", "1"], ["1", "ε", "2"], ["2", "b", "3"]]));
}

#[test]
fn the_sink_is_kept_only_on_request_but_a_dead_subset_always() {
    let text = "start: 0\naccept: 1\n0 a 1\n0 b 2\n";
    let with_sink = format!("sink: yes\n{text}");
    assert_eq!(answer("subset", text)["subsets"], json!({"A": ["0"], "B": ["1"], "C": ["2"]}));
    assert_eq!(answer("subset", &with_sink)["subsets"]["D"], json!([]));
    assert_eq!(answer("minimize", text)["classes"], json!([["0"], ["1"]]));
    assert_eq!(answer("minimize", &with_sink)["classes"], json!([["0"], ["1"], ["2", "Z"]]));
}

#[test]
fn the_solution_says_what_is_odd() {
    for (name, text, remark) in [
        ("thompson", "a∅", "the language is empty"),
        ("subset", "start: 0\naccept: 1\n0 a 1\n2 a 1", "State 2 is unreachable"),
        ("subset", "start: 0\naccept: 1\n0 a 1", "already deterministic"),
        ("nfa-run", "word: baa\nstart: 0\naccept: 1\n0 a 1\n1 b 1", "S1 is empty"),
        ("state-elimination", "start: 0\naccept:\n0 a 1", "the language is empty"),
        ("regular-grammar", "start: 0\naccept: 0\n0 a 1", "reached from state 1"),
        ("regular-grammar", "S -> a S", "therefore empty"),
        ("minimize", "start: 0\naccept:\n0 a 1", "the language is empty"),
        ("minimize", "start: 0\naccept: 1\n0 a 1", "already minimal"),
    ] {
        let page = page(&solve(name, text).unwrap(), 0).replace('\n', " ");
        assert!(page.contains(remark), "{page}");
    }
}

#[test]
fn renaming_leaves_the_digest_alone() {
    let digest = |name, text| solve(name, text).unwrap().digest();
    for name in NAMES {
        assert_eq!(digest(name, "(a|b)*abb"), digest(name, "(y|x)*yxx"));
        assert_ne!(digest(name, "(a|b)*abb"), digest(name, "(a|b)*aba"));
    }
    let [first, second] =
        ["start: 0\naccept: 2\n0 a 1\n1 b 2\n2 a 0", "start: r\naccept: p\nr y q\nq x p\np y r"];
    assert_eq!(digest("minimize", first), digest("minimize", second));
    for (name, own, renamed, other) in [
        ("nfa-run", "word: a b", "word: y x", "word: x y"),
        ("state-elimination", "order: 1 0 2", "order: q r p", "order: p q r"),
    ] {
        let digest = |setting, text| solve(name, &format!("{setting}\n{text}")).unwrap().digest();
        assert_eq!(digest(own, first), digest(renamed, second));
        assert_ne!(digest(own, first), digest(other, second));
    }
    let grammars = ["S -> a A | b\nA -> b S", "X -> y Y | x\nY -> x X"];
    assert_eq!(digest("regular-grammar", grammars[0]), digest("regular-grammar", grammars[1]));
}

#[test]
fn settings_and_requirements_reach_the_draw() {
    type Pairs<T> = &'static [(&'static str, T)];
    let cases: &[(&str, Pairs<&str>, Pairs<usize>)] = &[
        ("subset", &[("sink", "yes")], &[("dfa_states", 5), ("empty_set", 1)]),
        ("subset", &[], &[("dfa_states", 8)]),
        ("subset", &[], &[("epsilon_arcs", 0), ("start_states", 2)]),
        ("subset", &[("concatenation", "arc")], &[("thompson", 1)]),
        ("thompson", &[("precedence", "star union concat"), ("union", "+")], &[("shorthands", 1)]),
        ("thompson", &[], &[("letters", 8)]),
        ("minimize", &[("sink", "yes")], &[("dfa_states", 5), ("partial", 1)]),
        ("minimize", &[], &[("merged", 0), ("dfa_states", 6)]),
        ("minimize", &[], &[("alphabet", 3), ("unreachable", 2)]),
        ("minimize", &[], &[("accepting", 4), ("dfa_states", 5)]),
    ];
    for &(name, set, require) in cases {
        let set: Settings = set.iter().map(|&(key, value)| (key.into(), value.into())).collect();
        let bounds: Bounds =
            require.iter().map(|&(metric, value)| (metric, value..=value)).collect();
        let plain = DrawRequest::new(kind(name).unwrap(), Some(Difficulty::Medium));
        let request = DrawRequest { require: bounds, overrides: set, ..plain };
        let stream = &mut Stream::new(&["required"]);
        for _ in 0..5 {
            let instance = draw_with(&request, stream).unwrap_or_else(|error| panic!("{error}"));
            assert!(require.iter().all(|&(metric, value)| instance.metric(metric) == Some(value)));
        }
    }
}

#[test]
fn what_explodes_is_refused() {
    let chain: String = (0..400).map(|state| format!("{state} a {}\n", state + 1)).collect();
    for (name, text) in [
        ("thompson", "(".repeat(20_000)),
        ("subset", format!("(a|b)*a{}", "(a|b)".repeat(20))),
        ("minimize", format!("start: 0\naccept: 400\n{chain}")),
        ("state-elimination", format!("start: 0\naccept: 400\n{chain}")),
        ("regular-grammar", format!("start: 0\naccept: 400\n{chain}")),
        ("nfa-run", format!("word: {}\na*", "a ".repeat(500))),
    ] {
        assert!(solve(name, &text).unwrap_err().message().starts_with("too large"));
    }
}

const NOISE: &str = "()|*+?ε∅→-{},;:=\"'\\^$é𝜀₁ \t\n0aA";

#[test]
fn mangled_words_orders_and_grammars_are_solved_or_refused_in_every_style() {
    fn property(seed: Seed, is_deterministic: bool) {
        static STYLES: LazyLock<Vec<Conventions>> = LazyLock::new(all_conventions);
        let stream = &mut seed.stream();
        let given = match stream.chance(25) {
            true => regex::write(&wild::regex(stream, 2, &['a', 'b']), Syntax::default()),
            false => automaton::write(&wild::automaton(stream, is_deterministic)),
        };
        let (name, settings, body) = *stream.pick(&[
            ("nfa-run", "word: ab a\n", &*given),
            ("state-elimination", "order: 0\n", &given),
            ("regular-grammar", "", &given),
            ("regular-grammar", "", "S -> aS | abA | B\nA -> b | ε\nB -> bA"),
            ("subset", "ask: probe\n", &given),
            ("minimize", "ask: probe\n", &given),
            ("minimize", "sink: yes\n", &given),
        ]);
        let text = mangled(stream, &format!("{settings}{body}"), NOISE);
        match solve(name, &text) {
            Ok(instance) => {
                styled_page(&instance, stream.below(2), stream.pick(&STYLES));
                let again = solve(name, &instance.exercise.input());
                assert_eq!(again.map(|again| again.record()), Ok(instance.record()), "{text}");
            }
            Err(error) => assert!(!error.hints().is_empty(), "{text}: {error}"),
        }
    }
    check(2000, property as fn(Seed, bool));
}

#[test]
fn mangled_text_is_solved_or_refused_with_a_hint() {
    fn property(seed: Seed) {
        let stream = &mut seed.stream();
        let text = match stream.below(4) {
            0 => regex::write(&wild::regex(stream, 3, &['a', 'b']), Syntax::default()),
            1 => "| δ | a | ε |\n|--|--|--|\n| →A | {A,B} | - |\n*B\tA\tB\n".to_owned(),
            form => automaton::write(&wild::automaton(stream, form == 2)),
        };
        let text = mangled(stream, &text, NOISE);
        let text = format!("{}{text}", if stream.chance(50) { "sink: yes\n" } else { "" });
        for name in NAMES {
            match solve(name, &text) {
                Ok(instance) => {
                    page(&instance, stream.below(2));
                    let again = solve(name, &instance.exercise.input());
                    assert_eq!(again.map(|again| again.record()), Ok(instance.record()), "{text}");
                    let fields = instance.fields(&crate::exercise::tests::style().conventions);
                    let automaton = fields.iter().find(|field| field.is_block()).unwrap();
                    assert!(solve("subset", &automaton.model).is_ok(), "{text}");
                }
                Err(error) => assert!(!error.hints().is_empty(), "{text}: {error}"),
            }
        }
    }
    check(3000, property as fn(Seed));
}

#[test]
fn a_start_state_with_a_trivial_closure_is_worth_less() {
    let share = |text| solve("subset", text).unwrap().marking(&style().conventions)[0].weight;
    assert!(share("start: 0\naccept: 1\n0 a 1") < share("start: 0\naccept: 1\n0 ε 1"));
}

#[test]
fn a_word_is_read_with_or_without_spaces() {
    let sets = |word| {
        let text = format!("word: {word}\nstart: 0\naccept: 2\n0 a 1\n1 id 2\n1 i 0");
        answer("nfa-run", &text)["sets"].clone()
    };
    for word in ["a id", "aid", "a, id", "\"aid\"", "a ε id"] {
        assert_eq!(sets(word), json!([["0"], ["1"], ["2"]]));
    }
    for word in ["", "ε", "eps", "\"\""] {
        assert_eq!(sets(word), json!([["0"]]));
    }
}

#[test]
fn a_faulty_word_order_or_rule_is_pointed_at() {
    for (name, text, place) in [
        ("nfa-run", "word: a c\nab", "c"),
        ("state-elimination", "order: 1 7\nab", "7"),
        ("state-elimination", "start: 0\naccept: 1\n0 id 1", "id"),
        ("regular-grammar", "S -> a A\nA -> b\nA -> A b", "A -> A b"),
    ] {
        let error = solve(name, text).unwrap_err();
        let start = text.rfind(place).unwrap();
        assert_eq!(error.origin(), Some(&Origin::Text(start..start + place.len())));
        assert!(!error.hints().is_empty());
    }
}

#[test]
fn labels_are_simplified_as_by_hand() {
    for (arcs, regex) in [
        ("0 ε 2; 0 a 1; 1 a 1; 1 ε 2", "a*"),
        ("0 b 2; 0 a 1; 1 a 1; 1 b 2", "a*b"),
        ("0 a 0; 0 ε 1; 1 a,ε 1; 1 ε 2", "a*"),
        ("0 a 2; 0 a 1; 1 ε 2", "a"),
    ] {
        let text = format!("order: 1 0 2\nstart: 0\naccept: 2\n{arcs}");
        assert_eq!(answer("state-elimination", &text)["regex"], regex);
    }
}

#[test]
fn probes_answer_their_question() {
    let counts = |text| {
        let answer = answer("minimize", &format!("ask: probe\n{text}"));
        json!([answer["states"], answer["accepting"], answer["minimal"]])
    };
    assert_eq!(counts("(a|b)*a(a|b)(a|b)"), json!([8, 4, false]));
    assert_eq!(counts("start: 0\naccept: 1\n0 a 1"), json!([2, 1, true]));
    assert_eq!(counts("sink: yes\nstart: 0\naccept: 1\n0 a 1"), json!([3, 1, true]));
    assert_eq!(counts("sink: yes\nstart: 0\naccept: 1 2\n0 a 1\n0 b 2"), json!([3, 1, false]));

    let reach = solve("subset", "ask: probe\n(a|b)*abb").unwrap().exercise;
    assert!(reach.input().contains("word: a b b\n"));
    assert_eq!(reach.answer()["subset"], reach.answer()["subsets"]["E"]);
}

#[test]
fn conventions_reach_the_page() {
    let instance = solve("minimize", "start: 0\naccept: 2\n0 a 0,1\n1 a 2").unwrap();
    let conventions = Conventions {
        automaton: AutomatonShown::Transitions,
        subset_names: SubsetNames::Numbered,
        minimisation: Minimisation::Staircase,
        ..style().conventions
    };
    let page = styled_page(&instance, 0, &conventions).replace('\n', " ");
    for part in ["δ(0, a) = {0, 1}", "T0 = {0}", "(T0, T1)", "X1"] {
        assert!(page.contains(part), "{part}: {page}");
    }
}
