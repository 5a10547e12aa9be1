//! How each kind of type is written. A setter names one by its type, because a closure in each of some
//! thousands of setters is slow to compile, and may not be inlined.

use core::iter::Peekable;
use core::marker::PhantomData;

use super::place::Place;
use super::{Bits, EncodeAs, Source};
use crate::Encode;
use crate::ber::Oid;
use crate::encode::{ContentKind, Writer};

/// Writes a `V` as one kind of type.
pub(crate) trait Put<V> {
    /// `item` is the place of the items, if `place` is that of a list.
    fn write(place: Place, item: Place, writer: &mut Writer<'_>, value: V);

    #[inline(always)]
    fn is_absent(_: &V) -> bool {
        false
    }

    /// Writes the value unless it is absent, and says whether it did.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn put(place: Place, item: Place, writer: &mut Writer<'_>, value: V) -> bool {
        let is_present = !Self::is_absent(&value);
        if is_present {
            Self::write(place, item, writer, value);
        }
        is_present
    }
}

pub(crate) struct Boolean;

impl Put<bool> for Boolean {
    #[inline]
    fn write(place: Place, _: Place, writer: &mut Writer<'_>, value: bool) {
        place.boolean(writer, value);
    }
}

pub(crate) struct Integer;

impl<V: Into<i64>> Put<V> for Integer {
    #[inline(always)]
    fn write(place: Place, _: Place, writer: &mut Writer<'_>, value: V) {
        place.integer(writer, value);
    }
}

pub(crate) struct Octets;

impl<V: Encode> Put<V> for Octets {
    #[inline(always)]
    fn write(place: Place, _: Place, writer: &mut Writer<'_>, value: V) {
        place.string(writer, value);
    }

    #[inline(always)]
    fn is_absent(value: &V) -> bool {
        matches!(value.content_kind(), ContentKind::Absent)
    }
}

pub(crate) struct BitString;

impl<V: Bits> Put<V> for BitString {
    #[inline]
    fn write(place: Place, _: Place, writer: &mut Writer<'_>, value: V) {
        place.bits(writer, value);
    }

    #[inline(always)]
    fn is_absent(value: &V) -> bool {
        value.is_left_out()
    }
}

pub(crate) struct Identifier;

impl<'v> Put<Oid<'v>> for Identifier {
    #[inline]
    fn write(place: Place, _: Place, writer: &mut Writer<'_>, value: Oid<'v>) {
        place.oid(writer, value);
    }
}

pub(crate) struct Open;

impl<V: Encode> Put<V> for Open {
    #[inline]
    fn write(place: Place, _: Place, writer: &mut Writer<'_>, value: V) {
        place.open(writer, value);
    }

    #[inline(always)]
    fn is_absent(value: &V) -> bool {
        matches!(value.content_kind(), ContentKind::Absent)
    }
}

pub(crate) struct Opaque;

impl<V: Encode> Put<V> for Opaque {
    #[inline]
    fn write(place: Place, _: Place, writer: &mut Writer<'_>, value: V) {
        place.opaque(writer, value);
    }

    #[inline(always)]
    fn is_absent(value: &V) -> bool {
        matches!(value.content_kind(), ContentKind::Absent)
    }
}

pub(crate) struct Structured<T>(PhantomData<T>);

impl<T, V: EncodeAs<T>> Put<V> for Structured<T> {
    #[inline(always)]
    fn write(place: Place, _: Place, writer: &mut Writer<'_>, value: V) {
        place.structured(writer, value);
    }

    #[inline(always)]
    fn is_absent(value: &V) -> bool {
        matches!(value.content_source(), Source::Absent)
    }
}

pub(crate) struct ListOf<P>(PhantomData<P>);

impl<P: Put<I::Item>, I: IntoIterator> Put<I> for ListOf<P> {
    #[inline(always)]
    fn write(place: Place, item: Place, writer: &mut Writer<'_>, items: I) {
        let (begun, mut count) = (place.begin(writer, true), 0);
        for value in items {
            count += usize::from(P::put(item, item, writer, value));
        }
        place.end(writer, begun, Some(count));
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn put(place: Place, item: Place, writer: &mut Writer<'_>, items: I) -> bool {
        let mut items = items.into_iter().peekable();
        if place.is_absent_if_empty {
            while items.next_if(P::is_absent).is_some() {}
            if items.peek().is_none() {
                return false;
            }
        }
        <Self as Put<Peekable<I::IntoIter>>>::write(place, item, writer, items);
        true
    }
}
