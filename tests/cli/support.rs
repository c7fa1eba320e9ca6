//! Running the binary in a folder of its own, and reading what it wrote.

use serde_json::Value;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

pub use crate::server::Server;
pub use crate::tools::has_tool;

pub const COMPITO: &str = env!("CARGO_BIN_EXE_compito");
pub const SAPIENZA: &str = include_str!("../../configs/sapienza.yaml");
/// A quick exam with a figure.
pub const SMALL: &str = "seed: s\nexercises:\n  - kind: subset\n  - kind: left-factoring\n";

/// An empty folder, removed when it is dropped.
pub struct Desk(tempfile::TempDir);

#[derive(Debug)]
pub struct Run {
    pub status: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

pub fn run(command: &mut Command) -> Run {
    let output = command.stdin(Stdio::null()).output().unwrap();
    let text = |bytes: Vec<u8>| String::from_utf8_lossy(&bytes).into_owned();
    Run { status: output.status.code(), stdout: text(output.stdout), stderr: text(output.stderr) }
}

impl Run {
    #[track_caller]
    pub fn ok(self) -> Self {
        assert_eq!(self.status, Some(0), "{}{}", self.stdout, self.stderr);
        self
    }

    #[track_caller]
    pub fn json(self) -> Value {
        serde_json::from_str(&self.ok().stdout).unwrap()
    }

    #[track_caller]
    pub fn says(self, words: &[&str]) -> Self {
        for word in words {
            assert!(self.stderr.contains(word), "no `{word}` in:\n{}", self.stderr);
        }
        self
    }

    /// Bad input: status 2, a hint, and `words` in the message.
    #[track_caller]
    pub fn refused(self, words: &[&str]) {
        assert_eq!(self.status, Some(2), "{}", self.stderr);
        self.says(words).says(&["hint"]);
    }

    #[track_caller]
    pub fn failed(self, words: &[&str]) {
        assert_eq!(self.status, Some(1), "{}", self.stderr);
        self.says(words);
    }
}

impl Desk {
    pub fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    /// A folder with this exam.yaml.
    pub fn with(config: &str) -> Self {
        let desk = Self::new();
        desk.write("exam.yaml", config);
        desk
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, bytes: impl AsRef<[u8]>) {
        std::fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        std::fs::write(self.path(name), bytes).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap_or_else(|error| panic!("{name}: {error}"))
    }

    /// A command in this folder; `arguments` are split at spaces.
    pub fn command(&self, program: &str, arguments: &str) -> Command {
        let mut command = Command::new(program);
        command.current_dir(self.0.path()).args(arguments.split_whitespace());
        command
    }

    pub fn run(&self, arguments: &str) -> Run {
        run(&mut self.command(COMPITO, arguments))
    }

    /// What another program prints.
    #[track_caller]
    pub fn tool(&self, program: &str, arguments: &str) -> String {
        run(&mut self.command(program, arguments)).ok().stdout
    }

    /// Runs exam.yaml into `out`, in LaTeX alone, and gives the manifest.
    #[track_caller]
    pub fn exam(&self, out: &str, flags: &str) -> Value {
        self.run(&format!("exam exam.yaml --format tex --out {out} {flags}")).ok();
        self.manifest(out)
    }

    pub fn manifest(&self, out: &str) -> Value {
        serde_json::from_str(&self.read(&format!("{out}/manifest.json"))).unwrap()
    }

    pub fn files(&self, folder: &str) -> BTreeMap<String, Vec<u8>> {
        files_below(&self.path(folder))
    }

    /// The text of each page of a PDF, with single spaces.
    pub fn pages(&self, pdf: &str) -> Vec<String> {
        let text = self.tool("pdftotext", &format!("-enc UTF-8 {pdf} -"));
        text.split_terminator('\u{c}')
            .map(|page| page.split_whitespace().collect::<Vec<_>>().join(" "))
            .collect()
    }

    /// Compiles a file alone with one plain run, which must give no overfull box and lose no character.
    #[track_caller]
    pub fn compile(&self, folder: &str, stem: &str) {
        let mut command = self
            .command("pdflatex", &format!("-interaction=nonstopmode -halt-on-error {stem}.tex"));
        run(command.current_dir(self.path(folder))).ok();
        let log = std::fs::read(self.path(&format!("{folder}/{stem}.log"))).unwrap();
        let log = String::from_utf8_lossy(&log);
        for fault in ["Overfull", "Missing character", "Font Warning", "Rerun"] {
            let context =
                log.find(fault).map(|at| log[at..].lines().take(8).collect::<Vec<_>>().join("\n"));
            assert!(context.is_none(), "{folder}/{stem}.tex: {}", context.unwrap());
        }
    }
}

/// Every file below `folder`, hidden ones too, by its path from there.
pub fn files_below(folder: &Path) -> BTreeMap<String, Vec<u8>> {
    fn collect(folder: &Path, prefix: &str, files: &mut BTreeMap<String, Vec<u8>>) {
        for entry in std::fs::read_dir(folder).unwrap().map(Result::unwrap) {
            let name = format!("{prefix}{}", entry.file_name().to_str().unwrap());
            match entry.path().is_dir() {
                true => collect(&entry.path(), &format!("{name}/"), files),
                false => drop(files.insert(name, std::fs::read(entry.path()).unwrap())),
            }
        }
    }
    let mut files = BTreeMap::new();
    collect(folder, "", &mut files);
    files
}

pub fn has_tex() -> bool {
    has_tool("pdflatex") && has_tool("pdftotext")
}

pub fn list(value: &Value) -> &[Value] {
    value.as_array().unwrap_or_else(|| panic!("not a list: {value}"))
}

pub fn text(value: &Value) -> &str {
    value.as_str().unwrap_or_else(|| panic!("not a string: {value}"))
}

/// The names of all the kinds.
pub fn kinds() -> Vec<String> {
    let catalogue = Desk::new().run("kinds --format json").json();
    list(&catalogue).iter().map(|kind| text(&kind["kind"]).to_owned()).collect()
}

/// Every kind and every probe: the keys that ask for it in a config, and its entry in the catalogue.
pub fn questions() -> Vec<(String, Value)> {
    let catalogue = Desk::new().run("kinds --format json").json();
    let both = |entry: &Value| {
        let (kind, probe) = (format!("kind: {}", text(&entry["kind"])), entry["probe"].clone());
        [(kind.clone(), entry.clone()), (kind + ", ask: probe", probe)]
    };
    list(&catalogue).iter().flat_map(both).filter(|question| !question.1.is_null()).collect()
}

/// The instances of each paper, by its id.
pub fn inputs(manifest: &Value) -> BTreeMap<String, Vec<String>> {
    let of = |paper: &Value| {
        list(&paper["exercises"]).iter().map(|e| text(&e["input"]).to_owned()).collect()
    };
    list(&manifest["papers"])
        .iter()
        .map(|paper| (text(&paper["id"]).to_owned(), of(paper)))
        .collect()
}
