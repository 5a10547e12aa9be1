//! The insides of the generated builders.
//!
//! A setter writes its member at once, after those before it. One that is called out of order moves
//! its member into place afterwards, so order costs time but is never wrong.

use core::fmt;
use core::marker::PhantomData;

use super::copy::copy_value;
use super::members::slotted;
use super::place::Place;
use super::schema::{Kind, Member, Schema, Structure};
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
        Alone::<T>::PLACE.structured::<T>(writer, self);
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

/// The value of a type that has no members, as `write` writes it.
#[inline(always)]
pub(crate) fn build_simple<F: Fn(&mut Writer<'_>)>(write: F) -> impl Encode {
    struct Written<F>(F);

    impl<F: Fn(&mut Writer<'_>)> Encode for Written<F> {
        #[inline(always)]
        fn write(&self, writer: &mut Writer<'_>) {
            (self.0)(writer);
        }
    }

    Written(write)
}

/// Longer than any DEFAULT.
const DEFAULT_ROOM: usize = 16;

/// A SEQUENCE, SET or CHOICE that is being written.
pub(crate) struct Filling<'w, 'b> {
    writer: &'w mut Writer<'b>,
    schema: &'static Schema,
    start: usize,
    /// A bit for each slot that has been set.
    seen: u64,
}

impl<'w, 'b> Filling<'w, 'b> {
    #[inline(always)]
    pub(crate) fn new(schema: &'static Schema, writer: &'w mut Writer<'b>) -> Self {
        Self { start: writer.position(), writer, schema, seen: 0 }
    }

    /// Writes the member in `slot`.
    #[inline(always)]
    pub(crate) fn put(&mut self, slot: usize, write: impl FnOnce(&mut Writer<'_>)) {
        let (bit, at) = (1_u64.wrapping_shl(slot as u32), self.writer.position());
        write(self.writer);
        if self.seen >= bit {
            put_in_order(self.schema, self.writer, [self.start, at, slot], self.seen);
        }
        self.seen |= bit;
    }

    /// Writes the member in `slot`, unless it comes to `default`.
    #[inline(always)]
    pub(crate) fn put_unless(&mut self, slot: usize, default: &[u8], write: impl Fn(&mut Writer<'_>)) {
        // A trial in a few octets of stack, because taking back what was written would need room
        // in the caller's buffer that the encoding does not.
        let mut room = [0; DEFAULT_ROOM];
        let mut trial = Writer::new(&mut room);
        write(&mut trial);
        let is_default = trial.fault().is_none() && trial.since(0).is_some_and(|written| written == default);
        self.put(slot, |writer| {
            if !is_default {
                write(writer);
            }
        });
    }

    /// Writes the member in `slot`, with its place known only at run time.
    pub(super) fn put_member(
        &mut self,
        slot: usize,
        member: &Member,
        write: impl Fn(Place, &mut Writer<'_>),
    ) {
        let write = |writer: &mut Writer<'_>| write(Place::of(member), writer);
        match member.default {
            Some((_, default)) => self.put_unless(slot, default, write),
            None => self.put(slot, write),
        }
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

/// The place of a value of `T` that stands alone, as a constant.
pub(crate) struct Alone<T>(PhantomData<T>);

impl<T: View<'static>> Alone<T> {
    pub(crate) const PLACE: Place = Place::alone(T::TYPE.0);
}

/// What the setter of one member knows at compile time.
pub(crate) struct Slot<T, const SLOT: usize>(PhantomData<T>);

impl<T: View<'static>, const SLOT: usize> Slot<T, SLOT> {
    #[allow(clippy::indexing_slicing, clippy::unwrap_used, reason = "runs at compile time")]
    const MEMBER: Member = T::TYPE.0.members().unwrap().members[SLOT];
    pub(crate) const PLACE: Place = Place::of(&Self::MEMBER);
    pub(crate) const DEFAULT: &'static [u8] = match Self::MEMBER.default {
        Some((_, element)) => {
            assert!(element.len() <= DEFAULT_ROOM);
            element
        }
        None => &[],
    };
}
