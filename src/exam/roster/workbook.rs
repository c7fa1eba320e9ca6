//! Rosters in .xls, .xlsx and .ods.

use super::{MOST_CELLS, Row, tidy, too_many_cells};
use crate::diagnostic::{Diagnostic, Result};
use crate::files::MIB;
use calamine::{Data, Reader, Sheets};
use quick_xml::events::Event;
use std::collections::BTreeMap;
use std::io::{Cursor, Read};

const ZIP: &[u8] = b"PK\x03\x04";
const COMPOUND_FILE: &[u8] = b"\xd0\xcf\x11\xe0";
const LARGEST_UNPACKED: usize = 64 * MIB;

pub fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(ZIP) || bytes.starts_with(COMPOUND_FILE)
}

fn damaged(cause: impl std::fmt::Display) -> Diagnostic {
    Diagnostic::new(format!("this spreadsheet cannot be read: {cause}"))
        .hint("open it and save it again, with no password, as .xlsx or CSV")
}

/// The rows of each sheet of the file `name`.
pub fn sheets(bytes: &[u8], name: &str) -> Result<Vec<Vec<Row>>> {
    if bytes.starts_with(ZIP) {
        check_size(bytes)?;
    }
    // The reader of .xls trusts the offsets in the file, and can panic on a damaged one.
    let hook = std::panic::take_hook();
    let error = damaged("it is damaged").about(name);
    std::panic::set_hook(Box::new(move |_| {
        // The `quick` profile cannot catch a panic. Nothing has been written yet, so the run can end here.
        if cfg!(panic = "abort") {
            eprintln!("{error}");
            std::process::exit(2);
        }
    }));
    let sheets = std::panic::catch_unwind(|| read(bytes));
    std::panic::set_hook(hook);
    sheets.unwrap_or_else(|_| Err(damaged("it is damaged")))
}

fn read(bytes: &[u8]) -> Result<Vec<Vec<Row>>> {
    let mut workbook = calamine::open_workbook_auto_from_rs(Cursor::new(bytes)).map_err(damaged)?;
    let (mut sheets, mut count) = (Vec::new(), 0);
    for name in workbook.sheet_names() {
        let mut rows: BTreeMap<usize, BTreeMap<usize, String>> = BTreeMap::new();
        let mut add = |row: usize, column: usize, data: &Data| {
            if let Some(cell) = tidy(&data.to_string()) {
                count += 1 + cell.len() / 32;
                rows.entry(row + 1).or_default().insert(column, cell);
            }
            if count > MOST_CELLS { Err(too_many_cells()) } else { Ok(()) }
        };
        // Cell by cell where that can be done: a whole sheet is as large as its farthest cell.
        if let Sheets::Xlsx(xlsx) = &mut workbook {
            let Ok(mut cells) = xlsx.worksheet_cells_reader(&name) else { continue };
            while let Some(cell) = cells.next_cell().map_err(damaged)? {
                let (row, column) = cell.get_position();
                add(row as usize, column as usize, &cell.get_value().clone().into())?;
            }
        } else {
            let range = workbook.worksheet_range(&name).map_err(damaged)?;
            let (top, left) = range.start().unwrap_or_default();
            range.used_cells().try_for_each(|(row, column, data)| {
                add(top as usize + row, left as usize + column, data)
            })?;
        }
        sheets.push(rows.into_iter().map(|(number, cells)| Row { number, cells }).collect());
    }
    Ok(sheets)
}

/// Refuses an archive that unpacks, or whose repeated cells expand, beyond the limits.
fn check_size(bytes: &[u8]) -> Result<()> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut left = LARGEST_UNPACKED;
    let content = archive.index_for_name("content.xml");
    for index in 0..archive.len() {
        let mut unpacked = Vec::new();
        archive
            .by_index(index)
            .map_err(damaged)?
            .take(left as u64 + 1)
            .read_to_end(&mut unpacked)
            .map_err(damaged)?;
        left = left.checked_sub(unpacked.len()).ok_or_else(|| {
            Diagnostic::new(format!(
                "too large: the limit is {} MiB unpacked",
                LARGEST_UNPACKED / MIB
            ))
            .hint("copy the ids and the names to a new file")
        })?;
        if content == Some(index) && ods_area(&unpacked) > MOST_CELLS {
            return Err(too_many_cells());
        }
    }
    Ok(())
}

/// The cells of an .ods from the first to the farthest that holds something, over all its sheets.
fn ods_area(content: &[u8]) -> usize {
    let mut reader = quick_xml::Reader::from_reader(content);
    let (mut row, mut column, mut rows, mut columns) = (0usize, 0usize, 0, 0);
    let mut earlier_sheets = 0usize;
    loop {
        let tag = match reader.read_event() {
            Ok(Event::Start(tag) | Event::Empty(tag)) => tag,
            Ok(Event::Eof) | Err(_) => {
                return earlier_sheets.saturating_add(usize::saturating_mul(rows, columns));
            }
            Ok(_) => continue,
        };
        let attribute = |name: &str| tag.try_get_attribute(name).ok().flatten();
        let repeats = |name: &str| attribute(name).and_then(|a| a.value.parse().ok()).unwrap_or(1);
        match tag.name().as_ref() {
            "table:table" => {
                earlier_sheets =
                    earlier_sheets.saturating_add(usize::saturating_mul(rows, columns));
                (row, rows, columns) = (0, 0, 0);
            }
            "table:table-row" => {
                (row, column) = (row.saturating_add(repeats("table:number-rows-repeated")), 0)
            }
            "table:table-cell" | "table:covered-table-cell" => {
                column = column.saturating_add(repeats("table:number-columns-repeated"));
                let is_content = |key: &str| key.starts_with("office:") || key == "table:formula";
                if tag.attributes().flatten().any(|attribute| is_content(attribute.key.as_ref())) {
                    (rows, columns) = (row, column.max(columns));
                }
            }
            _ => {}
        }
    }
}
