//! The value of a constraint: a number, a range with both ends included, or yes or no.

use crate::diagnostic::{Diagnostic, Result};
use std::ops::RangeInclusive;

pub fn yes_or_no(word: &str) -> Option<bool> {
    match word.to_lowercase().as_str() {
        "yes" | "true" | "on" | "sì" | "si" | "vero" => Some(true),
        "no" | "false" | "off" | "falso" => Some(false),
        _ => None,
    }
}

/// Reads `5`, `5..6`, `5-6`, `5..`, `..6`, `yes` or `no`.
pub fn read_range(text: &str) -> Result<RangeInclusive<usize>> {
    let text = text.trim();
    if let Some(flag) = yes_or_no(text).map(usize::from) {
        return Ok(flag..=flag);
    }
    let dashed = || text.split_once(['-', '–']).filter(|(least, _)| !least.is_empty());
    let ends =
        ["..=", "...", "..", "…"].iter().find_map(|dots| text.split_once(dots)).or_else(dashed);
    let end = |text: &str, open: usize| match text.trim() {
        "" if ends.is_some() => Some(open),
        number => number.parse::<u32>().ok().map(|number| number as usize),
    };
    let (least, most) = ends.unwrap_or((text, text));
    match (end(least, 0), end(most, usize::MAX)) {
        (Some(least), Some(most)) if least <= most => Ok(least..=most),
        (Some(least), Some(most)) => Err(Diagnostic::new(format!("the range `{text}` is empty"))
            .hint(format!("put the smaller number first: `{most}..{least}`"))),
        _ => Err(Diagnostic::new(format!("`{text}` is neither a number nor a range"))
            .hint("write `5`, `5..6`, `5..`, `..6`, `yes` or `no`")),
    }
}

pub fn write_range(range: &RangeInclusive<usize>) -> String {
    match (*range.start(), *range.end()) {
        (start, usize::MAX) => format!("{start}.."),
        (start, end) if start == end => start.to_string(),
        (start, end) => format!("{start}..{end}"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ranges_include_both_ends() {
        for (text, range) in [
            ("5", 5..=5),
            ("5..6", 5..=6),
            ("5 ..= 6", 5..=6),
            ("5-6", 5..=6),
            ("..6", 0..=6),
            ("5..", 5..=usize::MAX),
            ("True", 1..=1),
            ("no", 0..=0),
        ] {
            assert_eq!(read_range(text), Ok(range));
        }
        for text in ["", "6..5", "-1", "1.5", "many", "99999999999999999999"] {
            assert!(!read_range(text).unwrap_err().hints().is_empty(), "{text}");
        }
    }
}
