//! `ss7wire decode`: a tree, JSON Lines, one line a message, or chosen fields.

use clap::builder::NonEmptyStringValueParser;
use ss7wire::json;
use ss7wire::report::batch::Render;
use ss7wire::report::fields::Table;
use ss7wire::report::summary::Count;
use ss7wire::report::{decision, findings, oneline, tree};

use crate::args::{Format, InputArgs};
use crate::emitter::Item;
use crate::inputs::{self, Plan};
use crate::output::Output;
use crate::selection::Selection;
use crate::status::{self, Outcome};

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

    /// In JSON, give numbers, causes and the like by their fields, which encode takes too, and not as hex
    #[arg(long)]
    inline: bool,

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
    /// dpc, calling_ssn, called_ssn, calling_gt, called_gt, calling_ip, called_ip, sls, ni, protocol,
    /// dialect, message, valid, findings, hex.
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
    args.selection.check(&args.input.options()?)?;
    if args.inline && args.format != Format::Json {
        return Err("--inline is a form of JSON: give --format json too".into());
    }
    let (mut json, mut table) = (json::Writer::default(), Table::new(&args.fields));
    if args.header {
        table.write_header(&mut out.page.text);
    }
    let has_several_inputs = args.input.is_several();
    let (mut selected, blank) = (0, table.clone());
    let plan = Plan { render: Some(&|| renderer(args, blank.clone())), ..Plan::default() };
    let counts = inputs::each(&args.input, &plan, out, &mut |item, out| {
        let page = &mut out.page;
        match item {
            Item::Message(message) => {
                selected += 1;
                table.sample(message);
            }
            Item::Step(..) | Item::Call(_) => {}
            Item::Fault(fault) if !args.selection.takes_place(fault.origin.place) => {}
            // It has no place among the results, and must not pass in silence.
            Item::Fault(fault) if !args.selection.takes_faults() || !args.fields.is_empty() => {
                out.complain_of_fault(fault);
            }
            Item::Fault(fault) if args.format == Format::Json => json.fault(&mut page.text, fault),
            Item::Fault(fault) if args.oneline => oneline::write_fault(page, fault, has_several_inputs),
            Item::Fault(fault) => findings::write_fault(page, fault),
        }
    })?;

    table.hints().for_each(|hint| out.remark(hint));
    if args.selection.is_active() && counts.messages > 0 {
        let (all, invalid) = (Count(counts.messages, "message"), counts.invalid);
        out.remark(format_args!("selected {selected} of {all} ({invalid} invalid in all)"));
    }
    Ok(status::conclude(out, &counts, args.summary))
}

fn renderer<'a>(args: &'a Args, mut table: Table<'a>) -> Render<'a> {
    let mut json = json::Writer::default();
    Box::new(move |page, message| {
        if !args.selection.takes(message) {
            return false;
        }
        if args.inline {
            json.inline_message(&mut page.text, message);
        } else if args.format == Format::Json {
            json.message(&mut page.text, message);
        } else if args.oneline {
            oneline::write(page, message, args.input.is_several());
        } else if !args.fields.is_empty() {
            table.write(&mut page.text, message);
        } else {
            tree::write(page, message, args.verbose);
            decision::write_for_every_role(page, message);
            findings::write(page, message);
        }
        true
    })
}
