use crate::Edition;
use crate::exercise::tests::{page, solve, solved_or_refused, style};
use crate::exercise::{Difficulty, DrawRequest, Instance, Sampler, best_inputs, kind};
use crate::generate::Stream;
use crate::generate::net::wild;
use crate::notation::net::{write_ebnf, write_net};
use crate::testing::{Seed, check};
use serde_json::{Value, json};

const KINDS: [&str; 3] = ["machine-net", "elr1", "earley"];

fn answer(kind: &str, text: &str) -> Value {
    solve(kind, text).unwrap().exercise.answer()
}

fn medium_draws(name: &str, edition: Edition, count: usize) -> Vec<Instance> {
    let request = DrawRequest::new(kind(name).unwrap(), Some(Difficulty::Medium));
    let sampler = Sampler::new(&request, &style().settings, edition);
    let draw = |seed: usize| sampler.draw(&mut Stream::new(&["test", &seed.to_string()]));
    (0..count).map(|seed| draw(seed).unwrap().parts.remove(0)).collect()
}

#[test]
fn the_milano_grammar_needs_two_symbols_and_can_do_with_one() {
    let text =
        "terminals: a b c d ⊣\nS -> A ⊣\nA -> ( a A * A | B ) b\nB -> a C | c\nC -> d C | d\n";
    let found = answer("machine-net", text);
    assert_eq!(found["k"], json!({"S": 1, "A": 2, "B": 1, "C": 1}));
    let again = answer("machine-net", found["equivalent"].as_str().unwrap());
    assert_eq!(again["k"], json!({"S": 1, "A": 1, "C": 1}));
    assert_eq!(answer("machine-net", "S -> A b | B c\nA -> a*\nB -> a+")["k"]["S"], Value::Null);
}

#[test]
fn each_verdict_of_the_pilot_has_its_reason() {
    for (text, kinds, is_ell1) in [
        ("machine S\nstart: 0\naccept: 0 3\n0 x 1\n1 S 2\n2 y 3\n3 x 1\n", vec![], true),
        (
            "machine S\nstart: 0\naccept: 3\n0 x 1\n0 z 3\n1 z 3\n1 S 3\n",
            vec!["convergence"],
            false,
        ),
        ("S -> a S [b] | c", vec!["shift-reduce"], false),
        ("S -> A | B\nA -> a\nB -> a", vec!["reduce-reduce"], false),
        ("S -> S a | b", vec![], false),
        ("S -> a* N\nN -> a N b | ε", vec![], false),
    ] {
        let found = answer("elr1", text);
        let expected = json!([kinds, kinds.is_empty(), is_ell1]);
        assert_eq!(
            json!([found["conflict_kinds"], found["elr1"], found["ell1"]]),
            expected,
            "{text}"
        );
    }
}

#[test]
fn the_pilot_decides_where_the_guide_sets_are_too_large() {
    let instance = solve("elr1", "S -> A a | b A b\nA -> B\nB -> [c]").unwrap();
    assert_eq!([instance.metric("ell1"), instance.metric("guides_differ")], [Some(1); 2]);
    assert!(page(&instance).contains("The pilot decides"));
}

#[test]
fn the_guide_sets_can_be_asked_without_the_pilot() {
    let shown = page(&solve("elr1", "ask: ell1\nS -> a S b | A\nA -> c*").unwrap());
    assert!(shown.contains("prospect") && !shown.contains("pilot") && !shown.contains("I0"));
}

#[test]
fn a_nullable_machine_ends_in_the_element_where_it_starts() {
    let instance = solve("earley", "word: b\nS -> A A b\nA -> [a]").unwrap();
    let expected = "E0: <0_S, 0>; <0_A, 0>; <1_S, 0>; <2_S, 0>\nE1: <3_S, 0>\naccepted: yes\n";
    assert_eq!(instance.answer_text(&crate::exercise::tests::style().conventions), expected);
}

#[test]
fn draws_have_every_kind_of_conflict_and_fall_each_way_on_ell1() {
    for edition in [Edition::One, Edition::Two] {
        let all = medium_draws("elr1", edition, 100);
        let count = |metric| all.iter().filter(|drawn| drawn.metric(metric) == Some(1)).count();
        for metric in ["shift_reduce", "reduce_reduce", "convergence"] {
            assert!(count(metric) >= 8, "{metric}: {}", count(metric));
        }
        let (ell1, elr1) = (count("ell1"), count("elr1"));
        match edition {
            Edition::One => assert!((30..=70).contains(&(100 * ell1 / elr1))),
            _ => assert!(ell1 >= 35 && elr1 <= 65 && elr1 - ell1 >= 8, "{ell1} of {elr1}"),
        }
    }
}

#[test]
fn names_do_not_change_the_digest() {
    for kind in KINDS {
        let digest = |text| solve(kind, text).unwrap().digest();
        let one = digest("word: a b\nS -> a A* b\nA -> c | S");
        assert_eq!(one, digest("word: z y\nX -> z Y* y\nY -> X | x"));
        assert_ne!(one, digest("word: a b\nS -> a A+ b\nA -> c | S"));
    }
}

#[test]
fn a_net_passes_along_a_chain() {
    for names in [["elr1", "earley"], ["machine-net", "elr1"], ["machine-net", "earley"]] {
        let kinds = names.map(|name| kind(name).unwrap());
        let requests = kinds.map(|kind| DrawRequest::new(kind, None));
        let sampler = Sampler::chained(
            &requests,
            best_inputs(&kinds).unwrap(),
            Difficulty::Medium,
            &style().settings,
            Edition::NEWEST,
        );
        let verdicts = (0..12).map(|seed| {
            let chain = sampler.draw(&mut Stream::new(&["net", &seed.to_string()])).unwrap();
            assert_eq!(chain.parts[0].metric("states"), chain.parts[1].metric("states"));
            crate::exercise::tests::in_words(&chain.statement(&style().conventions, &[]));
            chain.verdict()
        });
        let verdicts: Vec<_> = verdicts.collect();
        assert!(verdicts.contains(&Some(0)) && verdicts.contains(&Some(1)), "{names:?}");
    }
}

#[test]
fn wild_and_mangled_text_is_solved_or_refused() {
    fn property(seed: Seed) {
        let stream = &mut seed.stream();
        let grammar = wild::draw(stream);
        let text = if stream.chance(50) {
            write_ebnf(&grammar)
        } else {
            write_net(&grammar.net().unwrap(), &[])
        };
        let mut text: Vec<char> = format!("word: a b\n{text}").chars().collect();
        let signs: Vec<char> = "()[]{}*+?|\"'$⊣ε∅^:_ \n0aSé".chars().collect();
        for _ in 0..stream.below(4) {
            let at = stream.below(text.len());
            text.splice(at..at + stream.below(2), [*stream.pick(&signs)]);
        }
        KINDS.iter().for_each(|kind| solved_or_refused(kind, &String::from_iter(&text)));
    }
    check(300, property as fn(Seed));
}

#[test]
fn the_short_key_warns_of_a_cycle_and_the_form_has_every_branch_of_a_fork() {
    let conventions = &style().conventions;
    let results = solve("elr1", "S -> S | a").unwrap().results(conventions);
    assert!(format!("{results:?}").contains("elr1.circular"));
    let form = solve("elr1", "ask: ell1\nS -> a | A\nA -> a").unwrap().form(conventions);
    let [crate::document::Block::Table(table)] = &form[..] else { panic!("{form:?}") };
    assert_eq!(table.rows.len(), 4);
}
