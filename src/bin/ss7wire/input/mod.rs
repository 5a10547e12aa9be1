//! From what users have (hex text, raw octets, captures) to the messages inside.
//!
//! This module uses nothing else of the binary, so that fuzz targets can include it.
#![allow(dead_code, unused_imports)]

mod event;
mod route;
mod skip;

use std::io::{BufRead, BufReader, Read};

pub use event::{Event, Failure, Fault, Payload, Place, Protocol, Sink, Time, Unfinished};
pub use route::{GlobalTitle, Party, Route};
pub use skip::Skip;

/// What hex text or raw octets start with. A capture names its own layers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Layer {
    Bisup,
    Mtp3,
    Sccp,
    Tcap,
    /// One BER value, as for `--type`.
    Bare,
}

impl Layer {
    /// The name that `--layer` takes.
    pub fn name(self) -> &'static str {
        match self {
            Self::Bisup => "bisup",
            Self::Mtp3 => "mtp3",
            Self::Sccp => "sccp",
            Self::Tcap => "tcap",
            Self::Bare => "ber",
        }
    }
}

/// How lines of hex make messages: the option `--lines separate|joined`, which faults name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lines {
    /// Each line is a message.
    Separate,
    /// Lines are one message up to the next blank line.
    Joined,
}

/// What the user has settled. `None` is worked out from the input.
#[derive(Clone, Copy, Debug, Default)]
pub struct Options {
    pub layer: Option<Layer>,
    pub lines: Option<Lines>,
}

/// Reads `source` to its end, or until `sink` breaks, which is no failure. It needs no buffer in front.
pub fn read(source: &mut dyn Read, options: Options, sink: &mut Sink<'_>) -> Result<(), Failure> {
    for (number, line) in (1..).zip(BufReader::new(source).lines()) {
        let (line, place) = (line.map_err(Failure::Io)?, Place::Line(number));
        let digits = line.split('#').next().unwrap_or("").chars().filter(|c| !c.is_whitespace());
        let digits: Option<Vec<u8>> = digits.map(|c| c.to_digit(16).map(|digit| digit as u8)).collect();
        let flow = match digits {
            Some(digits) if digits.is_empty() => continue,
            Some(digits) if digits.len().is_multiple_of(2) => {
                let octets: Vec<u8> = digits.chunks(2).map(|pair| pair[0] << 4 | pair[1]).collect();
                let guess = if (0x61..=0x67).contains(&octets[0]) { Layer::Tcap } else { Layer::Bisup };
                let protocol = match options.layer.unwrap_or(guess) {
                    Layer::Tcap => Protocol::Tcap,
                    Layer::Bare => Protocol::Bare,
                    _ => Protocol::Bisup,
                };
                let (assumed, route) = (options.layer.is_none().then_some(guess), Route::default());
                sink(Event::Payload(&Payload {
                    protocol,
                    octets: &octets,
                    place,
                    assumed,
                    route,
                    returned: None,
                }))
            }
            _ => {
                let text = "this is not pairs of hex digits";
                sink(Event::Fault(&Fault {
                    place,
                    code: "hex-bad-character",
                    text,
                    column: None,
                    finding: None,
                }))
            }
        };
        if flow.is_break() || sink(Event::Waiting).is_break() {
            break;
        }
    }
    Ok(())
}
