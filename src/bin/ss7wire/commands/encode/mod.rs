//! `ss7wire encode`: JSON back to octets.

mod destination;
mod envelope;
mod interpreted;
mod pcap;
mod reader;

use std::fmt::Display;
use std::io::{self, BufReader, IsTerminal, Read};
use std::path::{Path, PathBuf};

use bumpalo::Bump;
use clap::ValueEnum;
use ss7wire::Severity;
use ss7wire::compose::Data;

use crate::args::dialects;
use crate::codec::{self, Dialect};
use crate::input;
use crate::messages::source::Source;
use crate::output::json::push_hex;
use crate::output::summary::Count;
use crate::output::{Output, findings};
use crate::status::{Outcome, Status};
use destination::Destination;
use envelope::{Complaint, Envelope};
use reader::{Document, Reader};

/// More than the longest message, so that the codec is the one to name the limit.
const BUFFER_LEN: usize = 1 << 17;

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
    args.type_name.as_deref().map(|name| codec::find_type(name, args.dialect)).transpose()?;
    let path = args.output.as_deref().filter(|path| *path != Path::new("-"));
    let is_named_pcap =
        path.and_then(Path::extension).is_some_and(|ending| ending.eq_ignore_ascii_case("pcap"));
    let form = args.format.unwrap_or(if is_named_pcap { Form::Pcap } else { Form::Hex });
    if form != Form::Hex && path.is_none() && io::stdout().is_terminal() {
        return Err("binary output would garble the terminal; give --output or redirect it".into());
    }
    let unwritable = |error: io::Error| format!("{}: {error}", path.unwrap_or(Path::new("-")).display());

    let destination = Destination::open(path).map_err(unwritable)?;
    let buffer = vec![0; BUFFER_LEN];
    let mut encoder = Encoder {
        args,
        form,
        destination,
        buffer,
        encoded: 0,
        mistakes: 0,
        disagreeing: 0,
        status: Status::Valid,
    };
    for source in Source::all(&[], &args.files) {
        encoder.encode_source(source, out).map_err(unwritable)?;
    }
    if encoder.disagreeing > 0 {
        let count = Count(encoder.disagreeing, "message");
        out.remark(format_args!(
            "in {count}, the digits under \"interpreted\" differ from \"value\", which alone is encoded"
        ));
    }
    match (encoder.mistakes, encoder.encoded) {
        (0, 0) => return Err("no message was found".into()),
        (0, _) => encoder.destination.commit(out).map_err(unwritable)?,
        (mistakes, _) => out.remark(format_args!("{}; the output was abandoned", Count(mistakes, "mistake"))),
    }
    Ok(encoder.status)
}

struct Encoder<'a> {
    args: &'a Args,
    form: Form,
    destination: Destination,
    buffer: Vec<u8>,
    encoded: u32,
    mistakes: u64,
    /// Messages whose `interpreted` has other digits than their `value`.
    disagreeing: u64,
    status: Status,
}

impl Encoder<'_> {
    /// Reports every mistake up to the end, or up to text that is not JSON. Only writing can fail.
    fn encode_source(&mut self, source: Source<'_>, out: &mut Output) -> io::Result<()> {
        let name = source.name();
        let opened = source.open(out);
        let encoded =
            opened.and_then(|mut file| input::as_utf8(&mut file, |text| self.encode_text(&name, text, out)));
        encoded.unwrap_or_else(|error| {
            self.count_mistake(Status::Trouble);
            out.complain_of("input-unreadable", format_args!("{name}: {error}"));
            Ok(())
        })
    }

    fn encode_text(&mut self, name: &str, text: &mut dyn Read, out: &mut Output) -> io::Result<()> {
        let (mut reader, mut arena) = (Reader::new(BufReader::new(text)), Bump::new());
        while !out.is_closed() {
            arena.reset();
            match reader.read(&arena) {
                Ok(Some(document)) => self.encode_document(name, document, out)?,
                Ok(None) => break,
                Err(error) => {
                    self.count_mistake(Status::Trouble);
                    report(out, Severity::Error, &error, name, (error.line, String::new()));
                    break;
                }
            }
        }
        Ok(())
    }

    fn encode_document(&mut self, name: &str, document: Document<'_>, out: &mut Output) -> io::Result<()> {
        match document.root {
            Data::List(items) if self.args.type_name.is_none() => {
                document.items(items).try_for_each(|item| self.encode_item(name, item, out))
            }
            _ => self.encode_item(name, document, out),
        }
    }

    fn encode_item(&mut self, name: &str, document: Document<'_>, out: &mut Output) -> io::Result<()> {
        match self.encode_message(document.root) {
            Ok((octets, had_error)) => {
                if had_error {
                    let text = "this message had an error when it was decoded, so parts of it may be missing";
                    report(out, Severity::Warning, text, name, document.locate(document.root));
                }
                self.encoded = self.encoded.saturating_add(1);
                if self.mistakes == 0 {
                    self.destination.write(&octets, out)?;
                }
            }
            Err(complaint) => {
                self.count_mistake(Status::Invalid);
                report(out, Severity::Error, complaint.text, name, document.locate(complaint.at));
            }
        }
        Ok(())
    }

    /// What to write for one message, and whether it had an error when it was decoded.
    fn encode_message<'d>(&mut self, root: &'d Data<'d>) -> Result<(Vec<u8>, bool), Complaint<'d>> {
        let type_name = self.args.type_name.as_deref();
        let envelope = Envelope::new(root, type_name.is_some())?;
        let (reading, len) = envelope.compose(type_name, self.args.dialect, &mut self.buffer)?;
        let message = &self.buffer[..len];
        self.disagreeing += u64::from(interpreted::disagrees(root, reading, message));
        let octets = match self.form {
            Form::Binary => message.to_vec(),
            Form::Hex => {
                let mut line = String::new();
                push_hex(&mut line, message, b"0123456789abcdef");
                (line + "\n").into_bytes()
            }
            Form::Pcap => {
                let mut record = Vec::new();
                if self.encoded == 0 {
                    pcap::push_header(&mut record);
                }
                pcap::push_record(&mut record, &envelope, reading, message, self.encoded)?;
                record
            }
        };
        Ok((octets, envelope.had_error()))
    }

    fn count_mistake(&mut self, status: Status) {
        self.mistakes += 1;
        self.status = self.status.max(status);
    }
}

fn report(
    out: &mut Output,
    severity: Severity,
    sentence: impl Display,
    name: &str,
    (line, path): (u64, String),
) {
    let (mut text, separator) = (String::new(), if path.is_empty() { "" } else { ", " });
    findings::headline(&mut text, out.stderr_palette, severity, "", sentence);
    findings::location(&mut text, out.stderr_palette, format_args!("{name}:{line}{separator}{path}"));
    out.aside(&text);
}
