//! From what users have (hex text, raw octets, captures) to the messages inside.
//!
//! This module uses nothing else of the binary, so that fuzz targets can include it.

mod capture;
mod detect;
mod event;
mod form;
mod limits;
mod raw;
mod route;
mod skip;
mod source;
mod stack;
mod text;

use std::io::{self, ErrorKind, Read};

use flate2::read::MultiGzDecoder;

pub use event::{Event, Failure, Fault, Payload, Place, Protocol, Sink, Time, Unfinished};
pub use route::{Party, Route};
pub use skip::Skip;

use form::Form;
use source::{Halt, Source};
use stack::Stack;

/// What hex text or raw octets start with. A capture names its own layers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Layer {
    Bisup,
    Mtp3,
    Sccp,
    Tcap,
    /// One BER value, as for `--type`.
    Bare,
    /// A whole frame, as Wireshark copies it. Only ever detected.
    Ethernet,
    /// M3UA, M2PA, M2UA or SUA. Only ever detected.
    Sigtran,
}

impl Layer {
    /// The stable name, which for the first four is what `--layer` takes.
    pub fn name(self) -> &'static str {
        match self {
            Self::Bisup => "bisup",
            Self::Mtp3 => "mtp3",
            Self::Sccp => "sccp",
            Self::Tcap => "tcap",
            Self::Bare => "ber",
            Self::Ethernet => "ethernet",
            Self::Sigtran => "sigtran",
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
    let mut stack = Stack::new(sink);
    let failure = match read_any(source, options, &mut stack, false) {
        Ok(()) => None,
        Err(Halt::Failed(failure)) => Some(failure),
        Err(Halt::Stopped) => return Ok(()),
    };
    // A stop asked for now changes nothing: the input has ended.
    let _ = stack.finish();
    failure.map_or(Ok(()), Err)
}

/// Hands `take` the text of `source` as UTF-8, from UTF-16 if it is that.
pub fn as_utf8<T>(source: &mut dyn Read, take: impl FnOnce(&mut dyn Read) -> T) -> io::Result<T> {
    let mut start = Vec::new();
    source.take(8).read_to_end(&mut start)?;
    let whole = &mut start.as_slice().chain(source);
    Ok(match Form::of(&start) {
        Form::Utf16(encoding) => take(&mut text::Utf16::new(whole, encoding)),
        _ => take(whole),
    })
}

fn read_any(
    reader: &mut dyn Read,
    options: Options,
    stack: &mut Stack<'_, '_>,
    unzipped: bool,
) -> Result<(), Halt> {
    let source = &mut Source::new(reader);
    while !Form::is_settled_by(source.window()) && source.fill(source.window().len() + 1, stack)? {}
    match Form::of(source.window()) {
        Form::Pcap => capture::pcap::read(source, stack),
        Form::Pcapng => capture::pcapng::read(source, stack),
        Form::Text => text::read(source, options, stack),
        Form::Utf16(encoding) => {
            text::read(&mut Source::new(&mut text::Utf16::new(source, encoding)), options, stack)
        }
        Form::Raw => raw::read(source, options.layer, stack),
        Form::Gzip if unzipped => Err(Halt::broken(
            "limit-gzip",
            "there is gzip inside the gzip, and only one layer is unpacked".into(),
        )),
        Form::Gzip => read_any(&mut MultiGzDecoder::new(source), options, stack, true).map_err(|halt| {
            let Halt::Failed(Failure::Io(error)) = &halt else { return halt };
            match error.kind() {
                ErrorKind::UnexpectedEof => {
                    Halt::broken("gzip-cut", format!("the gzip data is cut {}", stack.progress()))
                }
                ErrorKind::InvalidInput | ErrorKind::InvalidData => Halt::broken(
                    "gzip-damaged",
                    format!("the gzip data is damaged {}: {error}", stack.progress()),
                ),
                _ => halt,
            }
        }),
        Form::Foreign(what, remedy) => {
            Err(Halt::broken("input-unrecognised", format!("this is {what}: {remedy}")))
        }
    }
}
