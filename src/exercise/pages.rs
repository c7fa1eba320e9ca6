//! What an instance puts on a page, once `ask:` has chosen among its questions.

use super::question::Fate;
use super::{Conventions, Instance, Mark, Statement};
use crate::document::{Block, Marker, Text, say};

/// The worked answer to one question.
struct Section {
    fate: Fate,
    heading: Text,
    blocks: Vec<Block>,
}

impl Instance {
    #[cfg(test)]
    pub fn statement(&self, conventions: &Conventions) -> Vec<Block> {
        self.chosen(self.exercise.statement(conventions), &[]).into_blocks()
    }

    /// A statement of this instance without the questions that are not asked, and with the
    /// `optional` ones marked.
    pub(super) fn chosen(&self, mut statement: Statement, optional: &[String]) -> Statement {
        for (item, (name, _)) in statement.questions.iter_mut().zip(&self.questions) {
            if optional.iter().any(|other| other == name) {
                item.text = say!("page.optional").then(std::mem::take(&mut item.text));
            }
        }
        let mut fates = self.questions.iter().map(|question| question.1);
        statement.questions.retain(|_| fates.next().is_none_or(|fate| fate == Fate::Asked));
        statement
    }

    pub fn solution(&self, conventions: &Conventions) -> Vec<Block> {
        let is_lettered = self.asked().count() > 1;
        let label = |index: Option<usize>| {
            index.filter(|_| is_lettered).map(|index| Marker::Questions.label("", index))
        };
        let mut blocks = self.labelled_solution(conventions, &label);
        let is_heading = |block: &Block| matches!(block, Block::Heading(_));
        if !self.asks_all() && blocks.iter().filter(|block| is_heading(block)).count() == 1 {
            blocks.retain(|block| !is_heading(block));
        }
        blocks
    }

    /// The solution, in which the heading of the n-th question asked starts with `label(Some(n))`, and
    /// that of one that is only needed with `label(None)`.
    pub(super) fn labelled_solution(
        &self,
        conventions: &Conventions,
        label: &dyn Fn(Option<usize>) -> Option<String>,
    ) -> Vec<Block> {
        let (mut blocks, sections) = self.sections(conventions);
        let mut numbers = 0..;
        for Section { fate, heading, blocks: work } in
            sections.into_iter().filter(|s| s.fate != Fate::Dropped)
        {
            let label =
                label(if fate == Fate::Asked { numbers.next() } else { None }).map(Text::plain);
            blocks.push(Block::Heading(Text::join(label.into_iter().chain([heading]), " ")));
            blocks.extend(work.into_iter().flat_map(|block| match block {
                Block::Result(inner) if fate == Fate::Needed => inner,
                other => vec![other],
            }));
        }
        blocks
    }

    /// The opening remarks of the solution, and a section for each question.
    fn sections(&self, conventions: &Conventions) -> (Vec<Block>, Vec<Section>) {
        let mut fates = self.questions.iter().map(|question| question.1);
        let (mut remarks, mut sections) = (Vec::new(), Vec::<Section>::new());
        for block in self.exercise.solution(conventions) {
            match block {
                Block::Heading(heading) if fates.len() > 0 => sections
                    .extend(fates.next().map(|fate| Section { fate, heading, blocks: vec![] })),
                _ => sections.last_mut().map_or(&mut remarks, |last| &mut last.blocks).push(block),
            }
        }
        (remarks, sections)
    }

    pub fn results(&self, conventions: &Conventions) -> Vec<Block> {
        if self.asks_all() {
            return self.exercise.results(conventions);
        }
        let sections = self.sections(conventions).1.into_iter();
        let blocks = sections.filter(|section| section.fate == Fate::Asked).flat_map(|s| s.blocks);
        let result = |block| if let Block::Result(inner) = block { inner } else { Vec::new() };
        blocks.flat_map(result).collect()
    }

    /// Work that is needed and not asked for may be done in any way, so it has one line, worth as
    /// much as the answers that it leads to.
    pub fn marking(&self, conventions: &Conventions) -> Vec<Mark> {
        let is_asked = |mark: &Mark| {
            self.questions.is_empty() || self.asked().any(|name| name == mark.question)
        };
        let named = |mark: Mark| Mark { step: conventions.named(mark.step), ..mark };
        let mut marks =
            Vec::from_iter(self.exercise.marking().into_iter().filter(is_asked).map(named));
        if self.questions.iter().any(|question| question.1 == Fate::Needed) {
            let weight = marks.iter().map(|mark| mark.weight).sum::<usize>().max(1);
            marks.insert(0, Mark::new(weight, say!("page.mark_working")));
        }
        marks
    }

    pub fn form(&self, conventions: &Conventions) -> Vec<Block> {
        let questions = self.asked().chain(self.questions.is_empty().then_some(""));
        questions.flat_map(|question| self.exercise.form(question, conventions)).collect()
    }

    pub fn answer_table(&self, conventions: &Conventions) -> Option<Vec<Text>> {
        self.exercise.answer_table(conventions).filter(|_| self.asks_all())
    }
}
