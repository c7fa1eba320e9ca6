//! The files under templates/, which are compiled in, and a user's own that override them.

use include_dir::{Dir, include_dir};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

static BUILT_IN: Dir = include_dir!("$CARGO_MANIFEST_DIR/templates");

/// A user's files by their path, such as `latex/sheet.tex`, over the built-in ones.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Templates(pub BTreeMap<String, String>);

/// Every built-in file, by its path with `/` on any platform.
pub fn built_in() -> &'static BTreeMap<String, &'static str> {
    fn collect(dir: &'static Dir, files: &mut BTreeMap<String, &'static str>) {
        for file in dir.files() {
            let path = file.path().to_string_lossy().replace('\\', "/");
            files.extend(file.contents_utf8().map(|text| (path, text)));
        }
        dir.dirs().for_each(|dir| collect(dir, files));
    }
    static FILES: std::sync::OnceLock<BTreeMap<String, &str>> = std::sync::OnceLock::new();
    FILES.get_or_init(|| {
        let mut files = BTreeMap::new();
        collect(&BUILT_IN, &mut files);
        files
    })
}

impl Templates {
    /// The paths and texts of the files in `folder`: the built-in ones, then the user's.
    pub fn layers(&self, folder: &str) -> Vec<(&str, &str)> {
        let built_in = built_in().iter().map(|(path, text)| (path.as_str(), *text));
        let own = self.0.iter().map(|(path, text)| (path.as_str(), text.as_str()));
        let inside = |path: &str| path.strip_prefix(folder).is_some_and(|p| p.starts_with('/'));
        built_in.chain(own).filter(|(path, _)| inside(path)).collect()
    }
}
