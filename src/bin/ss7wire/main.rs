//! The `ss7wire` command.
//!
//! Data flows once through: `input` finds the octets, `messages` settles how each is read, and a
//! command hands it to a visitor in `output`. No code here knows a parameter or a type.
#![forbid(unsafe_code)]

mod args;
mod codec;
mod commands;
mod input;
mod messages;
mod output;
mod status;
mod time;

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
        Command::Decode(args) => commands::decode::run(args, &mut out),
        Command::Encode(args) => commands::encode::run(args, &mut out),
        Command::Compat(args) => commands::compat::run(args, &mut out),
        Command::Explain(args) => commands::explain::run(args, &mut out),
        Command::Completions(args) => commands::manual::completions(args, &mut out),
        Command::Man(args) => commands::manual::man(args, &mut out),
    };
    let status = outcome.unwrap_or_else(|refusal| {
        out.complain(refusal);
        Status::Trouble
    });
    status.max(out.finish()).into()
}
