//! Finding the header of a roster, and its columns by name.

use super::{LAST_HEADER_ROW, Row};
use crate::diagnostic::Diagnostic;

/// The titles of each column, the likeliest first, with `|` between them.
const ID: &str = "matricola|matr|n matricola|no matricola|num matricola|numero matricola|numero di matricola|\
    matricola studente|student id|id studente|student number|student no|matriculation number|\
    registration number|id number|numero id|codice identificativo|codice persona|id";
const EMAIL: &str =
    "email|indirizzo email|email address|mail|posta elettronica|email istituzionale";
const SURNAME: &str = "cognome|surname|last name|family name|cognome studente";
const NAME: &str = "nome|first name|given name|forename|name|nome studente";
const FULL_NAME: &str = "cognome e nome|cognome nome|nome e cognome|nome cognome|nominativo|nome completo|\
    full name|student name|surname and name|name and surname|surname name|nome studente|studente|student|nome|name";

pub struct Columns {
    pub id: usize,
    /// With no `name`, this is the full name.
    pub surname: Option<usize>,
    pub name: Option<usize>,
}

/// Lower-case words with no accents or punctuation.
pub fn simplified(text: &str) -> String {
    let ascii = deunicode::deunicode(&text.replace('°', " ")).to_lowercase();
    ascii
        .split(|c: char| !c.is_ascii_alphanumeric())
        .filter(|word| !word.is_empty())
        .collect::<Vec<_>>()
        .join(" ")
}

/// The columns of `row` that have one of `titles`, by the order of the titles.
fn columns(row: &Row, titles: &str) -> Vec<usize> {
    let short = row.cells.iter().filter(|(_, cell)| cell.len() < 60).take(500);
    let cells: Vec<(usize, String)> =
        short.map(|(&column, cell)| (column, simplified(cell).replace(' ', ""))).collect();
    let with = |title: String| {
        cells.iter().filter(move |(_, cell)| *cell == title).map(|(column, _)| *column)
    };
    titles.split('|').flat_map(|title| with(title.replace(' ', ""))).collect()
}

fn ids(row: &Row) -> Vec<usize> {
    [columns(row, ID), columns(row, EMAIL)].concat()
}

fn names(row: &Row) -> Option<(Option<usize>, Option<usize>)> {
    let first = |titles| columns(row, titles).first().copied();
    match (first(SURNAME), first(NAME), first(FULL_NAME)) {
        (Some(surname), Some(name), _) => Some((Some(surname), Some(name))),
        (_, _, Some(full)) => Some((Some(full), None)),
        _ => None,
    }
}

impl Columns {
    /// The index of the header in `rows`, and its columns.
    pub fn find(rows: &[Row]) -> Option<(usize, Self)> {
        rows.iter().take(LAST_HEADER_ROW).enumerate().find_map(|(index, row)| {
            // Moodle exports a column of ids even where no student has one.
            let is_filled = |column: &&usize| {
                rows[index + 1..].iter().any(|row| row.cells.contains_key(column))
            };
            let ids = ids(row);
            let (&id, (surname, name)) = (ids.iter().find(is_filled).or(ids.first())?, names(row)?);
            Some((index, Self { id, surname, name }))
        })
    }
}

/// Says which column the row that looks most like a header lacks.
pub fn explain_absence(tables: &[Vec<Row>]) -> Diagnostic {
    let rows = tables.iter().flat_map(|rows| rows.iter().take(LAST_HEADER_ROW));
    let likeness = |row: &&Row| {
        [ID, EMAIL, SURNAME, NAME, FULL_NAME]
            .map(|titles| columns(row, titles).len())
            .iter()
            .sum::<usize>()
    };
    match rows.filter(|row| likeness(row) > 0).min_by_key(|row| std::cmp::Reverse(likeness(row))) {
        Some(row) if ids(row).is_empty() => {
            row.error("the header has no column of ids", "call one `Matricola`, `Student ID` or `Email`")
        }
        Some(row) => row.error(
            "the header lacks a column of names",
            "call two columns `Cognome` and `Nome` (or `Surname` and `Name`), or one `Nominativo` (or `Full name`)",
        ),
        None => Diagnostic::new("row 1: neither this nor a later row is a header")
            .hint("put a row such as `Matricola,Cognome,Nome` above the students"),
    }
}
