//! `exam` and `rebuild`.

use super::args::{Common, ExamArgs, Format, Output, RebuildArgs};
use super::input::fresh_seed;
use super::output::{progress, tell};
use crate::diagnostic::{Diagnostic, Result};
use crate::exam::{
    Attendance, ConfigFile, MOST_VARIANTS, Manifest, Paper, Plan, Spread, draw_class,
};
use crate::exercise::Style;
use crate::publish::{BANK, Formats, Staging, publish_exam};
use std::path::Path;

pub fn exam(args: &ExamArgs, common: &Common) -> Result<()> {
    let file = ConfigFile::read(&args.config)?;
    let mut config = file.parse()?;
    config.style = common.style.clone().or(config.style);
    config.language = common.lang.or(config.language);
    config.edition = args.edition.map(u32::from).or(config.edition);
    config.detail = args.output.detail.or(config.detail);
    config.figures = args.output.figures.or(config.figures);
    let attendance = Attendance { variants: args.variants, roster: args.roster.clone() };
    let (recipients, notes) = attendance.recipients(&config, &file)?;
    let plan = Plan::new(&config, &file)?;
    file.note.iter().chain(&notes).chain(&plan.notes).for_each(tell);
    let formats = formats(&args.output, &file.folder, recipients.len())?;

    let default_out = Path::new("out").join(args.config.file_stem().unwrap_or_default());
    let staging = Staging::begin(args.output.out.as_ref().unwrap_or(&default_out))?;
    let earlier = earlier_manifest(&staging);
    let seed = args.seed.clone().or(config.seed).unwrap_or_else(|| {
        let recorded = staging.out().join(Manifest::FILE);
        let (seed, how) = match &earlier {
            Some(earlier) => (earlier.seed.clone(), "the one of the earlier run is used"),
            None => (fresh_seed(), "a new one is drawn"),
        };
        tell(Diagnostic::note(format!(
            "no seed is given, so {how}; it is in {}",
            recorded.display()
        )));
        seed
    });
    let bar = progress("drawing", recipients.len());
    let manifest =
        draw_class(&plan, &seed, &recipients, earlier.as_ref(), &|done| bar.inc(done as u64))?;
    drop(bar);
    publish(&manifest, earlier.as_ref(), None, formats, staging)?;
    tell(fairness(&manifest));
    Ok(())
}

pub fn rebuild(args: &RebuildArgs, common: &Common) -> Result<()> {
    let mut manifest = Manifest::read(&args.manifest)?;
    let layout = &mut manifest.layout;
    if let Some(style) = &common.style {
        let style = Style::load(&layout.templates, style)?;
        (layout.conventions, layout.sheet) = (style.conventions, style.sheet);
    }
    layout.language = common.lang.unwrap_or(layout.language);
    layout.detail = args.output.detail.unwrap_or(layout.detail);
    layout.figures = args.output.figures.unwrap_or(layout.figures);
    let find = |name: &String| {
        let is_it = |paper: &&Paper| {
            let student = paper.student.iter().map(|student| &student.id);
            [&paper.id, &paper.code]
                .into_iter()
                .chain(student)
                .any(|id| id.eq_ignore_ascii_case(name))
        };
        let unknown = || Diagnostic::new(format!("the manifest has no paper `{name}`"));
        manifest.papers.iter().find(is_it).ok_or_else(|| {
            unknown()
                .hint(format!("papers.csv lists them; the first is `{}`", manifest.papers[0].id))
        })
    };
    let only = args.only.as_ref().map(find).transpose()?;
    let folder =
        args.manifest.parent().filter(|folder| *folder != Path::new("")).unwrap_or(Path::new("."));
    let formats = formats(&args.output, Path::new("."), only.map_or(manifest.papers.len(), |_| 1))?;
    let staging = Staging::begin(args.output.out.as_deref().unwrap_or(folder))?;
    let earlier = earlier_manifest(&staging);
    if let (Some(paper), Some(earlier)) = (only, &earlier)
        && manifest.departures(earlier).0.contains(&&*paper.id)
    {
        let message = format!("{} holds another paper {}", staging.out().display(), paper.id);
        return Err(Diagnostic::new(message).hint("choose another `--out`"));
    }
    publish(&manifest, earlier.as_ref(), only, formats, staging)
}

fn formats(output: &Output, inputs: &Path, papers: usize) -> Result<Formats> {
    let is_fit = |format: &Format| {
        matches!(format, Format::Tex | Format::Pdf | Format::Html | Format::Moodle)
    };
    if !output.format.iter().all(is_fit) {
        return Err(Diagnostic::new("an exam is written as tex, pdf, html or moodle")
            .hint("its instances are in manifest.json, which every run writes"));
    }
    let formats = output.files()?;
    if formats.moodle && papers > MOST_VARIANTS {
        let message = format!("too many papers for a question bank: the limit is {MOST_VARIANTS}");
        return Err(
            Diagnostic::new(message).hint("a quiz picks among them, so `--variants 30` is plenty")
        );
    }
    Ok(Formats { pdf: formats.pdf.map(|tex| tex.with_inputs(inputs)), ..formats })
}

/// The manifest that is in the output folder. One that cannot be read is kept like any foreign file.
fn earlier_manifest(staging: &Staging) -> Option<Manifest> {
    let path = staging.out().join(Manifest::FILE);
    let unreadable = |error: &Diagnostic| {
        tell(Diagnostic::warning(format!(
            "the papers issued earlier cannot be kept: {}",
            error.message()
        )));
    };
    path.exists().then(|| Manifest::read(&path).inspect_err(unreadable).ok())?
}

fn publish(
    manifest: &Manifest,
    earlier: Option<&Manifest>,
    only: Option<&Paper>,
    formats: Formats,
    staging: Staging,
) -> Result<()> {
    let count = if only.is_some() { 1 } else { manifest.papers.len() };
    let papers = format!(
        "Wrote {count} {} ({}) to {}",
        if count == 1 { "sheet and its key" } else { "sheets and their keys" },
        formats.extensions().join(", "),
        staging.out().display(),
    );
    let bank = format!("Wrote {}", staging.out().join(BANK).display());
    let summary =
        [(!formats.extensions().is_empty()).then_some(papers), formats.moodle.then_some(bank)];
    let bar = progress(if formats.pdf.is_some() { "typesetting" } else { "writing" }, count);
    let notes =
        publish_exam(manifest, earlier, only, formats, staging, &|done| bar.inc(done as u64))?;
    drop(bar);
    notes.iter().for_each(tell);
    summary.iter().flatten().for_each(tell);
    Ok(())
}

/// One line on how equal the papers are.
fn fairness(manifest: &Manifest) -> String {
    let spreads = Spread::of(manifest);
    let drawn = || spreads.iter().filter(|spread| spread.aim.is_some());
    let Some(widest) = drawn().max_by_key(|spread| spread.widest()) else {
        return "Fairness: no exercise is drawn; see report.html".to_owned();
    };
    let is_split =
        |spread: &&Spread| drawn().any(|other| other.id == spread.id && other.aim != spread.aim);
    let split = drawn()
        .find(is_split)
        .map(|spread| format!("; the options of `{}` have different targets", spread.id));
    format!(
        "Fairness: work is within {}% of the target in every exercise (widest: {}){}; see report.html",
        widest.widest(),
        widest.id,
        split.unwrap_or_default(),
    )
}
