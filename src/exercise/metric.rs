//! The numbers that measure an instance, and their ranges at each difficulty.

use crate::edition::Edition;
use std::ops::RangeInclusive;

/// The ranges of a metric at easy, medium and hard.
pub type Levels = [RangeInclusive<usize>; 3];

/// The range of a metric that a difficulty leaves free.
pub const ANY: RangeInclusive<usize> = 0..=usize::MAX;

/// The end of a range that has no upper bound.
pub const MANY: usize = usize::MAX;

/// The levels of a metric that no difficulty bounds.
pub const FREE: Levels = [ANY, ANY, ANY];

/// The value of `work`, then of each of the kind's metrics in order.
pub type Metrics = Vec<(&'static str, usize)>;

/// A number that `require:` can bound, measured on a solved `T`. A yes-or-no metric is 1 or 0.
pub struct Metric<T> {
    pub(super) ranges: Ranges,
    pub(super) value: fn(&T) -> usize,
}

/// The name of a metric, and its levels in each edition.
#[derive(Debug)]
pub struct Ranges {
    pub name: &'static str,
    /// The first edition that has the metric.
    since: Edition,
    levels: Levels,
    /// The later editions that changed the levels, in order.
    revisions: &'static [(Edition, Levels)],
}

impl<T> Metric<T> {
    pub const fn new(name: &'static str, levels: Levels, value: fn(&T) -> usize) -> Self {
        Self::added(Edition::One, name, levels, value)
    }

    /// A metric that no difficulty bounds.
    pub const fn free(name: &'static str, value: fn(&T) -> usize) -> Self {
        Self::new(name, FREE, value)
    }

    /// A metric that the editions before `since` did not have.
    pub const fn added(
        since: Edition,
        name: &'static str,
        levels: Levels,
        value: fn(&T) -> usize,
    ) -> Self {
        Self { ranges: Ranges { name, since, levels, revisions: &[] }, value }
    }

    /// A metric whose levels a later edition changed.
    pub const fn revised(
        name: &'static str,
        levels: Levels,
        revisions: &'static [(Edition, Levels)],
        value: fn(&T) -> usize,
    ) -> Self {
        Self { ranges: Ranges { name, since: Edition::One, levels, revisions }, value }
    }
}

impl Ranges {
    /// Returns None for an edition that is older than the metric.
    pub fn levels(&self, edition: Edition) -> Option<&Levels> {
        let revised = self.revisions.iter().rfind(|(since, _)| *since <= edition);
        (self.since <= edition).then(|| revised.map_or(&self.levels, |(_, levels)| levels))
    }
}
