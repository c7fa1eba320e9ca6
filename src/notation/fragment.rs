//! A piece of the user's text that remembers where it stands, so that an error can point at it.

use crate::diagnostic::{Diagnostic, Origin, Result};
use std::ops::{Bound, Deref, RangeBounds, RangeInclusive};

/// A slice of an instance. It derefs to `str`; its own methods give smaller fragments.
#[derive(Debug, Clone, Copy)]
pub struct Fragment<'a> {
    text: &'a str,
    place: Place<'a>,
}

#[derive(Debug, Clone, Copy)]
enum Place<'a> {
    Offset(usize),
    Setting(&'a str),
}

impl<'a> Fragment<'a> {
    /// The fragment that covers all of `text`.
    pub fn new(text: &'a str) -> Self {
        Self { text, place: Place::Offset(0) }
    }

    /// The value of a setting that comes from the command line, a config or a style.
    pub(super) fn of_setting(key: &'a str, text: &'a str) -> Self {
        Self { text, place: Place::Setting(key) }
    }

    pub fn as_str(self) -> &'a str {
        self.text
    }

    /// The given bytes of this fragment.
    pub fn slice(self, range: impl RangeBounds<usize>) -> Self {
        let bounds = (range.start_bound().cloned(), range.end_bound().cloned());
        let start = if let Bound::Included(start) = bounds.0 { start } else { 0 };
        let place = match self.place {
            Place::Offset(offset) => Place::Offset(offset + start),
            setting => setting,
        };
        Self { text: &self.text[bounds], place }
    }

    /// The fragment for `part`, which must be a subslice of this one.
    pub fn part(self, part: &str) -> Self {
        let start = part.as_ptr().addr() - self.text.as_ptr().addr();
        self.slice(start..start + part.len())
    }

    pub fn trimmed(self) -> Self {
        self.part(self.text.trim())
    }

    /// The trimmed pieces between separators, empty ones too.
    pub fn pieces(self, separator: impl Fn(char) -> bool) -> impl Iterator<Item = Self> {
        self.text.split(separator).map(move |piece| self.part(piece).trimmed())
    }

    pub fn words(self) -> impl Iterator<Item = Self> {
        self.text.split_whitespace().map(move |word| self.part(word))
    }

    /// The words between spaces or `separators`.
    pub fn fields(self, separators: &[char]) -> impl Iterator<Item = Self> {
        self.pieces(|c| c.is_whitespace() || separators.contains(&c)).filter(|w| !w.is_empty())
    }

    /// The trimmed text before and after the first `separator`.
    pub fn around(self, separator: &str) -> Option<(Self, Self)> {
        let (before, after) = self.text.split_once(separator)?;
        Some((self.part(before).trimmed(), self.part(after).trimmed()))
    }

    pub fn origin(self) -> Origin {
        match self.place {
            Place::Offset(offset) => Origin::Text(offset..offset + self.text.len()),
            Place::Setting(key) => Origin::Setting(key.to_owned()),
        }
    }

    /// An error that points at this fragment. The caller should add a hint.
    pub fn error(self, message: impl Into<String>) -> Diagnostic {
        Diagnostic::new(message).at(self.origin())
    }

    /// Reads a whole number within `range`.
    pub fn number(self, range: RangeInclusive<usize>) -> Result<usize> {
        self.text.parse().ok().filter(|n| range.contains(n)).ok_or_else(|| {
            self.error(format!("`{}` is not a number that can stand here", self.text))
                .hint(format!("write a whole number from {} to {}", range.start(), range.end()))
        })
    }

    pub fn yes_or_no(self) -> Result<bool> {
        super::yes_or_no(self.text).ok_or_else(|| {
            self.error(format!("`{}` is neither yes nor no", self.text)).hint("write `yes` or `no`")
        })
    }

    /// Reads one of the words of `options`, in any case. `what` names the choice in the error.
    pub fn choice<T: Copy>(self, what: &str, options: &[(&str, T)]) -> Result<T> {
        let word = self.text.to_lowercase();
        options.iter().find(|(name, _)| *name == word).map(|&(_, value)| value).ok_or_else(|| {
            Diagnostic::unknown(what, self.text, options.iter().map(|o| o.0)).at(self.origin())
        })
    }
}

impl Deref for Fragment<'_> {
    type Target = str;

    fn deref(&self) -> &str {
        self.text
    }
}

impl std::fmt::Display for Fragment<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(self.text)
    }
}
