//! The frames of a capture: their interfaces, their numbers, and the few that wait for evidence.

use std::mem::take;

use super::super::{Event, Frame, Place, Skip, Time, limits};
use super::mtp2::Evidence;
use super::{Flow, Stack};

/// A frame as its file gives it.
#[derive(Clone, Copy)]
pub struct Record {
    /// The index of its interface. `None` for a block that Wireshark numbers, though it is no packet.
    pub interface: Option<usize>,
    pub time: Option<Time>,
    /// The length that it had on the wire.
    pub original_len: u32,
}

pub(super) struct Interface {
    link_type: u16,
    pub mtp2: Evidence,
}

/// Frames that wait until the interface of the first has shown its form of MTP2.
pub(super) type Waiting = Vec<(Record, Box<[u8]>)>;

impl Stack<'_, '_> {
    /// Gives the next index, from 0, to an interface.
    pub fn add_interface(&mut self, link_type: u16) {
        self.interfaces.push(Interface { link_type, mtp2: Evidence::default() });
    }

    /// Counts a comment, a name or the like, which is not read.
    pub fn note_annotation(&mut self) {
        self.pieces.annotations += 1;
    }

    /// Reads the frames that wait, and forgets the interfaces.
    pub fn end_section(&mut self) -> Flow {
        self.release()?;
        self.interfaces.clear();
        Ok(())
    }

    /// Takes a frame of a capture.
    #[inline]
    pub fn frame(&mut self, record: Record, octets: &[u8]) -> Flow {
        self.frames += 1;
        let mut is_in_doubt = false;
        if let Some(Interface { link_type, mtp2 }) =
            record.interface.and_then(|index| self.interfaces.get_mut(index))
            && let Some((unit, is_high_speed)) = super::link::signal_unit(*link_type, octets)
        {
            is_in_doubt = mtp2.weigh(unit, is_high_speed);
        }
        if !is_in_doubt && self.waiting.is_empty() {
            return self.read_frame(self.frames, record, octets);
        }
        self.waiting.push((record, octets.into()));
        let is_settled = !is_in_doubt
            && self.waiting.first().is_some_and(|(first, _)| first.interface == record.interface);
        if is_settled || self.waiting.len() == limits::WAITING_FRAMES { self.release() } else { Ok(()) }
    }

    fn release(&mut self) -> Flow {
        let waiting = take(&mut self.waiting);
        let first = self.frames + 1 - waiting.len() as u64;
        (first..).zip(waiting).try_for_each(|(number, (record, octets))| {
            if let Some(interface) = record.interface.and_then(|index| self.interfaces.get_mut(index)) {
                interface.mtp2.latest_is_right = None;
            }
            self.read_frame(number, record, &octets)
        })
    }

    #[inline]
    fn read_frame(
        &mut self,
        number: u64,
        Record { interface, time, original_len }: Record,
        octets: &[u8],
    ) -> Flow {
        self.leave_frame();
        (self.origin.place, self.origin.time) = (Place::Frame(number), time);
        self.pieces.serial += 1;
        self.emit(Event::Frame)?;
        let Some((index, &Interface { link_type, .. })) =
            interface.and_then(|index| Some((index, self.interfaces.get(index)?)))
        else {
            return self.skip(Skip::NotPacket);
        };
        (self.interface, self.snapped) = (index, octets.len() < original_len as usize);
        self.path.interface = Some(index);
        let kept = self.options.keep_frames.then(|| octets.into());
        self.carriers.push(Frame {
            serial: self.pieces.serial,
            number,
            time,
            link_type,
            original_len,
            octets: kept,
        });
        self.link(link_type, octets)
    }
}
