//! Reads an input, and gives each event as a line that a test can compare.

use std::io::Read;
use std::ops::ControlFlow;

use crate::support::to_hex;
use ss7wire::Reading;
use ss7wire::input::{Event, Failure, Layer, Lines, Options, Origin, Place, Reader};

pub fn options(layer: Option<Layer>, lines: Option<Lines>) -> Options {
    let mut options = Options::default();
    (options.layer, options.lines) = (layer, lines);
    options
}

fn place(origin: Origin<'_>) -> u64 {
    match origin.place {
        Place::Line(number) | Place::Frame(number) => number,
        _ => 0,
    }
}

/// Calls `each` on every event, to the end of the input.
pub fn visit(source: impl Read, options: Options, mut each: impl FnMut(Event<'_>)) -> Result<(), Failure> {
    Reader::new(options).read("input", source, |event| {
        each(event);
        ControlFlow::Continue(())
    })
}

pub fn events_with(source: impl Read, options: Options) -> Vec<String> {
    let mut lines = Vec::new();
    let outcome = visit(source, options, |event| {
        lines.push(match event {
            Event::Message(payload) => {
                let protocol = match payload.reading {
                    Reading::Bisup => "Bisup",
                    Reading::Tcap(_) => "Tcap",
                    _ => "Bare",
                };
                let returned =
                    payload.return_cause.map_or(String::new(), |cause| format!(" returned {cause}"));
                format!("{} {protocol} {}{returned}", place(payload.origin), to_hex(payload.octets))
            }
            Event::Skipped(at, reason) => format!("{} skipped {}", place(at), reason.name()),
            Event::Unfinished(at, kind) => format!("{} unfinished {}", place(at), kind.name()),
            Event::Fault(fault) => {
                let column = fault.column.map_or(String::new(), |column| format!(":{column}"));
                format!("{}{column} {}", place(fault.origin), fault.code)
            }
            _ => return,
        });
    });
    lines.extend(outcome.err().map(|failure| format!("{}: {failure}", failure.code())));
    lines
}

/// The events of `input`, which must be the same when a pipe gives it an octet at a time.
pub fn events(input: impl AsRef<[u8]>) -> Vec<String> {
    let lines = events_with(input.as_ref(), Options::default());
    if input.as_ref().len() < 10_000 {
        assert_eq!(events_with(Trickle(input.as_ref()), Options::default()), lines);
    }
    lines
}

struct Trickle<'a>(&'a [u8]);

impl Read for Trickle<'_> {
    fn read(&mut self, into: &mut [u8]) -> std::io::Result<usize> {
        self.0.read(&mut into[..1])
    }
}

pub fn tcap(place: u64, hex: &str) -> String {
    format!("{place} Tcap {hex}")
}

pub fn bisup(place: u64, hex: &str) -> String {
    format!("{place} Bisup {hex}")
}

/// The frames of a capture in which tshark finds TCAP, if it is installed.
pub fn tcap_frames_of_tshark(file: &[u8]) -> Option<Vec<u64>> {
    let (mut tshark, capture) = (crate::support::tshark()?, tempfile::NamedTempFile::new().unwrap());
    std::fs::write(&capture, file).unwrap();
    // It must be told which labels are Ethernet pseudowires.
    tshark.args(["-d", "mpls.label==18,pwethcw", "-d", "mpls.label==19,pwethnocw"]);
    let output = tshark
        .arg("-r")
        .arg(capture.path())
        .args(["-Y", "tcap", "-T", "fields", "-e", "frame.number"])
        .output();
    Some(
        String::from_utf8(output.unwrap().stdout)
            .unwrap()
            .lines()
            .map(|line| line.parse().unwrap())
            .collect(),
    )
}
