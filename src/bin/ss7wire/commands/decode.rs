//! `ss7wire decode`: a tree, JSON Lines, one line a message, or chosen fields.

use clap::builder::NonEmptyStringValueParser;

use crate::args::{Format, InputArgs};
use crate::messages::selection::Selection;
use crate::messages::{self, Item};
use crate::output::fields::Table;
use crate::output::json::JsonWriter;
use crate::output::summary::{self, Count};
use crate::output::{Output, decision, findings, oneline, record, tree};
use crate::status::Outcome;

const EXAMPLES: &str = "\
Examples:
  ss7wire decode calls.hex
  ss7wire decode --type InitialDPArg --hex '30 03 80 01 2a'
  ss7wire decode --oneline --digits 15550123 probe.pcap
  ss7wire decode --operation initialDP --fields frame,serviceKey,calledPartyNumber.digits probe.pcap
  tcpdump -U -w - sctp | ss7wire decode --format json --invalid";

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The form of the results: a tree, or one line of JSON a message
    #[arg(long, default_value = "text")]
    format: Format,

    /// Give every field a row of the tree, each bit of compatibility information included
    #[arg(long, short)]
    verbose: bool,

    /// Print one line a message
    #[arg(long, conflicts_with_all = ["format", "fields"])]
    oneline: bool,

    /// Print these fields, separated by tabs
    ///
    /// A field is a name from the tree, such as serviceKey. Names of the groups around it narrow it
    /// down: calledPartyNumber.digits. These are about the message: file, line, frame, time, opc,
    /// dpc, calling_ssn, called_ssn, calling_gt, called_gt, protocol, dialect, message, valid,
    /// findings, hex.
    #[arg(long, value_delimiter = ',', value_name = "NAME,...", conflicts_with = "format",
        value_parser = NonEmptyStringValueParser::new())]
    fields: Vec<String>,

    /// Start --fields with a line of their names
    #[arg(long, requires = "fields")]
    header: bool,

    /// Print the summary on standard error
    #[arg(long)]
    summary: bool,

    #[command(flatten)]
    input: InputArgs,

    #[command(flatten)]
    selection: Selection,
}

pub fn run(args: &Args, out: &mut Output) -> Outcome {
    args.selection.check()?;
    let (mut json, mut table) = (JsonWriter::default(), Table::new(&args.fields));
    if args.header {
        table.write_header(&mut out.text);
    }
    let has_several_inputs = args.input.files.len() + args.input.hex.len() > 1;
    let mut selected = 0;
    let counts = messages::each(&args.input, out, |item, out| {
        match item {
            Item::Message(message) if args.selection.takes(message) => selected += 1,
            Item::Message(_) => return,
            Item::Fault(..) if args.selection.takes_faults() && args.fields.is_empty() => {}
            // It has no place among the results, and must not pass in silence.
            Item::Fault(origin, fault) => {
                return out.complain_of(fault.code, format_args!("{origin}: {}", fault.text));
            }
        }
        match item {
            _ if args.format == Format::Json => record::write(&mut out.text, item, Some(&mut json)),
            _ if args.oneline => oneline::write(out, item, has_several_inputs),
            Item::Message(message) if !args.fields.is_empty() => table.write(&mut out.text, message),
            Item::Message(message) => {
                tree::write(out, message, args.verbose);
                decision::write_for_every_role(out, message);
                findings::write(out, item);
            }
            Item::Fault(..) => findings::write(out, item),
        }
    })?;

    table.hints().for_each(|hint| out.remark(hint));
    if args.selection.is_active() && counts.messages > 0 {
        let (all, invalid) = (Count(counts.messages, "message"), counts.invalid);
        out.remark(format_args!("selected {selected} of {all} ({invalid} invalid in all)"));
    }
    Ok(summary::conclude(out, &counts, args.summary))
}
