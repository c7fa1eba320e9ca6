//! `practice` and `solve`: exercises that belong to no exam.

use super::args::{Common, Format, Output, PracticeArgs, SolveArgs};
use super::output::{print, tell};
use crate::diagnostic::{Diagnostic, Result};
use crate::document::{Role, Sentences};
use crate::exam::{draw_set, loose_page};
use crate::exercise::{self, Bounds, Chain, Demand, Instance, Kind, Sampler, Style};
use crate::files::{self, KIB};
use crate::generate::fresh_seed;
use crate::notation::{self, Settings};
use crate::publish::{Press, Staging};
use crate::render::terminal;
use crate::templates::Templates;
use rayon::prelude::*;
use std::path::Path;

/// Twice the limit on an instance, which may be in UTF-16.
const LARGEST_FILE: usize = 128 * KIB;

impl Common {
    pub fn style(&self) -> Result<Style> {
        let mut style =
            Style::load(&Templates::default(), self.style.as_deref().unwrap_or(Style::DEFAULT))?;
        style.language = self.lang.unwrap_or(style.language);
        Ok(style)
    }
}

pub fn solve(args: &SolveArgs, common: &Common) -> Result<()> {
    let (kind, style) = (exercise::kind(&args.kind)?, common.style()?);
    let overrides = overrides(&args.set, kind, &[kind])?;
    let (name, bytes) = match args.file == Path::new("-") {
        true => {
            ("<stdin>".to_owned(), files::read_from(std::io::stdin(), "the input", LARGEST_FILE)?)
        }
        false => (args.file.display().to_string(), files::read(&args.file, LARGEST_FILE)?),
    };
    notation::encoding_note(&name, &bytes).iter().for_each(tell);
    let text = notation::decode(&bytes);
    let read = Instance::read(kind, &text, &overrides, &style.settings);
    let (instance, notes) = read.map_err(|error| error.in_file(&name, &text))?;
    notes.iter().for_each(tell);
    emit(Role::Solution, &[instance.into()], &args.output, &style)
}

pub fn practice(args: &PracticeArgs, common: &Common) -> Result<()> {
    let style = common.style()?;
    let mut kinds: Vec<&'static Kind> = Vec::new();
    for kind in args.kinds.iter().map(|name| exercise::kind(name)) {
        let kind = kind?;
        if kinds.iter().all(|known| known.name != kind.name) {
            kinds.push(kind);
        }
    }
    if kinds.is_empty() {
        kinds.extend(exercise::kinds());
    }
    if let Some(ask) = &args.ask {
        kinds.retain(|kind| !args.kinds.is_empty() || kind.probe().is_some() || ask != "probe");
        kinds = kinds.into_iter().map(|kind| kind.asked(ask)).collect::<Result<_>>()?;
    }
    let seed = args.seed.clone().unwrap_or_else(fresh_seed);
    let draw = |&kind: &&'static Kind| {
        let require = pairs(&args.require, "--require", kind, &kinds, Kind::metric)?;
        let require =
            require.into_iter().map(|(name, range)| Ok((name, notation::read_range(range)?)));
        let (require, mut overrides) =
            (require.collect::<Result<Bounds>>()?, overrides(&args.set, kind, &kinds)?);
        overrides
            .extend(args.ask.clone().filter(|_| !kind.is_probe()).map(|ask| ("ask".into(), ask)));
        let demand = Demand { require, overrides, ..Demand::new(kind, args.difficulty) };
        draw_set(&Sampler::new(&demand, &style.settings), &seed, args.count)
    };
    let sets: Vec<Result<Vec<Chain>>> = kinds.par_iter().map(draw).collect();
    let instances = sets.into_iter().collect::<Result<Vec<_>>>()?.concat();
    if args.seed.is_none() {
        tell(format!("To draw this set again: --seed {seed}"));
    }
    emit(Role::Practice, &instances, &args.output, &style)
}

/// The `KEY=VALUE` pairs that `kind` takes. A key must be known to at least one of `all`.
fn pairs<'a>(
    given: &'a [String],
    flag: &str,
    kind: &Kind,
    all: &[&Kind],
    name: fn(&Kind, &str) -> Result<&'static str>,
) -> Result<Vec<(&'static str, &'a str)>> {
    let mut pairs = Vec::new();
    for pair in given {
        let Some((key, value)) = pair.split_once('=') else {
            return Err(Diagnostic::new(format!("`{flag} {pair}` has no `=`"))
                .hint(format!("write `{flag} KEY=VALUE`")));
        };
        pairs.extend(kind.among(all, key.trim(), name)?.map(|key| (key, value)));
    }
    Ok(pairs)
}

fn overrides(given: &[String], kind: &Kind, all: &[&Kind]) -> Result<Settings> {
    let pairs = pairs(given, "--set", kind, all, Kind::setting)?;
    Ok(pairs.into_iter().map(|(key, value)| (key.to_owned(), notation::clean(value))).collect())
}

fn emit(role: Role, exercises: &[Chain], output: &Output, style: &Style) -> Result<()> {
    let instances: Vec<&Instance> = exercises.iter().flat_map(|chain| &chain.parts).collect();
    let templates = Templates::default();
    let page =
        || loose_page(role, exercises, &style.conventions, output.detail.unwrap_or_default());
    let is_default = output.format.is_empty();
    let is_text = is_default && role == Role::Solution && output.out.is_none();
    let printed = if is_text { Some(Format::Text) } else { output.printed()? };
    if (is_default && !is_text) || output.format.iter().any(|format| !format.is_printed()) {
        let press = Press::new(
            output.files()?,
            &templates,
            style.language,
            output.figures.unwrap_or_default(),
            "",
            None,
        )?;
        let out = output.out.clone().unwrap_or_else(|| Path::new("out").join(role.name()));
        let stem = if role == Role::Solution { instances[0].kind.name } else { role.name() };
        press.publish(&page(), stem, Staging::begin(&out)?)?.iter().for_each(tell);
        for extension in press.formats.extensions() {
            tell(format!("Wrote {}", out.join(format!("{stem}.{extension}")).display()));
        }
    }
    match printed {
        Some(Format::Text) => {
            print(&terminal::page(&page(), &Sentences::load(&templates, style.language)?)?)
        }
        Some(Format::Json) if role == Role::Solution => print(&instances[0].record().to_string()),
        Some(Format::Json) => print(
            &instances
                .iter()
                .map(|instance| instance.record())
                .collect::<serde_json::Value>()
                .to_string(),
        ),
        Some(_) => {
            let answers = instances
                .iter()
                .map(|instance| instance.exercise.answer_text().trim_end().to_owned());
            print(&answers.collect::<Vec<_>>().join("\n\n"))
        }
        None => Ok(()),
    }
}
