//! Worked examples from course notes and textbooks, whose answers were not computed by compito.

use crate::support::*;
use serde_json::{Value, json};

/// A field of the answer, one entry of a field, or a plain measure of it.
fn measure(answer: &Value, key: &str) -> Value {
    let words = |words: &Value| list(words).iter().map(text).collect::<Vec<_>>().join(" ");
    let rule = |rule: &Value| {
        let body = Some(words(&rule[1])).filter(|body| !body.is_empty());
        format!("{} -> {}", text(&rule[0]), body.as_deref().unwrap_or("ε"))
    };
    match (key, key.split_once('.')) {
        ("nfa_transitions", _) => list(&answer["nfa"]["transitions"]).iter().map(words).collect(),
        ("dfa_states", _) => json!(list(&answer["dfa"]["states"]).len()),
        ("rules", _) => list(&answer["grammar"]["rules"]).iter().map(rule).collect(),
        ("last_set", _) => list(&answer["sets"]).last().unwrap().clone(),
        ("rule_count", _) => json!(list(&answer["grammar"]["rules"]).len()),
        (_, Some((field, entry))) => answer[field][entry].clone(),
        (_, None) => answer[key].clone(),
    }
}

/// Sorts the sets in a value, down to `depth` lists deep.
fn sorted(value: &Value, depth: usize) -> Value {
    match value {
        Value::Array(items) if depth > 0 => {
            let mut items: Vec<Value> = items.iter().map(|item| sorted(item, depth - 1)).collect();
            items.sort_by_key(Value::to_string);
            items.into()
        }
        Value::Object(fields) => {
            fields.iter().map(|(key, value)| (key.clone(), sorted(value, depth))).collect()
        }
        _ => value.clone(),
    }
}

/// The arcs and the accepting states of a regex's minimal DFA, with its states numbered as found.
fn minimal_dfa(desk: &Desk, regex: &str) -> Vec<(bool, Vec<(String, usize)>)> {
    desk.write("regex.txt", format!("union: |\n{regex}"));
    let dfa = desk.run("solve minimize regex.txt --format json").json()["answer"]["dfa"].take();
    let (mut found, mut rows) = (vec![&dfa["start"][0]], Vec::new());
    while let Some(&state) = found.get(rows.len()) {
        let mut row = Vec::new();
        for arc in list(&dfa["transitions"]).iter().filter(|arc| arc[0] == *state) {
            found.extend((!found.contains(&&arc[2])).then_some(&arc[2]));
            row.push((text(&arc[1]).to_owned(), found.iter().position(|s| **s == arc[2]).unwrap()));
        }
        rows.push((list(&dfa["accept"]).contains(state), row));
    }
    rows
}

#[test]
fn every_example_gets_its_known_answer() {
    let cases: Value = serde_json::from_str(include_str!("../data/examples.json")).unwrap();
    let desk = Desk::new();
    for case in list(&cases) {
        desk.write("instance.txt", text(&case["input"]));
        let record =
            desk.run(&format!("solve {} instance.txt --format json", text(&case["kind"]))).json();
        for (key, expected) in case["expect"].as_object().unwrap() {
            if key == "same_language_as" {
                let regexes = [&record["answer"]["regex"], expected];
                let [own, known] = regexes.map(|regex| minimal_dfa(&desk, text(regex)));
                assert_eq!(own, known, "{}", case["name"]);
                continue;
            }
            let actual = measure(&record["answer"], key);
            let depth = match key.as_str() {
                "code" | "spilled" | "reductions" | "shortest" | "live_in" => 0,
                "classes" | "edges" => 2,
                _ => 1,
            };
            assert_eq!(sorted(&actual, depth), sorted(expected, depth), "{}: {key}", case["name"]);
        }
    }
}
