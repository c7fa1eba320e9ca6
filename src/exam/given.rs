//! An instance of the professor's own, from `input:` or from the file that `input_file:` names.

use super::reader::{PlacedExercise, Reader, below, setting_at};
use crate::diagnostic::{Diagnostic, Origin, Result};
use crate::exercise::{Chain, DrawRequest};
use crate::yaml::KEY;
use crate::{files, notation};

impl Reader<'_> {
    pub fn given(
        &mut self,
        parts: &[DrawRequest],
        PlacedExercise { config, path }: PlacedExercise,
    ) -> Result<Chain> {
        let (file, mut notes) = (self.file, Vec::new());
        let key = if config.input_file.is_some() { "input_file" } else { "input" };
        let place = below(path, &[key]);
        let text = match &config.input_file {
            Some(name) => {
                self.forbid(
                    config,
                    path,
                    &["input"],
                    "beside `input_file`",
                    "keep one of the two",
                )?;
                let bytes = files::read(&file.resolve(name), files::LARGEST_INSTANCE);
                let bytes = bytes.map_err(|error| file.blame(&place, error))?;
                self.notes.extend(notation::encoding_note(name, &bytes));
                let text;
                (text, notes) = notation::import(name, notation::decode(&bytes))?;
                text
            }
            None => notation::clean(config.input.as_deref().unwrap_or_default()),
        };
        let placed = |error: Diagnostic| match (error.origin().cloned(), &config.input_file) {
            (Some(Origin::Setting(key)), _) => file.blame(&setting_at(path, &key), error),
            (Some(_), Some(name)) => error.in_file(name, &text),
            _ => file.blame_within(&place, &text, error),
        };
        let (chain, more) = Chain::read(parts, &text, &self.style.settings).map_err(placed)?;
        let notes = notes.into_iter().chain(more);
        self.notes.extend(notes.map(|note| file.blame(&below(path, &[key, KEY]), note)));
        Ok(chain)
    }
}
