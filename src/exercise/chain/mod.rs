//! Several kinds on one instance, each part building on those before it.

mod cases;
mod draft;
mod link;
mod page;
mod recall;
#[cfg(test)]
mod tests;

pub(super) use cases::{ChainCase, cases};
pub(super) use draft::draft;
pub use link::{PartInput, best_inputs};
pub use page::PartHeading;

use super::chaining::Link;
use super::instance::Instance;
use super::kind::Kind;
use super::request::DrawRequest;
use super::style::Conventions;
use crate::diagnostic::{Diagnostic, Result};
use crate::document::Marker;
use crate::notation::{Settings, Source};

/// Settings that say what is asked about an instance. They pass to each part that takes them.
const POSING: [&str; 7] = ["ask", "word", "path", "row", "question", "strings", "sink"];

/// The parts of an exercise, solved. Most exercises have one.
#[derive(Debug, Clone)]
pub struct Chain {
    pub parts: Vec<Instance>,
    /// Empty if there is one part.
    inputs: Vec<PartInput>,
}

/// "(a)" for the first part.
pub(super) fn letter(index: usize) -> String {
    Marker::Questions.label("", index)
}

/// The text of an instance without what is asked about it.
fn bare(text: &str) -> String {
    let is_posing = |line: &str| {
        line.split_once(':').is_some_and(|(key, _)| key == "order" || POSING.contains(&key))
    };
    text.lines().filter(|line| !is_posing(line)).flat_map(|line| [line, "\n"]).collect()
}

/// The settings of `text` that say what `kind` is asked.
fn posing(text: &str, kind: &Kind) -> Settings {
    let keys = POSING.into_iter().filter(|key| *key == "ask" || kind.settings.contains(key));
    keys.filter_map(|key| Some((key.to_owned(), Source::peek(text, key)?.to_string()))).collect()
}

impl From<Instance> for Chain {
    fn from(instance: Instance) -> Self {
        Self { parts: vec![instance], inputs: Vec::new() }
    }
}

impl Chain {
    /// Solves a professor's own instance, with the `set:` of each part, and gives the notes on it.
    pub fn read(
        parts: &[DrawRequest],
        text: &str,
        defaults: &Settings,
    ) -> Result<(Self, Vec<Diagnostic>)> {
        let (first, mut notes) =
            Instance::read(parts[0].kind, text, &parts[0].overrides, defaults)?;
        let later = parts[1..].iter().map(|DrawRequest { kind, overrides, .. }| {
            let mut settings = posing(text, kind);
            settings.remove("ask");
            notes.retain(|note| {
                !settings.keys().any(|key| Source::is_note_on_ignored_setting(note, key))
            });
            settings.extend(overrides.clone());
            (*kind, settings)
        });
        let later: Vec<_> = later.collect();
        Ok((Self::complete(first, &later, defaults, None)?, notes))
    }

    /// Solves stored parts again, with the results that they pass on named as the page names them.
    pub fn reread(parts: &[(&'static Kind, &str)], conventions: &Conventions) -> Result<Self> {
        let none = Settings::new();
        let first = Instance::read(parts[0].0, parts[0].1, &none, &none)?.0;
        let later = parts[1..].iter().map(|&(kind, text)| (kind, posing(text, kind)));
        let conventions = Self::conventions(parts.len(), conventions);
        Self::complete(first, &later.collect::<Vec<_>>(), &none, Some(&conventions))
    }

    fn complete(
        first: Instance,
        later: &[(&'static Kind, Settings)],
        defaults: &Settings,
        conventions: Option<&Conventions>,
    ) -> Result<Self> {
        if later.is_empty() {
            return Ok(first.into());
        }
        let kinds = Vec::from_iter([first.kind].into_iter().chain(later.iter().map(|part| part.0)));
        let inputs = match Self::link_of(&first) {
            Some(link) => link::link_parts(&kinds, link),
            None => best_inputs(&kinds),
        };
        let mut chain = Self { inputs: inputs.map_err(|(_, error)| error)?, parts: vec![first] };
        for (kind, settings) in later {
            let about = format!("part {}, `{}`", letter(chain.parts.len()), kind.name);
            let read = Instance::read(kind, &chain.next_text(conventions), settings, defaults);
            chain.parts.push(read.map_err(|error| error.unplaced().about(about))?.0);
        }
        Ok(chain)
    }

    /// A chain with its first part alone, unless that part is of another sort than `inputs` expect.
    pub(super) fn begin(first: Instance, inputs: &[PartInput]) -> Option<Self> {
        let is_expected =
            |input: &PartInput| Self::link_of(&first).is_some_and(|l| l.gives == input.link.gives);
        inputs
            .first()
            .is_none_or(is_expected)
            .then(|| Self { inputs: inputs.to_vec(), parts: vec![first] })
    }

    /// A kind that works in two directions shows by its result which one an instance takes.
    fn link_of(first: &Instance) -> Option<&'static Link> {
        let result = first.exercise.product(None).map(|product| product.object);
        first.kind.chain.drawn().find(|link| link.gives.is_none() || link.gives == result)
    }

    /// What the next part works on.
    pub(super) fn next_text(&self, conventions: Option<&Conventions>) -> String {
        let source = self.inputs[self.parts.len()].source;
        let product = source.and_then(|source| self.parts[source].exercise.product(conventions));
        product.map_or_else(|| bare(&self.parts[0].exercise.input()), |product| product.text)
    }

    pub fn work(&self) -> usize {
        self.parts.iter().map(Instance::work).sum()
    }

    /// That of the last part that has one.
    pub fn verdict(&self) -> Option<usize> {
        self.parts.iter().rev().find_map(|part| part.metric(part.kind.verdict?))
    }
}
