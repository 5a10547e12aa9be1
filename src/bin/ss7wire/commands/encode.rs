//! `ss7wire encode`: JSON back to octets.

use std::collections::BTreeMap;
use std::io::{self, IsTerminal};
use std::ops::ControlFlow;
use std::path::PathBuf;

use clap::ValueEnum;
use ss7wire::input::{Failure, Options};
use ss7wire::json::{Encoded, Encoder, Remark, Wrap};
use ss7wire::report::capture::{CaptureWriter, Container};
use ss7wire::report::summary::Count;
use ss7wire::report::{findings, push_hex};
use ss7wire::{Code, Severity};

use crate::args::named;
use crate::destination::{self, Destination};
use crate::dialect::DialectArgs;
use crate::output::Output;
use crate::source::Source;
use crate::status::{Outcome, Status};

/// How often one warning is printed before the rest are only counted, and how many different ones are told apart.
const SHOWN: u64 = 3;
const MOST_KINDS: usize = 1000;

const EXAMPLES: &str = r#"Examples:
  ss7wire decode --format json calls.hex > calls.jsonl
  ss7wire encode --output calls.pcap calls.jsonl
  ss7wire encode --wrap m3ua --output calls.pcapng calls.jsonl
  echo '{"serviceKey": 42}' | ss7wire encode --type InitialDPArg"#;

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// JSON as decode writes it, on one line or many; `-` or none is standard input
    #[arg(value_name = "FILE")]
    files: Vec<PathBuf>,

    /// The form of the results [default: by the name of the output file, else hex]
    #[arg(long)]
    format: Option<Form>,

    /// Add the layers below each message, from its "route" [default: mtp3 in a capture, else none]
    #[arg(long, value_name = "LAYER", ignore_case = true,
        value_parser = named([Wrap::Sccp, Wrap::Mtp3, Wrap::M3ua], wrap_name))]
    wrap: Option<Wrap>,

    /// Write to this file, and only if every message can be encoded
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,

    /// The ASN.1 type of bare INAP values, where the JSON names none
    #[arg(long = "type", value_name = "NAME")]
    type_name: Option<String>,

    #[command(flatten)]
    dialect: DialectArgs,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
enum Form {
    /// One line of hex a message
    Hex,
    /// The octets, with nothing between messages
    Binary,
    /// A capture, for Wireshark
    Pcap,
    /// The same in the newer format
    Pcapng,
}

fn wrap_name(wrap: Wrap) -> &'static str {
    match wrap {
        Wrap::Sccp => "sccp",
        Wrap::Mtp3 => "mtp3",
        _ => "m3ua",
    }
}

pub fn run(args: &Args, out: &mut Output) -> Outcome {
    let mut options = Options::default();
    args.dialect.apply(&mut options)?;
    args.type_name.as_deref().map(|name| options.set_type(name)).transpose()?;
    let promised = args.output.as_deref().map(destination::container_of).transpose()?.flatten();
    let container = match args.format {
        None => promised,
        Some(Form::Pcap) => Some(Container::Pcap),
        Some(Form::Pcapng) => Some(Container::Pcapng),
        Some(Form::Hex | Form::Binary) => None,
    };
    if promised.is_some() && container.is_none() {
        out.remark("the output is named like a capture, but --format asks for something else");
    }
    let destination = Destination::new(args.output.as_deref(), &args.files)?;
    let is_binary = args.format == Some(Form::Binary);
    if (is_binary || container.is_some()) && destination.is_stdout() && io::stdout().is_terminal() {
        return Err("binary output would garble the terminal; give --output or redirect it".into());
    }
    let mut encoder = Encoder::default();
    (encoder.options, encoder.type_name) = (options, args.type_name.clone());
    encoder.wrap = args.wrap.or(container.map(|_| Wrap::Mtp3));

    let capture = container.map(CaptureWriter::new).zip(encoder.wrap);
    let mut run = Run { is_binary, capture, destination, encoded: 0, remarks: Remarks::default() };
    for source in Source::all(&[], &args.files) {
        run.encode_source(&encoder, source, out)?;
    }
    let Remarks { mistakes, folded, status, .. } = run.remarks;
    if folded > 0 {
        out.remark(format_args!("{} like those above", Count(folded, "more warning")));
    }
    match (mistakes, run.encoded) {
        (0, 0) => return Err("no message was found".into()),
        (0, _) => run.destination.commit(out)?,
        _ => out.remark(format_args!("{}; the output was abandoned", Count(mistakes, "mistake"))),
    }
    Ok(status)
}

struct Run {
    is_binary: bool,
    capture: Option<(CaptureWriter, Wrap)>,
    destination: Destination,
    encoded: u64,
    remarks: Remarks,
}

impl Run {
    /// Reports every mistake up to the end, or up to text that is not JSON. Only writing can fail.
    fn encode_source(&mut self, encoder: &Encoder, source: Source<'_>, out: &mut Output) -> Outcome<()> {
        let (name, mut written) = (source.name(), Ok(()));
        let outcome = source.open(out).map_err(Failure::Io).and_then(|file| {
            encoder.encode_each(file, |built| {
                match built {
                    Ok(message) => written = self.write(&message, &name, out),
                    Err(mistake) => self.remarks.report(out, &name, &mistake),
                }
                if written.is_err() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
            })
        });
        if let Err(failure) = outcome {
            self.remarks.count_mistake(Status::Trouble);
            out.complain_of(failure.code(), format_args!("{name}: {failure}"));
        }
        written
    }

    fn write(&mut self, message: &Encoded<'_>, name: &str, out: &mut Output) -> Outcome<()> {
        message.warnings.iter().for_each(|warning| self.remarks.report(out, name, warning));
        self.encoded += 1;
        let mut octets = Vec::new();
        if let Some((capture, wrap)) = &mut self.capture {
            if let Err(reason) = capture.push_encoded(&mut octets, message, *wrap) {
                self.remarks.count_mistake(Status::Invalid);
                out.complain(format_args!("{name}:{}: {reason}", message.line));
            }
        } else if self.is_binary {
            octets.extend(message.octets);
        } else {
            let mut line = String::new();
            push_hex(&mut line, message.octets, b"0123456789abcdef");
            octets = (line + "\n").into_bytes();
        }
        if self.remarks.mistakes == 0 { self.destination.write(&octets) } else { Ok(()) }
    }
}

/// Prints every mistake, and the first few of each warning.
#[derive(Default)]
struct Remarks {
    mistakes: u64,
    status: Status,
    warnings: BTreeMap<String, u64>,
    folded: u64,
}

impl Remarks {
    fn report(&mut self, out: &mut Output, name: &str, remark: &Remark) {
        let code = remark.code.map_or("", Code::name);
        if remark.severity == Severity::Error {
            self.count_mistake(if remark.is_syntax { Status::Trouble } else { Status::Invalid });
        } else {
            let is_new_kind_told_apart = self.warnings.len() < MOST_KINDS && code.is_empty();
            let count = self
                .warnings
                .entry(if is_new_kind_told_apart { &remark.text } else { code }.into())
                .or_default();
            *count += 1;
            if *count > SHOWN {
                return self.folded += 1;
            }
        }
        let (mut text, separator) = (String::new(), if remark.path.is_empty() { "" } else { ", " });
        findings::headline(&mut text, out.stderr_palette, remark.severity, code, remark);
        let place = format_args!("{name}:{}{separator}{}", remark.line, remark.path);
        findings::location(&mut text, out.stderr_palette, place);
        out.aside(&text);
    }

    fn count_mistake(&mut self, status: Status) {
        self.mistakes += 1;
        self.status = self.status.max(status);
    }
}
