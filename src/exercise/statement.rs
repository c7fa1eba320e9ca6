//! What a sheet says of an instance.

use crate::document::{Block, Item};

/// What comes before the questions.
#[derive(Debug, Clone)]
pub struct Preamble {
    /// The regex, automaton, grammar or program. A chain prints it for its first part alone.
    pub given: Vec<Block>,
    /// What else the questions take for granted.
    pub premises: Vec<Block>,
}

#[derive(Debug, Clone)]
pub struct Statement {
    pub preamble: Preamble,
    /// The wording of each question that is asked.
    pub questions: Vec<Item>,
}

impl Preamble {
    pub fn new(given: Vec<Block>) -> Self {
        Self { given, premises: Vec::new() }
    }

    pub fn with_premises(self, premises: impl IntoIterator<Item = Block>) -> Self {
        Self { premises: premises.into_iter().collect(), ..self }
    }
}

impl Statement {
    /// Several questions are lettered; one is a paragraph.
    pub fn into_blocks(self) -> Vec<Block> {
        let Self { preamble: Preamble { given: mut blocks, premises }, mut questions } = self;
        blocks.extend(premises);
        match questions.pop() {
            Some(Item { text, body }) if questions.is_empty() => {
                blocks.push(text.into());
                blocks.extend(body);
            }
            last => blocks.push(Block::questions(questions.into_iter().chain(last))),
        }
        blocks
    }
}
