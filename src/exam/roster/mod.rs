//! Class lists, as registries export them and spreadsheets save them.
//!
//! Only ids and names leave this module, in students and in errors alike: other columns can be sensitive.

mod columns;
mod text;
mod workbook;

use crate::diagnostic::{Diagnostic, Result};
use crate::document::Student;
use crate::files::{self, MIB};
use columns::{Columns, simplified};
use std::collections::BTreeMap;
use std::path::Path;

const LARGEST: usize = 8 * MIB;
const MOST_CELLS: usize = 1_000_000;
pub const MOST_PAPERS: usize = 10_000;
/// The header is looked for in this many rows that are not empty.
const LAST_HEADER_ROW: usize = 200;
const LONGEST_CELL: usize = 120;

/// A row that is not empty: its number as a spreadsheet shows it, and its cells by column.
struct Row {
    number: usize,
    cells: BTreeMap<usize, String>,
}

/// The students in the order of the file, and notes on how it was read.
pub fn read(path: &Path) -> Result<(Vec<Student>, Vec<Diagnostic>)> {
    let bytes = files::read(path, LARGEST)?;
    let name = path.display();
    // By content, since a list called .xls is often text.
    let tables = if workbook::is_workbook(&bytes) {
        workbook::sheets(&bytes, &name.to_string())
    } else {
        text::readings(&bytes)
    };
    let tables = tables.map_err(|error| error.about(&name))?;
    let mut lists = tables.iter().filter_map(|rows| Some((rows, Columns::find(rows)?)));
    let Some((rows, (header, columns))) = lists.next() else {
        return Err(columns::explain_absence(&tables).about(&name));
    };
    let students = students(&rows[header..], &columns).map_err(|error| error.about(&name))?;
    check_count(&rows[..header], students.len()).map_err(|error| error.about(&name))?;
    let more = workbook::is_workbook(&bytes) && lists.next().is_some();
    let note = Diagnostic::warning(format!(
        "{name} has several sheets with a list: only the first is read"
    ));
    Ok((students, more.then_some(note).into_iter().collect()))
}

fn too_many_cells() -> Diagnostic {
    Diagnostic::new(format!("too large: the limit is {MOST_CELLS} cells"))
        .hint("copy the ids and the names to a new file")
}

impl Row {
    fn cell(&self, column: Option<usize>) -> &str {
        column.and_then(|column| self.cells.get(&column)).map_or("", String::as_str)
    }

    /// Whether it only counts the students above it.
    fn is_total(&self) -> bool {
        let words = self.words();
        let is_filler = |word: &str| {
            ["total", "student", "iscritti"].iter().any(|stem| word.starts_with(stem))
                || word.parse::<usize>().is_ok()
        };
        words.starts_with("total") && words.split(' ').all(is_filler)
    }

    fn words(&self) -> String {
        simplified(&self.cells.values().map(String::as_str).collect::<Vec<_>>().join(" "))
    }

    fn error(&self, message: &str, hint: &str) -> Diagnostic {
        Diagnostic::new(format!("row {}: {message}", self.number)).hint(hint)
    }
}

/// A cell's text on one line, if it has any.
fn tidy(cell: &str) -> Option<String> {
    let clean = crate::notation::clean(cell).replace(|c: char| c.is_control(), " ");
    Some(clean.split_whitespace().collect::<Vec<_>>().join(" ")).filter(|cell| !cell.is_empty())
}

/// `rows` start with the header.
fn students(rows: &[Row], columns: &Columns) -> Result<Vec<Student>> {
    let (header, mut students, mut seen) = (&rows[0], Vec::new(), BTreeMap::new());
    for row in &rows[1..] {
        let [id, surname, name] =
            [Some(columns.id), columns.surname, columns.name].map(|c| row.cell(c));
        if [id, surname, name] == ["", "", ""] || row.cells == header.cells || row.is_total() {
            continue;
        }
        if [id, surname, name].iter().any(|cell| cell.chars().count() > LONGEST_CELL) {
            let message =
                format!("an id or a name is too long: the limit is {LONGEST_CELL} characters");
            return Err(row.error(&message, "look for a quotation mark that is not closed"));
        }
        if is_placeholder(id) {
            return Err(row.error(
                "this student has no id",
                "fill it in: each paper is drawn from its student's id",
            ));
        }
        if surname.is_empty() && name.is_empty() {
            return Err(
                row.error("there is an id and no name", "fill in the name, or delete the row")
            );
        }
        let id = student_id(id).ok_or_else(|| {
            row.error(
                &format!("the id `{id}` has lost digits"),
                "format the column as text and export the list again",
            )
        })?;
        if let Some(first) = seen.insert(id.to_uppercase(), row.number) {
            return Err(row.error(
                &format!("the id `{id}` is already in row {first}"),
                "delete one of the two rows",
            ));
        }
        // One column of full names is split only at a comma: DE LUCA MARIA CHIARA could be split anywhere.
        let split = columns.name.is_none().then(|| surname.split_once(',')).flatten();
        let (surname, name) = split.unwrap_or((surname, name));
        students.push(Student {
            id,
            surname: surname.trim().to_owned(),
            name: name.trim().to_owned(),
        });
        if students.len() > MOST_PAPERS {
            let message = format!("too many students: the limit is {MOST_PAPERS} papers");
            return Err(row.error(&message, "split the class into sittings"));
        }
    }
    match students.is_empty() {
        true => {
            Err(header.error("no student follows the header", "check that this is the right list"))
        }
        false => Ok(students),
    }
}

/// Whether a cell is empty, or has what a person or a failed formula leaves in place of a value.
fn is_placeholder(cell: &str) -> bool {
    let words = simplified(cell);
    let is_error = cell.starts_with('#') && !words.contains(|c| ('1'..='9').contains(&c));
    is_error || words.starts_with("err 5") || ["", "n a", "n d", "nan", "null"].contains(&&*words)
}

/// An id without what a spreadsheet adds to a number. None if it was rounded, as in 1,98E+06.
fn student_id(cell: &str) -> Option<String> {
    let is_digits = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    let bare = cell
        .strip_prefix("=\"")
        .and_then(|rest| rest.strip_suffix('"'))
        .or(cell.strip_prefix('\''))
        .unwrap_or(cell);
    let whole = [".0", ",0", ".00", ",00"]
        .iter()
        .find_map(|zeros| bare.strip_suffix(zeros))
        .unwrap_or(bare);
    let groups: Vec<&str> = whole.split(['.', ',', ' ', '\'', '’']).collect();
    let are_digits = groups.iter().all(|group| is_digits(group));
    if are_digits
        && (groups.len() == 1
            || groups[0].len() <= 3 && groups[1..].iter().all(|group| group.len() == 3))
    {
        return Some(groups.concat());
    }
    let is_rounded =
        bare.to_uppercase().split_once("E+").is_some_and(|(_, exponent)| is_digits(exponent));
    (!is_rounded).then(|| bare.to_owned())
}

/// Compares the number of students with a title row such as `Totale Studenti iscritti`.
fn check_count(titles: &[Row], count: usize) -> Result<()> {
    for row in titles {
        let text = row.words();
        let (words, numbers): (Vec<&str>, Vec<&str>) =
            text.split(' ').partition(|word| word.parse::<usize>().is_err());
        let has = |stems: &[&str]| {
            words.iter().any(|word| stems.iter().any(|stem| word.starts_with(stem)))
        };
        let is_count = has(&["total", "numero", "number"])
            && has(&["student", "iscritt", "prenotat", "enrol"])
            && words.len() <= 5;
        // 1.200 is two groups of digits, and 6,0 is 6.
        let groups =
            numbers.iter().enumerate().filter(|(index, group)| *index == 0 || group.len() == 3);
        let stated = groups.map(|(_, group)| *group).collect::<String>().parse::<usize>();
        if let Some(stated) = stated.ok().filter(|&stated| is_count && stated != count) {
            let message = format!("the title says {stated} students, and the list has {count}");
            return Err(row.error(
                &message,
                "if you added or removed students yourself, correct that number",
            ));
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::{is_placeholder, student_id};

    #[test]
    fn a_failed_formula_is_no_id() {
        for cell in ["", "-", "?", "n/a", "n.d.", "#N/D", "#DIV/0!", "#RIF!", "#####", "Err:502"] {
            assert!(is_placeholder(cell), "{cell}");
        }
        assert!(!["#1204", "0", "NA1204", "nando@example.org"].into_iter().any(is_placeholder));
    }

    #[test]
    fn an_id_that_was_stored_as_a_number_is_restored() {
        for cell in [
            "1987654",
            "1987654.0",
            "1987654,00",
            "1.987.654",
            "1,987,654.00",
            "'1987654",
            "=\"1987654\"",
        ] {
            assert_eq!(student_id(cell).as_deref(), Some("1987654"), "{cell}");
        }
        for id in ["0012345", "VR123456", "12.34", "a.b@example.org"] {
            assert_eq!(student_id(id).as_deref(), Some(id));
        }
        assert_eq!(student_id("1,98765E+06"), None);
    }
}
