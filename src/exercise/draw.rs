//! Drawing an instance that meets some constraints, in a bounded number of tries.

use super::chain::{self, Chain, ChainCase, PartInput};
use super::constraints::{Constraints, Difficulty};
use super::instance::Instance;
use super::kind::Kind;
use super::metric::Levels;
use super::rejections::Rejections;
use super::request::{DrawRequest, Part};
use crate::diagnostic::Result;
use crate::edition::Edition;
use crate::generate::Stream;
use crate::notation::{Settings, write_range};
use std::ops::RangeInclusive;
use std::sync::{Arc, OnceLock};

/// Tries for one instance. It is a count and not a time, so that a draw is the same anywhere.
const TRIES: usize = 20_000;
/// Tries before a case, a verdict or a difficulty that nobody required is given up.
const SHORT_TRIES: usize = 4_000;
/// Tries after which a constraint that was never once met ends the search.
const PATIENCE: usize = 2_500;
/// Tries in which a case of a chain must be met once, for draws to aim at it.
const TRIAL_TRIES: usize = 2_000;
/// The cases that a draw tries before it takes an instance of any case.
const MOST_CASES: usize = 3;

/// Draws instances under fixed constraints.
#[derive(Debug, Clone)]
pub struct Sampler {
    parts: Vec<Part>,
    /// Empty if there is one part.
    inputs: Vec<PartInput>,
    /// The cases of a chain take some searches to find, so the first draw keeps them for the rest.
    chain_cases: Arc<OnceLock<Vec<ChainCase>>>,
}

impl Sampler {
    fn of(parts: Vec<Part>, inputs: Vec<PartInput>) -> Self {
        Self { parts, inputs, chain_cases: Arc::default() }
    }

    /// With no difficulty, the first of medium, hard and easy that can meet `require` is taken.
    pub fn new(request: &DrawRequest, defaults: &Settings, edition: Edition) -> Self {
        let at = |difficulty: Difficulty| {
            let level = |_: &str, levels: &Levels| Some(levels[difficulty as usize].clone());
            let part = request.part(edition, difficulty, &level, defaults);
            Self::of(vec![part], Vec::new())
        };
        let is_plain =
            request.require.is_empty() && request.overrides.keys().all(|key| key == "ask");
        if request.difficulty.is_some() || is_plain {
            return at(request.difficulty.unwrap_or(Difficulty::Medium));
        }
        // A few successes on a stream of its own: the choice must hold for every seed.
        let is_feasible = |sampler: &Self| {
            let stream = &mut Stream::new(&["feasible", request.kind.name]);
            (0..3).all(|_| sampler.search(stream, SHORT_TRIES, &mut |_| true).is_ok())
        };
        let mut order =
            [Difficulty::Medium, Difficulty::Hard, Difficulty::Easy].into_iter().map(at);
        order.find(is_feasible).unwrap_or_else(|| at(Difficulty::Medium))
    }

    /// One instance is seldom of the same level for two kinds. So a part with no difficulty of its
    /// own may be anything from easy to one level above the chain's.
    pub fn chained(
        requests: &[DrawRequest],
        inputs: Vec<PartInput>,
        difficulty: Difficulty,
        defaults: &Settings,
        edition: Edition,
    ) -> Self {
        let part = |request: &DrawRequest| {
            let (least, most) = match request.difficulty {
                Some(own) => (own as usize, own as usize),
                None => (0, (difficulty as usize + 1).min(Difficulty::Hard as usize)),
            };
            let span = |metric: &str, levels: &Levels| {
                let levels = levels[least..=most].iter();
                let span =
                    *levels.clone().map(|r| r.start()).min()?..=*levels.map(|r| r.end()).max()?;
                (!request.kind.chain.unbounded.contains(&metric)).then_some(span)
            };
            request.part(edition, request.difficulty.unwrap_or(difficulty), &span, defaults)
        };
        let mut parts = Vec::from_iter(requests.iter().map(part));
        let is_free = |earlier: &DrawRequest| {
            earlier.require.is_empty() && earlier.difficulty.is_none_or(|own| own == difficulty)
        };
        for (index, (part, input)) in parts.iter_mut().zip(&inputs).enumerate() {
            part.constraints.has_free_input =
                input.source.is_some() && requests[..index].iter().all(is_free);
        }
        Self::of(parts, inputs)
    }

    /// The kind of each part.
    pub fn kinds(&self) -> impl ExactSizeIterator<Item = &'static Kind> + Clone {
        self.parts.iter().map(|part| part.kind)
    }

    /// The names of the kinds, joined by `+`.
    pub fn name(&self) -> String {
        Vec::from_iter(self.kinds().map(|kind| kind.name)).join("+")
    }

    pub fn difficulty(&self) -> Difficulty {
        self.parts[0].constraints.difficulty
    }

    /// A text that two samplers of one edition share just if they draw alike.
    pub fn recipe(&self) -> String {
        let lines = self.parts.iter().flat_map(|Part { kind, constraints }| {
            let Constraints { difficulty, bounds, overrides, defaults, .. } = constraints;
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

    /// The same, for an exam that wants `work` in `band`. A draft may aim at it.
    pub fn within_band(&self, band: RangeInclusive<usize>) -> Self {
        let mut sampler = self.clone();
        if let [only] = &mut sampler.parts[..] {
            only.constraints.work_band = Some(band);
        }
        sampler
    }

    /// A sampler for each case that the constraints allow, with its weight.
    pub fn cases(&self) -> Vec<(usize, Self)> {
        let with = |parts| Self::of(parts, self.inputs.clone());
        if let [Part { kind, constraints }] = &self.parts[..] {
            let own = kind.generator(constraints.edition).narrowed(constraints).into_iter();
            return own
                .map(|(weight, constraints)| (weight, with(vec![Part { kind, constraints }])))
                .collect();
        }
        // On a stream of its own, so that the cases are the same for every seed.
        let is_feasible = |parts: &[Part]| {
            let stream = &mut Stream::new(&["feasible", &self.name()]);
            with(parts.to_vec()).search(stream, TRIAL_TRIES, &mut |_| true).is_ok()
        };
        let cases =
            self.chain_cases.get_or_init(|| chain::cases(&self.parts, &self.inputs, &is_feasible));
        cases.iter().map(|case| (case.weight, with(case.parts.clone()))).collect()
    }

    pub fn draw(&self, stream: &mut Stream) -> Result<Chain> {
        self.draw_such_that(stream, &mut |_| true)
    }

    /// Draws an instance that meets the constraints and that `is_wanted` takes. The case and the
    /// verdict are chosen first, since random instances rarely fall evenly among them.
    pub fn draw_such_that(
        &self,
        stream: &mut Stream,
        is_wanted: &mut dyn FnMut(&Chain) -> bool,
    ) -> Result<Chain> {
        let mut cases = self.cases();
        for _ in 0..cases.len().min(MOST_CASES) {
            let places = Vec::from_iter(cases.iter().map(|case| case.0).zip(0..));
            let (_, case) = cases.remove(*stream.weighted(&places));
            if let Some(chain) = case.draw_case(stream, is_wanted) {
                return Ok(chain);
            }
        }
        if let Some(tossed) = self.with_verdict_tossed(stream)
            && let Ok(chain) = tossed.search(stream, SHORT_TRIES, is_wanted)
        {
            return Ok(chain);
        }
        self.draw_within(stream, TRIES, is_wanted)
    }

    /// A short search with a sampler from [`cases`](Self::cases).
    pub fn draw_case(
        &self,
        stream: &mut Stream,
        is_wanted: &mut dyn FnMut(&Chain) -> bool,
    ) -> Option<Chain> {
        let tossed = self.with_verdict_tossed(stream);
        tossed.as_ref().unwrap_or(self).search(stream, SHORT_TRIES, is_wanted).ok()
    }

    /// Fixes the verdict of the last part that has one. Returns None if it is fixed already.
    fn with_verdict_tossed(&self, stream: &mut Stream) -> Option<Self> {
        let mut parts = self.parts.iter().enumerate().rev();
        let (index, verdict) = parts.find_map(|(index, part)| Some((index, part.kind.verdict?)))?;
        let range = self.parts[index].constraints.range(verdict);
        (range.contains(&0) && range.contains(&1)).then(|| {
            let (toss, mut tossed) = (stream.below(2), self.clone());
            tossed.parts[index].constraints.bounds.insert(verdict, toss..=toss);
            tossed
        })
    }

    /// The error tells which constraint the tries missed most.
    pub(super) fn draw_within(
        &self,
        stream: &mut Stream,
        tries: usize,
        is_wanted: &mut dyn FnMut(&Chain) -> bool,
    ) -> Result<Chain> {
        self.search(stream, tries, is_wanted)
            .map_err(|rejections| Rejections::explain(rejections, &self.parts))
    }

    fn search(
        &self,
        stream: &mut Stream,
        tries: usize,
        is_wanted: &mut dyn FnMut(&Chain) -> bool,
    ) -> std::result::Result<Chain, Vec<Rejections>> {
        let mut rejections = Vec::from_iter(self.parts.iter().map(|_| Rejections::default()));
        for tried in 0..tries {
            if tried == PATIENCE && rejections.iter().any(Rejections::is_hopeless) {
                break;
            }
            if let Some(chain) =
                self.candidate(stream, &mut rejections).filter(|chain| is_wanted(chain))
            {
                return Ok(chain);
            }
        }
        Err(rejections)
    }

    /// One try, given up at the first part that is out of its bounds.
    fn candidate(&self, stream: &mut Stream, rejections: &mut [Rejections]) -> Option<Chain> {
        let first = &self.parts[0];
        if self.inputs.is_empty() {
            let (text, settings) = (first.draft(stream)?, &first.constraints.overrides);
            return admit(first, &text, settings, &mut rejections[0]).map(Chain::from);
        }
        let text = chain::draft(stream, &self.parts, &self.inputs)?;
        let instance = admit_with_word(stream, first, &text, &mut rejections[0])?;
        let mut chain = Chain::begin(instance, &self.inputs)?;
        for (part, rejections) in self.parts.iter().zip(rejections).skip(1) {
            let next = admit_with_word(stream, part, &chain.next_text(None), rejections)?;
            chain.parts.push(next);
        }
        Some(chain)
    }
}

/// A part of a chain, with a word drawn for it if it needs one.
fn admit_with_word(
    stream: &mut Stream,
    part: &Part,
    text: &str,
    rejections: &mut Rejections,
) -> Option<Instance> {
    let Part { kind, constraints } = part;
    let mut settings = constraints.overrides.clone();
    if let Some(word) = kind.chain.word.filter(|_| constraints.setting("word").is_none()) {
        settings.insert("word".to_owned(), word(stream, constraints, text)?);
    }
    admit(part, text, &settings, rejections)
}

/// Solves a candidate, and keeps it if its metrics are within bounds.
fn admit(
    Part { kind, constraints }: &Part,
    text: &str,
    settings: &Settings,
    rejections: &mut Rejections,
) -> Option<Instance> {
    let read = Instance::read(kind, text, settings, &constraints.defaults);
    let (instance, _) = read.map_err(|error| rejections.unreadable = Some(error)).ok()?;
    rejections.admits(&instance.metrics, &constraints.bounds).then_some(instance)
}
