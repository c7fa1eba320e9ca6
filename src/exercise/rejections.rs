//! Why the tries of a draw failed.

use super::constraints::Bounds;
use super::metric::Metrics;
use super::request::Part;
use crate::diagnostic::Diagnostic;
use crate::document::Marker;
use crate::notation::write_range;
use std::collections::BTreeMap;
use std::ops::RangeInclusive;

#[derive(Default)]
pub struct Rejections {
    /// For each metric, how often it was out of range, and the values that it took.
    metrics: BTreeMap<&'static str, (usize, RangeInclusive<usize>)>,
    candidates: usize,
    pub unreadable: Option<Diagnostic>,
}

impl Rejections {
    /// Whether the metrics are within bounds; keeps count of those that are not.
    pub fn admits(&mut self, metrics: &Metrics, bounds: &Bounds) -> bool {
        self.candidates += 1;
        let mut admitted = true;
        for &(name, value) in metrics {
            let Some(range) = bounds.get(name) else { continue };
            let (failures, seen) = self.metrics.entry(name).or_insert((0, value..=value));
            *seen = value.min(*seen.start())..=value.max(*seen.end());
            if !range.contains(&value) {
                *failures += 1;
                admitted = false;
            }
        }
        admitted
    }

    pub fn is_hopeless(&self) -> bool {
        self.candidates == 0
            || self.metrics.values().any(|(failures, _)| *failures == self.candidates)
    }

    /// Blames the last part that any candidate reached.
    pub fn explain(all: Vec<Self>, parts: &[Part]) -> Diagnostic {
        let is_reached = |part: &Self| part.candidates > 0 || part.unreadable.is_some();
        let last = all.iter().rposition(is_reached).unwrap_or(0);
        let error = all.into_iter().nth(last).unwrap_or_default().explain_part(&parts[last]);
        match parts.len() {
            1 => error,
            _ => error.about(format!("part {}", Marker::Questions.label("", last))),
        }
    }

    fn explain_part(self, Part { kind, constraints }: &Part) -> Diagnostic {
        let what = format!("no {} `{}` instance", constraints.difficulty.name(), kind.name);
        let catalogue = format!("`compito kinds {}` lists the ranges", kind.name);
        let worst = self.metrics.iter().max_by_key(|(_, (failures, _))| *failures);
        match (worst, self.unreadable) {
            (Some((name, (failures, seen))), _) => Diagnostic::new(format!(
                "{what} meets `{name}: {}`: it failed in {failures} of {} candidates, where it was {}",
                write_range(&constraints.range(name)),
                self.candidates,
                write_range(seen),
            ))
            .hint(format!("widen `{name}` under `require:`, or change `difficulty:`; {catalogue}")),
            // Drafts are readable by themselves, so a setting is at fault.
            (None, Some(error)) => error,
            (None, None) => Diagnostic::new(format!("{what} can be built under these constraints"))
                .hint(format!("loosen `require:` or `set:`; {catalogue}")),
        }
    }
}
