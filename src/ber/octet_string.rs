//! OCTET STRING (X.690 8.7).

use core::fmt;

use super::header::{CONSTRUCTED, HIGH_TAG};
use super::{Element, Tag, segments};
use crate::encode::{ContentKind, Writer};
use crate::inspect::Hex;
use crate::{Code, Encode, Error, Finding};

/// The value of an OCTET STRING, which nearly always lies in one run, but may come in segments.
///
/// Strings are equal when their values are, however they were sent.
#[derive(Clone, Copy)]
pub struct OctetString<'a> {
    element: Element<'a>,
    /// `None` if the value came in segments.
    value: Option<&'a [u8]>,
}

impl<'a> Element<'a> {
    /// The content as an OCTET STRING.
    ///
    /// # Errors
    /// If it is constructed, and holds anything but segments.
    #[inline]
    pub fn to_octet_string(&self) -> Result<OctetString<'a>, Error> {
        if self.is_constructed() {
            segments::check(self, Tag::OCTET_STRING, 0)?;
        }
        Ok(OctetString { element: *self, value: (!self.is_constructed()).then(|| self.content()) })
    }
}

#[cold]
fn holds_segments(element: &[u8]) -> bool {
    segments::check(&Element::trusted(element, 0), Tag::OCTET_STRING, 0).is_ok()
}

impl<'a> OctetString<'a> {
    /// Takes any element. If it is constructed and holds anything but segments, as some operators'
    /// strings do, its content is the value.
    #[inline]
    pub(crate) fn lenient(element: Element<'a>) -> Self {
        let is_segmented = element.is_constructed() && holds_segments(element.as_bytes());
        Self { element, value: (!is_segmented).then(|| element.content()) }
    }

    /// The checked string that starts `input`, if it is primitive and its tag and length take one octet each.
    #[inline]
    pub(crate) fn short_primitive(input: &'a [u8], offset: usize) -> Option<Self> {
        let &[identifier, len @ ..0x80, ref after @ ..] = input else { return None };
        let value = after.get(..len.into()).filter(|_| identifier & (CONSTRUCTED | HIGH_TAG) < HIGH_TAG)?;
        Some(Self { element: Element::short(input.get(..value.len() + 2)?, offset), value: Some(value) })
    }

    /// The element that holds the string.
    #[inline]
    pub fn element(&self) -> Element<'a> {
        self.element
    }

    /// The whole element: tag, length and content. For the value, see [`as_slice`](Self::as_slice).
    #[inline]
    pub fn as_bytes(&self) -> &'a [u8] {
        self.element.as_bytes()
    }

    /// The value, unless it came in segments.
    #[inline]
    pub fn as_slice(&self) -> Option<&'a [u8]> {
        self.value
    }

    /// The value in one run. It is borrowed from the message if it can be, and `scratch` is used only for segments.
    ///
    /// # Errors
    /// If the value came in segments, and `scratch` is too short for it.
    #[inline]
    pub fn gather<'s>(&self, scratch: &'s mut [u8]) -> Result<&'s [u8], Error>
    where
        'a: 's,
    {
        if let Some(value) = self.as_slice() {
            return Ok(value);
        }
        let mut writer = Writer::new(scratch);
        self.write_value(&mut writer);
        writer.finish()
    }

    /// The value and its offset, or the error that says to gather it.
    #[inline]
    pub(crate) fn contiguous(&self) -> Result<(&'a [u8], usize), Error> {
        let segmented = || Finding::into_error(self.element.finding(Code::BER_SEGMENTED).with(self.len(), 0));
        Ok((self.as_slice().ok_or_else(segmented)?, self.element.content_offset()))
    }

    /// The runs of octets that make up the value.
    pub fn segments(&self) -> impl Iterator<Item = &'a [u8]> + Clone + use<'a> {
        let whole = self.as_slice();
        whole.into_iter().chain(segments::leaves(if whole.is_some() { &[] } else { self.element.content() }))
    }

    /// The octets of the value.
    pub fn iter(&self) -> impl Iterator<Item = u8> + Clone + use<'a> {
        self.segments().flatten().copied()
    }

    /// The number of octets in the value.
    #[inline]
    pub fn len(&self) -> usize {
        self.as_slice().map_or_else(|| self.segments().map(<[u8]>::len).sum(), <[u8]>::len)
    }

    /// Whether the value has no octets.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    #[inline]
    fn write_value(&self, writer: &mut Writer<'_>) {
        match self.as_slice() {
            Some(value) => writer.put(value),
            None => self.segments().for_each(|segment| writer.put(segment)),
        }
    }
}

/// The value alone, as a builder's setter takes it.
impl Encode for OctetString<'_> {
    #[inline]
    fn write(&self, writer: &mut Writer<'_>) {
        self.write_value(writer);
    }

    #[inline]
    fn as_octets(&self) -> Option<&[u8]> {
        self.value
    }

    #[inline]
    fn content_kind(&self) -> ContentKind<'_> {
        if self.element.is_constructed() {
            ContentKind::Constructed(self.as_bytes())
        } else {
            ContentKind::Octets
        }
    }
}

impl PartialEq for OctetString<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.iter().eq(other.iter())
    }
}

impl Eq for OctetString<'_> {}

impl PartialEq<[u8]> for OctetString<'_> {
    #[inline]
    fn eq(&self, other: &[u8]) -> bool {
        self.as_slice().map_or_else(|| self.iter().eq(other.iter().copied()), |value| value == other)
    }
}

impl<const N: usize> PartialEq<[u8; N]> for OctetString<'_> {
    #[inline]
    fn eq(&self, other: &[u8; N]) -> bool {
        self == other.as_slice()
    }
}

impl core::hash::Hash for OctetString<'_> {
    fn hash<H: core::hash::Hasher>(&self, state: &mut H) {
        state.write_usize(self.len());
        self.iter().for_each(|octet| state.write_u8(octet));
    }
}

/// The value in hex.
impl fmt::Display for OctetString<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.segments().try_for_each(|segment| write!(f, "{}", Hex(segment)))
    }
}

impl fmt::Debug for OctetString<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "'{self}'H")
    }
}
