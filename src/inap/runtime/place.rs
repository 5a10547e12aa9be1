//! Writing one value where its member or item goes.

use bitvec::order::Msb0;
use bitvec::slice::BitSlice;

use super::build::EncodeAs;
use super::schema::{Kind, Member, Schema};
use crate::ber::{BitString, Oid, Tag};
use crate::encode::Writer;
use crate::{Code, Encode, Finding};

/// All that writing a value needs to know. In a typed builder it is a constant, so the tests on it fold away.
#[derive(Clone, Copy)]
pub(crate) struct Place {
    pub schema: &'static Schema,
    pub subject: &'static str,
    /// The tag to write: the member's implicit one or the type's own. A CHOICE has none.
    tag: Option<Tag>,
    /// The explicit tag around it all.
    wrapper: Option<Tag>,
    low: i64,
    high: i64,
}

impl Place {
    /// A value that stands alone.
    pub(crate) const fn alone(schema: &'static Schema) -> Self {
        Self {
            schema,
            subject: schema.name,
            tag: schema.tag,
            wrapper: None,
            low: schema.low,
            high: schema.high,
        }
    }

    pub(crate) const fn of(member: &Member) -> Self {
        let place = Self { subject: member.name, ..Self::alone(member.schema) };
        match member.tag {
            Some(_) if member.explicit => Self { wrapper: member.tag, ..place },
            Some(_) => Self { tag: member.tag, ..place },
            None => place,
        }
    }

    /// The place of this list's items.
    pub(crate) const fn item(&self) -> Self {
        match self.schema.kind {
            Kind::List(item, _) => Self { subject: self.subject, ..Self::alone(item) },
            _ => *self,
        }
    }

    #[inline(always)]
    fn wrapped(self, writer: &mut Writer<'_>, write: impl FnOnce(&mut Writer<'_>)) {
        let opened = self.wrapper.map(|tag| writer.open(tag, true));
        write(writer);
        if let Some(opened) = opened {
            writer.close(opened);
        }
    }

    /// Writes the tags and lengths around `content`, which returns what the SIZE counts if that is not octets.
    #[inline(always)]
    pub(crate) fn around(
        self,
        writer: &mut Writer<'_>,
        constructed: bool,
        content: impl FnOnce(&mut Writer<'_>) -> Option<usize>,
    ) {
        self.wrapped(writer, |writer| {
            let start = writer.position();
            let opened = self.tag.map(|tag| writer.open(tag, constructed));
            let counted = content(writer);
            let len = opened.map_or(0, |opened| writer.close(opened));
            self.check(Code::BER_WRONG_SIZE, writer, start, counted.unwrap_or(len) as i64);
        });
    }

    #[inline(always)]
    fn check(self, code: Code, writer: &mut Writer<'_>, start: usize, number: i64) {
        if number < self.low || number > self.high {
            out_of_bounds(code, self.subject, writer, start, [number, number.clamp(self.low, self.high)]);
        }
    }

    #[inline(always)]
    pub(crate) fn integer(self, writer: &mut Writer<'_>, value: impl Into<i64>) {
        let value = value.into();
        self.check(Code::BER_OUT_OF_RANGE, writer, writer.position(), value);
        self.wrapped(writer, |writer| writer.put_integer(self.tag.unwrap_or(Tag::INTEGER), value));
    }

    #[inline(always)]
    pub(crate) fn boolean(self, writer: &mut Writer<'_>, value: bool) {
        self.octets(writer, [if value { 0xFF } else { 0 }]);
    }

    #[inline(always)]
    pub(crate) fn null(self, writer: &mut Writer<'_>) {
        self.octets(writer, ());
    }

    #[inline(always)]
    pub(crate) fn oid(self, writer: &mut Writer<'_>, value: Oid<'_>) {
        self.octets(writer, value.as_bytes());
    }

    #[inline(always)]
    pub(crate) fn octets(self, writer: &mut Writer<'_>, value: impl Encode) {
        self.around(writer, false, |writer| {
            value.write(writer);
            None
        });
    }

    pub(crate) fn bits(self, writer: &mut Writer<'_>, value: impl Bits) {
        self.around(writer, false, |writer| {
            let len = value.bit_len();
            writer.put_u8((len.wrapping_neg() % 8) as u8);
            value.write_bits(writer);
            Some(len)
        });
    }

    /// Writes the content of a SEQUENCE that is kept raw.
    pub(crate) fn opaque(self, writer: &mut Writer<'_>, content: impl Encode) {
        self.around(writer, true, |writer| {
            content.write(writer);
            None
        });
    }

    /// Writes one element of any type.
    pub(crate) fn open(self, writer: &mut Writer<'_>, value: impl Encode) {
        self.wrapped(writer, |writer| writer.put_element(self.subject, &value));
    }

    /// Writes a SEQUENCE, SET or CHOICE.
    #[inline(always)]
    pub(crate) fn structured<T>(self, writer: &mut Writer<'_>, value: impl EncodeAs<T>) {
        self.around(writer, true, |writer| {
            value.write_content(writer);
            None
        });
    }

    /// Writes a list, each item through `write`.
    #[inline(always)]
    pub(crate) fn list<I: IntoIterator>(
        self,
        writer: &mut Writer<'_>,
        items: I,
        mut write: impl FnMut(&mut Writer<'_>, I::Item),
    ) {
        self.around(writer, true, |writer| {
            Some(items.into_iter().fold(0, |count, item| {
                write(writer, item);
                count + 1
            }))
        });
    }
}

#[cold]
fn out_of_bounds(
    code: Code,
    subject: &'static str,
    writer: &mut Writer<'_>,
    start: usize,
    [number, bound]: [i64; 2],
) {
    writer.fail(Finding::new(code, start).about(subject).with(number, bound));
}

/// What a builder takes for a BIT STRING: a `&BitSlice<u8, Msb0>` or a [`BitString`].
pub trait Bits: Copy {
    #[doc(hidden)]
    fn bit_len(self) -> usize;
    #[doc(hidden)]
    fn write_bits(self, writer: &mut Writer<'_>);
}

impl Bits for &BitSlice<u8, Msb0> {
    fn bit_len(self) -> usize {
        self.len()
    }

    fn write_bits(self, writer: &mut Writer<'_>) {
        for bits in self.chunks(8) {
            writer.put_u8(
                bits.iter().zip((0..8).rev()).fold(0, |octet, (bit, shift)| octet | u8::from(*bit) << shift),
            );
        }
    }
}

impl Bits for BitString<'_> {
    fn bit_len(self) -> usize {
        self.len()
    }

    fn write_bits(self, writer: &mut Writer<'_>) {
        self.octets().for_each(|octet| writer.put_u8(octet));
    }
}
