//! EXTERNAL (X.690 8.18): a value, and the name of its abstract syntax.

use core::fmt;

use super::message::present;
use super::tags;
use super::walk::{child, readable};
use crate::ber::{BitString, Element, OctetString, Oid, Tag};

/// An item of user information, or the whole of a dialogue portion.
///
/// ```text
/// 28  06 direct reference?  02 indirect reference?  07 descriptor?  A0 element, 81 octets or 82 bits
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct External<'a>(Element<'a>);

/// The value in an [`External`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ExternalValue<'a> {
    /// One BER element.
    #[doc(alias = "single-ASN1-type")]
    Element(Element<'a>),
    /// Octets in some other encoding.
    #[doc(alias = "octet-aligned")]
    Octets(OctetString<'a>),
    /// Bits in some other encoding.
    #[doc(alias = "arbitrary")]
    Bits(BitString<'a>),
}

impl<'a> External<'a> {
    pub(super) fn trusted(element: Element<'a>) -> Self {
        Self(element)
    }

    /// The whole element, from its tag 28.
    #[inline]
    pub fn as_bytes(&self) -> &'a [u8] {
        self.0.as_bytes()
    }

    /// The name of the value's abstract syntax.
    pub fn direct_reference(&self) -> Option<Oid<'a>> {
        child(self.0, Tag::OBJECT_IDENTIFIER).map(|oid| Oid::trusted(oid.content()))
    }

    /// The number of a presentation context that both ends know.
    pub fn indirect_reference(&self) -> Option<i64> {
        child(self.0, Tag::INTEGER)?.to_integer().ok()
    }

    /// Words for a person, as the octets of a GraphicString.
    pub fn descriptor(&self) -> Option<OctetString<'a>> {
        child(self.0, tags::DESCRIPTOR).map(OctetString::lenient)
    }

    /// The value.
    pub fn value(&self) -> ExternalValue<'a> {
        let encoding = readable(self.0).last().unwrap_or(Element::EMPTY);
        match encoding.tag() {
            tags::OCTET_ALIGNED => ExternalValue::Octets(OctetString::lenient(encoding)),
            tags::ARBITRARY => ExternalValue::Bits(BitString::trusted(encoding)),
            _ => ExternalValue::Element(encoding.children().next_trusted().unwrap_or(Element::EMPTY)),
        }
    }
}

impl fmt::Debug for External<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("External");
        present(&mut fields, "direct_reference", self.direct_reference());
        present(&mut fields, "indirect_reference", self.indirect_reference());
        present(&mut fields, "descriptor", self.descriptor());
        fields.field("value", &self.value()).finish()
    }
}
