//! The same seed gives the same exam.

use crate::support::*;

#[test]
fn the_bytes_are_the_same_twice_and_at_any_number_of_jobs() {
    let desk = Desk::with(SAPIENZA);
    let run = |out: &str, jobs: usize| {
        desk.run(&format!(
            "exam exam.yaml --variants 6 --format tex,html --out {out} --jobs {jobs}"
        ))
        .ok();
        desk.files(out)
    };
    let first = run("one", 1);
    assert!(first == run("one", 2) && first == run("many", 7));
}

#[test]
fn language_format_and_layout_change_no_draw() {
    let plain = inputs(&Desk::with(SMALL).exam("out", "--variants 3"));
    let dressed = Desk::with(&format!(
        "figures: tikz\nroom: grid\ndetail: answers\nconventions: {{union: +}}\n{SMALL}"
    ));
    dressed.run("exam exam.yaml --variants 3 --lang en --format html --out out").ok();
    assert_eq!(inputs(&dressed.manifest("out")), plain);
    assert_ne!(inputs(&Desk::with(SMALL).exam("out", "--variants 3 --seed other")), plain);
}

#[test]
fn more_variants_or_another_exercise_leave_the_rest_alone() {
    let before = inputs(&Desk::with(SMALL).exam("out", "--variants 5"));
    let edited = "seed: s\nexercises: [{kind: ershov}, {kind: subset, difficulty: easy}, {kind: left-factoring}]";
    let more = inputs(&Desk::with(SMALL).exam("out", "--variants 70"));
    let after = inputs(&Desk::with(edited).exam("out", "--variants 5"));
    for (id, paper) in &before {
        assert_eq!(&more[id], paper);
        assert!(after[id][2] == paper[1] && after[id][1] != paper[0]);
    }
}

#[test]
fn with_no_seed_128_bits_are_drawn_and_recorded() {
    let desk = Desk::with("exercises: [{kind: ershov}]");
    let (first, other) = (desk.exam("a", ""), desk.exam("b", ""));
    let seed = text(&first["seed"]);
    assert!(seed.len() == 32 && u128::from_str_radix(seed, 16).is_ok() && other["seed"] != seed);
    assert_eq!(desk.exam("a", ""), first, "a second run keeps the papers");
    assert_eq!(desk.exam("c", &format!("--seed {seed}")), first);
}

#[test]
fn rebuild_makes_the_same_files_from_the_manifest_alone() {
    let desk = Desk::with(&format!(
        "templates: own\nroster: list.csv\npreamble: '% mine'\n{SMALL}  - {{latex: Q, solution: A}}"
    ));
    desk.write("own/sentences/it/words.yaml", "exercise: Quesito");
    desk.write("list.csv", include_str!("../data/rosters/clean.csv"));
    desk.run("exam exam.yaml --format tex,html --out out").ok();
    let elsewhere = Desk::new();
    elsewhere.write("manifest.json", desk.read("out/manifest.json"));
    elsewhere.run("rebuild manifest.json --format tex,html --out again").ok();
    assert!(elsewhere.files("again") == desk.files("out"));
    elsewhere.run("rebuild manifest.json --format tex --out one --only mi880021").ok();
    assert!(elsewhere.files("one").keys().eq([
        ".compito-files",
        "keys/MI880021.tex",
        "sheets/MI880021.tex"
    ]));
    elsewhere.run("rebuild manifest.json --only 42").refused(&["no paper `42`"]);
}

#[test]
fn rebuild_prints_what_the_manifest_says_and_draws_nothing() {
    let desk = Desk::with("seed: s\nexercises: [{kind: ershov}]");
    let mut manifest = desk.exam("out", "");
    manifest["papers"][0]["exercises"][0]["input"] = "t1 = north - south\n".into();
    desk.write("edited.json", manifest.to_string());
    desk.run("rebuild edited.json --format tex --out again").ok();
    assert!(desk.read("again/keys/001.tex").contains("LD~R1,~north"));
    manifest["papers"][0]["id"] = "../escape".into();
    desk.write("edited.json", manifest.to_string());
    desk.run("rebuild edited.json --format tex --out again").refused(&["../escape"]);
    desk.write("edited.json", "{\"format\": 99}");
    desk.run("rebuild edited.json").refused(&["later release"]);
}
