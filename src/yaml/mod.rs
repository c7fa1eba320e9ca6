//! The one loader of YAML. serde_yaml is no longer maintained, so nothing else names it.

mod walk;

use crate::diagnostic::{Diagnostic, Origin, Result};
use serde::de::DeserializeOwned;
use std::ops::Range;

/// The parser's time grows with the square of the nesting, so the depth is checked before parsing.
const DEEPEST: usize = 100;

/// Parses `text`. Errors name the file `name`.
pub fn load<T: DeserializeOwned>(name: &str, text: &str) -> Result<T> {
    let mut depth = 0usize;
    let too_deep = text.bytes().position(|byte| {
        depth = (depth + usize::from(b"[{".contains(&byte)))
            .saturating_sub(b"]}".contains(&byte).into());
        depth > DEEPEST
    });
    if let Some(at) = too_deep {
        let error = Diagnostic::new(format!("too deeply nested: the limit is {DEEPEST} brackets"));
        return Err(error
            .hint("close the brackets")
            .at(Origin::Text(at..at + 1))
            .in_file(name, text));
    }
    let explain = |error| explain(&error, text).in_file(name, text);
    walk::walk(text, None).map_err(explain)?;
    serde_yaml::from_str(text).map_err(explain)
}

/// Finds the node at `path`, such as `["exercises", "2", "kind"]`, and returns the byte range of
/// its first token. If the path ends in `KEY`, the range is that of the node's key and not of its
/// value.
pub fn locate(text: &str, path: &[&str]) -> Option<Range<usize>> {
    error_range(&walk::walk(text, Some(path)).err()?, text)
}

/// A last step of a path for [`locate`], which selects a key and not its value.
pub const KEY: &str = "\0key";

fn error_range(error: &serde_yaml::Error, text: &str) -> Option<Range<usize>> {
    let location = error.location()?;
    let before: usize = text.split_inclusive('\n').take(location.line() - 1).map(str::len).sum();
    let line = text[before..].lines().next().unwrap_or_default();
    let column = line.char_indices().nth(location.column() - 1).map_or(line.len(), |(at, _)| at);
    let token = line[column..].split([',', '}', ']']).next().unwrap_or_default();
    let token = token.split(": ").next().unwrap_or_default().trim_end_matches([':', ' ']);
    Some(before + column..before + column + token.len())
}

/// serde's message in a user's words, with a hint.
fn explain(error: &serde_yaml::Error, text: &str) -> Diagnostic {
    let whole = error.to_string();
    let message = whole.split(" at line ").next().unwrap_or_default();
    let quoted: Vec<&str> = message.split('`').skip(1).step_by(2).collect();
    let has = |words: &str| message.contains(words);
    let with_hint = |hint: &str| Diagnostic::new(message).hint(hint);
    let diagnostic = match quoted[..] {
        [name, ref known @ ..] if has("unknown field") => Diagnostic::unknown("key", name, known),
        [name, ref known @ ..] if has("unknown variant") => {
            Diagnostic::unknown("value", name, known)
        }
        [name] if has("missing field") => {
            Diagnostic::new(format!("the key `{name}` is missing")).hint(format!("add `{name}:`"))
        }
        _ if has("is given twice") => with_hint("keep one of the two"),
        _ if has("limit") => with_hint("write out what the aliases stand for, or split the file"),
        _ if has("more than one document") => with_hint("remove the line `---` between them"),
        _ if has("map, expected a string") || has("mapping values are not allowed") => {
            with_hint("put text that holds a colon in quotes, and check the indentation")
        }
        _ if has("escape") || has("hexadecimal") => {
            with_hint("in double quotes a backslash is special: put LaTeX in 'single quotes'")
        }
        _ if has("not a number") || has("expected u") => {
            with_hint("write a number such as 4; only points take decimals")
        }
        _ if has("expected a sequence") => {
            with_hint("write a list: one entry a line, each after `- `")
        }
        _ if has("invalid type") || has("invalid value") || has("points go") => {
            with_hint("docs/config.md shows what each key takes")
        }
        _ if text.lines().any(|line| line.trim_start_matches(' ').starts_with('\t')) => {
            with_hint("indent with spaces: YAML takes no tabs")
        }
        _ => with_hint("check the indentation, the brackets and the quotes here and just before"),
    };
    diagnostic.at(Origin::Text(error_range(error, text).unwrap_or(0..0)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_path_leads_to_its_text() {
        let text = "città: è\nlist:\n  - {a: 1}\n  - {é: 2, bb: 5..6}\n";
        assert_eq!(&text[locate(text, &["list", "1", "bb"]).unwrap()], "5..6");
        assert_eq!(&text[locate(text, &["list", "1", "bb", KEY]).unwrap()], "bb");
        assert_eq!(locate(text, &["list", "2"]), None);
    }

    #[test]
    fn a_repeated_key_is_refused_where_it_is_repeated() {
        let error =
            load::<std::collections::BTreeMap<String, u8>>("f", "a: 1\nb: 2\na: 3\n").unwrap_err();
        assert_eq!(error.origin(), Some(&Origin::Text(10..11)));
    }
}
