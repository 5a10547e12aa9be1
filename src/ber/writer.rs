//! Writing elements, forwards, with definite and shortest lengths.
//!
//! One length octet is left before the content and filled in afterwards. Only content of 128
//! octets or more needs another, and then it moves up once.

use super::header::read_tag;
use super::{Element, MAX_LEN, Tag};
use crate::encode::Writer;
use crate::{Code, Encode, Finding};

/// An element whose length is still to be written.
#[must_use]
pub(crate) struct Opened {
    content_start: usize,
}

impl Writer<'_> {
    /// Writes a tag and room for a length. The content follows, then [`close`](Self::close).
    #[inline]
    pub(crate) fn open(&mut self, tag: Tag, constructed: bool) -> Opened {
        self.put_header(tag, constructed, 0);
        Opened { content_start: self.position() }
    }

    #[inline]
    fn put_header(&mut self, tag: Tag, constructed: bool, short_len: u8) {
        let identifier = tag.identifier(constructed);
        match tag.number() {
            ..31 => self.put_array([identifier, short_len]),
            number @ ..128 => self.put_array([identifier, number as u8, short_len]),
            number => {
                self.put_u8(identifier);
                self.put_base_128(number.into());
                self.put_u8(short_len);
            }
        }
    }

    pub(super) fn put_base_128(&mut self, number: u64) {
        for group in (1..=number.checked_ilog2().unwrap_or(0) / 7).rev() {
            self.put_u8((number >> (7 * group)) as u8 | 0x80);
        }
        self.put_u8(number as u8 & 0x7F);
    }

    /// Writes the length of an element, and returns it.
    #[inline]
    pub(crate) fn close(&mut self, Opened { content_start }: Opened) -> usize {
        let len = self.position().wrapping_sub(content_start);
        match len {
            ..0x80 => self.patch(content_start.wrapping_sub(1), len as u8),
            _ => self.close_long(content_start, len),
        }
        len
    }

    #[cold]
    fn close_long(&mut self, content_start: usize, len: usize) {
        let octets = (len as u16).to_be_bytes();
        let octets = if len < 0x100 { &octets[1..] } else { &octets };
        self.patch(content_start.wrapping_sub(1), 0x80 | octets.len() as u8);
        self.insert(content_start, octets);
        // An element is never written into another kind of container, so the whole is one value.
        if self.position() > MAX_LEN {
            self.fail(Finding::new(Code::BER_TOO_LONG, 0).with(self.position(), MAX_LEN));
        }
    }

    /// Writes a whole element around what `content` writes.
    #[inline]
    pub(crate) fn put_constructed(&mut self, tag: Tag, content: impl FnOnce(&mut Self)) {
        let opened = self.open(tag, true);
        content(self);
        self.close(opened);
    }

    #[inline]
    pub(crate) fn put_primitive(&mut self, tag: Tag, content: &[u8]) {
        if !self.try_put_short(tag, content) {
            self.put_any_primitive(tag, content);
        }
    }

    /// Writes an element that has a low tag and a few octets, if it is one and there is room.
    #[inline]
    pub(crate) fn try_put_short(&mut self, tag: Tag, content: &[u8]) -> bool {
        tag.number() < 31 && self.try_put(tag.identifier(false), content)
    }

    #[inline(never)]
    pub(crate) fn put_any_primitive(&mut self, tag: Tag, content: &[u8]) {
        let opened = self.open(tag, false);
        self.put(content);
        self.close(opened);
    }

    #[inline]
    pub(crate) fn put_integer(&mut self, tag: Tag, value: i64) {
        match i8::try_from(value) {
            Ok(small) if tag.number() < 31 => self.put_array([tag.identifier(false), 1, small as u8]),
            _ if tag.number() < 31 && i16::try_from(value).is_ok() => {
                self.put_array([tag.identifier(false), 2, (value >> 8) as u8, value as u8]);
            }
            _ => self.put_wide_integer(tag, value),
        }
    }

    fn put_wide_integer(&mut self, tag: Tag, value: i64) {
        let sign_bits = if value < 0 { value.leading_ones() } else { value.leading_zeros() };
        let spare_octets = (sign_bits as usize - 1) / 8;
        self.put_header(tag, false, (8 - spare_octets) as u8);
        self.put(value.to_be_bytes().get(spare_octets..).unwrap_or_default());
    }

    /// Writes `element` as it came, but for its tag.
    pub(crate) fn put_retagged(&mut self, tag: Tag, element: Element<'_>) {
        let octets = element.as_bytes();
        let after_tag = read_tag(octets, 0).ok().filter(|&(own, _)| own != tag);
        let Some([length, rest @ ..]) = after_tag.and_then(|(_, tag_len)| octets.get(tag_len..)) else {
            return self.put(octets);
        };
        self.put_header(tag, element.is_constructed(), *length);
        self.put(rest);
    }

    /// Writes a value of an open type, which must come to exactly one element.
    #[inline]
    pub(crate) fn put_element(&mut self, subject: &'static str, value: &(impl Encode + ?Sized)) {
        let start = self.position();
        value.write(self);
        self.expect_element(subject, start);
    }

    /// Fails unless what was written from `start` on is exactly one element.
    #[inline]
    pub(crate) fn expect_element(&mut self, subject: &'static str, start: usize) {
        if let Some(Err(error)) = self.since(start).map(|octets| Element::parse(octets).map(drop)) {
            self.fail(error.finding().shifted(start).or_about(subject));
        }
    }
}

/// A builder for one element of any type: see [`primitive`], [`constructed`] and [`integer`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct Tlv<C> {
    tag: Tag,
    constructed: bool,
    content: C,
}

/// A primitive element with these content octets.
#[inline]
pub fn primitive<C: Encode>(tag: Tag, content: C) -> Tlv<C> {
    Tlv { tag, constructed: false, content }
}

/// A constructed element. The content is a builder or a view, an `Option` of one, or a tuple of them.
#[inline]
pub fn constructed<C: Encode>(tag: Tag, content: C) -> Tlv<C> {
    Tlv { tag, constructed: true, content }
}

/// An INTEGER or ENUMERATED.
#[inline]
pub fn integer(tag: Tag, value: i64) -> impl Encode + Copy {
    #[derive(Clone, Copy)]
    struct Integer(Tag, i64);

    impl Encode for Integer {
        #[inline]
        fn write(&self, writer: &mut Writer<'_>) {
            check_tag(self.0, writer);
            writer.put_integer(self.0, self.1);
        }
    }

    Integer(tag, value)
}

#[inline]
fn check_tag(tag: Tag, writer: &mut Writer<'_>) {
    if tag == Tag::universal(0) || tag.number() > Tag::MAX_NUMBER {
        writer.fail(Finding::new(Code::BER_BAD_TAG, writer.position()).with(tag.identifier(false), 0));
    }
}

impl<C: Encode> Encode for Tlv<C> {
    #[inline]
    fn write(&self, writer: &mut Writer<'_>) {
        check_tag(self.tag, writer);
        let opened = writer.open(self.tag, self.constructed);
        self.content.write(writer);
        writer.close(opened);
    }
}
