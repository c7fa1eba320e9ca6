//! `check`: judging a student's own answer.

use super::args::{CheckArgs, Common, ListFormat};
use super::input::{read_instance, read_text};
use super::output::print;
use crate::diagnostic::{Diagnostic, Result};
use crate::document::{Block, Sentences, Text, say};
use crate::render::terminal;
use crate::templates::Templates;
use std::path::Path;

/// Whether the answer is right.
pub fn check(args: &CheckArgs, common: &Common) -> Result<bool> {
    if args.instance == Path::new("-") && args.answer == Path::new("-") {
        let error =
            Diagnostic::new("the instance and the answer cannot both come from standard input");
        return Err(error.hint("put one of them in a file"));
    }
    let style = common.style()?;
    let instance = read_instance(&args.kind, &args.instance, &args.set, &style)?;
    let (name, text) = read_text(&args.answer)?;
    let report = instance.check(&text, &style.conventions).map_err(|e| e.in_file(&name, &text))?;
    let sentences = Sentences::load(&Templates::default(), style.language)?;
    let plain = |text: &Text| Ok(terminal::plain(&sentences.resolve(text)?));
    print(&match args.format {
        ListFormat::Json => report.json(&plain)?.to_string(),
        ListFormat::Text => {
            let hint = report
                .mistake
                .iter()
                .map(|(_, mistake)| say!("check.hint", hint = mistake.hint.clone()));
            let lines = [report.headline()]
                .into_iter()
                .chain(hint)
                .chain(report.notes_in(&plain)?.into_iter().map(Text::plain));
            terminal::blocks(&Vec::from_iter(lines.map(Block::from)), &sentences)?
        }
    })?;
    Ok(report.is_correct())
}
