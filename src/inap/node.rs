//! Reads a value by the names of its members, for code that serves every dialect alike.

use std::fmt::Write;

use super::Type;
use super::layout::Layout;
use super::runtime::schema::{Kind, Schema, Structure};
use crate::ber::{Element, Reader};
use crate::common::{Cause, CauseValue};
use crate::inspect::{Field, Value, Visitor};

/// A value of an ASN.1 type. It need not be valid: what cannot be read is absent.
#[derive(Clone, Copy)]
pub(crate) struct Node<'a> {
    schema: &'static Schema,
    element: Element<'a>,
}

impl Type {
    pub(crate) fn node(self, element: Element<'_>) -> Node<'_> {
        Node { schema: self.0, element }
    }

    /// The name of a value of this ENUMERATED.
    pub(crate) fn value_name(self, value: i64) -> Option<&'static str> {
        if let Kind::Enumerated(table) = self.0.kind { table.name(value) } else { None }
    }
}

impl<'a> Node<'a> {
    /// The members of a SEQUENCE, or the alternative of a CHOICE. One that the type lacks has an empty name.
    #[inline]
    pub fn members(self) -> Members<'a> {
        let is_choice = matches!(self.schema.kind, Kind::Choice(_));
        let elements = if is_choice { Reader::new(self.element.as_bytes()) } else { self.element.children() };
        Members { structure: self.schema.members(), elements }
    }

    pub fn get(self, name: &str) -> Option<Self> {
        self.members().find_map(|(own, member)| (own == name).then_some(member))
    }

    /// The alternative of a CHOICE, or else the value itself.
    pub fn chosen(self) -> Self {
        let alternative = || self.members().next().map(|(_, alternative)| alternative);
        matches!(self.schema.kind, Kind::Choice(_)).then(alternative).flatten().unwrap_or(self)
    }

    /// The items of a SEQUENCE OF.
    pub fn items(self) -> impl Iterator<Item = Self> {
        let item = if let Kind::List(item, _) = self.schema.kind { Some(item) } else { None };
        self.element.children().map_while(move |element| Some(Self { schema: item?, element: element.ok()? }))
    }

    /// The BER value that an OCTET STRING holds.
    pub fn contained(self) -> Option<Self> {
        let Kind::Octets(Some(Layout::AlwaysContains(schema))) = self.schema.kind else { return None };
        Some(Self { schema, element: Element::parse(self.octets()?).ok()? })
    }

    /// An INTEGER or an ENUMERATED that fits `T`.
    #[inline]
    pub fn number<T: TryFrom<i64>>(self) -> Option<T> {
        self.element.to_integer().ok()?.try_into().ok()
    }

    pub fn is_true(self) -> bool {
        self.element.to_boolean().unwrap_or(false)
    }

    /// The content of a primitive.
    #[inline]
    pub fn octets(self) -> Option<&'a [u8]> {
        (!self.element.is_constructed()).then(|| self.element.content())
    }

    /// Appends the digits of a number, in whichever layout it has.
    pub fn push_digits(self, text: &mut String) {
        if let (Kind::Octets(Some(layout)), Some(octets)) = (self.schema.kind, self.octets()) {
            let _ = layout.visit(octets, 0, "", &mut DigitsOf(text));
        }
    }

    /// The first cause in the value, at most `depth` members down.
    pub fn cause(self, depth: u8) -> Option<CauseValue> {
        match self.schema.kind {
            Kind::Octets(Some(Layout::Cause)) => Some(Cause::parse(self.octets()?).ok()?.value()),
            _ => self.members().find_map(|(_, member)| member.cause(depth.checked_sub(1)?)),
        }
    }
}

pub(crate) struct Members<'a> {
    structure: Option<&'static Structure>,
    elements: Reader<'a>,
}

impl<'a> Iterator for Members<'a> {
    type Item = (&'static str, Node<'a>);

    #[inline(always)] // Moves the row capture-calls.
    fn next(&mut self) -> Option<Self::Item> {
        let (structure, element) = (self.structure?, self.elements.next()?.ok()?);
        Some(match structure.find(&element) {
            Some((_, member)) => {
                (member.name, Node { schema: member.schema, element: member.unwrapped(element) })
            }
            None => ("", Node { schema: &Schema::OPEN, element }),
        })
    }
}

struct DigitsOf<'t>(&'t mut String);

impl Visitor for DigitsOf<'_> {
    #[inline]
    fn value(&mut self, field: Field, value: Value<'_>) {
        if let ("digits", Value::Text(digits)) = (field.name(), value) {
            let _ = write!(self.0, "{digits}");
        }
    }
}
