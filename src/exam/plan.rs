//! A config checked and made ready to draw from.

use super::choice::Choice;
use super::config::Config;
use super::config_file::ConfigFile;
use super::layout::{self, Layout};
use super::reader::{Reader, below};
use super::sections::{self, ListedExercise};
use super::target::Tolerance;
use crate::diagnostic::{Diagnostic, Result};
use crate::document::{Points, Ruling, Section};
use crate::edition::Edition;
use crate::exercise::Style;
use crate::yaml::KEY;
use std::collections::BTreeSet;

const MOST_EXERCISES: usize = 100;
const MOST_ROOM: usize = 1000;

#[derive(Debug)]
pub struct Plan<'a> {
    pub file: &'a ConfigFile,
    pub edition: Edition,
    pub style: Style,
    pub layout: Layout,
    pub slots: Vec<Slot>,
    pub notes: Vec<Diagnostic>,
}

/// One exercise of the paper.
#[derive(Debug)]
pub struct Slot {
    pub id: String,
    pub points: Points,
    /// The section that it opens.
    pub section: Option<Section>,
    pub ruling: Ruling,
    pub room_mm: Option<usize>,
    pub tolerance: Tolerance,
    /// One, or those of a `one_of`.
    pub options: Vec<Choice>,
}

impl<'a> Plan<'a> {
    pub fn new(config: &Config, file: &'a ConfigFile) -> Result<Self> {
        let edition = config.edition.map_or(Ok(Edition::One), Edition::try_from);
        let edition = edition.map_err(|error| file.blame(&["edition"], error))?;
        let templates =
            config.templates.as_ref().map(|path| layout::read_templates(&file.resolve(path)));
        let (templates, notes) =
            templates.transpose().map_err(|e| file.blame(&["templates"], e))?.unwrap_or_default();
        let style = Style::load(&templates, config.style.as_deref().unwrap_or(Style::DEFAULT));
        let style =
            style.map_err(|e| if e.origin().is_some() { e } else { file.blame(&["style"], e) })?;
        let layout = Layout::new(config, file, &style, templates)?;
        let mut reader = Reader { file, style: &style, edition, notes };
        let slots = reader.slots(config)?;
        let notes = reader.notes;
        Ok(Self { file, edition, style, layout, slots, notes })
    }
}

impl Reader<'_> {
    fn tolerance(&self, text: Option<&String>, path: &[&str]) -> Result<Option<Tolerance>> {
        text.map(|text| Tolerance::read(text).map_err(|e| self.file.blame(path, e))).transpose()
    }

    fn slots(&mut self, config: &Config) -> Result<Vec<Slot>> {
        let listed = self.flatten(&config.exercises)?;
        if !(1..=MOST_EXERCISES).contains(&listed.len()) {
            let error =
                Diagnostic::new(format!("an exam has from 1 to {MOST_EXERCISES} exercises"));
            return Err(self
                .file
                .blame(&["exercises", KEY], error.hint("list each as `- kind: subset`")));
        }
        let points = sections::points(&listed);
        let tolerance =
            self.tolerance(config.tolerance.as_ref(), &["tolerance"])?.unwrap_or_default();
        let mut ids: BTreeSet<String> =
            listed.iter().filter_map(|entry| entry.exercise.id.clone()).collect();
        let mut slots: Vec<Slot> = Vec::new();
        for (ListedExercise { exercise, path, section, .. }, points) in
            listed.into_iter().zip(points)
        {
            let options = self.options(exercise, &path, points)?;
            let id = match &exercise.id {
                Some(id) if id.trim().is_empty() || slots.iter().any(|slot| slot.id == *id) => {
                    let message = format!("the id `{id}` is empty or already taken");
                    return self.refuse(
                        &below(&path, &["id"]),
                        &message,
                        "give each exercise its own",
                    );
                }
                Some(id) => id.clone(),
                None => default_id(&options, &mut ids),
            };
            if exercise.room_mm.is_some_and(|room| room > MOST_ROOM) {
                let message = format!("too much room: the limit is {MOST_ROOM} mm");
                return self.refuse(
                    &below(&path, &["room_mm"]),
                    &message,
                    "a page has about 250 mm",
                );
            }
            let own = self.tolerance(exercise.tolerance.as_ref(), &below(&path, &["tolerance"]))?;
            slots.push(Slot {
                id,
                points,
                section,
                ruling: exercise.room.or(config.room).unwrap_or(self.style.room),
                room_mm: exercise.room_mm,
                tolerance: own.unwrap_or(tolerance),
                options,
            });
        }
        Ok(slots)
    }
}

/// The kinds of the options, numbered from 2 if that is taken.
fn default_id(options: &[Choice], taken: &mut BTreeSet<String>) -> String {
    let mut kinds: Vec<String> = options.iter().map(|option| option.content.name()).collect();
    kinds.dedup();
    let stem = kinds.join("+");
    let mut ids = std::iter::once(stem.clone()).chain((2..).map(|n| format!("{stem}-{n}")));
    ids.find(|id| taken.insert(id.clone())).unwrap_or_default()
}
