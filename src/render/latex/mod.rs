//! LaTeX that one plain run of pdflatex can set.

mod math;
mod pict2e;
pub(super) mod signs;
mod text;
mod tikz;

use super::measure::SHORT_CODE;
use super::{Format, Renderer, Variables, markup, variables};
use crate::diagnostic::Result;
use crate::document::{Block, Figures, Logo, Run};
use crate::figure::Drawing;
use crate::formula::Math;
use text::Escaper;

#[derive(Debug, Default)]
pub struct Latex {
    figures: Figures,
    preamble: String,
    logo: Option<String>,
    escaper: Escaper,
}

impl Latex {
    pub fn new(figures: Figures, preamble: &str, logo: Option<&Logo>) -> Self {
        Self {
            figures,
            preamble: preamble.to_owned(),
            logo: logo.map(Logo::file_name),
            ..Self::default()
        }
    }

    /// The characters met so far that TeX's fonts lack, each with the text that was printed in its
    /// place.
    pub fn transliterated(&self) -> Vec<(char, String)> {
        self.escaper.transliterated()
    }

    fn write(&self, runs: &[Run], out: &mut String) {
        for (index, run) in runs.iter().enumerate() {
            // A short symbol is tied to the word before it, so that it does not start a line.
            if matches!(run, Run::Math(math) if math.width() < 1.6)
                && index > 0
                && out.ends_with(' ')
                && matches!(&runs[index - 1], Run::Plain(text) if text.ends_with(' ') && !text.ends_with(", "))
            {
                out.pop();
                out.push('~');
            }
            let mut within = |command: &str, inside: &dyn Fn(&mut String)| {
                out.extend([command, "{"]);
                inside(out);
                out.push('}');
            };
            match run {
                Run::Code(code) => within(r"\cpcode", &|out| {
                    let mut escaped = String::new();
                    self.escaper.write(code, &mut escaped);
                    // Spaces keep their width, and a short instruction stays on one line.
                    out.push_str(
                        &escaped.replace(' ', if code.len() < SHORT_CODE { "~" } else { r"\ " }),
                    );
                }),
                Run::Strong(runs) => within(r"\cpstrong", &|out| {
                    out.extend(
                        runs.iter().any(|run| matches!(run, Run::Math(_))).then_some(r"\boldmath "),
                    );
                    self.write(runs, out);
                }),
                Run::Emphasis(runs) => within(r"\emph", &|out| self.write(runs, out)),
                Run::Plain(text) => self.escaper.write(text, out),
                Run::Math(math) => math::inline(math, &self.escaper, out),
                Run::Break => out.push_str(r"\cpbreak "),
            }
        }
    }
}

impl Renderer<Latex> {
    /// A file for `\input`, in a document that loads the [package](Self::package).
    pub fn input_file(&self, blocks: &[Block]) -> Result<String> {
        self.template("fragment", variables![content = markup(&self.fragment(blocks)?)])
    }

    /// The text of compito.sty.
    pub fn package(&self) -> Result<String> {
        self.template("package", self.format.variables())
    }
}

impl Format for Latex {
    const FOLDER: &'static str = "latex";
    const EXTENSION: &'static str = "tex";

    fn prepare(tera: &mut tera::Tera) -> tera::TeraResult<()> {
        tera.set_escape_fn(|text, output| {
            let mut escaped = String::new();
            Escaper::default().write(text, &mut escaped);
            output.write_all(escaped.as_bytes())
        });
        tera.set_delimiters(tera::Delimiters {
            block_start: "<%".into(),
            block_end: "%>".into(),
            variable_start: "<<".into(),
            variable_end: ">>".into(),
            comment_start: "<!".into(),
            comment_end: "!>".into(),
        })
    }

    fn runs(&self, runs: &[Run]) -> String {
        let mut out = String::with_capacity(128);
        self.write(runs, &mut out);
        out
    }

    fn math(&self, math: &Math) -> String {
        let mut out = String::new();
        math::inline(math, &self.escaper, &mut out);
        out
    }

    fn drawing(&self, drawing: &Drawing) -> String {
        match self.figures {
            Figures::Fast => pict2e::draw(drawing, &self.escaper),
            Figures::Tikz => tikz::draw(drawing, &self.escaper),
        }
    }

    fn latex(&self, source: &str) -> String {
        // In a group, so that a change of font ends with the question.
        format!("\\begingroup\n{}\n\\par\\endgroup\n\n", source.trim_end())
    }

    fn variables(&self) -> Variables {
        variables![
            tikz = self.figures == Figures::Tikz,
            preamble = markup(&self.preamble),
            logo = self.logo.as_deref().map(markup),
        ]
    }
}
