//! The part that is shown as text.

use core::fmt;
use core::ops::RangeInclusive;

#[cfg(feature = "arbitrary")]
use super::Source;
use super::{Part, Reader, describe_octets};
use crate::compose::{Data, Outcome};
use crate::encode::Writer;
use crate::inspect::{Field, Value};
use crate::{Code, Error, Finding};

/// Octets that have one spelling as text, from which they can be written again.
pub(crate) struct Text {
    pub name: &'static str,
    /// What the text looks like, for a person.
    pub form: &'static str,
    /// How the octets hold it.
    pub coding: &'static str,
    /// It takes as many octets as it may.
    pub len: RangeInclusive<usize>,
    /// The index of the first octet that the text could not give back.
    pub first_invalid: fn(&[u8]) -> Option<usize>,
    pub show: fn(&[u8], &mut fmt::Formatter<'_>) -> fmt::Result,
    /// Gives `None` for text of another form.
    pub write: fn(&str, &mut Writer<'_>) -> Option<()>,
    #[cfg_attr(not(feature = "arbitrary"), expect(dead_code))]
    pub samples: &'static [&'static str],
}

impl Text {
    pub(crate) fn shown<'a>(&self, octets: &'a [u8]) -> impl fmt::Display + use<'a> {
        let show = self.show;
        fmt::from_fn(move |f| show(octets, f))
    }

    fn try_put(&self, text: &str, writer: &mut Writer<'_>) -> Option<()> {
        let start = writer.position();
        (self.write)(text, writer)?;
        let is_valid = writer.since(start).is_none_or(|octets| (self.first_invalid)(octets).is_none());
        (is_valid && self.len.contains(&(writer.position() - start))).then_some(())
    }

    pub(crate) fn put(&self, text: &str, writer: &mut Writer<'_>) {
        let start = writer.position();
        if self.try_put(text, writer).is_none() {
            self.refuse(start, writer);
        }
    }

    pub(crate) fn refuse(&self, offset: usize, writer: &mut Writer<'_>) {
        writer.fail(Finding::new(Code::WRONG_FORM, offset).about(self.form));
    }
}

impl Part for Text {
    fn read(&self, reader: &mut Reader<'_>) -> Result<(), Error> {
        let len = reader.rest().len().min(*self.len.end()).max(*self.len.start());
        let (octets, offset) = reader.take(len)?;
        if let Some(index) = (self.first_invalid)(octets) {
            return Err(reader.invalid(len.saturating_sub(index)));
        }
        reader.report(|visitor| {
            visitor.value(Field::new(self.name, offset, len), Value::Text(&self.shown(octets)))
        });
        Ok(())
    }

    fn keys(&self, _: &Data<'_>, each: &mut dyn FnMut(&'static str)) {
        each(self.name);
    }

    fn compose<'d>(&self, fields: &'d Data<'d>, writer: &mut Writer<'_>) -> Outcome<'d> {
        let given = fields.require(self.name)?;
        self.try_put(given.text()?, writer).ok_or_else(|| given.expected(self.form))?;
        given.answer_for(writer)
    }

    fn describe(&self, at: &mut usize, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let len = Some(*self.len.start()).filter(|least| least == self.len.end());
        describe_octets(at, len, format_args!("{}: {}; shown as {}", self.name, self.coding, self.form), f)
    }

    #[cfg(feature = "arbitrary")]
    fn generate(&self, source: Source<'_, '_>, writer: &mut Writer<'_>) -> arbitrary::Result<()> {
        source.choose(self.samples).map(|text| self.put(text, writer))
    }
}
