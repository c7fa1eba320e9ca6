use crate::document::{Language, Sentences};
use crate::exercise::tests::{solve, style};
use crate::exercise::{Bounds, Difficulty, Instance, Sampler, kind};
use crate::generate::Stream;
use crate::generate::regular::wild;
use crate::notation::Settings;
use crate::notation::regular::regex::Syntax;
use crate::notation::regular::{automaton, regex};
use crate::render::terminal;
use crate::templates::Templates;
use crate::testing::{Seed, check};
use serde_json::{Value, json};
use std::sync::LazyLock;

const NAMES: [&str; 3] = ["thompson", "subset", "minimize"];

fn answer(name: &str, text: &str) -> Value {
    solve(name, text).unwrap().exercise.answer()
}

fn page(instance: &Instance, language: usize) -> String {
    static SENTENCES: LazyLock<[Sentences; 2]> = LazyLock::new(|| {
        let languages = [Language::English, Language::Italian];
        languages.map(|language| Sentences::load(&Templates::default(), language).unwrap())
    });
    let (exercise, conventions) = (&instance.exercise, &style().conventions);
    let parts = [
        exercise.statement(conventions),
        exercise.solution(conventions),
        exercise.results(conventions),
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
    ];
    for &(name, set, require) in cases {
        let set: Settings = set.iter().map(|&(key, value)| (key.into(), value.into())).collect();
        let bounds: Bounds =
            require.iter().map(|&(metric, value)| (metric, value..=value)).collect();
        let level = Some(Difficulty::Medium);
        let sampler = Sampler::new(kind(name).unwrap(), level, &bounds, &set, &style().settings);
        let stream = &mut Stream::new(&["required"]);
        for _ in 0..5 {
            let instance = sampler.draw(stream).unwrap_or_else(|error| panic!("{error}"));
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
    ] {
        assert!(solve(name, &text).unwrap_err().message().starts_with("too large"));
    }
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
        let mut chars: Vec<char> = text.chars().collect();
        let noise: Vec<char> = "()|*+?ε∅→-{},;:=\"'\\^$é𝜀₁ \t\n0aA".chars().collect();
        for _ in 0..stream.below(4) {
            let at = stream.below(chars.len() + 1);
            let end = chars.len().min(at + stream.below(3));
            chars.splice(at..end, stream.chance(70).then(|| *stream.pick(&noise)));
        }
        let sink = if stream.chance(50) { "sink: yes\n" } else { "" };
        let text = format!("{sink}{}", String::from_iter(chars));
        for name in NAMES {
            match solve(name, &text) {
                Ok(instance) => {
                    page(&instance, stream.below(2));
                    let again = solve(name, &instance.exercise.input());
                    assert_eq!(again.map(|again| again.record()), Ok(instance.record()), "{text}");
                    assert!(solve("subset", &instance.exercise.answer_text()).is_ok(), "{text}");
                }
                Err(error) => assert!(!error.hints().is_empty(), "{text}: {error}"),
            }
        }
    }
    check(3000, property as fn(Seed));
}

#[test]
fn a_start_state_with_a_trivial_closure_is_worth_less() {
    let share = |text| solve("subset", text).unwrap().exercise.marking()[0].weight;
    assert!(share("start: 0\naccept: 1\n0 a 1") < share("start: 0\naccept: 1\n0 ε 1"));
}
