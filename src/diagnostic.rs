//! Errors and notes for the user: a message, the place it is about, and hints.

use std::fmt;
use std::ops::Range;

/// The result of anything that reads a user's input or touches the disk.
pub type Result<T> = std::result::Result<T, Diagnostic>;

/// What went wrong, where, and what to do about it. `Display` gives the full report.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Diagnostic(Box<Details>);

#[derive(Debug, Clone, PartialEq, Eq)]
struct Details {
    severity: Severity,
    message: String,
    origin: Option<Origin>,
    file: Option<File>,
    hints: Vec<String>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Severity {
    Note,
    Warning,
    BadInput,
    Failure,
}

/// Where a piece of an instance came from.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) enum Origin {
    /// A range of bytes of the text being read.
    Text(Range<usize>),
    /// The value of a setting that was given outside the text.
    Setting(String),
}

#[derive(Debug, Clone, PartialEq, Eq)]
struct File {
    name: String,
    text: String,
}

impl Diagnostic {
    fn with(severity: Severity, message: String) -> Self {
        Self(Box::new(Details { severity, message, origin: None, file: None, hints: Vec::new() }))
    }

    /// Input that the user must correct.
    pub(crate) fn new(message: impl Into<String>) -> Self {
        Self::with(Severity::BadInput, message.into())
    }

    /// A run that failed although its input was good: TeX, the disk.
    pub(crate) fn failure(message: impl Into<String>) -> Self {
        Self::with(Severity::Failure, message.into())
    }

    /// Something the user should know, which stops nothing.
    pub(crate) fn note(message: impl Into<String>) -> Self {
        Self::with(Severity::Note, message.into())
    }

    /// Something that the user may have to act on, although the run goes on.
    pub(crate) fn warning(message: impl Into<String>) -> Self {
        Self::with(Severity::Warning, message.into())
    }

    /// A name that is not among `known`, with the nearest one or the whole list as its hint.
    pub(crate) fn unknown<S: AsRef<str>>(
        what: &str,
        name: &str,
        known: impl IntoIterator<Item = S>,
    ) -> Self {
        let known: Vec<String> = known.into_iter().map(|s| s.as_ref().to_owned()).collect();
        let lower = name.to_lowercase();
        let nearest = known
            .iter()
            // Comparing takes the product of the lengths.
            .filter(|k| name.len().max(k.len()) <= 100)
            .map(|k| (strsim::normalized_damerau_levenshtein(&lower, &k.to_lowercase()), k))
            .filter(|(likeness, _)| *likeness >= 0.6)
            .max_by(|a, b| a.0.total_cmp(&b.0));
        let hint = match nearest {
            Some((_, nearest)) => format!("did you mean `{nearest}`?"),
            None if known.is_empty() => "none can be given here: remove it".to_owned(),
            None => format!("use one of: {}", known.join(", ")),
        };
        Self::new(format!("unknown {what} `{name}`")).hint(hint)
    }

    pub(crate) fn hint(mut self, hint: impl Into<String>) -> Self {
        self.0.hints.push(hint.into());
        self
    }

    pub(crate) fn at(mut self, origin: Origin) -> Self {
        self.0.origin = Some(origin);
        self
    }

    /// Names the text that the origin points into.
    pub(crate) fn in_file(mut self, name: &str, text: &str) -> Self {
        self.0.file = Some(File { name: name.to_owned(), text: text.to_owned() });
        self
    }

    /// Says what was being done: `exercise 3: ...`.
    pub(crate) fn about(mut self, subject: impl fmt::Display) -> Self {
        self.0.message = format!("{subject}: {}", self.0.message);
        self
    }

    /// The same cause and hints, for what no longer stands in the text that it pointed into.
    pub(crate) fn unplaced(mut self) -> Self {
        (self.0.origin, self.0.file) = (None, None);
        self
    }

    pub(crate) fn origin(&self) -> Option<&Origin> {
        self.0.origin.as_ref()
    }

    /// The cause, in one sentence.
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// What the user can do about it.
    pub fn hints(&self) -> &[String] {
        &self.0.hints
    }

    /// Whether the input was at fault, and not TeX or the disk.
    pub fn is_bad_input(&self) -> bool {
        self.0.severity == Severity::BadInput
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};
        let Details { severity, message, origin, file, hints } = &*self.0;
        let level = match severity {
            Severity::Note => Level::NOTE,
            Severity::Warning => Level::WARNING,
            Severity::BadInput | Severity::Failure => Level::ERROR,
        };
        let title = match (origin, file) {
            (Some(Origin::Setting(key)), _) => format!("setting `{key}`: {message}"),
            (None, Some(file)) => format!("{}: {message}", file.name),
            _ => message.clone(),
        };
        let mut lines = title.lines();
        let mut group = Group::with_title(level.primary_title(lines.next().unwrap_or_default()));
        if let (Some(Origin::Text(span)), Some(File { name, text })) = (origin, file) {
            let boundary = |at: usize| (0..=at).rev().find(|&i| text.is_char_boundary(i));
            let span = boundary(span.start).unwrap_or(0)..boundary(span.end).unwrap_or(0);
            let marked = AnnotationKind::Primary.span(span);
            group = group.element(Snippet::source(text).path(name).annotation(marked));
        }
        let details = lines.collect::<Vec<_>>().join("\n");
        if !details.is_empty() {
            group = group.element(Level::NOTE.no_name().message(&details));
        }
        let hint = Level::HELP.with_name("hint");
        group = group.elements(hints.iter().map(|text| hint.clone().message(text)));
        f.write_str(&Renderer::plain().render(&[group]))
    }
}

impl std::error::Error for Diagnostic {}

impl From<crate::theory::TooLarge> for Diagnostic {
    fn from(limit: crate::theory::TooLarge) -> Self {
        Self::new(format!("too large: the limit is {} {}", limit.max, limit.what))
            .hint("compito shows every step, so it takes instances of the size solved by hand")
    }
}
