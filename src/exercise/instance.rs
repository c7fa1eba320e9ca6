//! A solved instance together with its kind.

use super::{Exercise, Kind, Metrics};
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
}

impl Instance {
    /// Reads and solves clean text, and gives the notes on how it was read.
    pub fn read(
        kind: &'static Kind,
        text: &str,
        overrides: &Settings,
        defaults: &Settings,
    ) -> Result<(Self, Vec<Diagnostic>)> {
        let kind = match Source::ask(text).filter(|_| !kind.is_probe()) {
            Some(ask) => kind.asked(&ask).map_err(|error| error.at(ask.origin()))?,
            None => kind,
        };
        let source = Source::parse(text, kind.settings)?.between(overrides, defaults);
        let exercise: Arc<dyn Exercise> = (kind.read)(&source)?.into();
        Ok((Self { kind, metrics: exercise.metrics(), exercise }, source.into_notes()))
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
            "input": self.exercise.input(),
            "metrics": self.metrics_json(),
            "answer": self.exercise.answer(),
        })
    }
}

impl std::fmt::Debug for Instance {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{} {:?}\n{}", self.kind.name, self.metrics, self.exercise.input())
    }
}
