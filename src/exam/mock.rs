//! A mock exam: a paper like those of a config, which shows nothing of them.
//!
//! Its draws come from the practice streams and never from the config's seed. What the professor
//! wrote is the real paper itself: an instance gives way to a drawn one, and a question in LaTeX is
//! left out.

use super::choice::{Choice, Content};
use super::plan::{Plan, Slot};
use super::target;
use crate::diagnostic::{Diagnostic, Result};
use crate::document::{Detail, Page, Role, Section, Text, say};
use crate::exercise::{Chain, Difficulty, DrawRequest, Instance, Sampler, best_inputs};
use crate::generate::Stream;
use crate::practice::standalone_page;
use rayon::prelude::*;

pub struct Mock<'a> {
    plan: &'a Plan<'a>,
    seed: &'a str,
    pub exercises: Vec<Chain>,
    /// For each exercise, what it stands for and the section that it opens.
    models: Vec<(&'a Slot, &'a Choice, Option<&'a Section>)>,
    pub notes: Vec<Diagnostic>,
}

impl<'a> Mock<'a> {
    pub fn draw(plan: &'a Plan<'a>, seed: &'a str) -> Result<Self> {
        let drawn: Vec<_> = plan.slots.par_iter().map(|slot| draw(plan, slot, seed)).collect();
        let mut mock =
            Self { plan, seed, exercises: Vec::new(), models: Vec::new(), notes: Vec::new() };
        let mut section = None;
        for (slot, drawn) in plan.slots.iter().zip(drawn) {
            section = slot.section.as_ref().or(section);
            match drawn? {
                Some((choice, chain)) => {
                    mock.exercises.push(chain);
                    mock.models.push((slot, choice, section.take()));
                }
                None => mock.notes.push(Diagnostic::note(format!(
                    "exercise `{}` is a written question, and is left out",
                    slot.id
                ))),
            }
        }
        if mock.exercises.is_empty() {
            let error = Diagnostic::new("this config has nothing that can be drawn anew");
            return Err(error.hint("name some kinds instead, as in `compito practice subset`"));
        }
        Ok(mock)
    }

    pub fn page(&self, detail: Detail) -> Page {
        let (layout, conventions) = (&self.plan.layout, &self.plan.layout.conventions);
        let mut page = standalone_page(Role::Practice, &self.exercises, conventions, detail);
        (page.code, page.edition) = (self.seed.to_owned(), self.plan.edition);
        page.header.title = Some(say!("page.mock"));
        page.header.course = layout.header.course.as_ref().map(Text::plain);
        for ((task, chain), (slot, choice, section)) in
            page.tasks.iter_mut().zip(&self.exercises).zip(&self.models)
        {
            (task.points, task.section, task.is_optional) =
                (Some(slot.points), section.cloned(), choice.is_optional);
            task.statement = chain.statement(conventions, &choice.headings);
            if detail == Detail::Full {
                task.marking = chain.marking(conventions, &choice.headings);
            }
        }
        page
    }
}

fn draw<'a>(plan: &Plan, slot: &'a Slot, seed: &str) -> Result<Option<(&'a Choice, Chain)>> {
    let mut stream = Stream::new(&["practice", seed, "like", &slot.id]);
    let is_computed = |choice: &&Choice| !matches!(choice.content, Content::Latex { .. });
    let options: Vec<&Choice> = slot.options.iter().filter(is_computed).collect();
    let Some(&choice) = options.get(stream.below(options.len())) else { return Ok(None) };
    let sampler = match &choice.content {
        Content::Drawn(sampler) => sampler.clone(),
        Content::Given(chain) => like(chain, plan)?,
        Content::Latex { .. } => return Ok(None),
    };
    let band = slot.tolerance.band(target::choose(&target::pilot(&sampler)?, slot.tolerance).0);
    Ok(Some((
        choice,
        sampler
            .within_band(band.clone())
            .draw_such_that(&mut stream, &mut |chain| band.contains(&chain.work()))?,
    )))
}

/// Draws the kinds of a professor's own instance, with its questions where every draw has them.
fn like(chain: &Chain, plan: &Plan) -> Result<Sampler> {
    let sampler = |request: &dyn Fn(&Instance) -> Result<DrawRequest>| {
        let parts = chain.parts.iter().map(request).collect::<Result<Vec<_>>>()?;
        if let [only] = &parts[..] {
            return Ok(Sampler::new(only, &plan.style.settings, plan.edition));
        }
        let inputs = best_inputs(&Vec::from_iter(parts.iter().map(|part| part.kind)))
            .map_err(|(_, error)| error)?;
        Ok(Sampler::chained(&parts, inputs, Difficulty::Medium, &plan.style.settings, plan.edition))
    };
    let same = sampler(&|part| DrawRequest::new(part.kind, None).asking(part.ask().as_deref()))?;
    match same.draw(&mut Stream::new(&["feasible"])) {
        Ok(_) => Ok(same),
        Err(_) => sampler(&|part| Ok(DrawRequest::new(part.kind, None))),
    }
}
