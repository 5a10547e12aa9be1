//! The layout that is a row of [`Part`]s, for strings that mix bits, text, lists and alternatives.
//!
//! Parts are trait objects, so a format costs a table and no code of its own. That suits the many
//! strings that are rarely on a hot path.

mod fields;
mod reader;
mod structure;
mod text;

use core::fmt;

pub(crate) use fields::{Octets, Packed, Scaled};
pub(crate) use reader::Reader;
pub(crate) use structure::{Counted, Named, Perhaps, Repeated, Row, Switch, counted};
pub(crate) use text::Text;

use super::Layout;
use crate::compose::{Data, Outcome};
use crate::encode::Writer;
use crate::inspect::Visitor;
use crate::{Encode, Error};

/// Where [`Part::generate`] takes its choices from.
#[cfg(feature = "arbitrary")]
pub(crate) type Source<'s, 'u> = &'s mut arbitrary::Unstructured<'u>;

/// Some octets of a string, and the fields that stand for them.
pub(crate) trait Part {
    /// Takes its octets from `reader`, and reports them.
    fn read(&self, reader: &mut Reader<'_>) -> Result<(), Error>;

    /// Names each key that it reads from the object `fields`.
    fn keys(&self, fields: &Data<'_>, each: &mut dyn FnMut(&'static str));

    /// Writes its octets from the object `fields`.
    fn compose<'d>(&self, fields: &'d Data<'d>, writer: &mut Writer<'_>) -> Outcome<'d>;

    /// Describes it as starting at the index `at`, which it moves on.
    fn describe(&self, at: &mut usize, f: &mut fmt::Formatter<'_>) -> fmt::Result;

    /// Writes octets that give no warning.
    #[cfg(feature = "arbitrary")]
    fn generate(&self, source: Source<'_, '_>, writer: &mut Writer<'_>) -> arbitrary::Result<()>;
}

/// The most keys that one object has.
const MAX_KEYS: usize = 24;

/// Writes `part` from an object that has no keys but its own.
fn compose_object<'d>(part: &dyn Part, fields: &'d Data<'d>, writer: &mut Writer<'_>) -> Outcome<'d> {
    let mut keys = [None; MAX_KEYS];
    part.keys(fields, &mut |key| {
        if let Some(place) = keys.iter_mut().find(|place| place.is_none_or(|known| known == key)) {
            *place = Some(key);
        }
    });
    fields.record(keys.into_iter().flatten())?;
    part.compose(fields, writer)
}

/// A whole string.
pub(crate) struct Parts {
    pub name: &'static str,
    row: Row,
}

impl Parts {
    pub(crate) const fn new(name: &'static str, parts: &'static [&'static dyn Part]) -> Self {
        Self { name, row: Row(parts) }
    }

    /// A builder that runs `write`, and refuses what `parse` would.
    pub(crate) fn builder<W: Fn(&mut Writer<'_>) + Copy>(&'static self, write: W) -> Checked<W> {
        Checked(self, write)
    }

    fn check_written(&self, start: usize, writer: &mut Writer<'_>) {
        if let Some(Err(error)) = writer.since(start).map(|content| self.check(content)) {
            writer.fail(error.shifted(start));
        }
    }
}

impl Layout<'_> for Parts {
    fn check(&self, content: &[u8]) -> Result<(), Error> {
        Reader::new(self.name, content, 0, None).whole(&self.row)
    }

    fn visit<V: Visitor + ?Sized>(&self, content: &[u8], base: usize, visitor: &mut V) {
        let mut visitor = reader::Lent(visitor);
        // The content has passed the same reading in `check`.
        let _ = Reader::new(self.name, content, base, Some(&mut visitor)).whole(&self.row);
    }

    fn compose<'d>(&self, fields: &'d Data<'d>, writer: &mut Writer<'_>) -> Outcome<'d> {
        let start = writer.position();
        compose_object(&self.row, fields, writer)?;
        self.check_written(start, writer);
        fields.answer_for(writer)
    }

    #[cfg(feature = "arbitrary")]
    fn generate(&self, source: Source<'_, '_>, writer: &mut Writer<'_>) -> arbitrary::Result<()> {
        self.row.generate(source, writer)
    }
}

impl fmt::Display for Parts {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.row.describe(&mut 0, f)
    }
}

/// What [`Parts::builder`] gives.
#[derive(Clone, Copy)]
pub(crate) struct Checked<W>(&'static Parts, W);

impl<W: Fn(&mut Writer<'_>)> Encode for Checked<W> {
    fn write(&self, writer: &mut Writer<'_>) {
        let start = writer.position();
        (self.1)(writer);
        self.0.check_written(start, writer);
    }
}

/// One line of a description, for `len` octets or else for all the rest.
pub(crate) fn describe_octets(
    at: &mut usize,
    len: Option<usize>,
    words: impl fmt::Display,
    f: &mut fmt::Formatter<'_>,
) -> fmt::Result {
    let first = *at + 1;
    *at += len.unwrap_or(0);
    match len {
        Some(1) => writeln!(f, "  octet {first:<13}{words}"),
        Some(_) => writeln!(f, "  octets {first}-{at:<10}{words}"),
        None => writeln!(f, "  from octet {first:<8}{words}"),
    }
}
