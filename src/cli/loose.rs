//! `solve`, and the output of any exercises that belong to no exam.

use super::args::{Common, Format, Output, SolveArgs};
use super::input::read_instance;
use super::output::{print, tell};
use crate::diagnostic::Result;
use crate::document::{Page, Role, Sentences};
use crate::exam::loose_page;
use crate::exercise::{Chain, Instance, Style};
use crate::publish::{Press, Staging};
use crate::render::terminal;
use crate::templates::Templates;
use std::path::Path;

pub fn solve(args: &SolveArgs, common: &Common) -> Result<()> {
    let style = common.style()?;
    let solved = [read_instance(&args.kind, &args.file, &args.set, &style)?.into()];
    let detail = args.output.detail.unwrap_or_default();
    let page = || loose_page(Role::Solution, &solved, &style.conventions, detail);
    emit(Role::Solution, &solved, &page, &args.output, &style, &Templates::default())
}

pub fn emit(
    role: Role,
    exercises: &[Chain],
    page: &dyn Fn() -> Page,
    output: &Output,
    style: &Style,
    templates: &Templates,
) -> Result<()> {
    let instances: Vec<&Instance> = exercises.iter().flat_map(|chain| &chain.parts).collect();
    let is_default = output.format.is_empty();
    let is_text = is_default && role == Role::Solution && output.out.is_none();
    let printed = if is_text { Some(Format::Text) } else { output.printed()? };
    if (is_default && !is_text) || output.format.iter().any(|format| !format.is_printed()) {
        let press = Press::new(
            output.files()?,
            templates,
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
            print(&terminal::page(&page(), &Sentences::load(templates, style.language)?)?)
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
                .map(|instance| instance.answer_text(&style.conventions).trim_end().to_owned());
            print(&answers.collect::<Vec<_>>().join("\n\n"))
        }
        None => Ok(()),
    }
}
