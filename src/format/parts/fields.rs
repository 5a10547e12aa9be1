//! The parts that are numbers or plain octets.

use core::fmt;
use core::ops::RangeInclusive;

#[cfg(feature = "arbitrary")]
use super::Source;
use super::{Part, Reader, describe_octets};
use crate::compose::{Data, Outcome};
use crate::encode::Writer;
use crate::format::{Head, Subfield, Subfields, compose_octets, visit_octets};
use crate::inspect::{Field, Value};
use crate::{Code, Error, Finding};

/// `N` octets of subfields.
pub(crate) struct Packed<const N: usize>(pub &'static [Subfield]);

impl<const N: usize> Packed<N> {
    /// Writes the defaults, but for these values.
    pub(crate) fn put<const K: usize>(&self, values: [(&Subfield, u32); K], writer: &mut Writer<'_>) {
        let mut head = Head::<N>::new(Subfields(self.0));
        values.into_iter().for_each(|(subfield, value)| head.set(subfield, value));
        head.write(writer);
    }
}

impl<const N: usize> Part for Packed<N> {
    fn read(&self, reader: &mut Reader<'_>) -> Result<(), Error> {
        reader.subfields(N, Subfields(self.0)).map(drop)
    }

    fn keys(&self, _: &Data<'_>, each: &mut dyn FnMut(&'static str)) {
        Subfields(self.0).names().for_each(each);
    }

    fn compose<'d>(&self, fields: &'d Data<'d>, writer: &mut Writer<'_>) -> Outcome<'d> {
        Subfields(self.0).compose::<N>(fields).map(|octets| writer.put_array(octets))
    }

    fn describe(&self, at: &mut usize, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let start = core::mem::replace(at, *at + N);
        self.0.iter().try_for_each(|subfield| write!(f, "{}", subfield.after(start)))
    }

    #[cfg(feature = "arbitrary")]
    fn generate(&self, source: Source<'_, '_>, writer: &mut Writer<'_>) -> arbitrary::Result<()> {
        Subfields(self.0).generate::<N>(source).map(|octets| writer.put_array(octets))
    }
}

/// A code of one or two octets, the low one first, that is shown as the quantity it stands for.
pub(crate) struct Scaled {
    pub name: &'static str,
    pub unit: &'static str,
    /// The scale, for a person.
    pub rule: &'static str,
    pub len: usize,
    /// The codes that give no warning.
    pub valid: RangeInclusive<u16>,
    /// The quantity of a code. It rises with the code.
    pub quantity: fn(u16) -> i64,
    /// Whether a quantity between two codes takes the higher, or else is refused.
    pub rounds_up: bool,
}

impl Scaled {
    /// The quantity at the start of `octets`.
    pub(crate) fn get(&self, octets: &[u8]) -> i64 {
        let code = octets.iter().take(self.len).rev().fold(0, |high, &octet| high << 8 | u16::from(octet));
        (self.quantity)(code)
    }

    pub(crate) fn put(&self, quantity: i64, writer: &mut Writer<'_>) {
        let (mut code, mut high) = (0, if self.len == 1 { 0xFF } else { u16::MAX });
        while code < high {
            let middle = code.midpoint(high);
            if (self.quantity)(middle) < quantity { code = middle + 1 } else { high = middle }
        }
        let nearest = (self.quantity)(code);
        if nearest != quantity && !(self.rounds_up && (0..nearest).contains(&quantity)) {
            writer.fail(
                Finding::new(Code::OFF_SCALE, writer.position()).about(self.name).with(quantity, nearest),
            );
        }
        writer.put(code.to_le_bytes().get(..self.len).unwrap_or_default());
    }
}

impl Part for Scaled {
    fn read(&self, reader: &mut Reader<'_>) -> Result<(), Error> {
        let (octets, offset) = reader.take(self.len)?;
        reader.report(|visitor| {
            let quantity = self.get(octets);
            visitor.value(
                Field::new(self.name, offset, self.len).meaning_of(self.unit),
                Value::Integer(quantity),
            );
            let [low, high] = [*self.valid.start(), *self.valid.end()].map(self.quantity);
            let (code, bound) =
                if quantity < low { (Code::BELOW_RANGE, low) } else { (Code::ABOVE_RANGE, high) };
            if !(low..=high).contains(&quantity) {
                visitor.finding(Finding::new(code, offset).about(self.name).with(quantity, bound));
            }
        });
        Ok(())
    }

    fn keys(&self, _: &Data<'_>, each: &mut dyn FnMut(&'static str)) {
        each(self.name);
    }

    fn compose<'d>(&self, fields: &'d Data<'d>, writer: &mut Writer<'_>) -> Outcome<'d> {
        let given = fields.require(self.name)?;
        self.put(given.integer(0..=i64::MAX)?, writer);
        given.answer_for(writer)
    }

    fn describe(&self, at: &mut usize, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        describe_octets(at, Some(self.len), format_args!("{}: {}", self.name, self.rule), f)
    }

    #[cfg(feature = "arbitrary")]
    fn generate(&self, source: Source<'_, '_>, writer: &mut Writer<'_>) -> arbitrary::Result<()> {
        source.int_in_range(self.valid.clone()).map(|code| self.put((self.quantity)(code), writer))
    }
}

/// All the octets that are left, which have no layout. They are shown unless there are none.
pub(crate) struct Octets {
    pub name: &'static str,
    /// How many there usually are.
    #[cfg_attr(not(feature = "arbitrary"), expect(dead_code))]
    pub usual: usize,
}

impl Part for Octets {
    fn read(&self, reader: &mut Reader<'_>) -> Result<(), Error> {
        let (octets, offset) = reader.take(reader.rest().len())?;
        reader.report(|visitor| visit_octets(self.name, octets, offset, visitor));
        Ok(())
    }

    fn keys(&self, _: &Data<'_>, each: &mut dyn FnMut(&'static str)) {
        each(self.name);
    }

    fn compose<'d>(&self, fields: &'d Data<'d>, writer: &mut Writer<'_>) -> Outcome<'d> {
        compose_octets(fields, self.name, writer)
    }

    fn describe(&self, at: &mut usize, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        describe_octets(at, None, self.name, f)
    }

    #[cfg(feature = "arbitrary")]
    fn generate(&self, source: Source<'_, '_>, writer: &mut Writer<'_>) -> arbitrary::Result<()> {
        crate::format::generate_octets(source, self.usual, self.usual, writer)
    }
}
