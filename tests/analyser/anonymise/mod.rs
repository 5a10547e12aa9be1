//! Stand-ins and blanks, in single messages. The layers below are tested with the command.

mod blanks;
mod numbers;

use std::ops::ControlFlow;

use ss7wire::Reading;
use ss7wire::anonymise::{Anonymiser, Counts};
use ss7wire::input::{Event, Layer, Lines, Options, Reader};

use crate::support::{Gathered, hex, to_hex};

const KEY: &[u8] = b"a key for the tests";

/// The copy of each message, all of them read as `reading`.
pub fn copies(key: &[u8], reading: Reading, messages: &[Vec<u8>]) -> (Vec<Vec<u8>>, Counts) {
    let mut options = Options::default();
    (options.dialect, options.raw_arguments) = (reading.dialect(), reading.dialect().is_none());
    options.lines = Some(Lines::Separate);
    match reading {
        Reading::Bare(_, bare) => options.set_type(bare.name()).unwrap(),
        _ => options.layer = Some(if reading == Reading::Bisup { Layer::Bisup } else { Layer::Tcap }),
    }
    let text: String = messages.iter().map(|message| to_hex(message) + "\n").collect();
    let (mut anonymiser, mut copies) = (Anonymiser::new(key).unwrap(), Vec::new());
    let take = |event: Event<'_>| {
        if let Event::Message(message) = event {
            copies.push(anonymiser.message(message));
        }
        ControlFlow::Continue(())
    };
    Reader::new(options).read("test", text.as_bytes(), take).unwrap();
    assert_eq!(copies.len(), messages.len());
    (copies, anonymiser.counts().clone())
}

fn copy(reading: Reading, message: &str) -> (Vec<u8>, Counts) {
    let (mut copies, counts) = copies(KEY, reading, &[hex(message)]);
    (copies.remove(0), counts)
}

fn bare(dialect: &str, name: &str) -> Reading {
    Reading::of_type(name, Some(ss7wire::inap::Dialect::from_name(dialect).unwrap())).unwrap()
}

fn shown(reading: Reading, octets: &[u8]) -> Gathered {
    Gathered::from(|visitor| reading.inspect(octets, visitor))
}
