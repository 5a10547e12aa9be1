//! `ss7wire completions` and `ss7wire man`, both made from the definition of the options.

use std::fs;
use std::io::Write;
use std::path::PathBuf;

use clap::CommandFactory;
use clap_complete::Shell;
use clap_mangen::Man;

use crate::args::Cli;
use crate::output::Output;
use crate::status::{Outcome, Status};

#[derive(Debug, clap::Args)]
#[command(after_help = "\
Examples:
  ss7wire completions bash > ~/.local/share/bash-completion/completions/ss7wire
  ss7wire completions fish > ~/.config/fish/completions/ss7wire.fish")]
pub struct CompletionsArgs {
    /// The shell to complete for
    shell: Shell,
}

#[derive(Debug, clap::Args)]
#[command(after_help = "\
Examples:
  ss7wire man decode | man -l -
  ss7wire man --directory ~/.local/share/man/man1")]
pub struct ManArgs {
    /// The command whose page to print [default: the overview]
    command: Option<String>,

    /// Write every page into this directory instead
    #[arg(long, value_name = "DIR", conflicts_with = "command")]
    directory: Option<PathBuf>,
}

pub fn completions(args: &CompletionsArgs, out: &mut Output) -> Outcome {
    let mut script = Vec::new();
    clap_complete::generate(args.shell, &mut Cli::command(), "ss7wire", &mut script);
    out.write_all(&script).map_err(|error| error.to_string())?;
    Ok(Status::Valid)
}

pub fn man(args: &ManArgs, out: &mut Output) -> Outcome {
    let mut root = Cli::command().disable_help_subcommand(true);
    if let Some(directory) = &args.directory {
        let written = fs::create_dir_all(directory).and_then(|()| clap_mangen::generate_to(root, directory));
        return written.map(|()| Status::Valid).map_err(|error| format!("{}: {error}", directory.display()));
    }
    root.build();
    let command = match &args.command {
        Some(name) => root.find_subcommand(name).ok_or_else(|| format!("there is no command {name:?}"))?,
        None => &root,
    };
    let mut page = Vec::new();
    Man::new(command.clone()).render(&mut page).map_err(|error| error.to_string())?;
    out.write_all(&page).map_err(|error| error.to_string())?;
    Ok(Status::Valid)
}
