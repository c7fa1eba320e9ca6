//! `completions`: a script that completes commands, flags, kinds and styles.

use super::args::Cli;
use crate::exercise::{self, Style};
use crate::templates::Templates;
use clap::CommandFactory;
use clap::builder::PossibleValuesParser;
use clap_complete::Shell;

pub fn script(shell: Shell) -> String {
    // The commands take any name, so as to answer a wrong one with a hint.
    let sets = exercise::group_names();
    let templates = Templates::default();
    // clap takes only static names.
    let styles = Style::names(&templates).map(|name| &*name.leak());
    let mut command = offering(Cli::command(), "style", PossibleValuesParser::new(styles))
        .mut_subcommand("practice", |own| offering(own, "kinds", PossibleValuesParser::new(sets)));
    for name in ["solve", "check", "kinds"] {
        let names = PossibleValuesParser::new(exercise::kinds().map(|kind| kind.name));
        command = command.mut_subcommand(name, |own| offering(own, "kind", names));
    }
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut command, "compito", &mut script);
    String::from_utf8_lossy(&script).into_owned()
}

/// `mut_arg` would move the argument behind the other positional ones.
fn offering(command: clap::Command, id: &str, values: PossibleValuesParser) -> clap::Command {
    command.mut_args(|arg| if arg.get_id() == id { arg.value_parser(values.clone()) } else { arg })
}
