//! How the kinds of this topic show names and programs.

use crate::document::{Block, Text, say};
use crate::formula::Math;
use crate::notation::code::write_instruction;
use crate::theory::code::{Instruction, Line, Program};
use std::borrow::Borrow;

/// The names of the nodes of a graph or of the variables of a program, taken by their indices.
#[derive(Clone, Copy)]
pub struct Names<'a>(pub &'a [String]);

impl<'a> Names<'a> {
    pub fn one(self, index: usize) -> Math {
        Math::name(&self.0[index])
    }

    fn each(self, indices: impl IntoIterator<Item: Borrow<usize>>) -> impl Iterator<Item = Math> {
        indices.into_iter().map(move |index| self.one(*index.borrow()))
    }

    pub fn list(self, indices: impl IntoIterator<Item: Borrow<usize>>) -> Math {
        Math::list(self.each(indices))
    }

    pub fn set(self, indices: impl IntoIterator<Item: Borrow<usize>>) -> Math {
        Math::set(self.each(indices))
    }

    /// The names as they are typed.
    pub fn typed(self, indices: impl IntoIterator<Item: Borrow<usize>>) -> Vec<&'a str> {
        indices.into_iter().map(|index| self.0[*index.borrow()].as_str()).collect()
    }
}

/// What a cell holds when there is nothing to put in it.
pub fn dash() -> Text {
    Text::plain("–")
}

pub fn or_dash(math: Math) -> Text {
    if math.is_empty() { dash() } else { math.into() }
}

pub fn listing(program: &Program, numbered: bool) -> Block {
    let lines = program.instructions.iter().map(|i| write_instruction(i, &program.names));
    Block::Code { lines: lines.collect(), numbered }
}

/// The titles over [`line_cells`].
pub fn line_titles() -> [Text; 2] {
    [say!("program.line"), say!("program.instruction")]
}

/// The number of a line and its instruction, with which a row of a table begins.
pub fn line_cells(program: &Program, line: Line) -> [Text; 2] {
    [(line + 1).into(), Text::code(write_instruction(&program.instructions[line], &program.names))]
}

/// The sentence `key` about the `n` lines `lines`, if there are any.
pub fn about_lines(key: &'static str, lines: &[Line]) -> Option<Text> {
    let numbers = Text::series(lines.iter().map(|line| line + 1));
    (!lines.is_empty()).then(|| say!(key, n = lines.len(), lines = numbers))
}

/// The sentence on the lines that are never executed, if there are any.
pub fn about_unreachable(program: &Program) -> Option<Text> {
    let mut lines = program.flow_graph().unreachable();
    lines.retain(|&line| line != program.exit());
    about_lines("program.unreachable", &lines)
}

/// The sentences on how a program ends and on what is live then.
pub fn about_exit(program: &Program) -> [Option<Text>; 3] {
    let live = &program.live_out;
    let at_exit = if live.is_empty() {
        say!("program.none_at_exit")
    } else {
        say!("program.at_exit", n = live.len(), variables = Names(&program.names).list(live))
    };
    let returns = program.instructions.iter().any(|i| matches!(i, Instruction::Return(_)));
    let leaves = program.instructions.iter().any(|i| i.target() == Some(program.exit()));
    [
        leaves.then(|| say!("program.jump_out", line = program.exit() + 1)),
        program.has_exit().then_some(at_exit),
        (returns && !live.is_empty()).then(|| say!("program.after_return")),
    ]
}

/// Sentences as one paragraph.
pub fn paragraph(sentences: impl IntoIterator<Item = Option<Text>>) -> Block {
    Text::join(sentences.into_iter().flatten(), " ").into()
}
