//! What the readers of a config's exercises share: where each stands, and refusing a key there.

use super::config::ExerciseConfig;
use super::config_file::ConfigFile;
use crate::diagnostic::{Diagnostic, Result};
use crate::edition::Edition;
use crate::exercise::Style;
use crate::yaml::KEY;

/// An exercise or a part of one, and where it stands in the config.
#[derive(Clone, Copy)]
pub struct PlacedExercise<'a> {
    pub config: &'a ExerciseConfig,
    pub path: &'a [String],
}

/// Reads the exercises of a config.
pub struct Reader<'a> {
    pub file: &'a ConfigFile,
    pub style: &'a Style,
    pub edition: Edition,
    pub notes: Vec<Diagnostic>,
}

/// `path` and then `more`, as `ConfigFile::blame` takes them.
pub fn below<'a>(path: &'a [String], more: &[&'a str]) -> Vec<&'a str> {
    path.iter().map(String::as_str).chain(more.iter().copied()).collect()
}

/// Where the exercise at `path` gives a setting.
pub fn setting_at<'a>(path: &'a [String], key: &'a str) -> Vec<&'a str> {
    if key == "ask" { below(path, &[key]) } else { below(path, &["set", key]) }
}

impl Reader<'_> {
    pub fn refuse<T>(&self, path: &[&str], message: &str, hint: &str) -> Result<T> {
        Err(self.file.blame(path, Diagnostic::new(message).hint(hint)))
    }

    /// Refuses the first of `keys` that is present, since it would be silently ignored.
    pub fn forbid(
        &self,
        exercise: &ExerciseConfig,
        path: &[String],
        keys: &[&str],
        beside: &str,
        hint: &str,
    ) -> Result<()> {
        match keys.iter().find(|key| exercise.keys().any(|given| given == **key)) {
            Some(key) => self.refuse(
                &below(path, &[key, KEY]),
                &format!("`{key}` has no meaning {beside}"),
                hint,
            ),
            None => Ok(()),
        }
    }

    pub fn forbid_constraints(&self, exercise: &ExerciseConfig, path: &[String]) -> Result<()> {
        let hint = "an instance of your own is not drawn: remove it";
        self.forbid(exercise, path, &["difficulty", "require"], "beside `input`", hint)
    }

    pub fn forbid_section(
        &self,
        exercise: &ExerciseConfig,
        path: &[String],
        place: &str,
    ) -> Result<()> {
        let hint = "a section is an entry of the paper's `exercises:`, with `section:`, `weight:` and `exercises:`";
        self.forbid(exercise, path, &["section", "weight", "exercises"], place, hint)
    }
}
