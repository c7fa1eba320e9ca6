//! Rosters in CSV and its relatives.

use super::{Columns, MOST_CELLS, Row, tidy, too_many_cells};
use crate::diagnostic::{Diagnostic, Result};

const SEPARATORS: [u8; 4] = *b";,\t|";

/// The text as a table under the separator that gives it a header, or else under each of them.
pub fn readings(bytes: &[u8]) -> Result<Vec<Vec<Row>>> {
    let text = crate::notation::decode(bytes);
    let mut tables = Vec::new();
    for separator in SEPARATORS {
        let (rows, widths) = table(&text, separator)?;
        if let Some((header, _)) = Columns::find(&rows) {
            check_shape(&rows[header..], &widths[header..], separator)?;
            return Ok(vec![rows]);
        }
        tables.push(rows);
    }
    Ok(tables)
}

/// The number of fields in a record, and whether a quotation mark has swallowed later records.
type Width = (usize, bool);

fn table(text: &str, separator: u8) -> Result<(Vec<Row>, Vec<Width>)> {
    let mut builder = csv::ReaderBuilder::new();
    let mut reader =
        builder.has_headers(false).flexible(true).delimiter(separator).from_reader(text.as_bytes());
    let (mut rows, mut widths, mut count) = (Vec::new(), Vec::new(), 0);
    for record in reader.records() {
        let record = record.map_err(|error| {
            Diagnostic::new(error.to_string()).hint("save the list as CSV again")
        })?;
        count += record.len();
        if count > MOST_CELLS {
            return Err(too_many_cells());
        }
        // A record's position is before the empty lines that the reader skips.
        let (start, line) =
            record.position().map_or((0, 1), |at| (at.byte() as usize, at.line() as usize));
        let number =
            line + text.as_bytes()[start..].iter().take_while(|&&byte| byte == b'\n').count();
        // After a space, the reader takes quotation marks for text.
        let unquoted = |cell: &'_ str| {
            tidy(cell.trim().strip_prefix('"').and_then(|c| c.strip_suffix('"')).unwrap_or(cell))
        };
        let cells =
            record.iter().enumerate().filter_map(|(column, cell)| Some((column, unquoted(cell)?)));
        let row = Row { number, cells: cells.collect() };
        let has_records = |cell: &str| {
            cell.lines().skip(1).any(|line| line.bytes().filter(|&b| b == separator).count() > 1)
        };
        if !row.cells.is_empty() {
            rows.push(row);
            widths.push((record.len(), record.iter().any(has_records)));
        }
    }
    Ok((rows, widths))
}

/// Refuses a row whose cells would be read from the wrong columns. The first row is the header.
fn check_shape(rows: &[Row], widths: &[Width], separator: u8) -> Result<()> {
    // Where every row is longer, the header only leaves a column unnamed.
    let usual = widths[0].0.max(widths[1..].iter().map(|width| width.0).min().unwrap_or(0));
    for (row, &(_, has_swallowed)) in rows.iter().zip(widths) {
        if has_swallowed {
            return Err(row.error("a quotation mark is not closed", "close it, or remove it"));
        }
        if row.cells.keys().any(|&column| column >= usual) {
            let hint = format!(
                "put a cell that holds `{}` in double quotes",
                char::from(separator).escape_default()
            );
            return Err(row.error("this row has more cells than the header", &hint));
        }
    }
    Ok(())
}
