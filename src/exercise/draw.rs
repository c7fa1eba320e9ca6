//! Drawing an instance that meets a brief, in a bounded number of tries.

use super::chain::{self, Tie};
use super::misses::Misses;
use super::{Bounds, Brief, Chain, Difficulty, Instance, Kind, Metric};
use crate::diagnostic::Result;
use crate::generate::Stream;
use crate::notation::{Settings, write_range};
use std::ops::RangeInclusive;

/// Tries for one instance. It is a count and not a time, so that a draw is the same anywhere.
const TRIES: usize = 20_000;
/// Tries before a verdict or a difficulty that nobody required is given up.
const SHORT_TRIES: usize = 4_000;

/// Tries after which a constraint that was never once met ends the search.
const PATIENCE: usize = 2_500;

/// What a professor asks of one exercise, or of one part of it.
#[derive(Debug, Clone)]
pub struct Demand {
    pub kind: &'static Kind,
    pub difficulty: Option<Difficulty>,
    /// A range here replaces that of the difficulty.
    pub require: Bounds,
    pub overrides: Settings,
}

/// Draws instances under fixed constraints.
#[derive(Debug, Clone)]
pub struct Sampler {
    /// One for each part.
    briefs: Vec<Brief>,
    /// Empty if there is one part.
    ties: Vec<Tie>,
}

impl Demand {
    pub fn new(kind: &'static Kind, difficulty: Option<Difficulty>) -> Self {
        Self { kind, difficulty, require: Bounds::new(), overrides: Settings::new() }
    }

    /// With the probe or the questions that a value of `ask:` names.
    pub fn asking(mut self, ask: Option<&str>) -> Result<Self> {
        if let Some(ask) = ask {
            self.kind = self.kind.asked(ask)?;
            self.overrides
                .extend((!self.kind.is_probe()).then(|| ("ask".to_owned(), ask.to_owned())));
        }
        Ok(self)
    }

    fn brief(
        &self,
        difficulty: Difficulty,
        range: impl Fn(&Metric) -> Option<RangeInclusive<usize>>,
        defaults: &Settings,
    ) -> Brief {
        let Self { kind, require, overrides, .. } = self.clone();
        let levels = kind.metrics.iter().filter_map(|metric| Some((metric.name, range(metric)?)));
        let bounds = levels.chain(require.clone()).collect();
        Brief { kind, difficulty, bounds, require, overrides, defaults: defaults.clone() }
    }
}

impl Sampler {
    /// With no difficulty, the first of medium, hard and easy that can meet `require` is taken.
    pub fn new(demand: &Demand, defaults: &Settings) -> Self {
        let at = |difficulty: Difficulty| {
            let level = |metric: &Metric| Some(metric.levels[difficulty as usize].clone());
            Self { briefs: vec![demand.brief(difficulty, level, defaults)], ties: Vec::new() }
        };
        let is_plain = demand.require.is_empty() && demand.overrides.keys().all(|key| key == "ask");
        if demand.difficulty.is_some() || is_plain {
            return at(demand.difficulty.unwrap_or(Difficulty::Medium));
        }
        // A few successes on a stream of its own: the choice must hold for every seed.
        let is_feasible = |sampler: &Self| {
            let stream = &mut Stream::new(&["feasible", demand.kind.name]);
            (0..3).all(|_| sampler.search(stream, SHORT_TRIES, &mut |_| true).is_ok())
        };
        let mut order =
            [Difficulty::Medium, Difficulty::Hard, Difficulty::Easy].into_iter().map(at);
        order.find(is_feasible).unwrap_or_else(|| at(Difficulty::Medium))
    }

    /// One instance is seldom of the same level for two kinds. So a part with no difficulty of its
    /// own may be anything from easy to one level above the chain's.
    pub fn chained(
        parts: &[Demand],
        ties: Vec<Tie>,
        difficulty: Difficulty,
        defaults: &Settings,
    ) -> Self {
        let brief = |part: &Demand| {
            let (least, most) = match part.difficulty {
                Some(own) => (own as usize, own as usize),
                None => (0, (difficulty as usize + 1).min(Difficulty::Hard as usize)),
            };
            let span = |metric: &Metric| {
                let levels = metric.levels[least..=most].iter();
                let span =
                    *levels.clone().map(|r| r.start()).min()?..=*levels.map(|r| r.end()).max()?;
                (!part.kind.chain.unbounded.contains(&metric.name)).then_some(span)
            };
            part.brief(part.difficulty.unwrap_or(difficulty), span, defaults)
        };
        Self { briefs: parts.iter().map(brief).collect(), ties }
    }

    /// The kind of each part.
    pub fn kinds(&self) -> impl ExactSizeIterator<Item = &'static Kind> + Clone {
        self.briefs.iter().map(|brief| brief.kind)
    }

    /// The names of the kinds, joined by `+`.
    pub fn name(&self) -> String {
        Vec::from_iter(self.kinds().map(|kind| kind.name)).join("+")
    }

    pub fn difficulty(&self) -> Difficulty {
        self.briefs[0].difficulty
    }

    /// A text that two samplers share just if they draw alike.
    pub fn recipe(&self) -> String {
        let lines = self.briefs.iter().flat_map(|brief| {
            let Brief { kind, difficulty, bounds, overrides, defaults, .. } = brief;
            let bounds =
                bounds.iter().map(|(name, range)| format!("{name} {}", write_range(range)));
            let defaults = defaults.iter().filter(|(key, _)| kind.settings.contains(&key.as_str()));
            let settings =
                overrides.iter().chain(defaults).map(|(key, value)| format!("{key}: {value}"));
            let level =
                format!("{}{}", difficulty.name(), if kind.is_probe() { " probe" } else { "" });
            [level].into_iter().chain(bounds).chain(settings)
        });
        lines.collect::<Vec<_>>().join("\n")
    }

    pub fn draw(&self, stream: &mut Stream) -> Result<Chain> {
        self.draw_such_that(stream, &mut |_| true)
    }

    /// Draws an instance that meets the constraints and that `is_wanted` takes.
    pub fn draw_such_that(
        &self,
        stream: &mut Stream,
        is_wanted: &mut dyn FnMut(&Chain) -> bool,
    ) -> Result<Chain> {
        // The verdict is tossed first, since random instances rarely fall each way equally.
        let last =
            self.briefs.iter().enumerate().rev().find_map(|(at, b)| Some((at, b.kind.verdict?)));
        let is_open = |&(part, verdict): &(usize, &str)| {
            [0, 1].iter().all(|value| self.briefs[part].range(verdict).contains(value))
        };
        if let Some((part, verdict)) = last.filter(is_open) {
            let toss = stream.below(2);
            let mut tossed = self.clone();
            tossed.briefs[part].bounds.insert(verdict, toss..=toss);
            if let Ok(chain) = tossed.search(stream, SHORT_TRIES, is_wanted) {
                return Ok(chain);
            }
        }
        self.draw_within(stream, TRIES, is_wanted)
    }

    /// The error tells which constraint the tries missed most.
    pub(super) fn draw_within(
        &self,
        stream: &mut Stream,
        tries: usize,
        is_wanted: &mut dyn FnMut(&Chain) -> bool,
    ) -> Result<Chain> {
        self.search(stream, tries, is_wanted)
            .map_err(|misses| Misses::explain(misses, &self.briefs))
    }

    fn search(
        &self,
        stream: &mut Stream,
        tries: usize,
        is_wanted: &mut dyn FnMut(&Chain) -> bool,
    ) -> std::result::Result<Chain, Vec<Misses>> {
        let mut misses: Vec<Misses> = self.briefs.iter().map(|_| Misses::default()).collect();
        for tried in 0..tries {
            if tried == PATIENCE && misses.iter().any(Misses::is_hopeless) {
                break;
            }
            if let Some(chain) =
                self.candidate(stream, &mut misses).filter(|chain| is_wanted(chain))
            {
                return Ok(chain);
            }
        }
        Err(misses)
    }

    /// One try, given up at the first part that is out of its bounds.
    fn candidate(&self, stream: &mut Stream, misses: &mut [Misses]) -> Option<Chain> {
        let first = &self.briefs[0];
        if self.ties.is_empty() {
            let text = (first.kind.draft)(stream, first)?;
            return admit(first, &text, &first.overrides, &mut misses[0]).map(Chain::from);
        }
        let text = chain::draft(stream, &self.briefs, &self.ties)?;
        let mut chain = Chain::begin(part(stream, first, &text, &mut misses[0])?, &self.ties)?;
        for (brief, misses) in self.briefs.iter().zip(misses).skip(1) {
            let next = part(stream, brief, &chain.next_text(None), misses)?;
            chain.parts.push(next);
        }
        Some(chain)
    }
}

/// A part of a chain, with a word drawn for it if it needs one.
fn part(stream: &mut Stream, brief: &Brief, text: &str, misses: &mut Misses) -> Option<Instance> {
    let mut settings = brief.overrides.clone();
    if let Some(word) = brief.kind.chain.word.filter(|_| brief.setting("word").is_none()) {
        settings.insert("word".to_owned(), word(stream, brief, text)?);
    }
    admit(brief, text, &settings, misses)
}

fn admit(brief: &Brief, text: &str, settings: &Settings, misses: &mut Misses) -> Option<Instance> {
    let read = Instance::read(brief.kind, text, settings, &brief.defaults);
    let (instance, _) = read.map_err(|error| misses.unreadable = Some(error)).ok()?;
    misses.admits(&instance.metrics, &brief.bounds).then_some(instance)
}
