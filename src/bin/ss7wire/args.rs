//! The commands, and the options that several of them share.

use std::path::PathBuf;
use std::time::Duration;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, ColorChoice, Parser, Subcommand, ValueEnum};

use ss7wire::check::Policy;
use ss7wire::input::{Layer, Lines, Options};
use ss7wire::transport::Network;

use crate::commands::{anonymise, calls, compat, decode, diff, encode, explain, manual, validate};
use crate::dialect::DialectArgs;
use crate::status::Outcome;

const AFTER_HELP: &str = "\
Examples:
  ss7wire validate calls.hex probe.pcapng
  ss7wire calls --failed probe.pcapng
  ss7wire decode --type InitialDPArg --hex 300380012a
  ss7wire decode --format json calls.hex | ss7wire encode --output calls.pcap
  ss7wire explain IAM

Exit status:
  0  every message is valid
  1  a message is invalid, or a call failed
  2  wrong usage, unreadable input, or no message found";

/// Validate, decode and build B-ISUP, TCAP, INAP and CAMEL messages, and follow calls
#[derive(Debug, Parser)]
#[command(name = "ss7wire", version, after_help = AFTER_HELP)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,

    /// When to use colour; auto means on a terminal, unless NO_COLOR is set
    #[arg(long, global = true, value_name = "WHEN", default_value = "auto", display_order = 100)]
    pub color: ColorChoice,
}

#[derive(Debug, Subcommand)]
pub enum Command {
    /// Check messages: print what is wrong and at which octet, then a summary
    Validate(validate::Args),
    /// Follow calls: one line each, with its outcome and what is out of order, and a ladder of a few
    Calls(calls::Args),
    /// Show messages as a tree, as JSON Lines, one to a line, or as chosen fields
    Decode(decode::Args),
    /// Build messages from JSON, as hex, binary or pcap
    Encode(encode::Args),
    /// Compare two messages, calls or files, field by field
    Diff(diff::Args),
    /// Copy a capture for sharing, with stand-ins for numbers, names and locations
    #[command(alias = "anonymize")]
    Anonymise(anonymise::Args),
    /// Show what a B-ISUP exchange does with messages and parameters that it does not recognise
    Compat(compat::Args),
    /// Describe a message, parameter, type, operation, cause or finding code
    Explain(explain::Args),
    /// Print a completion script for a shell
    Completions(manual::CompletionsArgs),
    /// Print the manual page
    Man(manual::ManArgs),
}

/// Where the messages are, and how to read and judge them.
#[derive(Clone, Debug, Args)]
pub struct InputArgs {
    /// Hex text, raw octets or a capture, told apart by content; `-` or none is standard input
    #[arg(value_name = "FILE")]
    pub files: Vec<PathBuf>,

    /// Fail on warnings too
    #[arg(long)]
    pub strict: bool,

    /// Show notes too: what is legal, but worth knowing
    #[arg(long)]
    pub notes: bool,

    /// Neither fail on these finding codes or skip reasons nor show them; the summary counts them
    #[arg(long, value_delimiter = ',', value_name = "CODE,...")]
    pub allow: Vec<String>,

    /// Fail on these finding codes or skip reasons, and show each
    #[arg(long, value_delimiter = ',', value_name = "CODE,...")]
    pub deny: Vec<String>,

    /// How many threads check and render, beside the one that reads; 1 does all on one [default: one a core, up to 8]
    #[arg(long, short, value_name = "N", value_parser = clap::value_parser!(u8).range(1..=64))]
    pub jobs: Option<u8>,

    /// Octets on the command line; may be repeated
    #[arg(long, help_heading = "Input")]
    pub hex: Vec<String>,

    /// What hex text or raw octets start with [default: detected]
    #[arg(long, help_heading = "Input", ignore_case = true,
        value_parser = named(Layer::ALL.iter().copied(), Layer::name))]
    pub layer: Option<Layer>,

    /// Whether each line of hex is a message, or lines join up to a blank one [default: detected]
    #[arg(long, help_heading = "Input", value_parser = named([Lines::Separate, Lines::Joined], Lines::name))]
    pub lines: Option<Lines>,

    /// The national form of routing labels and SCCP addresses [default: detected]
    #[arg(long, help_heading = "Input", ignore_case = true, value_parser = named(Network::ALL.iter().copied(), Network::name))]
    pub network: Option<Network>,

    /// Find the messages in a log, among its times and other words
    #[arg(long, help_heading = "Input", conflicts_with = "lines")]
    pub log: bool,

    /// Read bare INAP values of this ASN.1 type, such as InitialDPArg
    #[arg(long = "type", help_heading = "Input", value_name = "NAME", conflicts_with = "layer")]
    pub type_name: Option<String>,

    #[command(flatten, next_help_heading = "Input")]
    pub dialect: DialectArgs,

    /// Subsystem numbers that carry INAP, besides 12, 106 and 241, where a capture shows no context; 146 is CAMEL's
    #[arg(long, help_heading = "Input", value_delimiter = ',', value_name = "N,...")]
    pub ssn: Vec<u8>,

    /// Read the CAMEL values inside the charging strings of etsi-cs3
    #[arg(long, help_heading = "Input")]
    pub camel_charging: bool,
}

/// How calls are followed.
#[derive(Debug, Args)]
#[command(next_help_heading = "Following calls")]
pub struct TrackingArgs {
    /// How long a reply may take before a call is unanswered, on the input's clock [default: 30]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    reply_timeout: Option<Duration>,

    /// How long any other call may be silent before it is given out as open [default: 7200]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    idle_timeout: Option<Duration>,

    /// How many calls may be open; past that, the longest silent is given out early [default: 1000000]
    #[arg(long, value_name = "N")]
    max_calls: Option<std::num::NonZeroUsize>,
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let time = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    time.ok_or("expected a number of seconds")
}

impl TrackingArgs {
    pub fn options(&self) -> ss7wire::calls::Options {
        let mut options = ss7wire::calls::Options::default();
        options.reply_timeout = self.reply_timeout.unwrap_or(options.reply_timeout);
        options.idle_timeout = self.idle_timeout.unwrap_or(options.idle_timeout);
        options.limit = self.max_calls.map_or(options.limit, usize::from);
        options
    }
}

impl InputArgs {
    pub fn is_several(&self) -> bool {
        self.files.len() + self.hex.len() > 1
    }

    pub fn jobs(&self) -> usize {
        // The reading thread cannot keep more than this busy.
        let cores = || std::thread::available_parallelism().map_or(1, usize::from).min(8);
        self.jobs.map_or_else(cores, usize::from)
    }

    pub fn options(&self) -> Outcome<Options> {
        let mut options = Options::default();
        options.layer = self.layer;
        options.lines = self.lines;
        options.network = self.network;
        options.log = self.log;
        self.dialect.apply(&mut options)?;
        options.subsystems.clone_from(&self.ssn);
        options.camel_charging = self.camel_charging;
        if let Some(name) = &self.type_name {
            options.set_type(name)?;
        }
        Ok(options)
    }

    pub fn policy(&self) -> Outcome<Policy> {
        let mut policy = Policy::default();
        (policy.strict, policy.notes) = (self.strict, self.notes);
        self.allow.iter().try_for_each(|name| policy.allow(name))?;
        self.deny.iter().try_for_each(|name| policy.deny(name))?;
        self.dialect.add_rulings(&mut policy)?;
        Ok(policy)
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, ValueEnum)]
pub enum Format {
    #[default]
    Text,
    Json,
}

/// A parser for values that have names of their own and know nothing of clap.
pub fn named<T: Copy + Send + Sync + 'static>(
    values: impl IntoIterator<Item = T>,
    name: fn(T) -> &'static str,
) -> impl TypedValueParser<Value = T> {
    let values: Vec<T> = values.into_iter().collect();
    PossibleValuesParser::new(values.iter().copied().map(name)).try_map(move |given| {
        values.iter().copied().find(|&value| name(value).eq_ignore_ascii_case(&given)).ok_or("unknown name")
    })
}
