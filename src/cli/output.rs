//! Where the output of a command goes, and in which formats.

use super::args::{Format, Output};
use crate::diagnostic::{Diagnostic, Result};
use crate::pdf::Tex;
use crate::publish::Formats;
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use std::io::{ErrorKind, Write};
use std::time::Duration;

/// A line on standard error.
pub fn tell(message: impl std::fmt::Display) {
    let _ = writeln!(std::io::stderr(), "{message}");
}

/// Writes to standard output. A reader that has seen enough, like `head`, is no failure.
pub fn print(text: &str) -> Result<()> {
    match writeln!(std::io::stdout(), "{}", text.trim_end()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            Err(Diagnostic::failure(format!("cannot write the output: {error}")))
        }
        _ => Ok(()),
    }
}

/// A bar that shows only on a terminal, and goes when it is dropped.
pub fn progress(doing: &'static str, papers: usize) -> ProgressBar {
    let style = ProgressStyle::with_template("{msg:11} [{bar:40}] {pos}/{len} papers, {elapsed}");
    let style = style.unwrap_or_else(|_| ProgressStyle::default_bar()).progress_chars("=> ");
    let bar = ProgressBar::new(papers as u64).with_style(style).with_message(doing);
    bar.enable_steady_tick(Duration::from_millis(200));
    bar.with_finish(ProgressFinish::AndClear)
}

impl Format {
    pub fn is_printed(self) -> bool {
        matches!(self, Self::Text | Self::Json | Self::Answer)
    }
}

impl Output {
    /// The one format for standard output, if any was asked for.
    pub fn printed(&self) -> Result<Option<Format>> {
        let mut printed = self.format.iter().copied().filter(|format| format.is_printed());
        match (printed.next(), printed.next()) {
            (Some(first), Some(second)) if first != second => {
                Err(Diagnostic::new("text, json and answer all go to standard output")
                    .hint("give one of them"))
            }
            (first, _) => Ok(first),
        }
    }

    /// The formats for files. With none given: LaTeX, and then PDF if there is TeX, else HTML.
    pub fn files(&self) -> Result<Formats> {
        let time_limit = self.tex_timeout.map(|seconds| Duration::from_secs(seconds as u64));
        let tex = Tex::find().map(|tex| tex.with_time_limit(time_limit));
        if self.format.is_empty() {
            if tex.is_none() {
                let note =
                    Diagnostic::note("pdflatex is not installed, so the pages are printable HTML");
                tell(note.hint(format!("for PDFs, {}", Tex::HOW_TO_GET)));
            }
            return Ok(Formats { tex: true, html: tex.is_none(), moodle: false, pdf: tex });
        }
        let has = |format| self.format.contains(&format);
        if has(Format::Pdf) && tex.is_none() {
            let error = Diagnostic::failure("pdflatex is not installed, and PDFs need it");
            return Err(error.hint(Tex::HOW_TO_GET).hint("or use `--format html`"));
        }
        Ok(Formats {
            tex: has(Format::Tex),
            html: has(Format::Html),
            moodle: has(Format::Moodle),
            pdf: tex.filter(|_| has(Format::Pdf)),
        })
    }
}
