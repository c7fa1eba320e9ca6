//! A whole sheet, key or booklet.

use super::{Block, Points, Text};
use serde::{Deserialize, Serialize};

#[derive(Debug, Clone)]
pub struct Page {
    pub role: Role,
    pub header: Header,
    /// Printed at the foot of every page.
    pub code: String,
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
    /// Smaller type and a short header, to fit one page.
    pub dense: bool,
    /// The notation that all the exercises share, under the instructions.
    pub definitions: bool,
    /// A line on which a student signs to withdraw.
    pub withdrawal: bool,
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
    pub title: Text,
    pub points: Option<Points>,
    pub statement: Vec<Block>,
    pub room: Option<Room>,
    pub solution: Vec<Block>,
    pub marking: Vec<(Text, Points)>,
}

/// The room for an answer.
#[derive(Debug, Clone)]
pub struct Room {
    pub ruling: Ruling,
    pub millimetres: usize,
    /// The titles of the columns of [`Ruling::Table`].
    pub columns: Vec<Text>,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Ruling {
    #[default]
    Lines,
    Grid,
    /// An empty table where the answer is one, and otherwise lines.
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
