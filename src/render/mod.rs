//! Documents through Tera to LaTeX, HTML and Moodle XML, and to terminal text. Nothing here knows of kinds.

mod blocks;
mod draw_ops;
mod html;
mod latex;
mod measure;
mod moodle;
mod pages;
pub mod terminal;

pub use html::Html;
pub use latex::Latex;
pub use moodle::Moodle;
pub use pages::Body;

use crate::diagnostic::{Diagnostic, Result};
use crate::document::{Run, Sentences, Text};
use crate::figure::Drawing;
use crate::formula::Math;
use crate::templates::Templates;
use std::sync::Arc;
use tera::{Context, Tera, Value};

/// What templates cannot do: turning text, formulas and drawings into a format's markup.
pub trait Format: Sync {
    /// Its folder under templates/.
    const FOLDER: &'static str;
    /// The extension of its templates and of its files.
    const EXTENSION: &'static str;

    /// Sets the delimiters and the escaping.
    fn prepare(tera: &mut Tera) -> tera::TeraResult<()>;

    fn runs(&self, runs: &[Run]) -> String;

    fn math(&self, math: &Math) -> String;

    fn drawing(&self, drawing: &Drawing) -> String;

    /// A professor's own LaTeX.
    fn latex(&self, source: &str) -> String;

    /// The variables of the `document` template that only this format has.
    fn variables(&self) -> Variables;
}

/// One format in one language.
pub struct Renderer<F> {
    pub format: F,
    tera: Tera,
    sentences: Arc<Sentences>,
}

type Variables = Vec<(&'static str, Value)>;

/// A template's variables: `variables![text = markup, width = 3]`.
macro_rules! variables {
    ($($name:ident = $value:expr),* $(,)?) => {
        vec![$((stringify!($name), tera::Value::from($value))),*]
    };
}
use variables;

fn object(fields: Variables) -> Value {
    fields.into_iter().collect::<indexmap::IndexMap<_, _>>().into()
}

/// Markup, which a template prints as it is. Any other string is escaped.
fn markup(text: &str) -> Value {
    Value::safe_string(text)
}

fn template_error(error: tera::Error) -> Diagnostic {
    Diagnostic::new(format!("a template cannot be used\n{error}"))
        .hint("compare it with the built-in one, which `compito init --templates` writes out")
}

impl<F: Format> Renderer<F> {
    pub fn new(format: F, templates: &Templates, sentences: Arc<Sentences>) -> Result<Self> {
        let mut tera = Tera::new();
        F::prepare(&mut tera).map_err(template_error)?;
        tera.autoescape_on([""]);
        let files: std::collections::BTreeMap<_, _> =
            templates.layers(F::FOLDER).into_iter().collect();
        tera.add_raw_templates(files).map_err(template_error)?;
        let mut renderer = Self { format, tera, sentences };
        let mut words = indexmap::IndexMap::new();
        for name in renderer.sentences.keys("words")? {
            let word = renderer.text(&crate::document::say!(format!("words.{name}")))?;
            words.insert(name.to_owned(), word);
        }
        let globals = renderer.tera.global_context();
        globals.insert_value("words", words.into());
        globals.insert_value("language", renderer.sentences.language.code().into());
        Ok(renderer)
    }

    fn template(&self, name: &str, variables: Variables) -> Result<String> {
        let mut context = Context::new();
        variables.into_iter().for_each(|(name, value)| context.insert_value(name, value));
        let path = format!("{}/{name}.{}", F::FOLDER, F::EXTENSION);
        self.tera.render(&path, &context).map_err(template_error)
    }

    fn text(&self, text: &Text) -> Result<Value> {
        Ok(markup(&self.format.runs(&self.sentences.resolve(text)?)))
    }

    fn texts<'a>(&self, texts: impl IntoIterator<Item = &'a Text>) -> Result<Vec<Value>> {
        texts.into_iter().map(|text| self.text(text)).collect()
    }
}

/// A length that prints with at most one decimal. That is finer than a printer can show, and keeps
/// files small.
struct RoundedLength(f64);

impl std::fmt::Display for RoundedLength {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        // The digits are written directly, since a key has thousands of lengths and formatting a
        // float is slow.
        let tenths = (self.0 * 10.0).round() as i64;
        let (mut digits, mut start, mut left) = ([b'.'; 24], 24, tenths.unsigned_abs());
        while left > 0 || start > 21 {
            start -= if start == 23 { 2 } else { 1 };
            (digits[start], left) = (b'0' + (left % 10) as u8, left / 10);
        }
        if tenths < 0 {
            start -= 1;
            digits[start] = b'-';
        }
        let end = if digits[23] == b'0' { 22 } else { 24 };
        f.write_str(std::str::from_utf8(&digits[start..end]).unwrap_or_default())
    }
}

impl From<RoundedLength> for Value {
    fn from(length: RoundedLength) -> Self {
        markup(&length.to_string())
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn lengths_have_one_decimal_at_most() {
        let written = [0.0, -0.04, 0.26, -0.5, 7.0, 456.04, -99.96]
            .map(|x| super::RoundedLength(x).to_string());
        assert_eq!(written, ["0", "0", "0.3", "-0.5", "7", "456", "-100"]);
    }
}
