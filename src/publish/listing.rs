//! The lists for the professor: who has which paper, and how hard each variant is.

use crate::diagnostic::Result;
use crate::exam::{Manifest, Spread};
use crate::render::{Html, Renderer};
use serde_json::json;
use std::io::{self, Write};

/// A spreadsheet runs a cell that starts like a formula, unless an apostrophe comes first.
fn as_text(cell: &str) -> String {
    let is_formula = cell.trim_start().starts_with(['=', '+', '-', '@']);
    // Opened with `;` as its separator, a cell splits in two, and the second half could be one.
    let cell = ["=", "+", "-", "@"].iter().fold(cell.to_owned(), |cell, sign| {
        cell.replace(&format!(";{sign}"), &format!(";'{sign}"))
    });
    format!("{}{cell}", if is_formula { "'" } else { "" })
}

pub fn papers_csv(manifest: &Manifest, output: &mut dyn Write) -> io::Result<()> {
    // Without a byte-order mark Excel takes the accents for Windows-1252.
    let is_accented = |paper: &crate::exam::Paper| {
        paper.student.as_ref().is_some_and(|s| !(s.surname.is_ascii() && s.name.is_ascii()))
    };
    if manifest.papers.iter().any(is_accented) {
        output.write_all("\u{feff}".as_bytes())?;
    }
    let mut writer = csv::Writer::from_writer(output);
    writer.write_record(["paper", "code", "id", "surname", "name"])?;
    for paper in &manifest.papers {
        let student = paper.student.clone().unwrap_or_default();
        writer.write_record(
            [&paper.id, &paper.code, &student.id, &student.surname, &student.name]
                .map(|cell| as_text(cell)),
        )?;
    }
    writer.flush()
}

pub fn report(manifest: &Manifest, html: &Renderer<Html>) -> Result<String> {
    let spread = |spread: &Spread| {
        let seen = || spread.histogram.keys().copied();
        let band = spread.aim.as_ref().map(|aim| &aim.1).filter(|band| *band.end() < usize::MAX);
        let ends = || seen().chain(band.into_iter().flat_map(|band| [*band.start(), *band.end()]));
        let values = ends().min().unwrap_or(1)..=ends().max().unwrap_or(0);
        let bar = |work| json!({"work": work, "papers": spread.histogram.get(&work).unwrap_or(&0)});
        json!({
            "number": spread.number,
            "id": spread.id,
            "kind": spread.kind,
            "is_option": spread.options > 1,
            "papers": spread.papers,
            "target": spread.aim.as_ref().map(|aim| aim.0),
            "least": seen().min(),
            "most": seen().max(),
            "widest": spread.widest(),
            "verdict": spread.verdict.map(|(name, yes)| json!({"name": name, "yes": yes})),
            "tallest": spread.histogram.values().max(),
            "bars": values.take(1000).map(bar).collect::<Vec<_>>(),
        })
    };
    let paper = |paper: &crate::exam::Paper| {
        let work: Vec<Option<usize>> =
            paper.exercises.iter().map(|item| item.metrics.get("work").copied()).collect();
        json!({"id": paper.id, "total": work.iter().flatten().sum::<usize>(), "work": work})
    };
    let data = json!({
        "course": manifest.layout.header.course,
        "exercises": manifest.exercises.iter().map(|entry| &entry.id).collect::<Vec<_>>(),
        "spreads": Spread::of(manifest).iter().map(spread).collect::<Vec<_>>(),
        "papers": manifest.papers.iter().map(paper).collect::<Vec<_>>(),
    });
    html.data_page("report", &data)
}
