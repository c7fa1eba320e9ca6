//! What a professor asks of one exercise, or of one part of it.

use super::constraints::{Bounds, Constraints, Difficulty};
use super::kind::Kind;
use super::metric::{FREE, Levels};
use super::registry;
use crate::diagnostic::Result;
use crate::edition::Edition;
use crate::notation::Settings;
use std::ops::RangeInclusive;

#[derive(Debug, Clone)]
pub struct DrawRequest {
    pub kind: &'static Kind,
    pub difficulty: Option<Difficulty>,
    /// A range here replaces that of the difficulty.
    pub require: Bounds,
    pub overrides: Settings,
}

/// One part of an exercise, ready to be drawn.
#[derive(Debug, Clone)]
pub struct Part {
    pub kind: &'static Kind,
    pub constraints: Constraints,
}

impl DrawRequest {
    pub fn new(kind: &'static Kind, difficulty: Option<Difficulty>) -> Self {
        Self { kind, difficulty, require: Bounds::new(), overrides: Settings::new() }
    }

    /// With the probe or the questions that a value of `ask:` names.
    pub fn asking(mut self, ask: Option<&str>) -> Result<Self> {
        if let Some(ask) = ask {
            self.kind = registry::asked(self.kind, ask)?;
            self.overrides
                .extend((!self.kind.is_probe()).then(|| ("ask".to_owned(), ask.to_owned())));
        }
        Ok(self)
    }

    /// `range` gives the bounds of a metric, if it has any, from its name and its levels.
    pub(super) fn part(
        &self,
        edition: Edition,
        difficulty: Difficulty,
        range: &dyn Fn(&str, &Levels) -> Option<RangeInclusive<usize>>,
        defaults: &Settings,
    ) -> Part {
        let Self { kind, require, overrides, .. } = self.clone();
        let metrics = kind.metrics().into_iter();
        let metrics = metrics.map(|metric| (metric.name, metric.levels(edition)));
        let bounds =
            metrics.clone().filter_map(|(name, levels)| Some((name, range(name, levels?)?)));
        let constraints = Constraints {
            edition,
            difficulty,
            bounds: bounds.chain(require.clone()).collect(),
            levels: metrics.map(|(name, levels)| (name, levels.unwrap_or(&FREE))).collect(),
            require,
            overrides,
            defaults: defaults.clone(),
            has_free_input: false,
            work_band: None,
        };
        Part { kind, constraints }
    }
}

impl Part {
    pub(super) fn draft(&self, stream: &mut crate::generate::Stream) -> Option<String> {
        (self.kind.generator(self.constraints.edition).draft)(stream, &self.constraints)
    }
}
