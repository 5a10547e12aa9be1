//! How each kind of type is written. A setter names one by its type, because a closure in each of some
//! thousands of setters is slow to compile, and may not be inlined.

use core::marker::PhantomData;

use super::place::Place;
use super::{Bits, EncodeAs};
use crate::Encode;
use crate::ber::Oid;
use crate::encode::Writer;

/// Writes a `V` as one kind of type.
pub(crate) trait Put<V> {
    /// `item` is the place of the items, if `place` is that of a list.
    fn put(place: Place, item: Place, writer: &mut Writer<'_>, value: V);
}

pub(crate) struct Boolean;

impl Put<bool> for Boolean {
    #[inline]
    fn put(place: Place, _: Place, writer: &mut Writer<'_>, value: bool) {
        place.boolean(writer, value);
    }
}

pub(crate) struct Integer;

impl<V: Into<i64>> Put<V> for Integer {
    #[inline(always)]
    fn put(place: Place, _: Place, writer: &mut Writer<'_>, value: V) {
        place.integer(writer, value);
    }
}

pub(crate) struct Octets;

impl<V: Encode> Put<V> for Octets {
    #[inline(always)]
    fn put(place: Place, _: Place, writer: &mut Writer<'_>, value: V) {
        place.octets(writer, value);
    }
}

pub(crate) struct BitString;

impl<V: Bits> Put<V> for BitString {
    #[inline]
    fn put(place: Place, _: Place, writer: &mut Writer<'_>, value: V) {
        place.bits(writer, value);
    }
}

pub(crate) struct Identifier;

impl<'v> Put<Oid<'v>> for Identifier {
    #[inline]
    fn put(place: Place, _: Place, writer: &mut Writer<'_>, value: Oid<'v>) {
        place.oid(writer, value);
    }
}

pub(crate) struct Open;

impl<V: Encode> Put<V> for Open {
    #[inline]
    fn put(place: Place, _: Place, writer: &mut Writer<'_>, value: V) {
        place.open(writer, value);
    }
}

pub(crate) struct Opaque;

impl<V: Encode> Put<V> for Opaque {
    #[inline]
    fn put(place: Place, _: Place, writer: &mut Writer<'_>, value: V) {
        place.opaque(writer, value);
    }
}

pub(crate) struct Structured<T>(PhantomData<T>);

impl<T, V: EncodeAs<T>> Put<V> for Structured<T> {
    #[inline(always)]
    fn put(place: Place, _: Place, writer: &mut Writer<'_>, value: V) {
        place.structured(writer, value);
    }
}

pub(crate) struct ListOf<P>(PhantomData<P>);

impl<P: Put<I::Item>, I: IntoIterator> Put<I> for ListOf<P> {
    #[inline(always)]
    fn put(place: Place, item: Place, writer: &mut Writer<'_>, items: I) {
        let (begun, mut count) = (place.begin(writer, true), 0);
        for value in items {
            P::put(item, item, writer, value);
            count += 1;
        }
        place.end(writer, begun, Some(count));
    }
}
