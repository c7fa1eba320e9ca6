//! Reading a user's files, never more of one than its limit.

use crate::diagnostic::{Diagnostic, Result};
use std::io::Read;
use std::path::Path;

pub const KIB: usize = 1024;
/// Twice the limit on an instance, which may be in UTF-16.
pub const LARGEST_INSTANCE: usize = 128 * KIB;
pub const MIB: usize = 1024 * KIB;

pub fn read(path: &Path, limit: usize) -> Result<Vec<u8>> {
    let name = path.display().to_string();
    read_from(std::fs::File::open(path).map_err(|error| unreadable(&name, &error))?, &name, limit)
}

pub fn read_from(reader: impl Read, name: &str, limit: usize) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    reader
        .take(limit as u64 + 1)
        .read_to_end(&mut bytes)
        .map_err(|error| unreadable(name, &error))?;
    if bytes.len() > limit {
        let size = if limit < MIB {
            format!("{} KiB", limit / KIB)
        } else {
            format!("{} MiB", limit / MIB)
        };
        return Err(Diagnostic::new(format!("{name} is too large: the limit is {size}"))
            .hint("check that this is the file that you meant"));
    }
    Ok(bytes)
}

pub fn unreadable(name: &str, error: &std::io::Error) -> Diagnostic {
    Diagnostic::new(format!("cannot read {name}: {error}"))
        .hint("check the path; one that stands in a config starts from the config's folder")
}
