//! What a config says of the pictures on its pages.

use serde::{Deserialize, Serialize};

/// How figures are written.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "lowercase")]
pub enum Figures {
    /// pict2e, which TeX sets many times faster
    #[default]
    Fast,
    /// TikZ with named nodes, to edit by hand
    Tikz,
}

/// An image for the header.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Logo {
    /// `png`, `jpg` or `pdf`.
    pub extension: String,
    pub base64: String,
}

impl Logo {
    /// Its name beside the LaTeX files.
    pub fn file_name(&self) -> String {
        format!("logo.{}", self.extension)
    }
}
