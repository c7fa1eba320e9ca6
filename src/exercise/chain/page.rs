//! A chain on the page: one statement with lettered parts, and their solutions in turn.

use super::{Chain, PartInput, letter};
use crate::document::{Block, Item, Points, Text, say};
use crate::exercise::instance::Instance;
use crate::exercise::statement::{Preamble, Statement};
use crate::exercise::style::{Conventions, SubsetNames};
use crate::formula::Math;
use serde::{Deserialize, Serialize};

/// The most questions of one part that run on in a paragraph. More are numbered.
const RUN_IN: usize = 2;

/// What a paper says of one part of an exercise, or of an exercise with no parts.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct PartHeading {
    pub points: Points,
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub is_optional: bool,
    /// The names of its optional questions.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub optional: Vec<String>,
}

impl Chain {
    fn only(&self) -> Option<&Instance> {
        if let [only] = &self.parts[..] { Some(only) } else { None }
    }

    pub fn title(&self, conventions: &Conventions) -> Text {
        match (self.only(), self.parts.last()) {
            (None, Some(last)) => say!(format!("chain.title_{}", last.kind.topic.name())),
            _ => self.parts[0].kind.title(conventions),
        }
    }

    /// Later parts take the states of a subset construction in order of name, which sets do not have.
    pub(in crate::exercise) fn conventions(parts: usize, conventions: &Conventions) -> Conventions {
        let mut conventions = conventions.clone();
        if parts > 1 && conventions.subset_names == SubsetNames::Sets {
            conventions.subset_names = SubsetNames::Letters;
        }
        conventions
    }

    /// `headings` has an entry for each part, or is empty.
    pub fn statement(&self, conventions: &Conventions, headings: &[PartHeading]) -> Vec<Block> {
        let conventions = &Self::conventions(self.parts.len(), conventions);
        let optional = |index: usize| headings.get(index).map_or(&[][..], |part| &part.optional);
        if let Some(only) = self.only() {
            return only.worded(conventions, false, optional(0)).into_blocks();
        }
        let (mut blocks, mut items) = (Vec::new(), Vec::new());
        for (index, (part, input)) in self.parts.iter().zip(&self.inputs).enumerate() {
            let Statement { preamble: Preamble { given, premises }, questions } =
                part.worded(conventions, input.source.is_some(), optional(index));
            if index == 0 {
                blocks = given;
            }
            let worth = headings.get(index).map(|part| {
                let key = if part.is_optional { "chain.worth_optional" } else { "chain.worth" };
                say!(key, points = part.points.text())
            });
            let mut text = Vec::from_iter(worth.into_iter().chain(self.opening(index)));
            let mut body = premises;
            if let Some(Block::Paragraph(premise)) = body.first() {
                text.push(premise.clone());
                body.remove(0);
            }
            let is_plain = questions.iter().rev().skip(1).all(|question| question.body.is_empty());
            if body.is_empty() && is_plain && questions.len() <= RUN_IN {
                for question in questions {
                    text.push(question.text);
                    body.extend(question.body);
                }
            } else {
                if text.len() <= usize::from(!headings.is_empty()) {
                    text.push(say!("chain.subject", title = part.kind.title(conventions)));
                }
                body.push(Block::steps(questions));
            }
            items.push(Item::new(Text::join(text, " "), body));
        }
        blocks.push(Block::questions(items));
        blocks
    }

    /// Says what a part works on, unless the part before worked on the same under the same name.
    fn opening(&self, index: usize) -> Option<Text> {
        let (PartInput { link, source }, before) =
            (self.inputs[index], self.inputs[index.checked_sub(1)?]);
        let (name, object) = (Math::name(&link.name.to_string()), link.takes.key());
        (source != before.source || link.name != before.link.name).then(|| match source {
            Some(source) => {
                say!(
                    format!("chain.take_{object}"),
                    name = name,
                    part = Text::plain(letter(source))
                )
            }
            None => say!(format!("chain.given_{object}"), name = name),
        })
    }

    pub fn solution(&self, conventions: &Conventions) -> Vec<Block> {
        let Some(only) = self.only() else {
            let conventions = &Self::conventions(self.parts.len(), conventions);
            return self.by_part(conventions, &|index, part| {
                let mut blocks = part.exercise.remarks(conventions);
                for mut section in part.sections(conventions) {
                    self.recall(index, &mut section);
                    let label = match section.number.filter(|_| part.asked().count() > RUN_IN) {
                        Some(step) => letter(index).replace(')', &format!(".{})", step + 1)),
                        None => letter(index),
                    };
                    blocks.extend(section.into_blocks(Some(label)));
                }
                blocks
            });
        };
        only.solution(conventions)
    }

    pub fn results(&self, conventions: &Conventions) -> Vec<Block> {
        let conventions = &Self::conventions(self.parts.len(), conventions);
        match self.only() {
            Some(only) => only.results(conventions),
            None => self.by_part(conventions, &|_, part| part.results(conventions)),
        }
    }

    fn by_part(
        &self,
        conventions: &Conventions,
        blocks_of: &dyn Fn(usize, &Instance) -> Vec<Block>,
    ) -> Vec<Block> {
        let mut blocks = Vec::new();
        for (index, part) in self.parts.iter().enumerate() {
            let own = blocks_of(index, part);
            // A part whose work opens with a lettered heading of its own needs no other.
            let is_single = part.asked().all(|question| question.id().is_none());
            if is_single || !matches!(own.first(), Some(Block::Heading(_))) {
                let title = Text::plain(letter(index)).then(part.kind.title(conventions));
                blocks.push(Block::Heading(title));
            }
            blocks.extend(own);
        }
        blocks
    }

    /// Each step with its share of its part's points.
    pub fn marking(
        &self,
        conventions: &Conventions,
        headings: &[PartHeading],
    ) -> Vec<(Text, Points)> {
        let mut lines = Vec::new();
        for (index, (part, headings)) in self.parts.iter().zip(headings).enumerate() {
            let marks = part.marking(conventions);
            let shares =
                headings.points.split(&Vec::from_iter(marks.iter().map(|mark| mark.weight)));
            let steps = marks.into_iter().map(|mark| match self.only() {
                Some(_) => mark.step,
                None => Text::plain(letter(index)).then(mark.step),
            });
            lines.extend(steps.zip(shares));
        }
        lines
    }

    /// A part that works on an earlier result has no form, which would show that result.
    pub fn form(&self, conventions: &Conventions) -> Vec<Block> {
        let is_given =
            |index: &usize| self.inputs.get(*index).is_none_or(|input| input.source.is_none());
        (0..self.parts.len())
            .filter(is_given)
            .flat_map(|index| self.parts[index].form(conventions))
            .collect()
    }

    pub fn answer_table(&self, conventions: &Conventions) -> Option<Vec<Text>> {
        self.only()?.answer_table(conventions)
    }
}
