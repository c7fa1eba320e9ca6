//! The exercises of an exam, or of a practice set, as the categories of a question bank.

use super::{Manifest, Paper, SolvedPaper};
use crate::diagnostic::Result;
use crate::document::{Category, Page, Quiz};
use crate::exercise::{Chain, Conventions};
use rayon::prelude::*;

/// A bank is made in memory, and Moodle takes no file of gigabytes.
pub const MOST_VARIANTS: usize = 500;

/// An exercise that is the same in several papers is there once.
pub fn exam_bank(manifest: &Manifest, papers: &[Paper]) -> Result<Vec<Category>> {
    let solved =
        papers.par_iter().map(|paper| Ok(SolvedPaper::with(manifest, paper, false)?.quizzes()));
    let solved: Vec<Vec<Quiz>> = solved.collect::<Result<_>>()?;
    let mut seen = std::collections::BTreeSet::new();
    let items = papers.iter().flat_map(|paper| &paper.exercises);
    let all = solved.into_iter().flatten().zip(items);
    let new = all.filter(|(_, item)| seen.insert((&item.id, item.option, &item.input)));
    Ok(grouped(new.map(|pair| pair.0)))
}

/// `page` has a task for each of `exercises`.
pub fn standalone_bank(
    page: &Page,
    exercises: &[Chain],
    conventions: &Conventions,
) -> Vec<Category> {
    let all = page.tasks.iter().zip(exercises);
    grouped(all.map(|(task, chain)| Quiz { task: task.clone(), form: chain.gaps(conventions) }))
}

fn grouped(quizzes: impl Iterator<Item = Quiz>) -> Vec<Category> {
    let mut groups: indexmap::IndexMap<String, Vec<Quiz>> = indexmap::IndexMap::new();
    quizzes.for_each(|quiz| groups.entry(quiz.task.id.clone()).or_default().push(quiz));
    groups.into_iter().map(|(id, variants)| Category { id, variants }).collect()
}
