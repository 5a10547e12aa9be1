//! The first stage of the analyser: from what users have (hex text, raw octets, captures) to the
//! messages inside, each with its place, time, route and dialect.
//!
//! ```
//! use std::ops::ControlFlow;
//! use ss7wire::input::{Event, Options, Reader};
//!
//! let mut kinds = Vec::new();
//! Reader::new(Options::default()).read("pasted", &b"64 06 49 04 00 00 00 01"[..], |event| {
//!     if let Event::Message(message) = event {
//!         kinds.push(format!("{}: {}", message.origin, message.kind()));
//!     }
//!     ControlFlow::Continue(())
//! })?;
//! assert_eq!(kinds, ["pasted:1: end"]);
//! # Ok::<(), ss7wire::input::Failure>(())
//! ```

mod capture;
mod choice;
mod copies;
mod detect;
pub(crate) mod dialogues;
mod event;
mod fault_codes;
mod fingerprint;
mod form;
mod frame;
mod gap;
mod limits;
mod message;
mod options;
mod outline;
mod raw;
mod reassembly;
mod route;
mod skip;
mod source;
mod stack;
mod text;
mod time;
mod tracker;
mod unpack;

use std::fs::File;
use std::io::{self, Read};
use std::ops::ControlFlow;
use std::path::Path;

pub use event::{Event, Failure, Fault, Origin, Place, Unfinished};
pub use fault_codes::FAULT_CODES;
pub use frame::Frame;
pub use gap::Gap;
pub use message::Message;
pub use options::{Layer, Lines, Options};
pub use reassembly::Reassembler;
pub use route::{Party, Route};
pub use skip::Skip;
pub use time::Time;
#[doc(hidden)]
pub use unpack::Packing;

pub(crate) use copies::Copies;
pub(crate) use dialogues::Context;
pub(crate) use gap::Sign;
pub(crate) use message::Opening;
pub(crate) use options::{find_type, unknown};
pub(crate) use outline::Component;

use event::Sink;
use form::Form;
use source::{Halt, Source};
use stack::{Pieces, Stack};
use tracker::{Payload, Protocol, Tracker};

/// Reads inputs one after another. Dialogues run on from one capture into the next, as in the files of a ring buffer.
#[derive(Debug)]
pub struct Reader {
    options: Options,
    tracker: Tracker,
    pieces: Pieces,
}

impl Reader {
    /// A reader that has seen nothing yet.
    pub fn new(options: Options) -> Self {
        Self { tracker: Tracker::new(&options), options, pieces: Pieces::default() }
    }

    /// How many open dialogues were forgotten at [`Options::dialogue_limit`]. Their later messages are
    /// read as if no context had been named.
    pub fn forgotten(&self) -> u64 {
        self.tracker.dialogues.evicted()
    }

    /// How many sections and frames of pcapng had comments or other options, and how many blocks held names,
    /// secrets or statistics. None of these is read.
    pub fn annotations(&self) -> u64 {
        self.pieces.annotations
    }

    /// Opens the file at `path`, and [reads](Self::read) it.
    ///
    /// # Errors
    /// If the file cannot be read to its end.
    pub fn read_file(
        &mut self,
        path: impl AsRef<Path>,
        sink: impl FnMut(Event<'_>) -> ControlFlow<()>,
    ) -> Result<(), Failure> {
        let path = path.as_ref();
        self.read(&path.to_string_lossy(), File::open(path).map_err(Failure::Io)?, sink)
    }

    /// Hands `sink` all that `source` holds, until it ends or `sink` breaks. The source needs no buffer
    /// in front, and may be a slice of octets. Its `name` is the [`Origin::source`] of the events.
    ///
    /// # Errors
    /// If the source cannot be read to its end.
    pub fn read(
        &mut self,
        name: &str,
        mut source: impl Read,
        mut sink: impl FnMut(Event<'_>) -> ControlFlow<()>,
    ) -> Result<(), Failure> {
        self.read_dyn(name, &mut source, None, &mut sink, true)
    }

    /// As [`read`](Self::read), for one file of a ring buffer: the pieces of a message may go on in the
    /// next. Call [`finish`](Self::finish) after the last.
    ///
    /// # Errors
    /// If the source cannot be read to its end.
    pub fn read_part(
        &mut self,
        name: &str,
        mut source: impl Read,
        mut sink: impl FnMut(Event<'_>) -> ControlFlow<()>,
    ) -> Result<(), Failure> {
        self.read_dyn(name, &mut source, None, &mut sink, false)
    }

    /// As [`read_part`](Self::read_part), for a caller that may have taken a packing off on another thread.
    #[doc(hidden)]
    pub fn read_unpacked(
        &mut self,
        name: &str,
        source: &mut dyn Read,
        packing: Option<Packing>,
        sink: &mut Sink<'_>,
    ) -> Result<(), Failure> {
        self.read_dyn(name, source, packing, sink, false)
    }

    /// Reports the pieces that still wait after [`read_part`](Self::read_part).
    pub fn finish(&mut self, mut sink: impl FnMut(Event<'_>) -> ControlFlow<()>) {
        let _ =
            Stack::new("", &self.options, &mut self.tracker, &mut self.pieces, &mut sink).give_up_pieces();
    }

    fn read_dyn(
        &mut self,
        name: &str,
        source: &mut dyn Read,
        packing: Option<Packing>,
        sink: &mut Sink<'_>,
        is_last: bool,
    ) -> Result<(), Failure> {
        let mut stack = Stack::new(name, &self.options, &mut self.tracker, &mut self.pieces, sink);
        let failure = match read_from(source, packing, &self.options, &mut stack) {
            Ok(()) => None,
            Err(Halt::Failed(failure)) => Some(failure),
            Err(Halt::Stopped) => return Ok(()),
        };
        // A stop asked for now changes nothing: the input has ended.
        let _ = stack.end_section().and_then(|()| if is_last { stack.give_up_pieces() } else { Ok(()) });
        // Two texts have nothing in common.
        if !stack.has_frames() {
            self.tracker.dialogues.forget();
        }
        failure.map_or(Ok(()), Err)
    }
}

/// Hands `take` the text of `source` as UTF-8, from UTF-16 if it is that.
pub(crate) fn as_utf8<T>(source: &mut dyn Read, take: impl FnOnce(&mut dyn Read) -> T) -> io::Result<T> {
    let mut start = Vec::new();
    source.take(8).read_to_end(&mut start)?;
    let whole = &mut start.as_slice().chain(source);
    Ok(match Form::of(&start) {
        Form::Utf16(encoding) => take(&mut text::Utf16::new(whole, encoding)),
        _ => take(whole),
    })
}

/// Reads a source that has come out of `packing`.
fn read_from(
    source: &mut dyn Read,
    packing: Option<Packing>,
    options: &Options,
    stack: &mut Stack<'_, '_>,
) -> Result<(), Halt> {
    read_any(source, options, stack, packing.is_some()).map_err(|halt| match packing {
        Some(packing) => packing.blame(halt, &stack.progress()),
        None => halt,
    })
}

fn read_any(
    reader: &mut dyn Read,
    options: &Options,
    stack: &mut Stack<'_, '_>,
    is_unpacked: bool,
) -> Result<(), Halt> {
    let source = &mut Source::new(reader);
    while !Form::is_settled_by(source.window()) && source.fill(source.window().len() + 1, stack)? {}
    if source.window().is_empty() {
        return Ok(stack.skip(Skip::EmptyInput)?);
    }
    let form = Form::of(source.window());
    // Only captures go on in one another.
    let stands_alone = matches!(form, Form::Text | Form::Utf16(_) | Form::Raw);
    if stands_alone {
        stack.give_up_pieces()?;
    }
    let outcome = match form {
        Form::Pcap => capture::pcap::read(source, stack),
        Form::Pcapng => capture::pcapng::read(source, stack),
        Form::Text => text::read(source, options, stack),
        Form::Utf16(encoding) => {
            text::read(&mut Source::new(&mut text::Utf16::new(source, encoding)), options, stack)
        }
        Form::Raw => raw::read(source, options.layer, stack),
        Form::Packed(_) if is_unpacked => Err(Halt::broken(
            "limit-gzip",
            "the unpacked data is packed again, and only one layer is unpacked".into(),
        )),
        Form::Packed(packing) => read_from(&mut packing.unpack(source), Some(packing), options, stack),
        Form::Foreign(what, remedy) => {
            Err(Halt::broken("input-unrecognised", format!("this is {what}: {remedy}")))
        }
    };
    if stands_alone && !matches!(outcome, Err(Halt::Stopped)) {
        stack.give_up_pieces()?;
    }
    outcome
}
