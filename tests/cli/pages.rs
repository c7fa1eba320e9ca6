//! What sheets and keys hold, for every kind.

use crate::support::*;

fn every_kind(difficulty: &str) -> String {
    let entry = |(keys, _)| format!("  - {{{keys}, difficulty: {difficulty}, tolerance: off}}\n");
    format!("seed: pages\nexercises:\n{}", questions().into_iter().map(entry).collect::<String>())
}

/// `PAPERS` sets how many papers of each difficulty and language are compiled.
#[test]
fn every_kind_compiles_alone_with_no_overfull_box_or_missing_character() {
    if !has_tex() {
        return;
    }
    let papers = std::env::var("PAPERS").map_or(1, |papers| papers.parse().unwrap());
    for (difficulty, room) in [("easy", "table"), ("medium", "lines"), ("hard", "grid")] {
        for language in ["it", "en"] {
            let desk = Desk::with(&format!("room: {room}\n{}", every_kind(difficulty)));
            let flags = format!("--variants {papers} --lang {language} --seed {language}");
            for id in inputs(&desk.exam("out", &flags)).keys() {
                desk.compile("out/sheets", id);
                desk.compile("out/keys", id);
            }
            desk.run(
                "rebuild out/manifest.json --only 001 --detail answers --format tex --out short",
            )
            .ok();
            desk.compile("short/keys", "001");
        }
    }
}

#[test]
fn tikz_figures_compile_and_join_named_nodes() {
    let desk = Desk::with(&format!("figures: tikz\n{}", every_kind("medium")));
    desk.exam("out", "");
    let key = desk.read("out/keys/001.tex");
    assert!(
        key.contains("] (A) at (") && key.contains(r"\draw[->] (A) ") && !key.contains("pict2e")
    );
    if has_tex() {
        desk.compile("out/keys", "001");
    }
}

#[test]
fn large_instances_wrap_and_break_across_pages() {
    if !has_tex() {
        return;
    }
    let terminals: Vec<String> = (0..26).map(|n| format!("word{n}")).collect();
    let long = terminals.iter().map(|t| format!("{t} S {t}")).collect::<Vec<_>>().join(" | ");
    let operators = "E -> E + T | E - T | T\nT -> T * F | T / F | F\nF -> ( E ) | id | num | - F | id [ L ]\nL -> E | L , E";
    let cases = [
        ("lr0", operators.to_owned()),
        ("lr0", format!("terminals: {}\nS -> {long} | ε", terminals.join(" "))),
        ("first-follow", format!("terminals: {0}\nS -> {long} | {0} | ε", terminals.join(" "))),
        ("left-factoring", format!("terminals: {0}\nS -> {0} {0} | {0}", terminals.join(" "))),
        ("subset", "(a|b)*a(a|b)(a|b)(a|b)(a|b)(a|b)".to_owned()),
        ("thompson", "abcdefghijklmnopqrstuvwxyz".repeat(4)),
    ];
    let desk = Desk::new();
    for (kind, instance) in cases {
        desk.write("in.txt", instance);
        desk.run(&format!("solve {kind} in.txt --format tex --out out")).ok();
        desk.compile("out", kind);
    }
    let headers = desk.pages("out/lr0.pdf").iter().filter(|page| page.contains("Kernel")).count();
    assert!(headers >= 2, "a long table repeats its header");
}

#[test]
fn a_sheet_has_its_header_fields_and_points_and_its_code_on_every_page() {
    if !has_tex() {
        return;
    }
    let desk = Desk::with(SAPIENZA);
    desk.run("exam exam.yaml --variants 2 --out out").ok();
    // Typeset with others and split, and then alone.
    let together = desk.pages("out/sheets/002.pdf");
    desk.compile("out/sheets", "002");
    assert_eq!(desk.pages("out/sheets/002.pdf"), together);
    let fields = [
        "Cognome",
        "Nome",
        "Matricola",
        "Firma",
        "Linguaggi e Compilatori",
        "18 gennaio 2027",
        "3 ore",
    ];
    for words in fields.iter().chain(&["Non è consentito", "totale di 30 punti", "Valutazione"]) {
        assert!(together[0].contains(words), "no {words} in {}", together[0]);
    }
    for (page, number) in together.iter().zip(1..) {
        assert!(
            page.contains("Compito 002")
                && page.contains(&format!("pagina {number} di {}", together.len()))
        );
    }
    assert!(!desk.tool("pdffonts", "out/keys/002.pdf").contains("Type 3"));
}

#[test]
fn no_sheet_holds_the_seed_or_any_part_of_a_solution() {
    let desk = Desk::with(&every_kind("medium"));
    // Not even a template that asks for the solution gets it.
    desk.write(
        "own/latex/statement.tex",
        "<< exercise.statement >><< exercise.solution >><< exercise.marking >>",
    );
    desk.write("greedy.yaml", format!("templates: own\n{}", every_kind("medium")));
    for (config, format) in [("exam", "tex"), ("exam", "html"), ("greedy", "tex")] {
        desk.run(&format!("exam {config}.yaml --seed verysecret --format {format}")).ok();
        let [sheet, key] =
            ["sheets", "keys"].map(|pile| desk.read(&format!("out/{config}/{pile}/001.{format}")));
        let result = if format == "tex" { r"\cpresult{" } else { "class=\"result" };
        assert!(key.contains(result) && !sheet.contains(result) && !sheet.contains("verysecret"));
        for words in ["Soluzione", "Risultato", "Ripartizione"] {
            assert!(key.contains(words) && !sheet.contains(words), "{words}");
        }
    }
}

#[test]
fn the_room_is_the_same_in_all_variants_and_grows_with_the_exercise() {
    let config = "exercises: [{kind: lr0, difficulty: easy}, {kind: lr0}, {kind: ershov, room: none}, {kind: ershov, room_mm: 80}]";
    let desk = Desk::with(config);
    desk.exam("out", "--variants 8 --seed s");
    let rooms = |sheet: &Vec<u8>| -> Vec<usize> {
        let sheet = String::from_utf8_lossy(sheet);
        let counts = sheet.split_once(r"\begin{document}").unwrap().1.split(r"\cproom{").skip(1);
        counts.map(|rest| rest.split_once('}').unwrap().0.parse().unwrap()).collect()
    };
    let all: Vec<Vec<usize>> = desk.files("out/sheets").values().map(rooms).collect();
    assert!(all.iter().all(|rooms| *rooms == all[0]));
    assert!(matches!(all[0][..], [easy, medium, 10] if easy < medium), "{:?}", all[0]);
}

#[test]
fn with_no_tex_the_pages_are_html_that_loads_nothing() {
    let desk = Desk::with(SAPIENZA);
    run(desk.command(COMPITO, "exam exam.yaml --variants 1").env("PATH", ""))
        .ok()
        .says(&["texlive"]);
    let files = desk.files("out/exam");
    assert!(files.contains_key("keys/001.tex") && !files.keys().any(|name| name.ends_with(".pdf")));
    for page in
        ["sheets/001.html", "keys/001.html"].map(|name| String::from_utf8_lossy(&files[name]))
    {
        assert!(
            page.contains("<svg") && page.contains("<math>") && page.contains("counter(pages)")
        );
        assert!(
            ["http", "src=", "href", "url(", "@import", "<script"]
                .iter()
                .all(|load| !page.contains(load))
        );
    }
    run(desk.command(COMPITO, "exam exam.yaml --format pdf").env("PATH", "")).failed(&["pdflatex"]);
}

#[test]
fn every_kind_compiles_in_every_style_and_each_sample_paper_is_worth_thirty() {
    for style in ["torino", "trento", "bologna", "milano", "milano-elr"] {
        let sample =
            std::fs::read_to_string(format!("{}/configs/{style}.yaml", env!("CARGO_MANIFEST_DIR")))
                .unwrap();
        let desk = Desk::with(&sample);
        let manifest = desk.exam("sample", "--variants 2");
        assert_eq!(
            list(&manifest["exercises"]).iter().map(|e| e["points"].as_f64().unwrap()).sum::<f64>(),
            30.0
        );
        desk.write("exam.yaml", every_kind("medium"));
        let flags = style.replace("-elr", " --lang en");
        desk.exam("all", &format!("--style {flags} --seed {style}"));
        if has_tex() {
            ["sample/sheets", "all/sheets", "all/keys"]
                .iter()
                .for_each(|folder| desk.compile(folder, "001"));
            let pages = desk.pages("sample/sheets/001.pdf");
            assert_eq!(pages[0].contains("ritirarsi"), style == "trento");
            assert_eq!(pages.len() == 1, style == "bologna");
            assert_eq!(
                !pages[0].contains("Si consideri") && !pages[0].contains("Consider"),
                style.starts_with("milano")
            );
        }
    }
}
