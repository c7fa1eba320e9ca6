//! A solved instance together with its kind.

use super::ask::{QuestionStatus, choose};
use super::kind::Kind;
use super::metric::Metrics;
use super::registry;
use super::solver::{AnyQuestion, Exercise, Solved};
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
    pub(super) questions: Vec<(Arc<dyn AnyQuestion>, QuestionStatus)>,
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
            Some(ask) => registry::asked(kind, &ask).map_err(|error| error.at(ask.origin()))?,
            None => kind,
        };
        let source = Source::parse(text, kind.settings)?.between(overrides, defaults);
        let Solved { exercise, metrics, questions } = kind.solver.solve(&source)?;
        let statuses = choose(&questions, ask.filter(|_| !kind.is_probe()))?;
        let questions = questions.into_iter().zip(statuses).collect();
        let mut instance = Self { kind, metrics, exercise, questions };
        let work: usize = instance.worked().map(|(question, _)| question.work()).sum();
        instance.metrics.insert(0, ("work", work + instance.exercise.shared_work()));
        Ok((instance, source.into_notes()))
    }

    /// The questions that the key works out: those asked, and those that they need.
    pub(super) fn worked(&self) -> impl Iterator<Item = (&dyn AnyQuestion, QuestionStatus)> {
        let all = self.questions.iter().map(|(question, status)| (&**question, *status));
        all.filter(|(_, status)| *status != QuestionStatus::Dropped)
    }

    /// The questions that are on the sheet.
    pub(super) fn asked(&self) -> impl Iterator<Item = &dyn AnyQuestion> {
        let asked = self.worked().filter(|(_, status)| *status == QuestionStatus::Asked);
        asked.map(|(question, _)| question)
    }

    /// The value of `ask:` that gives these questions, or None if all are asked.
    pub fn ask(&self) -> Option<String> {
        let ids = self.asked().filter_map(AnyQuestion::id);
        (!self.asks_all()).then(|| Vec::from_iter(ids).join(" "))
    }

    pub fn asks_all(&self) -> bool {
        self.asked().count() == self.questions.len()
    }

    /// The canonical text.
    pub fn input(&self) -> String {
        self.ask().map(|ask| format!("ask: {ask}\n")).unwrap_or_default() + &self.exercise.input()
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
