//! The insides of the generated views: checked octets, and where their members lie.

use super::schema::{Member, Schema, Structure};
use super::{scan, walk};
use crate::Error;
use crate::ber::primitive::read_integer;
use crate::ber::{BitString, Element, MAX_LEN, OctetString, Oid, Reader, Text};

/// What an accessor can return. Users cannot name it, which seals the traits built on it.
pub trait Decode<'a>: Sized {
    /// Reads an element that has been checked. On any other it gives some value, and does not panic.
    fn trusted(element: Element<'a>) -> Self;

    /// Reads the checked element that starts `input`, which lies at `offset`.
    #[inline(always)]
    fn read(input: &'a [u8], offset: usize) -> Self {
        // Decoding in each arm lets the usual one keep what it knows of the header.
        match Element::trusted_short(input, offset) {
            Some(element) => Self::trusted(element),
            None => read_any(input, offset),
        }
    }
}

#[cold]
#[inline(never)]
fn read_any<'a, T: Decode<'a>>(input: &'a [u8], offset: usize) -> T {
    T::trusted(Element::trusted(input, offset))
}

macro_rules! decode {
    ($($type:ty: |$element:pat_param| $body:expr;)*) => {$(
        impl<'a> Decode<'a> for $type {
            #[inline(always)]
            fn trusted($element: Element<'a>) -> Self {
                $body
            }
        }
    )*};
}

decode! {
    (): |_| {};
    bool: |element| element.content() != [0];
    u32: |element| read_integer(element.content()) as u32;
    i32: |element| read_integer(element.content()) as i32;
    i64: |element| read_integer(element.content());
    Element<'a>: |element| element;
    OctetString<'a>: |element| OctetString::lenient(element);
    Text<'a>: |element| OctetString::lenient(element).into();
    BitString<'a>: |element| BitString::trusted(element);
    Oid<'a>: |element| Oid::trusted(element.content());
}

/// Checks that `element` is a value of the type, with the type's own tag.
#[inline]
pub(crate) fn check(schema: &'static Schema, element: Element<'_>) -> Result<(), Error> {
    let is_tagged = schema.tag.is_none_or(|tag| tag == element.tag());
    if is_tagged && element.as_bytes().len() <= MAX_LEN && scan::is_value(schema, &element) {
        return Ok(());
    }
    Err(refusal(schema, element))
}

#[cold]
fn refusal(schema: &'static Schema, element: Element<'_>) -> Error {
    let found = (element.as_bytes().len() <= MAX_LEN).then(|| walk::first_error(schema, element, true).err());
    found.flatten().unwrap_or_else(|| element.not_alone(element.as_bytes().len()))
}

#[inline(always)]
fn structure(schema: &'static Schema) -> &'static Structure {
    schema.members().unwrap_or(&Structure::EMPTY)
}

/// A checked SEQUENCE or SET of `N` members.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Members<'a, const N: usize> {
    element: Element<'a>,
    /// As [`scan::index`] leaves it.
    index: [u16; N],
}

impl<'a, const N: usize> Members<'a, N> {
    #[inline(always)]
    pub(crate) fn checked(schema: &'static Schema, element: Element<'a>) -> Result<Self, Error> {
        let mut index = [0; N];
        let is_tagged = schema.tag.is_some_and(|tag| tag.identifier(true) == element.identifier());
        let is_small = element.as_bytes().len() <= MAX_LEN;
        if !(is_tagged && is_small && scan::check_and_index(structure(schema), element.content(), &mut index))
        {
            return Err(refusal(schema, element));
        }
        Ok(Self { element, index })
    }

    #[inline(always)]
    pub(crate) fn trusted(schema: &'static Schema, element: Element<'a>) -> Self {
        let mut index = [0; N];
        scan::index(structure(schema), element.content(), &mut index);
        Self { element, index }
    }

    #[inline(always)]
    pub(crate) fn element(&self) -> Element<'a> {
        self.element
    }

    #[inline(always)]
    pub(crate) fn has(&self, slot: usize) -> bool {
        self.index.get(slot).is_some_and(|&distance| distance != 0)
    }

    /// An OPTIONAL member.
    #[inline(always)]
    pub(crate) fn optional<T: Decode<'a>>(&self, slot: usize) -> Option<T> {
        let distance = usize::from(*self.index.get(slot).filter(|&&distance| distance != 0)?);
        let (input, offset) = self.element.content_tail(distance);
        Some(T::read(input, offset))
    }

    /// A mandatory member.
    #[inline(always)]
    pub(crate) fn required<T: Decode<'a>>(&self, slot: usize) -> T {
        let (input, offset) =
            self.element.content_tail(self.index.get(slot).map_or(0, |&distance| distance.into()));
        T::read(input, offset)
    }

    /// A member with a DEFAULT.
    #[inline(always)]
    pub(crate) fn or_default<T: Decode<'a>>(&self, schema: &'static Schema, slot: usize) -> T {
        let default = || structure(schema).members.get(slot)?.default.map(|(_, octets)| octets);
        self.optional(slot).unwrap_or_else(|| T::read(default().unwrap_or_default(), 0))
    }
}

/// A value inside an explicit tag.
pub(crate) struct Explicit<T>(pub T);

impl<'a, T: Decode<'a>> Decode<'a> for Explicit<T> {
    #[inline(always)]
    fn trusted(element: Element<'a>) -> Self {
        Self(T::read(element.content(), element.content_offset()))
    }
}

impl<T> Explicit<T> {
    #[inline(always)]
    pub(crate) fn inner(self) -> T {
        self.0
    }
}

/// A checked CHOICE.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Alternative<'a> {
    element: Element<'a>,
    slot: usize,
}

impl<'a> Alternative<'a> {
    #[inline(always)]
    pub(crate) fn checked(schema: &'static Schema, element: Element<'a>) -> Result<Self, Error> {
        check(schema, element).map(|()| Self::trusted(schema, element))
    }

    #[inline(always)]
    pub(crate) fn trusted(schema: &'static Schema, element: Element<'a>) -> Self {
        let slot = structure(schema).find(&element).map_or(usize::MAX, |(slot, _)| slot);
        Self { element, slot }
    }

    #[inline(always)]
    pub(crate) fn element(&self) -> Element<'a> {
        self.element
    }

    /// The alternative's index; beyond the last for an unknown one.
    #[inline(always)]
    pub(crate) fn slot(&self) -> usize {
        self.slot
    }

    #[inline(always)]
    pub(crate) fn value<T: Decode<'a>>(&self) -> T {
        T::trusted(self.element)
    }

    #[inline(always)]
    pub(crate) fn optional<T: Decode<'a>>(&self, slot: usize) -> Option<T> {
        (self.slot == slot).then(|| self.value())
    }
}

/// A checked value of a type that has no members.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Simple<'a>(Element<'a>);

impl<'a> Simple<'a> {
    #[inline(always)]
    pub(crate) fn checked(schema: &'static Schema, element: Element<'a>) -> Result<Self, Error> {
        check(schema, element).map(|()| Self(element))
    }

    #[inline(always)]
    pub(crate) fn trusted(_: &'static Schema, element: Element<'a>) -> Self {
        Self(element)
    }

    #[inline(always)]
    pub(crate) fn element(&self) -> Element<'a> {
        self.0
    }

    #[inline(always)]
    pub(crate) fn value<T: Decode<'a>>(&self) -> T {
        T::trusted(self.0)
    }
}

/// The elements of a SEQUENCE or SET, each with its slot and member if it is known. None has a slot in `taken`, if it can help it.
pub(crate) fn slotted<'a>(
    structure: &Structure,
    elements: Reader<'a>,
    mut taken: u64,
) -> impl Iterator<Item = (Element<'a>, Option<(usize, &'static Member)>)> {
    elements.map_while(Result::ok).map(move |element| {
        let found = structure.find_free(&element, taken);
        taken |= found.map_or(0, |(slot, _)| 1_u64.wrapping_shl(slot as u32));
        (element, found)
    })
}

/// The members of a checked SEQUENCE or SET that its type does not list.
pub(crate) fn unknown_members<'a>(
    schema: &'static Schema,
    record: Element<'a>,
) -> impl Iterator<Item = Element<'a>> + Clone {
    record.children().map_while(Result::ok).filter(move |element| structure(schema).find(element).is_none())
}
