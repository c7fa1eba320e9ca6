//! Drawing an instance that meets a brief, in a bounded number of tries.

use super::{Bounds, Brief, Difficulty, Instance, Kind, Metrics};
use crate::diagnostic::{Diagnostic, Result};
use crate::generate::Stream;
use crate::notation::{Settings, write_range};
use std::collections::BTreeMap;
use std::ops::RangeInclusive;

/// Tries for one instance. It is a count and not a time, so that a draw is the same anywhere.
const TRIES: usize = 20_000;
/// Tries before a verdict or a difficulty that nobody required is given up.
const SHORT_TRIES: usize = 4_000;

/// Tries after which a constraint that was never once met ends the search.
const PATIENCE: usize = 2_500;

/// Draws instances of one kind under fixed constraints.
#[derive(Debug, Clone)]
pub struct Sampler {
    brief: Brief,
}

/// Why the tries failed.
#[derive(Default)]
struct Misses {
    /// For each metric, how often it was out of range, and the values that it took.
    metrics: BTreeMap<&'static str, (usize, RangeInclusive<usize>)>,
    candidates: usize,
    unreadable: Option<Diagnostic>,
}

impl Sampler {
    /// A range in `require` replaces that of the difficulty. With no difficulty, the first of medium,
    /// hard and easy that can meet `require` is taken.
    pub fn new(
        kind: &'static Kind,
        difficulty: Option<Difficulty>,
        require: &Bounds,
        overrides: &Settings,
        defaults: &Settings,
    ) -> Self {
        let at = |difficulty: Difficulty| {
            let levels =
                kind.metrics.iter().map(|m| (m.name, m.levels[difficulty as usize].clone()));
            let bounds = levels.chain(require.clone()).collect();
            let (overrides, defaults) = (overrides.clone(), defaults.clone());
            Self { brief: Brief { kind, difficulty, bounds, overrides, defaults } }
        };
        if difficulty.is_some() || (require.is_empty() && overrides.is_empty()) {
            return at(difficulty.unwrap_or(Difficulty::Medium));
        }
        // A few successes on a stream of its own: the choice must hold for every seed.
        let is_feasible = |sampler: &Self| {
            let stream = &mut Stream::new(&["feasible", kind.name]);
            (0..3).all(|_| search(&sampler.brief, stream, SHORT_TRIES, &mut |_| true).is_ok())
        };
        let mut order =
            [Difficulty::Medium, Difficulty::Hard, Difficulty::Easy].into_iter().map(at);
        order.find(is_feasible).unwrap_or_else(|| at(Difficulty::Medium))
    }

    pub fn kind(&self) -> &'static Kind {
        self.brief.kind
    }

    pub fn difficulty(&self) -> Difficulty {
        self.brief.difficulty
    }

    /// A text that two samplers share just if they draw alike.
    pub fn recipe(&self) -> String {
        let Brief { kind, difficulty, bounds, overrides, defaults } = &self.brief;
        let bounds = bounds.iter().map(|(name, range)| format!("{name} {}", write_range(range)));
        let defaults = defaults.iter().filter(|(key, _)| kind.settings.contains(&key.as_str()));
        let settings =
            overrides.iter().chain(defaults).map(|(key, value)| format!("{key}: {value}"));
        [format!("{}{}", difficulty.name(), if kind.is_probe() { " probe" } else { "" })]
            .into_iter()
            .chain(bounds)
            .chain(settings)
            .collect::<Vec<_>>()
            .join("\n")
    }

    pub fn draw(&self, stream: &mut Stream) -> Result<Instance> {
        self.draw_such_that(stream, &mut |_| true)
    }

    /// Draws an instance that meets the constraints and that `is_wanted` takes.
    pub fn draw_such_that(
        &self,
        stream: &mut Stream,
        is_wanted: &mut dyn FnMut(&Instance) -> bool,
    ) -> Result<Instance> {
        // The verdict is tossed first, since random instances rarely fall each way equally.
        let brief = &self.brief;
        let is_open =
            |verdict: &&str| [0, 1].iter().all(|value| brief.range(verdict).contains(value));
        if let Some(verdict) = brief.kind.verdict.filter(is_open) {
            let toss = stream.below(2);
            let mut tossed = brief.clone();
            tossed.bounds.insert(verdict, toss..=toss);
            if let Ok(instance) = search(&tossed, stream, SHORT_TRIES, is_wanted) {
                return Ok(instance);
            }
        }
        search(brief, stream, TRIES, is_wanted).map_err(|misses| misses.explain(brief))
    }
}

fn search(
    brief: &Brief,
    stream: &mut Stream,
    tries: usize,
    is_wanted: &mut dyn FnMut(&Instance) -> bool,
) -> std::result::Result<Instance, Misses> {
    let mut misses = Misses::default();
    for tried in 0..tries {
        if tried == PATIENCE && misses.is_hopeless() {
            break;
        }
        let Some(text) = (brief.kind.draft)(stream, brief) else { continue };
        match Instance::read(brief.kind, &text, &brief.overrides, &brief.defaults) {
            Ok((instance, _)) => {
                if misses.admits(&instance.metrics, &brief.bounds) && is_wanted(&instance) {
                    return Ok(instance);
                }
            }
            Err(error) => misses.unreadable = Some(error),
        }
    }
    Err(misses)
}

impl Misses {
    /// Whether the metrics are within bounds; keeps count of those that are not.
    fn admits(&mut self, metrics: &Metrics, bounds: &Bounds) -> bool {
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

    fn is_hopeless(&self) -> bool {
        self.candidates == 0
            || self.metrics.values().any(|(failures, _)| *failures == self.candidates)
    }

    fn explain(self, brief: &Brief) -> Diagnostic {
        let what = format!("no {} `{}` instance", brief.difficulty.name(), brief.kind.name);
        let catalogue = format!("`compito kinds {}` lists the ranges", brief.kind.name);
        let worst = self.metrics.iter().max_by_key(|(_, (failures, _))| *failures);
        match (worst, self.unreadable) {
            (Some((name, (failures, seen))), _) => Diagnostic::new(format!(
                "{what} meets `{name}: {}`: it failed in {failures} of {} candidates, where it was {}",
                write_range(&brief.range(name)),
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
