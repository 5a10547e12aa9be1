//! Takes a frame apart, layer by layer, and tells the sink what it holds.

mod exported;
mod frames;
mod ip;
mod link;
mod mtp2;
mod networks;
mod pasted;
mod pieces;
mod retransmission;
mod sctp;
mod ss7;
mod tunnels;

use std::sync::Arc;

pub use frames::Record;
pub use pieces::Pieces;

use super::route::Path;
use super::{
    Event, Fault, Frame, Gap, Layer, Message, Options, Origin, Payload, Place, Protocol, Route, Sign, Sink,
    Skip, Tracker,
};
use crate::Error;
use frames::{Interface, Waiting};
use networks::Links;
use retransmission::Seen;

/// The sink wants no more.
pub struct Stop;

pub type Flow = Result<(), Stop>;

pub struct Stack<'s, 'f> {
    sink: &'s mut Sink<'f>,
    options: &'s Options,
    tracker: &'s mut Tracker,
    pieces: &'s mut Pieces,
    /// The input's name, for pieces that may outlast it.
    shared_name: Option<Arc<str>>,
    /// How many frames have come, read or waiting.
    frames: u64,
    interfaces: Vec<Interface>,
    waiting: Waiting,
    links: Links,
    seen: Seen,

    // Of the frame or message in hand:
    origin: Origin<'s>,
    assumed: Option<Layer>,
    interface: usize,
    /// Whether the capture may have cut off its end.
    snapped: bool,
    /// The tunnels around it.
    depth: usize,
    path: Path,
    /// The SCTP association whose sequence numbers have shown that the chunk is new.
    association: Option<u64>,
    /// The frames that carried it.
    carriers: Vec<Frame>,
}

impl<'s, 'f> Stack<'s, 'f> {
    pub fn new(
        source: &'s str,
        options: &'s Options,
        tracker: &'s mut Tracker,
        pieces: &'s mut Pieces,
        sink: &'s mut Sink<'f>,
    ) -> Self {
        pieces.start_input();
        Self {
            sink,
            options,
            tracker,
            pieces,
            shared_name: None,
            frames: 0,
            interfaces: Vec::new(),
            waiting: Vec::new(),
            links: Links::default(),
            seen: Seen::default(),
            origin: Origin { source, place: Place::Whole, time: None },
            assumed: None,
            interface: 0,
            snapped: false,
            depth: 0,
            path: Path::default(),
            association: None,
            carriers: Vec::new(),
        }
    }

    /// Forgets what the headers of the last frame said.
    #[inline]
    fn leave_frame(&mut self) {
        (self.path, self.association) = (Path::default(), None);
        self.carriers.clear();
    }

    /// The sequence within which a piece is known to be no copy. Only a capture makes copies.
    #[inline]
    fn numbering(&self) -> Option<u64> {
        if self.has_frames() { self.association } else { Some(0) }
    }

    /// Reports a fault in a text.
    pub fn bad_text(&mut self, line: u64, column: Option<usize>, code: &'static str, text: &str) -> Flow {
        self.origin.place = Place::Line(line);
        self.emit(Event::Fault(&Fault { origin: self.origin, code, text, column, finding: None }))
    }

    pub fn has_frames(&self) -> bool {
        self.frames > 0
    }

    pub fn waiting(&mut self) -> Flow {
        self.emit(Event::Waiting)
    }

    /// How far reading has come, for the text of a failure.
    pub fn progress(&self) -> String {
        match self.origin.place {
            _ if self.has_frames() => format!("after frame {}", self.frames),
            Place::Line(line) => format!("after line {line}"),
            _ => "near its start".into(),
        }
    }

    #[inline]
    fn emit(&mut self, event: Event<'_>) -> Flow {
        if let Event::Fault(_) | Event::Skipped(_, Skip::Snapped | Skip::BadChecksum | Skip::UnknownHex) =
            event
        {
            self.gap(Sign::Unread)?;
        }
        if (self.sink)(event).is_break() { Err(Stop) } else { Ok(()) }
    }

    #[cold]
    fn gap(&mut self, sign: Sign) -> Flow {
        let gap = Gap { sign, link: self.path.link() };
        if (self.sink)(Event::Gap(gap)).is_break() { Err(Stop) } else { Ok(()) }
    }

    #[inline]
    fn payload(&mut self, protocol: Protocol, octets: &[u8], route: Route<'_>, returned: Option<u8>) -> Flow {
        self.hand_up(protocol, octets, route, returned, false)
    }

    /// `is_part` for the first segment of a return.
    #[inline]
    fn hand_up(
        &mut self,
        protocol: Protocol,
        octets: &[u8],
        route: Route<'_>,
        returned: Option<u8>,
        is_part: bool,
    ) -> Flow {
        let route = Route { path: Some(&self.path), ..route };
        let payload = Payload {
            protocol,
            octets,
            origin: self.origin,
            assumed: self.assumed,
            route,
            returned,
            frames: &self.carriers,
        };
        let message = Message { is_part, ..self.tracker.track(&payload, self.options) };
        if (self.sink)(message.as_event()).is_break() { Err(Stop) } else { Ok(()) }
    }

    pub fn skip(&mut self, reason: Skip) -> Flow {
        self.emit(Event::Skipped(self.origin, reason))
    }

    /// Reports an error of a header view in `octets`, unless the capture is to blame for it.
    #[cold]
    fn bad_header(&mut self, error: Error, octets: &[u8]) -> Flow {
        if self.snapped {
            return self.skip(Skip::Snapped);
        }
        let (code, text) = (error.code().name(), &error.finding().to_string());
        let finding = Some((error.finding(), octets));
        self.emit(Event::Fault(&Fault { origin: self.origin, code, text, column: None, finding }))
    }

    /// Reports a fault below SCTP, unless the capture is to blame for it.
    #[cold]
    fn bad_frame(&mut self, text: &str) -> Flow {
        if self.snapped {
            return self.skip(Skip::Snapped);
        }
        self.fault("frame-malformed", text)
    }

    #[cold]
    fn fault(&mut self, code: &'static str, text: &str) -> Flow {
        self.emit(Event::Fault(&Fault { origin: self.origin, code, text, column: None, finding: None }))
    }
}
