//! What a kind of exercise provides.

use super::chaining::Chaining;
use super::generator::Generator;
use super::metric::Ranges;
use super::question::Mark;
use super::solver::AnySolver;
use super::style::Conventions;
use crate::diagnostic::{Diagnostic, Result};
use crate::document::{Text, say};
use crate::edition::Edition;
use crate::notation::canonical_key;

/// An entry of the registry. Its sentences are in `templates/sentences/<language>/<name>.yaml`,
/// which has at least `title`, `summary` and a `metric_<name>` for each metric.
pub struct Kind {
    pub name: &'static str,
    pub topic: Topic,
    pub variant: Variant,
    /// The keys of the settings that its reader asks for.
    pub settings: &'static [&'static str],
    /// The metric, 0 or 1, of the main yes-or-no question. Draws fall each way equally often.
    pub verdict: Option<&'static str>,
    /// Millimetres of a page's height that an answer takes, per ten units of `work`.
    pub room: usize,
    pub chain: Chaining,
    /// A small instance, for the catalogue.
    pub example: &'static str,
    /// In the order of their editions. The first also serves any edition before its own.
    pub generators: &'static [Generator],
    /// A [`Solver`](super::solver::Solver): the reader, the metrics and the questions.
    pub solver: &'static dyn AnySolver,
}

#[derive(Debug, Clone, Copy)]
pub enum Variant {
    Full,
    /// A full exercise, and the short one that `ask: probe` sets in its place.
    WithProbe(&'static Kind),
    /// A short question on one step of the work. It has the name of the full kind, and the text of
    /// its instances says `ask: probe`.
    Probe,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Topic {
    Automata,
    Grammars,
    Parsing,
    Code,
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

impl Kind {
    pub fn is_probe(&self) -> bool {
        matches!(self.variant, Variant::Probe)
    }

    pub fn probe(&self) -> Option<&'static Kind> {
        if let Variant::WithProbe(probe) = self.variant { Some(probe) } else { None }
    }

    pub fn generator(&self, edition: Edition) -> &'static Generator {
        let latest = self.generators.iter().rfind(|generator| generator.since <= edition);
        latest.unwrap_or(&self.generators[0])
    }

    /// Every metric but `work`.
    pub fn metrics(&self) -> Vec<&'static Ranges> {
        self.solver.metrics()
    }

    /// The names that `require:` takes.
    pub fn metric_names(&self) -> impl Iterator<Item = &'static str> + use<> {
        std::iter::once("work").chain(self.metrics().into_iter().map(|metric| metric.name))
    }

    /// The names that `ask:` takes, besides `all` and `probe`.
    pub fn question_ids(&self) -> Vec<&'static str> {
        self.solver.question_ids()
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

    /// Looks up a setting or a metric that is given to `all` the parts of an exercise at once.
    /// Returns None if only another part knows the key, and an error if no part does.
    pub fn find_shared_key(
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

    /// Lines of a marking scheme: the weight of each, and the key of one of the kind's own sentences.
    pub fn marks(&self, lines: &[(usize, &str)]) -> Vec<Mark> {
        lines.iter().map(|&(weight, key)| Mark::new(weight, self.say(key))).collect()
    }
}

impl std::fmt::Debug for Kind {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{}{}", self.name, if self.is_probe() { " probe" } else { "" })
    }
}
