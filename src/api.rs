//! What an outside program needs: draw, solve, check, render.

use crate::diagnostic::{Diagnostic, Result};
use crate::document::{Detail, Language, Page, Role, Sentences, Text};
use crate::edition::Edition;
use crate::exercise::{self, Chain, Difficulty, DrawRequest, Instance, Style};
use crate::notation::{self, Settings};
use crate::practice::{draw_first, standalone_page};
use crate::render::{self, Html, Latex, Renderer, terminal};
use crate::templates::Templates;
use std::sync::Arc;

/// The names of the kinds of exercise, in the order of a course.
pub fn kinds() -> impl Iterator<Item = &'static str> {
    exercise::kinds().map(|kind| kind.name)
}

/// The conventions and the language in which exercises are set.
#[derive(Debug, Clone)]
pub struct Course {
    style: Style,
    edition: Edition,
}

/// A solved instance of some kind.
#[derive(Debug, Clone)]
pub struct Exercise {
    instance: Instance,
    notes: Vec<Diagnostic>,
    style: Style,
}

/// The judgement of an answer.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Assessment {
    /// Whether all of the answer is right.
    pub is_correct: bool,
    /// From 0 to 100, which only a correct answer gets.
    pub score: usize,
    /// Points at the first mistake without giving the solution.
    pub hint: Option<String>,
    /// A word, its symbols spaced, on which the answer and the key differ.
    pub counterexample: Option<String>,
    /// What the check does not establish.
    pub notes: Vec<String>,
}

/// What an exercise is rendered as.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// For a terminal.
    Text,
    /// A page that loads nothing.
    Html,
    /// A document that one run of pdflatex sets.
    Latex,
}

impl Course {
    /// A built-in style, such as `sapienza` or `milano`.
    pub fn new(style: &str, language: Language) -> Result<Self> {
        let style = Style { language, ..Style::load(&Templates::default(), style)? };
        Ok(Self { style, edition: Edition::One })
    }

    /// The same course, drawing in `edition`. Without this call it draws in edition 1.
    #[must_use]
    pub fn with_edition(self, edition: Edition) -> Self {
        Self { edition, ..self }
    }

    /// The exercise that `compito practice` draws first from the same seed and edition.
    pub fn draw(&self, kind: &str, difficulty: Difficulty, seed: &str) -> Result<Exercise> {
        let request = DrawRequest::new(exercise::kind(kind)?, Some(difficulty));
        let instance = draw_first(&request, &self.style.settings, self.edition, seed)?;
        Ok(Exercise { instance, notes: Vec::new(), style: self.style.clone() })
    }

    /// Solves an instance in compito's notation, or the content of a JFLAP file.
    pub fn solve(&self, kind: &str, input: &str) -> Result<Exercise> {
        let kind = exercise::kind(kind)?;
        let (text, mut notes) = notation::import("<input>", notation::clean(input))?;
        let read = Instance::read(kind, &text, &Settings::new(), &self.style.settings);
        let (instance, more) = read.map_err(|error| error.in_file("<input>", &text))?;
        notes.extend(more);
        Ok(Exercise { instance, notes, style: self.style.clone() })
    }
}

impl Exercise {
    /// The canonical text, from which [`Course::solve`] gives this exercise again.
    pub fn input(&self) -> String {
        self.instance.input()
    }

    /// How the input was read, where that was in doubt.
    pub fn notes(&self) -> impl Iterator<Item = &str> {
        self.notes.iter().map(Diagnostic::message)
    }

    /// The key's answer, as [`check`](Self::check) reads it.
    pub fn answer(&self) -> String {
        self.instance.answer_text(&self.style.conventions)
    }

    /// The record that `compito solve --format json` prints.
    pub fn json(&self) -> String {
        self.instance.record().to_string()
    }

    /// Judges an answer by its meaning. An error says that it cannot be read.
    pub fn check(&self, answer: &str) -> Result<Assessment> {
        let (text, _) = notation::import("<answer>", notation::clean(answer))?;
        let report = self.instance.check(&text, &self.style.conventions);
        let report = report.map_err(|error| error.in_file("<answer>", &text))?;
        let sentences = self.sentences()?;
        let plain = |text: &Text| Ok(terminal::plain(&sentences.resolve(text)?));
        let mistake = report.mistake.as_ref().map(|(_, mistake)| mistake);
        Ok(Assessment {
            is_correct: report.is_correct(),
            score: report.score,
            hint: mistake.map(|mistake| plain(&mistake.hint)).transpose()?,
            counterexample: mistake.and_then(|mistake| mistake.word.clone()),
            notes: report.notes_in(&plain)?,
        })
    }

    /// The statement and the worked solution.
    pub fn render(&self, format: Format) -> Result<String> {
        fn document(format: impl render::Format, page: &Page, words: Sentences) -> Result<String> {
            let renderer = Renderer::new(format, &Templates::default(), Arc::new(words))?;
            renderer.document(&[&renderer.body(page)?])
        }
        let chain = [Chain::from(self.instance.clone())];
        let page = standalone_page(Role::Solution, &chain, &self.style.conventions, Detail::Full);
        match format {
            Format::Text => terminal::page(&page, &self.sentences()?),
            Format::Html => document(Html::default(), &page, self.sentences()?),
            Format::Latex => document(Latex::default(), &page, self.sentences()?),
        }
    }

    /// The statement alone, as text for a terminal.
    pub fn statement(&self) -> Result<String> {
        let blocks = Chain::from(self.instance.clone()).statement(&self.style.conventions, &[]);
        terminal::blocks(&blocks, &self.sentences()?)
    }

    fn sentences(&self) -> Result<Sentences> {
        Sentences::load(&Templates::default(), self.style.language)
    }
}
