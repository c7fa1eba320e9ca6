//! Writing an output folder so that it is never left half done.
//!
//! Everything is first written aside. Only then does it take the place of the earlier output, by a
//! handful of renames that need no room on the disk.

use super::written::{WrittenFiles, stamp};
use crate::diagnostic::{Diagnostic, Result};
use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

const STAGING: &str = ".compito-staging";

/// Output that is not yet in its place. Dropping it leaves the earlier output as it was.
#[derive(Debug)]
pub struct Staging {
    out: PathBuf,
    /// Holds `new`, `old` and TeX's folders. It is inside `out` if that exists, else beside it.
    root: PathBuf,
    written: Mutex<WrittenFiles>,
    _lock: File,
}

fn unwritable(path: &Path, error: &io::Error) -> Diagnostic {
    Diagnostic::failure(format!("cannot write {}: {error}", path.display()))
        .hint("check the free space and the permissions, or choose another `--out`; earlier output is kept")
}

impl Staging {
    pub fn begin(out: &Path) -> Result<Self> {
        let failed = |error| unwritable(out, &error);
        if out.exists() && !out.is_dir() {
            let message = format!("{} is a file, and the output is a folder", out.display());
            return Err(Diagnostic::new(message).hint("choose another `--out`"));
        }
        let root = match out.file_name().filter(|_| !out.exists()) {
            Some(name) => out.with_file_name(format!(".{}{STAGING}", name.to_string_lossy())),
            None => out.join(STAGING),
        };
        fs::create_dir_all(&root).map_err(failed)?;
        let lock = File::create(root.join("lock")).map_err(failed)?;
        if matches!(lock.try_lock(), Err(fs::TryLockError::WouldBlock)) {
            let message = format!("another compito is writing to {}", out.display());
            return Err(Diagnostic::failure(message).hint("wait for it, or choose another `--out`"));
        }
        let staging = Self { out: out.to_owned(), root, written: Mutex::default(), _lock: lock };
        // A run that was killed has left its files. If it had begun to move them, finish that.
        if staging.root.join("old").is_dir() && staging.root.join("new").is_dir() {
            staging.swap().map_err(failed)?;
        }
        for leftover in ["old", "new", "work"].map(|name| staging.root.join(name)) {
            leftover.is_dir().then(|| fs::remove_dir_all(leftover)).transpose().map_err(failed)?;
        }
        Ok(staging)
    }

    pub fn out(&self) -> &Path {
        &self.out
    }

    /// An empty folder to work in, which is not part of the output.
    pub fn scratch(&self, name: &str) -> Result<PathBuf> {
        let folder = self.root.join("work").join(name);
        fs::create_dir_all(&folder).map_err(|error| unwritable(&self.out, &error))?;
        Ok(folder)
    }

    /// Keeps bytes on the disk for later, and gives their path.
    pub fn stash(&self, name: &str, bytes: &[u8]) -> Result<PathBuf> {
        let path = self.scratch("stash")?.join(name);
        fs::write(&path, bytes).map(|()| path).map_err(|error| unwritable(&self.out, &error))
    }

    pub fn write(&self, name: &str, bytes: impl AsRef<[u8]>) -> Result<()> {
        self.write_with(name, |file| file.write_all(bytes.as_ref()))
    }

    /// `name` is a path from the output folder, with `/` between its parts.
    pub fn write_with(
        &self,
        name: &str,
        fill: impl FnOnce(&mut dyn Write) -> io::Result<()>,
    ) -> Result<()> {
        let path = self.root.join("new").join(name);
        let write = || {
            fs::create_dir_all(path.parent().unwrap_or(&self.root))?;
            let mut file = BufWriter::with_capacity(1 << 18, File::create(&path)?);
            fill(&mut file)?;
            file.flush()?;
            stamp(&path)
        };
        let stamp = write().map_err(|error| unwritable(&self.out.join(name), &error))?;
        self.written
            .lock()
            .unwrap_or_else(PoisonError::into_inner)
            .0
            .insert(name.to_owned(), stamp);
        Ok(())
    }

    /// Puts the output in its place. Of the files of earlier runs that were not written again, those
    /// that are `is_stale` and unedited go. An edited file in the way is kept under another name.
    pub fn commit(self, is_stale: impl Fn(&str) -> bool) -> Result<Vec<Diagnostic>> {
        self.try_commit(is_stale).map_err(|error| unwritable(&self.out, &error))
    }

    fn try_commit(&self, is_stale: impl Fn(&str) -> bool) -> io::Result<Vec<Diagnostic>> {
        let (new, earlier) = (self.root.join("new"), WrittenFiles::read(&self.out));
        let mut written =
            std::mem::take(&mut *self.written.lock().unwrap_or_else(PoisonError::into_inner));
        let mut edited = Vec::new();
        for (name, new_stamp) in &written.0 {
            let path = self.out.join(name);
            if path.is_file()
                && !earlier.is_unedited(&self.out, name)
                && stamp(&path)? != *new_stamp
            {
                let aside = (1..)
                    .map(|n| format!("{name}.{n}.bak"))
                    .find(|name| !self.out.join(name).exists());
                let aside = aside.unwrap_or_default();
                keep(&path, &new.join(&aside))?;
                edited.push(aside);
            }
        }
        let mut stale = Vec::new();
        for (name, stamp) in earlier.0.iter().filter(|(name, _)| !new.join(name).exists()) {
            match is_stale(name) {
                true => {
                    stale.extend(earlier.is_unedited(&self.out, name).then(|| self.out.join(name)))
                }
                false => drop(written.0.insert(name.clone(), stamp.clone())),
            }
        }
        stale.sort();
        fs::create_dir_all(&new)?;
        fs::write(new.join(WrittenFiles::FILE), written.to_text())?;
        if !self.out.exists() {
            return fs::rename(&new, &self.out).map(|()| Vec::new());
        }
        for entry in fs::read_dir(&new)? {
            let name = entry?.file_name();
            if self.out.join(&name).is_dir() {
                carry_over(&self.out.join(&name), &new.join(&name), &stale)?;
            }
        }
        fs::create_dir(self.root.join("old"))?;
        self.swap()?;
        for path in stale {
            fs::remove_file(path)
                .or_else(|e| if e.kind() == io::ErrorKind::NotFound { Ok(()) } else { Err(e) })?;
        }
        let note = |name| {
            format!(
                "a file that compito did not write as it was is kept as {}",
                self.out.join(name).display()
            )
        };
        Ok(edited.into_iter().map(note).map(Diagnostic::note).collect())
    }

    /// Moves each entry of `new` into the output folder, and the folders that they replace to `old`.
    fn swap(&self) -> io::Result<()> {
        let entries = fs::read_dir(self.root.join("new"))?.map(|entry| Ok(entry?.file_name()));
        for name in entries.collect::<io::Result<Vec<_>>>()? {
            let (source, target) = (self.root.join("new").join(&name), self.out.join(&name));
            if source.is_dir() && target.is_dir() {
                fs::rename(&target, self.root.join("old").join(&name))?;
            }
            fs::rename(source, target)?;
        }
        Ok(())
    }
}

fn keep(from: &Path, to: &Path) -> io::Result<()> {
    fs::hard_link(from, to).or_else(|_| fs::copy(from, to).map(drop))
}

/// Gives the new folder all that the old one has and it lacks, but for the `stale` files, which are sorted.
fn carry_over(old: &Path, new: &Path, stale: &[PathBuf]) -> io::Result<()> {
    fs::create_dir_all(new)?;
    for entry in fs::read_dir(old)? {
        let entry = entry?;
        let (from, to) = (entry.path(), new.join(entry.file_name()));
        if entry.file_type()?.is_dir() {
            carry_over(&from, &to, stale)?;
        } else if !to.exists() && stale.binary_search(&from).is_err() {
            keep(&from, &to)?;
        }
    }
    Ok(())
}

impl Drop for Staging {
    fn drop(&mut self) {
        // After a swap that failed midway the files stay, for the next run to finish it.
        let is_pending = self.root.join("old").is_dir()
            && fs::read_dir(self.root.join("new")).is_ok_and(|mut left| left.next().is_some());
        if !is_pending {
            let _ = fs::remove_dir_all(&self.root);
        }
    }
}
