//! `ss7wire compat`: what an exchange does with what it does not recognise.

use clap::ValueEnum;

use crate::args::{Format, InputArgs};
use crate::messages;
use crate::output::{Output, findings, record, summary};
use crate::status::Outcome;

#[derive(Debug, clap::Args)]
pub struct Args {
    /// The kind of exchange
    #[arg(long)]
    role: Role,

    /// The exchange cannot pass on what it does not recognise
    #[arg(long)]
    no_pass_on: bool,

    /// The form of the results
    #[arg(long, default_value = "text")]
    format: Format,

    #[command(flatten)]
    input: InputArgs,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
enum Role {
    End,
    Transit,
    Interworking,
}

pub fn run(args: &Args, out: &mut Output) -> Outcome {
    let counts = messages::each(&args.input, out, |item, out| match args.format {
        Format::Text => findings::write(out, item),
        Format::Json => record::write(&mut out.text, item, None),
    })?;
    summary::conclude(out, &counts, false);
    Err("the compatibility procedure is not connected to this command".into())
}
