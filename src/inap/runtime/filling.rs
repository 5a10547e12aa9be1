//! The insides of the generated builders.
//!
//! A setter writes its member at once, after those before it. One that is called out of order moves
//! its member into place afterwards, so order costs time but is never wrong.

use core::fmt;

use super::members::slotted;
use super::merge::Merge;
use super::place::Place;
use super::put_as::Put;
use super::schema::{DEFAULT_ROOM, Kind, Member, Schema, Structure};
use crate::ber::{Element, Reader};
use crate::encode::Writer;
use crate::inap::View;
use crate::{Code, Finding};

#[inline(always)]
pub(super) fn bit(slot: usize) -> u64 {
    1_u64.wrapping_shl(slot as u32)
}

/// What the setters of one value have done.
#[derive(Clone, Copy)]
pub(crate) struct Tally {
    pub(super) schema: &'static Schema,
    /// Where the first member starts.
    pub(super) start: usize,
    /// A bit for each slot that has been set.
    pub(super) seen: u64,
    /// Those of them that have no octets: set to `None` or to their DEFAULT, or dropped.
    left_out: u64,
    pub(super) drops_unknown: bool,
    /// Whether `rest_from` waits for a [`Merge`].
    pub(crate) wants_merge: bool,
}

impl Tally {
    #[inline(always)]
    pub(super) fn written(&self) -> u64 {
        self.seen & !self.left_out
    }

    pub(super) fn structure(&self) -> &'static Structure {
        self.schema.members().unwrap_or(&Structure::EMPTY)
    }

    /// Fails unless every slot in `required` is written; or for a CHOICE, which passes `None`, exactly one.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn finish<'b>(self, required: Option<u64>, merge: Option<Merge<'b>>, writer: &mut Writer<'b>) {
        let written = if let Some(merge) = merge { merge.end(writer) } else { self.written() };
        if required.map_or(!written.is_power_of_two(), |required| required & !written != 0) {
            writer.fail(incomplete(self.schema, self.start, written));
        }
    }
}

/// A SEQUENCE, SET or CHOICE that is being written.
pub(crate) struct Filling<'w, 'b> {
    writer: &'w mut Writer<'b>,
    pub(crate) tally: Tally,
    merge: Option<&'w mut Merge<'b>>,
}

impl<'w, 'b> Filling<'w, 'b> {
    #[inline]
    pub(crate) fn new(schema: &'static Schema, writer: &'w mut Writer<'b>) -> Self {
        Self::with_merge(schema, writer, None)
    }

    #[inline]
    pub(crate) fn with_merge(
        schema: &'static Schema,
        writer: &'w mut Writer<'b>,
        merge: Option<&'w mut Merge<'b>>,
    ) -> Self {
        let start = writer.position();
        let tally = Tally { schema, start, seen: 0, left_out: 0, drops_unknown: false, wants_merge: false };
        Self { writer, tally, merge }
    }

    /// Notes that the member in `slot` has been written from `at` on, or left out.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn note(&mut self, slot: usize, at: usize, is_written: bool) {
        let Tally { schema, start, seen, .. } = self.tally;
        if seen >= bit(slot) {
            put_in_order(schema, self.writer, start, at, slot, seen);
        }
        self.tally.seen |= bit(slot);
        if !is_written {
            self.tally.left_out |= bit(slot);
        }
    }

    /// Writes member `SLOT` of `T` by `P`.
    #[inline(always)]
    pub(crate) fn put<T: View<'static>, const SLOT: usize, P: Put<V>, V>(&mut self, value: V) {
        let (place, item) = const { places(T::TYPE.0, SLOT) };
        let at = self.writer.position();
        let is_written = P::put(place, item, self.writer, value);
        self.note(SLOT, at, is_written);
    }

    /// As [`put`](Self::put), for a member with a DEFAULT.
    #[inline(always)]
    pub(crate) fn put_unless_default<T: View<'static>, const SLOT: usize, P: Put<V>, V: Clone>(
        &mut self,
        value: V,
    ) {
        let (place, item) = const { places(T::TYPE.0, SLOT) };
        let at = self.writer.position();
        let is_default = comes_to(const { member(T::TYPE.0, SLOT).default }, |trial| {
            P::put(place, item, trial, value.clone());
        });
        let is_written = !is_default && P::put(place, item, self.writer, value);
        self.note(SLOT, at, is_written);
    }

    /// Writes the member in `slot`, with its place known only at run time.
    pub(super) fn put_member(
        &mut self,
        slot: usize,
        member: &Member,
        write: impl Fn(Place, &mut Writer<'_>),
    ) {
        let (place, at) = (Place::of(member), self.writer.position());
        let is_written = !comes_to(member.default, |trial| write(place, trial));
        if is_written {
            write(place, self.writer);
        }
        self.note(slot, at, is_written);
    }

    /// Copies the members of a checked SEQUENCE or SET that are not set, once it is known which are.
    #[inline]
    pub(crate) fn put_rest(&mut self, record: Element<'_>) {
        match &mut self.merge {
            Some(merge) => merge.copy_from(record),
            None => self.tally.wants_merge = true,
        }
    }

    /// Leaves out the member that has this name, in the standard's spelling or its setter's.
    pub(crate) fn leave_out(&mut self, name: &'static str) {
        let at = self.writer.position();
        match self.tally.structure().members.iter().position(|one| is_called(one, name)) {
            Some(slot) => self.note(slot, at, false),
            None => self.writer.fail(Finding::new(Code::INAP_NO_SUCH_MEMBER, at).about(name)),
        }
    }

    /// Whether the member that has this name has been set or left out.
    pub(crate) fn is_set(&self, name: &str) -> bool {
        let mut members = self.tally.structure().members.iter().enumerate();
        members.any(|(slot, one)| self.tally.seen & bit(slot) != 0 && is_called(one, name))
    }

    #[inline]
    pub(crate) fn leave_out_unknown(&mut self) {
        self.tally.drops_unknown = true;
    }
}

fn is_called(member: &Member, name: &str) -> bool {
    fn letters(name: &str) -> impl Iterator<Item = u8> {
        name.bytes().filter(u8::is_ascii_alphanumeric).map(|letter| letter.to_ascii_lowercase())
    }
    letters(member.name).eq(letters(name))
}

/// Whether `write` writes exactly the DEFAULT.
///
/// It is tried in a few octets of stack, because taking back what was written would need room in
/// the caller's buffer that the encoding does not.
#[inline(always)]
fn comes_to(default: Option<(&str, &[u8])>, write: impl FnOnce(&mut Writer<'_>)) -> bool {
    let Some((_, default @ [_, ..])) = default else { return false };
    let mut room = [0; DEFAULT_ROOM];
    let mut trial = Writer::new(&mut room);
    write(&mut trial);
    trial.fault().is_none() && trial.since(0).is_some_and(|written| written == default)
}

#[cold]
fn incomplete(schema: &Schema, start: usize, seen: u64) -> Finding {
    let (code, subject) = match &schema.kind {
        Kind::Record(structure) => {
            (Code::BER_MISSING_MEMBER, structure.missing(seen).next().map_or("", |member| member.name))
        }
        _ if seen == 0 => (Code::BER_EMPTY_CHOICE, schema.name),
        _ => (Code::BER_SECOND_ALTERNATIVE, schema.name),
    };
    Finding::new(code, start).about(subject)
}

/// Moves the member in `slot`, just written from `at` on, before the first one that should follow it.
#[cold]
fn put_in_order(schema: &Schema, writer: &mut Writer<'_>, start: usize, at: usize, slot: usize, seen: u64) {
    let structure = schema.members().unwrap_or(&Structure::EMPTY);
    if seen & bit(slot) != 0 {
        let name = structure.members.get(slot).map_or("", |member| member.name);
        return writer.fail(Finding::new(Code::BER_DUPLICATE_MEMBER, at).about(name));
    }
    let Some(written) = writer.since(start) else { return };
    let earlier_len = at.saturating_sub(start);
    let earlier = Reader::new(written.get(..earlier_len).unwrap_or_default());
    let follower =
        slotted(structure, earlier, !seen).find(|(_, found)| found.is_some_and(|(other, _)| other > slot));
    if let Some(target) = follower.map(|(element, _)| element.offset())
        && let Some(moved) = written.get_mut(target..)
    {
        moved.rotate_left(earlier_len - target);
    }
}

impl fmt::Debug for Filling<'_, '_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let members = self.tally.structure().members.iter().enumerate();
        let set = members.filter(|&(slot, _)| self.tally.seen & bit(slot) != 0);
        f.debug_list().entries(set.map(|(_, member)| member.name)).finish()
    }
}

#[allow(clippy::indexing_slicing, clippy::unwrap_used, reason = "runs at compile time")]
const fn member(schema: &Schema, slot: usize) -> &'static Member {
    &schema.members().unwrap().members[slot]
}

/// The place of a member, and of its items if it is a list.
const fn places(schema: &Schema, slot: usize) -> (Place, Place) {
    let place = Place::of(member(schema, slot));
    (place, place.item())
}
