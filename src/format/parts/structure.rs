//! The parts that hold other parts.

use core::fmt;

#[cfg(feature = "arbitrary")]
use super::Source;
use super::{Packed, Part, Reader, compose_object, describe_octets};
use crate::compose::{Data, Outcome};
use crate::encode::Writer;
use crate::format::Subfields;
use crate::inspect::Group;
use crate::{Code, Error, Finding};

/// One part after another.
pub(crate) struct Row(pub &'static [&'static dyn Part]);

impl Part for Row {
    fn read(&self, reader: &mut Reader<'_>) -> Result<(), Error> {
        self.0.iter().try_for_each(|part| part.read(reader))
    }

    fn keys(&self, fields: &Data<'_>, each: &mut dyn FnMut(&'static str)) {
        self.0.iter().for_each(|part| part.keys(fields, each));
    }

    fn compose<'d>(&self, fields: &'d Data<'d>, writer: &mut Writer<'_>) -> Outcome<'d> {
        self.0.iter().try_for_each(|part| part.compose(fields, writer))
    }

    fn describe(&self, at: &mut usize, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|part| part.describe(at, f))
    }

    #[cfg(feature = "arbitrary")]
    fn generate(&self, source: Source<'_, '_>, writer: &mut Writer<'_>) -> arbitrary::Result<()> {
        self.0.iter().try_for_each(|part| part.generate(source, writer))
    }
}

/// A part whose fields are an object of their own.
pub(crate) struct Named(pub &'static str, pub &'static dyn Part);

impl Part for Named {
    fn read(&self, reader: &mut Reader<'_>) -> Result<(), Error> {
        reader.group(self.0, Group::Record, &|reader| self.1.read(reader))
    }

    fn keys(&self, _: &Data<'_>, each: &mut dyn FnMut(&'static str)) {
        each(self.0);
    }

    fn compose<'d>(&self, fields: &'d Data<'d>, writer: &mut Writer<'_>) -> Outcome<'d> {
        compose_object(self.1, fields.require(self.0)?, writer)
    }

    fn describe(&self, _: &mut usize, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "  {}, whose octets count from 1:", self.0)?;
        self.1.describe(&mut 0, f)
    }

    #[cfg(feature = "arbitrary")]
    fn generate(&self, source: Source<'_, '_>, writer: &mut Writer<'_>) -> arbitrary::Result<()> {
        self.1.generate(source, writer)
    }
}

/// An octet of subfields, which says what follows.
pub(crate) struct Switch {
    pub head: Packed<1>,
    /// The bits of the octet that decide, and the part for each of their values.
    pub mask: u8,
    pub cases: &'static [(u8, &'static dyn Part)],
    /// If there is none, any other value is invalid.
    pub otherwise: Option<&'static dyn Part>,
}

impl Switch {
    fn case(&self, octet: u8) -> Option<&'static dyn Part> {
        let found = self.cases.iter().find(|(value, _)| *value == octet & self.mask);
        found.map(|&(_, part)| part).or(self.otherwise)
    }
}

impl Part for Switch {
    fn read(&self, reader: &mut Reader<'_>) -> Result<(), Error> {
        let case = reader.rest().first().and_then(|&octet| self.case(octet));
        self.head.read(reader)?;
        case.ok_or_else(|| reader.invalid(1))?.read(reader)
    }

    fn keys(&self, fields: &Data<'_>, each: &mut dyn FnMut(&'static str)) {
        self.head.keys(fields, each);
        match Subfields(self.head.0).compose(fields).ok().and_then(|[octet]| self.case(octet)) {
            Some(case) => case.keys(fields, each),
            // The head is at fault, so no key is blamed in its place.
            None => {
                let all = self.cases.iter().map(|&(_, part)| part).chain(self.otherwise);
                all.for_each(|case| case.keys(fields, each));
            }
        }
    }

    fn compose<'d>(&self, fields: &'d Data<'d>, writer: &mut Writer<'_>) -> Outcome<'d> {
        let [octet] = Subfields(self.head.0).compose(fields)?;
        writer.put_u8(octet);
        self.case(octet).ok_or_else(|| fields.expected("a form that has a layout"))?.compose(fields, writer)
    }

    fn describe(&self, at: &mut usize, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.head.describe(at, f)?;
        for (value, part) in self.cases {
            writeln!(f, "  If octet {at} has 0x{value:02X} under the mask 0x{:02X}:", self.mask)?;
            let mut end = *at;
            part.describe(&mut end, f)?;
        }
        let Some(part) = self.otherwise else { return Ok(()) };
        writeln!(f, "  Otherwise:")?;
        part.describe(at, f)
    }

    #[cfg(feature = "arbitrary")]
    fn generate(&self, source: Source<'_, '_>, writer: &mut Writer<'_>) -> arbitrary::Result<()> {
        let [mut octet] = Subfields(self.head.0).generate(source)?;
        if self.case(octet).is_none() {
            octet = octet & !self.mask | source.choose(self.cases)?.0;
        }
        writer.put_u8(octet);
        self.case(octet).map_or(Ok(()), |part| part.generate(source, writer))
    }
}

/// `part` if all the octets that are left fit it, and else `otherwise`. An object that has `key` is a `part`.
pub(crate) struct Perhaps {
    pub key: &'static str,
    pub part: &'static dyn Part,
    pub otherwise: &'static dyn Part,
}

impl Perhaps {
    fn given(&self, fields: &Data<'_>) -> &'static dyn Part {
        if fields.get(self.key).is_some() { self.part } else { self.otherwise }
    }
}

impl Part for Perhaps {
    fn read(&self, reader: &mut Reader<'_>) -> Result<(), Error> {
        let fits = reader.measure(&|trial| trial.whole(self.part)).is_ok();
        if fits { self.part } else { self.otherwise }.read(reader)
    }

    fn keys(&self, fields: &Data<'_>, each: &mut dyn FnMut(&'static str)) {
        each(self.key);
        self.given(fields).keys(fields, each);
    }

    fn compose<'d>(&self, fields: &'d Data<'d>, writer: &mut Writer<'_>) -> Outcome<'d> {
        self.given(fields).compose(fields, writer)
    }

    fn describe(&self, at: &mut usize, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "  Only if the octets that are left fit this:")?;
        self.part.describe(at, f)
    }

    #[cfg(feature = "arbitrary")]
    fn generate(&self, source: Source<'_, '_>, writer: &mut Writer<'_>) -> arbitrary::Result<()> {
        self.part.generate(source, writer)
    }
}

/// Writes a length octet, and then what `write` does.
pub(crate) fn counted<T>(writer: &mut Writer<'_>, write: impl FnOnce(&mut Writer<'_>) -> T) -> T {
    let start = writer.position();
    writer.put_u8(0);
    let outcome = write(writer);
    let len = writer.position() - start - 1;
    match u8::try_from(len) {
        Ok(len) => writer.patch(start, len),
        Err(_) => writer.fail(Finding::new(Code::VALUE_TOO_LARGE, start).about("length").with(len, u8::MAX)),
    }
    outcome
}

/// A part after an octet that gives its length.
pub(crate) struct Counted(pub &'static dyn Part);

impl Part for Counted {
    fn read(&self, reader: &mut Reader<'_>) -> Result<(), Error> {
        let len = reader.octet()?;
        reader.within(len.into(), &|reader| self.0.read(reader))
    }

    fn keys(&self, fields: &Data<'_>, each: &mut dyn FnMut(&'static str)) {
        self.0.keys(fields, each);
    }

    fn compose<'d>(&self, fields: &'d Data<'d>, writer: &mut Writer<'_>) -> Outcome<'d> {
        counted(writer, |writer| self.0.compose(fields, writer))
    }

    fn describe(&self, at: &mut usize, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        describe_octets(at, Some(1), "the length of what follows", f)?;
        self.0.describe(at, f)
    }

    #[cfg(feature = "arbitrary")]
    fn generate(&self, source: Source<'_, '_>, writer: &mut Writer<'_>) -> arbitrary::Result<()> {
        counted(writer, |writer| self.0.generate(source, writer))
    }
}

/// A list of objects, each of at least one octet.
pub(crate) struct Repeated {
    pub name: &'static str,
    pub item: &'static dyn Part,
    /// Whether an octet in front counts the items. If not, they go on to the end.
    pub has_count: bool,
}

impl Part for Repeated {
    fn read(&self, reader: &mut Reader<'_>) -> Result<(), Error> {
        let count = if self.has_count { Some(usize::from(reader.octet()?)) } else { None };
        reader.group(self.name, Group::List, &|reader| {
            let mut done = 0;
            while count.map_or(!reader.rest().is_empty(), |count| done < count) {
                Named("", self.item).read(reader)?;
                done += 1;
            }
            Ok(())
        })
    }

    fn keys(&self, _: &Data<'_>, each: &mut dyn FnMut(&'static str)) {
        each(self.name);
    }

    fn compose<'d>(&self, fields: &'d Data<'d>, writer: &mut Writer<'_>) -> Outcome<'d> {
        let list = fields.require(self.name)?;
        if self.has_count {
            writer.put_u8(list.list()?.len().try_into().map_err(|_| list.expected("at most 255 items"))?);
        }
        list.list()?.iter().try_for_each(|item| compose_object(self.item, item, writer))
    }

    fn describe(&self, at: &mut usize, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let count = if self.has_count { "their number, then " } else { "" };
        describe_octets(at, None, format_args!("{}: {count}each of them, from 1 again:", self.name), f)?;
        *at = 0;
        self.item.describe(at, f)
    }

    #[cfg(feature = "arbitrary")]
    fn generate(&self, source: Source<'_, '_>, writer: &mut Writer<'_>) -> arbitrary::Result<()> {
        let count = source.int_in_range(1..=3)?;
        if self.has_count {
            writer.put_u8(count);
        }
        (0..count).try_for_each(|_| self.item.generate(source, writer))
    }
}
