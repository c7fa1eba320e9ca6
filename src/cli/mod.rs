//! Arguments, messages and progress.

mod args;
mod check;
mod completions;
mod exam;
mod init;
mod input;
mod kinds;
mod output;
mod practice;
mod schema;
mod standalone;

use crate::diagnostic::{Diagnostic, Result};
use crate::routes::Routes;
use crate::serve::Server;
use args::{Cli, Command, Common, ServeArgs};
use clap::Parser;
use std::process::ExitCode;

/// Runs the command line. The status is 0 when done, 1 for a wrong answer or a run that failed,
/// and 2 for bad input.
pub fn main() -> ExitCode {
    match run(Cli::parse()) {
        Ok(status) => status,
        Err(error) => {
            output::tell(&error);
            ExitCode::from(if error.is_bad_input() { 2 } else { 1 })
        }
    }
}

fn run(Cli { command, common }: Cli) -> Result<ExitCode> {
    let pool =
        rayon::ThreadPoolBuilder::new().num_threads(common.jobs.unwrap_or(0)).stack_size(16 << 20);
    let pool =
        pool.build().map_err(|error| Diagnostic::failure(format!("cannot start: {error}")))?;
    pool.install(|| {
        match &command {
            Command::Init(args) => init::init(args, &common)?,
            Command::Exam(args) => exam::exam(args, &common)?,
            Command::Rebuild(args) => exam::rebuild(args, &common)?,
            Command::Practice(args) => practice::practice(args, &common)?,
            Command::Solve(args) => standalone::solve(args, &common)?,
            Command::Check(args) => {
                return Ok(ExitCode::from(u8::from(!check::check(args, &common)?)));
            }
            Command::Kinds(args) => kinds::kinds(args, &common)?,
            Command::Schema => output::print(&schema::schema())?,
            Command::Completions { shell } => output::print(&completions::script(*shell))?,
            Command::Serve(args) => serve(args, &common)?,
        }
        Ok(ExitCode::SUCCESS)
    })
}

fn serve(args: &ServeArgs, common: &Common) -> Result<()> {
    let style = common.style.as_deref().unwrap_or(crate::exercise::Style::DEFAULT);
    let server = Server::bind(args.port, Routes::new(style, common.lang)?)?;
    output::print(&format!("http://{}/", server.address()?))?;
    output::tell("Open that address in a browser. Ctrl-C stops the server.");
    server.run()
}
