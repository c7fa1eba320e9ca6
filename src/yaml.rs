//! The one loader of YAML. serde_yaml is no longer maintained, so nothing else names it.

use crate::diagnostic::{Diagnostic, Origin, Result};
use serde::de::DeserializeOwned;

/// Reads clean text; `name` is the file to blame.
pub fn load<T: DeserializeOwned>(name: &str, text: &str) -> Result<T> {
    let explain = |error: serde_yaml::Error| {
        let at = error.location().map_or(0, |l| l.index());
        Diagnostic::new(error.to_string()).at(Origin::Text(at..at)).in_file(name, text)
    };
    serde_yaml::from_str::<serde_yaml::Value>(text).map_err(explain)?;
    serde_yaml::from_str(text).map_err(explain)
}
