//! The insides of the generated builders.
//!
//! A setter writes its member at once, after those before it. One that is called out of order moves
//! its member into place afterwards, so order costs time but is never wrong.

use core::fmt;
use core::marker::PhantomData;

use super::copy::copy_value;
use super::members::slotted;
use super::place::Place;
use super::put_as::Put;
use super::schema::{DEFAULT_ROOM, Kind, Member, Schema, Structure};
use crate::ber::{Element, Reader};
use crate::encode::Writer;
use crate::inap::View;
use crate::{Code, Encode, Finding};

/// A value of the SEQUENCE, SET or CHOICE `T`: its view, or what its `build` function returns.
pub trait EncodeAs<T> {
    /// Writes the members, or the alternative.
    #[doc(hidden)]
    fn write_content(&self, writer: &mut Writer<'_>);
}

impl<T, V: EncodeAs<T>> EncodeAs<T> for &V {
    #[inline(always)]
    fn write_content(&self, writer: &mut Writer<'_>) {
        (**self).write_content(writer);
    }
}

/// A value of `T` that is described by a closure, and not yet written.
///
/// The closure runs each time the value is [encoded](Encode), and writes straight into the buffer.
#[must_use]
pub struct Build<T, F>(pub(crate) F, pub(crate) PhantomData<fn() -> T>);

impl<T: View<'static>, F> Encode for Build<T, F>
where
    Self: EncodeAs<T>,
{
    #[inline(always)]
    fn write(&self, writer: &mut Writer<'_>) {
        const { Place::alone(T::TYPE.0) }.structured::<T>(writer, self);
    }
}

impl<T, F: Clone> Clone for Build<T, F> {
    fn clone(&self) -> Self {
        Self(self.0.clone(), PhantomData)
    }
}

impl<T, F: Copy> Copy for Build<T, F> {}

impl<T: View<'static>, F> fmt::Debug for Build<T, F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Build<{}>", T::TYPE.name())
    }
}

/// A value of `T`, a type that has no members, which is written by `P`.
pub(crate) fn build_simple<T: View<'static>, P: Put<V>, V: Clone>(value: V) -> impl Encode {
    struct Written<T, P, V>(V, PhantomData<(T, P)>);

    impl<T: View<'static>, P: Put<V>, V: Clone> Encode for Written<T, P, V> {
        #[inline]
        fn write(&self, writer: &mut Writer<'_>) {
            let (place, item) = const { (Place::alone(T::TYPE.0), Place::alone(T::TYPE.0).item()) };
            P::put(place, item, writer, self.0.clone());
        }
    }

    Written::<T, P, V>(value, PhantomData)
}

/// A SEQUENCE, SET or CHOICE that is being written.
pub(crate) struct Filling<'w, 'b> {
    writer: &'w mut Writer<'b>,
    schema: &'static Schema,
    start: usize,
    /// A bit for each slot that has been set.
    seen: u64,
}

impl<'w, 'b> Filling<'w, 'b> {
    #[inline]
    pub(crate) fn new(schema: &'static Schema, writer: &'w mut Writer<'b>) -> Self {
        Self { start: writer.position(), writer, schema, seen: 0 }
    }

    /// Notes that the member in `slot` has been written from `at` on.
    #[inline(always)]
    fn note(&mut self, slot: usize, at: usize) {
        let bit = 1_u64.wrapping_shl(slot as u32);
        if self.seen >= bit {
            put_in_order(self.schema, self.writer, [self.start, at, slot], self.seen);
        }
        self.seen |= bit;
    }

    /// Writes member `SLOT` of `T` by `P`.
    #[inline(always)]
    pub(crate) fn put<T: View<'static>, const SLOT: usize, P: Put<V>, V>(&mut self, value: V) {
        let (place, item) = const { places(T::TYPE.0, SLOT) };
        let at = self.writer.position();
        P::put(place, item, self.writer, value);
        self.note(SLOT, at);
    }

    /// As [`put`](Self::put), for a member with a DEFAULT.
    #[inline(always)]
    pub(crate) fn put_unless_default<T: View<'static>, const SLOT: usize, P: Put<V>, V: Clone>(
        &mut self,
        value: V,
    ) {
        let (place, item) = const { places(T::TYPE.0, SLOT) };
        let at = self.writer.position();
        if !comes_to(const { member(T::TYPE.0, SLOT).default }, |trial| {
            P::put(place, item, trial, value.clone())
        }) {
            P::put(place, item, self.writer, value);
        }
        self.note(SLOT, at);
    }

    /// Writes the member in `slot`, with its place known only at run time.
    pub(super) fn put_member(
        &mut self,
        slot: usize,
        member: &Member,
        write: impl Fn(Place, &mut Writer<'_>),
    ) {
        let (place, at) = (Place::of(member), self.writer.position());
        if !comes_to(member.default, |trial| write(place, trial)) {
            write(place, self.writer);
        }
        self.note(slot, at);
    }

    /// Copies the members of a checked SEQUENCE or SET that have not been set, unknown ones included.
    pub(crate) fn put_rest(&mut self, record: Element<'_>) {
        let structure = self.schema.members().unwrap_or(&Structure::EMPTY);
        for (element, found) in slotted(structure, record.children(), 0) {
            match found {
                Some((slot, _)) if self.seen.wrapping_shr(slot as u32) & 1 != 0 => {}
                Some((slot, member)) => {
                    self.put_member(slot, member, |place, writer| {
                        copy_value(place, member.unwrapped(element), writer)
                    });
                }
                None => self.writer.put(element.as_bytes()),
            }
        }
    }

    /// Fails unless every slot in `required` is set; or for a CHOICE, which passes `None`, exactly one.
    #[inline(always)]
    pub(crate) fn finish(self, required: Option<u64>) {
        if required.map_or(!self.seen.is_power_of_two(), |required| required & !self.seen != 0) {
            self.writer.fail(incomplete(self.schema, self.start, self.seen));
        }
    }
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
fn put_in_order(schema: &Schema, writer: &mut Writer<'_>, [start, at, slot]: [usize; 3], seen: u64) {
    let structure = schema.members().unwrap_or(&Structure::EMPTY);
    if seen.wrapping_shr(slot as u32) & 1 != 0 {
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
        let members = self.schema.members().unwrap_or(&Structure::EMPTY).members.iter().zip(0..u64::BITS);
        f.debug_list()
            .entries(members.filter(|(_, slot)| self.seen >> slot & 1 != 0).map(|(member, _)| member.name))
            .finish()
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
