//! Takes a frame apart, layer by layer, and tells the sink what it holds.

mod exported;
mod ip;
mod link;
mod reassembly;
mod retransmission;
mod sctp;
mod ss7;

use crate::Error;

pub use link::Link;

use super::{
    Event, Fault, Layer, Options, Origin, Payload, Place, Protocol, Route, Sink, Skip, Time, Tracker,
};
use reassembly::Reassembly;
use retransmission::Seen;

/// The sink wants no more.
pub struct Stop;

pub type Flow = Result<(), Stop>;

pub struct Stack<'s, 'f> {
    sink: &'s mut Sink<'f>,
    options: &'s Options,
    tracker: &'s mut Tracker,
    /// Where the frame or message in hand stands.
    origin: Origin<'s>,
    assumed: Option<Layer>,
    /// Whether the capture kept only the start of the frame in hand.
    snapped: bool,
    frames: u64,
    reassembly: Reassembly,
    seen: Seen,
}

impl<'s, 'f> Stack<'s, 'f> {
    pub fn new(
        source: &'s str,
        options: &'s Options,
        tracker: &'s mut Tracker,
        sink: &'s mut Sink<'f>,
    ) -> Self {
        let origin = Origin { source, place: Place::Whole, time: None };
        let (reassembly, seen) = Default::default();
        Self { sink, options, tracker, origin, assumed: None, snapped: false, frames: 0, reassembly, seen }
    }

    /// Reads a frame of a capture, which had `original_len` octets on the wire.
    #[inline]
    pub fn frame(&mut self, link: &mut Link, time: Option<Time>, octets: &[u8], original_len: u32) -> Flow {
        self.frames += 1;
        (self.origin.place, self.origin.time) = (Place::Frame(self.frames), time);
        self.snapped = octets.len() < original_len as usize;
        self.emit(Event::Frame)?;
        self.link(link, octets)
    }

    /// Reads a message of a text, or raw octets.
    pub fn message_at(&mut self, place: Place, layer: Layer, assumed: bool, octets: &[u8]) -> Flow {
        (self.origin.place, self.assumed) = (place, assumed.then_some(layer));
        let protocol = match layer {
            Layer::Ethernet => return self.ethernet(octets),
            Layer::Sigtran => return self.sigtran(octets),
            Layer::Mtp3 => return self.mtp3(octets),
            Layer::Sccp => return self.sccp(octets, None),
            Layer::Tcap if assumed && ss7::is_ansi_tcap(octets) => return self.skip(Skip::Ansi),
            Layer::Tcap => Protocol::Tcap,
            Layer::Bisup => Protocol::Bisup,
            Layer::Bare => Protocol::Bare,
        };
        self.payload(protocol, octets, Route::default(), None)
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
            Place::Frame(number) => format!("after frame {number}"),
            Place::Line(line) => format!("after line {line}"),
            Place::Whole => "near its start".into(),
        }
    }

    #[inline]
    fn emit(&mut self, event: Event<'_>) -> Flow {
        if (self.sink)(event).is_break() { Err(Stop) } else { Ok(()) }
    }

    #[inline]
    fn payload(&mut self, protocol: Protocol, octets: &[u8], route: Route<'_>, returned: Option<u8>) -> Flow {
        let payload =
            Payload { protocol, octets, origin: self.origin, assumed: self.assumed, route, returned };
        let message = self.tracker.track(&payload, self.options);
        if (self.sink)(Event::Message(&message)).is_break() { Err(Stop) } else { Ok(()) }
    }

    fn skip(&mut self, reason: Skip) -> Flow {
        self.emit(Event::Skipped(self.origin, reason))
    }

    /// Reports an error of a header view in `octets`.
    #[cold]
    fn bad_header(&mut self, error: Error, octets: &[u8]) -> Flow {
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
        self.emit(Event::Fault(&Fault {
            origin: self.origin,
            code: "frame-malformed",
            text,
            column: None,
            finding: None,
        }))
    }
}
