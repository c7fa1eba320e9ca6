//! The gaps of a cloze question, in Moodle's syntax.

use super::{Moodle, without_controls};
use crate::diagnostic::Result;
use crate::document::{Form, Gap, Prompt, Text};
use crate::render::{Renderer, markup, object, variables};
use indexmap::IndexSet;
use tera::Value;

/// Escapes the text of an option. Moodle decodes its entities once and then shows it as HTML, so
/// `&`, `<` and `>` are escaped twice.
fn option(text: &str) -> String {
    let one = |c: char| match c {
        '&' => "&amp;amp;".to_owned(),
        '<' => "&amp;lt;".to_owned(),
        '>' => "&amp;gt;".to_owned(),
        '}' | '#' => format!("\\{c}"),
        // These two cannot be escaped, so similar signs replace them.
        '~' => "∼".to_owned(),
        '\\' => "∖".to_owned(),
        _ => c.to_string(),
    };
    // At the start, these would give the option a grade.
    let guard = if text.starts_with(['=', '%']) { "\u{2060}" } else { "" };
    guard.to_owned() + &String::from_iter(without_controls(text).chars().map(one))
}

impl Renderer<Moodle> {
    fn gap(&self, prompt: &Prompt) -> Result<Value> {
        let listed = |options: &[(Text, bool)]| {
            let one = |(text, is_right): &(Text, bool)| {
                Ok(format!("{}{}", if *is_right { "=" } else { "" }, option(&self.plain(text)?)))
            };
            options.iter().map(one).collect::<Result<Vec<_>>>().map(|options| options.join("~"))
        };
        let (kind, answers) = match &prompt.gap {
            Gap::Number(value) => ("NUMERICAL", format!("={value}:0")),
            Gap::One(options) => ("MULTICHOICE", listed(options)?),
            Gap::Several(options) => ("MULTIRESPONSE_H", listed(options)?),
        };
        Ok(markup(&format!("{{{}:{kind}:{answers}}}", prompt.weight)))
    }

    /// Lays out as a table some prompts that each name a row and a column.
    fn grid(&self, prompts: &[Prompt]) -> Result<String> {
        let titles = |prompt: &Prompt| {
            prompt.cell.iter().flatten().map(|title| self.inline(title)).collect::<Result<Vec<_>>>()
        };
        let cells = prompts.iter().map(titles).collect::<Result<Vec<_>>>()?;
        let [rows, columns] =
            [0, 1].map(|side| IndexSet::<_>::from_iter(cells.iter().map(|c| &c[side])));
        let row = |row: &&String| {
            let gap = |column: &&String| {
                let found = cells.iter().position(|cell| cell[0] == **row && cell[1] == **column);
                found.map_or(Ok(markup("")), |index| self.gap(&prompts[index]))
            };
            let gaps = columns.iter().map(gap).collect::<Result<Vec<_>>>()?;
            Ok(object(variables![title = markup(row), gaps = gaps]))
        };
        let rows = rows.iter().map(row).collect::<Result<Vec<_>>>()?;
        let columns = Vec::from_iter(columns.iter().map(|title| markup(title)));
        self.template("grid", variables![columns = columns, rows = rows])
    }

    pub(super) fn gaps(&self, form: &Form) -> Result<String> {
        let mut text = String::new();
        for (letter, prompts) in &form.parts {
            if let Some(letter) = letter {
                text += &self.template("blocks/heading", variables![text = self.text(letter)?])?;
            }
            for run in prompts.chunk_by(|a, b| a.cell.is_some() && b.cell.is_some()) {
                text += &match run {
                    [prompt] => {
                        let (label, gap) = (self.text(&prompt.label)?, self.gap(prompt)?);
                        self.template("prompt", variables![label = label, gap = gap])?
                    }
                    _ => self.grid(run)?,
                };
            }
        }
        Ok(text)
    }
}
