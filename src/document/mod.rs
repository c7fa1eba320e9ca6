//! Content that knows no format and no language: paragraphs, steps, tables, grammars, figures.

mod figure;
mod images;
mod page;
mod points;
mod quiz;
mod sentences;
mod table;
mod text;

pub use figure::Figure;
pub use images::{Figures, Logo};
pub use page::{Detail, Header, Page, Role, Room, Ruling, Section, SheetStyle, Student, Task};
pub use points::Points;
pub use quiz::{Category, Form, Gap, Prompt, Quiz};
pub use sentences::{Language, Sentences};
pub use table::{Align, Cell, Table};
pub(crate) use text::say;
pub use text::{Inline, Run, Text};

use crate::formula::Math;

#[derive(Debug, Clone)]
pub enum Block {
    Paragraph(Text),
    /// The title of one stage of a solution.
    Heading(Text),
    /// A formula on a line of its own.
    Display(Math),
    /// Formulas in a column, aligned on their relation: a grammar, items, equations.
    Aligned(Vec<Equation>),
    List(Marker, Vec<Item>),
    Table(Table),
    /// Lines in typewriter type, with or without their numbers.
    Code {
        lines: Vec<String>,
        numbered: bool,
    },
    Figure(Figure),
    /// Tables, figures, code or aligned formulas side by side where they fit, else stacked.
    Row(Vec<Block>),
    /// What the exercise asked for, set apart from the work that leads to it.
    Result(Vec<Block>),
    /// A professor's own LaTeX. Other formats show its source.
    Latex(String),
}

/// One line of a [`Block::Aligned`]. A long right side wraps.
#[derive(Debug, Clone)]
pub struct Equation {
    pub left: Math,
    /// Such as `→` or `=`.
    pub relation: char,
    pub right: Math,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Marker {
    /// 1., and within it 1.1, 1.1.1.
    Steps,
    /// (a), (b).
    Questions,
    Bullets,
}

/// An entry of a list: its first paragraph, and what stands under it.
#[derive(Debug, Clone)]
pub struct Item {
    pub text: Text,
    pub body: Vec<Block>,
}

impl Block {
    pub fn steps<T: Into<Item>>(items: impl IntoIterator<Item = T>) -> Self {
        Self::List(Marker::Steps, items.into_iter().map(Into::into).collect())
    }

    pub fn questions<T: Into<Item>>(items: impl IntoIterator<Item = T>) -> Self {
        Self::List(Marker::Questions, items.into_iter().map(Into::into).collect())
    }

    pub fn bullets<T: Into<Item>>(items: impl IntoIterator<Item = T>) -> Self {
        Self::List(Marker::Bullets, items.into_iter().map(Into::into).collect())
    }
}

impl Equation {
    pub fn new(left: Math, relation: char, right: Math) -> Self {
        Self { left, relation, right }
    }
}

impl Item {
    pub fn new(text: impl Into<Text>, body: Vec<Block>) -> Self {
        Self { text: text.into(), body }
    }
}

impl<T: Into<Text>> From<T> for Item {
    fn from(text: T) -> Self {
        Self::new(text, Vec::new())
    }
}

impl From<Text> for Block {
    fn from(text: Text) -> Self {
        Self::Paragraph(text)
    }
}

impl From<Table> for Block {
    fn from(table: Table) -> Self {
        Self::Table(table)
    }
}

impl From<Figure> for Block {
    fn from(figure: Figure) -> Self {
        Self::Figure(figure)
    }
}

impl Marker {
    /// The label of the entry at `index`, within the step labelled `step` (empty at the top).
    pub fn label(self, step: &str, index: usize) -> String {
        match self {
            Self::Steps if step.is_empty() => format!("{}.", index + 1),
            Self::Steps => format!("{}.{}", step.trim_end_matches('.'), index + 1),
            Self::Questions => format!("({})", char::from(b'a' + (index % 26) as u8)),
            Self::Bullets => "•".to_owned(),
        }
    }
}
