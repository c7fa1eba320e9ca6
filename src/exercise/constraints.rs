//! What a draw must meet: a difficulty's ranges, with the professor's own laid over them.

use super::metric::{ANY, Levels};
use crate::edition::Edition;
use crate::generate::Stream;
use crate::notation::Settings;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::ops::RangeInclusive;

/// How hard an exercise is. Medium is what real papers ask.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Difficulty {
    /// A first example
    #[serde(alias = "facile")]
    Easy,
    /// What real papers ask: 10 to 20 minutes by hand
    #[serde(alias = "medio", alias = "media")]
    Medium,
    /// Larger, with more special cases
    #[serde(alias = "difficile")]
    Hard,
}

impl Difficulty {
    pub(crate) const ALL: [Self; 3] = [Self::Easy, Self::Medium, Self::Hard];

    pub(crate) fn name(self) -> &'static str {
        ["easy", "medium", "hard"][self as usize]
    }
}

/// The range of each bounded metric.
pub type Bounds = BTreeMap<&'static str, RangeInclusive<usize>>;

/// What a kind's `draft` aims at.
#[derive(Debug, Clone)]
pub struct Constraints {
    pub edition: Edition,
    pub difficulty: Difficulty,
    /// The ranges of each of the kind's metrics in this edition.
    pub(super) levels: BTreeMap<&'static str, &'static Levels>,
    pub(super) bounds: Bounds,
    /// The exercise's `require:`, which `bounds` include.
    pub(super) require: Bounds,
    /// The exercise's `set:`.
    pub(super) overrides: Settings,
    /// The style's settings.
    pub(super) defaults: Settings,
    /// Whether it works on the result of earlier parts of a chain, none of which has a `require:` or
    /// a difficulty of its own. Only then can a kind know which of its cases they can supply.
    pub(super) has_free_input: bool,
    /// The values of `work` that an exam will accept. A draft may aim at them.
    pub work_band: Option<RangeInclusive<usize>>,
}

impl Constraints {
    /// For the drafts of a chain, whose bounds span several levels: the same, with the ranges of one.
    /// A range that has been narrowed since, as by the toss of the verdict, stays.
    pub(super) fn aimed_at(&self, difficulty: Difficulty) -> Self {
        let mut aimed = Self { difficulty, ..self.clone() };
        for (&metric, levels) in &self.levels {
            if !self.require.contains_key(metric) {
                let common = self.range_within(metric, &levels[difficulty as usize]);
                aimed.bounds.insert(metric, common.unwrap_or_else(|| self.range(metric)));
            }
        }
        aimed
    }

    /// The values that `metric` may take.
    pub fn range(&self, metric: &str) -> RangeInclusive<usize> {
        debug_assert!(metric == "work" || self.levels.contains_key(metric), "no metric {metric}");
        self.bounds.get(metric).cloned().unwrap_or(ANY)
    }

    /// The values in `range` that `metric` may take, or None if it may take none of them.
    pub fn range_within(
        &self,
        metric: &str,
        range: &RangeInclusive<usize>,
    ) -> Option<RangeInclusive<usize>> {
        let own = self.range(metric);
        let common = *own.start().max(range.start())..=*own.end().min(range.end());
        (!common.is_empty()).then_some(common)
    }

    /// A value of `metric` to build an instance around. Whatever is required, it is at most twice
    /// the most that a difficulty asks, so that a wild `require:` fails quickly.
    pub fn size(&self, metric: &str, stream: &mut Stream) -> usize {
        let levels = self.levels.get(metric).into_iter().copied().flatten();
        let ends = levels.flat_map(|range| [*range.start(), *range.end()]);
        let usual = ends.filter(|&end| end < usize::MAX).max().unwrap_or(0).max(1);
        let (least, most) = self.range(metric).into_inner();
        let most = if most == usize::MAX { least.max(usual) } else { most };
        stream.within(least.min(2 * usual)..=most.min(2 * usual))
    }

    /// The value that a yes-or-no metric must have, if it is fixed. The verdict nearly always is.
    pub fn flag(&self, metric: &str) -> Option<bool> {
        let range = self.range(metric);
        (range.contains(&0) != range.contains(&1)).then(|| range.contains(&1))
    }

    /// Whether `ask:` leaves a question on the sheet.
    pub fn asks(&self, question: &str) -> bool {
        let is_named = |name| name == "all" || name == question;
        let is_separator = |c: char| c.is_whitespace() || ",[]".contains(c);
        self.setting("ask").is_none_or(|ask| ask.split(is_separator).any(is_named))
    }

    /// The value that `set:` gives a setting. It will override whatever the draft says.
    pub fn setting(&self, key: &str) -> Option<&str> {
        self.overrides.get(key).map(|value| value.trim())
    }
}
