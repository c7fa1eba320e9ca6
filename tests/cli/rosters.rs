//! Class lists. Those in tests/data/rosters name the same five invented students.

use crate::support::*;
use serde_json::Value;

const CLEAN: &str = include_str!("../data/rosters/clean.csv");
const CONFIG: &str = "seed: s\nexercises: [{kind: left-factoring}]\n";

fn papers(roster: impl AsRef<[u8]>) -> Value {
    let desk = Desk::with(CONFIG);
    desk.write("list", roster);
    let papers = desk.exam("out", "--roster list")["papers"].clone();
    for (name, bytes) in desk.files("out") {
        assert!(!String::from_utf8_lossy(&bytes).contains("CONFIDENZIALE"), "{name}");
    }
    papers
}

#[test]
fn every_form_of_the_list_gives_the_papers_of_the_clean_one() {
    let clean = papers(CLEAN);
    let student = serde_json::json!({"id": "0045871", "surname": "DELL'ORTO", "name": "NICOLÒ"});
    assert_eq!((list(&clean).len(), &clean[0]["student"]), (5, &student));
    let rows = CLEAN.split_once('\n').unwrap().1;
    let excel = format!(
        ";;;\r\nAttività;Compilatori;;\r\nTotale Studenti iscritti;;5;\r\n;;;\r\nMATRICOLA;COGNOME;NOME;Misure\r\n{};;;\r\n",
        rows.replace(',', ";").replace('\n', ";CONFIDENZIALE\r\n"),
    );
    let tabs =
        format!("\u{feff}Student ID\tLast name\tFirst name\n\n{}", rows.replace(',', " \t\u{a0}"));
    let quoted = |line: &str| {
        line.replacen(',', ",\"", 1).replace("\"DELL", " \"DELL").replacen(", \"", ",\"", 1)
            + "\"\n"
    };
    let forms: [Vec<u8>; 8] = [
        excel.chars().map(|c| c as u8).collect(),
        tabs.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        format!("sep=|\n{}", CLEAN.replace(',', "|")).into(),
        format!("N° matricola,Nominativo\n{}", rows.lines().map(quoted).collect::<String>()).into(),
        (CLEAN.replace("2110934", "2110934.0").replace("0045871", "'0045871") + "Totale,5,\n")
            .into(),
        include_bytes!("../data/rosters/registry.xls").into(),
        include_bytes!("../data/rosters/registry.xlsx").into(),
        include_bytes!("../data/rosters/registry.ods").into(),
    ];
    for (index, form) in forms.iter().enumerate() {
        assert_eq!(papers(form), clean, "form {index}");
    }
    assert_eq!(papers(CLEAN.replace("0045871", "45871"))[0]["exercises"], clean[0]["exercises"]);
}

#[test]
fn with_no_matricola_the_address_is_the_id() {
    let papers = papers(
        "\u{feff}Nome,Cognome,Codice identificativo,\"Indirizzo email\"\nAda,Neri,,a.neri@example.org\n",
    );
    assert_eq!(papers[0]["student"]["id"], "a.neri@example.org");
    assert!(text(&papers[0]["id"]).starts_with("a_neri_example_org_"));
}

#[test]
fn a_fault_in_the_list_is_named_with_its_row() {
    let cases = [
        (format!("{CLEAN}\n\nmi880021,X,Y\n"), vec!["row 9", "mi880021", "row 4"]),
        ("Elenco\ncognome,nome\nA,B\n".into(), vec!["row 2", "no column of ids"]),
        ("matricola;cognome\n1;A\n".into(), vec!["row 1", "names"]),
        (format!("\nTotale Studenti iscritti,6\n{CLEAN}"), vec!["row 2", "says 6", "has 5"]),
        (format!("{CLEAN},NERI,ADA\n"), vec!["row 7", "no id"]),
        (format!("{CLEAN}7,NERI, JR,ADA\n"), vec!["row 7", "more cells"]),
        (CLEAN.replace("CHLOÉ", "\"CHLOÉ"), vec!["row 4", "quotation mark"]),
        (CLEAN.replace("2110934", "2.11E+06"), vec!["row 3", "lost digits"]),
        ("matricola,cognome,nome\n".into(), vec!["row 1", "no student"]),
        (String::new(), vec!["header"]),
    ];
    let desk = Desk::with(CONFIG);
    for (roster, words) in cases {
        desk.write("list.csv", roster);
        desk.run("exam exam.yaml --roster list.csv --format tex")
            .says(&["list.csv"])
            .refused(&words);
    }
    for whole in [
        &include_bytes!("../data/rosters/registry.xls")[..],
        include_bytes!("../data/rosters/registry.xlsx"),
    ] {
        desk.write("list.xls", &whole[..whole.len() / 3]);
        desk.run("exam exam.yaml --roster list.xls --format tex").refused(&["cannot be read"]);
    }
}

#[test]
fn the_name_and_the_id_can_each_be_left_off_and_spares_have_neither() {
    for (flags, has_name, has_id) in
        [("", true, true), ("show_name: no", false, true), ("show_id: false", true, false)]
    {
        let desk = Desk::new();
        desk.write("course/exam.yaml", format!("{CONFIG}roster: lists\\a.csv\nspare: 2\n{flags}"));
        desk.write("course/lists/a.csv", CLEAN);
        desk.run("exam course/exam.yaml --format tex,html").ok();
        for format in ["tex", "html"] {
            let sheet = desk.read(&format!("out/exam/sheets/2110934.{format}"));
            assert_eq!(
                (sheet.contains("DI STEFANO"), sheet.contains("2110934")),
                (has_name, has_id)
            );
        }
        let manifest = desk.manifest("out/exam");
        assert!(
            list(&manifest["papers"])
                .iter()
                .map(|p| p["student"].is_null())
                .eq((0..7).map(|n| n >= 5))
        );
        let line = format!(
            "2110934,{},2110934,DI STEFANO,ANNA MARIA",
            text(&manifest["papers"][1]["code"])
        );
        assert_eq!(desk.read("out/exam/papers.csv").lines().nth(2), Some(&*line));
    }
}
