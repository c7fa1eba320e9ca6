//! The record of the files that compito wrote in a folder. It removes no others.

use sha2::{Digest, Sha256};
use std::collections::BTreeMap;
use std::path::{Component, Path};

/// A stamp for each file, by its path from the folder with `/` between the parts.
#[derive(Debug, Default)]
pub struct WrittenFiles(pub BTreeMap<String, String>);

impl WrittenFiles {
    pub const FILE: &str = ".compito-files";

    pub fn read(folder: &Path) -> Self {
        let text = std::fs::read_to_string(folder.join(Self::FILE)).unwrap_or_default();
        let is_inside =
            |name: &str| Path::new(name).components().all(|c| matches!(c, Component::Normal(_)));
        let lines = text
            .lines()
            .filter_map(|line| line.split_once(' '))
            .filter(|(_, name)| is_inside(name));
        Self(lines.map(|(stamp, name)| (name.to_owned(), stamp.to_owned())).collect())
    }

    pub fn to_text(&self) -> String {
        self.0.iter().map(|(name, stamp)| format!("{stamp} {name}\n")).collect()
    }

    /// Whether the file `name` in `folder` is still as compito left it.
    pub fn is_unedited(&self, folder: &Path, name: &str) -> bool {
        self.0
            .get(name)
            .is_some_and(|known| stamp(&folder.join(name)).is_ok_and(|now| now == *known))
    }
}

/// What tells a file from an edited one: a hash, or for a PDF, which is large, its size.
pub fn stamp(path: &Path) -> std::io::Result<String> {
    if path.extension().is_some_and(|extension| extension == "pdf") {
        return Ok(path.metadata()?.len().to_string());
    }
    Ok(Sha256::digest(std::fs::read(path)?)[..8].iter().map(|byte| format!("{byte:02x}")).collect())
}
