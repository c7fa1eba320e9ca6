//! A course's style, as data. Code asks for a convention and never for the name of the style.

use crate::diagnostic::{Diagnostic, Result};
use crate::document::Language;
use crate::notation::Settings;
use crate::templates::Templates;
use serde::{Deserialize, Serialize};

/// The file `templates/styles/<name>.yaml`.
#[derive(Debug, Clone, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Style {
    pub language: Language,
    /// The settings that an instance gets when its text has none.
    pub settings: Settings,
    pub conventions: Conventions,
}

/// How things are written on the page. None of these changes an instance or its answer.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Conventions {
    /// The sign of union in a regex.
    pub union: char,
    /// The sign for the end of the input.
    pub end_marker: char,
}

impl Style {
    pub const DEFAULT: &str = "sapienza";

    pub fn load(templates: &Templates, name: &str) -> Result<Self> {
        let files = templates.layers("styles");
        let stem = |path: &str| path["styles/".len()..].trim_end_matches(".yaml").to_owned();
        match files.iter().rev().find(|(path, _)| stem(path) == name) {
            Some((path, text)) => crate::yaml::load(path, text),
            None => Err(Diagnostic::unknown("style", name, files.iter().map(|f| stem(f.0)))),
        }
    }
}
