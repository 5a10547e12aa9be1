//! Any octets as a file: hex text, raw octets or a capture.

use std::io::{self, Read};
use std::ops::ControlFlow;

use super::{assert_located, printed};
use ss7wire::input::{Event, Layer, Lines, Options, Place, Reader};

/// The first octet chooses the options, and the file follows.
pub fn check(input: &[u8]) {
    let Some((&flags, file)) = input.split_first() else { return };
    read(file, &options(flags));
}

pub(super) fn options(flags: u8) -> Options {
    let mut options = Options::default();
    options.camel_charging = true;
    if flags & 4 != 0 {
        options.layer = Some(Layer::ALL[usize::from(flags >> 6 << 2 | flags & 3) % Layer::ALL.len()]);
    } else if flags & 3 == 3 {
        options.set_type("ConnectArg").unwrap();
    }
    if flags & 0x10 != 0 {
        options.lines = Some([Lines::Separate, Lines::Joined][usize::from(flags >> 3 & 1)]);
    }
    options.log = flags & 0x20 != 0;
    options
}

fn read(file: &[u8], options: &Options) {
    let whole = events(&mut &*file, options);
    // A short first line settles that a pipe carries text, so the octets that tell the form come at once.
    let (start, rest) = file.split_at(file.len().min(32));
    let piped = events(&mut start.chain(Trickle(rest)), options);
    assert_eq!(piped, whole, "a pipe and a file differ");
    // Only a layer with nothing to reassemble gives each event at its own line.
    let is_direct = matches!(options.layer, Some(Layer::Tcap | Layer::Bisup));
    if options.log
        && is_direct
        && whole.1.is_ok()
        && file.iter().all(|octet| matches!(octet, b' '..=b'~' | b'\n'))
    {
        assert_paragraphs_count(file, options);
    }
    if whole.1.is_ok() && !whole.0.is_empty() {
        printed::check(file, options);
    }
}

/// The first line of each paragraph of a log gives an event, since it cannot be a row of an earlier message.
fn assert_paragraphs_count(file: &[u8], options: &Options) {
    let (found, _) = events(&mut &*file, options);
    let mut is_first = true;
    for (number, line) in (1..).zip(file.split(|&octet| octet == b'\n')) {
        let is_blank = line.trim_ascii().is_empty();
        let place = format!("{:?}", Place::Line(number));
        let counts = found.iter().any(|event| event.contains(&place));
        assert!(is_blank || !is_first || counts, "line {number} is not in {found:?}");
        is_first = is_blank;
    }
}

/// Every message, fault and remark of an input in words, and how the input ended.
pub(super) fn events(source: &mut dyn Read, options: &Options) -> (Vec<String>, Result<(), &'static str>) {
    let (mut events, mut frames) = (Vec::new(), 0);
    let outcome = Reader::new(options.clone()).read("input", source, |event| {
        let place = match event {
            Event::Frame => {
                frames += 1;
                return ControlFlow::Continue(());
            }
            Event::Message(payload) => payload.origin.place,
            Event::Fault(fault) => {
                fault.finding.into_iter().for_each(|(finding, octets)| assert_located(finding, octets));
                fault.origin.place
            }
            Event::Skipped(origin, _) | Event::Unfinished(origin, _) => origin.place,
            _ => return ControlFlow::Continue(()),
        };
        match place {
            Place::Frame(number) => assert!((1..=frames).contains(&number), "{event:?}"),
            _ => assert_ne!(place, Place::Line(0)),
        }
        events.push(match event {
            Event::Message(payload) => format!("{place:?} {}", crate::support::to_hex(payload.octets)),
            Event::Fault(fault) => format!("{place:?} {} {}", fault.code, fault.text),
            _ => format!("{event:?}"),
        });
        ControlFlow::Continue(())
    });
    (events, outcome.map_err(|failure| failure.code()))
}

/// Gives a few octets at a time, as a pipe may.
struct Trickle<'a>(&'a [u8]);

impl Read for Trickle<'_> {
    fn read(&mut self, into: &mut [u8]) -> io::Result<usize> {
        let len = into.len().min(1 + self.0.len() % 13);
        self.0.read(&mut into[..len])
    }
}
