//! Copies of the messages of open calls, since it is known only at its end whether a call is wanted.

use std::collections::BTreeMap;
use std::time::Duration;

use crate::calls::{self, Position, Side, Ssf, Step};
use crate::check::Checked;
use crate::input::{Frame, Message, Origin, Time};
use crate::{Finding, Reading};

/// One message of a call.
pub(super) struct Entry {
    pub position: Position,
    pub time: Option<Time>,
    pub sender: Side,
    pub is_copy: bool,
    pub return_cause: Option<u8>,
    pub ssf: Option<Ssf>,
    /// Time granted and time used, so far.
    pub charged: [Option<Duration>; 2],
    pub findings: Vec<Finding>,
    pub order_findings: Vec<calls::Finding>,
    pub octets: Box<[u8]>,
    is_part: bool,
    reading: Reading,
    opens_contained: bool,
}

impl Entry {
    pub fn with_message<T>(&self, take: impl FnOnce(&Message<'_>) -> T) -> T {
        let origin = Origin { source: "", place: self.position.place(), time: self.time };
        Message::alone(self.octets.as_ref(), self.reading, origin, self.opens_contained, take)
    }
}

/// The messages of one call.
#[derive(Default)]
pub struct Transcript {
    pub(super) entries: Vec<Entry>,
    pub(super) frames: Vec<Frame>,
    cost: usize,
}

#[derive(Default)]
pub struct Transcripts {
    /// By the number of the call, which is also its age.
    open: BTreeMap<u64, Transcript>,
    cost: usize,
}

impl Transcripts {
    /// Past this, the copies of the oldest open calls are dropped.
    pub const MOST_MIB: usize = 256;

    pub fn add(&mut self, message: &Checked<'_>, step: Step<'_>) {
        if step.is_first() {
            self.open.entry(step.call()).or_default();
        }
        let Some(transcript) = self.open.get_mut(&step.call()) else { return };
        // The whole of a return takes the place of its first segment.
        transcript.entries.pop_if(|last| last.is_part && message.return_cause.is_some() && !message.is_part);
        let entry = Entry {
            position: step.position(),
            time: message.origin.time,
            sender: step.sender(),
            is_copy: step.is_copy(),
            return_cause: message.return_cause,
            ssf: step.ssf(),
            charged: [step.time_granted(), step.time_used()],
            findings: message.findings().filter(|_| !message.is_part).copied().collect(),
            order_findings: step.findings().to_vec(),
            octets: message.octets.into(),
            is_part: message.is_part,
            reading: if message.reading.dialect().is_some() { message.reading } else { step.reading() },
            opens_contained: message.opens_contained,
        };
        let frames = message.frames.iter().filter(|frame| frame.octets.is_some());
        let frame_cost =
            |frame: &Frame| 2 * size_of::<Frame>() + frame.octets.as_ref().map_or(0, |octets| octets.len());
        let cost = 2 * size_of::<Entry>()
            + entry.octets.len()
            + size_of_val(entry.findings.as_slice())
            + frames.clone().map(frame_cost).sum::<usize>();
        transcript.frames.extend(frames.cloned());
        transcript.entries.push(entry);
        transcript.cost += cost;
        self.cost += cost;
        while self.cost > Self::MOST_MIB << 20
            && let Some((_, oldest)) = self.open.pop_first()
        {
            self.cost -= oldest.cost;
        }
    }

    /// The messages of a call that is over, unless they were never kept or had to be dropped.
    pub fn take(&mut self, call: u64) -> Option<Transcript> {
        self.open.remove(&call).inspect(|transcript| self.cost -= transcript.cost)
    }

    /// The serial number of the first frame of the oldest open call.
    pub fn earliest_frame(&self) -> Option<u64> {
        Some(self.open.first_key_value()?.1.frames.first()?.serial)
    }
}
