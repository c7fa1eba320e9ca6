//! `kinds`: the catalogue.

use super::args::{Common, KindsArgs, ListFormat};
use super::output::print;
use crate::diagnostic::Result;
use crate::document::{Align, Block, Language, Sentences, Table, Text, say};
use crate::edition::Edition;
use crate::exercise::{self, ANY, Conventions, Difficulty, Kind};
use crate::notation::write_range;
use crate::render::terminal;
use crate::templates::Templates;
use serde_json::{Value, json};

pub fn kinds(args: &KindsArgs, common: &Common) -> Result<()> {
    let conventions = &common.style()?.conventions;
    // Like the rest of the command line, it is in English unless asked otherwise.
    let sentences =
        Sentences::load(&Templates::default(), common.lang.unwrap_or(Language::English))?;
    let one = args.kind.as_deref().map(exercise::kind).transpose()?;
    print(&match (args.format, one) {
        (ListFormat::Text, Some(kind)) => terminal::blocks(
            &[kind]
                .into_iter()
                .chain(kind.probe())
                .flat_map(|kind| description(kind, conventions))
                .collect::<Vec<_>>(),
            &sentences,
        )?,
        (ListFormat::Text, None) => terminal::blocks(&overview(), &sentences)?,
        (ListFormat::Json, Some(kind)) => format!("{:#}", record(kind, &sentences, conventions)?),
        (ListFormat::Json, None) => {
            format!(
                "{:#}",
                exercise::kinds()
                    .map(|kind| record(kind, &sentences, conventions))
                    .collect::<Result<Value>>()?
            )
        }
    })
}

/// A metric's range at a difficulty, if it has one.
fn range(kind: &Kind, name: &str, edition: Edition, difficulty: Difficulty) -> Option<String> {
    let metric = kind.metrics().into_iter().find(|metric| metric.name == name)?;
    Some(&metric.levels(edition)?[difficulty as usize])
        .filter(|range| **range != ANY)
        .map(write_range)
}

/// A metric's ranges at each difficulty in the first edition, and in each one that changed them.
fn ranges(kind: &Kind, name: &str) -> Vec<(Edition, [Option<String>; 3])> {
    let of = |edition| (edition, Difficulty::ALL.map(|level| range(kind, name, edition, level)));
    let mut all = Vec::from(Edition::ALL.map(of));
    all.dedup_by(|later, earlier| later.1 == earlier.1);
    all
}

fn overview() -> Vec<Block> {
    let entry = |kind: &Kind| {
        let metrics = Text::join(kind.metric_names().map(Text::code), ", ");
        Text::lines([
            Text::join([Text::code(kind.name), kind.say("summary")], ": "),
            say!("catalogue.metrics", names = metrics),
        ])
    };
    vec![Block::bullets(exercise::kinds().map(entry)), say!("catalogue.more").into()]
}

fn description(kind: &Kind, conventions: &Conventions) -> Vec<Block> {
    let levels = Difficulty::ALL.map(|difficulty| Text::code(difficulty.name()));
    let header =
        [say!("catalogue.metric")].into_iter().chain(levels).chain([say!("catalogue.meaning")]);
    let mut table = Table::new(header).aligned(Align::Left, [0, 4]);
    for name in kind.metric_names() {
        for (edition, ranges) in ranges(kind, name) {
            let meaning = match edition {
                Edition::One => kind.say(&format!("metric_{name}")),
                later => say!("catalogue.from_edition", edition = Text::plain(later.to_string())),
            };
            let ranges = ranges.map(|range| Text::code(range.unwrap_or_default()));
            table.row([Text::code(name)].into_iter().chain(ranges).chain([meaning]));
        }
    }
    let name =
        if kind.is_probe() { format!("{}, ask: probe", kind.name) } else { kind.name.to_owned() };
    let title = Text::join([Text::code(name), kind.title(conventions)], ": ");
    let mut blocks = vec![Block::Heading(title), kind.say("summary").into(), table.into()];
    blocks
        .extend(kind.verdict.map(|name| say!("catalogue.verdict", name = Text::code(name)).into()));
    let settings = Text::join(kind.settings.iter().copied().map(Text::code), ", ");
    blocks.push(say!("catalogue.settings", names = settings).into());
    if !kind.question_ids().is_empty() {
        let names = Text::join(kind.question_ids().into_iter().map(Text::code), ", ");
        blocks.push(say!("catalogue.questions", names = names).into());
    }
    blocks.push(say!("catalogue.example").into());
    blocks.push(Block::Code {
        lines: kind.example.lines().map(str::to_owned).collect(),
        numbered: false,
    });
    blocks
}

fn record(kind: &Kind, sentences: &Sentences, conventions: &Conventions) -> Result<Value> {
    let words = |key: &str| {
        sentences.resolve(&conventions.named(kind.say(key))).map(|runs| terminal::plain(&runs))
    };
    let mut metrics = serde_json::Map::new();
    for name in kind.metric_names() {
        let mut metric = json!({"meaning": words(&format!("metric_{name}"))?});
        for (edition, [easy, medium, hard]) in ranges(kind, name) {
            let place = match edition {
                Edition::One => &mut metric,
                later => &mut metric["from_edition"][later.to_string()],
            };
            (place["easy"], place["medium"], place["hard"]) =
                (json!(easy), json!(medium), json!(hard));
        }
        metrics.insert(name.into(), metric);
    }
    Ok(json!({
        "kind": kind.name,
        "topic": kind.topic,
        "title": words("title")?,
        "summary": words("summary")?,
        "metrics": metrics,
        "verdict": kind.verdict,
        "settings": kind.settings,
        "questions": kind.question_ids(),
        "example": kind.example,
        "probe": kind.probe().map(|probe| record(probe, sentences, conventions)).transpose()?,
    }))
}
