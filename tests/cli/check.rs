//! `check` from the command line.

use crate::support::*;
use serde_json::json;

fn desk(answer: impl AsRef<[u8]>) -> Desk {
    let desk = Desk::new();
    desk.write("instance.txt", "(a|b)*b\n");
    desk.write("answer.txt", answer);
    desk
}

const CHECK: &str = "check minimize instance.txt answer.txt --lang en";
const RIGHT: &str = "iniziale: p\nfinali: q\np a p\np b q\nq a p\nq b q\n";

#[test]
fn the_status_tells_right_from_wrong_from_unreadable() {
    assert!(desk(RIGHT).run(CHECK).ok().stdout.contains("is right"));
    let wrong = desk(RIGHT.replace("q a p", "q a q")).run(&format!("{CHECK} --format json"));
    let report: serde_json::Value = serde_json::from_str(&wrong.stdout).unwrap();
    assert_eq!(wrong.status, Some(1));
    assert_eq!(
        [&report["correct"], &report["field"], &report["counterexample"]],
        [&json!(false), &json!("dfa"), &json!("b a")]
    );
    desk(RIGHT.replace("q a p", "q a")).run(CHECK).refused(&["answer.txt:5:"]);
    desk("").run("check minimize - -").refused(&["both"]);
}

#[test]
fn an_answer_saved_on_windows_is_judged_alike() {
    let text = format!("\u{feff}{}", RIGHT.replace('\n', "\r\n"));
    desk(text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<u8>>()).run(CHECK).ok();
}

#[test]
fn what_solve_prints_as_the_answer_is_right_for_every_worked_example() {
    let cases: serde_json::Value =
        serde_json::from_str(include_str!("../data/examples.json")).unwrap();
    let desk = Desk::new();
    for case in list(&cases) {
        let kind = text(&case["kind"]);
        desk.write("instance.txt", text(&case["input"]));
        desk.write(
            "answer.txt",
            desk.run(&format!("solve {kind} instance.txt --format answer")).ok().stdout,
        );
        let run = desk.run(&format!("check {kind} instance.txt answer.txt"));
        assert_eq!(run.status, Some(0), "{}: {}{}", case["name"], run.stdout, run.stderr);
    }
}
