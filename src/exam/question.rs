//! What one exercise of a config asks: a drawn instance, the professor's own, or a free question.

use super::config::{ConfigFile, ExerciseConfig};
use crate::diagnostic::{Diagnostic, Origin, Result};
use crate::exercise::{self, Bounds, Instance, Kind, Sampler, Style};
use crate::generate::fingerprint;
use crate::notation::{self, Settings};
use crate::yaml::KEY;

const MOST_OPTIONS: usize = 100;

#[derive(Debug)]
pub struct Choice {
    pub title: Option<String>,
    pub question: Question,
    /// All that decides what is drawn, to tell whether an earlier run drew from the same.
    pub recipe: String,
    /// Where it stands in the config.
    pub path: Vec<String>,
}

#[derive(Debug)]
pub enum Question {
    Drawn(Sampler),
    /// The professor's own instance.
    Given(Instance),
    Latex {
        statement: String,
        solution: Option<String>,
    },
}

/// Reads the exercises of a config.
pub struct Reader<'a> {
    pub file: &'a ConfigFile,
    pub style: &'a Style,
    pub notes: Vec<Diagnostic>,
}

/// `path` and then `more`, as `ConfigFile::blame` takes them.
pub fn below<'a>(path: &'a [String], more: &[&'a str]) -> Vec<&'a str> {
    path.iter().map(String::as_str).chain(more.iter().copied()).collect()
}

impl Question {
    pub fn kind_name(&self) -> &'static str {
        match self {
            Self::Drawn(sampler) => sampler.kind().name,
            Self::Given(instance) => instance.kind.name,
            Self::Latex { .. } => super::manifest::LATEX,
        }
    }
}

impl Reader<'_> {
    pub fn refuse<T>(&self, path: &[&str], message: &str, hint: &str) -> Result<T> {
        Err(self.file.blame(path, Diagnostic::new(message).hint(hint)))
    }

    /// Refuses the first of `keys` that is present, since it would be silently ignored.
    fn forbid(
        &self,
        path: &[String],
        keys: &[(&str, bool)],
        beside: &str,
        hint: &str,
    ) -> Result<()> {
        match keys.iter().find(|(_, is_present)| *is_present) {
            Some((key, _)) => self.refuse(
                &below(path, &[key, KEY]),
                &format!("`{key}` has no meaning {beside}"),
                hint,
            ),
            None => Ok(()),
        }
    }

    pub fn options(&mut self, exercise: &ExerciseConfig, path: &[String]) -> Result<Vec<Choice>> {
        let Some(options) = &exercise.one_of else {
            return Ok(vec![self.choice(exercise, exercise, path)?]);
        };
        let ExerciseConfig { kind, require, set, input, latex, solution, .. } = exercise;
        let keys = [
            ("kind", kind.is_some()),
            ("require", require.is_some()),
            ("set", set.is_some()),
            ("input", input.is_some()),
            ("latex", latex.is_some()),
            ("solution", solution.is_some()),
        ];
        self.forbid(path, &keys, "beside `one_of`", "move it into one of the options")?;
        if !(1..=MOST_OPTIONS).contains(&options.len()) {
            let message = format!("`one_of` has from 1 to {MOST_OPTIONS} options");
            return self.refuse(
                &below(path, &["one_of"]),
                &message,
                "list each as `- kind: subset`",
            );
        }
        let choice = |(index, option): (usize, &ExerciseConfig)| {
            let path = [path, &["one_of".to_owned(), index.to_string()]].concat();
            let ExerciseConfig { id, points, tolerance, one_of, room, room_mm, .. } = option;
            let keys = [
                ("id", id.is_some()),
                ("points", points.is_some()),
                ("tolerance", tolerance.is_some()),
                ("one_of", one_of.is_some()),
                ("room", room.is_some()),
                ("room_mm", room_mm.is_some()),
            ];
            self.forbid(
                &path,
                &keys,
                "inside `one_of`",
                "it holds for all the options: move it out",
            )?;
            self.choice(option, exercise, &path)
        };
        options.iter().enumerate().map(choice).collect()
    }

    /// `parent` gives a title and a difficulty to the options that have none.
    fn choice(
        &mut self,
        own: &ExerciseConfig,
        parent: &ExerciseConfig,
        path: &[String],
    ) -> Result<Choice> {
        let constraints =
            [("difficulty", own.difficulty.is_some()), ("require", own.require.is_some())];
        let (question, recipe) = match (&own.latex, &own.kind) {
            (Some(statement), _) => {
                let keys = [
                    ("kind", own.kind.is_some()),
                    ("input", own.input.is_some()),
                    ("set", own.set.is_some()),
                    ("ask", own.ask.is_some()),
                ];
                self.forbid(
                    path,
                    &[&keys[..], &constraints].concat(),
                    "beside `latex`",
                    "remove one of the two",
                )?;
                (
                    Question::Latex {
                        statement: statement.clone(),
                        solution: own.solution.clone(),
                    },
                    statement.clone(),
                )
            }
            (None, Some(name)) => {
                let keys = [("solution", own.solution.is_some())];
                self.forbid(
                    path,
                    &keys,
                    "without `latex`",
                    "remove it: compito writes this solution",
                )?;
                let kind = exercise::kind(name)
                    .map_err(|e| self.file.blame(&below(path, &["kind"]), e))?;
                let asked = own
                    .ask
                    .as_ref()
                    .or(parent.ask.as_ref())
                    .map_or(Ok(kind), |ask| kind.asked(ask));
                let kind = asked.map_err(|error| self.file.blame(&below(path, &["ask"]), error))?;
                let overrides = self.overrides(own, kind, path)?;
                if let Some(input) = &own.input {
                    self.forbid(
                        path,
                        &constraints,
                        "beside `input`",
                        "an instance of your own is not drawn: remove it",
                    )?;
                    let instance = self.given(kind, input, &overrides, path)?;
                    let recipe = instance.exercise.input();
                    (Question::Given(instance), recipe)
                } else {
                    let (difficulty, require) =
                        (own.difficulty.or(parent.difficulty), self.bounds(own, kind, path)?);
                    let sampler =
                        Sampler::new(kind, difficulty, &require, &overrides, &self.style.settings);
                    let recipe = sampler.recipe();
                    (Question::Drawn(sampler), recipe)
                }
            }
            (None, None) => {
                let hint =
                    "give it `kind:`, `one_of:` or `latex:`; `compito kinds` lists the kinds";
                return self.refuse(&below(path, &[]), "this exercise asks nothing", hint);
            }
        };
        let recipe = fingerprint(&[question.kind_name(), &recipe]);
        Ok(Choice {
            title: own.title.clone().or(parent.title.clone()),
            question,
            recipe,
            path: path.to_vec(),
        })
    }

    fn overrides(
        &self,
        exercise: &ExerciseConfig,
        kind: &Kind,
        path: &[String],
    ) -> Result<Settings> {
        let entry = |(key, value): (&String, &String)| {
            let name = kind
                .setting(key)
                .map_err(|e| self.file.blame(&below(path, &["set", key, KEY]), e))?;
            Ok((name.to_owned(), notation::clean(value)))
        };
        exercise.set.iter().flatten().map(entry).collect()
    }

    fn bounds(&self, exercise: &ExerciseConfig, kind: &Kind, path: &[String]) -> Result<Bounds> {
        let entry = |(key, value): (&String, &String)| {
            let blame = |more: &[&str], error| self.file.blame(&below(path, more), error);
            let name = kind.metric(key).map_err(|error| blame(&["require", key, KEY], error))?;
            Ok((
                name,
                notation::read_range(value).map_err(|error| blame(&["require", key], error))?,
            ))
        };
        exercise.require.iter().flatten().map(entry).collect()
    }

    fn given(
        &mut self,
        kind: &'static Kind,
        input: &str,
        overrides: &Settings,
        path: &[String],
    ) -> Result<Instance> {
        let (input, place) = (notation::clean(input), below(path, &["input"]));
        let (instance, notes) = Instance::read(kind, &input, overrides, &self.style.settings)
            .map_err(|error| match error.origin().cloned() {
                Some(Origin::Setting(key)) => self.file.blame(&below(path, &["set", &key]), error),
                _ => self.file.blame_within(&place, &input, error),
            })?;
        self.notes.extend(
            notes.into_iter().map(|note| self.file.blame(&below(path, &["input", KEY]), note)),
        );
        Ok(instance)
    }
}
