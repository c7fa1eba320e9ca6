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

#[test]
fn every_example_gets_its_known_answer() {
    let cases: Value = serde_json::from_str(include_str!("../data/examples.json")).unwrap();
    let desk = Desk::new();
    for case in list(&cases) {
        desk.write("instance.txt", text(&case["input"]));
        let record =
            desk.run(&format!("solve {} instance.txt --format json", text(&case["kind"]))).json();
        for (key, expected) in case["expect"].as_object().unwrap() {
            let actual = measure(&record["answer"], key);
            let depth = match key.as_str() {
                "code" | "spilled" | "reductions" => 0,
                "classes" | "edges" => 2,
                _ => 1,
            };
            assert_eq!(sorted(&actual, depth), sorted(expected, depth), "{}: {key}", case["name"]);
        }
    }
}
