//! `solve`, `practice` and `kinds`.

use crate::support::*;
use std::collections::BTreeSet;

#[test]
fn each_kind_solves_its_own_example_in_every_printed_format() {
    let desk = Desk::new();
    for kind in kinds() {
        let entry = desk.run(&format!("kinds {kind} --format json")).json();
        assert!(desk.run(&format!("kinds {kind}")).ok().stdout.contains("medium"));
        desk.write("in.txt", text(&entry["example"]));
        let record = desk.run(&format!("solve {kind} in.txt --format json")).json();
        assert!(record.as_object().unwrap().keys().eq(["kind", "input", "metrics", "answer"]));
        assert!(
            record["metrics"]
                .as_object()
                .unwrap()
                .keys()
                .eq(entry["metrics"].as_object().unwrap().keys())
        );
        assert!(desk.run(&format!("solve {kind} in.txt")).ok().stdout.contains("Soluzione"));
        assert!(desk.run(&format!("solve {kind} in.txt --lang en")).ok().stdout.contains("Result"));
        assert!(
            !desk
                .run(&format!("solve {kind} in.txt --format answer"))
                .ok()
                .stdout
                .trim()
                .is_empty()
        );
    }
}

#[test]
fn a_setting_on_the_command_line_overrides_the_text() {
    let desk = Desk::new();
    desk.write("in.txt", "sink: no\nab");
    let states = |flags: &str| {
        list(
            &desk.run(&format!("solve subset in.txt --format json {flags}")).json()["answer"]["dfa"]
                ["states"],
        )
        .len()
    };
    assert_eq!((states(""), states("--set sink=yes")), (3, 4));
    desk.run("solve subset in.txt --set snik=yes").refused(&["did you mean `sink`?"]);
    desk.run("solve subset in.txt --set sink=maybe").refused(&["setting `sink`", "maybe"]);
}

#[test]
fn a_file_saved_on_windows_reads_like_a_clean_one() {
    let desk = Desk::new();
    desk.write("clean.txt", "S -> a S b | ε\n");
    let typed = "\u{feff}S\u{a0}→ aSb\r\n  | λ ;\r\n";
    desk.write("typed.txt", typed.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<u8>>());
    let solve = |file: &str| desk.run(&format!("solve first-follow {file} --format json")).json();
    assert_eq!(solve("typed.txt"), solve("clean.txt"));
}

#[test]
fn a_broken_instance_gets_its_file_line_and_column() {
    let desk = Desk::new();
    desk.write("in.txt", "# a comment\nab)c\n");
    desk.run("solve thompson in.txt").refused(&["in.txt:2:3", "ab)c"]);
    desk.run("solve tompson in.txt").refused(&["did you mean `thompson`?"]);
    desk.run("solve thompson absent.txt").refused(&["absent.txt"]);
    for kind in kinds() {
        desk.run(&format!("solve {kind} -")).refused(&[]);
    }
}

#[test]
fn practice_has_no_repeats_and_meets_its_constraints() {
    let flags = "--count 40 --seed x --require dfa_states=5 --format json";
    let records = Desk::new().run(&format!("practice subset left-factoring {flags}")).json();
    let distinct: BTreeSet<&str> =
        list(&records).iter().map(|record| text(&record["input"])).collect();
    assert_eq!(distinct.len(), 80);
    assert!(list(&records)[..40].iter().all(|record| record["metrics"]["dfa_states"] == 5));
}

#[test]
fn practice_shows_nothing_of_the_exam_with_the_same_seed() {
    let desk = Desk::with(SMALL);
    let exam: Vec<String> =
        inputs(&desk.exam("out", "--variants 5")).into_values().flatten().collect();
    let records =
        desk.run("practice subset left-factoring --count 5 --seed s --format json").json();
    assert!(
        list(&records).iter().all(|record| !exam.iter().any(|input| record["input"] == *input))
    );
}

#[test]
fn practice_with_no_seed_tells_the_seed_and_edition_that_draw_it_again() {
    let desk = Desk::new();
    let first = desk.run("practice ershov --format json").ok();
    let flags = first.stderr.split("again: ").nth(1).unwrap();
    assert_eq!(
        desk.run(&format!("practice ershov --format json {flags}")).ok().stdout,
        first.stdout
    );
}

#[test]
fn an_lr_statement_says_what_to_do_with_useless_symbols_only_if_there_are_some() {
    let desk = Desk::new();
    for kind in ["slr1", "lalr1", "lr1", "grammar-class"] {
        for (grammar, has_useless) in
            [("S -> X a | A B\nX -> ε\nA -> a\nB -> B b", true), ("S -> a", false)]
        {
            desk.write("in.txt", grammar);
            let key = desk.run(&format!("solve {kind} in.txt --lang en")).ok().stdout;
            assert_eq!(
                key.split_once("Solution").unwrap().0.contains("useless"),
                has_useless,
                "{kind}"
            );
        }
    }
}
