//! Comments: a line that starts with `#` or `//`, and the rest of a line after ` //`.

use super::{Fragment, canonical_key};
use std::collections::{BTreeMap, BTreeSet};

/// The lines of a text without their comments, and without those that are then empty.
pub fn lines_without_comments<'a>(
    text: Fragment<'a>,
    is_grammar: bool,
    note: impl Fn(String),
) -> Vec<Fragment<'a>> {
    let is_blank = |line: &str| line.is_empty() || line.starts_with('#') || line.starts_with("//");
    let lines: Vec<_> = text.pieces(|c| c == '\n').filter(|line| !is_blank(line)).collect();
    if is_grammar && declares_double_slash(&lines) {
        return lines;
    }
    let before = |&line: &Fragment<'a>| split_at_comment(line).map_or(line, |(before, _)| before);
    let symbols: BTreeSet<&str> = lines.iter().flat_map(|l| words(before(l).as_str())).collect();
    let cut = |&line: &Fragment<'a>| {
        let Some((before, after)) = split_at_comment(line) else { return line };
        // In `E -> E // T | T` the slashes are an operator.
        if is_grammar && (after.contains('|') || words(&after).all(|w| symbols.contains(w))) {
            return line;
        }
        if is_grammar && after.words().count() == 1 {
            note(format!("`// {after}` is read as a comment; the terminal is `\"//\"`"));
        }
        before
    };
    lines.iter().map(cut).collect()
}

/// The names and numbers in a text.
pub fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphanumeric() && c != '_').filter(|word| !word.is_empty())
}

/// How often each word stands in some lines.
pub fn word_counts<'a>(lines: &[Fragment<'a>]) -> BTreeMap<&'a str, usize> {
    let mut counts = BTreeMap::new();
    for word in lines.iter().flat_map(|line| words(line.as_str())) {
        *counts.entry(word).or_default() += 1;
    }
    counts
}

/// Splits a line at a `//` that follows a space, unless the `//` is in quotes or is a cell of a
/// table.
fn split_at_comment(line: Fragment<'_>) -> Option<(Fragment<'_>, Fragment<'_>)> {
    let (at, _) = line.match_indices("//").find(|&(at, _)| line[..at].ends_with([' ', '\t']))?;
    let (before, after) = (line.slice(..at), line.slice(at + 2..));
    let is_quoted = before.matches('"').count() % 2 == 1;
    (!is_quoted && !after.starts_with('\t')).then(|| (before.trimmed(), after.trimmed()))
}

/// Whether a `//` in the `terminals:` line is a terminal and not a comment. It is if every word
/// after it also occurs elsewhere in the text.
fn declares_double_slash(lines: &[Fragment]) -> bool {
    let is_list = |line: &&Fragment| {
        line.around(":").is_some_and(|(key, _)| canonical_key(&key) == Some("terminals"))
    };
    lines.iter().find(is_list).and_then(|&line| split_at_comment(line)).is_some_and(|(_, after)| {
        let counts = word_counts(lines);
        words(&after).all(|word| counts.get(word) > Some(&1))
    })
}
