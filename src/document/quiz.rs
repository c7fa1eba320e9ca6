//! An exercise as a question of an online quiz, which grades closed answers alone.

use super::{Task, Text};

/// The variants of one exercise.
#[derive(Debug, Clone)]
pub struct Category {
    pub id: String,
    pub variants: Vec<Quiz>,
}

#[derive(Debug, Clone)]
pub struct Quiz {
    /// With its solution and its marking.
    pub task: Task,
    pub form: Form,
}

#[derive(Debug, Clone, Default)]
pub struct Form {
    /// Each has its letter, if the exercise has parts.
    pub parts: Vec<(Option<Text>, Vec<Prompt>)>,
    /// Whether the gaps answer all that is asked.
    pub is_complete: bool,
}

#[derive(Debug, Clone)]
pub struct Prompt {
    pub label: Text,
    /// Its row and its column, if it stands in a table.
    pub cell: Option<[Text; 2]>,
    pub weight: usize,
    pub gap: Gap,
}

/// An option comes with whether it is right, and some option is.
#[derive(Debug, Clone)]
pub enum Gap {
    Number(String),
    One(Vec<(Text, bool)>),
    Several(Vec<(Text, bool)>),
}
