//! Users' text stays text, and a run that fails leaves the earlier output whole.

use crate::support::*;

const HOSTILE: &str = r"_ & % $ # { } ~ ^ \ \input{x} <b> -- [1]";

#[test]
fn names_and_header_text_stay_text() {
    let header = format!("header: {{course: '{HOSTILE}', instructions: ['{HOSTILE}']}}");
    let desk = Desk::with(&format!(
        "{header}\nroster: list.csv\nexercises: [{{kind: ershov, title: '{HOSTILE}'}}]"
    ));
    desk.write(
        "list.csv",
        format!("id,surname,name\n1,{HOSTILE},=1+1\n../x,@SUM(A1),B\n=2+2,C,-D\nCON,E,F\n"),
    );
    desk.run("exam exam.yaml --format tex,html --out out").ok();
    let is_tame =
        |name: &String| !name.contains("..") && !name.contains('=') && !name.contains("CON.");
    assert!(desk.files("out/sheets").len() == 8 && desk.files("").keys().all(is_tame));
    for name in ["sheets/1.html", "keys/1.html", "report.html"] {
        let page = desk.read(&format!("out/{name}"));
        assert!(page.contains("&lt;b&gt; --") && !page.contains("<b> --"), "{name}");
    }
    let list = desk.read("out/papers.csv");
    assert!(
        list.contains("'=1+1")
            && list.lines().flat_map(|l| l.split(',')).all(|c| !c.starts_with(['=', '@', '-']))
    );
    if has_tex() {
        desk.run("exam exam.yaml --format pdf --out out").ok();
        let sheet = desk.pages("out/sheets/1.pdf").concat().replace(' ', "");
        assert!(
            sheet.matches(&HOSTILE.replace(' ', "")).count() >= 4 && sheet.contains("=1+1"),
            "{sheet}"
        );
    }
}

#[test]
fn any_latin_name_prints_right_and_other_scripts_are_transliterated() {
    if !has_tex() {
        return;
    }
    let names =
        ["Ștefănuț", "Đorđević", "Nguyễn", "Michał", "Bērziņš", "Ħabib", "Əliyev", "Ọláyẹmí", "Lǚ"];
    let rows: String = names
        .iter()
        .chain(&["Иван", "王"])
        .zip(1..)
        .map(|(name, id)| format!("{id},{name},X\n"))
        .collect();
    let latin: Vec<String> =
        ('\u{a1}'..='\u{24f}').chain('\u{1e00}'..='\u{1eff}').map(String::from).collect();
    let config = format!(
        "roster: list.csv\nheader: {{instructions: '{}'}}\nexercises: [{{latex: x}}]",
        latin.join(" ")
    );
    let desk = Desk::with(&config);
    desk.write("list.csv", format!("id,surname,name\n{rows}"));
    desk.run("exam exam.yaml --out out").ok().says(&["warning", "И as `I`", "王 as `Wang`"]);
    for (name, id) in names.iter().chain(&["Ivan", "Wang"]).zip(1..) {
        let last = desk.pages(&format!("out/sheets/{id}.pdf")).pop().unwrap();
        assert!(last.contains(&format!("{name} X")), "{name}: {last}");
    }
    desk.compile("out/sheets", "1");
}

/// A folder with a finished exam, whose config then gets one more question.
fn spoiled(question: &str) -> (Desk, std::collections::BTreeMap<String, Vec<u8>>) {
    let desk = Desk::with(SMALL);
    desk.exam("out", "--variants 2");
    desk.write("exam.yaml", format!("{SMALL}  - {{id: mine, latex: '{question}'}}\n"));
    let files = desk.files("out");
    (desk, files)
}

#[test]
fn when_tex_fails_the_paper_the_exercise_and_the_error_are_named() {
    if !has_tex() {
        return;
    }
    for (question, words) in [
        (r"\nosuchcommand", r"\nosuchcommand"),
        (r"\def\x{\x}\x", "time limit"),
        (r"\end{document}", "pdflatex"),
    ] {
        let (desk, before) = spoiled(question);
        let limit = if words == "time limit" { "--tex-timeout 5 --jobs 3" } else { "" };
        let run = desk.run(&format!("exam exam.yaml --variants 2 --out out {limit}"));
        run.failed(&["001", "exercise 3 (`mine`)", words]);
        assert!(desk.files("out") == before);
    }
}

#[test]
fn tex_has_no_shell_escape() {
    if has_tex() {
        let desk = Desk::with(r"exercises: [{latex: 'ESCAPE\the\pdfshellescape'}]");
        desk.run("exam exam.yaml --out out").ok();
        assert!(desk.pages("out/sheets.pdf")[0].contains("ESCAPE0"));
    }
}

#[cfg(unix)]
#[test]
fn a_write_that_fails_leaves_the_earlier_output_whole() {
    let (desk, before) = spoiled("x");
    // Past the limit on a file's size a write fails, as it does on a full disk.
    let script = "trap '' XFSZ; ulimit -f 8; exec \"$0\" exam exam.yaml --variants 2 --format tex --out \"$1\"";
    for out in ["out", "new"] {
        run(desk.command("sh", "-c").args([script, COMPITO, out])).failed(&["cannot write"]);
    }
    assert!(desk.files("out") == before && desk.files("").len() == before.len() + 1);
}

#[test]
fn a_kill_leaves_the_earlier_output_whole_and_the_next_run_tidies_up() {
    let (desk, before) = spoiled("x");
    let mut child = desk
        .command(COMPITO, "exam exam.yaml --variants 2000 --format tex --out out")
        .spawn()
        .unwrap();
    while !desk.path("out/.compito-staging/new/keys").exists() {
        assert!(child.try_wait().unwrap().is_none(), "it ended before it could be killed");
        std::thread::sleep(std::time::Duration::from_millis(2));
    }
    let second = desk.run("exam exam.yaml --format tex --out out");
    child.kill().and_then(|()| child.wait()).unwrap();
    second.failed(&["another compito"]);
    let mut after = desk.files("out");
    after.retain(|name, _| !name.starts_with(".compito-staging"));
    assert!(after == before);
    desk.exam("out", "--variants 3");
    assert!(!desk.path("out/.compito-staging").exists() && desk.files("out/keys").len() == 3);
}

#[test]
fn only_what_compito_wrote_is_removed_and_edits_are_kept() {
    let desk = Desk::with(SMALL);
    desk.exam("out", "--variants 4");
    let mine = ["out/notes.txt", "out/sheets/005.tex", "out/keys/marked/a.txt", "out/keys/003.tex"];
    mine.iter().chain(&["out/sheets/001.tex"]).for_each(|name| desk.write(name, "mine"));
    desk.run("exam exam.yaml --format tex --variants 2 --out out").ok().says(&["001.tex.1.bak"]);
    assert!(mine.iter().chain(&["out/sheets/001.tex.1.bak"]).all(|name| desk.read(name) == "mine"));
    assert!(
        ["sheets/003.tex", "sheets/004.tex", "keys/004.tex"]
            .iter()
            .all(|name| !desk.path("out").join(name).exists())
    );
    desk.exam(".", "");
    assert_eq!(desk.read("exam.yaml"), SMALL);
}
