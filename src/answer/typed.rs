//! The part of a typed answer that belongs to one field.

use crate::diagnostic::Result;
use crate::notation::{Fragment, Settings, Source};
use crate::theory::Limit;
use std::ops::Range;

pub(super) const SIZE: Limit = Limit { max: 64 * 1024, what: "bytes in an answer" };

/// What was typed for one field. It is kept as spans of the whole answer, so that an error can give
/// its line and column there.
#[derive(Debug, Clone)]
pub struct Typed<'a> {
    text: &'a str,
    /// In the order of the text.
    spans: Vec<Range<usize>>,
}

impl<'a> Typed<'a> {
    /// The text of a field that was typed by itself.
    pub fn whole(text: &'a str) -> Result<Self> {
        SIZE.check(text.len())?;
        Ok(Self { text, spans: std::iter::once(0..text.len()).collect() })
    }

    /// No part of `text`, until some is added.
    pub(super) fn none_of(text: &'a str) -> Self {
        Self { text, spans: Vec::new() }
    }

    /// Adds `part`, which must be a slice of the text that comes after those added before.
    pub(super) fn add(&mut self, part: &str) {
        let start = part.as_ptr().addr() - self.text.as_ptr().addr();
        self.spans.push(start..start + part.len());
    }

    /// The trimmed lines that are neither empty nor comments.
    pub fn lines(&self) -> impl Iterator<Item = Fragment<'a>> {
        let spans = self.spans.iter().map(|span| Fragment::new(self.text).slice(span.clone()));
        spans
            .flat_map(|span| span.pieces(|c| c == '\n'))
            .filter(|line| !line.is_empty() && !is_comment(line))
    }

    /// The one line of a short field, which may be empty.
    pub fn line(&self) -> Result<Fragment<'a>> {
        let mut lines = self.lines();
        let end = self.spans.first().map_or(0, |span| span.end);
        match (lines.next(), lines.next()) {
            (Some(first), Some(second)) if *first != *second => Err(second
                .error("this is a second answer to the same question")
                .hint("keep one of the two")),
            (first, _) => Ok(first.unwrap_or(Fragment::new(self.text).slice(end..end))),
        }
    }

    /// The whole answer with every other field replaced by spaces, which keeps lines and columns.
    pub fn alone(&self) -> String {
        let blank = |byte| if byte == b'\n' { '\n' } else { ' ' };
        let mut alone = String::new();
        for span in &self.spans {
            alone.extend(self.text[alone.len()..span.start].bytes().map(blank));
            alone += &self.text[span.clone()];
        }
        alone.extend(self.text[alone.len()..].bytes().map(blank));
        alone
    }

    /// Reads a block in the notation of an instance, whose settings are `keys`.
    pub fn read<T>(
        &self,
        keys: &[&str],
        defaults: &[(&str, &str)],
        read: impl FnOnce(&Source) -> Result<T>,
    ) -> Result<T> {
        let defaults = defaults.iter().map(|&(key, value)| (key.to_owned(), value.to_owned()));
        let (text, none, defaults) = (self.alone(), Settings::new(), defaults.collect());
        read(&Source::parse(&text, keys)?.between(&none, &defaults))
    }
}

pub(super) fn is_comment(line: &str) -> bool {
    line.starts_with("# ") || line.starts_with("//")
}
