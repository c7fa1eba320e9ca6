//! Within an edition, a seed draws the same for good. tests/data/golden-draws*.txt hold fingerprints
//! of draws. `BLESS=1` rewrites those of an edition that is not released; to those of a released
//! edition it can only add lines for what is new.

use crate::support::*;
use rayon::prelude::*;
use serde_json::json;
use sha2::{Digest, Sha256};

struct Golden {
    edition: u32,
    file: &'static str,
    /// How many lines the file had at the last release, and their fingerprint.
    released: Option<(usize, &'static str)>,
}

const FIRST: Golden =
    Golden { edition: 1, file: "golden-draws.txt", released: Some((156, "5536f1f8f6f5b940")) };
const SECOND: Golden = Golden { edition: 2, file: "golden-draws-2.txt", released: None };

/// Ways to draw that a kind alone does not cover.
const EXERCISES: &str = include_str!("../data/golden-exercises.txt");

fn fingerprint(text: &str) -> String {
    Sha256::digest(text)[..8].iter().map(|byte| format!("{byte:02x}")).collect()
}

/// What each line is about, and the fingerprints of what it draws now.
fn drawn(edition: u32) -> Vec<(String, String)> {
    let exam = |keys: &str| {
        let desk =
            Desk::with(&format!("edition: {edition}\nseed: golden\nexercises: [{{{keys}}}]"));
        let manifest = desk.exam("out", "--variants 3 --detail answers");
        fingerprint(&String::from_iter(inputs(&manifest).into_values().flatten()))
    };
    let kinds = questions();
    let levels =
        kinds.iter().flat_map(|kind| ["easy", "medium", "hard"].map(|level| (kind, level)));
    let alone = Vec::from_iter(levels).into_par_iter().map(|((keys, entry), level)| {
        let ask = if keys.ends_with("probe") { " --ask probe" } else { "" };
        let kind = format!("{}{ask}", text(&entry["kind"]));
        let flags = format!("--difficulty {level} --count 20 --seed golden --edition {edition}");
        let set = Desk::new().run(&format!("practice {kind} {flags} --format json")).json();
        let set = String::from_iter(list(&set).iter().map(|record| text(&record["input"])));
        let exam = exam(&format!("{keys}, difficulty: {level}"));
        (format!("{kind} {level}"), format!("{exam} {}", fingerprint(&set)))
    });
    let others = Vec::from_iter(EXERCISES.lines()).into_par_iter();
    alone.chain(others.map(|keys| (format!("{{{keys}}}"), exam(keys)))).collect()
}

/// The file as it should be. A released edition keeps every stored line, whatever is drawn now.
fn blessed(stored: &str, lines: &[(String, String)], is_released: bool) -> String {
    let kept = if is_released { stored } else { "" };
    let is_new = |subject: &str| !kept.lines().any(|line| line.starts_with(&format!("{subject} ")));
    let new = lines.iter().filter(|line| is_new(&line.0));
    new.fold(kept.to_owned(), |file, (subject, prints)| format!("{file}{subject} {prints}\n"))
}

fn assert_frozen(Golden { edition, file, released }: Golden) {
    let path = format!("{}/tests/data/{file}", env!("CARGO_MANIFEST_DIR"));
    let (lines, mut stored) = (drawn(edition), std::fs::read_to_string(&path).unwrap());
    if let Some((count, print)) = released {
        let head = String::from_iter(stored.split_inclusive('\n').take(count));
        assert_eq!(fingerprint(&head), print, "the released lines of {file} must not be edited");
    }
    if std::env::var_os("BLESS").is_some() {
        stored = blessed(&stored, &lines, released.is_some());
        std::fs::write(&path, &stored).unwrap();
    }
    let now = blessed("", &lines, false);
    let lost = Vec::from_iter(stored.lines().filter(|line| !now.lines().any(|own| own == *line)));
    let advice = if released.is_some() {
        "make the change in a new edition"
    } else {
        "run `BLESS=1 make test`"
    };
    assert!(lost.is_empty(), "edition {edition} no longer draws these; {advice}: {lost:#?}");
    assert_eq!(stored.lines().count(), lines.len(), "for what is new, run `BLESS=1 make test`");
}

#[test]
fn edition_1_draws_what_it_drew() {
    assert_frozen(FIRST);
}

#[test]
fn edition_2_draws_what_it_drew() {
    assert_frozen(SECOND);
}

#[test]
fn blessing_only_adds_to_a_released_edition() {
    let lines = [("pda easy", "cc"), ("lr0 easy", "bb")].map(|(a, b)| (a.to_owned(), b.to_owned()));
    assert_eq!(blessed("lr0 easy aa\n", &lines, true), "lr0 easy aa\npda easy cc\n");
    assert_eq!(blessed("lr0 easy aa\n", &lines, false), "pda easy cc\nlr0 easy bb\n");
}

#[test]
fn a_config_with_no_edition_is_of_the_first_and_the_manifest_records_it() {
    let config = "seed: s\nexercises: [{kind: attributes}]";
    let exam = |head: &str, flags: &str| Desk::with(&format!("{head}{config}")).exam("out", flags);
    let (first, second) = (exam("", ""), exam("edition: 2\n", ""));
    assert_eq!([&first["edition"], &second["edition"]], [1, 2]);
    assert_ne!(inputs(&first), inputs(&second));
    assert_eq!(exam("edition: 2\n", "--edition 1"), first);

    let desk = Desk::with(config);
    desk.exam("out", "");
    assert_eq!(desk.exam("out", "--edition 2"), second, "papers of another edition are not kept");
    let mock = |flags: &str| {
        desk.run(&format!("practice --like exam.yaml --seed s --format json {flags}")).json()
    };
    assert!(mock("") == mock("--edition 1") && mock("") != mock("--edition 2"));
    desk.run("exam exam.yaml --edition 3").refused(&["no edition 3"]);
}

#[test]
fn a_seed_with_no_edition_is_of_the_first_in_practice_routes_and_library() {
    use compito::{Course, Difficulty, Edition, Language};
    let (desk, server) = (Desk::new(), Server::start(COMPITO));
    let practice = |flags: &str| desk.run(&format!("practice attributes --format json {flags}"));
    let input = |flags: &str| practice(flags).json()[0]["input"].clone();
    let route = |edition| {
        server.post("exercise", &json!({"kind": "attributes", "seed": "s", "edition": edition}))
    };
    let library =
        |course: Course| course.draw("attributes", Difficulty::Medium, "s").unwrap().input();
    let course = Course::new("sapienza", Language::Italian).unwrap();

    let (first, second) = (input("--seed s"), input("--seed s --edition 2"));
    assert!(first != second && first == input("--seed s --edition 1"));
    assert_eq!([&route(json!(null)).1["input"], &route(json!(1)).1["input"]], [&first, &first]);
    assert_eq!([&route(json!(2)).1["input"], &route(json!("2")).1["input"]], [&second, &second]);
    assert_eq!(library(course.clone()), first);
    assert_eq!(library(course.with_edition(Edition::Two)), second);
    let (status, refusal) = route(json!(3));
    assert!(status == 400 && text(&refusal["error"]).contains("no edition 3"), "{refusal}");

    let fresh = practice("--format html --lang en --out out");
    let again = fresh.stderr.split("again: ").nth(1).unwrap().lines().next().unwrap().to_owned();
    assert!(
        again.starts_with("--edition 2 --seed ")
            && desk.read("out/practice.html").contains("edition 2")
    );
    assert_eq!(fresh.json()[0]["input"], input(&again));
}
