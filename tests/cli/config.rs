//! What a config can say, and what is said of a bad one.

use crate::support::*;

#[test]
fn a_fault_in_a_config_gets_its_place_cause_and_hint_and_writes_nothing() {
    let exercise = |lines: &str| format!("exercises:\n  - {}\n", lines.replace('\n', "\n    "));
    let cases = [
        (format!("varients: 3\n{SMALL}"), vec!["exam.yaml:1:1", "did you mean `variants`?"]),
        (format!("{SMALL}seed: t\n"), vec!["exam.yaml:5:1", "twice"]),
        (format!("style: sapenza\n{SMALL}"), vec!["exam.yaml:1:8", "`sapienza`"]),
        (format!("edition: 99\n{SMALL}"), vec!["exam.yaml:1:10", "edition 99"]),
        (format!("variants: 0\n{SMALL}"), vec!["exam.yaml:1:11"]),
        (format!("variants: 2\nroster: a.csv\n{SMALL}"), vec!["both"]),
        (format!("header: {{date: 2027-02-29}}\n{SMALL}"), vec!["exam.yaml:1:16", "no day"]),
        (format!("header:\n  title: Nota: bene\n{SMALL}"), vec!["exam.yaml:2:", "quotes"]),
        (format!("conventions: {{unoin: +}}\n{SMALL}"), vec!["exam.yaml:1:15", "`union`"]),
        (format!("logo: absent.png\n{SMALL}"), vec!["exam.yaml:1:7", "absent.png"]),
        (String::new(), vec!["`exercises` is missing"]),
        ("exercises: []".into(), vec!["exam.yaml:1:1"]),
        (exercise("kind: subst"), vec!["exam.yaml:2:11", "did you mean `subset`?"]),
        (exercise("kind: subset\npoint: 3"), vec!["exam.yaml:3:5", "`points`"]),
        (exercise("kind: subset\npoints: -1"), vec!["points go from 0"]),
        (exercise("kind: subset\ndifficulty: hrad"), vec!["exam.yaml:3:17", "`hard`"]),
        (exercise("kind: subset\nrequire: {dfa_state: 5}"), vec!["exam.yaml:3:15", "`dfa_states`"]),
        (exercise("kind: subset\nrequire: {dfa_states: 6..5}"), vec!["exam.yaml:3:27", "empty"]),
        (
            exercise("kind: subset\nrequire: {work: 1}"),
            vec!["exam.yaml:3:14", "`work: 1`", "where it was"],
        ),
        (exercise("kind: subset\nset: {sink: perhaps}"), vec!["exam.yaml:3:17", "perhaps"]),
        (exercise("kind: thompson\ninput: |\n  # é\n  a|b)"), vec!["exam.yaml:5:10"]),
        (exercise("kind: thompson\ninput: ab\ndifficulty: easy"), vec!["exam.yaml:4:5"]),
        (exercise("one_of: [{kind: subset, points: 2}]"), vec!["exam.yaml:2:29", "move it out"]),
        (exercise("points: 2"), vec!["exam.yaml:2:5", "asks nothing"]),
    ];
    for (config, words) in cases {
        let desk = Desk::with(&config);
        desk.run("exam exam.yaml --format tex --out out").refused(&words);
        assert!(desk.files("").keys().eq(["exam.yaml"]) && !desk.path("out").exists(), "{config}");
    }
}

#[test]
fn a_config_saved_on_windows_gives_the_same_exam() {
    let config = format!("header: {{course: Università}}\n{SMALL}");
    let clean = Desk::with(&config).exam("out", "");
    let crlf = config.replace('\n', "\r\n");
    let utf16: Vec<u8> =
        format!("\u{feff}{crlf}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let quoted = format!("variants: '1'\n{config}").into_bytes();
    for bytes in [
        quoted,
        format!("\u{feff}{crlf}").into_bytes(),
        utf16,
        crlf.chars().map(|c| c as u8).collect(),
    ] {
        let desk = Desk::new();
        desk.write("exam.yaml", bytes);
        assert_eq!(desk.exam("out", ""), clean);
    }
}

#[test]
fn a_seed_is_text_even_where_it_looks_like_a_number() {
    for seed in ["007", "1e5", "0x10", "true", "123456789012345678901234567890123456789012"] {
        let desk = Desk::with(&format!("seed: {seed}\nexercises: [{{kind: ershov}}]"));
        assert_eq!(desk.exam("out", "")["seed"], seed);
    }
}

#[test]
fn constraints_and_settings_hold_in_every_paper() {
    let config =
        "seed: s\nexercises:\n  - {kind: subset, require: {dfa_states: 5..6}, set: {sink: yes}}";
    let manifest = Desk::with(config).exam("out", "--variants 20");
    for paper in list(&manifest["papers"]) {
        let exercise = &paper["exercises"][0];
        assert!((5..=6).contains(&exercise["metrics"]["dfa_states"].as_u64().unwrap()));
        assert!(text(&exercise["input"]).contains("sink: yes"));
    }
}

#[test]
fn exercises_with_no_points_share_what_is_left_of_thirty() {
    let manifest =
        Desk::with(&format!("{SMALL}  - {{kind: subset, points: '5,0'}}\n")).exam("out", "");
    let exercises = list(&manifest["exercises"]);
    assert!(exercises.iter().map(|e| e["points"].as_f64().unwrap()).eq([12.5, 12.5, 5.0]));
    assert!(exercises.iter().map(|e| text(&e["id"])).eq(["subset", "left-factoring", "subset-2"]));
}

#[test]
fn own_instances_and_free_questions_are_the_same_for_everyone() {
    let desk = Desk::with(
        "exercises:
  - {kind: ershov, title: Registri, input: \"t1=a-b\\nt2=t1*c\"}
  - {latex: 'Si enunci il \\emph{lemma}.', solution: 'Vale $|xy| \\le p$.', points: 3}",
    );
    let papers = inputs(&desk.exam("out", "--variants 2"));
    assert_eq!(papers["001"], papers["002"]);
    assert!(papers["001"][0].ends_with("t1 = a - b\nt2 = t1 * c\n"));
    let (sheet, key) = (desk.read("out/sheets/002.tex"), desk.read("out/keys/002.tex"));
    assert!(
        sheet.contains("Registri") && sheet.contains(r"\emph{lemma}") && !sheet.contains("Vale")
    );
    assert!(key.contains(r"Vale $|xy| \le p$."));
}

#[test]
fn sections_number_their_exercises_and_share_the_points_by_weight() {
    let config = "style: milano\nseed: s\nexercises:
  - {section: Automi & regex, weight: 40%, exercises: [{kind: subset, optional: dfa}, {kind: thompson}]}
  - {section: Codice, weight: 60, exercises: [{kind: ershov, optional: yes}]}";
    let desk = Desk::with(config);
    let manifest = desk.exam("out", "");
    assert!(list(&manifest["exercises"]).iter().map(|e| &e["points"]).eq(&[6.0, 6.0, 18.0]));
    let sheet = desk.read("out/sheets/001.tex");
    for words in
        [r"{1}{Automi \& regex}{40\%}", "{3}{2.1}", "facoltativo, 18 punti", "(facoltativo)"]
    {
        assert!(sheet.contains(words), "{words}");
    }
    for (fault, words) in [
        (config.replace("40%", "molto"), &["exam.yaml:4:", "not a weight"][..]),
        (config.replace("optional: dfa", "optional: dfs"), &["exam.yaml:4:", "`dfa`"]),
        (format!("{config}\n  - kind: subset"), &["exam.yaml:6:", "in no section"]),
    ] {
        Desk::with(&fault).run("exam exam.yaml --format tex --out out").refused(words);
    }
}
