//! The sections of a paper, and the points of the exercises that the config gives none.

use super::config::ExerciseConfig;
use super::reader::{Reader, below};
use crate::diagnostic::Result;
use crate::document::{Points, Section};
use crate::yaml::KEY;

/// The points of an Italian exam. Exercises with none share what the others leave of them.
const FULL_MARKS: Points = Points::whole(30);
/// Divisible by any likely number of exercises in a section.
const SHARES: usize = 2520;

/// An exercise of the paper, wherever it stands in the config.
pub struct ListedExercise<'a> {
    pub exercise: &'a ExerciseConfig,
    pub path: Vec<String>,
    /// The section that it opens.
    pub section: Option<Section>,
    /// Its section's weight, divided among the section's exercises.
    share: Option<usize>,
}

impl Reader<'_> {
    /// The exercises in order, with those of each section in its place.
    pub fn flatten<'a>(&self, entries: &'a [ExerciseConfig]) -> Result<Vec<ListedExercise<'a>>> {
        let is_sectioned = entries.iter().any(|entry| entry.section.is_some());
        let mut listed = Vec::new();
        for (index, entry) in entries.iter().enumerate() {
            let path = vec!["exercises".to_owned(), index.to_string()];
            let Some(title) = &entry.section else {
                self.forbid_section(entry, &path, "without `section`")?;
                if is_sectioned {
                    let hint = "move it under the `exercises:` of a section";
                    return self.refuse(&below(&path, &[]), "this exercise is in no section", hint);
                }
                listed.push(ListedExercise { exercise: entry, path, section: None, share: None });
                continue;
            };
            let own = ["section", "weight", "exercises"];
            let keys = Vec::from_iter(entry.keys().filter(|key| !own.contains(key)));
            self.forbid(
                entry,
                &path,
                &keys,
                "beside `section`",
                "move it into one of its `exercises:`",
            )?;
            let exercises = entry.exercises.as_deref().unwrap_or_default();
            if exercises.is_empty() {
                let (place, hint) =
                    (below(&path, &["section", KEY]), "list them under `exercises:`");
                return self.refuse(&place, "this section has no exercises", hint);
            }
            let weight = entry.weight.as_ref().map(|text| self.weight(text, &path)).transpose()?;
            let mut section = Some(Section { title: title.clone(), weight });
            for (index, exercise) in exercises.iter().enumerate() {
                let path = [&path[..], &["exercises".to_owned(), index.to_string()]].concat();
                self.forbid_section(exercise, &path, "inside a section")?;
                let share = weight.map(|weight| weight * SHARES / exercises.len());
                listed.push(ListedExercise { exercise, path, section: section.take(), share });
            }
        }
        Ok(listed)
    }

    fn weight(&self, text: &str, path: &[String]) -> Result<usize> {
        match text.trim().trim_end_matches(['%', ' ']).parse() {
            Ok(percent @ 1..=100) => Ok(percent),
            _ => {
                let hint = "write a whole percentage, such as `25%`";
                self.refuse(&below(path, &["weight"]), &format!("`{text}` is not a weight"), hint)
            }
        }
    }
}

/// The points of each exercise. Those with none follow their sections' weights if all have one.
pub fn points(listed: &[ListedExercise]) -> Vec<Points> {
    let given = || listed.iter().map(|entry| entry.exercise.total_points());
    let open = || listed.iter().zip(given()).filter(|entry| entry.1.is_none()).map(|entry| entry.0);
    let left =
        FULL_MARKS.saturating_sub(given().flatten().sum()).max(Points::whole(open().count()));
    let weights: Option<Vec<usize>> = open().map(|entry| entry.share).collect();
    let mut shares = left.split(&weights.unwrap_or_else(|| vec![1; open().count()])).into_iter();
    given().map(|points| points.or_else(|| shares.next()).unwrap_or_default()).collect()
}
