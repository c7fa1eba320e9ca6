//! A whole sheet, key or booklet.

use super::{Block, Points, Text};
use crate::edition::Edition;
use serde::{Deserialize, Serialize};

#[derive(Debug, Clone)]
pub struct Page {
    pub role: Role,
    pub header: Header,
    /// Printed at the foot of every page.
    pub code: String,
    /// On a practice set, whose code is its seed, the edition that the seed needs.
    pub edition: Edition,
    /// What is printed of the student; an empty part is left to be filled in by hand.
    pub student: Student,
    pub sheet: SheetStyle,
    pub tasks: Vec<Task>,
}

/// The parts that a course's sheets have.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct SheetStyle {
    pub marking_grid: bool,
    /// The first page has the header, the instructions and the sections alone.
    pub cover: bool,
    /// Smaller type and a short header, to fit one page.
    pub dense: bool,
    /// The notation that all the exercises share, under the instructions.
    pub definitions: bool,
    /// A line on which a student signs to withdraw.
    pub withdrawal: bool,
}

/// How much a key shows.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "lowercase")]
pub enum Detail {
    /// Every step
    #[default]
    Full,
    /// The results alone
    Answers,
}

/// What a document is for. Each role has a template of its name.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Sheet,
    Key,
    /// A key with the results alone.
    Answers,
    /// Exercises, and their solutions at the back.
    Practice,
    /// One exercise and its solution.
    Solution,
}

#[derive(Debug, Clone, Default)]
pub struct Header {
    pub university: Option<Text>,
    pub department: Option<Text>,
    pub course: Option<Text>,
    pub teacher: Option<Text>,
    pub title: Option<Text>,
    pub date: Option<Text>,
    pub duration: Option<Text>,
    pub instructions: Vec<Text>,
}

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Student {
    pub id: String,
    pub surname: String,
    pub name: String,
}

/// An exercise on a page. On a sheet its solution and marking are empty, so no template can show them.
#[derive(Debug, Clone, Default)]
pub struct Task {
    pub id: String,
    /// The section that it opens.
    pub section: Option<Section>,
    pub title: Text,
    pub is_optional: bool,
    pub points: Option<Points>,
    pub statement: Vec<Block>,
    pub room: Option<Room>,
    pub solution: Vec<Block>,
    pub marking: Vec<(Text, Points)>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Section {
    pub title: String,
    /// In percent.
    pub weight: Option<usize>,
}

/// The room for an answer.
#[derive(Debug, Clone)]
pub struct Room {
    pub ruling: Ruling,
    pub millimetres: usize,
    /// The titles of the columns of [`Ruling::Table`].
    pub columns: Vec<Text>,
    /// The tables and trees to fill in under [`Ruling::Table`].
    pub form: Vec<Block>,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "lowercase")]
pub enum Ruling {
    #[default]
    Lines,
    Grid,
    /// The tables and trees of the answer, empty, and otherwise lines.
    Table,
    /// A frame for the final answer alone.
    Box,
    Blank,
    None,
}

impl Role {
    pub fn name(self) -> &'static str {
        match self {
            Self::Sheet => "sheet",
            Self::Key => "key",
            Self::Answers => "answers",
            Self::Practice => "practice",
            Self::Solution => "solution",
        }
    }
}
