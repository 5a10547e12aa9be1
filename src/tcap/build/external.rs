//! The builder for an EXTERNAL.

use super::ExternalList;
use super::parts::MaybeEmpty;
use crate::Encode;
use crate::ber::bitvec::order::Msb0;
use crate::ber::bitvec::slice::BitSlice;
use crate::ber::{Oid, Tag};
use crate::encode::Writer;
use crate::tcap::tags;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Encoding<'a, V> {
    Element(V),
    Octets(&'a [u8]),
    Bits(&'a BitSlice<u8, Msb0>),
}

/// An item of user information: a value, and the name of its abstract syntax.
///
/// The syntax is `None` where an [indirect reference](Self::indirect_reference) stands for it.
/// A peer that follows Q.787 aborts the dialogue unless there is a syntax and no indirect reference.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct External<'a, V = ()> {
    direct_reference: Option<Oid<'a>>,
    indirect_reference: Option<i64>,
    descriptor: Option<&'a [u8]>,
    encoding: Encoding<'a, V>,
}

impl<'a> External<'a> {
    /// A value that is octets in some other encoding than BER.
    pub fn octets(syntax: impl Into<Option<Oid<'a>>>, octets: &'a [u8]) -> Self {
        Self { encoding: Encoding::Octets(octets), ..Self::new(syntax, ()) }
    }

    /// A value that is bits in some other encoding than BER.
    pub fn bits(syntax: impl Into<Option<Oid<'a>>>, bits: &'a BitSlice<u8, Msb0>) -> Self {
        Self { encoding: Encoding::Bits(bits), ..Self::new(syntax, ()) }
    }
}

impl<'a, V: Encode> External<'a, V> {
    /// A value that is a builder, a view or octets that come to one element.
    pub fn new(syntax: impl Into<Option<Oid<'a>>>, value: V) -> Self {
        let encoding = Encoding::Element(value);
        Self { direct_reference: syntax.into(), indirect_reference: None, descriptor: None, encoding }
    }

    /// Sets the number of a presentation context that both ends know.
    pub fn indirect_reference(self, number: i64) -> Self {
        Self { indirect_reference: Some(number), ..self }
    }

    /// Sets words for a person, as the octets of a GraphicString.
    pub fn descriptor(self, text: &'a [u8]) -> Self {
        Self { descriptor: Some(text), ..self }
    }
}

impl<V: Encode> Encode for External<'_, V> {
    fn write(&self, writer: &mut Writer<'_>) {
        writer.put_constructed(Tag::EXTERNAL, |writer| {
            if let Some(syntax) = self.direct_reference {
                writer.put_primitive(Tag::OBJECT_IDENTIFIER, syntax.as_bytes());
            }
            if let Some(number) = self.indirect_reference {
                writer.put_integer(Tag::INTEGER, number);
            }
            if let Some(text) = self.descriptor {
                writer.put_primitive(tags::DESCRIPTOR, text);
            }
            match &self.encoding {
                Encoding::Element(value) => {
                    writer.put_constructed(tags::SINGLE_TYPE, |writer| writer.put_element("value", value));
                }
                Encoding::Octets(octets) => writer.put_primitive(tags::OCTET_ALIGNED, octets),
                Encoding::Bits(bits) => writer.put_bit_run(tags::ARBITRARY, bits.iter().map(|bit| *bit)),
            }
        });
    }
}

impl<V: Encode> MaybeEmpty for External<'_, V> {}
impl<V: Encode> ExternalList for External<'_, V> {}
