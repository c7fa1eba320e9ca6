//! The config file, as it is written.

use super::values::{Flag, Lines, OrKind, number};
use crate::diagnostic::{Diagnostic, Origin, Result};
use crate::document::{Figures, Language, Points, Ruling};
use crate::exercise::Difficulty;
use crate::files::{self, KIB};
use crate::{notation, yaml};
use indexmap::IndexMap;
use serde::{Deserialize, Serialize};
use std::path::{Path, PathBuf};

const LARGEST: usize = 256 * KIB;

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields, expecting = "keys such as `exercises:`")]
pub struct Config {
    #[serde(default, deserialize_with = "number")]
    pub edition: Option<u32>,
    pub style: Option<String>,
    pub language: Option<Language>,
    pub conventions: Option<IndexMap<String, String>>,
    pub seed: Option<String>,
    #[serde(default, deserialize_with = "number")]
    pub variants: Option<usize>,
    pub roster: Option<String>,
    #[serde(default, deserialize_with = "number")]
    pub spare: Option<usize>,
    pub tolerance: Option<String>,
    pub figures: Option<Figures>,
    pub detail: Option<Detail>,
    pub room: Option<Ruling>,
    pub marking_grid: Option<Flag>,
    pub show_name: Option<Flag>,
    pub show_id: Option<Flag>,
    pub templates: Option<String>,
    pub logo: Option<String>,
    pub preamble: Option<String>,
    pub header: Option<HeaderText>,
    pub exercises: Vec<ExerciseConfig>,
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields, expecting = "keys such as `course:`")]
pub struct HeaderText {
    pub university: Option<String>,
    pub department: Option<String>,
    pub course: Option<String>,
    pub teacher: Option<String>,
    pub title: Option<String>,
    pub date: Option<String>,
    pub duration: Option<String>,
    pub instructions: Option<Lines>,
}

#[derive(Debug, Default, Deserialize)]
#[serde(deny_unknown_fields, expecting = "an exercise, such as `kind: subset`")]
pub struct ExerciseConfig {
    pub id: Option<String>,
    pub kind: Option<String>,
    pub ask: Option<Lines>,
    pub title: Option<String>,
    #[serde(default, deserialize_with = "number")]
    pub points: Option<Points>,
    pub difficulty: Option<Difficulty>,
    pub require: Option<IndexMap<String, String>>,
    pub set: Option<IndexMap<String, String>>,
    pub tolerance: Option<String>,
    pub input: Option<String>,
    pub input_file: Option<String>,
    pub one_of: Option<Vec<ExerciseConfig>>,
    pub parts: Option<Vec<OrKind>>,
    pub latex: Option<String>,
    pub solution: Option<String>,
    pub room: Option<Ruling>,
    #[serde(default, deserialize_with = "number")]
    pub room_mm: Option<usize>,
    pub optional: Option<Lines>,
    pub section: Option<String>,
    pub weight: Option<String>,
    pub exercises: Option<Vec<ExerciseConfig>>,
}

impl ExerciseConfig {
    /// The keys that it gives.
    pub fn keys(&self) -> impl Iterator<Item = &'static str> {
        macro_rules! present {
            ($($key:ident)*) => {{
                let Self { $($key),* } = self;
                [$((stringify!($key), $key.is_some())),*]
            }};
        }
        let keys = present!(id kind ask title points difficulty require set tolerance input input_file
            one_of parts latex solution room room_mm optional section weight exercises);
        keys.into_iter().filter(|key| key.1).map(|key| key.0)
    }

    /// Whether it gives an instance of the professor's own.
    pub fn has_input(&self) -> bool {
        self.input.is_some() || self.input_file.is_some()
    }

    /// The points that it gives each part, or just one none if it has no parts.
    pub fn part_points(&self) -> Vec<Option<Points>> {
        let points = |parts: &Vec<OrKind>| parts.iter().map(|part| part.0.points).collect();
        self.parts.as_ref().map_or(vec![None], points)
    }

    /// Its own points, or the sum of its parts' if each has some.
    pub fn total_points(&self) -> Option<Points> {
        self.points.or_else(|| self.part_points().into_iter().sum())
    }
}

/// How much a key shows.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, clap::ValueEnum)]
#[serde(rename_all = "lowercase")]
pub enum Detail {
    /// Every step
    #[default]
    Full,
    /// The results alone
    Answers,
}

/// A config's text, to which errors found after reading it still point.
#[derive(Debug)]
pub struct ConfigFile {
    name: String,
    text: String,
    pub folder: PathBuf,
    /// On its encoding.
    pub note: Option<Diagnostic>,
}

impl ConfigFile {
    #[cfg(test)]
    pub fn new(name: &str, text: &str) -> Self {
        Self { name: name.to_owned(), text: text.to_owned(), folder: PathBuf::new(), note: None }
    }

    pub fn read(path: &Path) -> Result<Self> {
        let (name, bytes) = (path.display().to_string(), files::read(path, LARGEST)?);
        let (text, note) = (notation::decode(&bytes), notation::encoding_note(&name, &bytes));
        let folder = path.parent().unwrap_or(Path::new("")).to_owned();
        Ok(Self { name, text, folder, note })
    }

    pub fn parse(&self) -> Result<Config> {
        yaml::load(&self.name, &self.text)
    }

    /// A path that the config names, with either kind of slash.
    pub fn resolve(&self, path: &str) -> PathBuf {
        self.folder.join(path.replace('\\', "/"))
    }

    /// Points an error at the node at `path`, or at the nearest one above it.
    pub fn blame(&self, path: &[&str], error: Diagnostic) -> Diagnostic {
        let span =
            (0..=path.len()).rev().find_map(|depth| yaml::locate(&self.text, &path[..depth]));
        error.at(Origin::Text(span.unwrap_or(0..0))).in_file(&self.name, &self.text)
    }

    /// Moves an error from its place in `input`, the text at `path`, to that place in the config.
    pub fn blame_within(&self, path: &[&str], input: &str, error: Diagnostic) -> Diagnostic {
        let within = || {
            let Some(Origin::Text(span)) = error.origin() else { return None };
            let (mut at, mut passed) = (yaml::locate(&self.text, path)?.start, 0);
            // Past the `|` of a block, which could be taken for part of a regex.
            at += usize::from(self.text[at..].starts_with(['|', '>']));
            for line in input.split('\n') {
                at += self.text[at..].find(line)?;
                if span.start <= passed + line.len() {
                    return Some(
                        at + span.start - passed..at + (span.end - passed).min(line.len()),
                    );
                }
                (at, passed) = (at + line.len(), passed + line.len() + 1);
            }
            None
        };
        match within() {
            Some(span) => error.at(Origin::Text(span)).in_file(&self.name, &self.text),
            None => self.blame(path, error),
        }
    }
}
