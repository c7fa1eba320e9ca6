//! What one exercise of a config asks: a drawn instance, the professor's own, or a free question.

use super::config::ExerciseConfig;
use super::reader::{PlacedExercise, Reader, below};
use crate::diagnostic::Result;
use crate::document::Points;
use crate::exercise::{Chain, Difficulty, DrawRequest, Instance, PartHeading, Sampler};
use crate::generate::fingerprint;

const MOST_OPTIONS: usize = 100;

/// An exercise of the paper, or one option of a `one_of`.
#[derive(Debug)]
pub struct Choice {
    pub title: Option<String>,
    pub content: Content,
    pub is_optional: bool,
    /// One for each part.
    pub headings: Vec<PartHeading>,
    /// All that decides what is drawn, to tell whether an earlier run drew from the same.
    pub recipe: String,
    /// Where it stands in the config.
    pub path: Vec<String>,
}

#[derive(Debug)]
pub enum Content {
    Drawn(Sampler),
    /// The professor's own instance.
    Given(Chain),
    Latex {
        statement: String,
        solution: Option<String>,
    },
}

impl Content {
    /// That of the kind, or of each part's joined by `+`.
    pub fn name(&self) -> String {
        match self {
            Self::Drawn(sampler) => sampler.name(),
            Self::Given(chain) => Vec::from_iter(chain.parts.iter().map(|p| p.kind.name)).join("+"),
            Self::Latex { .. } => super::manifest::LATEX.to_owned(),
        }
    }

    fn recipe(&self) -> String {
        let recipe = match self {
            Self::Drawn(sampler) => sampler.recipe(),
            Self::Given(chain) => chain.parts.iter().map(Instance::input).collect(),
            Self::Latex { statement, .. } => statement.clone(),
        };
        fingerprint(&[&self.name(), &recipe])
    }
}

impl Reader<'_> {
    pub fn options(
        &mut self,
        exercise: &ExerciseConfig,
        path: &[String],
        points: Points,
    ) -> Result<Vec<Choice>> {
        let Some(options) = &exercise.one_of else {
            return Ok(vec![self.choice(exercise, exercise, path, points)?]);
        };
        let keys = ["kind", "require", "set", "input", "input_file", "parts", "latex", "solution"];
        self.forbid(exercise, path, &keys, "beside `one_of`", "move it into one of the options")?;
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
            let keys = ["id", "points", "tolerance", "one_of", "room", "room_mm"];
            let hint = "it holds for all the options: move it out";
            self.forbid(option, &path, &keys, "inside `one_of`", hint)?;
            self.forbid_section(option, &path, "inside `one_of`")?;
            self.choice(option, exercise, &path, points)
        };
        options.iter().enumerate().map(choice).collect()
    }

    /// `parent` gives a title and a difficulty to the options that have none.
    fn choice(
        &mut self,
        own: &ExerciseConfig,
        parent: &ExerciseConfig,
        path: &[String],
        points: Points,
    ) -> Result<Choice> {
        let content = if let Some(statement) = &own.latex {
            let keys =
                ["kind", "parts", "input", "input_file", "set", "ask", "difficulty", "require"];
            self.forbid(own, path, &keys, "beside `latex`", "remove one of the two")?;
            Content::Latex { statement: statement.clone(), solution: own.solution.clone() }
        } else {
            self.computed(PlacedExercise { config: own, path }, parent)?
        };
        Ok(Choice {
            title: own.title.clone().or(parent.title.clone()),
            headings: self.headings(PlacedExercise { config: own, path }, points)?,
            is_optional: self.optional(PlacedExercise { config: own, path })?.is_optional
                || self.optional(PlacedExercise { config: parent, path })?.is_optional,
            recipe: content.recipe(),
            content,
            path: path.to_vec(),
        })
    }

    fn computed(&mut self, placed: PlacedExercise, parent: &ExerciseConfig) -> Result<Content> {
        let (PlacedExercise { config: own, path }, defaults) = (placed, &self.style.settings);
        let difficulty = own.difficulty.or(parent.difficulty);
        let (parts, inputs) = match (&own.parts, &own.kind) {
            (Some(_), _) => {
                self.forbid(own, path, &["kind", "ask"], "beside `parts`", "move it into a part")?;
                self.requests(placed)?
            }
            (None, Some(name)) => (
                vec![DrawRequest { difficulty, ..self.request(placed, name, Some(parent))? }],
                Vec::new(),
            ),
            (None, None) => {
                let hint = "give it `kind:`, `parts:`, `one_of:` or `latex:`; `compito kinds` lists the kinds";
                return self.refuse(&below(path, &[]), "this exercise asks nothing", hint);
            }
        };
        let hint = "remove it: compito writes this solution";
        self.forbid(own, path, &["solution"], "without `latex`", hint)?;
        Ok(match &parts[..] {
            _ if own.has_input() => {
                self.forbid_constraints(own, path)?;
                Content::Given(self.given(&parts, placed)?)
            }
            [only] => Content::Drawn(Sampler::new(only, defaults, self.edition)),
            _ => {
                let difficulty = difficulty.unwrap_or(Difficulty::Medium);
                Content::Drawn(Sampler::chained(&parts, inputs, difficulty, defaults, self.edition))
            }
        })
    }
}
