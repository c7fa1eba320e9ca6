//! A config's file, and the place in it that an error is about.

use super::config::Config;
use crate::diagnostic::{Diagnostic, Origin, Result};
use crate::files::{self, KIB};
use crate::{notation, yaml};
use std::path::{Path, PathBuf};

const LARGEST: usize = 256 * KIB;

/// A config's text, to which errors found after reading it still point.
#[derive(Debug)]
pub struct ConfigFile {
    name: String,
    text: String,
    pub folder: PathBuf,
    /// On its encoding.
    pub note: Option<Diagnostic>,
}

impl ConfigFile {
    #[cfg(test)]
    pub fn new(name: &str, text: &str) -> Self {
        Self { name: name.to_owned(), text: text.to_owned(), folder: PathBuf::new(), note: None }
    }

    pub fn read(path: &Path) -> Result<Self> {
        let (name, bytes) = (path.display().to_string(), files::read(path, LARGEST)?);
        let (text, note) = (notation::decode(&bytes), notation::encoding_note(&name, &bytes));
        let folder = path.parent().unwrap_or(Path::new("")).to_owned();
        Ok(Self { name, text, folder, note })
    }

    pub fn parse(&self) -> Result<Config> {
        yaml::load(&self.name, &self.text)
    }

    /// A path that the config names, with either kind of slash.
    pub fn resolve(&self, path: &str) -> PathBuf {
        self.folder.join(path.replace('\\', "/"))
    }

    /// Points an error at the node at `path`, or at the nearest one above it.
    pub fn blame(&self, path: &[&str], error: Diagnostic) -> Diagnostic {
        let span =
            (0..=path.len()).rev().find_map(|depth| yaml::locate(&self.text, &path[..depth]));
        error.at(Origin::Text(span.unwrap_or(0..0))).in_file(&self.name, &self.text)
    }

    /// Moves an error from its place in `input`, the text at `path`, to that place in the config.
    pub fn blame_within(&self, path: &[&str], input: &str, error: Diagnostic) -> Diagnostic {
        let within = || {
            let Some(Origin::Text(span)) = error.origin() else { return None };
            let (mut at, mut passed) = (yaml::locate(&self.text, path)?.start, 0);
            // Past the `|` of a block, which could be taken for part of a regex.
            at += usize::from(self.text[at..].starts_with(['|', '>']));
            for line in input.split('\n') {
                at += self.text[at..].find(line)?;
                if span.start <= passed + line.len() {
                    return Some(
                        at + span.start - passed..at + (span.end - passed).min(line.len()),
                    );
                }
                (at, passed) = (at + line.len(), passed + line.len() + 1);
            }
            None
        };
        match within() {
            Some(span) => error.at(Origin::Text(span)).in_file(&self.name, &self.text),
            None => self.blame(path, error),
        }
    }
}
