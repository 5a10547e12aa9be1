//! The insides of the generated views: checked octets, and where their members lie.

use super::decode::Decode;
use super::index::index;
use super::rule::{LowRules, Rule, SMALL, first_identifiers};
use super::schema::{Member, Schema, Structure};
use super::{scan, walk};
use crate::Error;
use crate::ber::{Element, MAX_LEN, Reader};
use crate::inap::View;

/// Checks that `element` is a value of the type, with the type's own tag.
pub(crate) fn check(schema: &'static Schema, element: Element<'_>) -> Result<(), Error> {
    let is_tagged = schema.tag.is_none_or(|tag| tag == element.tag());
    if is_tagged && element.as_bytes().len() <= MAX_LEN && scan::is_value(schema, &element) {
        // Only the walk knows what a profile demands.
        return if schema.demands.is_some() { walk::first_error(schema, element, true) } else { Ok(()) };
    }
    Err(refusal(schema, element.as_bytes(), element.offset()))
}

/// A view's `parse`, for a value whose tag or length takes more than one octet.
#[inline(never)]
pub(crate) fn parse_long<'a, V: View<'a>>(octets: &'a [u8]) -> Result<V, Error> {
    V::from_element(Element::parse_named(octets, V::TYPE.name())?)
}

/// Why an element is not a value of the type. It comes in parts, so that the caller's can stay in registers.
#[cold]
fn refusal(schema: &'static Schema, element: &[u8], offset: usize) -> Error {
    let element = Element::trusted(element, offset);
    let found = (element.as_bytes().len() <= MAX_LEN).then(|| walk::first_error(schema, element, true).err());
    found.flatten().unwrap_or_else(|| element.not_alone(element.as_bytes().len()))
}

#[inline]
const fn structure(schema: &'static Schema) -> &'static Structure {
    if let Some(structure) = schema.members() { structure } else { &Structure::EMPTY }
}

/// What reading a type starts from. It is made at compile time, because a user's crate cannot see into our statics.
#[derive(Clone, Copy)]
pub(crate) struct Shape {
    schema: &'static Schema,
    pub(super) structure: &'static Structure,
    rules: &'static LowRules,
    pub(super) identifiers: [u8; SMALL],
    /// The first octet of a SEQUENCE or SET.
    identifier: u8,
}

impl Shape {
    pub(crate) const fn of(schema: &'static Schema) -> Self {
        let identifier = if let Some(tag) = schema.tag { tag.identifier(true) } else { 0 };
        let (structure, rules) = (structure(schema), structure(schema).low_rules);
        Self { schema, structure, rules, identifiers: first_identifiers(rules), identifier }
    }
}

/// A checked SEQUENCE or SET of `N` members.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Members<'a, const N: usize> {
    element: Element<'a>,
    /// The place of each member, as [`scan::note_place`] gives it.
    index: [u16; N],
}

impl<'a, const N: usize> Members<'a, N> {
    /// It makes the `view` itself, since mapping a `Result` would copy the index again.
    #[inline(always)]
    pub(crate) fn checked<V>(
        shape: Shape,
        element: Element<'a>,
        view: impl FnOnce(Self) -> V,
    ) -> Result<V, Error> {
        let mut index = [0; N];
        if element.identifier() == shape.identifier
            && element.as_bytes().len() <= MAX_LEN
            && scan::check_and_index(shape.structure, element.content(), &mut index)
        {
            return Ok(view(Self { element, index }));
        }
        Err(refusal(shape.schema, element.as_bytes(), element.offset()))
    }

    #[inline(always)]
    pub(crate) fn trusted(shape: Shape, element: Element<'a>) -> Self {
        Self { element, index: index(shape, element.content()) }
    }

    #[inline]
    pub(crate) fn element(&self) -> Element<'a> {
        self.element
    }

    #[inline]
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

/// A checked CHOICE.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Alternative<'a> {
    element: Element<'a>,
    slot: usize,
}

impl<'a> Alternative<'a> {
    #[inline(always)]
    pub(crate) fn checked<V>(
        shape: Shape,
        element: Element<'a>,
        view: impl FnOnce(Self) -> V,
    ) -> Result<V, Error> {
        check(shape.schema, element).map(|()| view(Self::trusted(shape, element)))
    }

    #[inline(always)]
    pub(crate) fn trusted(shape: Shape, element: Element<'a>) -> Self {
        let slot = match Rule::for_identifier(shape.rules, element.identifier()) {
            Some(rule) => rule.slot.into(),
            None => find_slot(shape.structure, element.as_bytes()),
        };
        Self { element, slot }
    }

    #[inline]
    pub(crate) fn element(&self) -> Element<'a> {
        self.element
    }

    /// The alternative's index; beyond the last for an unknown one.
    #[inline]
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

/// It takes the octets alone, so that the caller's element can stay in registers.
#[cold]
fn find_slot(structure: &Structure, element: &[u8]) -> usize {
    structure.find(&Element::trusted(element, 0)).map_or(usize::MAX, |(slot, _)| slot)
}

/// A checked value of a type that has no members.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Simple<'a>(Element<'a>);

impl<'a> Simple<'a> {
    #[inline]
    pub(crate) fn checked<V>(
        shape: Shape,
        element: Element<'a>,
        view: impl FnOnce(Self) -> V,
    ) -> Result<V, Error> {
        check(shape.schema, element).map(|()| view(Self::trusted(shape, element)))
    }

    #[inline]
    pub(crate) fn trusted(_: Shape, element: Element<'a>) -> Self {
        Self(element)
    }

    #[inline]
    pub(crate) fn element(&self) -> Element<'a> {
        self.0
    }

    #[inline]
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
