//! What is wrong with the order of a call's messages, and where.

use std::fmt;

use crate::input::Place;
use crate::{Code, Severity};

/// Where a message stood. `Display` gives `frame 137`, `line 4` or `message 12`.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Position {
    // A call keeps one for each message, so it is packed into eight octets.
    number: [u8; 5],
    unit: Unit,
    input: [u8; 2],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Unit {
    Frame,
    Line,
    Message,
}

impl Position {
    /// `count` numbers a message that has no frame and no line.
    #[inline]
    pub(super) fn new(input: u16, place: Place, count: u64) -> Self {
        let (unit, number) = match place {
            Place::Frame(number) => (Unit::Frame, number),
            Place::Line(number) => (Unit::Line, number),
            Place::Whole => (Unit::Message, count),
        };
        let [number @ .., _, _, _] = number.to_le_bytes();
        Self { number, unit, input: input.to_le_bytes() }
    }

    /// The frame or the line. For a message that has neither, how many the tracker had taken, this one included.
    pub fn number(self) -> u64 {
        self.number.iter().rfold(0, |high, &octet| high << 8 | u64::from(octet))
    }

    /// The frame or the line, as the reader gave it.
    pub fn place(self) -> Place {
        match self.unit {
            Unit::Frame => Place::Frame(self.number()),
            Unit::Line => Place::Line(self.number()),
            Unit::Message => Place::Whole,
        }
    }

    /// Which input it was in, counted from 0 among those that had a message. See [`Tracker::input_name`](super::Tracker::input_name).
    pub fn input(self) -> usize {
        u16::from_le_bytes(self.input).into()
    }
}

impl fmt::Display for Position {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let unit = match self.unit {
            Unit::Frame => "frame",
            Unit::Line => "line",
            Unit::Message => "message",
        };
        write!(f, "{unit} {}", self.number())
    }
}

impl fmt::Debug for Position {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{self} of input {}", self.input())
    }
}

/// A message that is out of order, or a note on a call. `Display` gives one sentence, which names both messages.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Finding {
    pub(super) code: Code,
    pub(super) position: Position,
    pub(super) earlier: Position,
    pub(super) text: Box<str>,
}

impl Finding {
    /// The rule.
    pub fn code(&self) -> Code {
        self.code
    }

    /// How bad it is: a warning, or a note.
    pub fn severity(&self) -> Severity {
        self.code.severity()
    }

    /// The message at fault.
    pub fn position(&self) -> Position {
        self.position
    }

    /// The message that makes it so, which may be the same one. If a cause is missing, it is the opening message.
    pub fn earlier(&self) -> Position {
        self.earlier
    }
}

impl fmt::Display for Finding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.text)
    }
}
