//! A page to its files, in each format that was asked for.

use super::Staging;
use crate::diagnostic::{Diagnostic, Result};
use crate::document::{Category, Figures, Language, Logo, Page, Sentences};
use crate::pdf::{Job, Tex, TypesetPdf, assemble};
use crate::render::{Body, Html, Latex, Moodle, Renderer};
use crate::templates::Templates;
use base64::Engine;
use std::sync::Arc;

/// The file for Moodle.
pub const BANK: &str = "moodle.xml";

#[derive(Debug, Clone)]
pub struct Formats {
    pub tex: bool,
    pub html: bool,
    pub moodle: bool,
    /// The TeX to make PDFs with, if they are wanted.
    pub pdf: Option<Tex>,
}

impl Formats {
    pub fn extensions(&self) -> Vec<&'static str> {
        let all = [("tex", self.tex), ("pdf", self.pdf.is_some()), ("html", self.html)];
        all.into_iter().filter(|(_, is_wanted)| *is_wanted).map(|(name, _)| name).collect()
    }
}

pub struct PageWriter {
    pub formats: Formats,
    pub html: Renderer<Html>,
    latex: Renderer<Latex>,
    moodle: Option<Renderer<Moodle>>,
    /// The file name and the bytes of the logo.
    logo: Option<(String, Vec<u8>)>,
}

/// Writes each paper of `source` as the PDF `<stem>.pdf`.
pub fn split(
    source: &TypesetPdf,
    stems: impl Iterator<Item = String>,
    staging: &Staging,
) -> Result<()> {
    stems.enumerate().try_for_each(|(index, stem)| {
        let (part, bytes, title) = source.paper(index);
        staging.write_with(&format!("{stem}.pdf"), |file| {
            assemble(&[&part], |_| Ok(&bytes[..]), title, file)
        })
    })
}

impl PageWriter {
    pub fn new(
        formats: Formats,
        templates: &Templates,
        language: Language,
        figures: Figures,
        preamble: &str,
        logo: Option<&Logo>,
    ) -> Result<Self> {
        let sentences = Arc::new(Sentences::load(templates, language)?);
        let decode =
            |logo: &Logo| match base64::engine::general_purpose::STANDARD.decode(&logo.base64) {
                Ok(bytes) => Ok((logo.file_name(), bytes)),
                Err(error) => Err(Diagnostic::new(format!("the logo is damaged: {error}"))
                    .hint("use an unedited manifest")),
            };
        let moodle = || Renderer::new(Moodle::default(), templates, Arc::clone(&sentences));
        Ok(Self {
            moodle: formats.moodle.then(moodle).transpose()?,
            formats,
            html: Renderer::new(Html::new(logo), templates, Arc::clone(&sentences))?,
            latex: Renderer::new(Latex::new(figures, preamble, logo), templates, sentences)?,
            logo: logo.map(decode).transpose()?,
        })
    }

    /// Writes `<stem>.tex` and `<stem>.html`, and gives the body to typeset if a PDF is wanted.
    pub fn write(&self, page: &Page, stem: &str, staging: &Staging) -> Result<Option<Body>> {
        if self.formats.html {
            staging
                .write(&format!("{stem}.html"), self.html.document(&[&self.html.body(page)?])?)?;
        }
        if !self.formats.tex {
            return self.for_pdf(page);
        }
        let body = self.latex.body(page)?;
        staging.write(&format!("{stem}.tex"), self.latex.document(&[&body])?)?;
        Ok(self.formats.pdf.is_some().then_some(body))
    }

    /// Writes the question bank `name`, if one is wanted.
    pub fn write_bank(
        &self,
        name: &str,
        categories: impl FnOnce() -> Result<Vec<Category>>,
        staging: &Staging,
    ) -> Result<()> {
        let Some(moodle) = &self.moodle else { return Ok(()) };
        staging.write(BANK, moodle.bank(name, &categories()?)?)
    }

    /// Writes each statement and each solution as a file to `\input`, with the package that they
    /// need, and gives the names.
    pub fn write_fragments(&self, page: &Page, staging: &Staging) -> Result<Vec<String>> {
        let mut files = vec![("compito.sty".to_owned(), self.latex.package()?)];
        for (task, number) in page.tasks.iter().zip(1..) {
            let stem = if page.tasks.len() > 1 {
                format!("{number}-{}", task.id)
            } else {
                task.id.clone()
            };
            for (part, blocks) in [("statement", &task.statement), ("solution", &task.solution)] {
                files.push((format!("{stem}-{part}.tex"), self.latex.input_file(blocks)?));
            }
        }
        files.into_iter().map(|(name, text)| staging.write(&name, text).map(|()| name)).collect()
    }

    /// The body to typeset, if a PDF is wanted.
    pub fn for_pdf(&self, page: &Page) -> Result<Option<Body>> {
        self.formats.pdf.as_ref().map(|_| self.latex.body(page)).transpose()
    }

    /// Puts the logo in `folder`, where the LaTeX files look for it.
    pub fn write_logo(&self, folder: &str, staging: &Staging) -> Result<()> {
        let mut logo = self.logo.iter().filter(|_| self.formats.tex);
        logo.try_for_each(|(name, bytes)| staging.write(&format!("{folder}/{name}"), bytes))
    }

    /// Typesets the bodies in one run, in the scratch folder `name`.
    pub fn typeset(
        &self,
        bodies: &[&Body],
        name: &str,
        staging: &Staging,
        progress: &dyn Fn(usize),
    ) -> Result<Option<TypesetPdf>> {
        let Some(tex) = self.formats.pdf.as_ref().filter(|_| !bodies.is_empty()) else {
            return Ok(None);
        };
        let folder = staging.scratch(name)?;
        if let Some((name, bytes)) = &self.logo {
            std::fs::write(folder.join(name), bytes)
                .map_err(|error| Diagnostic::failure(format!("cannot write the logo: {error}")))?;
        }
        let (path, extents) = tex.run(&Job {
            folder: &folder,
            document: &self.latex.document(bodies)?,
            bodies,
            progress,
        })?;
        let source = TypesetPdf::open(&path, extents)?;
        // The staging folder goes in the end anyway; this only spares the disk until then.
        let _ = std::fs::remove_dir_all(folder);
        Ok(Some(source))
    }

    /// Writes one page that stands alone, and puts it in its place.
    pub fn publish(&self, page: &Page, stem: &str, staging: Staging) -> Result<Vec<Diagnostic>> {
        let body = self.write(page, stem, &staging)?;
        if let Some(source) =
            self.typeset(&body.iter().collect::<Vec<_>>(), stem, &staging, &|_| {})?
        {
            split(&source, [stem.to_owned()].into_iter(), &staging)?;
        }
        // The same page in a format of an earlier run would show other exercises.
        let notes =
            staging.commit(|name| name.rsplit_once('.').is_some_and(|name| name.0 == stem))?;
        Ok([self.notes(), notes].concat())
    }

    /// What was printed in place of the characters that TeX lacks.
    pub fn notes(&self) -> Vec<Diagnostic> {
        let changes = self.latex.format.transliterated();
        let changes: Vec<String> =
            changes.iter().map(|(from, to)| format!("{from} as `{to}`")).collect();
        let note = format!(
            "pdflatex cannot set some characters, which are transliterated: {}",
            changes.join(", ")
        );
        (!changes.is_empty()).then(|| Diagnostic::warning(note)).into_iter().collect()
    }
}
