//! An edition freezes what a seed draws, so that a generator can improve and an issued exam stay as it was.

use crate::diagnostic::Diagnostic;
use serde::{Deserialize, Serialize};
use std::fmt;
use std::str::FromStr;

/// The generators and the difficulty ranges that draws use. Within an edition, a seed always draws the same.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(try_from = "u32", into = "u32")]
#[non_exhaustive]
pub enum Edition {
    /// That of release 1.0, and of any seed or config that names no edition.
    #[default]
    One = 1,
    /// Its answers are harder to guess, and its families of instances come evenly.
    Two = 2,
}

impl Edition {
    /// The one to use with a new seed.
    pub const NEWEST: Self = Self::Two;

    pub(crate) const ALL: [Self; 2] = [Self::One, Self::Two];

    fn unknown(name: impl fmt::Display) -> Diagnostic {
        Diagnostic::new(format!("this release has no edition {name}"))
            .hint(format!("use an edition from 1 to {}, or upgrade compito", Self::NEWEST))
    }
}

impl From<Edition> for u32 {
    fn from(edition: Edition) -> Self {
        edition as Self
    }
}

impl TryFrom<u32> for Edition {
    type Error = Diagnostic;

    fn try_from(number: u32) -> Result<Self, Diagnostic> {
        let found = Self::ALL.into_iter().find(|&edition| u32::from(edition) == number);
        found.ok_or_else(|| Self::unknown(number))
    }
}

impl FromStr for Edition {
    type Err = Diagnostic;

    fn from_str(text: &str) -> Result<Self, Diagnostic> {
        text.trim().parse::<u32>().map_err(|_| Self::unknown(format!("`{text}`")))?.try_into()
    }
}

impl fmt::Display for Edition {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        u32::from(*self).fmt(f)
    }
}
