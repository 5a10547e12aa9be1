//! `ss7wire encode`: JSON back to octets.

mod destination;

use std::io::{self, IsTerminal};
use std::ops::ControlFlow;
use std::path::{Path, PathBuf};

use clap::ValueEnum;
use ss7wire::inap::Dialect;
use ss7wire::input::{Failure, Options};
use ss7wire::json::{Encoded, Encoder, Remark};
use ss7wire::report::summary::Count;
use ss7wire::report::{findings, push_hex};

use crate::args::dialects;
use crate::output::Output;
use crate::source::Source;
use crate::status::{Outcome, Status};
use destination::Destination;

const EXAMPLES: &str = r#"Examples:
  ss7wire decode --format json calls.hex > calls.jsonl
  ss7wire encode --output calls.pcap calls.jsonl
  echo '{"serviceKey": 42}' | ss7wire encode --type InitialDPArg"#;

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// JSON as decode writes it, on one line or many; `-` or none is standard input
    #[arg(value_name = "FILE")]
    files: Vec<PathBuf>,

    /// The form of the results [default: pcap for an output file named *.pcap, else hex]
    #[arg(long)]
    format: Option<Form>,

    /// Write to this file, and only if every message can be encoded
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,

    /// The ASN.1 type of bare INAP values, where the JSON names none
    #[arg(long = "type", value_name = "NAME")]
    type_name: Option<String>,

    /// The INAP dialect, where the JSON names none
    #[arg(long, ignore_case = true, value_parser = dialects())]
    dialect: Option<Dialect>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
enum Form {
    /// One line of hex a message
    Hex,
    /// The octets, with nothing between messages
    Binary,
    /// A capture of MTP3 frames, for Wireshark
    Pcap,
}

pub fn run(args: &Args, out: &mut Output) -> Outcome {
    let mut options = Options::default();
    options.dialect = args.dialect;
    args.type_name.as_deref().map(|name| options.set_type(name)).transpose()?;
    let mut encoder = Encoder::default();
    (encoder.dialect, encoder.type_name) = (args.dialect, args.type_name.clone());

    let path = args.output.as_deref().filter(|path| *path != Path::new("-"));
    let is_named_pcap =
        path.and_then(Path::extension).is_some_and(|ending| ending.eq_ignore_ascii_case("pcap"));
    let form = args.format.unwrap_or(if is_named_pcap { Form::Pcap } else { Form::Hex });
    if form != Form::Hex && path.is_none() && io::stdout().is_terminal() {
        return Err("binary output would garble the terminal; give --output or redirect it".into());
    }
    let unwritable = |error: io::Error| format!("{}: {error}", path.unwrap_or(Path::new("-")).display());

    let destination = Destination::open(path).map_err(unwritable)?;
    let mut run = Run { form, destination, encoded: 0, mistakes: 0, disagreeing: 0, status: Status::Valid };
    for source in Source::all(&[], &args.files) {
        run.encode_source(&encoder, source, out).map_err(unwritable)?;
    }
    if run.disagreeing > 0 {
        let count = Count(run.disagreeing, "message");
        out.remark(format_args!(
            "in {count}, the digits under \"interpreted\" differ from \"value\", which alone is encoded"
        ));
    }
    match (run.mistakes, run.encoded) {
        (0, 0) => return Err("no message was found".into()),
        (0, _) => run.destination.commit(out).map_err(unwritable)?,
        (mistakes, _) => out.remark(format_args!("{}; the output was abandoned", Count(mistakes, "mistake"))),
    }
    Ok(run.status)
}

struct Run {
    form: Form,
    destination: Destination,
    encoded: u32,
    mistakes: u64,
    /// Messages whose `interpreted` has other digits than their `value`.
    disagreeing: u64,
    status: Status,
}

impl Run {
    /// Reports every mistake up to the end, or up to text that is not JSON. Only writing can fail.
    fn encode_source(&mut self, encoder: &Encoder, source: Source<'_>, out: &mut Output) -> io::Result<()> {
        let (name, mut written) = (source.name(), Ok(()));
        let outcome = source.open(out).map_err(Failure::Io).and_then(|file| {
            encoder.encode_each(file, |built| {
                match built.and_then(|message| self.in_form(&message, &name, out)) {
                    Ok(octets) if self.mistakes == 0 => written = self.destination.write(&octets, out),
                    Ok(_) => {}
                    Err(mistake) => {
                        self.count_mistake(if mistake.is_syntax { Status::Trouble } else { Status::Invalid });
                        report(out, &name, &mistake);
                    }
                }
                if out.is_closed() || written.is_err() {
                    ControlFlow::Break(())
                } else {
                    ControlFlow::Continue(())
                }
            })
        });
        if let Err(failure) = outcome {
            self.count_mistake(Status::Trouble);
            out.complain_of(failure.code(), format_args!("{name}: {failure}"));
        }
        written
    }

    /// What to write for one message.
    fn in_form(&mut self, message: &Encoded<'_>, name: &str, out: &mut Output) -> Result<Vec<u8>, Remark> {
        let mut octets = Vec::new();
        match self.form {
            Form::Binary => octets.extend(message.octets),
            Form::Hex => {
                let mut line = String::new();
                push_hex(&mut line, message.octets, b"0123456789abcdef");
                octets = (line + "\n").into_bytes();
            }
            Form::Pcap => message.push_pcap_record(&mut octets, self.encoded)?,
        }
        message.warnings.iter().for_each(|warning| report(out, name, warning));
        self.disagreeing += u64::from(message.disagrees);
        self.encoded = self.encoded.saturating_add(1);
        Ok(octets)
    }

    fn count_mistake(&mut self, status: Status) {
        self.mistakes += 1;
        self.status = self.status.max(status);
    }
}

fn report(out: &mut Output, name: &str, remark: &Remark) {
    let (mut text, separator) = (String::new(), if remark.path.is_empty() { "" } else { ", " });
    findings::headline(&mut text, out.stderr_palette, remark.severity, "", remark);
    findings::location(
        &mut text,
        out.stderr_palette,
        format_args!("{name}:{}{separator}{}", remark.line, remark.path),
    );
    out.aside(&text);
}
