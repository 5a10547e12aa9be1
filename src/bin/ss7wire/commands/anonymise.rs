//! `ss7wire anonymise`: a copy of the messages that can be shared.

use std::io::{self, IsTerminal};
use std::path::PathBuf;

use clap::ArgGroup;
use ss7wire::anonymise::{Anonymiser, Packets};
use ss7wire::input::{Message, Place};
use ss7wire::report::capture::{CaptureWriter, Container};
use ss7wire::report::{push_hex, sharing};

use crate::args::InputArgs;
use crate::destination::{self, Destination};
use crate::emitter::Item;
use crate::inputs::{self, Plan};
use crate::output::Output;
use crate::status::{self, Outcome, Status};

const SHORTEST_GOOD_KEY: usize = 16;

const EXAMPLES: &str = "\
Point codes, subsystems, IP addresses, ports, times, ids and service keys stay as they are.

Examples:
  ss7wire anonymise --key-file secret.txt -o ticket.pcap probe.pcap
  ss7wire anonymise --key \"$KEY\" calls.hex

Exit status:
  0  the copy was written, whether or not its messages are valid
  2  wrong usage, no message, or an input that could not all be read";

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES, group = ArgGroup::new("secret").required(true))]
pub struct Args {
    /// The secret that chooses the stand-ins; whoever has or guesses it can undo them
    #[arg(long, group = "secret")]
    key: Option<String>,

    /// Read the key from a file, which keeps it out of the shell's history
    #[arg(long, group = "secret", value_name = "FILE")]
    key_file: Option<PathBuf>,

    /// Write to this file; *.pcap and *.pcapng are captures [default: a capture for a capture, else hex]
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,

    #[command(flatten)]
    input: InputArgs,
}

impl Args {
    fn key(&self) -> Outcome<Vec<u8>> {
        let Some(path) = &self.key_file else { return Ok(self.key.clone().unwrap_or_default().into()) };
        let key = std::fs::read(path).map_err(|error| format!("{}: {error}", path.display()))?;
        Ok(key.trim_ascii_end().into())
    }
}

pub fn run(args: &Args, out: &mut Output) -> Outcome {
    let key = args.key()?;
    let mut anonymiser = Anonymiser::new(&key).ok_or("the key is empty")?;
    if key.len() < SHORTEST_GOOD_KEY {
        out.remark(
            "so short a key can be guessed, and the numbers found again; use 16 random characters or more",
        );
    }
    let container = args.output.as_deref().map(destination::container_of).transpose()?.flatten();
    // The key must be no more overwritten than the input.
    Destination::new(args.output.as_deref().filter(|_| args.key_file.is_some()), args.key_file.as_slice())?;
    let destination = Destination::new(args.output.as_deref(), &args.input.files)?;
    let mut copy = Copy { destination, capture: container.map(CaptureWriter::new), written: 0 };

    out.wants_progress = true;
    let mut outcome = Ok(());
    let summary = inputs::each(&args.input, &Plan::default(), out, &mut |item, out| match item {
        Item::Message(message) if outcome.is_ok() => {
            outcome = anonymiser.packets(message).map_or(Ok(()), |packets| copy.write(message, &packets));
        }
        // A frame that cannot be read is only counted. Such a line may be a mistake in pasting.
        Item::Fault(fault) if !matches!(fault.origin.place, Place::Frame(_)) => out.complain_of_fault(fault),
        _ => {}
    })?;
    outcome?;

    sharing::account(&summary, anonymiser.counts(), copy.written).iter().for_each(|line| out.remark(line));
    let status = status::of(out, &summary);
    if copy.written == 0 {
        return Err("nothing was written".into());
    }
    copy.destination.commit(out)?;
    Ok(if status == Status::Trouble { status } else { Status::Valid })
}

struct Copy {
    destination: Destination,
    capture: Option<CaptureWriter>,
    written: u64,
}

impl Copy {
    fn write(&mut self, message: &Message<'_>, packets: &Packets) -> Outcome<()> {
        if self.written == 0 && matches!(message.origin.place, Place::Frame(_)) {
            if self.destination.is_stdout() && io::stdout().is_terminal() {
                return Err("a capture would garble the terminal; give --output or redirect it".into());
            }
            self.capture.get_or_insert_with(|| CaptureWriter::new(Container::Pcapng));
        }
        self.written += 1;
        for packet in &packets.octets {
            let (mut frame, mut line) = (Vec::new(), String::new());
            if let Some(capture) = &mut self.capture {
                let pushed = capture.push_packet(&mut frame, message, packets.layer, packet);
                pushed.map_err(|reason| format!("{}: {reason}", message.origin))?;
            } else {
                push_hex(&mut line, packet, b"0123456789abcdef");
                frame = (line + "\n").into_bytes();
            }
            self.destination.write(&frame)?;
        }
        Ok(())
    }
}
