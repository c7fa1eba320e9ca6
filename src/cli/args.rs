//! The commands and their flags.

use crate::diagnostic::Diagnostic;
use crate::document::{Detail, Figures, Language};
use crate::edition::Edition;
use crate::exam::MOST_PAPERS;
use crate::exercise::Difficulty;
use clap::builder::RangedU64ValueParser;
use clap::{Args, Parser, Subcommand, ValueEnum};
use std::path::PathBuf;

/// The most exercises of one kind in a practice set.
const MOST_PRACTICE: usize = 1000;

/// Exams and exercises on formal languages and compilers, with worked keys.
#[derive(Debug, Parser)]
#[command(name = "compito", version)]
#[command(
    after_help = "A professor starts with `compito init`, and a student with `compito serve`.\n\
    `compito help COMMAND` has examples."
)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,
    #[command(flatten)]
    pub common: Common,
}

#[derive(Debug, Args)]
pub struct Common {
    /// The conventions of a course [default: sapienza]
    #[arg(long, global = true, value_name = "NAME")]
    pub style: Option<String>,
    /// The language of what is written [default: the style's]
    #[arg(long, global = true)]
    pub lang: Option<Language>,
    /// How many cores to use [default: all]
    #[arg(long, global = true, value_name = "N", value_parser = within(1, 256))]
    pub jobs: Option<usize>,
}

#[derive(Debug, Subcommand)]
pub enum Command {
    /// Start a course folder: exam.yaml, its schema, a Makefile and .gitignore
    #[command(after_help = "Examples:\n  compito init course\n  \
        compito init other --style torino --lang en")]
    Init(InitArgs),
    /// Draw a paper for each student, and write the sheets and keys
    #[command(after_help = "Examples:\n  compito exam exam.yaml\n  \
        compito exam exam.yaml --roster students.csv --out out/january\n  \
        compito exam exam.yaml --variants 5 --format moodle --out out/quiz")]
    Exam(ExamArgs),
    /// Write the same sheets and keys again, from a manifest alone
    #[command(
        after_help = "Examples:\n  compito rebuild out/exam/manifest.json --only 002 --format html --out again"
    )]
    Rebuild(RebuildArgs),
    /// Draw exercises, with their solutions at the back
    #[command(after_help = "Examples:\n  compito practice\n  \
        compito practice subset ll1 --count 2 --difficulty hard --format html\n  \
        compito practice --like exam.yaml --format text")]
    Practice(PracticeArgs),
    /// Solve an instance of your own, step by step
    #[command(after_help = "Examples:\n  echo '(a|b)*abb' | compito solve minimize -\n  \
        compito solve subset nfa.jff --format jff,dot --out solved\n  \
        compito solve ll1 grammar.txt --set word=ab --format fragment")]
    Solve(SolveArgs),
    /// Judge an answer by its meaning, and point at its first mistake
    #[command(after_help = "Examples:\n  compito check subset nfa.jff dfa.txt\n  \
        compito check subset nfa.jff dfa.txt --format json")]
    Check(CheckArgs),
    /// List the kinds of exercise, or describe one
    #[command(after_help = "Examples:\n  compito kinds\n  \
        compito kinds subset")]
    Kinds(KindsArgs),
    /// Practise in a browser, on a page served to this computer alone
    #[command(after_help = "Examples:\n  compito serve --style trento")]
    Serve(ServeArgs),
    /// Print the JSON Schema of a config, for an editor
    #[command(after_help = "Examples:\n  compito schema > exam.schema.json")]
    Schema,
    /// Print a script of completions for a shell
    #[command(after_help = "Examples:\n  compito completions bash > compito.bash")]
    Completions { shell: clap_complete::Shell },
}

fn edition(text: &str) -> Result<Edition, String> {
    let explain =
        |error: Diagnostic| format!("{}\nhint: {}", error.message(), error.hints().join("; "));
    text.parse().map_err(explain)
}

fn within(least: usize, most: usize) -> RangedU64ValueParser<usize> {
    RangedU64ValueParser::new().range(least as u64..=most as u64)
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Format {
    Text,
    Json,
    Answer,
    Tex,
    Pdf,
    Html,
    Moodle,
    Fragment,
    Jff,
    Dot,
}

#[derive(Debug, Args)]
pub struct Output {
    /// The folder to write to
    #[arg(long, value_name = "DIR")]
    pub out: Option<PathBuf>,
    /// Formats, separated by commas. An exam takes tex, pdf, html and moodle; text, json and answer are printed
    #[arg(long, value_name = "LIST", value_delimiter = ',')]
    pub format: Vec<Format>,
    /// How much the solutions show [default: full]
    #[arg(long)]
    pub detail: Option<Detail>,
    /// How figures are written in LaTeX [default: fast]
    #[arg(long)]
    pub figures: Option<Figures>,
    /// Stop a run of TeX after this long [default: 20, and 1 for each exercise in the run]
    #[arg(long, value_name = "SECONDS", value_parser = within(1, 86_400))]
    pub tex_timeout: Option<usize>,
}

#[derive(Debug, Args)]
pub struct InitArgs {
    /// The folder, which is made if need be
    #[arg(value_name = "DIR", default_value = ".")]
    pub folder: PathBuf,
    /// Also write out the built-in templates and sentences, to edit them
    #[arg(long)]
    pub templates: bool,
}

#[derive(Debug, Args)]
pub struct ExamArgs {
    /// The exam's YAML file
    pub config: PathBuf,
    /// Any text; the same seed gives the same exam
    #[arg(long, allow_hyphen_values = true)]
    pub seed: Option<String>,
    /// The edition to draw in [default: the config's, or else 1]
    #[arg(long, value_name = "N", value_parser = edition)]
    pub edition: Option<Edition>,
    /// The number of papers, with no names on them
    #[arg(long, value_name = "N", value_parser = within(1, MOST_PAPERS), conflicts_with = "roster")]
    pub variants: Option<usize>,
    /// A class list: CSV, TSV, .xls, .xlsx or .ods
    #[arg(long, value_name = "FILE")]
    pub roster: Option<PathBuf>,
    #[command(flatten)]
    pub output: Output,
}

#[derive(Debug, Args)]
pub struct RebuildArgs {
    /// The manifest.json of an exam
    pub manifest: PathBuf,
    /// One paper, by its id, its code or its student's id
    #[arg(long, value_name = "PAPER")]
    pub only: Option<String>,
    #[command(flatten)]
    pub output: Output,
}

#[derive(Debug, Args)]
pub struct PracticeArgs {
    /// Kinds, topics (automata, grammars, parsing, code) or `all` [default: a mixed set of eight]
    #[arg(value_name = "KIND")]
    pub kinds: Vec<String>,
    /// Draw a mock exam like those of a config, which shows nothing of the real papers
    #[arg(long, value_name = "CONFIG", conflicts_with_all = ["kinds", "count", "difficulty", "ask", "require", "set"])]
    pub like: Option<PathBuf>,
    /// How many of each kind
    #[arg(long, value_name = "N", default_value_t = 1, value_parser = within(1, MOST_PRACTICE))]
    pub count: usize,
    /// [default: medium]
    #[arg(long)]
    pub difficulty: Option<Difficulty>,
    /// Any text; the same seed gives the same set
    #[arg(long, allow_hyphen_values = true)]
    pub seed: Option<String>,
    /// The edition to draw in [default: 1 with --seed, and otherwise the newest]
    #[arg(long, value_name = "N", value_parser = edition)]
    pub edition: Option<Edition>,
    /// Some of the questions, such as table,verdict; or `probe` for a short question on one step
    #[arg(long, value_name = "WHAT")]
    pub ask: Option<String>,
    /// Bound a metric, such as dfa_states=5..6
    #[arg(long, value_name = "METRIC=RANGE")]
    pub require: Vec<String>,
    /// Give a setting, such as sink=yes
    #[arg(long, value_name = "KEY=VALUE")]
    pub set: Vec<String>,
    #[command(flatten)]
    pub output: Output,
}

#[derive(Debug, Args)]
pub struct SolveArgs {
    /// The kind of exercise
    pub kind: String,
    /// The instance, or - for standard input
    pub file: PathBuf,
    /// Override a setting of the instance, such as registers=2
    #[arg(long, value_name = "KEY=VALUE")]
    pub set: Vec<String>,
    #[command(flatten)]
    pub output: Output,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum ListFormat {
    Text,
    Json,
}

#[derive(Debug, Args)]
pub struct KindsArgs {
    /// The kind to describe
    pub kind: Option<String>,
    #[arg(long, default_value = "text")]
    pub format: ListFormat,
}

#[derive(Debug, Args)]
pub struct CheckArgs {
    /// The kind of exercise
    pub kind: String,
    /// The file with the instance, or - for standard input
    pub instance: PathBuf,
    /// The file with the answer, or - for standard input
    pub answer: PathBuf,
    /// Override a setting of the instance, such as registers=2
    #[arg(long, value_name = "KEY=VALUE")]
    pub set: Vec<String>,
    #[arg(long, default_value = "text")]
    pub format: ListFormat,
}

#[derive(Debug, Args)]
pub struct ServeArgs {
    /// The port on 127.0.0.1; 0 takes any free one
    #[arg(long, value_name = "N", default_value_t = 8642)]
    pub port: u16,
}
