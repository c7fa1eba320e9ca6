//! A question of a kind: its wording, solution, marks and typed answer, as one value.

use super::style::Conventions;
use crate::answer::Field;
use crate::document::{Block, Item, Text};

/// Builds a part of a page from a solved `T`. Drawing solves thousands of instances, so this is
/// called only when the page is wanted.
pub type Builder<T, Part> = fn(&T, &Conventions) -> Part;

/// A question about a solved `T`. Write one as `Question { work: …, ..Question::named("table") }`.
pub struct Question<T> {
    /// What `ask:` calls it. None if it is the only question of its instance.
    pub id: Option<&'static str>,
    /// Earlier questions that the key must work out to answer this one, asked or not.
    pub needs: &'static [&'static str],
    /// An earlier question without whose wording this one cannot be understood.
    pub follows: Option<&'static str>,
    /// Whether an instance has this question.
    pub applies: fn(&T) -> bool,
    /// How many things a student must write. An instance's `work` is the sum over its questions.
    pub work: fn(&T) -> usize,
    /// It fixes every choice that the algorithm leaves open, and gives nothing away.
    pub prompt: Builder<T, Item>,
    /// Replaces `prompt` when the student obtains the instance in an earlier part of a chain, if
    /// `prompt` would show that instance.
    pub chained_prompt: Option<Builder<T, Item>>,
    /// The title of its solution. Only a named question has one.
    pub heading: Builder<T, Text>,
    /// The worked steps, with each thing asked for in a [`Block::Result`].
    pub solution: Builder<T, Vec<Block>>,
    /// The result alone, as compact as a marker can use it. By default, the results of `solution`.
    pub result: Option<Builder<T, Vec<Block>>>,
    pub marks: fn(&T) -> Vec<Mark>,
    /// What a student types. Which fields there are gives nothing away. Questions that are answered
    /// together each list the same field.
    pub fields: for<'a> fn(&'a T, &Conventions) -> Vec<Field<'a>>,
    /// Facts of the one right answer that a quiz can grade, where it cannot grade the fields.
    pub checkpoints: fn(&T) -> Vec<Field<'_>>,
    pub room: Builder<T, Room>,
}

/// What a sheet prints for an answer to be written in. It gives nothing away.
#[derive(Debug, Clone)]
pub enum Room {
    Blank,
    /// An empty table with this header.
    Table(Vec<Text>),
    /// Tables or trees to fill in, with [`Text::gap`] in their empty places.
    Form(Vec<Block>),
}

/// One line of a marking scheme. The exercise's points are split in proportion to the weights.
#[derive(Debug)]
pub struct Mark {
    pub weight: usize,
    pub step: Text,
}

impl<T> Question<T> {
    /// The only question of an instance. It has no letter, and `ask:` cannot name it.
    pub const ONLY: Self = Self {
        id: None,
        needs: &[],
        follows: None,
        applies: |_| true,
        work: |_| 0,
        prompt: |_, _| Text::default().into(),
        chained_prompt: None,
        heading: |_, _| Text::default(),
        solution: |_, _| Vec::new(),
        result: None,
        marks: |_| Vec::new(),
        fields: |_, _| Vec::new(),
        checkpoints: |_| Vec::new(),
        room: |_, _| Room::Blank,
    };

    /// One of several questions, which a page letters and among which `ask:` chooses.
    pub const fn named(id: &'static str) -> Self {
        Self { id: Some(id), ..Self::ONLY }
    }

    pub const fn needs(self, needs: &'static [&'static str]) -> Self {
        Self { needs, ..self }
    }

    pub const fn follows(self, earlier: &'static str) -> Self {
        Self { follows: Some(earlier), ..self }
    }
}

impl Mark {
    pub fn new(weight: usize, step: Text) -> Self {
        Self { weight, step }
    }
}
