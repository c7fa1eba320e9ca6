//! Who gets a paper, and what each paper is called.

use super::config::Config;
use super::config_file::ConfigFile;
use super::roster::{self, MOST_PAPERS};
use crate::diagnostic::{Diagnostic, Result};
use crate::document::Student;
use crate::generate::fingerprint;
use std::collections::BTreeSet;
use std::path::PathBuf;

const LONGEST_ID: usize = 40;

/// A student, or a numbered paper with no name.
#[derive(Debug, Clone)]
pub struct Recipient {
    /// The id of its paper.
    pub id: String,
    /// What names its random streams.
    pub key: String,
    pub student: Option<Student>,
}

/// What the command line says of the class, which overrides the config.
#[derive(Debug, Default)]
pub struct Attendance {
    pub variants: Option<usize>,
    pub roster: Option<PathBuf>,
}

impl Attendance {
    /// The recipients in the order in which their papers are printed, and notes on the roster.
    pub fn recipients(
        &self,
        config: &Config,
        file: &ConfigFile,
    ) -> Result<(Vec<Recipient>, Vec<Diagnostic>)> {
        let refuse = |key: &str, message: &str, hint: &str| {
            Err(file.blame(&[key], Diagnostic::new(message).hint(hint)))
        };
        if config.variants.is_some() && config.roster.is_some() {
            let hint = "keep one; beside a roster, `spare:` adds papers with no name";
            return refuse("variants", "the config has both `variants` and `roster`", hint);
        }
        let counts = [("variants", config.variants, 1), ("spare", config.spare, 0)];
        for (key, count, least) in counts {
            if count.is_some_and(|count| !(least..=MOST_PAPERS).contains(&count)) {
                let message = format!("`{key}` is out of range: the limit is {MOST_PAPERS} papers");
                return refuse(
                    key,
                    &message,
                    &format!("write a number from {least} to {MOST_PAPERS}"),
                );
            }
        }
        let configured = config.roster.as_ref().map(|path| file.resolve(path));
        let (mut recipients, notes): (Vec<Recipient>, _) = match self.roster.clone().or(configured)
        {
            Some(path) if self.variants.is_none() => {
                let (students, notes) = roster::read(&path)?;
                (students.into_iter().map(Recipient::of).collect(), notes)
            }
            _ => {
                (numbered("", self.variants.or(config.variants).unwrap_or(1)).collect(), Vec::new())
            }
        };
        recipients.extend(numbered("spare-", config.spare.unwrap_or(0)));
        if recipients.len() > MOST_PAPERS {
            let message =
                format!("too many papers: {}, and the limit is {MOST_PAPERS}", recipients.len());
            return refuse("spare", &message, "split the class into sittings");
        }
        let mut ids = BTreeSet::new();
        match recipients.iter().find(|recipient| !ids.insert(recipient.id.to_lowercase())) {
            Some(recipient) => refuse(
                "spare",
                &format!("two papers would be called {}", recipient.id),
                "change that student's id",
            ),
            None => Ok((recipients, notes)),
        }
    }
}

fn numbered(prefix: &str, count: usize) -> impl Iterator<Item = Recipient> {
    let id = move |number| format!("{prefix}{number:03}");
    (1..=count).map(id).map(|id| Recipient { key: format!("paper {id}"), id, student: None })
}

impl Recipient {
    fn of(student: Student) -> Self {
        // A spreadsheet drops leading zeros and people change case: neither changes the paper.
        let key = format!("student {}", student.id.to_uppercase().trim_start_matches('0'));
        let id = if is_safe(&student.id) {
            student.id.clone()
        } else {
            let ascii = deunicode::deunicode(&student.id);
            let words: Vec<&str> = ascii
                .split(|c: char| !c.is_ascii_alphanumeric())
                .filter(|w| !w.is_empty())
                .collect();
            let stem: String = words.join("_").chars().take(LONGEST_ID - 7).collect();
            format!("{stem}_{}", &fingerprint(&[&student.id])[..6])
                .trim_start_matches('_')
                .to_owned()
        };
        Self { id, key, student: Some(student) }
    }
}

/// Whether `id` can be a file name on any system, and stand as it is in CSS and in a command.
pub fn is_safe(id: &str) -> bool {
    let stem = id.trim_end_matches(|c: char| c.is_ascii_digit()).to_lowercase();
    let is_device = match id.len() - stem.len().min(id.len()) {
        0 => ["con", "prn", "aux", "nul", "logo"].contains(&&*stem),
        1 => ["com", "lpt"].contains(&&*stem),
        _ => false,
    };
    id.len() <= LONGEST_ID
        && id.starts_with(|c: char| c.is_ascii_alphanumeric())
        && id.chars().all(|c| c.is_ascii_alphanumeric() || c == '-' || c == '_')
        && !is_device
}
