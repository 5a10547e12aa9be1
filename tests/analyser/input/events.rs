//! Reads an input, and gives each event as a line that a test can compare.

use std::io::Read;
use std::ops::ControlFlow;

use crate::input::{self, Event, Options, Place};
use crate::support::to_hex;

fn place(place: Place) -> u64 {
    match place {
        Place::Line(number) | Place::Frame { number, .. } => number,
        Place::Whole => 0,
    }
}

/// Calls `each` on every event, to the end of the input.
pub fn visit(
    mut source: impl Read,
    options: Options,
    mut each: impl FnMut(Event<'_>),
) -> Result<(), input::Failure> {
    input::read(&mut source, options, &mut |event| {
        each(event);
        ControlFlow::Continue(())
    })
}

pub fn events_with(source: impl Read, options: Options) -> Vec<String> {
    let mut lines = Vec::new();
    let outcome = visit(source, options, |event| {
        lines.push(match event {
            Event::Frame | Event::Waiting => return,
            Event::Payload(payload) => {
                let returned = payload.returned.map_or(String::new(), |cause| format!(" returned {cause}"));
                format!(
                    "{} {:?} {}{returned}",
                    place(payload.place),
                    payload.protocol,
                    to_hex(payload.octets)
                )
            }
            Event::Skipped(at, reason) => format!("{} skipped {}", place(at), reason.name()),
            Event::Unfinished(at, kind) => format!("{} unfinished {}", place(at), kind.name()),
            Event::Fault(fault) => {
                let column = fault.column.map_or(String::new(), |column| format!(":{column}"));
                format!("{}{column} {}", place(fault.place), fault.code)
            }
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
