//! How the work of each exercise is spread over a class.

use super::manifest::{Item, Manifest};
use crate::exercise;
use std::collections::BTreeMap;
use std::ops::RangeInclusive;

/// One option of one exercise.
#[derive(Debug)]
pub struct Spread<'a> {
    /// The exercise's number on the paper, its id, and how many options it has.
    pub number: usize,
    pub id: &'a str,
    pub options: usize,
    pub kind: &'a str,
    pub papers: usize,
    /// The target and the values allowed around it, if the option is drawn.
    pub aim: Option<(usize, RangeInclusive<usize>)>,
    /// The number of papers with each value of `work`.
    pub histogram: BTreeMap<usize, usize>,
    /// The kind's yes-or-no metric, and the number of papers in which it is yes.
    pub verdict: Option<(&'static str, usize)>,
}

/// The yes-or-no metric of the last part that has one, and its value.
fn verdict(item: &Item) -> Option<(&'static str, usize)> {
    item.instances().into_iter().rev().find_map(|(kind, input, metrics)| {
        let kind = exercise::kind(kind).ok()?;
        let name = if input.starts_with("ask: probe") { kind.probe()? } else { kind }.verdict?;
        Some((name, *metrics.get(name)?))
    })
}

impl<'a> Spread<'a> {
    pub fn of(manifest: &'a Manifest) -> Vec<Self> {
        let mut spreads = Vec::new();
        for (slot, entry) in manifest.exercises.iter().enumerate() {
            for (index, option) in entry.options.iter().enumerate() {
                let items = || {
                    manifest.papers.iter().map(|p| &p.exercises[slot]).filter(|i| i.option == index)
                };
                let mut histogram = BTreeMap::new();
                for &work in items().filter_map(|item| item.metrics.get("work")) {
                    *histogram.entry(work).or_default() += 1;
                }
                let verdicts: Vec<(&str, usize)> = items().filter_map(verdict).collect();
                spreads.push(Self {
                    number: slot + 1,
                    id: &entry.id,
                    options: entry.options.len(),
                    kind: &option.kind,
                    papers: items().count(),
                    aim: option.target.map(|target| (target, entry.tolerance.band(target))),
                    histogram,
                    verdict: verdicts
                        .first()
                        .map(|first| (first.0, verdicts.iter().map(|v| v.1).sum())),
                });
            }
        }
        spreads
    }

    /// The greatest distance of a paper from the target, in percent of it and rounded.
    pub fn widest(&self) -> usize {
        let Some((target, _)) = self.aim else { return 0 };
        let distance = self.histogram.keys().map(|work| work.abs_diff(target)).max().unwrap_or(0);
        (100 * distance + target / 2) / target.max(1)
    }
}
