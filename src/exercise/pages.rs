//! What an instance puts on a page, once `ask:` has chosen among its questions.

use super::ask::QuestionStatus;
use super::instance::Instance;
use super::question::{Mark, Room};
use super::solver::AnyQuestion;
use super::statement::Statement;
use super::style::Conventions;
use crate::document::{Block, Marker, Text, say};

/// The worked answer to one question.
pub struct Section {
    pub id: Option<&'static str>,
    /// Its place among the questions that are asked, or None if it is only needed.
    pub number: Option<usize>,
    heading: Text,
    pub blocks: Vec<Block>,
}

impl Section {
    /// The answer to a named question opens with its heading, after `label` if there is one.
    pub fn into_blocks(self, label: Option<String>) -> impl Iterator<Item = Block> {
        let title = label.map(Text::plain).into_iter().chain([self.heading]);
        self.id.map(|_| Block::Heading(Text::join(title, " "))).into_iter().chain(self.blocks)
    }
}

impl Instance {
    #[cfg(test)]
    pub fn statement(&self, conventions: &Conventions) -> Vec<Block> {
        self.worded(conventions, false, &[]).into_blocks()
    }

    /// The statement, with the `optional` questions marked. `is_chained` says that the student
    /// obtains this instance in an earlier part, so that the wording must not show it.
    pub(super) fn worded(
        &self,
        conventions: &Conventions,
        is_chained: bool,
        optional: &[String],
    ) -> Statement {
        let prompt = |question: &dyn AnyQuestion| {
            let chained = is_chained.then(|| question.chained_prompt(conventions)).flatten();
            let mut item = chained.unwrap_or_else(|| question.prompt(conventions));
            if optional.iter().any(|id| question.id() == Some(id)) {
                item.text = say!("page.optional").then(item.text);
            }
            item
        };
        let preamble = self.exercise.preamble(conventions);
        Statement { preamble, questions: self.asked().map(prompt).collect() }
    }

    pub fn solution(&self, conventions: &Conventions) -> Vec<Block> {
        let (mut blocks, sections) =
            (self.exercise.remarks(conventions), self.sections(conventions));
        let is_lettered = self.asked().count() > 1;
        let needs_headings = self.asks_all() || sections.len() > 1;
        for section in sections {
            let number = section.number.filter(|_| is_lettered);
            let label = number.map(|number| Marker::Questions.label("", number));
            match needs_headings {
                true => blocks.extend(section.into_blocks(label)),
                false => blocks.extend(section.blocks),
            }
        }
        blocks
    }

    /// The result of a question that is only needed is not set apart.
    pub(super) fn sections(&self, conventions: &Conventions) -> Vec<Section> {
        let mut numbers = 0..;
        let section = |(question, status): (&dyn AnyQuestion, QuestionStatus)| {
            let number = if status == QuestionStatus::Asked { numbers.next() } else { None };
            let blocks = question.solution(conventions).into_iter().flat_map(|block| match block {
                Block::Result(inner) if number.is_none() => inner,
                other => vec![other],
            });
            let heading = question.heading(conventions);
            Section { id: question.id(), number, heading, blocks: blocks.collect() }
        };
        self.worked().map(section).collect()
    }

    pub fn results(&self, conventions: &Conventions) -> Vec<Block> {
        let result = |question: &dyn AnyQuestion| {
            question.result(conventions).unwrap_or_else(|| {
                let inner = |block| if let Block::Result(inner) = block { inner } else { vec![] };
                question.solution(conventions).into_iter().flat_map(inner).collect()
            })
        };
        let summary = self.asks_all().then(|| self.exercise.summary(conventions)).flatten();
        summary.unwrap_or_else(|| self.asked().flat_map(result).collect())
    }

    /// Work that is needed and not asked for may be done in any way, so it has one line, worth as
    /// much as the answers that it leads to.
    pub fn marking(&self, conventions: &Conventions) -> Vec<Mark> {
        let named = |mark: Mark| Mark { step: conventions.named(mark.step), ..mark };
        let mut marks = Vec::from_iter(self.asked().flat_map(AnyQuestion::marks).map(named));
        if self.worked().any(|(_, status)| status == QuestionStatus::Needed) {
            let weight = marks.iter().map(|mark| mark.weight).sum::<usize>().max(1);
            marks.insert(0, Mark::new(weight, say!("page.mark_working")));
        }
        marks
    }

    /// The tables and trees to fill in.
    pub fn form(&self, conventions: &Conventions) -> Vec<Block> {
        let form = |room| if let Room::Form(blocks) = room { blocks } else { Vec::new() };
        self.asked().flat_map(|question| form(question.room(conventions))).collect()
    }

    /// The header of the table in which the whole exercise is answered, if it has one.
    pub fn answer_table(&self, conventions: &Conventions) -> Option<Vec<Text>> {
        let header = |room| if let Room::Table(header) = room { Some(header) } else { None };
        let table = self.asked().find_map(|question| header(question.room(conventions)));
        table.filter(|_| self.asks_all())
    }
}
