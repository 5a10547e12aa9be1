//! One tag, length and content.

use core::fmt;

use super::header::{CONSTRUCTED, HIGH_TAG, Header, indefinite_len, is_low_tag, note_length, read_tag};
use super::{MAX_LEN, Reader, Tag};
use crate::encode::{ContentKind, Writer};
use crate::inspect::{Field, Hex, Visitor};
use crate::{Code, Encode, Error, Finding};

/// One element of any type, with its framing checked and its content unread.
///
/// It is also the view of an open type. Elements are equal when their octets are.
#[derive(Clone, Copy)]
pub struct Element<'a> {
    bytes: &'a [u8],
    offset: u32,
    header_len: u8,
    /// 2 after content of indefinite length.
    trailer_len: u8,
}

impl<'a> Element<'a> {
    /// Stands in where checked octets always have an element, so that no accessor need fail.
    pub(crate) const EMPTY: Self = Self { bytes: &[], offset: 0, header_len: 0, trailer_len: 0 };

    /// Reads the one element that `octets` hold.
    ///
    /// # Errors
    /// If its tag or length is bad, octets are left over, or there are more than [`MAX_LEN`].
    #[inline]
    pub fn parse(octets: &'a [u8]) -> Result<Self, Error> {
        match Self::read(octets, 0)? {
            (element, []) if octets.len() <= MAX_LEN => Ok(element),
            (element, _) => Err(element.not_alone(octets.len())),
        }
    }

    /// The element that `octets` are, if its tag and its length take one octet each.
    #[inline]
    pub(crate) fn parse_short(octets: &'a [u8]) -> Option<Self> {
        if let (element, []) = Self::read_short(octets, 0)? { Some(element) } else { None }
    }

    /// [`parse`](Self::parse), with `subject` named in the error.
    pub(crate) fn parse_named(octets: &'a [u8], subject: &'static str) -> Result<Self, Error> {
        Self::parse(octets).map_err(|error| error.finding().about(subject).into_error())
    }

    /// Why the element is not the whole of `len` octets within the limit.
    #[cold]
    pub(crate) fn not_alone(&self, len: usize) -> Error {
        match len.saturating_sub(self.bytes.len()) {
            0 => self.finding(Code::BER_TOO_LONG).with(len, MAX_LEN).into_error(),
            extra => Finding::new(Code::BER_TRAILING_OCTETS, self.end())
                .spanning(extra)
                .with(extra, 0)
                .into_error(),
        }
    }

    /// Reads the element that starts `input`, which lies at `offset`, and gives what follows it.
    #[inline]
    pub(crate) fn read(input: &'a [u8], offset: usize) -> Result<(Self, &'a [u8]), Error> {
        match Self::read_short(input, offset) {
            Some(read) => Ok(read),
            None => Self::read_any(input, offset),
        }
    }

    /// The usual case: one tag octet, one length octet.
    #[inline]
    pub(crate) fn read_short(input: &'a [u8], offset: usize) -> Option<(Self, &'a [u8])> {
        let &[identifier, len @ ..0x80, ..] = input else { return None };
        if !is_low_tag(identifier) {
            return None;
        }
        let (bytes, rest) = input.split_at_checked(usize::from(len) + 2)?;
        Some((Self::short(bytes, offset), rest))
    }

    /// The element that starts `input`, if its length is short and its tag has one octet or two.
    #[inline]
    pub(crate) fn read_brief(input: &'a [u8], offset: usize) -> Option<Self> {
        match *input {
            [identifier, HIGH_TAG..0x80, len @ ..0x80, ..] if identifier & HIGH_TAG == HIGH_TAG => {
                Some(Self::definite(input.get(..usize::from(len) + 3)?, offset, 3))
            }
            _ => Self::read_short(input, offset).map(|(element, _)| element),
        }
    }

    /// `bytes` must be one element with a header of two octets.
    #[inline]
    pub(super) fn short(bytes: &'a [u8], offset: usize) -> Self {
        Self::definite(bytes, offset, 2)
    }

    /// `bytes` must be one element with a definite length and a header of `header_len` octets.
    #[inline]
    pub(super) fn definite(bytes: &'a [u8], offset: usize, header_len: u8) -> Self {
        Self { bytes, offset: offset as u32, header_len, trailer_len: 0 }
    }

    /// The next most usual: a tag or a length in two or three octets, or an indefinite length.
    #[inline]
    fn read_medium(input: &'a [u8], offset: usize) -> Option<(Self, &'a [u8])> {
        let (header_len, len) = match *input {
            [identifier, ..] if !is_low_tag(identifier) => {
                let element = Self::read_brief(input, offset)?;
                return Some((element, input.get(element.bytes.len()..)?));
            }
            [_, 0x81, len, ..] => (3, usize::from(len)),
            [_, 0x82, high, low, ..] => (4, u16::from_be_bytes([high, low]).into()),
            [identifier, 0x80, ref content @ ..] if identifier & CONSTRUCTED != 0 => {
                let (bytes, rest) = input.split_at_checked(indefinite_len(content, 0)? + 4)?;
                return Some((Self { trailer_len: 2, ..Self::short(bytes, offset) }, rest));
            }
            _ => return None,
        };
        let (bytes, rest) = input.split_at_checked(usize::from(header_len) + len)?;
        Some((Self::definite(bytes, offset, header_len), rest))
    }

    fn read_any(input: &'a [u8], offset: usize) -> Result<(Self, &'a [u8]), Error> {
        if let Some(read) = Self::read_medium(input, offset) {
            return Ok(read);
        }
        let header = Header::read(input, offset)?;
        let (bytes, rest) = input.split_at_checked(header.element_len(input, offset)?).unwrap_or_default();
        let trailer_len = if header.content_len.is_none() { 2 } else { 0 };
        Ok((Self { bytes, offset: offset as u32, header_len: header.len as u8, trailer_len }, rest))
    }

    /// The element that starts `input`, which has been checked before.
    #[inline]
    pub(crate) fn trusted(input: &'a [u8], offset: usize) -> Self {
        if let Some(element) = Self::trusted_short(input, offset) {
            return element;
        }
        let (len, header_and_trailer) = Self::measure(input);
        let [header_len, trailer_len] = header_and_trailer.to_le_bytes();
        Self { bytes: or_empty(input.get(..len)), offset: offset as u32, header_len, trailer_len }
    }

    /// As [`trusted`](Self::trusted), if the tag and the length take one octet each.
    #[inline]
    pub(crate) fn trusted_short(input: &'a [u8], offset: usize) -> Option<Self> {
        let &[identifier, len @ ..0x80, ..] = input else { return None };
        let bytes = input.get(..usize::from(len) + 2).filter(|_| identifier & HIGH_TAG != HIGH_TAG)?;
        Some(Self::short(bytes, offset))
    }

    /// The lengths of a checked element: of all of it, and of its header and its trailer. Unlike an
    /// element they come back in registers, which keeps the caller's usual case out of memory.
    #[cold]
    fn measure(input: &'a [u8]) -> (usize, u16) {
        let element = Self::read_any(input, 0).map_or(Self::EMPTY, |(element, _)| element);
        (element.bytes.len(), u16::from_le_bytes([element.header_len, element.trailer_len]))
    }

    /// What there is of an element that [`read`](Self::read) refused for its length: the content
    /// runs to the end of `input`. It lets a walk show the start of a message that was cut short.
    pub(crate) fn salvaged(input: &'a [u8], offset: usize) -> Option<Self> {
        let header = Header::read(input, offset).ok()?;
        Some(Self { bytes: input, offset: offset as u32, header_len: header.len as u8, trailer_len: 0 })
    }

    /// The whole element: tag, length and content.
    #[inline]
    pub fn as_bytes(&self) -> &'a [u8] {
        self.bytes
    }

    /// Where the element starts in the buffer that was parsed.
    #[inline]
    pub fn offset(&self) -> usize {
        self.offset as usize
    }

    #[inline]
    pub(crate) fn content_offset(&self) -> usize {
        self.offset() + usize::from(self.header_len)
    }

    #[inline]
    pub(crate) fn end(&self) -> usize {
        self.offset() + self.bytes.len()
    }

    /// The first octet: class, form, and the tag number if that is below 31.
    #[inline]
    pub(crate) fn identifier(&self) -> u8 {
        self.bytes.first().copied().unwrap_or(0)
    }

    /// The tag.
    #[inline]
    pub fn tag(&self) -> Tag {
        match self.identifier() {
            low if low & HIGH_TAG != HIGH_TAG => Tag::from_identifier(low, (low & HIGH_TAG).into()),
            high if let [_, number @ HIGH_TAG..0x80, ..] = *self.bytes => {
                Tag::from_identifier(high, number.into())
            }
            _ => read_tag(self.bytes, 0).map_or(Tag::universal(0), |(tag, _)| tag),
        }
    }

    /// Whether the content is made of elements.
    #[inline]
    pub fn is_constructed(&self) -> bool {
        self.identifier() & CONSTRUCTED != 0
    }

    /// The content, without any end-of-contents octets.
    #[inline]
    pub fn content(&self) -> &'a [u8] {
        let end = self.bytes.len().wrapping_sub(self.trailer_len.into());
        or_empty(self.bytes.get(self.header_len.into()..end))
    }

    /// The octets from `distance` before the end of the content on, and their offset.
    #[inline]
    pub(crate) fn content_tail(&self, distance: usize) -> (&'a [u8], usize) {
        let start = self.bytes.len().wrapping_sub(self.trailer_len.into()).wrapping_sub(distance);
        (or_empty(self.bytes.get(start..)), self.offset().wrapping_add(start))
    }

    /// A reader over the content: the members of a SEQUENCE or SET, or the items of a list.
    #[inline]
    pub fn children(&self) -> Reader<'a> {
        Reader::at(self.content(), self.content_offset())
    }

    /// The one element that this explicit tag wraps.
    ///
    /// # Errors
    /// If the element is primitive, or does not hold exactly one element.
    pub fn to_inner(&self) -> Result<Self, Error> {
        if !self.is_constructed() {
            return Err(self.tag_finding(Code::BER_NOT_CONSTRUCTED).into_error());
        }
        if self.content().is_empty() {
            return Err(self.finding(Code::BER_EMPTY_CHOICE).into_error());
        }
        match Self::read(self.content(), self.content_offset())? {
            (inner, []) => Ok(inner),
            (inner, _) => Err(inner.not_alone(self.content().len())),
        }
    }

    /// A finding about the whole element.
    #[inline]
    pub(crate) fn finding(&self, code: Code) -> Finding {
        Finding::new(code, self.offset()).spanning(self.bytes.len())
    }

    /// A finding about the tag, which is its `{0}`.
    #[cold]
    pub(crate) fn tag_finding(&self, code: Code) -> Finding {
        let len = read_tag(self.bytes, 0).map_or(1, |(_, len)| len);
        Finding::new(code, self.offset()).spanning(len).with(self.tag().packed(), 0)
    }

    #[cold]
    pub(crate) fn wrong_tag(&self, expected: Tag) -> Finding {
        self.tag_finding(Code::BER_WRONG_TAG).with(self.tag().packed(), expected.packed())
    }

    #[inline]
    pub(crate) fn field(&self, name: &'static str) -> Field {
        Field::new(name, self.offset(), self.bytes.len())
    }

    /// Whether the length is sure to be definite and shortest. Behind a high tag it is not looked at.
    #[inline]
    pub(crate) fn has_shortest_length(&self) -> bool {
        matches!(
            (self.header_len, self.bytes),
            (2, [_, ..0x80, ..]) | (3, [_, 0x81, 0x80..=0xFF, ..]) | (4, [_, 0x82, 1..=0xFF, ..])
        ) && self.identifier() & HIGH_TAG != HIGH_TAG
    }

    /// Notes an indefinite or padded length.
    #[inline]
    pub(crate) fn note_length<V: Visitor + ?Sized>(&self, subject: &'static str, visitor: &mut V) {
        if self.header_len > 2 || self.trailer_len != 0 {
            note_length(self.bytes, self.offset(), subject, visitor);
        }
    }
}

/// For a range that always lies inside. A branch that is never taken costs less than choosing each half of the slice.
#[inline]
pub(crate) fn or_empty(octets: Option<&[u8]>) -> &[u8] {
    if let Some(octets) = octets {
        return octets;
    }
    core::hint::cold_path();
    &[]
}

impl Encode for Element<'_> {
    #[inline]
    fn write(&self, writer: &mut Writer<'_>) {
        writer.put(self.bytes);
    }

    #[inline]
    fn content_kind(&self) -> ContentKind<'_> {
        ContentKind::Element(self.bytes)
    }
}

impl PartialEq for Element<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.bytes == other.bytes
    }
}

impl Eq for Element<'_> {}

impl core::hash::Hash for Element<'_> {
    fn hash<H: core::hash::Hasher>(&self, state: &mut H) {
        self.bytes.hash(state);
    }
}

impl fmt::Debug for Element<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} '{}'H", self.tag(), Hex(self.content()))
    }
}
