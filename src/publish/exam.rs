//! A manifest to its sheets, keys and lists.

use super::writer::{BANK, Formats, PageWriter, split};
use super::{Staging, listing};
use crate::diagnostic::{Diagnostic, Result};
use crate::document::Detail;
use crate::exam::{Manifest, Paper, SolvedPaper, exam_bank};
use crate::pdf::{WrittenPapers, assemble};
use crate::render::Body;
use rayon::prelude::*;
use std::path::PathBuf;

/// The most papers in one run of TeX. Starting it costs about as much as setting five.
const LARGEST_BATCH: usize = 160;
/// The piles that are printed. The last has the results alone, and no file for each paper.
const PILES: [&str; 3] = ["sheets", "keys", "answers"];

/// The papers of one run of TeX as a part of their pile, and the file that holds its bytes.
type Batch = (WrittenPapers, PathBuf);

/// Writes every paper, or `only` one, and puts the output in its place. `earlier` is the manifest
/// that is there now.
pub fn publish_exam(
    manifest: &Manifest,
    earlier: Option<&Manifest>,
    only: Option<&Paper>,
    formats: Formats,
    staging: Staging,
    progress: &(dyn Fn(usize) + Sync),
) -> Result<Vec<Diagnostic>> {
    let layout = &manifest.layout;
    let writer = PageWriter::new(
        formats,
        &layout.templates,
        layout.language,
        layout.figures,
        &layout.preamble,
        layout.logo.as_ref(),
    )?;
    let papers = only.map_or(&manifest.papers[..], std::slice::from_ref);
    let cores = rayon::current_num_threads();
    let size =
        papers.len().div_ceil(papers.len().div_ceil(LARGEST_BATCH).next_multiple_of(cores)).max(4);
    let count = papers.len().div_ceil(size);
    let print = |(index, papers): (usize, &[Paper])| {
        print_batch(manifest, papers, (index, count), &writer, &staging, progress)
    };
    let printed = if writer.formats.extensions().is_empty() { &[] } else { papers };
    let batches: Vec<Vec<Option<Batch>>> =
        printed.par_chunks(size).with_max_len(1).enumerate().map(print).collect::<Result<_>>()?;
    PILES[..2].iter().try_for_each(|pile| writer.write_logo(pile, &staging))?;
    let header = &layout.header;
    let names = [&header.course, &header.title, &header.date].into_iter().flatten();
    let name = Vec::from_iter(names.map(String::as_str)).join(", ");
    let name = if name.trim().is_empty() { "compito" } else { &name };
    writer.write_bank(name, || exam_bank(manifest, papers), &staging)?;
    let mut notes = writer.notes();
    if only.is_some() {
        return Ok([notes, staging.commit(|_| false)?].concat());
    }
    if writer.formats.pdf.is_some() {
        PILES.par_iter().enumerate().try_for_each(|(pile, name)| {
            let batches = batches.iter().filter_map(|batches| batches[pile].as_ref());
            let (parts, paths): (Vec<&WrittenPapers>, Vec<&PathBuf>) =
                batches.map(|(part, path)| (part, path)).unzip();
            let open = |index: usize| std::fs::File::open(paths[index]);
            let title = layout.header.course.as_deref().unwrap_or(name);
            staging.write_with(&format!("{name}.pdf"), |file| assemble(&parts, open, title, file))
        })?;
    }
    staging.write_with("papers.csv", |file| listing::papers_csv(manifest, file))?;
    staging.write("report.html", listing::report(manifest, &writer.html)?)?;
    staging.write(Manifest::FILE, manifest.to_json())?;
    notes.extend(
        earlier.map(|earlier| set_aside(manifest, earlier, &staging)).transpose()?.flatten(),
    );
    // With the same manifest, the files of other formats are still right.
    let is_ours = |name: &str| name == BANK || PILES.iter().any(|pile| name.starts_with(pile));
    let has_changed = earlier != Some(manifest);
    notes.extend(staging.commit(|name| has_changed && is_ours(name))?);
    Ok(notes)
}

/// Writes the files of some papers, and gives their PDF for each pile.
fn print_batch(
    manifest: &Manifest,
    papers: &[Paper],
    (index, count): (usize, usize),
    writer: &PageWriter,
    staging: &Staging,
    progress: &(dyn Fn(usize) + Sync),
) -> Result<Vec<Option<Batch>>> {
    let stem = |pile: usize, paper: &Paper| format!("{}/{}", PILES[pile], paper.id);
    let render = |paper: &Paper| -> Result<[Option<Body>; 3]> {
        let solved = SolvedPaper::new(manifest, paper)?;
        progress(usize::from(writer.formats.pdf.is_none()));
        let answers =
            writer.formats.pdf.as_ref().map(|_| writer.for_pdf(&solved.key(Detail::Answers)));
        Ok([
            writer.write(solved.sheet(), &stem(0, paper), staging)?,
            writer.write(&solved.key(manifest.layout.detail), &stem(1, paper), staging)?,
            answers.transpose()?.flatten(),
        ])
    };
    let bodies: Vec<_> = papers.iter().map(render).collect::<Result<_>>()?;
    let typeset = |pile: usize| {
        let bodies: Vec<&Body> = bodies.iter().filter_map(|bodies| bodies[pile].as_ref()).collect();
        // The keys take most of the time.
        let progress = |done| progress(if pile == 1 { done } else { 0 });
        let name = format!("{}-{index}", PILES[pile]);
        let Some(source) = writer.typeset(&bodies, &name, staging, &progress)? else {
            return Ok(None);
        };
        if pile < 2 {
            split(&source, papers.iter().map(|paper| stem(pile, paper)), staging)?;
        }
        let (part, bytes) = source.duplex(index, count);
        Ok(Some((part, staging.stash(&name, &bytes)?)))
    };
    let batches: Vec<Result<_>> = (0..PILES.len()).into_par_iter().map(typeset).collect();
    batches.into_iter().collect()
}

/// Keeps the earlier manifest beside the new one, and says so, if some issued paper is lost.
fn set_aside(
    manifest: &Manifest,
    earlier: &Manifest,
    staging: &Staging,
) -> Result<Option<Diagnostic>> {
    let (changed, dropped) = manifest.departures(earlier);
    let describe = |(ids, what): (Vec<&str>, &str)| {
        let more = if ids.len() > 5 { ", ..." } else { "" };
        (!ids.is_empty())
            .then(|| format!("{} {what} ({}{more})", ids.len(), ids[..ids.len().min(5)].join(", ")))
    };
    let losses = [(changed, "replaced with different ones"), (dropped, "no longer in the exam")];
    let losses: Vec<String> = losses.into_iter().filter_map(describe).collect();
    if losses.is_empty() {
        return Ok(None);
    }
    let name =
        (1..).map(|n| format!("manifest.{n}.json")).find(|name| !staging.out().join(name).exists());
    let name = name.unwrap_or_default();
    staging.write(&name, earlier.to_json())?;
    let kept = staging.out().join(name);
    Ok(Some(
        Diagnostic::warning(format!(
            "of the papers issued earlier in this folder, {}",
            losses.join(" and ")
        ))
        .hint(format!(
            "their manifest is kept: `compito rebuild {} --out DIR` makes them again",
            kept.display()
        )),
    ))
}
