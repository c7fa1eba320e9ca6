//! What a kind of exercise provides.

use super::{Brief, Chaining, Conventions, Product, Question, Statement, question};
use crate::answer::Field;
use crate::diagnostic::{Diagnostic, Result};
use crate::document::{Block, Text, say};
use crate::generate::Stream;
use crate::notation::{Fragment, Source, canonical_key};
use crate::theory::Shape;
use std::ops::RangeInclusive;

/// An entry of the registry. Its sentences are in `templates/sentences/<language>/<name>.yaml`,
/// which has at least `title`, `summary` and a `metric_<name>` for each metric.
#[derive(Debug)]
pub struct Kind {
    pub name: &'static str,
    pub topic: Topic,
    /// The keys of the settings that `read` asks for.
    pub settings: &'static [&'static str],
    /// Every metric but `work`, which all kinds have and no difficulty bounds.
    pub metrics: &'static [Metric],
    /// The metric, 0 or 1, of the main yes-or-no question. Draws fall each way equally often.
    pub verdict: Option<&'static str>,
    /// Millimetres of a page's height that an answer takes, per ten units of `work`.
    pub room: usize,
    /// The lettered questions, among which `ask:` chooses; none if there is a single one.
    pub questions: &'static [Question],
    pub chain: Chaining,
    /// A small instance, for the catalogue.
    pub example: &'static str,
    /// The text of a candidate, or none if this try came out badly. It is then read like a user's,
    /// under the exercise's `set:`, and kept if its metrics are within the brief.
    pub draft: fn(&mut Stream, &Brief) -> Option<String>,
    /// Reads an instance and solves it.
    pub read: fn(&Source) -> Result<Box<dyn Exercise>>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Topic {
    Automata,
    Grammars,
    Parsing,
    Code,
}

/// A number that `require:` can bound. A yes-or-no metric is 1 or 0.
#[derive(Debug)]
pub struct Metric {
    pub name: &'static str,
    /// Its ranges at easy, medium and hard.
    pub levels: [RangeInclusive<usize>; 3],
}

/// The range of a metric that a difficulty leaves free.
pub const ANY: RangeInclusive<usize> = 0..=usize::MAX;

/// The value of `work`, then of each of the kind's metrics in order.
pub type Metrics = Vec<(&'static str, usize)>;

/// One line of a marking scheme. The exercise's points are split in proportion to the weights.
#[derive(Debug)]
pub struct Mark {
    /// The name of the question that it belongs to, if the kind lists any.
    pub question: &'static str,
    pub weight: usize,
    pub step: Text,
}

/// A solved instance of a kind. Drawing makes thousands, so documents are built only on request.
pub trait Exercise: Send + Sync {
    /// The canonical text, with every setting that bears on the answer.
    fn input(&self) -> String;

    fn metrics(&self) -> Metrics;

    /// Tells the instance without its names, so that a class gets no two alike.
    fn shape(&self, shape: &mut Shape);

    /// The `answer` of the JSON record.
    fn answer(&self) -> serde_json::Value;

    /// What a student types, in the order of the questions. Which fields there are gives nothing away.
    fn fields(&self, conventions: &Conventions) -> Vec<Field<'_>>;

    /// Facts of the one right answer that a quiz can grade, where it cannot grade the fields.
    fn checkpoints(&self) -> Vec<Field<'_>> {
        Vec::new()
    }

    /// The question. It fixes every choice that the algorithm leaves open and gives nothing away.
    fn statement(&self, conventions: &Conventions) -> Statement;

    /// The statement for an instance that the student obtains in an earlier part, and that its
    /// wording must not show.
    fn sequel(&self, conventions: &Conventions) -> Statement {
        self.statement(conventions)
    }

    /// Whether this instance has one of the kind's questions.
    fn has(&self, _question: &str) -> bool {
        true
    }

    /// The part of `work` that is spared where a question is left out.
    fn work_on(&self, _question: &str) -> usize {
        0
    }

    /// What a later part works on, named as the page names it if there are `conventions`.
    fn product(&self, _conventions: Option<&Conventions>) -> Option<Product> {
        None
    }

    /// The worked solution, with each thing asked for in a [`Block::Result`]. If the kind lists
    /// questions, a [`Block::Heading`] opens the answer to each, and the page adds the letter.
    fn solution(&self, conventions: &Conventions) -> Vec<Block>;

    /// The results alone, as compact as a marker can use them.
    fn results(&self, conventions: &Conventions) -> Vec<Block>;

    fn marking(&self) -> Vec<Mark>;

    /// The tables or trees to fill in for a question (`""` if the kind lists none), with
    /// [`Text::gap`] in their empty places. They give nothing away.
    fn form(&self, _question: &str, _conventions: &Conventions) -> Vec<Block> {
        Vec::new()
    }

    /// The header of the table in which the answer is written, if it is. It gives nothing away.
    fn answer_table(&self, _conventions: &Conventions) -> Option<Vec<Text>> {
        None
    }
}

impl Topic {
    pub const ALL: [Self; 4] = [Self::Automata, Self::Grammars, Self::Parsing, Self::Code];

    pub fn name(self) -> &'static str {
        self.names()[0]
    }

    /// Its name, and what it is called in Italian.
    pub fn names(self) -> &'static [&'static str] {
        match self {
            Self::Automata => &["automata", "automi"],
            Self::Grammars => &["grammars", "grammatiche"],
            Self::Parsing => &["parsing", "analisi", "analisi-sintattica"],
            Self::Code => &["code", "codice"],
        }
    }
}

impl Metric {
    pub const fn new(name: &'static str, levels: [RangeInclusive<usize>; 3]) -> Self {
        Self { name, levels }
    }

    /// A metric that no difficulty bounds.
    pub const fn free(name: &'static str) -> Self {
        Self::new(name, [ANY, ANY, ANY])
    }
}

impl Mark {
    pub fn new(weight: usize, step: Text) -> Self {
        Self { question: "", weight, step }
    }

    pub fn of(self, question: &'static str) -> Self {
        Self { question, ..self }
    }
}

impl Kind {
    /// A probe has the setting `ask`, and its text says `ask: probe`.
    pub fn is_probe(&self) -> bool {
        self.settings.contains(&"ask")
    }

    pub fn probe(&self) -> Option<&'static Kind> {
        super::probes().find(|probe| probe.name == self.name)
    }

    /// What `ask:` makes of this kind: its probe, or the kind itself with some or all of its questions.
    pub fn asked(&'static self, ask: &str) -> Result<&'static Kind> {
        match (ask.trim(), self.probe()) {
            ("probe", Some(probe)) => Ok(probe),
            ("probe", None) => {
                let known: Vec<&str> = super::probes().map(|probe| probe.name).collect();
                Err(Diagnostic::new(format!("`{}` has no probe", self.name))
                    .hint(format!("these kinds have one: {}", known.join(", "))))
            }
            ("all", _) => super::kind(self.name),
            (ask, probe) => {
                let whole = super::kind(self.name)?;
                let own = || whole.questions.iter().map(|question| question.name);
                let mut names =
                    question::names(Fragment::new(ask)).map(Fragment::as_str).peekable();
                let is_empty = names.peek().is_none();
                match names.find(|name| own().all(|own| own != *name)).or(is_empty.then_some("")) {
                    Some(name) => {
                        let known = own().chain(probe.map(|_| "probe")).chain(["all"]);
                        Err(Diagnostic::unknown(&format!("`{}` question", self.name), name, known))
                    }
                    None => Ok(whole),
                }
            }
        }
    }

    /// The canonical key of one of this kind's settings.
    pub fn setting(&self, key: &str) -> Result<&'static str> {
        canonical_key(key).filter(|key| *key == "ask" || self.settings.contains(key)).ok_or_else(
            || Diagnostic::unknown(&format!("`{}` setting", self.name), key, self.settings),
        )
    }

    pub fn metric(&self, name: &str) -> Result<&'static str> {
        self.metric_names().find(|known| *known == name.replace('-', "_")).ok_or_else(|| {
            Diagnostic::unknown(&format!("`{}` metric", self.name), name, self.metric_names())
        })
    }

    /// The setting or metric `key`, as `find` names it, where `all` are given it together: none if it
    /// is another's, and an error if it is nobody's.
    pub fn among(
        &self,
        all: &[&Kind],
        key: &str,
        find: fn(&Kind, &str) -> Result<&'static str>,
    ) -> Result<Option<&'static str>> {
        match find(self, key) {
            Err(_) if all.iter().any(|other| find(other, key).is_ok()) => Ok(None),
            found => found.map(Some),
        }
    }

    /// One of the kind's own sentences.
    pub fn say(&self, key: &str) -> Text {
        say!(format!("{}.{key}", self.name))
    }

    pub fn title(&self, conventions: &Conventions) -> Text {
        conventions.named(self.say("title"))
    }

    /// A line of the marking scheme, in one of the kind's own sentences.
    pub fn mark(&self, weight: usize, key: &str) -> Mark {
        Mark::new(weight, self.say(key))
    }

    /// The names that `require:` takes.
    pub fn metric_names(&self) -> impl Iterator<Item = &'static str> {
        std::iter::once("work").chain(self.metrics.iter().map(|metric| metric.name))
    }
}
