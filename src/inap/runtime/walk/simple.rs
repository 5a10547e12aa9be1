//! The walk over types that have no members.

use core::fmt;

use super::{CONSTRUCTED, Mode, Spot, Walk};
use crate::ber::primitive::is_padded;
use crate::ber::{BitString, OctetString, Text};
use crate::format::CodeTable;
use crate::inap::layout::Layout;
use crate::inap::runtime::schema::{Alphabet, Kind, Schema};
use crate::inspect::{Field, Group, Value, Visitor};
use crate::{Code, Error};

/// Room to gather a segmented string for its layout. None of those has a use for more.
const GATHERED: usize = 256;

impl<V: Visitor + ?Sized> Walk<'_, V> {
    /// Visits a value that `usual_content` leaves, or nothing if it cannot be read.
    #[inline]
    pub(super) fn simple(&mut self, schema: &Schema, spot: Spot<'_>) -> Result<(), Error> {
        let Spot { element, field, .. } = spot;
        match schema.kind {
            Kind::Boolean => self.visitor.value(field, Value::Boolean(element.to_boolean()?)),
            Kind::Null => self.visitor.value(field, element.to_null().map(|()| Value::Null)?),
            Kind::Integer => self.number(spot).map(|number| self.integer(schema, spot, number))?,
            Kind::Enumerated(table) => {
                let number =
                    i32::try_from(self.number(spot)?).map_err(|_| element.integer_too_large(i32::BITS))?;
                self.enumerated(schema, table, spot, number.into());
            }
            Kind::Bits(names) => self.bits(schema, names, spot, element.to_bit_string()?),
            Kind::Octets(layout) => self.constructed_string(schema, &layout, spot)?,
            Kind::Text(alphabet) => self.text(schema, alphabet, spot, element.to_octet_string()?),
            Kind::Oid => self.visitor.value(field, Value::Text(&element.to_oid()?)),
            Kind::Opaque => self.visitor.value(field, Value::Octets(element.content())),
            _ => self.visitor.value(field, Value::Octets(element.as_bytes())),
        }
        Ok(())
    }

    #[inline]
    fn number(&mut self, spot: Spot<'_>) -> Result<i64, Error> {
        let number = spot.element.to_integer()?;
        if is_padded(spot.element.content()) {
            self.report(spot.element.finding(Code::BER_PADDED_INTEGER).about(spot.subject));
        }
        Ok(number)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn integer(&mut self, schema: &Schema, spot: Spot<'_>, number: i64) {
        self.visitor.value(spot.field, Value::Integer(number));
        self.check_bounds(Code::BER_OUT_OF_RANGE, schema, spot, number);
        if let Some(key) = schema.seconds_key.filter(|_| number >= 0 && self.visitor.wants_fields()) {
            self.seconds(key, spot, number);
        }
    }

    /// Interprets a time in units of 100 ms.
    #[inline(never)]
    fn seconds(&mut self, key: &'static str, spot: Spot<'_>, tenths: i64) {
        let (offset, len) = (spot.element.content_offset(), spot.element.content().len());
        let seconds = fmt::from_fn(|f| write!(f, "{}.{}", tenths / 10, tenths % 10));
        self.visitor.enter(
            Field::new(spot.field.name(), offset, len).meaning_of("units of 100 ms"),
            Group::Interpretation,
        );
        self.visitor.value(Field::new(key, offset, len), Value::Text(&seconds));
        self.visitor.leave();
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn enumerated(&mut self, schema: &Schema, table: &CodeTable, spot: Spot<'_>, number: i64) {
        let name = table.name(number);
        self.visitor.value(spot.field, Value::Code(number, name));
        if let Some((caveat, name)) = schema.caveat_on(table, number).zip(name) {
            self.report(caveat.finding(&spot.element, name));
        }
        if name.is_none() {
            self.report(
                spot.element.finding(Code::BER_UNKNOWN_ENUMERATION).about(spot.subject).with(number, 0),
            );
        }
    }

    fn bits(&mut self, schema: &Schema, names: &[(i32, &'static str)], spot: Spot<'_>, bits: BitString<'_>) {
        let hex = fmt::from_fn(|f| bits.octets().try_for_each(|octet| write!(f, "{octet:02X}")));
        if schema.has_fixed_bits() && bits.len() as i64 == schema.low {
            return self.visitor.value(spot.field, Value::Text(&hex));
        }
        self.visitor.enter(spot.field, Group::Record);
        self.visitor.value(spot.element.field("value"), Value::Text(&hex));
        self.visitor.value(spot.element.field("length"), Value::Integer(bits.len() as i64));
        for &(_, name) in names.iter().filter(|(index, _)| bits.is_set(*index as usize)) {
            self.visitor.value(spot.element.field(name).framing(), Value::Boolean(true));
        }
        self.visitor.leave();
        self.check_bounds(
            Code::BER_WRONG_SIZE,
            schema,
            spot,
            schema.size_of_bits(bits.len(), bits.octets()) as i64,
        );
    }

    fn text(&mut self, schema: &Schema, alphabet: Alphabet, spot: Spot<'_>, string: OctetString<'_>) {
        self.visitor.value(spot.field, Value::Text(&Text::from(string)));
        self.check_bounds(Code::BER_WRONG_SIZE, schema, spot, string.len() as i64);
        if let Some(octet) = string.iter().find(|&octet| !alphabet.contains(octet)) {
            self.report(spot.element.finding(Code::BER_BAD_CHARACTER).about(spot.subject).with(octet, 0));
        }
    }

    #[cold]
    fn constructed_string(
        &mut self,
        schema: &Schema,
        layout: &Option<Layout>,
        spot: Spot<'_>,
    ) -> Result<(), Error> {
        match spot.element.to_octet_string() {
            Ok(string) => {
                self.visitor.value(spot.field, Value::Text(&string));
                self.finish_string(
                    schema,
                    layout,
                    spot,
                    string.len(),
                    string.gather(&mut [0; GATHERED]).ok(),
                );
            }
            Err(error) if error.code() == Code::BER_BAD_SEGMENT && schema.is_operator_defined() => {
                let content = spot.element.content();
                self.visitor.enter(spot.field, Group::Record);
                self.visitor.value(spot.element.field(CONSTRUCTED), Value::Octets(content));
                self.visitor.leave();
                self.report(spot.element.finding(Code::BER_CONSTRUCTED_STRING).about(spot.subject));
                self.finish_string(schema, &None, spot, content.len(), None);
            }
            Err(error) => return Err(error),
        }
        Ok(())
    }

    /// Checks the size of a string, and reads what its layout says is inside.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn finish_string(
        &mut self,
        schema: &Schema,
        layout: &Option<Layout>,
        spot: Spot<'_>,
        len: usize,
        value: Option<&[u8]>,
    ) {
        if schema.broken_bound(len as i64).is_some() {
            return self.check_bounds(Code::BER_WRONG_SIZE, schema, spot, len as i64);
        }
        let (Some(layout), Some(value)) = (layout, value) else { return };
        let (name, base) = (spot.field.name(), spot.element.content_offset());
        let is_read = matches!(self.mode, Mode::Report | Mode::Demote);
        match *layout {
            Layout::AlwaysContains(inner) if is_read || inner.is_binding() => {
                self.contained(inner, Field::new(name, base, len), value);
            }
            _ if !is_read => {}
            Layout::Contains(inner) if self.visitor.wants_contained() && !value.is_empty() => {
                self.contained(inner, Field::new(name, base, len), value);
            }
            _ => {
                if let Err(error) = layout.visit(value, base, name, self.visitor) {
                    self.report(
                        error.finding().about(spot.subject).demoted().inside(spot.field.span(), base),
                    );
                }
            }
        }
    }

    /// Reads the octets of `field` as one BER value.
    #[inline(never)]
    pub(crate) fn contained(&mut self, inner: &'static Schema, field: Field, value: &[u8]) {
        self.visitor.enter(field, Group::Interpretation);
        let mode = if inner.is_binding() || self.mode == Mode::Mute { self.mode } else { Mode::Demote };
        self.in_mode(mode, |walk| walk.octets(inner, value, field.span().start, inner.name));
        self.visitor.leave();
    }
}
