//! A course's style, as data. Code asks for a convention and never for the name of the style.

use crate::diagnostic::{Diagnostic, Result};
use crate::document::{Inline, Language, Ruling, SheetStyle, Text};
use crate::formula::Math;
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
    /// The room for answers, where a config does not say.
    pub room: Ruling,
    pub sheet: SheetStyle,
}

/// How things are written on the page. None of these changes an instance or its answer.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Conventions {
    /// The sign of union in a regex.
    pub union: char,
    /// The sign for the end of the input.
    pub end_marker: char,
    /// Whether FIRST holds ε. If not, NULL tells what is nullable.
    pub epsilon_in_first: bool,
    /// FIRST and FOLLOW, or first and follow.
    pub set_names: LetterCase,
    pub follow: FollowShown,
    pub minimisation: Minimisation,
    /// How a statement gives an automaton.
    pub automaton: AutomatonShown,
    pub subset_names: SubsetNames,
    /// s4, r2, acc and bare numbers under GOTO; or S4, R2, ACC and G3.
    pub lr_cells: LetterCase,
    /// Whether the page's header has defined the notation that exercises share.
    #[serde(skip)]
    pub is_defined_above: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum LetterCase {
    Upper,
    Lower,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum FollowShown {
    Passes,
    /// The inclusions that the productions give, then a table that propagates them.
    Inclusions,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Minimisation {
    Partitions,
    /// The table of pairs, each marked X0, X1, ... by the round that tells it apart.
    Staircase,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum AutomatonShown {
    Figure,
    Table,
    Transitions,
}

/// What a page calls the states of a subset construction. A record always has letters.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum SubsetNames {
    /// A, B, ...
    Letters,
    /// T0, T1, ...
    Numbered,
    /// [1 2], [3], ... where the NFA is small enough for such names, and otherwise letters.
    Sets,
}

impl Conventions {
    /// FIRST or FOLLOW, in the course's case.
    pub fn cased(&self, name: &str) -> String {
        match self.set_names {
            LetterCase::Upper => name.to_owned(),
            LetterCase::Lower => name.to_lowercase(),
        }
    }

    pub fn set_name(&self, name: &str) -> Math {
        Math::upright(&self.cased(name))
    }

    /// Gives a title or another sentence its `{first}` and `{follow}`, as plain words.
    pub fn named(&self, mut sentence: Text) -> Text {
        if let [Inline::Sentence { arguments, .. }] = &mut sentence.0[..] {
            let names = [("first", "FIRST"), ("follow", "FOLLOW")];
            arguments.extend(names.map(|(key, name)| (key, Text::plain(self.cased(name)))));
        }
        sentence
    }
}

impl Style {
    pub const DEFAULT: &str = "sapienza";

    pub fn names(templates: &Templates) -> impl Iterator<Item = String> {
        templates.layers("styles").into_iter().map(|(path, _)| stem(path))
    }

    pub fn load(templates: &Templates, name: &str) -> Result<Self> {
        let files = templates.layers("styles");
        match files.iter().rev().find(|(path, _)| stem(path) == name) {
            Some((path, text)) => crate::yaml::load(path, text),
            None => Err(Diagnostic::unknown("style", name, Self::names(templates))),
        }
    }
}

fn stem(path: &str) -> String {
    path["styles/".len()..].trim_end_matches(".yaml").to_owned()
}
