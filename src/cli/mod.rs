//! Arguments, messages and progress.

use crate::diagnostic::{Diagnostic, Result};
use crate::document::{Block, Language, Sentences};
use crate::exercise::{self, Bounds, Difficulty, Instance, Sampler, Style};
use crate::generate::Stream;
use crate::notation::{self, Settings};
use crate::templates::Templates;
use clap::{Parser, Subcommand};
use std::process::ExitCode;

#[derive(Parser)]
struct Cli {
    #[command(subcommand)]
    command: Command,
    #[arg(long, global = true, default_value = "text")]
    format: String,
    #[arg(long, global = true, default_value = "it")]
    lang: Language,
}

#[derive(Subcommand)]
enum Command {
    Solve {
        kind: String,
        file: String,
    },
    Practice {
        kind: String,
        #[arg(long, default_value_t = 1)]
        count: usize,
        #[arg(long)]
        difficulty: Option<Difficulty>,
        #[arg(long, default_value = "0")]
        seed: String,
    },
}

/// Runs the command line.
pub fn main() -> ExitCode {
    match run(Cli::parse()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("{error}");
            ExitCode::from(2)
        }
    }
}

fn run(cli: Cli) -> Result<()> {
    let style = Style::load(&Templates::default(), Style::DEFAULT)?;
    let none = Settings::new();
    let instances = match &cli.command {
        Command::Solve { kind, file } => {
            let bytes = std::fs::read(if file == "-" { "/dev/stdin" } else { file });
            let text = notation::decode(&bytes.map_err(|e| Diagnostic::new(e.to_string()))?);
            let read = Instance::read(exercise::kind(kind)?, &text, &none, &style.settings);
            let (instance, notes) = read.map_err(|error| error.in_file(file, &text))?;
            notes.iter().for_each(|note| eprintln!("{note}"));
            vec![instance]
        }
        Command::Practice { kind, count, difficulty, seed } => {
            let kind = exercise::kind(kind)?;
            let sampler = Sampler::new(kind, *difficulty, &Bounds::new(), &none, &style.settings);
            let mut stream = Stream::new(&["practice", seed]);
            (0..*count).map(|_| sampler.draw(&mut stream)).collect::<Result<_>>()?
        }
    };
    if cli.format == "json" {
        let mut records: Vec<_> = instances.iter().map(Instance::record).collect();
        let is_one = matches!(cli.command, Command::Solve { .. });
        println!("{}", if is_one { records.remove(0) } else { records.into() });
        return Ok(());
    }
    let sentences = Sentences::load(&Templates::default(), cli.lang)?;
    for Instance { exercise, .. } in instances {
        if cli.format == "answer" {
            println!("{}", exercise.answer_text());
            continue;
        }
        let mut blocks = exercise.statement(&style.conventions);
        blocks.extend(exercise.solution(&style.conventions));
        blocks.push(Block::bullets(exercise.marking().into_iter().map(|mark| mark.step)));
        println!("{}", crate::render::terminal::blocks(&blocks, &sentences)?);
    }
    Ok(())
}
