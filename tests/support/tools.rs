//! Tests that need an outside program.

use std::io::Write;

/// Whether `program` is installed. If not, the test is named as left out, or fails under CI=true.
pub fn has_tool(program: &str) -> bool {
    let file = format!("{program}{}", std::env::consts::EXE_SUFFIX);
    let path = std::env::var_os("PATH").unwrap_or_default();
    if std::env::split_paths(&path).any(|folder| folder.join(&file).is_file()) {
        return true;
    }
    assert!(std::env::var("CI").as_deref() != Ok("true"), "{program} is not installed");
    // Written past the harness, which hides what a passing test prints.
    let test = std::thread::current().name().unwrap_or("a test").to_owned();
    let _ = writeln!(std::io::stderr(), "LEFT OUT for want of {program}: {test}");
    false
}
