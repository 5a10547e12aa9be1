//! What reading an input gives.

use std::ops::ControlFlow;
use std::{fmt, io};

use ss7wire::Finding;

use super::{Layer, Route, Skip};

/// Takes each event, and breaks to stop the reading.
pub type Sink<'s> = dyn FnMut(Event<'_>) -> ControlFlow<()> + 's;

/// One thing that the input holds. Every frame and every message of a text gives at least one event
/// besides [`Frame`](Self::Frame), unless it is a piece of something that a later event accounts for.
#[derive(Clone, Copy, Debug)]
#[allow(dead_code, reason = "a sink that only counts does not read every place")]
pub enum Event<'a> {
    /// A frame of a capture was read. What it holds follows.
    Frame,
    Payload(&'a Payload<'a>),
    /// Something well formed, but not ours to check.
    Skipped(Place, Skip),
    /// A frame or a line that cannot be read. Reading goes on with the next.
    Fault(&'a Fault<'a>),
    /// Pieces of one message whose other pieces never came. The place is that of the first piece.
    Unfinished(Place, Unfinished),
    /// The next read may block, so output should be flushed.
    Waiting,
}

/// A message for the parsers.
#[derive(Clone, Copy, Debug)]
pub struct Payload<'a> {
    pub protocol: Protocol,
    pub octets: &'a [u8],
    pub place: Place,
    /// The layer that the text or the raw octets were taken to start with, if no option named it.
    pub assumed: Option<Layer>,
    pub route: Route<'a>,
    /// The return cause (Q.713 3.12), if SCCP could not deliver the message and sent it back.
    pub returned: Option<u8>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Protocol {
    Bisup,
    Tcap,
    /// One BER value, of a type that the caller knows.
    Bare,
}

/// Where in the input something stands. Lines and frames count from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    /// The line of text on which the message starts.
    Line(u64),
    /// The frame that completes the message.
    Frame { number: u64, time: Option<Time> },
    /// The input is raw octets.
    Whole,
}

/// A frame's time since 1970-01-01 00:00 UTC.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Time {
    pub seconds: i64,
    pub nanoseconds: u32,
}

/// Why a frame or a line cannot be read.
#[derive(Clone, Copy, Debug)]
pub struct Fault<'a> {
    pub place: Place,
    /// A stable name, such as `hex-odd-digits`. It is the finding's, where there is one.
    pub code: &'static str,
    /// One sentence, without the place.
    pub text: &'a str,
    /// For bad text, the character at fault, from 1.
    pub column: Option<usize>,
    /// For a bad header, the finding and the octets that its offset counts in.
    pub finding: Option<(Finding, &'a [u8])>,
}

/// What was never put together.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Unfinished {
    IpFragments,
    SctpFragments,
    SccpSegments,
    /// Pieces of any kind, given up at a cap on reassembly.
    OverLimit,
}

impl Unfinished {
    /// The stable name.
    pub fn name(self) -> &'static str {
        match self {
            Self::IpFragments => "ip-fragments",
            Self::SctpFragments => "sctp-fragments",
            Self::SccpSegments => "sccp-segments",
            Self::OverLimit => "limit-reassembly",
        }
    }
}

/// Why the input could not be read to its end. All that came before has gone to the sink.
#[derive(Debug)]
pub enum Failure {
    Io(io::Error),
    /// The file is cut, damaged or past a limit: a stable name, and a sentence that says where.
    Broken {
        code: &'static str,
        text: String,
    },
}

impl Failure {
    /// The stable name.
    pub fn code(&self) -> &'static str {
        match self {
            Self::Io(_) => "input-unreadable",
            Self::Broken { code, .. } => code,
        }
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Io(error) => error.fmt(f),
            Self::Broken { text, .. } => f.write_str(text),
        }
    }
}

impl std::error::Error for Failure {}
