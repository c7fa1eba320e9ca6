//! What several commands are given: a style, an instance in a file, `KEY=VALUE` pairs and a seed.

use super::args::Common;
use super::output::tell;
use crate::diagnostic::{Diagnostic, Result};
use crate::exercise::{self, Instance, Kind, Style};
use crate::files::{self, LARGEST_INSTANCE};
use crate::notation::{self, Settings};
use crate::templates::Templates;
use std::path::Path;

impl Common {
    pub fn style(&self) -> Result<Style> {
        let mut style =
            Style::load(&Templates::default(), self.style.as_deref().unwrap_or(Style::DEFAULT))?;
        style.language = self.lang.unwrap_or(style.language);
        Ok(style)
    }
}

/// The name and the clean text of a file, or of standard input for `-`. A JFLAP file is converted.
pub fn read_text(path: &Path) -> Result<(String, String)> {
    let (name, bytes) = match path == Path::new("-") {
        true => (
            "<stdin>".to_owned(),
            files::read_from(std::io::stdin(), "the input", LARGEST_INSTANCE)?,
        ),
        false => (path.display().to_string(), files::read(path, LARGEST_INSTANCE)?),
    };
    notation::encoding_note(&name, &bytes).iter().for_each(tell);
    let (text, notes) = notation::import(&name, notation::decode(&bytes))?;
    notes.iter().for_each(tell);
    Ok((name, text))
}

/// Reads and solves, and tells the notes.
pub fn read_instance(kind: &str, path: &Path, set: &[String], style: &Style) -> Result<Instance> {
    let kind = exercise::kind(kind)?;
    let overrides = overrides(set, kind, &Vec::from_iter([kind].into_iter().chain(kind.probe())))?;
    let (name, text) = read_text(path)?;
    let read = Instance::read(kind, &text, &overrides, &style.settings);
    let (instance, notes) = read.map_err(|error| error.in_file(&name, &text))?;
    notes.iter().for_each(tell);
    Ok(instance)
}

/// The `KEY=VALUE` pairs that `kind` takes. A key must be known to at least one of `all`.
pub fn pairs<'a>(
    given: &'a [String],
    flag: &str,
    kind: &Kind,
    all: &[&Kind],
    name: fn(&Kind, &str) -> Result<&'static str>,
) -> Result<Vec<(&'static str, &'a str)>> {
    let mut pairs = Vec::new();
    for pair in given {
        let Some((key, value)) = pair.split_once('=') else {
            return Err(Diagnostic::new(format!("`{flag} {pair}` has no `=`"))
                .hint(format!("write `{flag} KEY=VALUE`")));
        };
        pairs.extend(kind.find_shared_key(all, key.trim(), name)?.map(|key| (key, value)));
    }
    Ok(pairs)
}

pub fn overrides(given: &[String], kind: &Kind, all: &[&Kind]) -> Result<Settings> {
    // A probe has the settings of its kind, and more.
    let find = |kind: &Kind, key: &str| {
        kind.setting(key)
            .or_else(|error| kind.probe().ok_or(error.clone())?.setting(key).or(Err(error)))
    };
    let pairs = pairs(given, "--set", kind, all, find)?;
    Ok(pairs.into_iter().map(|(key, value)| (key.to_owned(), notation::clean(value))).collect())
}

/// 128 bits from the operating system, for a run that was given no seed.
pub fn fresh_seed() -> String {
    format!("{:032x}", rand::random::<u128>())
}
