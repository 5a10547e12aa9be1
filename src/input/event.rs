//! What reading an input gives.

use std::ops::ControlFlow;
use std::{fmt, io};

use super::{Gap, Message, Skip, Time};
use crate::Finding;
use crate::transport::sccp::ReturnCause;

/// Takes each event, and breaks to stop the reading.
pub(super) type Sink<'s> = dyn FnMut(Event<'_>) -> ControlFlow<()> + 's;

/// One thing that the input holds. Every frame and every message of a text gives at least one event
/// besides [`Frame`](Self::Frame), unless it is a piece of something that a later event accounts for.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Event<'a> {
    /// A frame of a capture was read. What it holds follows.
    Frame,
    /// A message, valid or not.
    Message(&'a Message<'a>),
    /// Something well formed, but not ours to check.
    Skipped(Origin<'a>, Skip),
    /// A frame or a line that cannot be read. Reading goes on with the next.
    Fault(&'a Fault<'a>),
    /// Pieces of one message whose other pieces never came. The place is that of the first piece.
    Unfinished(Origin<'a>, Unfinished),
    /// The first segment of a TCAP message that SCCP sent back, which has its ids. It is only a part, so it
    /// is not to be checked. A [`Message`](Self::Message) or an [`Unfinished`](Self::Unfinished) accounts for it.
    ReturnedStart(&'a Message<'a>),
    /// A sign that a message may be missing or late. It comes beside the other events, and is nothing to count.
    Gap(Gap),
    /// The next read may block, so output should be flushed.
    Waiting,
}

/// An input, and a place in it. `Display` gives `calls.hex:4` or `probe.pcap frame 12`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Origin<'a> {
    /// The name that the input was read under. It may hold any character, so escape it before printing.
    pub source: &'a str,
    /// The line or the frame.
    pub place: Place,
    /// When the message was seen, if the input says.
    pub time: Option<Time>,
}

impl fmt::Display for Origin<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.place {
            Place::Line(line) => write!(f, "{}:{line}", self.source),
            Place::Frame(number) => write!(f, "{} frame {number}", self.source),
            Place::Whole => f.write_str(self.source),
        }
    }
}

/// Where in the input something stands. Lines and frames count from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Place {
    /// The line of text on which the message starts.
    Line(u64),
    /// The frame that completes the message.
    Frame(u64),
    /// The input is raw octets.
    Whole,
}

/// Why a frame or a line cannot be read.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Fault<'a> {
    /// The frame or the line.
    pub origin: Origin<'a>,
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
#[non_exhaustive]
pub enum Unfinished {
    /// The fragments of an IP packet.
    IpFragments,
    /// The fragments of an SCTP user message.
    SctpFragments,
    /// The segments of an SCCP or SUA message.
    SccpSegments,
    /// Pieces of any kind, given up at a cap on reassembly.
    OverLimit,
    /// Part of a segmented message that SCCP sent back. A failed reassembly returns only the first segment.
    ReturnedSegment(ReturnCause),
}

/// The name, and the cause of a return.
impl fmt::Display for Unfinished {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())?;
        if let Self::ReturnedSegment(cause) = self { write!(f, " (cause {cause})") } else { Ok(()) }
    }
}

impl Unfinished {
    pub(crate) const ALL: &[Self] = &[
        Self::IpFragments,
        Self::SctpFragments,
        Self::SccpSegments,
        Self::OverLimit,
        Self::ReturnedSegment(ReturnCause::UNQUALIFIED),
    ];

    /// The stable name.
    pub fn name(self) -> &'static str {
        match self {
            Self::IpFragments => "ip-fragments",
            Self::SctpFragments => "sctp-fragments",
            Self::SccpSegments => "sccp-segments",
            Self::ReturnedSegment(_) => "sccp-returned-segment",
            Self::OverLimit => "limit-reassembly",
        }
    }
}

/// Why the input could not be read to its end. All that came before has gone to the sink.
#[derive(Debug)]
#[non_exhaustive]
pub enum Failure {
    /// The system could not read it.
    Io(io::Error),
    /// The file is cut, damaged or past a limit.
    Broken {
        /// A stable name.
        code: &'static str,
        /// A sentence that says where.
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
