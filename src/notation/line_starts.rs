//! Recognises the start of a production (`S ->`) and of a machine (`machine S`). Both the readers
//! and the splitting of a text into settings and body depend on this.

use super::Fragment;
use super::signs::{self, ARROWS, leading_sign};

/// The settings that belong to one machine of a net, and not to the whole instance.
pub const MACHINE_KEYS: &[&str] = &["start", "accept", "states", "alphabet"];

/// The left side of a production.
#[derive(Debug, Clone)]
pub struct Head<'a> {
    pub name: String,
    /// Written as `<name>`.
    pub is_bracketed: bool,
    pub place: Fragment<'a>,
}

/// Whether some production uses a real arrow. If so, `:` and `=` are not read as arrows.
pub fn has_arrows(lines: &[Fragment]) -> bool {
    let after_title = |line: Fragment<'_>| {
        line.around(":").is_some_and(|(_, rest)| head_and_rest(rest, ARROWS).is_some())
    };
    lines
        .iter()
        .any(|&line| head_and_rest(undecorated(line), ARROWS).is_some() || after_title(line))
}

/// A line without the number or bullet of a list, and without the `&`, `\\` and `$` of LaTeX.
pub fn undecorated(line: Fragment<'_>) -> Fragment<'_> {
    let mut text = line.as_str().trim_end_matches("\\\\").trim_start_matches('&').trim();
    let unnumbered = text.trim_start_matches('(').trim_start_matches(|c: char| c.is_ascii_digit());
    let label = &text[..text.len() - unnumbered.len()];
    let after_label = if label.ends_with(|c: char| c.is_ascii_digit()) {
        unnumbered.strip_prefix(['.', ')', ':', ' ', '\t'])
    } else {
        text.strip_prefix(['•', '-', '*'])
    };
    let is_rule = |rest: &&str| head_and_rest(line.part(rest), ARROWS).is_some();
    text = after_label.map(str::trim).filter(is_rule).unwrap_or(text);
    text = text.strip_prefix('$').and_then(|rest| rest.strip_suffix('$')).unwrap_or(text);
    line.part(text).trimmed()
}

/// The head that `text` begins with.
pub fn head(text: Fragment<'_>) -> Option<Head<'_>> {
    if let Some((name, length)) = signs::bracketed_name(&text) {
        return Some(Head { name, is_bracketed: true, place: text.slice(..length) });
    }
    let place = text.slice(..signs::name_length(&text));
    let name = signs::normal(&place);
    signs::is_name(&name).then_some(Head { name, is_bracketed: false, place })
}

/// Splits a production into its head and its right side, at one of `arrows`.
pub fn head_and_rest<'a>(line: Fragment<'a>, arrows: &[&str]) -> Option<(Head<'a>, Fragment<'a>)> {
    let head = head(line)?;
    let rest = line[head.place.len()..].trim_start_matches([' ', '\t', '&']);
    let rest = &rest[leading_sign(rest, arrows)?.len()..];
    Some((head, line.part(rest).trimmed()))
}

/// The name in `machine S`, `macchina S:` or `machine M_S`.
pub fn machine_header(line: Fragment<'_>) -> Option<Fragment<'_>> {
    let (word, rest) = line.as_str().split_once([' ', '\t'])?;
    let is_keyword = ["machine", "macchina"].iter().any(|known| known.eq_ignore_ascii_case(word));
    let name = rest.trim_end_matches(':').trim();
    let name = name.strip_prefix("M_").filter(|s| s.len() == 1 && *s >= "A").unwrap_or(name);
    // Any name that a grammar allows, such as `arg-list`. But `machine -> a` is a production.
    let is_name = name.starts_with(|c: char| !"-:=|→".contains(c))
        && !name.contains(|c: char| c.is_whitespace() || "→=".contains(c))
        && !name.contains("->");
    (is_keyword && is_name).then(|| line.part(name))
}

pub fn has_machines(lines: &[Fragment]) -> bool {
    lines.iter().any(|&line| machine_header(line).is_some())
}
