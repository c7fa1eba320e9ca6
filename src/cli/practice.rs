//! `practice`: a set of exercises by kind or topic, a mixed one, or a mock exam.

use super::args::{Common, PracticeArgs};
use super::input::{overrides, pairs};
use super::loose::emit;
use super::output::tell;
use crate::diagnostic::Result;
use crate::document::Role;
use crate::exam::{ConfigFile, Mock, Plan, draw_set, loose_page, mixed_kinds};
use crate::exercise::{self, Bounds, Chain, Demand, Kind, Sampler, Style};
use crate::generate::fresh_seed;
use crate::notation;
use crate::templates::Templates;
use rayon::prelude::*;
use std::path::Path;

/// A seed for practice guards no secret, and should be short enough to read out.
const SEED_LENGTH: usize = 8;

pub fn practice(args: &PracticeArgs, common: &Common) -> Result<()> {
    let seed = args.seed.clone().unwrap_or_else(|| fresh_seed()[..SEED_LENGTH].to_owned());
    if let Some(config) = &args.like {
        return mock(config, &seed, args, common);
    }
    let style = common.style()?;
    let set = draw(args, &seed, &style)?;
    tell_seed(&seed);
    let page = || {
        let mut page = loose_page(
            Role::Practice,
            &set,
            &style.conventions,
            args.output.detail.unwrap_or_default(),
        );
        page.code.clone_from(&seed);
        page
    };
    emit(Role::Practice, &set, &page, &args.output, &style, &Templates::default())
}

fn tell_seed(seed: &str) {
    tell(format!("To draw this set again: --seed {seed}"));
}

fn draw(args: &PracticeArgs, seed: &str, style: &Style) -> Result<Vec<Chain>> {
    let ask = args.ask.as_deref();
    let mut kinds: Vec<&'static Kind> = Vec::new();
    for name in &args.kinds {
        let named = exercise::group(name)?;
        // Of a topic, those kinds that can be asked so; a kind named by itself must be.
        let is_alone = named.len() == 1;
        for kind in named
            .into_iter()
            .filter(|kind| is_alone || ask.is_none_or(|ask| kind.asked(ask).is_ok()))
        {
            kinds.extend(kinds.iter().all(|known| known.name != kind.name).then_some(kind));
        }
    }
    if args.kinds.is_empty() {
        let is_plain = ask.is_none() && args.require.is_empty() && args.set.is_empty();
        kinds = if is_plain { mixed_kinds(seed) } else { exercise::kinds().collect() };
        kinds.retain(|kind| ask.is_none_or(|ask| kind.asked(ask).is_ok()));
    }
    if let (true, Some(ask)) = (kinds.is_empty(), ask) {
        let error = crate::diagnostic::Diagnostic::new(format!(
            "none of these kinds has the question `{ask}`"
        ));
        return Err(error.hint("`compito kinds KIND` lists a kind's questions"));
    }
    let demands = kinds.iter().map(|kind| Demand::new(kind, args.difficulty).asking(ask));
    let demands = demands.collect::<Result<Vec<Demand>>>()?;
    let kinds: Vec<&Kind> = demands.iter().map(|demand| demand.kind).collect();
    let draw = |mut demand: Demand| {
        let require =
            pairs(&args.require, "--require", demand.kind, &kinds, Kind::metric)?.into_iter();
        demand.require = require
            .map(|(name, range)| Ok((name, notation::read_range(range)?)))
            .collect::<Result<Bounds>>()?;
        demand.overrides.extend(overrides(&args.set, demand.kind, &kinds)?);
        draw_set(&Sampler::new(&demand, &style.settings), seed, args.count)
    };
    let sets: Vec<Result<Vec<Chain>>> = demands.into_par_iter().map(draw).collect();
    Ok(sets.into_iter().collect::<Result<Vec<_>>>()?.concat())
}

fn mock(path: &Path, seed: &str, args: &PracticeArgs, common: &Common) -> Result<()> {
    let file = ConfigFile::read(path)?;
    let mut config = file.parse()?;
    config.style = common.style.clone().or(config.style);
    config.language = common.lang.or(config.language);
    let plan = Plan::new(&config, &file)?;
    let mock = Mock::draw(&plan, seed)?;
    mock.notes.iter().for_each(tell);
    tell_seed(seed);
    let page = || mock.page(args.output.detail.unwrap_or_default());
    let style = Style {
        language: plan.layout.language,
        conventions: plan.layout.conventions.clone(),
        ..plan.style.clone()
    };
    emit(Role::Practice, &mock.exercises, &page, &args.output, &style, &plan.layout.templates)
}
