//! How a kind draws its instances, in each edition.

use super::constraints::Constraints;
use crate::edition::Edition;
use crate::generate::Stream;
use crate::notation::Settings;
use std::ops::RangeInclusive;

/// Gives the text of a candidate, or None if this try came out badly. The text is then read like a
/// user's, under the exercise's `set:`, and kept if its metrics meet the constraints.
pub type Draft = fn(&mut Stream, &Constraints) -> Option<String>;

/// Once an edition is released, its generator is not edited: a better one is listed after it.
#[derive(Debug)]
pub struct Generator {
    /// It draws for this edition and the later ones, until the kind lists another.
    pub since: Edition,
    pub draft: Draft,
    /// The cases among which a draw chooses before it searches. There may be none.
    pub cases: fn(&Constraints) -> Vec<Case>,
}

/// A family, or a value of some answer, that is to get a fixed share of the draws. A plain search
/// would mostly find whatever is easiest to build at the work that an exam aims at.
#[derive(Debug, Clone)]
pub struct Case {
    weight: usize,
    settings: Settings,
    bounds: Vec<(&'static str, RangeInclusive<usize>)>,
}

impl Generator {
    /// The generator that a kind starts with.
    pub const fn first(draft: Draft) -> Self {
        Self::since(Edition::One, draft)
    }

    pub const fn since(since: Edition, draft: Draft) -> Self {
        Self { since, draft, cases: |_| Vec::new() }
    }

    pub const fn with_cases(self, cases: fn(&Constraints) -> Vec<Case>) -> Self {
        Self { cases, ..self }
    }

    /// The weight and the constraints of each case that `constraints` allow.
    pub(super) fn narrowed(&self, constraints: &Constraints) -> Vec<(usize, Constraints)> {
        let narrow = |case: Case| Some((case.weight, case.narrow(constraints)?));
        (self.cases)(constraints).into_iter().filter_map(narrow).collect()
    }
}

impl Case {
    pub fn new(weight: usize) -> Self {
        Self { weight, settings: Settings::new(), bounds: Vec::new() }
    }

    /// As if the exercise had `set: {key: value}`.
    pub fn set(mut self, key: &str, value: &str) -> Self {
        self.settings.insert(key.to_owned(), value.to_owned());
        self
    }

    /// Narrows the range of a metric.
    pub fn require(mut self, metric: &'static str, range: RangeInclusive<usize>) -> Self {
        self.bounds.push((metric, range));
        self
    }

    /// The constraints of this case, or None if the exercise's own rule it out.
    fn narrow(&self, constraints: &Constraints) -> Option<Constraints> {
        let mut narrowed = constraints.clone();
        for (key, value) in &self.settings {
            if constraints.setting(key).is_some_and(|own| !own.eq_ignore_ascii_case(value)) {
                return None;
            }
            narrowed.overrides.insert(key.clone(), value.clone());
        }
        for (metric, range) in &self.bounds {
            narrowed.bounds.insert(metric, constraints.range_within(metric, range)?);
        }
        Some(narrowed)
    }
}
