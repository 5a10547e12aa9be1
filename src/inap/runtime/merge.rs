//! `rest_from`: the members that were set, among those of another value as they came.
//!
//! A builder can neither keep the other value, which may not outlive the call, nor take back a copied
//! member, which would need room that the encoding does not. So its closure runs twice. The first run
//! writes what is set. In the second the setters write nowhere, and `rest_from` puts in the rest.

use core::mem;
use core::ops::Range;

use super::filling::{Tally, bit};
use super::members::slotted;
use crate::ber::{Element, Reader, Tag};
use crate::encode::Writer;

/// The real writer and what the first run did, held for the second.
pub(crate) struct Merge<'b> {
    writer: Writer<'b>,
    tally: Tally,
    /// The members before this position are in their final order.
    cursor: usize,
    /// A bit for each slot whose member lies behind the cursor.
    waiting: u64,
}

/// A member behind the cursor.
struct Waiting {
    slot: usize,
    tag: Tag,
    /// Its octets, counted from the cursor.
    span: Range<usize>,
}

impl<'b> Merge<'b> {
    /// Leaves a writer in the place of `writer` that only counts.
    pub(crate) fn begin(tally: Tally, writer: &mut Writer<'b>) -> Self {
        Self { writer: mem::replace(writer, Writer::new(&mut [])), tally, cursor: tally.start, waiting: 0 }
    }

    /// Puts the writer back, and gives a bit for each slot that is written.
    pub(super) fn end(self, writer: &mut Writer<'b>) -> u64 {
        *writer = self.writer;
        self.tally.written()
    }

    /// The members of `record` keep their order. One that was set takes the place of its like, or if
    /// there is none, follows the members that the type lists before it.
    pub(super) fn copy_from(&mut self, record: Element<'_>) {
        let structure = self.tally.structure();
        let members = || {
            slotted(structure, record.children(), 0).map(|(one, found)| (one, found.map(|(slot, _)| slot)))
        };
        let theirs = members().filter_map(|(_, slot)| slot).fold(0, |slots, slot| slots | bit(slot));
        let mut to_come = theirs;
        (self.cursor, self.waiting) = (self.tally.start, self.tally.written());
        for (element, slot) in members() {
            while let Some(added) = self.first_waiting(!theirs)
                && to_come & (bit(added.slot) - 1) == 0
                && slot.map_or_else(|| !precedes(element.tag(), added.tag), |slot| added.slot < slot)
            {
                self.admit(added);
            }
            match slot {
                Some(slot) if self.tally.seen & bit(slot) != 0 => {
                    if let Some(replacement) = self.first_waiting(bit(slot)) {
                        self.admit(replacement);
                    }
                }
                None if self.tally.drops_unknown => {}
                _ => {
                    self.writer.insert(self.cursor, element.as_bytes());
                    self.cursor = self.cursor.wrapping_add(element.as_bytes().len());
                }
            }
            to_come &= !slot.map_or(0, bit);
        }
        self.tally.seen |= theirs;
    }

    /// The first member behind the cursor that has one of `slots`. There is none once the buffer has run out.
    fn first_waiting(&mut self, slots: u64) -> Option<Waiting> {
        let slots = Some(slots & self.waiting).filter(|&slots| slots != 0)?;
        let behind = Reader::new(self.writer.since(self.cursor)?);
        slotted(self.tally.structure(), behind, !self.waiting).find_map(|(element, found)| {
            let (slot, _) = found.filter(|&(slot, _)| slots & bit(slot) != 0)?;
            Some(Waiting { slot, tag: element.tag(), span: element.offset()..element.end() })
        })
    }

    /// Moves `member` to the cursor, and the cursor past it.
    fn admit(&mut self, member: Waiting) {
        if let Some(moved) = self.writer.since(self.cursor).and_then(|all| all.get_mut(..member.span.end)) {
            moved.rotate_right(member.span.len());
        }
        self.cursor += member.span.len();
        self.waiting &= !bit(member.slot);
    }
}

/// Whether an unknown member is likely to be listed before one with the tag `known`, in the type that has both.
fn precedes(unknown: Tag, known: Tag) -> bool {
    unknown.class() == known.class() && unknown.number() < known.number()
}
