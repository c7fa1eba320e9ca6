//! A class's papers are distinct and equally hard, and stay as they were issued.

use crate::support::*;
use serde_json::Value;
use std::collections::BTreeSet;

/// So few instances fit this that students' first draws clash.
const NARROW: &str = "seed: s\nexercises:\n  - {kind: thompson, difficulty: easy, tolerance: off, require: {letters: 3}}\n";

fn roster(ids: impl Iterator<Item = usize>) -> String {
    ids.fold("matricola,cognome,nome\n".to_owned(), |text, id| text + &format!("{id},Rossi,Ada\n"))
}

fn metric(manifest: &Value, exercise: usize, name: &str) -> Vec<u64> {
    let of = |paper: &Value| paper["exercises"][exercise]["metrics"][name].as_u64().unwrap();
    list(&manifest["papers"]).iter().map(of).collect()
}

#[test]
fn three_hundred_papers_of_every_kind_are_distinct_fair_and_balanced() {
    for (kind, entry) in questions() {
        let desk = Desk::with(&format!("seed: fair\ndetail: answers\nexercises: [{{{kind}}}]"));
        desk.run("exam exam.yaml --variants 300 --format tex --out out").ok().says(&["Fairness"]);
        let manifest = desk.manifest("out");
        assert_eq!(inputs(&manifest).into_values().collect::<BTreeSet<_>>().len(), 300, "{kind}");
        let target = manifest["exercises"][0]["options"][0]["target"].as_u64().unwrap();
        for work in metric(&manifest, 0, "work") {
            assert!(
                work.abs_diff(target) * 10 <= target.max(10),
                "{kind}: {work} against {target}"
            );
        }
        if let Some(verdict) = entry["verdict"].as_str() {
            let yes: u64 = metric(&manifest, 0, verdict).iter().sum();
            assert!((105..=195).contains(&yes), "{kind}: {verdict} in {yes}");
        }
    }
}

#[test]
fn no_two_papers_are_the_same_but_for_their_letters() {
    let twice = format!(
        "{NARROW}  - {{kind: thompson, difficulty: easy, tolerance: off, require: {{letters: 3}}}}\n"
    );
    let papers = inputs(&Desk::with(&twice).exam("out", "--variants 15"));
    let renamed = |input: &String| {
        let (settings, regex) = input.trim_end().rsplit_once('\n').unwrap();
        let name = |c: char| {
            if c.is_ascii_alphanumeric() {
                regex.find(c).unwrap().to_string()
            } else {
                c.to_string()
            }
        };
        format!("{settings}{}", regex.chars().map(name).collect::<String>())
    };
    assert_eq!(papers.values().flatten().map(renamed).collect::<BTreeSet<_>>().len(), 30);
}

#[test]
fn a_kind_that_runs_out_says_how_many_it_has_and_what_to_loosen() {
    let desk =
        Desk::with(&NARROW.replace("off", "0").replace("letters: 3", "letters: 3, nfa_states: 9"));
    let run = desk.run("exam exam.yaml --variants 5000 --format tex --out out");
    let count = run
        .stderr
        .split("about ")
        .nth(1)
        .and_then(|rest| rest.split(' ').next())
        .map(str::to_owned);
    run.refused(&["can supply only about", "tolerance", "exam.yaml:3:"]);
    desk.exam("out", &format!("--variants {}", count.unwrap()));
}

#[test]
fn tolerance_widens_or_narrows_the_spread() {
    let spread = |tolerance: &str| {
        let desk = Desk::with(&format!(
            "seed: s\ntolerance: {tolerance}\nexercises: [{{kind: first-follow}}]"
        ));
        metric(&desk.exam("out", "--variants 60"), 0, "work")
            .into_iter()
            .collect::<BTreeSet<_>>()
            .len()
    };
    let (exact, usual, wide) = (spread("0"), spread("10%"), spread("40%"));
    assert!(exact == 1 && exact < usual && usual < wide, "{exact}, {usual}, {wide}");
}

#[test]
fn the_report_plots_each_option_and_tells_how_they_fell() {
    let desk = Desk::with(
        "seed: s\nexercises: [{one_of: [{kind: left-recursion}, {kind: left-factoring}]}]",
    );
    let manifest = desk.exam("out", "--variants 40");
    let report = desk.read("out/report.html");
    for kind in ["left-recursion", "left-factoring"] {
        let count = list(&manifest["papers"])
            .iter()
            .filter(|paper| paper["exercises"][0]["kind"] == kind)
            .count();
        let section =
            report.split("<section>").find(|s| s.contains(&format!("1. {kind}<"))).unwrap();
        assert!(
            count >= 10 && section.contains(&format!("{count} / 40")) && section.contains("<rect")
        );
    }
    let options = list(&manifest["exercises"][0]["options"]);
    assert_eq!(options[0]["target"], options[1]["target"]);
}

#[test]
fn a_paper_depends_on_the_id_and_not_on_the_row() {
    let desk = Desk::with(NARROW);
    desk.write("up.csv", roster(100..140));
    desk.write("down.csv", roster((100..140).rev()));
    let (up, down) = (desk.exam("up", "--roster up.csv"), desk.exam("down", "--roster down.csv"));
    assert_eq!(inputs(&up), inputs(&down));
    assert_eq!(down["papers"][0]["id"], "139");
}

#[test]
fn late_students_leave_every_issued_paper_as_it_was() {
    let desk = Desk::with(&format!("spare: 2\nroster: list.csv\n{NARROW}"));
    desk.write("list.csv", roster((100..140).filter(|id| id % 2 == 1)));
    let (issued, files) = (inputs(&desk.exam("out", "")), desk.files("out/sheets"));
    desk.write("list.csv", roster(100..140));
    assert!(!desk.run("exam exam.yaml --format tex --out out").ok().stderr.contains("warning"));
    let (now, sheets) = (inputs(&desk.manifest("out")), desk.files("out/sheets"));
    assert!(files.iter().all(|(name, bytes)| sheets[name] == *bytes));
    assert_eq!(now.values().collect::<BTreeSet<_>>().len(), 42);
    let fresh = inputs(&desk.exam("fresh", ""));
    assert!(
        issued.iter().any(|(id, paper)| fresh[id] != *paper),
        "the newcomers were meant to clash"
    );
}

#[test]
fn replacing_issued_papers_is_said_and_their_manifest_is_kept() {
    let desk = Desk::with(SMALL);
    desk.exam("out", "--variants 3");
    let (old, sheet) = (desk.read("out/manifest.json"), desk.read("out/sheets/003.tex"));
    let run = desk.run("exam exam.yaml --format tex --out out --variants 2 --seed new");
    run.ok().says(&["2 replaced", "1 no longer", "manifest.1.json"]);
    assert_eq!(desk.read("out/manifest.1.json"), old);
    desk.exam("out", "--variants 2 --seed newer");
    assert!(
        desk.read("out/manifest.1.json") == old
            && desk.read("out/manifest.2.json").contains("\"new\"")
    );
    desk.run("rebuild out/manifest.1.json --format tex --out back").ok();
    assert_eq!(desk.read("back/sheets/003.tex"), sheet);
}
