//! Reading a checked element as the Rust type that an accessor returns.

use crate::ber::primitive::{read_integer, read_integer_ahead};
use crate::ber::{BitString, Element, OctetString, Oid, Text, or_empty};

/// What an accessor can return. Users cannot name it, which seals the traits built on it.
pub trait Decode<'a>: Sized {
    /// Reads an element that has been checked. On any other it gives some value, and does not panic.
    fn trusted(element: Element<'a>) -> Self;

    /// Reads the checked element that starts `input`, which lies at `offset`.
    #[inline(always)]
    fn read(input: &'a [u8], offset: usize) -> Self {
        Self::trusted(Element::trusted(input, offset))
    }
}

#[cold]
#[inline(never)]
fn read_any<'a, T: Decode<'a>>(input: &'a [u8], offset: usize) -> T {
    match Element::read_brief(input, offset) {
        Some(element) => T::trusted(element),
        None => T::trusted(Element::trusted(input, offset)),
    }
}

impl<'a> Decode<'a> for () {
    #[inline]
    fn trusted(_: Element<'a>) {}
}

impl<'a> Decode<'a> for bool {
    #[inline]
    fn trusted(element: Element<'a>) -> Self {
        element.content() != [0]
    }
}

impl<'a> Decode<'a> for Element<'a> {
    #[inline]
    fn trusted(element: Element<'a>) -> Self {
        element
    }
}

impl<'a> Decode<'a> for Text<'a> {
    #[inline]
    fn trusted(element: Element<'a>) -> Self {
        OctetString::lenient(element).into()
    }
}

impl<'a> Decode<'a> for BitString<'a> {
    #[inline]
    fn trusted(element: Element<'a>) -> Self {
        BitString::trusted(element)
    }
}

impl<'a> Decode<'a> for Oid<'a> {
    #[inline]
    fn trusted(element: Element<'a>) -> Self {
        Oid::trusted(element.content())
    }
}

macro_rules! decode_integers {
    ($($type:ty),*) => {$(
        impl<'a> Decode<'a> for $type {
            #[inline(always)]
            fn trusted(element: Element<'a>) -> Self {
                read_integer(element.content()) as Self
            }

            #[inline(always)]
            fn read(input: &'a [u8], offset: usize) -> Self {
                // The second octet of a high tag is never so small.
                match *input {
                    // An unsigned number is a key or a count, whose length varies.
                    [_, len @ 1..=8, ref after @ ..]
                        if Self::MIN == 0 && let Some(number) = read_integer_ahead(after, len.into()) => number as Self,
                    [_, 1, only, ..] => only as i8 as Self,
                    [_, 2, high, low, ..] => i16::from_be_bytes([high, low]) as Self,
                    _ => read_any(input, offset),
                }
            }
        }
    )*};
}

decode_integers!(u32, i32, i64);

impl<'a> Decode<'a> for OctetString<'a> {
    #[inline(always)]
    fn trusted(element: Element<'a>) -> Self {
        Self::lenient(element)
    }

    #[inline(always)]
    fn read(input: &'a [u8], offset: usize) -> Self {
        match Self::short_primitive(input, offset) {
            Some(string) => string,
            None => read_any(input, offset),
        }
    }
}

/// A value inside an explicit tag.
pub(crate) struct Explicit<T>(pub T);

impl<'a, T: Decode<'a>> Decode<'a> for Explicit<T> {
    #[inline(always)]
    fn trusted(element: Element<'a>) -> Self {
        Self(T::read(element.content(), element.content_offset()))
    }

    /// The value has a length of its own, so only its start is needed.
    #[inline(always)]
    fn read(input: &'a [u8], offset: usize) -> Self {
        let header_len = match *input {
            [identifier, ..0x80, ..] if identifier & 0x1F != 0x1F => 2,
            _ => header_len(input),
        };
        Self(T::read(or_empty(input.get(header_len..)), offset + header_len))
    }
}

#[cold]
fn header_len(input: &[u8]) -> usize {
    Element::trusted(input, 0).content_offset()
}

impl<T> Explicit<T> {
    #[inline]
    pub(crate) fn inner(self) -> T {
        self.0
    }
}
