//! A solved instance together with its kind.

use super::question::{Fate, choose};
use super::{Exercise, Kind, Metrics, Question};
use crate::diagnostic::{Diagnostic, Result};
use crate::notation::{Settings, Source};
use crate::theory::Shape;
use serde_json::{Map, Value, json};
use std::sync::Arc;

#[derive(Clone)]
pub struct Instance {
    pub kind: &'static Kind,
    pub metrics: Metrics,
    pub exercise: Arc<dyn Exercise>,
    /// The kind's questions that it has, and what `ask:` made of each.
    pub(super) questions: Vec<(&'static str, Fate)>,
}

impl Instance {
    /// Reads and solves clean text, and gives the notes on how it was read.
    pub fn read(
        kind: &'static Kind,
        text: &str,
        overrides: &Settings,
        defaults: &Settings,
    ) -> Result<(Self, Vec<Diagnostic>)> {
        let ask = Source::outside(overrides, "ask").or_else(|| Source::peek(text, "ask"));
        let kind = match ask.filter(|_| !kind.is_probe()) {
            Some(ask) => kind.asked(&ask).map_err(|error| error.at(ask.origin()))?,
            None => kind,
        };
        let source = Source::parse(text, kind.settings)?.between(overrides, defaults);
        let exercise: Arc<dyn Exercise> = (kind.read)(&source)?.into();
        let present: Vec<&Question> =
            kind.questions.iter().filter(|q| exercise.has(q.name)).collect();
        let fates = choose(&present, ask.filter(|_| !kind.is_probe()))?;
        let questions: Vec<_> = present.iter().map(|question| question.name).zip(fates).collect();
        let mut metrics = exercise.metrics();
        let dropped = questions.iter().filter(|question| question.1 == Fate::Dropped);
        metrics[0].1 -= dropped.map(|question| exercise.work_on(question.0)).sum::<usize>();
        Ok((Self { kind, metrics, exercise, questions }, source.into_notes()))
    }

    /// The names of the lettered questions that are asked.
    pub fn asked(&self) -> impl Iterator<Item = &'static str> {
        self.questions
            .iter()
            .filter(|question| question.1 == Fate::Asked)
            .map(|question| question.0)
    }

    pub fn asks_all(&self) -> bool {
        self.asked().count() == self.questions.len()
    }

    /// The canonical text.
    pub fn input(&self) -> String {
        match self.asks_all() {
            true => self.exercise.input(),
            false => format!(
                "ask: {}\n{}",
                Vec::from_iter(self.asked()).join(" "),
                self.exercise.input()
            ),
        }
    }

    pub fn metric(&self, name: &str) -> Option<usize> {
        self.metrics.iter().find(|metric| metric.0 == name).map(|metric| metric.1)
    }

    /// How many things a student must write.
    pub fn work(&self) -> usize {
        self.metric("work").unwrap_or(0)
    }

    /// Equal for two instances that differ only in their names.
    pub fn digest(&self) -> u64 {
        let mut shape = Shape::default();
        self.exercise.shape(&mut shape);
        shape.digest()
    }

    pub fn metrics_json(&self) -> Map<String, Value> {
        self.metrics.iter().map(|&(name, value)| (name.to_owned(), value.into())).collect()
    }

    /// The JSON record.
    pub fn record(&self) -> Value {
        json!({
            "kind": self.kind.name,
            "input": self.input(),
            "metrics": self.metrics_json(),
            "answer": self.exercise.answer(),
        })
    }
}

impl std::fmt::Debug for Instance {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{} {:?}\n{}", self.kind.name, self.metrics, self.input())
    }
}
