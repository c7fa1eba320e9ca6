//! `solve`, and the output of any exercises that belong to no exam.

use super::args::{Common, Format, Output, SolveArgs};
use super::input::read_instance;
use super::output::{print, tell};
use crate::diagnostic::{Diagnostic, Result};
use crate::document::{Page, Role, Sentences};
use crate::exam::standalone_bank;
use crate::exercise::{Chain, Instance, Style};
use crate::practice::standalone_page;
use crate::publish::{BANK, PageWriter, Staging};
use crate::render::terminal;
use crate::templates::Templates;
use std::path::Path;

pub fn solve(args: &SolveArgs, common: &Common) -> Result<()> {
    let style = common.style()?;
    let solved = [read_instance(&args.kind, &args.file, &args.set, &style)?.into()];
    let detail = args.output.detail.unwrap_or_default();
    let page = || standalone_page(Role::Solution, &solved, &style.conventions, detail);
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
    // An automaton alone, with no folder to go to, is printed, so that it can be piped.
    if let (None, &[format @ (Format::Jff | Format::Dot)]) = (&output.out, &output.format[..]) {
        return print(&automaton(role, instances[0], format, style)?);
    }
    if (is_default && !is_text) || output.format.iter().any(|format| !format.is_printed()) {
        write(role, exercises, &page(), output, style, templates)?;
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

/// The automaton that solves an instance, as .jff or as DOT.
fn automaton(role: Role, instance: &Instance, format: Format, style: &Style) -> Result<String> {
    match (role, format) {
        (Role::Solution, Format::Jff) => instance.jff(&style.conventions),
        (Role::Solution, _) => instance.dot(&style.conventions),
        _ => Err(Diagnostic::new("jff and dot hold the automaton of one solution")
            .hint("use them with `compito solve`")),
    }
}

fn write(
    role: Role,
    exercises: &[Chain],
    page: &Page,
    output: &Output,
    style: &Style,
    templates: &Templates,
) -> Result<()> {
    let (first, figures) = (&exercises[0].parts[0], output.figures.unwrap_or_default());
    let writer = PageWriter::new(output.files()?, templates, style.language, figures, "", None)?;
    let stem = if role == Role::Solution { first.kind.name } else { role.name() };
    let mut automata = Vec::new();
    for (format, extension) in [(Format::Jff, "jff"), (Format::Dot, "dot")] {
        if output.format.contains(&format) {
            automata.push((format!("{stem}.{extension}"), automaton(role, first, format, style)?));
        }
    }
    let out = output.out.clone().unwrap_or_else(|| Path::new("out").join(role.name()));
    let staging = Staging::begin(&out)?;
    let mut names =
        Vec::from_iter(writer.formats.extensions().iter().map(|e| format!("{stem}.{e}")));
    for (name, text) in automata {
        staging.write(&name, text)?;
        names.push(name);
    }
    if output.format.contains(&Format::Fragment) {
        names.extend(writer.write_fragments(page, &staging)?);
    }
    writer.write_bank(
        "compito",
        || Ok(standalone_bank(page, exercises, &style.conventions)),
        &staging,
    )?;
    names.extend(writer.formats.moodle.then(|| BANK.to_owned()));
    writer.publish(page, stem, staging)?.iter().for_each(tell);
    names.iter().for_each(|name| tell(format!("Wrote {}", out.join(name).display())));
    Ok(())
}
