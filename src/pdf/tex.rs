//! One run of pdflatex over many papers.

use crate::diagnostic::{Diagnostic, Result};
use crate::render::Body;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};
use wait_timeout::ChildExt;

/// Put before the document. The PDF will be split into papers, which is quicker if it has no object
/// streams.
const NO_OBJECT_STREAMS: &str = "\\pdfobjcompresslevel=0\n";

const MOST_PRINTED: usize = 32 << 20;

/// The installed pdflatex.
#[derive(Debug, Clone)]
pub struct Tex {
    program: PathBuf,
    /// The time for one run, if the user has set it.
    time_limit: Option<Duration>,
    /// Where a professor's LaTeX finds its own files.
    inputs: Option<PathBuf>,
}

/// A document to typeset, and the bodies that it was made of.
pub struct Job<'a> {
    /// An empty folder for TeX to work in.
    pub folder: &'a Path,
    pub document: &'a str,
    pub bodies: &'a [&'a Body],
    /// Called with the number of bodies finished since the last call.
    pub progress: &'a dyn Fn(usize),
}

/// Where one body lies in the PDF. Pages count from 0.
#[derive(Debug, Clone)]
pub struct PaperExtent {
    pub title: String,
    pub first_page: usize,
    /// The heading of each exercise, with its page.
    pub bookmarks: Vec<(String, usize)>,
}

impl Tex {
    pub const HOW_TO_GET: &str = "install TeX Live or MiKTeX; on Debian or Ubuntu: apt-get install \
        --no-install-recommends texlive-latex-base texlive-latex-recommended texlive-pictures \
        texlive-lang-italian lmodern";

    pub fn find() -> Option<Self> {
        let file = format!("pdflatex{}", std::env::consts::EXE_SUFFIX);
        let path = std::env::var_os("PATH")?;
        let mut programs = std::env::split_paths(&path).map(|folder| folder.join(&file));
        let program = std::path::absolute(programs.find(|program| program.is_file())?).ok()?;
        Some(Self { program, time_limit: None, inputs: None })
    }

    pub fn with_time_limit(self, time_limit: Option<Duration>) -> Self {
        Self { time_limit, ..self }
    }

    pub fn with_inputs(self, folder: &Path) -> Self {
        Self { inputs: std::path::absolute(folder.join(".")).ok(), ..self }
    }

    /// Gives the PDF's path and the extent of each body.
    pub fn run(&self, job: &Job) -> Result<(PathBuf, Vec<PaperExtent>)> {
        let failed =
            |error: std::io::Error| Diagnostic::failure(format!("cannot run pdflatex: {error}"));
        std::fs::write(job.folder.join("batch.tex"), [NO_OBJECT_STREAMS, job.document].concat())
            .map_err(failed)?;
        let mut command = Command::new(&self.program);
        command.args([
            "-no-shell-escape",
            "-interaction=nonstopmode",
            "-halt-on-error",
            "batch.tex",
        ]);
        if let Some(inputs) = self.inputs.clone() {
            // The empty entry stands for TeX's own folders.
            let own = std::env::var_os("TEXINPUTS").unwrap_or_default();
            let folders =
                [PathBuf::from(".")].into_iter().chain(std::env::split_paths(&own)).chain([inputs]);
            command.envs(std::env::join_paths(folders).map(|paths| ("TEXINPUTS", paths)));
        }
        // What TeX prints is flushed as it goes, unlike its log, so it survives a kill.
        let printed = job.folder.join("printed");
        let output = std::fs::File::create(&printed).map_err(failed)?;
        command.current_dir(job.folder).env("openout_any", "p").env("max_print_line", "200");
        let mut child = command
            .stdin(Stdio::null())
            .stdout(output)
            .stderr(Stdio::null())
            .spawn()
            .map_err(failed)?;
        let tasks: usize = job.bodies.iter().map(|body| body.tasks.len()).sum();
        let limit = self.time_limit.unwrap_or(Duration::from_secs(20 + tasks as u64));
        let (start, mut done) = (Instant::now(), 0);
        let status = loop {
            let status = child.wait_timeout(Duration::from_millis(250)).map_err(failed)?;
            let so_far = std::fs::read(&printed).unwrap_or_default();
            let ended = String::from_utf8_lossy(&so_far).matches("compito:end").count();
            (job.progress)(ended.saturating_sub(std::mem::replace(&mut done, ended)));
            // A loop that prints would fill the disk before its time is up.
            if status.is_some() || start.elapsed() > limit || so_far.len() > MOST_PRINTED {
                break status;
            }
        };
        if status.is_none() {
            child.kill().and_then(|()| child.wait()).map_err(failed)?;
        }
        let printed = std::fs::read(printed).map_err(failed)?;
        let log = RunLog::read(&String::from_utf8_lossy(&printed), job.bodies);
        let pdf = job.folder.join("batch.pdf");
        let cause = match status {
            Some(status) if status.success() && log.is_complete && pdf.is_file() => {
                return Ok((pdf, log.extents));
            }
            Some(status) if log.error.is_empty() => format!("pdflatex stopped early ({status})"),
            Some(_) => format!("pdflatex failed\n{}", log.error.join("\n")),
            None => format!(
                "pdflatex seems to loop, and was stopped; its time limit is {} s",
                limit.as_secs()
            ),
        };
        let hint = if cause.contains("' not found") {
            format!("check the file's name; if it is part of TeX, {}", Self::HOW_TO_GET)
        } else {
            "check `latex:`, `preamble:` and your own templates; `--format tex` writes the LaTeX alone".to_owned()
        };
        Err(Diagnostic::failure(cause).about(log.place).hint(hint))
    }
}

/// What TeX's output tells of a run: its own errors, and the `compito:...` lines that the templates
/// print.
struct RunLog {
    extents: Vec<PaperExtent>,
    is_complete: bool,
    /// The paper and the exercise that TeX was typesetting last, for error messages.
    place: String,
    error: Vec<String>,
}

impl RunLog {
    fn read(printed: &str, bodies: &[&Body]) -> Self {
        let (mut extents, mut place, mut ended) =
            (Vec::<PaperExtent>::new(), "in the preamble".to_owned(), 0);
        let mut lines = printed.lines().peekable();
        while let Some(line) = lines.next_if(|line| !line.starts_with('!')) {
            let mut words = line.split(' ');
            let (mark, mut number) = (words.next(), || words.next()?.parse::<usize>().ok());
            let body = extents.len().checked_sub(1).map(|last| bodies[last]);
            let task = |number: usize| body?.tasks.get(number.checked_sub(1)?);
            match (mark, number(), number()) {
                (Some("compito:paper"), Some(first_page), _) if extents.len() < bodies.len() => {
                    place.clone_from(&bodies[extents.len()].title);
                    extents.push(PaperExtent {
                        title: place.clone(),
                        first_page,
                        bookmarks: Vec::new(),
                    });
                }
                (Some("compito:exercise"), Some(number), _) => {
                    if let (Some(body), Some((id, _))) = (body, task(number)) {
                        place = format!("{}, exercise {number} (`{id}`)", body.title);
                    }
                }
                (Some("compito:mark"), Some(number), Some(page)) => {
                    if let (Some((_, heading)), Some(extent)) = (task(number), extents.last_mut()) {
                        extent.bookmarks.push((heading.clone(), page.saturating_sub(1)));
                    }
                }
                (Some("compito:end"), ..) => ended += 1,
                _ => {}
            }
        }
        // TeX's message, down to the line that it was reading.
        let mut error: Vec<String> =
            lines.filter(|line| !line.trim().is_empty()).take(12).map(str::to_owned).collect();
        error.truncate(error.iter().position(|line| line.starts_with("l.")).map_or(4, |at| at + 2));
        Self { is_complete: ended == bodies.len() && extents.len() == ended, extents, place, error }
    }
}
