//! What `practice` draws when it is given no kinds, topics, or a config.

use crate::support::*;
use serde_json::Value;
use std::collections::BTreeSet;

fn field(records: &Value, name: &str) -> Vec<String> {
    list(records).iter().map(|record| text(&record[name]).to_owned()).collect()
}

#[test]
fn a_mixed_set_has_two_kinds_of_each_topic_and_a_topic_has_its_own() {
    let desk = Desk::new();
    let catalogue = desk.run("kinds --format json").json();
    let topic = |kind: &String| {
        text(&list(&catalogue).iter().find(|entry| entry["kind"] == **kind).unwrap()["topic"])
    };
    let drawn =
        |words: &str| field(&desk.run(&format!("practice {words} --format json")).json(), "kind");
    let mixed = drawn("--seed 1");
    assert!(
        mixed
            .iter()
            .map(topic)
            .eq(["automata", "grammars", "parsing", "code"].iter().flat_map(|t| [*t, *t]))
    );
    assert_ne!(mixed, drawn("--seed 2"));
    let code = drawn("codice ershov --seed 1");
    assert_eq!(code, drawn("code --seed 1"));
    assert_eq!(
        code.len(),
        list(&catalogue).iter().filter(|entry| entry["topic"] == "code").count()
    );
    assert_eq!(drawn("automi --ask probe --seed 1"), ["subset", "minimize"]);
    desk.run("practice gramars").refused(&["`grammars`"]);
}

#[test]
fn a_mock_exam_has_the_kinds_of_the_real_one_and_nothing_else_of_it() {
    let desk = Desk::with(
        "seed: secret\nroster: absent.csv\nexercises:
  - {kind: subset, require: {dfa_states: 6}}
  - parts: [thompson, subset]
  - {kind: left-factoring, title: Riservato, input: 'S -> confidential a | confidential b'}
  - {latex: Domanda riservata, solution: Risposta riservata}",
    );
    let run = desk
        .run("practice --like exam.yaml --seed secret --format json,tex,html --out mock")
        .says(&["left out"]);
    let mock = run.json();
    assert_eq!(field(&mock, "kind"), ["subset", "thompson", "subset", "left-factoring"]);
    assert_eq!(mock[0]["metrics"]["dfa_states"], 6);
    for page in desk
        .files("mock")
        .into_values()
        .map(|bytes| String::from_utf8(bytes).unwrap().to_lowercase())
    {
        assert!(!page.contains("confidential") && !page.contains("riservat"));
    }
    let real: BTreeSet<String> =
        inputs(&desk.exam("out", "--variants 20")).into_values().flatten().collect();
    assert!(field(&mock, "input").iter().all(|input| !real.contains(input)));
    let unseeded = desk.run("practice --like exam.yaml --format html --out other").ok();
    assert!(
        !unseeded.stderr.contains("secret") && !desk.read("other/practice.html").contains("secret")
    );
    let seed = unseeded.stderr.split("--seed ").nth(1).unwrap().lines().next().unwrap();
    assert!(desk.read("other/practice.html").contains(seed));
}
