//! A message's place in its call.

use std::time::Duration;

use super::record::{Flag, Record};
use super::{Finding, Position, Side, Ssf};
use crate::Reading;

/// What a [`Tracker`](super::Tracker) made of one message.
#[derive(Clone, Copy, Debug)]
pub struct Step<'a> {
    pub(super) record: &'a Record,
    pub(super) is_opened: bool,
    pub(super) position: Position,
    pub(super) sender: Side,
    pub(super) findings: &'a [Finding],
}

impl<'a> Step<'a> {
    /// The [number](super::Call::number) of its call.
    pub fn call(&self) -> u64 {
        self.record.number
    }

    /// Whether it is the first message of that call to be seen.
    pub fn is_first(&self) -> bool {
        self.record.message_count == 1
    }

    /// Where it stood.
    pub fn position(&self) -> Position {
        self.position
    }

    /// The side that sent it. For a message that SCCP returned, the side that wrote it.
    pub fn sender(&self) -> Side {
        self.sender
    }

    /// Its protocol, and the dialect of its call.
    pub fn reading(&self) -> Reading {
        self.record.reading()
    }

    /// Whether it was passed over, as a second sight of an earlier message.
    pub fn is_copy(&self) -> bool {
        self.record.has(Flag::LastWasCopy)
    }

    /// What is wrong with its place in the order.
    pub fn findings(&self) -> &'a [Finding] {
        self.findings
    }

    /// The SSF's state after it, if this is call control that was seen from its start. It is worked out on request.
    pub fn ssf(&self) -> Option<Ssf> {
        Ssf::of(self.record).filter(|_| self.is_opened)
    }

    /// The call's [`time_granted`](super::Call::time_granted) so far.
    pub fn time_granted(&self) -> Option<Duration> {
        self.record.charging.granted()
    }

    /// The call's [`time_used`](super::Call::time_used) so far.
    pub fn time_used(&self) -> Option<Duration> {
        self.record.charging.used()
    }
}
