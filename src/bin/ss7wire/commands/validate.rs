//! `ss7wire validate`: findings, then a summary.

use std::collections::BTreeMap;
use std::io::{self, IsTerminal};

use ss7wire::check::Checked;
use ss7wire::input::Fault;
use ss7wire::report::batch::Render;
use ss7wire::report::findings;
use ss7wire::report::summary::{self, Count};
use ss7wire::{Severity, json, put};

use crate::args::{InputArgs, TrackingArgs};
use crate::emitter::Item;
use crate::inputs::{self, Plan};
use crate::junit::Report;
use crate::output::Output;
use crate::status::{self, Outcome};

/// How often one finding is printed before the rest are only counted.
const SHOWN: u64 = 3;

const EXAMPLES: &str = "\
Examples:
  ss7wire validate calls.hex
  ss7wire validate --strict --notes probe.pcapng.gz
  ss7wire validate --type ConnectArg --dialect cs2 --hex 3003830101
  ss7wire validate --format json probe.pcap | jq 'select(.valid | not)'";

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The form of the results
    #[arg(long, default_value = "text")]
    format: Format,

    /// Check the order of the messages in each call too
    #[arg(long)]
    calls: bool,

    /// Print every repeat of a finding, and not only the first three
    #[arg(long)]
    no_fold: bool,

    /// With --format json or junit, print the summary on standard error
    #[arg(long)]
    summary: bool,

    #[command(flatten)]
    input: InputArgs,

    #[command(flatten)]
    tracking: TrackingArgs,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
enum Format {
    /// Findings, then a summary
    Text,
    /// One line a message
    Json,
    /// A report for CI, with one test case a message
    Junit,
}

pub fn run(args: &Args, out: &mut Output) -> Outcome {
    out.wants_progress = args.format == Format::Text || !io::stdout().is_terminal();
    let mut folder = Folder { limit: if args.no_fold { u64::MAX } else { SHOWN }, ..Folder::default() };
    let (mut json, mut report) = (json::Writer::default(), Report::new());
    let verdicts = || -> Render<'_> {
        let mut json = json::Writer::default();
        Box::new(move |page, message| {
            json.verdict(&mut page.text, message);
            true
        })
    };
    let plan = Plan {
        // With findings on the order, a verdict must wait for its turn.
        render: (args.format == Format::Json && !args.calls).then_some(&verdicts),
        calls: args.calls.then(|| args.tracking.options()),
        judges_order: true,
        keeps_frames: false,
    };
    let mut counts = inputs::each(&args.input, &plan, out, &mut |item, out| match (args.format, item) {
        (Format::Text, Item::Message(message)) => folder.write(out, message),
        (Format::Text, Item::Fault(fault)) => folder.write_fault(out, fault),
        (Format::Json, Item::Message(message)) if args.calls => json.verdict(&mut out.page.text, message),
        (Format::Json, Item::Fault(fault)) => json.fault(&mut out.page.text, fault),
        (Format::Junit, Item::Message(message)) => report.add(|junit, text| junit.message(text, message)),
        (Format::Junit, Item::Fault(fault)) => report.add(|junit, text| junit.fault(text, fault)),
        _ => {}
    })?;
    counts.points_to_calls = !args.calls && counts.messages > 1 && args.input.type_name.is_none();
    match args.format {
        Format::Text => {
            folder.write_folded(out);
            summary::write(&mut out.page.text, out.page.palette, &counts);
            return Ok(status::of(out, &counts));
        }
        Format::Json => {}
        Format::Junit => report.print("validate", &counts, out)?,
    }
    Ok(status::conclude(out, &counts, args.summary))
}

/// Prints the first few of each finding, and counts the rest.
#[derive(Default)]
struct Folder {
    limit: u64,
    /// By severity, code and subject. All are static text, so the map is bounded.
    counts: BTreeMap<(Severity, &'static str, Option<&'static str>), u64>,
    /// For each finding of the message at hand, whether it is printed.
    is_printed: Vec<bool>,
}

impl Folder {
    fn write_fault(&mut self, out: &mut Output, fault: &Fault<'_>) {
        if self.admits(Severity::Error, fault.code, None) {
            findings::write_fault(&mut out.page, fault);
        }
    }

    fn write(&mut self, out: &mut Output, message: &Checked<'_>) {
        self.is_printed.clear();
        for finding in message.findings() {
            let is_printed = self.admits(finding.severity(), finding.code().name(), finding.subject());
            self.is_printed.push(is_printed);
        }
        if self.is_printed.contains(&true) {
            let mut is_printed = self.is_printed.iter();
            message.locate_findings(|finding, path| {
                if is_printed.next() == Some(&true) {
                    findings::write_one(&mut out.page, message, finding, path);
                    // One message can have thousands.
                    out.flush_if_full();
                }
            });
        }
        for (code, sentence) in message.whole_findings() {
            if self.admits(code.severity(), code.name(), None) {
                findings::write_whole(&mut out.page, message, *code, sentence);
            }
        }
    }

    fn admits(&mut self, severity: Severity, code: &'static str, subject: Option<&'static str>) -> bool {
        let count = self.counts.entry((severity, code, subject)).or_default();
        *count += 1;
        *count <= self.limit
    }

    fn write_folded(&self, out: &mut Output) {
        let mut folded = self.counts.iter().rev().filter(|&(_, &count)| count > self.limit).peekable();
        if folded.peek().is_none() {
            return;
        }
        for (&(severity, code, subject), count) in folded {
            let (style, more) = (out.page.palette.severity(severity), Count(count - self.limit, "more time"));
            put!(&mut out.page.text, "{style}{severity}[{code}]{style:#}: {more}");
            subject.inspect(|subject| put!(&mut out.page.text, ", about {subject}"));
            out.page.text.push('\n');
        }
        out.page.text.push_str("(--no-fold prints every one)\n\n");
    }
}
