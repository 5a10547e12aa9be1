//! The primitive fields. One that is cut is left out, since a part of a number is another number.

use core::fmt::{self, Write};
use core::ops::RangeInclusive;

use super::Walk;
use super::cursor::Piece;
use crate::Code;
use crate::ber::primitive::is_padded;
use crate::ber::{BitString, Element, OctetString, Oid};
use crate::format::CodeTable;
use crate::inspect::{Field, Group, Value, Visitor};
use crate::tcap::choices::Alternative;
use crate::tcap::code_points::UNBOUNDED;
use crate::tcap::fast_path;

impl<V: Visitor + ?Sized> Walk<'_, V> {
    /// Reports the first octet of a message or a component, which names its type.
    pub(super) fn type_octet(&mut self, offset: usize, octet: u8, name: Option<&'static str>) {
        self.visitor.value(Field::new("type", offset, 1), Value::Code(octet.into(), name));
    }

    #[inline]
    fn number(
        &mut self,
        piece: &Piece<'_>,
        name: &'static str,
        range: RangeInclusive<i64>,
        value: impl FnOnce(i64) -> Value<'static>,
    ) -> Option<i64> {
        let element = piece.whole()?;
        let number = match *element.as_bytes() {
            [_, 1, only] if !element.is_constructed() => (only as i8).into(),
            _ => self.accept(element.to_integer(), name)?,
        };
        self.visitor.value(element.field(name), value(number));
        if is_padded(element.content()) {
            self.visitor.finding(element.finding(Code::BER_PADDED_INTEGER).about(name));
        }
        if !range.contains(&number) {
            let bound = if number < *range.start() { range.start() } else { range.end() };
            self.fail(element.finding(Code::BER_OUT_OF_RANGE).with(number, *bound), name);
            return None;
        }
        Some(number)
    }

    pub(super) fn integer(
        &mut self,
        piece: &Piece<'_>,
        name: &'static str,
        range: RangeInclusive<i64>,
    ) -> Option<i64> {
        self.number(piece, name, range, Value::Integer)
    }

    pub(super) fn code_point(
        &mut self,
        piece: &Piece<'_>,
        name: &'static str,
        table: &CodeTable,
        range: RangeInclusive<i64>,
    ) -> Option<i64> {
        let number = self.number(piece, name, range, |number| Value::Code(number, table.name(number)))?;
        if table.is_spare(number) {
            self.visitor.finding(piece.element.finding(Code::SPARE_CODE).about(name).with(number, 0));
        }
        Some(number)
    }

    /// A CHOICE of code points, as a record with one key. `is_explicit` tags wrap an INTEGER.
    pub(super) fn choice(
        &mut self,
        piece: &Piece<'_>,
        name: &'static str,
        alternatives: &[Alternative],
        is_explicit: bool,
    ) -> Option<i64> {
        let Some(chosen) = alternatives.iter().find(|known| known.tag == piece.element.tag()) else {
            self.fail(piece.element.tag_finding(Code::BER_UNKNOWN_ALTERNATIVE), name);
            return None;
        };
        let code =
            |walk: &mut Self, piece: &Piece<'_>| walk.code_point(piece, chosen.name, chosen.table, UNBOUNDED);
        self.group(piece.element.field(name), Group::Record, |walk| match is_explicit {
            true => walk.explicit(piece, name, Some(crate::ber::Tag::INTEGER), code),
            false => code(walk, piece),
        })
    }

    pub(super) fn null(&mut self, piece: &Piece<'_>, name: &'static str) {
        if piece.whole().and_then(|null| self.accept(null.to_null(), name)).is_some() {
            self.visitor.value(piece.element.field(name), Value::Null);
        }
    }

    pub(super) fn oid<'a>(&mut self, piece: &Piece<'a>, field: Field) -> Option<Oid<'a>> {
        let element = piece.whole()?;
        let oid = match !element.is_constructed() && fast_path::is_oid(element.content()) {
            true => Oid::trusted(element.content()),
            false => self.accept(element.to_oid(), field.name())?,
        };
        self.visitor.value(field, Value::Text(&oid));
        Some(oid)
    }

    pub(super) fn octets<'a>(&mut self, piece: &Piece<'a>, name: &'static str) -> Option<OctetString<'a>> {
        let string = self.accept(piece.whole()?.to_octet_string(), name)?;
        let value = string.as_slice().map_or(Value::Text(&string), Value::Octets);
        self.visitor.value(piece.element.field(name), value);
        self.note_segments(piece, name);
        Some(string)
    }

    /// A BIT STRING, as a digit a bit.
    pub(super) fn bits<'a>(&mut self, piece: &Piece<'a>, name: &'static str) -> Option<BitString<'a>> {
        let bits = self.accept(piece.whole()?.to_bit_string(), name)?;
        let digits =
            fmt::from_fn(|f| bits.iter().try_for_each(|bit| f.write_char(if bit { '1' } else { '0' })));
        self.visitor.value(piece.element.field(name), Value::Text(&digits));
        self.note_segments(piece, name);
        Some(bits)
    }

    fn note_segments(&mut self, string: &Piece<'_>, name: &'static str) {
        if string.element.is_constructed() {
            self.visitor.finding(string.element.finding(Code::TCAP_CONSTRUCTED_STRING).about(name));
        }
    }

    /// An element of a type that is not known, whole or not.
    pub(super) fn raw(&mut self, element: Element<'_>, name: &'static str) {
        self.visitor.value(element.field(name), Value::Octets(element.as_bytes()));
    }
}
