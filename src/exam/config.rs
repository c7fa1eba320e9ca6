//! The config file, as it is written. The comments on its keys are the descriptions of its schema.

use super::values::{Flag, Lines, number};
use crate::document::{Detail, Figures, Language, Points, Ruling};
use crate::exercise::Difficulty;
use indexmap::IndexMap;
use serde::de::value::MapAccessDeserializer;
use serde::de::{Deserializer, Error, MapAccess, Visitor};
use serde::{Deserialize, Serialize};

#[derive(Debug, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields, expecting = "keys such as `exercises:`")]
pub struct Config {
    /// Within an edition, a seed draws the same in every release.
    #[serde(default, deserialize_with = "number")]
    #[cfg_attr(test, schemars(with = "Option<crate::edition::Edition>"))]
    pub edition: Option<u32>,
    /// The conventions and the sheet of a course.
    pub style: Option<String>,
    /// The language of the pages.
    pub language: Option<Language>,
    /// Single conventions, over those of the style.
    pub conventions: Option<IndexMap<String, String>>,
    /// Any text. Whoever knows it can make the keys.
    pub seed: Option<String>,
    /// The number of papers with no name.
    #[serde(default, deserialize_with = "number")]
    pub variants: Option<usize>,
    /// A class list, in place of variants: CSV, TSV, .xls, .xlsx or .ods.
    pub roster: Option<String>,
    /// Further papers with no name.
    #[serde(default, deserialize_with = "number")]
    pub spare: Option<usize>,
    /// How far a paper's work may be from the target: 10%, 0 or off.
    pub tolerance: Option<String>,
    /// tikz gives figures that can be edited by hand, and is slower.
    pub figures: Option<Figures>,
    /// Keys with every step, or with the results alone.
    pub detail: Option<Detail>,
    /// The room for answers.
    pub room: Option<Ruling>,
    /// Whether the first page has a grid for the marks.
    pub marking_grid: Option<Flag>,
    /// Whether pages carry the student's name.
    pub show_name: Option<Flag>,
    /// Whether pages carry the student's id.
    pub show_id: Option<Flag>,
    /// A folder of your own templates and sentences.
    pub templates: Option<String>,
    /// A PNG, JPEG or PDF for the header.
    pub logo: Option<String>,
    /// LaTeX put before the document begins.
    pub preamble: Option<String>,
    pub header: Option<HeaderText>,
    /// The exercises, or sections of them.
    pub exercises: Vec<ExerciseConfig>,
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(rename = "header"))]
#[serde(deny_unknown_fields, expecting = "keys such as `course:`")]
pub struct HeaderText {
    pub university: Option<String>,
    pub department: Option<String>,
    pub course: Option<String>,
    pub teacher: Option<String>,
    pub title: Option<String>,
    /// A date such as 2027-01-18 is put into words.
    pub date: Option<String>,
    pub duration: Option<String>,
    /// Sentences printed under the header.
    pub instructions: Option<Lines>,
}

#[derive(Debug, Default, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(rename = "exercise"))]
#[serde(deny_unknown_fields, expecting = "an exercise, such as `kind: subset`")]
pub struct ExerciseConfig {
    /// Names its random stream. By default the kind.
    pub id: Option<String>,
    #[cfg_attr(test, schemars(with = "Option<super::values::KindName>"))]
    pub kind: Option<String>,
    /// Some of the kind's questions, or probe for its short one.
    pub ask: Option<Lines>,
    /// Replaces the kind's title.
    pub title: Option<String>,
    /// Exercises with none share what the others leave of 30.
    #[serde(default, deserialize_with = "number")]
    pub points: Option<Points>,
    pub difficulty: Option<Difficulty>,
    /// Bounds on metrics: 5, 5..6, 5.., ..6, yes or no.
    pub require: Option<IndexMap<String, String>>,
    /// Settings of the notation.
    pub set: Option<IndexMap<String, String>>,
    /// As for the exam, for this exercise.
    pub tolerance: Option<String>,
    /// Your own instance, the same for everyone.
    pub input: Option<String>,
    /// The same from a file: text, or JFLAP's .jff.
    pub input_file: Option<String>,
    /// Exercises of which each paper gets one.
    pub one_of: Option<Vec<ExerciseConfig>>,
    /// A chain of kinds on one instance.
    pub parts: Option<Vec<PartConfig>>,
    /// A free question, in LaTeX.
    pub latex: Option<String>,
    /// What the key shows for a free question, in LaTeX.
    pub solution: Option<String>,
    /// The room for this answer.
    pub room: Option<Ruling>,
    /// The height of the room.
    #[serde(default, deserialize_with = "number")]
    pub room_mm: Option<usize>,
    /// yes, or the questions that are optional.
    pub optional: Option<Lines>,
    /// The title of a section.
    pub section: Option<String>,
    /// A section's weight, such as 25%.
    pub weight: Option<String>,
    /// The exercises of a section.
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
        let points = |parts: &Vec<PartConfig>| parts.iter().map(|part| part.0.points).collect();
        self.parts.as_ref().map_or(vec![None], points)
    }

    /// Its own points, or the sum of its parts' if each has some.
    pub fn total_points(&self) -> Option<Points> {
        self.points.or_else(|| self.part_points().into_iter().sum())
    }
}

/// A part of an exercise, or just the name of its kind.
#[derive(Debug)]
pub struct PartConfig(pub ExerciseConfig);

struct PartVisitor;

impl<'de> Visitor<'de> for PartVisitor {
    type Value = ExerciseConfig;

    fn expecting(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.write_str("a kind, or keys such as `kind:` and `points:`")
    }

    fn visit_str<E: Error>(self, kind: &str) -> Result<ExerciseConfig, E> {
        Ok(ExerciseConfig { kind: Some(kind.to_owned()), ..ExerciseConfig::default() })
    }

    fn visit_map<A: MapAccess<'de>>(self, keys: A) -> Result<ExerciseConfig, A::Error> {
        ExerciseConfig::deserialize(MapAccessDeserializer::new(keys))
    }
}

impl<'de> Deserialize<'de> for PartConfig {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(PartVisitor).map(Self)
    }
}
