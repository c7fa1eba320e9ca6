//! Every kind, and finding one by its name.

use super::kind::{Kind, Topic};
use super::{ask, automata, code, grammars, parsing};
use crate::diagnostic::{Diagnostic, Result};
use crate::notation::Fragment;

/// Every kind, in the order of a course.
pub fn kinds() -> impl Iterator<Item = &'static Kind> {
    [automata::KINDS, grammars::KINDS, parsing::KINDS, code::KINDS].into_iter().flatten().copied()
}

/// The short questions of `ask: probe`.
pub fn probes() -> impl Iterator<Item = &'static Kind> {
    kinds().filter_map(Kind::probe)
}

/// The kind called `name`, those of the topic so called in English or Italian, or `all`.
pub fn group(name: &str) -> Result<Vec<&'static Kind>> {
    let lower = name.to_lowercase();
    let topic = Topic::ALL.into_iter().find(|topic| topic.names().contains(&&*lower));
    if topic.is_some() || ["all", "tutti", "tutto"].contains(&&*lower) {
        return Ok(kinds().filter(|kind| topic.is_none_or(|topic| kind.topic == topic)).collect());
    }
    kind(name)
        .map(|kind| vec![kind])
        .map_err(|_| Diagnostic::unknown("kind or topic", name, group_names()))
}

/// The English names that [`group`] takes.
pub fn group_names() -> impl Iterator<Item = &'static str> {
    kinds().map(|kind| kind.name).chain(Topic::ALL.map(Topic::name)).chain(["all"])
}

/// The kind called `name`.
pub fn kind(name: &str) -> Result<&'static Kind> {
    kinds()
        .find(|kind| kind.name == name)
        .ok_or_else(|| Diagnostic::unknown("kind", name, kinds().map(|kind| kind.name)))
}

/// What `ask:` makes of a kind: its probe, or the kind itself with some or all of its questions.
pub fn asked(kind: &'static Kind, ask: &str) -> Result<&'static Kind> {
    match ask.trim() {
        "all" => Ok(kind),
        "probe" => kind.probe().ok_or_else(|| {
            let known = Vec::from_iter(probes().map(|probe| probe.name));
            Diagnostic::new(format!("`{}` has no probe", kind.name))
                .hint(format!("these kinds have one: {}", known.join(", ")))
        }),
        ask => {
            let ids = kind.question_ids();
            let mut names = ask::names(Fragment::new(ask)).map(Fragment::as_str).peekable();
            let is_empty = names.peek().is_none();
            let Some(name) = names.find(|name| !ids.contains(name)).or(is_empty.then_some(""))
            else {
                return Ok(kind);
            };
            let known = ids.into_iter().chain(kind.probe().map(|_| "probe")).chain(["all"]);
            Err(Diagnostic::unknown(&format!("`{}` question", kind.name), name, known))
        }
    }
}
