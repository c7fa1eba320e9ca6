//! manifest.json: all that is needed to make the same sheets and keys again, with no drawing.

use super::layout::Layout;
use super::recipients;
use super::roster::MOST_PAPERS;
use super::target::Tolerance;
use crate::diagnostic::{Diagnostic, Result};
use crate::document::{Points, Ruling, Section, Student};
use crate::exercise::{Chain, Instance, PartHeading};
use crate::files::{self, MIB};
use indexmap::IndexMap;
use serde::{Deserialize, Serialize};
use std::collections::BTreeSet;
use std::path::Path;

/// The version of this file's structure.
pub const FORMAT: u32 = 1;
/// The `kind` of a question that a professor wrote in LaTeX.
pub const LATEX: &str = "latex";

const LARGEST: usize = 256 * MIB;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Manifest {
    pub format: u32,
    /// A number, since `rebuild` draws nothing and can serve an edition of a later release.
    pub edition: u32,
    pub seed: String,
    pub layout: Layout,
    pub exercises: Vec<Entry>,
    pub papers: Vec<Paper>,
}

/// What an exercise has in common in all the papers.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Entry {
    pub id: String,
    /// The section that it opens.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub section: Option<Section>,
    pub points: Points,
    pub room: Ruling,
    pub room_mm: usize,
    pub tolerance: Tolerance,
    pub options: Vec<EntryOption>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct EntryOption {
    pub kind: String,
    pub title: Option<String>,
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub is_optional: bool,
    /// One for each part, or one if there are no parts.
    pub parts: Vec<PartHeading>,
    /// A fingerprint of the constraints under which it was drawn.
    pub recipe: String,
    /// The `work` that its draws aim at; none if it is not drawn.
    pub target: Option<usize>,
    /// The solution of a question in LaTeX.
    pub solution: Option<String>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Paper {
    /// The name of its files.
    pub id: String,
    /// What is printed on its pages: the id, unless that would show a student's id against the config.
    pub code: String,
    pub student: Option<Student>,
    pub exercises: Vec<Item>,
}

/// An exercise as one paper has it.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Item {
    pub id: String,
    pub kind: String,
    /// Which of the entry's options it is, from 0.
    pub option: usize,
    pub input: String,
    pub metrics: IndexMap<String, usize>,
    /// Every part of a chain. `kind` and `input` are then the first one's, and `work` is the sum.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub parts: Vec<Part>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Part {
    pub kind: String,
    pub input: String,
    pub metrics: IndexMap<String, usize>,
}

impl Item {
    pub fn of(id: &str, option: usize, chain: &Chain) -> Self {
        let part = |instance: &Instance| Part {
            kind: instance.kind.name.to_owned(),
            input: instance.input(),
            metrics: instance
                .metrics
                .iter()
                .map(|&(name, value)| (name.to_owned(), value))
                .collect(),
        };
        let (Part { kind, input, mut metrics }, mut parts) = (part(&chain.parts[0]), Vec::new());
        if chain.parts.len() > 1 {
            parts.extend(chain.parts.iter().map(part));
            metrics = IndexMap::from([("work".to_owned(), chain.work())]);
        }
        Self { id: id.to_owned(), kind, option, input, metrics, parts }
    }

    /// The kind, the text and the metrics of each part, or of the exercise if it has none.
    pub fn instances(&self) -> Vec<(&str, &str, &IndexMap<String, usize>)> {
        match &self.parts[..] {
            [] => vec![(&self.kind, &self.input, &self.metrics)],
            parts => parts.iter().map(|part| (&*part.kind, &*part.input, &part.metrics)).collect(),
        }
    }
}

impl Manifest {
    pub const FILE: &str = "manifest.json";

    pub fn read(path: &Path) -> Result<Self> {
        #[derive(Deserialize)]
        struct Version {
            format: u32,
        }
        let bytes = files::read(path, LARGEST)?;
        // An editor may have saved it in another encoding; its strings must otherwise stay as they are.
        let text =
            String::from_utf8(bytes).unwrap_or_else(|e| crate::notation::decode(e.as_bytes()));
        let text = text.trim_start_matches('\u{feff}');
        let broken = |cause: String| {
            Diagnostic::new(format!("{} is not a whole manifest: {cause}", path.display()))
                .hint("use the manifest.json that `compito exam` wrote, unedited")
        };
        let Version { format } = serde_json::from_str(text).map_err(|e| broken(e.to_string()))?;
        if format > FORMAT {
            let message = format!("{} has format {format}, from a later release", path.display());
            return Err(Diagnostic::new(message).hint("upgrade compito"));
        }
        let manifest: Self = serde_json::from_str(text).map_err(|e| broken(e.to_string()))?;
        manifest.fault().map_or(Ok(manifest), |cause| Err(broken(cause)))
    }

    /// What would make it unsafe to write files from.
    fn fault(&self) -> Option<String> {
        if self
            .layout
            .logo
            .as_ref()
            .is_some_and(|logo| !["png", "jpg", "pdf"].contains(&&*logo.extension))
        {
            return Some("its logo is not PNG, JPEG or PDF".to_owned());
        }
        if !(1..=MOST_PAPERS).contains(&self.papers.len()) {
            return Some(format!("it has no papers, or more than {}", MOST_PAPERS));
        }
        let mut ids = BTreeSet::new();
        self.papers.iter().find_map(|paper| {
            let fits = |(item, entry): (&Item, &Entry)| {
                let option = entry.options.get(item.option);
                item.id == entry.id
                    && option.is_some_and(|o| o.parts.len() == item.instances().len())
            };
            let is_whole = paper.exercises.len() == self.exercises.len()
                && paper.exercises.iter().zip(&self.exercises).all(fits);
            let is_named = recipients::is_safe(&paper.id)
                && recipients::is_safe(&paper.code)
                && ids.insert(&paper.id);
            (!is_whole || !is_named)
                .then(|| format!("paper `{}` is misnamed or lacks an exercise", paper.id))
        })
    }

    pub fn to_json(&self) -> String {
        serde_json::to_string_pretty(self).expect("a manifest has only strings for keys") + "\n"
    }

    /// The papers of `earlier` that this manifest changes, and those that it does not have.
    pub fn departures<'a>(&self, earlier: &'a Self) -> (Vec<&'a str>, Vec<&'a str>) {
        let own: std::collections::BTreeMap<&str, &Paper> =
            self.papers.iter().map(|p| (&*p.id, p)).collect();
        let questions = |paper: &'_ Paper| -> Vec<(String, String)> {
            let parts = paper.exercises.iter().flat_map(Item::instances);
            parts.map(|(kind, input, _)| (kind.to_owned(), input.to_owned())).collect()
        };
        let (mut changed, mut dropped) = (Vec::new(), Vec::new());
        for paper in &earlier.papers {
            match own.get(&*paper.id) {
                Some(now) if questions(now) == questions(paper) => {}
                Some(_) => changed.push(&*paper.id),
                None => dropped.push(&*paper.id),
            }
        }
        (changed, dropped)
    }
}
