//! Exercises that belong to no exam: drawing them, from streams that no exam uses, and their page.

use crate::diagnostic::{Diagnostic, Result};
use crate::document::{Detail, Header, Page, Role, SheetStyle, Student, Task, say};
use crate::edition::Edition;
use crate::exercise::{self, Chain, Conventions, DrawRequest, Instance, Kind, Sampler, Topic};
use crate::generate::Stream;
use crate::notation::Settings;
use std::collections::BTreeSet;

/// `count` instances, no two alike. A larger count only adds to the set.
pub fn draw_set(sampler: &Sampler, seed: &str, count: usize) -> Result<Vec<Chain>> {
    let (kind, mut taken) = (sampler.name(), BTreeSet::new());
    let draw = |index: usize| {
        let mut stream = Stream::new(&["practice", seed, &kind, &index.to_string()]);
        let drawn =
            sampler.draw_such_that(&mut stream, &mut |chain| taken.insert(chain.parts[0].digest()));
        drawn.map_err(|error| match index {
            0 => error,
            _ => Diagnostic::new(format!(
                "`{kind}` can supply only about {index} distinct instances here"
            ))
            .hint("lower `--count`, raise `--difficulty`, or loosen `--require`"),
        })
    };
    (0..count).map(draw).collect()
}

/// The first of a set of one kind.
pub fn draw_first(
    request: &DrawRequest,
    settings: &Settings,
    edition: Edition,
    seed: &str,
) -> Result<Instance> {
    let mut set = draw_set(&Sampler::new(request, settings, edition), seed, 1)?;
    Ok(set.remove(0).parts.remove(0))
}

/// Instances that belong to no exam, each with its solution.
pub fn standalone_page(
    role: Role,
    exercises: &[Chain],
    conventions: &Conventions,
    detail: Detail,
) -> Page {
    let task = |exercise: &Chain| Task {
        id: exercise.parts[0].kind.name.to_owned(),
        title: exercise.title(conventions),
        statement: exercise.statement(conventions, &[]),
        solution: match detail {
            Detail::Full => exercise.solution(conventions),
            Detail::Answers => exercise.results(conventions),
        },
        ..Task::default()
    };
    Page {
        role,
        header: Header { title: Some(say!("page.practice")), ..Header::default() },
        code: String::new(),
        edition: Edition::One,
        student: Student::default(),
        sheet: SheetStyle::default(),
        tasks: exercises.iter().map(task).collect(),
    }
}

/// What nearly every course teaches, from which a mixed set is taken.
const COMMON: [&str; 16] = [
    "thompson",
    "subset",
    "minimize",
    "state-elimination",
    "left-recursion",
    "left-factoring",
    "derivation",
    "ambiguity",
    "first-follow",
    "ll1",
    "lr0",
    "slr1",
    "dominators",
    "coloring",
    "ershov",
    "three-address",
];

/// Two common kinds of each topic, in the order of a course.
pub fn mixed_kinds(seed: &str) -> Vec<&'static Kind> {
    let stream = &mut Stream::new(&["practice", seed]);
    let two = |topic: Topic| {
        let is_common = |kind: &&Kind| kind.topic == topic && COMMON.contains(&kind.name);
        let mut kinds: Vec<&Kind> = exercise::kinds().filter(is_common).collect();
        while kinds.len() > 2 {
            kinds.remove(stream.below(kinds.len()));
        }
        kinds
    };
    Topic::ALL.into_iter().flat_map(two).collect()
}
