//! One HTML page that prints well and loads nothing: formulas are MathML, figures inline SVG.

mod mathml;
pub(super) mod svg;

use super::{Format, Renderer, Variables, variables};
use crate::diagnostic::Result;
use crate::document::{Logo, Run};
use crate::figure::Drawing;
use crate::formula::Math;

#[derive(Debug, Default)]
pub struct Html {
    logo: Option<String>,
}

impl Html {
    /// A logo in PDF is left out, since a page cannot show one.
    pub fn new(logo: Option<&Logo>) -> Self {
        let address = |Logo { extension, base64 }: &Logo| {
            format!("data:image/{};base64,{base64}", extension.replace("jpg", "jpeg"))
        };
        Self { logo: logo.filter(|logo| logo.extension != "pdf").map(address) }
    }
}

impl Renderer<Html> {
    /// The styles of statements and solutions.
    pub fn style_sheet(&self) -> Result<String> {
        let render =
            |name| self.tera.render(name, &tera::Context::new()).map_err(super::template_error);
        Ok(render("html/style.css")? + &render("html/worked.css")?)
    }
}

pub(super) fn escape(text: &str) -> String {
    let mut escaped = Vec::with_capacity(text.len());
    tera::escape_html(text, &mut escaped).expect("writing to a vector");
    String::from_utf8_lossy(&escaped).into_owned()
}

impl Format for Html {
    const FOLDER: &'static str = "html";
    const EXTENSION: &'static str = "html";

    fn prepare(_: &mut tera::Tera) -> tera::TeraResult<()> {
        Ok(())
    }

    fn runs(&self, runs: &[Run]) -> String {
        // A browser may break a line after any formula, so its punctuation moves into it.
        let punctuation = |index: usize| match &runs[index.min(runs.len())..] {
            [Run::Math(_), Run::Plain(text), ..] => {
                &text[..text.len() - text.trim_start_matches(['.', ',', ';', ':', ')']).len()]
            }
            _ => "",
        };
        let one = |(index, run): (usize, &Run)| match run {
            Run::Plain(text) => escape(&text[punctuation(index.wrapping_sub(1)).len()..]),
            Run::Math(math) if punctuation(index).is_empty() => self.math(math),
            Run::Math(math) => self.math(&math.clone().then(Math::upright(punctuation(index)))),
            Run::Code(code) => format!("<code>{}</code>", escape(code)),
            Run::Strong(runs) => format!("<strong>{}</strong>", self.runs(runs)),
            Run::Emphasis(runs) => format!("<em>{}</em>", self.runs(runs)),
            Run::Break => "<br>".to_owned(),
        };
        runs.iter().enumerate().map(one).collect()
    }

    fn math(&self, math: &Math) -> String {
        mathml::inline(math)
    }

    fn drawing(&self, drawing: &Drawing) -> String {
        svg::draw(drawing)
    }

    fn latex(&self, source: &str) -> String {
        format!("<p class=\"latex\">{}</p>\n", escape(source.trim()))
    }

    fn variables(&self) -> Variables {
        variables![logo = self.logo.as_deref()]
    }
}
