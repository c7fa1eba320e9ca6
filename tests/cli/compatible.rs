//! What was written with or for a release goes on working. The files in tests/data/release-* are
//! never edited, unless they hold a wrong result.

use crate::support::*;
use serde_json::Value;
use std::path::Path;

/// A folder with a course of each release, and what that release made of it.
fn releases() -> [Desk; 1] {
    ["release-1.0"].map(|release| {
        let (desk, data) = (Desk::new(), Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/data"));
        files_below(&data.join(release)).iter().for_each(|(name, bytes)| desk.write(name, bytes));
        desk
    })
}

fn stored(desk: &Desk, name: &str) -> Value {
    desk.read(name).parse().unwrap()
}

/// The path of something in `old` that `new` lacks or has otherwise. Objects may gain fields.
fn loss(old: &Value, new: &Value) -> Option<String> {
    match (old, new) {
        (Value::Object(old), Value::Object(new)) => old.iter().find_map(|(key, old)| {
            let below = new.get(key).map_or(Some(String::new()), |new| loss(old, new));
            Some(format!(".{key}{}", below?))
        }),
        (Value::Array(old), Value::Array(new)) if old.len() == new.len() => {
            let below = |at: usize| Some(format!("[{at}]{}", loss(&old[at], &new[at])?));
            (0..old.len()).find_map(below)
        }
        _ => (old != new).then(String::new),
    }
}

#[test]
fn a_lost_or_changed_field_is_noticed_and_a_new_one_is_not() {
    let old = serde_json::json!({"a": [{"b": null}]});
    let against = |new: &str| loss(&old, &new.parse().unwrap());
    assert_eq!(against(r#"{"a": [{"b": null, "c": 1}]}"#), None);
    assert_eq!(against(r#"{"a": [{"b": 1}]}"#).as_deref(), Some(".a[0].b"));
    assert_eq!(against(r#"{"a": [{}]}"#).as_deref(), Some(".a[0].b"));
}

#[test]
fn a_stored_config_draws_its_papers_again() {
    for desk in releases() {
        assert_eq!(loss(&stored(&desk, "manifest.json"), &desk.exam("out", "")), None);
        if has_tool("make") {
            run(desk.command("make", "exam VARIANTS=1 SEED=x").env("COMPITO", COMPITO)).ok();
            assert_eq!(list(&desk.manifest("out/exam")["papers"])[0]["id"], "001");
        }
    }
}

#[test]
fn a_stored_manifest_opens_whole_and_its_template_finds_every_variable() {
    for desk in releases() {
        desk.run("rebuild manifest.json --format tex,html --out out").ok();
        assert_eq!(loss(&stored(&desk, "manifest.json"), &desk.manifest("out")), None);
        let key = desk.read("out/keys/1000001.tex");
        assert!(key.contains(&desk.read("variables.txt")), "{key}");
    }
}

#[test]
fn stored_instances_solve_to_their_records_and_stored_answers_pass() {
    for desk in releases() {
        for line in desk.read("solved.jsonl").lines() {
            let [record, answer]: [Value; 2] = serde_json::from_str(line).unwrap();
            let kind = text(&record["kind"]);
            desk.write("instance", text(&record["input"]));
            desk.write("answer", text(&answer));
            let now = desk.run(&format!("solve {kind} instance --format json")).json();
            assert_eq!(loss(&record, &now), None, "{kind}");
            desk.run(&format!("check {kind} instance answer")).ok();
        }
    }
}

#[test]
fn every_flag_setting_and_question_is_still_there() {
    let entries = questions();
    for desk in releases() {
        for line in desk.read("names.txt").lines() {
            let (owner, names) = line.split_once(" = ").unwrap();
            let now = match entries.iter().find(|entry| entry.0 == owner) {
                Some((_, kind)) => format!("{} {}", kind["settings"], kind["questions"]),
                None => desk.run(&format!("help {owner}")).ok().stdout,
            };
            let words =
                Vec::from_iter(now.split(|c: char| c.is_whitespace() || "\",:[]".contains(c)));
            assert_eq!(names.split(' ').find(|name| !words.contains(name)), None, "{owner}");
        }
    }
}
