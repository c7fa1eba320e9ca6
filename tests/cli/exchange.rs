//! JFLAP's files, DOT, and LaTeX for other documents and engines.

use crate::support::*;

const NFA: &str = include_str!("../data/course/nfa.jff");

#[test]
fn a_jff_file_is_solved_checked_and_set_in_an_exam() {
    let desk = Desk::new();
    desk.write("course/nfa.jff", NFA);
    desk.write("course/exam.yaml", "exercises: [{kind: subset, input_file: nfa.jff}]");
    let input = "start: q0\naccept: q1\nq0 a q0\nq0 b q0\nq0 b q1\n";
    let record = desk.run("solve subset course/nfa.jff --format json").says(&["a or b"]).json();
    assert!(text(&record["input"]).ends_with(input), "{record}");
    desk.run("exam course/exam.yaml --format tex --out out").ok().says(&["a or b"]);
    assert_eq!(desk.manifest("out")["papers"][0]["exercises"][0]["input"], record["input"]);

    desk.run("solve subset course/nfa.jff --format jff,dot --out solved").ok();
    desk.run("check subset course/nfa.jff solved/subset.jff").ok();
    assert!(desk.run("check subset course/nfa.jff course/nfa.jff").status == Some(1));
    let dot = desk.run("solve subset course/nfa.jff --format dot").ok().stdout;
    assert_eq!(dot, desk.read("solved/subset.dot"));
    for line in ["1 [label=\"B\", shape=doublecircle]", "start0 -> 0;", "1 -> 0 [label=\"a\"]"] {
        assert!(dot.contains(line), "{dot}");
    }

    desk.write("course/nfa.jff", NFA.replace(">fa<", ">pda<"));
    desk.run("exam course/exam.yaml").refused(&["pushdown automaton", "nfa.jff:2:"]);
    desk.write("course/exam.yaml", "exercises:\n  - {kind: subset, input_file: lost.jff}");
    desk.run("exam course/exam.yaml").refused(&["lost.jff", "exam.yaml:2:"]);
}

#[test]
fn each_resulting_automaton_comes_back_from_jflap_with_its_language() {
    let desk = Desk::new();
    desk.write("grammar", "S -> a");
    desk.run("solve ll1 grammar --format jff").refused(&["no finite automaton"]);
    let set = "practice thompson subset minimize berry-sethi --count 3 --seed s --format json";
    for record in list(&desk.run(set).json()) {
        let kind = text(&record["kind"]);
        desk.write("instance", text(&record["input"]));
        desk.write("answer", desk.run(&format!("solve {kind} instance --format jff")).ok().stdout);
        let run = desk.run(&format!("check {kind} instance answer --format json"));
        let report: serde_json::Value = serde_json::from_str(&run.stdout).expect(&run.stderr);
        assert!(
            report["fields"]["dfa"] == "right" || report["fields"]["nfa"] == "right",
            "{report}"
        );
    }
}

#[test]
fn fragments_of_every_kind_fit_an_article_and_slides() {
    if !has_tex() {
        return;
    }
    let desk = Desk::new();
    desk.run("practice all --difficulty easy --seed s --lang en --format fragment --out .").ok();
    let names = Vec::from_iter(desk.files(".").into_keys().filter(|name| name.ends_with(".tex")));
    assert_eq!(names.len(), 2 * kinds().len());
    let slide =
        |name| format!("\\begin{{frame}}[allowframebreaks]\\input{{{name}}}\\end{{frame}}\n");
    let statements =
        names.iter().filter(|name| name.contains("statement") || name.contains("-lr0-"));
    for (class, body) in [
        ("article", String::from_iter(names.iter().map(|name| format!("\\input{{{name}}}\n")))),
        ("beamer", statements.map(slide).collect()),
    ] {
        let start = format!("\\documentclass{{{class}}}\\usepackage{{compito}}\\begin{{document}}");
        desk.write(&format!("{class}.tex"), format!("{start}\n{body}\\end{{document}}\n"));
        desk.tool("pdflatex", &format!("-interaction=nonstopmode -halt-on-error {class}.tex"));
        let log = String::from_utf8_lossy(&desk.files(".")[&format!("{class}.log")]).into_owned();
        for fault in ["Overfull", "Missing character"] {
            assert!(!log.contains(fault), "{class}: {}", &log[log.find(fault).unwrap()..]);
        }
        assert!(desk.pages(&format!("{class}.pdf")).concat().contains("Result"));
    }
}

#[test]
fn sheets_and_keys_compile_under_lualatex() {
    // Debian ships lualatex without its font loader.
    if !has_tex() || !has_tool("lualatex") || !has_tool("luaotfload-tool") {
        return;
    }
    let desk = Desk::with(&format!("{SMALL}roster: class.csv\n"));
    desk.write("class.csv", "Matricola,Cognome,Nome\n1,Dell’Aquila,Łucja Niccolò\n");
    desk.exam("out", "");
    for pile in ["sheets", "keys"] {
        desk.tool("lualatex", &format!("-interaction=nonstopmode -halt-on-error out/{pile}/1.tex"));
        assert!(!desk.read("1.log").contains("Missing character"));
        assert!(desk.pages("1.pdf")[0].contains("Łucja Niccolò"), "{:?}", desk.pages("1.pdf"));
    }
}
