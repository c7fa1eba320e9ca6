//! The pages of one small exam, stored so that a change to wording or layout shows as a diff.
//! They prove no answer right. `BLESS=1` rewrites them.

use crate::support::*;
use similar::TextDiff;

/// Without the preamble or the style sheet, which templates/ shows as they are.
fn body(page: &str) -> &str {
    let start = page.find("\\begin{document}").or_else(|| page.find("<body"));
    &page[start.unwrap_or(0)..]
}

#[test]
fn the_pages_are_as_they_were() {
    let desk = Desk::with(include_str!("../data/snapshots/exam.yaml"));
    desk.run("exam exam.yaml --format tex,html --figures tikz --out out").ok();
    let pages = [
        ("manifest.json", "manifest.json"),
        ("sheet.tex", "sheets/001.tex"),
        ("key.tex", "keys/001.tex"),
        ("sheet.html", "sheets/001.html"),
    ];
    let mut diffs = String::new();
    for (name, output) in pages {
        let path = format!("{}/tests/data/snapshots/{name}", env!("CARGO_MANIFEST_DIR"));
        // One element of a drawing to a line.
        let now = body(&desk.read(&format!("out/{output}"))).replace("/><", "/>\n<");
        if std::env::var_os("BLESS").is_some() {
            std::fs::write(&path, &now).unwrap();
        }
        let stored = std::fs::read_to_string(&path).unwrap();
        diffs +=
            &TextDiff::from_lines(&stored, &now).unified_diff().header(name, "now").to_string();
    }
    assert!(
        diffs.is_empty(),
        "If the pages were meant to change, run `BLESS=1 make test`.\n{diffs}"
    );
}
