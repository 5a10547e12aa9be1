//! The `ss7wire` command.
//!
//! It reads arguments, opens files and prints. The library finds, checks and renders the messages.
#![forbid(unsafe_code)]

mod ahead;
mod args;
mod commands;
mod crew;
mod destination;
mod dialect;
mod emitter;
mod inputs;
mod junit;
mod output;
mod selection;
mod source;
mod status;

use std::process::ExitCode;

use clap::Parser;

use args::{Cli, Command};
use output::Output;
use status::Status;

fn main() -> ExitCode {
    let cli = Cli::parse();
    let mut out = Output::new(cli.color);
    let outcome = match &cli.command {
        Command::Validate(args) => commands::validate::run(args, &mut out),
        Command::Calls(args) => commands::calls::run(args, &mut out),
        Command::Decode(args) => commands::decode::run(args, &mut out),
        Command::Encode(args) => commands::encode::run(args, &mut out),
        Command::Diff(args) => commands::diff::run(args, &mut out),
        Command::Anonymise(args) => commands::anonymise::run(args, &mut out),
        Command::Compat(args) => commands::compat::run(args, &mut out),
        Command::Explain(args) => commands::explain::run(args, &mut out),
        Command::Completions(args) => commands::manual::completions(args, &mut out),
        Command::Man(args) => commands::manual::man(args, &mut out),
    };
    let status = outcome.unwrap_or_else(|refusal| {
        out.complain(refusal);
        Status::Trouble
    });
    ExitCode::from(status.max(out.finish()) as u8)
}
