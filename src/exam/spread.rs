//! How the work of each exercise is spread over a class.

use super::manifest::Manifest;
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
                let kind = exercise::kind(&option.kind).ok();
                let is_probe = items().any(|item| item.input.starts_with("ask: probe"));
                let verdict = kind
                    .and_then(|kind| if is_probe { kind.probe() } else { Some(kind) })
                    .and_then(|kind| kind.verdict);
                spreads.push(Self {
                    number: slot + 1,
                    id: &entry.id,
                    options: entry.options.len(),
                    kind: &option.kind,
                    papers: items().count(),
                    aim: option.target.map(|target| (target, entry.tolerance.band(target))),
                    histogram,
                    verdict: verdict
                        .map(|v| (v, items().filter(|i| i.metrics.get(v) == Some(&1)).count())),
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
