//! `init`, and a course's own templates, logo and preamble.

use crate::support::*;
use base64::Engine;

#[test]
fn a_new_course_makes_its_exam_at_once() {
    let desk = Desk::new();
    desk.run("init one").ok();
    desk.run("init two --lang en").ok();
    let seed = |course: &str| {
        desk.read(&format!("{course}/exam.yaml"))
            .lines()
            .find(|l| l.starts_with("seed:"))
            .unwrap()
            .to_owned()
    };
    assert_ne!(seed("one"), seed("two"));
    assert_eq!(desk.read("one/.gitignore"), "/out\n");
    let before = desk.files("one");
    desk.run("init one").refused(&["already exists"]);
    assert!(desk.files("one") == before);
    if has_tool("make") {
        run(desk.command("make", "-C one exam VARIANTS=1").arg("SEED=it's $HOME; a b")).ok();
        assert_eq!(desk.manifest("one/out/exam")["seed"], "it's $HOME; a b");
        assert!(desk.path("one/out/exam/keys/001.tex").exists());
    }
}

#[test]
fn every_commented_key_of_a_new_config_works() {
    for language in ["it", "en"] {
        let desk = Desk::new();
        desk.run(&format!("init --templates --lang {language}")).ok();
        let uncommented = |line: &str| {
            let bare = line.replacen("# ", "", 1);
            let key =
                bare.trim_start_matches([' ', '-']).split_once(": ").map_or(" ", |(key, _)| key);
            let is_key = line.trim_start().starts_with("# ")
                && key.chars().all(|c| c.is_ascii_lowercase() || c == '_');
            let line = if is_key { bare.clone() } else { line.to_owned() };
            if line.starts_with("variants") { String::new() } else { line + "\n" }
        };
        let config: String = desk.read("exam.yaml").lines().map(uncommented).collect();
        desk.write(
            "exam.yaml",
            config.replace("students.xlsx", "iscritti.xls").replace("spare: 5", "spare: 1"),
        );
        desk.write("iscritti.xls", "id,name\n1,A\n");
        desk.write("logo.png", logo());
        let manifest = desk.exam("out", "");
        assert_eq!((list(&manifest["papers"]).len(), list(&manifest["exercises"]).len()), (2, 14));
        assert_eq!(
            manifest["layout"]["templates"],
            serde_json::json!({}),
            "unedited templates override nothing"
        );
    }
}

#[test]
fn a_single_template_or_sentence_can_be_overridden() {
    let desk = Desk::with(&format!("templates: own\nheader: {{course: A & B}}\n{SMALL}"));
    desk.write("own/latex/header.tex", "\u{feff}MY HEADER << header.course >>\r\n");
    desk.write("own/sentences/it/subset.yaml", "title: Sottoinsiemi al 100%");
    desk.write("own/latex/heder.tex", "");
    desk.run("exam exam.yaml --format tex --out out")
        .ok()
        .says(&["heder.tex", "did you mean `latex/header.tex`?"]);
    let sheet = desk.read("out/sheets/001.tex");
    assert!(sheet.contains(r"MY HEADER A \& B") && sheet.contains(r"Sottoinsiemi al 100\%"));
    assert!(sheet.contains("Fattorizzazione"));
    desk.write("own/latex/header.tex", "\n<< heading.course >>");
    desk.run("exam exam.yaml --format tex --out out").refused(&["latex/header.tex:2", "heading"]);
    desk.write("own/latex/header.tex", "");
    desk.write("own/sentences/it/subset.yaml", "title: Il {nome}");
    desk.run("exam exam.yaml --format tex --out out").refused(&["subset.title", "`nome`"]);
}

/// A PNG of one pixel.
fn logo() -> Vec<u8> {
    let png = "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGNgAAAAAgABSK+kcQAAAABJRU5ErkJggg==";
    base64::engine::general_purpose::STANDARD.decode(png).unwrap()
}

#[test]
fn a_logo_and_a_preamble_reach_the_pages_and_survive_a_rebuild() {
    if !has_tex() {
        return;
    }
    let desk = Desk::with(
        "logo: my logo.png\npreamble: '\\newcommand{\\mine}{ZEBRA}'\nexercises: [{latex: '\\mine'}]",
    );
    desk.write("my logo.png", logo());
    desk.exam("out", "");
    std::fs::remove_file(desk.path("my logo.png")).unwrap();
    desk.run("rebuild out/manifest.json --format pdf,html").ok();
    assert!(desk.tool("pdfimages", "-list out/sheets.pdf").lines().count() > 2);
    assert!(desk.pages("out/sheets.pdf")[0].contains("ZEBRA"));
    assert!(desk.read("out/sheets/001.html").contains("data:image/png;base64,"));
    desk.compile("out/sheets", "001");
}
