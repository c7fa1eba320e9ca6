//! Checking a typed answer to an instance.

#[cfg(test)]
mod alterations;
#[cfg(test)]
mod tests;

use super::instance::Instance;
use super::solver::AnyQuestion;
use super::style::Conventions;
use crate::answer::{self, Field, Report};
use crate::diagnostic::Result;
use crate::document::{Marker, Text, say};

/// The fields of some questions, each once, and each with the ids of the questions that it answers.
fn gather<'a>(
    questions: impl Iterator<Item = &'a dyn AnyQuestion>,
    conventions: &Conventions,
) -> Vec<Field<'a>> {
    let mut fields: Vec<Field> = Vec::new();
    for question in questions {
        for field in question.fields(conventions) {
            let known = fields.iter().position(|earlier| earlier.key == field.key);
            let place = known.unwrap_or_else(|| {
                fields.push(field);
                fields.len() - 1
            });
            fields[place].questions.extend(question.id());
        }
    }
    fields
}

impl Instance {
    /// What a student types for the questions that are asked.
    pub fn fields(&self, conventions: &Conventions) -> Vec<Field<'_>> {
        gather(self.asked(), conventions)
    }

    /// What a quiz can grade in place of the fields.
    pub fn checkpoints(&self) -> Vec<Field<'_>> {
        self.asked().flat_map(AnyQuestion::checkpoints).collect()
    }

    /// The key's answer as a student would type it.
    pub fn answer_text(&self, conventions: &Conventions) -> String {
        answer::write(&self.fields(conventions))
    }

    /// Judges clean text. An error is one of reading.
    pub fn check(&self, text: &str, conventions: &Conventions) -> Result<Report> {
        // Answers to questions that are not asked are read, and then left aside.
        let all = gather(self.questions.iter().map(|question| &*question.0), conventions);
        let asked = self.fields(conventions);
        let typed = answer::split(text, &all)?.into_iter().zip(&all);
        let typed = typed.filter(|(_, field)| asked.iter().any(|other| other.key == field.key));
        let report = Report::new(&asked, &Vec::from_iter(typed.map(|pair| pair.0)));
        Ok(self.completed(report.map_err(|(_, error)| error)?, &asked))
    }

    /// Adds a note on the questions that no field answers, such as one that asks for a drawing.
    pub fn completed(&self, mut report: Report, fields: &[Field]) -> Report {
        let is_open = |name: &str| fields.iter().all(|field| !field.questions.contains(&name));
        let open = self.asked().enumerate().filter(|question| question.1.id().is_some_and(is_open));
        let letters =
            Vec::from_iter(open.map(|(index, _)| Text::plain(Marker::Questions.label("", index))));
        let n = letters.len();
        report.notes.extend(
            (n > 0).then(|| say!("check.unchecked", n = n, questions = Text::series(letters))),
        );
        report
    }
}
