//! Moodle XML: HTML with its styles inline, formulas for MathJax, and figures as embedded files.

mod bank;
mod cloze;
mod mathjax;

use super::{Format, Variables, html};
use crate::document::Run;
use crate::figure::Drawing;
use crate::formula::Math;
use crate::generate::fingerprint;
use std::collections::BTreeMap;
use std::sync::{Mutex, PoisonError};

/// What stands before the name of an embedded file.
const EMBEDDED: &str = "src=\"@@PLUGINFILE@@/";

#[derive(Debug, Default)]
pub struct Moodle {
    /// Each figure drawn so far, by its file name.
    figures: Mutex<BTreeMap<String, String>>,
}

impl Moodle {
    /// The names and the contents of the files that some markup shows.
    fn files(&self, markup: &str) -> BTreeMap<String, String> {
        let figures = self.figures.lock().unwrap_or_else(PoisonError::into_inner);
        let names = markup.split(EMBEDDED).skip(1).filter_map(|rest| rest.split('"').next());
        names.filter_map(|name| Some((name.to_owned(), figures.get(name)?.clone()))).collect()
    }
}

/// Replaces control characters by spaces, since XML has no way to write them.
fn without_controls(text: &str) -> String {
    text.replace(
        |c: char| (c.is_control() && c != '\n') || matches!(c, '\u{fffe}' | '\u{ffff}'),
        " ",
    )
}

/// Escapes text so that it cannot start an HTML tag, a cloze gap or a formula.
fn escape(text: &str) -> String {
    html::escape(&without_controls(text)).replace('{', "&#123;").replace('\\', "<span>\\</span>")
}

impl Format for Moodle {
    const FOLDER: &'static str = "moodle";
    const EXTENSION: &'static str = "xml";

    fn prepare(tera: &mut tera::Tera) -> tera::TeraResult<()> {
        tera.set_escape_fn(|text, output| tera::escape_html(&without_controls(text), output));
        Ok(())
    }

    fn runs(&self, runs: &[Run]) -> String {
        let one = |run: &Run| match run {
            Run::Plain(text) => escape(text),
            Run::Math(math) => self.math(math),
            Run::Code(code) => {
                format!(
                    "<code style=\"color:inherit;white-space:pre-wrap\">{}</code>",
                    escape(code)
                )
            }
            Run::Strong(runs) => format!("<strong>{}</strong>", self.runs(runs)),
            Run::Emphasis(runs) => format!("<em>{}</em>", self.runs(runs)),
            Run::Break => "<br>".to_owned(),
        };
        runs.iter().map(one).collect()
    }

    fn math(&self, math: &Math) -> String {
        html::escape(&without_controls(&mathjax::inline(math)))
    }

    fn drawing(&self, drawing: &Drawing) -> String {
        let svg = without_controls(&html::svg::file(drawing));
        let name = fingerprint(&[&svg]) + ".svg";
        let image = format!("<img {EMBEDDED}{name}\" alt=\"\" style=\"max-width:100%\">");
        self.figures.lock().unwrap_or_else(PoisonError::into_inner).insert(name, svg);
        image
    }

    /// MathJax typesets the formulas, and the rest shows as source. It ignores single dollars, so
    /// `$x$` is rewritten as `\(x\)`.
    fn latex(&self, source: &str) -> String {
        let source = html::escape(&without_controls(source.trim())).replace(r"\$", "&#36;");
        let inline = |text: &str| {
            let pieces = Vec::from_iter(text.split('$'));
            let piece = |(index, piece): (usize, &&str)| match index % 2 {
                0 => (*piece).to_owned(),
                _ if index + 1 == pieces.len() => format!("${piece}"),
                _ => format!(r"\({piece}\)"),
            };
            String::from_iter(pieces.iter().enumerate().map(piece))
        };
        let text = Vec::from_iter(source.split("$$").map(inline)).join("$$");
        format!("<p style=\"white-space:pre-wrap\">{text}</p>\n")
    }

    fn variables(&self) -> Variables {
        Vec::new()
    }
}
