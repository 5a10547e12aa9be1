//! Octet strings whose layout is known.

use core::fmt;
use core::marker::PhantomData;
use core::ops::Deref;

use super::layout::Layout;
use super::runtime::Decode;
use super::runtime::schema::Kind;
use super::{Type, View};
use crate::ber::{Element, OctetString};
use crate::encode::{ContentKind, Family, Writer};
use crate::{Encode, Error};

/// What an octet string can hold. Users cannot name it.
pub trait Interpret<'a>: Sized {
    const FAMILY: Family = Family::Unchecked;

    fn interpret(octets: &'a [u8]) -> Result<Self, Error>;

    /// Whether `ty` is a string that holds this.
    fn is_held_by(ty: Type) -> bool;
}

impl<'a, T: View<'a>> Interpret<'a> for T {
    fn interpret(octets: &'a [u8]) -> Result<Self, Error> {
        T::from_element(Element::parse(octets)?)
    }

    fn is_held_by(ty: Type) -> bool {
        let Kind::Octets(Some(Layout::Contains(held) | Layout::AlwaysContains(held))) = ty.0.kind else {
            return false;
        };
        // A phase or a profile has its own schema, under the same name.
        held.name == T::TYPE.name()
    }
}

/// An OCTET STRING that should hold a `T`, such as a number or a cause.
///
/// INAP only carries these, so `parse` does not look inside: [`interpret`](Self::interpret) does.
/// It dereferences to the plain [`OctetString`].
#[derive(Clone, Copy)]
pub struct Carried<'a, T>(OctetString<'a>, Family, PhantomData<T>);

impl<'a, T: Interpret<'a>> Carried<'a, T> {
    /// The view of what the string holds.
    ///
    /// # Errors
    /// If the octets do not fit the layout; or, with [`Code::BER_SEGMENTED`](crate::Code::BER_SEGMENTED),
    /// if they came in segments.
    #[inline]
    pub fn interpret(&self) -> Result<T, Error> {
        let (octets, offset) = self.0.contiguous()?;
        T::interpret(octets).map_err(|error| self.locate(error, offset))
    }

    /// As [`interpret`](Self::interpret), but a string that came in segments is gathered in `scratch`.
    ///
    /// # Errors
    /// If the octets do not fit the layout, or came in segments and do not fit `scratch`.
    #[inline]
    pub fn interpret_with(&self, scratch: &'a mut [u8]) -> Result<T, Error> {
        T::interpret(self.0.gather(scratch)?)
            .map_err(|error| self.locate(error, self.0.element().content_offset()))
    }

    #[cold]
    fn locate(&self, error: Error, base: usize) -> Error {
        let element = self.0.element();
        error.finding().inside(element.offset()..element.end(), base).into_error()
    }
}

impl<'a, T> Deref for Carried<'a, T> {
    type Target = OctetString<'a>;

    #[inline]
    fn deref(&self) -> &OctetString<'a> {
        &self.0
    }
}

impl<'a, T: Interpret<'a>> Decode<'a> for Carried<'a, T> {
    #[inline]
    fn trusted(element: Element<'a>) -> Self {
        Self(OctetString::lenient(element), T::FAMILY, PhantomData)
    }

    #[inline(always)]
    fn read(input: &'a [u8], offset: usize) -> Self {
        Self(OctetString::read(input, offset), T::FAMILY, PhantomData)
    }
}

/// The value alone, as a builder's setter takes it.
impl<T> Encode for Carried<'_, T> {
    #[inline]
    fn write(&self, writer: &mut Writer<'_>) {
        self.0.write(writer);
    }

    #[inline]
    fn as_octets(&self) -> Option<&[u8]> {
        self.0.as_slice()
    }

    #[inline]
    fn content_kind(&self) -> ContentKind<'_> {
        if self.1 == Family::Unchecked { self.0.content_kind() } else { ContentKind::LaidOut(self.1) }
    }
}

impl<T> PartialEq for Carried<'_, T> {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

impl<T> Eq for Carried<'_, T> {}

impl<T> core::hash::Hash for Carried<'_, T> {
    fn hash<H: core::hash::Hasher>(&self, state: &mut H) {
        self.0.hash(state);
    }
}

impl<T> fmt::Debug for Carried<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}
