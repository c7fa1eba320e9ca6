//! `practice`: a set of exercises by kind or topic, a mixed one, or a mock exam.

use super::args::{Common, PracticeArgs};
use super::input::{fresh_seed, overrides, pairs};
use super::output::tell;
use super::standalone::emit;
use crate::diagnostic::Result;
use crate::document::Role;
use crate::edition::Edition;
use crate::exam::{ConfigFile, Mock, Plan};
use crate::exercise::{self, Bounds, Chain, DrawRequest, Kind, Sampler, Style};
use crate::notation;
use crate::practice::{draw_set, mixed_kinds, standalone_page};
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
    // A seed that is given without an edition must draw what it drew in release 1.0.
    let edition =
        args.edition.unwrap_or(if args.seed.is_some() { Edition::One } else { Edition::NEWEST });
    let set = draw(args, &seed, edition, &style)?;
    tell_seed(&seed, edition, args);
    let page = || {
        let mut page = standalone_page(
            Role::Practice,
            &set,
            &style.conventions,
            args.output.detail.unwrap_or_default(),
        );
        (page.code, page.edition) = (seed.clone(), edition);
        page
    };
    emit(Role::Practice, &set, &page, &args.output, &style, &Templates::default())
}

fn tell_seed(seed: &str, edition: Edition, args: &PracticeArgs) {
    let is_implied = edition == Edition::One && args.edition.is_none();
    let edition = if is_implied { String::new() } else { format!("--edition {edition} ") };
    tell(format!("To draw this set again: {edition}--seed {seed}"));
}

fn draw(args: &PracticeArgs, seed: &str, edition: Edition, style: &Style) -> Result<Vec<Chain>> {
    let ask = args.ask.as_deref();
    let mut kinds: Vec<&'static Kind> = Vec::new();
    for name in &args.kinds {
        let named = exercise::group(name)?;
        // Of a topic, those kinds that can be asked so; a kind named by itself must be.
        let is_alone = named.len() == 1;
        for kind in named
            .into_iter()
            .filter(|kind| is_alone || ask.is_none_or(|ask| exercise::asked(kind, ask).is_ok()))
        {
            kinds.extend(kinds.iter().all(|known| known.name != kind.name).then_some(kind));
        }
    }
    if args.kinds.is_empty() {
        let is_plain = ask.is_none() && args.require.is_empty() && args.set.is_empty();
        kinds = if is_plain { mixed_kinds(seed) } else { exercise::kinds().collect() };
        kinds.retain(|kind| ask.is_none_or(|ask| exercise::asked(kind, ask).is_ok()));
    }
    if let (true, Some(ask)) = (kinds.is_empty(), ask) {
        let error = crate::diagnostic::Diagnostic::new(format!(
            "none of these kinds has the question `{ask}`"
        ));
        return Err(error.hint("`compito kinds KIND` lists a kind's questions"));
    }
    let requests = kinds.iter().map(|kind| DrawRequest::new(kind, args.difficulty).asking(ask));
    let requests = requests.collect::<Result<Vec<DrawRequest>>>()?;
    let kinds: Vec<&Kind> = requests.iter().map(|request| request.kind).collect();
    let draw = |mut request: DrawRequest| {
        let require =
            pairs(&args.require, "--require", request.kind, &kinds, Kind::metric)?.into_iter();
        request.require = require
            .map(|(name, range)| Ok((name, notation::read_range(range)?)))
            .collect::<Result<Bounds>>()?;
        request.overrides.extend(overrides(&args.set, request.kind, &kinds)?);
        draw_set(&Sampler::new(&request, &style.settings, edition), seed, args.count)
    };
    let sets: Vec<Result<Vec<Chain>>> = requests.into_par_iter().map(draw).collect();
    Ok(sets.into_iter().collect::<Result<Vec<_>>>()?.concat())
}

fn mock(path: &Path, seed: &str, args: &PracticeArgs, common: &Common) -> Result<()> {
    let file = ConfigFile::read(path)?;
    let mut config = file.parse()?;
    config.style = common.style.clone().or(config.style);
    config.language = common.lang.or(config.language);
    config.edition = args.edition.map(u32::from).or(config.edition);
    let plan = Plan::new(&config, &file)?;
    let mock = Mock::draw(&plan, seed)?;
    mock.notes.iter().for_each(tell);
    tell_seed(seed, plan.edition, args);
    let page = || mock.page(args.output.detail.unwrap_or_default());
    let style = Style {
        language: plan.layout.language,
        conventions: plan.layout.conventions.clone(),
        ..plan.style.clone()
    };
    emit(Role::Practice, &mock.exercises, &page, &args.output, &style, &plan.layout.templates)
}
