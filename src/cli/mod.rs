//! Arguments, messages and progress.

mod args;
mod exam;
mod init;
mod kinds;
mod loose;
mod output;

use crate::diagnostic::{Diagnostic, Result};
use args::{Cli, Command};
use clap::Parser;
use std::process::ExitCode;

/// Runs the command line. The status is 0 when done, 1 if the run failed, and 2 for bad input.
pub fn main() -> ExitCode {
    match run(Cli::parse()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            output::tell(&error);
            ExitCode::from(if error.is_bad_input() { 2 } else { 1 })
        }
    }
}

fn run(Cli { command, common }: Cli) -> Result<()> {
    let pool =
        rayon::ThreadPoolBuilder::new().num_threads(common.jobs.unwrap_or(0)).stack_size(16 << 20);
    let pool =
        pool.build().map_err(|error| Diagnostic::failure(format!("cannot start: {error}")))?;
    pool.install(|| match &command {
        Command::Init(args) => init::init(args, &common),
        Command::Exam(args) => exam::exam(args, &common),
        Command::Rebuild(args) => exam::rebuild(args, &common),
        Command::Practice(args) => loose::practice(args, &common),
        Command::Solve(args) => loose::solve(args, &common),
        Command::Kinds(args) => kinds::kinds(args, &common),
    })
}
