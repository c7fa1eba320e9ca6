//! The PDFs that are printed and marked from.

use crate::support::*;

fn bookmarks(desk: &Desk, pdf: &str) -> Vec<(String, usize)> {
    let contents = lopdf::Document::load(desk.path(pdf)).unwrap().get_toc().unwrap();
    contents.toc.into_iter().map(|entry| (entry.title, entry.page)).collect()
}

#[test]
fn the_piles_are_in_roster_order_and_each_paper_starts_on_an_odd_page() {
    if !has_tex() {
        return;
    }
    let desk = Desk::with(&format!("spare: 1\nroster: list.csv\nroom: none\n{SMALL}"));
    desk.write("list.csv", include_str!("../data/rosters/clean.csv"));
    desk.run("exam exam.yaml --out out").ok();
    let ids = ["0045871", "2110934", "MI880021", "2110007", "1999420", "spare-001"];
    for pile in ["sheets", "keys"] {
        let mut expected = Vec::new();
        for id in ids {
            let pages = desk.pages(&format!("out/{pile}/{id}.pdf"));
            assert!(pages.iter().all(|page| page.contains(id)));
            expected.extend(pages);
            expected.resize(expected.len().next_multiple_of(2), String::new());
        }
        assert_eq!(desk.pages(&format!("out/{pile}.pdf")), expected);
    }
    assert!(
        desk.pages("out/sheets.pdf").contains(&String::new()),
        "some sheet was meant to be odd"
    );
    let (short, full) =
        (desk.pages("out/answers.pdf").concat(), desk.pages("out/keys.pdf").concat());
    assert!(ids.iter().all(|id| short.contains(id)) && short.len() * 3 < full.len());

    let before = desk.files("out");
    desk.run("exam exam.yaml --out out").ok();
    assert!(desk.files("out") == before, "the PDFs are the same too");
}

#[test]
fn a_key_has_a_bookmark_on_each_exercise() {
    if !has_tex() {
        return;
    }
    let desk = Desk::with(&format!("{SMALL}  - {{kind: lr0, title: 'Più (difficile)'}}\n"));
    desk.run("exam exam.yaml --variants 2 --out out").ok();
    let (split, pages) = (bookmarks(&desk, "out/keys/002.pdf"), desk.pages("out/keys/002.pdf"));
    assert_eq!(split[2].0, "Esercizio 3. Più (difficile)");
    assert!(split.iter().all(|(title, page)| pages[page - 1].contains(title)), "{split:?}");
    assert!(bookmarks(&desk, "out/keys.pdf").iter().any(|(title, _)| title.ends_with("002")));
    desk.compile("out/keys", "002");
    let alone = lopdf::Document::load(desk.path("out/keys/002.pdf")).unwrap();
    let outlines = alone.get_dict_in_dict(alone.catalog().unwrap(), b"Outlines").unwrap();
    assert_eq!(outlines.get(b"Count").unwrap().as_i64().unwrap(), 3);
}

#[test]
fn practice_and_solve_write_pdfs() {
    if !has_tex() {
        return;
    }
    let desk = Desk::new();
    desk.run("practice coloring --count 2 --seed s").ok();
    let pages = desk.pages("out/practice/practice.pdf");
    assert!(!pages[0].contains("Risultato") && pages.concat().contains("Risultato"));
    desk.write("in.txt", "a*");
    desk.run("solve thompson in.txt --format pdf --lang en --out here").ok();
    assert!(desk.pages("here/thompson.pdf")[0].contains("Result"));
}

#[cfg(target_os = "linux")]
#[test]
fn a_progress_bar_shows_on_a_terminal_and_nowhere_else() {
    if !has_tool("script") {
        return;
    }
    let desk = Desk::with(SMALL);
    let arguments = "exam exam.yaml --variants 100 --format tex";
    let mut terminal = desk.command("script", "/dev/null --quiet --return --command");
    let shown =
        run(terminal.arg(format!("'{COMPITO}' {arguments}")).env("TERM", "xterm")).ok().stdout;
    assert!(shown.contains("/100 papers"), "{shown}");
    assert!(!desk.run(arguments).ok().stderr.contains("/100 papers"));
}

#[test]
fn the_fields_of_a_header_are_level_whatever_the_letters_of_the_name() {
    if !has_tex() {
        return;
    }
    let desk = Desk::with(SMALL);
    desk.write("list.csv", "Matricola,Cognome,Nome\n1,Poggi,Anna\n");
    desk.run("exam exam.yaml --roster list.csv --format pdf --out out").ok();
    let words = desk.tool("pdftotext", "-bbox -l 1 out/sheets/1.pdf -");
    let height = |label: &str| {
        let word = words.lines().find(|line| line.contains(&format!(">{label}<"))).unwrap();
        word.split("yMin=").nth(1).unwrap().split(' ').next().unwrap()
    };
    assert_eq!(height("Cognome"), height("Nome"));
}
