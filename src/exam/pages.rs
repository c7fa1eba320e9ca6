//! A paper of the manifest, solved again and set out as its sheet and its keys.

use super::manifest::{Entry, Item, LATEX, Manifest, Paper};
use crate::diagnostic::Result;
use crate::document::{Block, Detail, Form, Page, Quiz, Role, Room, Ruling, Student, Task, Text};
use crate::edition::Edition;
use crate::exercise::{self, Chain, Conventions, PartHeading};

pub struct SolvedPaper {
    sheet: Page,
    solvers: Vec<Solver>,
    conventions: Conventions,
}

impl SolvedPaper {
    pub fn new(manifest: &Manifest, paper: &Paper) -> Result<Self> {
        Self::with(manifest, paper, manifest.layout.sheet.definitions)
    }

    /// `is_defined_above` says that a header gives the notation that the exercises share.
    pub fn with(manifest: &Manifest, paper: &Paper, is_defined_above: bool) -> Result<Self> {
        let layout = &manifest.layout;
        let conventions = Conventions { is_defined_above, ..layout.conventions.clone() };
        let solve = |(item, entry): (&Item, &Entry)| {
            let about = format!("paper {}, exercise `{}`", paper.id, item.id);
            task(item, entry, &conventions).map_err(|error| error.unplaced().about(about))
        };
        let solved = paper.exercises.iter().zip(&manifest.exercises).map(solve);
        let (tasks, solvers) = solved.collect::<Result<(Vec<_>, Vec<_>)>>()?;
        let Student { id, surname, name } = paper.student.clone().unwrap_or_default();
        let shown = |text: String, is_shown: bool| if is_shown { text } else { String::new() };
        let student = Student {
            id: shown(id, layout.show_id),
            surname: shown(surname, layout.show_name),
            name: shown(name, layout.show_name),
        };
        let (header, code) = (layout.page_header()?, paper.code.clone());
        let sheet = Page {
            role: Role::Sheet,
            header,
            code,
            edition: Edition::One,
            student,
            sheet: layout.sheet,
            tasks,
        };
        Ok(Self { sheet, solvers, conventions })
    }

    pub fn sheet(&self) -> &Page {
        &self.sheet
    }

    pub fn quizzes(&self) -> Vec<Quiz> {
        let form = |solver: &Solver| match solver {
            Solver::Computed(chain, _) => chain.gaps(&self.conventions),
            Solver::Written(_) => Form::default(),
        };
        let tasks = self.key(Detail::Full).tasks.into_iter().zip(&self.solvers);
        tasks.map(|(task, solver)| Quiz { task, form: form(solver) }).collect()
    }

    pub fn key(&self, detail: Detail) -> Page {
        let bare = |task: &Task| Task {
            id: task.id.clone(),
            section: task.section.clone(),
            title: task.title.clone(),
            is_optional: task.is_optional,
            points: task.points,
            statement: if detail == Detail::Full { task.statement.clone() } else { Vec::new() },
            ..Task::default()
        };
        let Page { header, code, student, tasks, .. } = &self.sheet;
        let (header, code, student) = (header.clone(), code.clone(), student.clone());
        let mut page =
            Page { header, code, student, tasks: tasks.iter().map(bare).collect(), ..self.sheet };
        page.role = if detail == Detail::Full { Role::Key } else { Role::Answers };
        for (task, solver) in page.tasks.iter_mut().zip(&self.solvers) {
            match (solver, detail) {
                (Solver::Written(written), _) => task.solution.clone_from(written),
                (Solver::Computed(chain, _), Detail::Answers) => {
                    task.solution = chain.results(&self.conventions)
                }
                (Solver::Computed(chain, headings), Detail::Full) => {
                    task.solution = chain.solution(&self.conventions);
                    task.marking = chain.marking(&self.conventions, headings);
                }
            }
        }
        page
    }
}

/// Where the solution of an exercise comes from.
enum Solver {
    /// With the heading of each part.
    Computed(Chain, Vec<PartHeading>),
    Written(Vec<Block>),
}

fn task(item: &Item, entry: &Entry, conventions: &Conventions) -> Result<(Task, Solver)> {
    let option = &entry.options[item.option];
    let mut room = Room {
        ruling: entry.room,
        millimetres: entry.room_mm,
        columns: Vec::new(),
        form: Vec::new(),
    };
    let (title, statement, solver) = if item.kind == LATEX {
        let written = option.solution.iter().cloned().map(Block::Latex).collect();
        (Text::default(), vec![Block::Latex(item.input.clone())], Solver::Written(written))
    } else {
        let parts = item.instances().into_iter().map(|part| Ok((exercise::kind(part.0)?, part.1)));
        let chain = Chain::reread(&parts.collect::<Result<Vec<_>>>()?, conventions)?;
        if room.ruling == Ruling::Table {
            room.columns = chain.answer_table(conventions).unwrap_or_default();
            room.form = chain.form(conventions);
        }
        let statement = chain.statement(conventions, &option.parts);
        (chain.title(conventions), statement, Solver::Computed(chain, option.parts.clone()))
    };
    let title = option.title.as_ref().map_or(title, Text::plain);
    let (id, points) = (item.id.clone(), Some(entry.points));
    Ok((
        Task {
            id,
            section: entry.section.clone(),
            title,
            is_optional: option.is_optional,
            points,
            statement,
            room: Some(room),
            ..Task::default()
        },
        solver,
    ))
}
