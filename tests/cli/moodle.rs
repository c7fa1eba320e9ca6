//! `--format moodle`.

use crate::support::*;

#[path = "../support/cloze.rs"]
mod cloze;

fn bank(desk: &Desk, flags: &str) -> Vec<cloze::Question> {
    desk.run(&format!("exam exam.yaml --format moodle --lang en --out out {flags}")).ok();
    cloze::read(&desk.read("out/moodle.xml"))
}

fn own(kind: &str, input: &str) -> cloze::Question {
    let config = serde_json::json!({"seed": "s", "exercises": [{"kind": kind, "input": input}]});
    let mut questions = bank(&Desk::with(&config.to_string()), "--variants 3");
    assert!(questions.iter().filter(|question| question.kind == "cloze").count() == 1);
    questions.remove(0)
}

/// `responses` has one for each gap, with commas between the options that are ticked.
fn share(question: &cloze::Question, responses: &str) -> f64 {
    let (gaps, responses) = (question.gaps(), Vec::from_iter(responses.split(" | ")));
    assert_eq!(gaps.len(), responses.len(), "{gaps:#?}");
    let earned = gaps.iter().zip(responses).map(|(gap, response)| {
        gap.weight as f64 * gap.grade(&Vec::from_iter(response.split(", ")))
    });
    earned.sum::<f64>() / gaps.iter().map(|gap| gap.weight).sum::<usize>() as f64
}

#[test]
fn answers_worked_by_hand_score_full_marks_and_others_do_not() {
    let grammar = "S -> A b\nA -> a A | ε";
    for (kind, input, right, wrong) in [
        ("first-follow", grammar, "A | a, b | a, ε | $ | b", "A | a, b | a, b, ε | $ | b"),
        ("ll1", "S -> a | a b | b", "more than one | S → b | ∅ | no", "S → a | S → b | ∅ | no"),
        (
            "minimize",
            "ask: probe\nstart: 0\naccept: 1 2\n0 a 1\n1 a 2\n2 a 1",
            "no | 2 | 1",
            "no | 3 | 1",
        ),
        (
            "subset",
            "start: 0\naccept: 3\n0 a,b 0\n0 a 1\n1 ε 2\n1 b 2\n2 b 3",
            "0 | 0, 1, 2 | 0 | 0, 3 | 4 | 2",
            "0 | 0, 1 | 0 | 0, 3 | 4 | 2",
        ),
        (
            "minimize",
            "start: 0\naccept: 1 2 4\n0 a 1\n0 b 3\n1 a 2\n2 a 1\n3 a 3\n4 a 1",
            "0 | 1, 2 | 1, 2 | 3 | ∅ | 2 | 1",
            "0 | 1, 2, 4 | 1, 2 | 3 | ∅ | 2 | 1",
        ),
        (
            "attributes",
            "ask: tree\nword: c d\nS -> id A { S.out = A.out }\nA -> id { A.out = {id.name} }",
            "d",
            "c, d",
        ),
        (
            "dominators",
            "1 -> 2\n2 -> 3\n3 -> 2",
            "1 | 1, 2 | 1, 2, 3 | 1 | 2 | ∅ | 2 | 2 | 3 → 2 | yes",
            "1 | 1, 2 | 1, 2, 3 | 1 | 1 | ∅ | 2 | 2 | 3 → 2 | yes",
        ),
        (
            "first-follow",
            "S -> \"}\" | \"#\" | \"=\" | \"<\" | \"&\" | \"%\" | A \"~\"\nA -> x",
            "∅ | }, #, =, <, &, %, x | x | $ | ∼",
            "∅ | }, #, =, <, &, x | x | $ | ∼",
        ),
    ] {
        let question = own(kind, input);
        assert!(share(&question, right) == 1.0 && share(&question, wrong) < 1.0, "{question:#?}");
    }
}

#[test]
fn every_kind_has_a_category_with_a_well_formed_question_for_each_variant() {
    let asked = questions();
    let exercises = String::from_iter(asked.iter().map(|keys| format!("  - {{{}}}\n", keys.0)));
    let desk = Desk::with(&format!("seed: s\ntolerance: off\nexercises:\n{exercises}"));
    let all = bank(&desk, "--variants 2");
    let names = std::collections::BTreeSet::from_iter(all.iter().map(|q| &q.texts["name"]));
    assert_eq!(names.len(), 2 * asked.len());
    assert!(all.windows(2).all(|q| q[0].category != q[1].category || q[0].kind == q[1].kind));
    for question in &all {
        let gaps = question.gaps();
        assert!(question.texts["generalfeedback"].contains("Result"), "{question:?}");
        assert!(!question.texts["questiontext"].contains("<strong>Result"), "{question:?}");
        assert_eq!(question.kind, if gaps.is_empty() { "essay" } else { "cloze" });
        assert_eq!(gaps.is_empty(), question.texts.contains_key("graderinfo"));
        for gap in gaps {
            let right = gap.options.iter().filter(|option| option.1).map(|option| &*option.0);
            assert_eq!(gap.grade(&Vec::from_iter(right)), 1.0, "{gap:?}");
            assert!(
                gap.kind == "NUMERICAL" || gap.options.iter().any(|option| !option.1),
                "{gap:?}"
            );
            assert_eq!(gap.before.matches("\\(").count(), gap.before.matches("\\)").count());
        }
    }
}

#[test]
fn a_professors_text_stays_text() {
    let config = r#"
header: {course: "A/B <&> ]]>\x01"}
exercises:
  - {title: "x/y {1:SA:=z}", kind: first-follow, input: "S -> \"{1:SA:=z}\" | \"{#1}\""}
  - {latex: 'Is $a<b$ for 5\$?', solution: "Yes.", points: 2.5}
"#;
    let desk = Desk::with(config);
    let all = bank(&desk, "--seed s");
    assert_eq!(all[0].category, "$course$/top/A//B <&> ]]> /01 x//y {1:SA:=z}");
    assert_eq!(all[0].gaps().len(), 3);
    assert!(all[1].texts["questiontext"].contains(r"Is \(a&lt;b\) for 5&#36;?"));
    assert!(all[1].texts["defaultgrade"] == "2.5" && all[1].texts["graderinfo"].contains("Yes."));
    desk.run("exam exam.yaml --format moodle --variants 501").refused(&["the limit is 500"]);
}
