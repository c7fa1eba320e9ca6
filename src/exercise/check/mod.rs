//! Checking a typed answer to an instance.

#[cfg(test)]
mod alterations;
#[cfg(test)]
mod tests;

use super::{Conventions, Instance};
use crate::answer::{self, Field, Report};
use crate::diagnostic::Result;
use crate::document::{Marker, Text, say};

impl Instance {
    /// What a student types for the questions that are asked.
    pub fn fields(&self, conventions: &Conventions) -> Vec<Field<'_>> {
        let mut fields = self.exercise.fields(conventions);
        fields.retain(|field| self.asks(field));
        fields
    }

    pub(super) fn asks(&self, field: &Field) -> bool {
        field.questions.is_empty() || self.asked().any(|name| field.questions.contains(&name))
    }

    /// The key's answer as a student would type it.
    pub fn answer_text(&self, conventions: &Conventions) -> String {
        answer::write(&self.fields(conventions))
    }

    /// Judges clean text. An error is one of reading.
    pub fn check(&self, text: &str, conventions: &Conventions) -> Result<Report> {
        // Answers to questions that are not asked are read, and then left aside.
        let all = self.exercise.fields(conventions);
        let asked = self.fields(conventions);
        let typed = answer::split(text, &all)?.into_iter().zip(&all);
        let typed = typed.filter(|(_, field)| asked.iter().any(|other| other.key == field.key));
        let report = Report::new(&asked, &Vec::from_iter(typed.map(|pair| pair.0)));
        Ok(self.completed(report.map_err(|(_, error)| error)?, &asked))
    }

    /// Adds a note on the questions that no field answers, such as one that asks for a drawing.
    pub fn completed(&self, mut report: Report, fields: &[Field]) -> Report {
        let is_open = |name: &str| fields.iter().all(|field| !field.questions.contains(&name));
        let open = self.asked().enumerate().filter(|question| is_open(question.1));
        let letters =
            Vec::from_iter(open.map(|(index, _)| Text::plain(Marker::Questions.label("", index))));
        let n = letters.len();
        report.notes.extend(
            (n > 0).then(|| say!("check.unchecked", n = n, questions = Text::series(letters))),
        );
        report
    }
}
