//! Exercises in parts, and exercises with some of their questions.

use crate::support::*;
use serde_json::{Value, json};
use std::collections::BTreeSet;

#[test]
fn three_hundred_chains_are_distinct_and_fair_and_each_part_starts_from_the_last_result() {
    let desk = Desk::with(
        "seed: s\ndetail: answers\nexercises:
  - parts: [thompson, subset, minimize, regular-grammar]
  - parts: [left-recursion, left-factoring, ll1]",
    );
    let manifest = desk.exam("out", "--variants 300");
    let exercises = |at: usize| list(&manifest["papers"]).iter().map(move |p| &p["exercises"][at]);
    for at in 0..2 {
        assert_eq!(exercises(at).map(|e| text(&e["input"])).collect::<BTreeSet<_>>().len(), 300);
        let target = manifest["exercises"][at]["options"][0]["target"].as_u64().unwrap();
        let work = |exercise: &Value| exercise["metrics"]["work"].as_u64().unwrap();
        assert!(exercises(at).all(|exercise| work(exercise).abs_diff(target) * 10 <= target));
        for pair in list(&exercises(at).next().unwrap()["parts"]).windows(2) {
            desk.write("part.txt", text(&pair[0]["input"]));
            let command = format!("solve {} part.txt --format answer", text(&pair[0]["kind"]));
            let result = desk.run(&command).ok().stdout;
            let is_object = |line: &&str| !line.contains('{');
            let mut lines = result.lines().filter(is_object);
            assert!(lines.all(|line| text(&pair[1]["input"]).contains(line)), "{result}");
        }
    }
    let yes = exercises(1).filter(|exercise| exercise["parts"][2]["metrics"]["ll1"] == 1).count();
    assert!((105..=195).contains(&yes), "{yes}");
}

#[test]
fn parts_share_the_points_and_take_the_constraints_of_the_whole() {
    let desk = Desk::with(
        "seed: s\nexercises:
  - parts: [{kind: subset, points: 2}, {kind: minimize, require: {dfa_states: 4}}]
    points: 7
    set: {sink: yes}
  - {parts: [{kind: thompson, points: 1}, {kind: subset, points: 2.5}], input: '(a|b)*abb'}",
    );
    let manifest = desk.exam("out", "--variants 5");
    let entries = list(&manifest["exercises"]);
    assert_eq!(entries[0]["options"][0]["parts"], json!([{"points": 2.0}, {"points": 5.0}]));
    assert_eq!(entries[1]["points"], 3.5);
    for paper in list(&manifest["papers"]) {
        let parts = list(&paper["exercises"][0]["parts"]);
        assert!(parts.iter().all(|part| text(&part["input"]).contains("sink: yes")));
        assert_eq!(parts[1]["metrics"]["dfa_states"], 4);
    }
    assert!(desk.read("out/sheets/001.tex").contains("2,5 punti"));
    desk.run("rebuild out/manifest.json --format tex --out again").ok();
    assert_eq!(desk.files("again/keys"), desk.files("out/keys"));
}

#[test]
fn a_faulty_chain_or_choice_of_questions_is_refused_with_its_reason() {
    for (exercise, words) in [
        ("parts: [minimize, subset]", &["exam.yaml:1:32", "works on an NFA", "only a DFA"][..]),
        ("parts: [{kind: thompson, ask: tree}, subset]", &["does not ask for", "add `nfa`"]),
        ("parts: [subset]", &["from 2 to"]),
        ("parts: [ll1, ll1]", &["asks the same"]),
        ("parts: [subset, minimise]", &["`minimize`"]),
        ("parts: [subset, {kind: minimize, input: a}]", &["`input` has no meaning in a part"]),
        ("parts: [subset, {kind: minimize, points: 5}], points: 4", &["take 5 points"]),
        ("parts: [subset, {kind: minimize, require: {states: 90}}]", &["part (b)", "`states: 90`"]),
        ("parts: [subset, minimize], require: {leters: 3}", &["unknown"]),
        ("kind: ll1, ask: [tabel]", &["did you mean `table`?"]),
        ("kind: subset, ask: dfa", &["exam.yaml:1:33", "goes on from the question `table`"]),
        ("kind: lr0, ask: parse", &["no question `parse`", "`word:`"]),
    ] {
        let desk = Desk::with(&format!("exercises: [{{{exercise}}}]"));
        desk.run("exam exam.yaml --format tex --out out").refused(words);
    }
}

#[test]
fn the_key_of_a_chosen_question_has_the_work_that_it_needs_and_no_more() {
    let desk = Desk::new();
    desk.write("g.txt", "ask: first\nstrings: A b\nS -> A b\nA -> a | ε\n");
    let page = desk.run("solve first-follow g.txt --lang en").ok().stdout;
    let (statement, solution) = page.split_once("Solution").unwrap();
    assert!(statement.contains("FIRST") && !statement.contains("(a)"), "{page}");
    assert!(solution.contains("Nullable") && !solution.contains("FOLLOW("), "{page}");
}
