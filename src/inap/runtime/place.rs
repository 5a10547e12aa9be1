//! Writing one value where its member or item goes.

use bitvec::order::Msb0;
use bitvec::slice::BitSlice;

use super::build::{EncodeAs, Source};
use super::misfit;
use super::schema::{Kind, Member, Schema};
use crate::ber::writer::Opened;
use crate::ber::{BitString, Class, Element, OctetString, Oid, Tag};
use crate::encode::{ContentKind, Family, Writer};
use crate::{Code, Encode, Finding};

/// All that writing a value needs to know. In a typed builder it is a constant, so the tests on it fold away.
#[derive(Clone, Copy)]
pub(crate) struct Place {
    pub schema: &'static Schema,
    pub subject: &'static str,
    /// The tag to write: the member's implicit one or the type's own. A CHOICE and an open type have none.
    tag: Option<Tag>,
    /// The explicit tag around it all.
    wrapper: Option<Tag>,
    low: i64,
    high: i64,
    family: Family,
    /// Whether it is an OPTIONAL list that cannot be sent empty, so that having no items can only mean absence.
    pub(super) is_absent_if_empty: bool,
}

impl Place {
    /// A value that stands alone.
    pub(crate) const fn alone(schema: &'static Schema) -> Self {
        Self {
            schema,
            subject: schema.name,
            tag: if matches!(schema.kind, Kind::Open) { None } else { schema.tag },
            wrapper: None,
            low: schema.low,
            high: schema.high,
            family: misfit::family(schema),
            is_absent_if_empty: false,
        }
    }

    pub(crate) const fn of(member: &Member) -> Self {
        let is_absent_if_empty = member.optional && member.default.is_none() && member.schema.low > 0;
        let place = Self { subject: member.name, is_absent_if_empty, ..Self::alone(member.schema) };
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
    fn wrap(self, writer: &mut Writer<'_>) -> Option<Opened> {
        Some(writer.open(self.wrapper?, true))
    }

    #[inline(always)]
    fn unwrap(writer: &mut Writer<'_>, wrapper: Option<Opened>) {
        if let Some(opened) = wrapper {
            writer.close(opened);
        }
    }

    /// Writes the tags. The content follows, then [`end`](Self::end).
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[allow(clippy::manual_map, reason = "a closure may not be inlined, and the tag must stay a constant")]
    pub(super) fn begin(self, writer: &mut Writer<'_>, constructed: bool) -> Begun {
        let (start, wrapper) = (writer.position(), self.wrap(writer));
        Begun {
            start,
            wrapper,
            own: if let Some(tag) = self.tag { Some(writer.open(tag, constructed)) } else { None },
        }
    }

    /// Writes the lengths. `counted` is what the SIZE counts, if that is not octets.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn end(
        self,
        writer: &mut Writer<'_>,
        Begun { start, wrapper, own }: Begun,
        counted: Option<usize>,
    ) {
        let len = if let Some(opened) = own { writer.close(opened) } else { 0 };
        self.check_size(writer, start, counted.unwrap_or(len));
        Self::unwrap(writer, wrapper);
    }

    /// Writes the tags and lengths around `content`, which returns what the SIZE counts if that is not octets.
    pub(crate) fn around(
        self,
        writer: &mut Writer<'_>,
        constructed: bool,
        content: &mut dyn FnMut(&mut Writer<'_>) -> Option<usize>,
    ) {
        let begun = self.begin(writer, constructed);
        let counted = content(writer);
        self.end(writer, begun, counted);
    }

    #[inline(always)]
    fn check_size(self, writer: &mut Writer<'_>, start: usize, size: usize) {
        self.check(Code::BER_WRONG_SIZE, writer, start, size as i64 & i64::MAX);
    }

    #[inline(always)]
    fn check(self, code: Code, writer: &mut Writer<'_>, start: usize, number: i64) {
        if number < self.low || number > self.high {
            out_of_bounds(
                code,
                self.subject,
                writer,
                start,
                number,
                if number < self.low { self.low } else { self.high },
            );
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn integer(self, writer: &mut Writer<'_>, value: impl Into<i64>) {
        let value = value.into();
        self.check(Code::BER_OUT_OF_RANGE, writer, writer.position(), value);
        let wrapper = self.wrap(writer);
        writer.put_integer(self.tag.unwrap_or(Tag::INTEGER), value);
        Self::unwrap(writer, wrapper);
    }

    #[inline]
    pub(crate) fn boolean(self, writer: &mut Writer<'_>, value: bool) {
        self.octets(writer, [if value { 0xFF } else { 0 }]);
    }

    #[inline]
    pub(crate) fn null(self, writer: &mut Writer<'_>) {
        self.octets(writer, ());
    }

    #[inline]
    pub(crate) fn oid(self, writer: &mut Writer<'_>, value: Oid<'_>) {
        self.octets(writer, value.as_bytes());
    }

    #[inline(always)]
    pub(crate) fn octets(self, writer: &mut Writer<'_>, value: impl Encode) {
        if let (Some(octets), Some(tag), None) = (value.as_octets(), self.tag, self.wrapper) {
            let is_in_bounds = (self.low..=self.high).contains(&(octets.len() as i64));
            if !(is_in_bounds && writer.try_put_short(tag, octets)) {
                put_any_octets(writer, octets, tag, self.schema, self.subject);
            }
            return;
        }
        let begun = self.begin(writer, false);
        value.write(writer);
        self.end(writer, begun, None);
    }

    /// Writes what a setter of a string was given, if the string can hold it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn string(self, writer: &mut Writer<'_>, value: impl Encode) {
        match value.content_kind() {
            ContentKind::Octets => {}
            ContentKind::LaidOut(family) if family.fits(self.family) => {}
            // What looks like segments may be the operator's own structure.
            ContentKind::Constructed(element) if self.schema.is_operator_defined() => {
                return self.copy_string(writer, Element::trusted(element, 0));
            }
            other => misfit::check(self.schema, self.subject, other, writer),
        }
        self.octets(writer, value);
    }

    #[cold]
    fn copy_string(self, writer: &mut Writer<'_>, element: Element<'_>) {
        self.check_size(writer, writer.position(), OctetString::lenient(element).len());
        self.copy(writer, element);
    }

    /// Writes a checked value of the type as it came, with the tag of this place.
    pub(crate) fn copy(self, writer: &mut Writer<'_>, element: Element<'_>) {
        let wrapper = self.wrap(writer);
        writer.put_retagged(self.tag.unwrap_or(element.tag()), element);
        Self::unwrap(writer, wrapper);
    }

    pub(crate) fn bits(self, writer: &mut Writer<'_>, value: impl Bits) {
        self.around(writer, false, &mut |writer| {
            let len = value.bit_len();
            writer.put_u8((len.wrapping_neg() % 8) as u8);
            value.packed().for_each(|octet| writer.put_u8(octet));
            Some(self.schema.size_of_bits(len, value.packed()))
        });
    }

    /// Writes the content of a SEQUENCE that is kept raw. The element that this member's accessor gives is copied.
    pub(crate) fn opaque(self, writer: &mut Writer<'_>, content: impl Encode) {
        if let ContentKind::Element(octets) = content.content_kind()
            && let element = Element::trusted(octets, 0)
            && element.is_constructed()
            && element.tag().class() == Class::Context
            && self.tag == Some(element.tag())
        {
            return self.copy(writer, element);
        }
        self.around(writer, true, &mut |writer| {
            content.write(writer);
            None
        });
    }

    /// Writes one element of any type.
    pub(crate) fn open(self, writer: &mut Writer<'_>, value: impl Encode) {
        let wrapper = self.wrap(writer);
        writer.put_element(self.subject, &value);
        Self::unwrap(writer, wrapper);
    }

    /// Writes a SEQUENCE, SET or CHOICE.
    #[inline(always)]
    pub(crate) fn structured<T>(self, writer: &mut Writer<'_>, value: impl EncodeAs<T>) {
        if let Source::Copied(element) = value.content_source() {
            return self.copy(writer, element);
        }
        let begun = self.begin(writer, true);
        value.write_content(writer);
        self.end(writer, begun, None);
    }
}

pub(super) struct Begun {
    start: usize,
    wrapper: Option<Opened>,
    own: Option<Opened>,
}

/// One call for all that is rare keeps each setter small.
#[cold]
#[inline(never)]
fn put_any_octets(
    writer: &mut Writer<'_>,
    octets: &[u8],
    tag: Tag,
    schema: &'static Schema,
    subject: &'static str,
) {
    Place { subject, ..Place::alone(schema) }.check_size(writer, writer.position(), octets.len());
    writer.put_any_primitive(tag, octets);
}

#[cold]
fn out_of_bounds(
    code: Code,
    subject: &'static str,
    writer: &mut Writer<'_>,
    start: usize,
    number: i64,
    bound: i64,
) {
    writer.fail(Finding::new(code, start).about(subject).with(number, bound));
}

/// What a builder takes for a BIT STRING: a `&BitSlice<u8, Msb0>`, a [`BitString`], or an `Option` of one.
pub trait Bits: Copy {
    #[doc(hidden)]
    fn bit_len(self) -> usize;
    #[doc(hidden)]
    fn packed(self) -> impl Iterator<Item = u8>;
    #[doc(hidden)]
    fn is_left_out(self) -> bool {
        false
    }
}

impl<T: Bits> Bits for Option<T> {
    fn bit_len(self) -> usize {
        self.map_or(0, T::bit_len)
    }

    fn packed(self) -> impl Iterator<Item = u8> {
        self.into_iter().flat_map(T::packed)
    }

    fn is_left_out(self) -> bool {
        self.is_none_or(T::is_left_out)
    }
}

impl Bits for &BitSlice<u8, Msb0> {
    fn bit_len(self) -> usize {
        self.len()
    }

    fn packed(self) -> impl Iterator<Item = u8> {
        self.chunks(8).map(|bits| {
            bits.iter().zip((0..8).rev()).fold(0, |octet, (bit, shift)| octet | u8::from(*bit) << shift)
        })
    }
}

impl Bits for BitString<'_> {
    fn bit_len(self) -> usize {
        self.len()
    }

    fn packed(self) -> impl Iterator<Item = u8> {
        self.octets()
    }
}
