//! The cursor with which parts read. One reading serves both the check and the visit.

use super::Part;
use crate::format::{Subfields, wrong_length};
use crate::inspect::{Field, Group, Value, Visitor};
use crate::{Code, Error, Finding};

pub(crate) struct Reader<'r> {
    name: &'static str,
    /// The string, up to the end of the part that is being read.
    content: &'r [u8],
    position: usize,
    base: usize,
    /// There is none during the check.
    visitor: Option<&'r mut dyn Visitor>,
}

impl<'r> Reader<'r> {
    pub(super) fn new(
        name: &'static str,
        content: &'r [u8],
        base: usize,
        visitor: Option<&'r mut dyn Visitor>,
    ) -> Self {
        Self { name, content, position: 0, base, visitor }
    }

    pub(crate) fn rest(&self) -> &'r [u8] {
        self.content.get(self.position..).unwrap_or_default()
    }

    /// The next `len` octets, and their offset in the caller's buffer.
    pub(crate) fn take(&mut self, len: usize) -> Result<(&'r [u8], usize), Error> {
        let octets = self.rest().get(..len).ok_or_else(|| self.ends_at(self.position + len))?;
        let offset = self.base + self.position;
        self.position += len;
        Ok((octets, offset))
    }

    pub(crate) fn octet(&mut self) -> Result<u8, Error> {
        Ok(self.take(1)?.0.first().copied().unwrap_or(0))
    }

    /// Takes `len` octets, and reports the subfields in them.
    pub(crate) fn subfields(&mut self, len: usize, subfields: Subfields) -> Result<&'r [u8], Error> {
        let (octets, offset) = self.take(len)?;
        self.report(|visitor| subfields.visit_coded(true, octets, offset, visitor));
        Ok(octets)
    }

    pub(crate) fn report(&mut self, report: impl FnOnce(&mut dyn Visitor)) {
        if let Some(visitor) = &mut self.visitor {
            report(*visitor);
        }
    }

    /// The error for an octet that cannot be there, `back` octets before the cursor.
    pub(crate) fn invalid(&self, back: usize) -> Error {
        let offset = self.position.saturating_sub(back);
        let octet = self.content.get(offset).copied().unwrap_or(0);
        Finding::new(Code::INVALID_OCTET, offset).about(self.name).with(octet, 0).into_error()
    }

    fn ends_at(&self, end: usize) -> Error {
        wrong_length(self.name, self.content.len(), end)
    }

    /// Reads `part`, which must take all that is left.
    pub(super) fn whole(&mut self, part: &dyn Part) -> Result<(), Error> {
        self.within(self.rest().len(), &|reader| part.read(reader))
    }

    /// Runs `read`, which must take exactly `len` octets.
    pub(crate) fn within(&mut self, len: usize, read: Read<'_>) -> Result<(), Error> {
        let (outer, end) = (self.content, self.position + len);
        self.content = outer.get(..end).ok_or_else(|| self.ends_at(end))?;
        read(self)?;
        if self.position < end {
            return Err(self.ends_at(self.position));
        }
        self.content = outer;
        Ok(())
    }

    /// The number of octets that `read` would take. Nothing is reported.
    pub(super) fn measure(&self, read: Read<'_>) -> Result<usize, Error> {
        let mut trial = Reader { position: self.position, ..Reader::new(self.name, self.content, 0, None) };
        read(&mut trial).map(|()| trial.position - self.position)
    }

    /// Runs `read` inside a group.
    pub(crate) fn group(&mut self, name: &'static str, group: Group, read: Read<'_>) -> Result<(), Error> {
        if self.visitor.is_some() {
            let field = Field::new(name, self.base + self.position, self.measure(read)?);
            self.report(|visitor| visitor.enter(field, group));
        }
        let outcome = read(self);
        self.report(|visitor| visitor.leave());
        outcome
    }
}

type Read<'f> = &'f dyn Fn(&mut Reader<'_>) -> Result<(), Error>;

/// Makes a trait object of a visitor that may be one already.
pub(super) struct Lent<'v, V: ?Sized>(pub &'v mut V);

impl<V: Visitor + ?Sized> Visitor for Lent<'_, V> {
    fn enter(&mut self, field: Field, group: Group) {
        self.0.enter(field, group);
    }

    fn leave(&mut self) {
        self.0.leave();
    }

    fn value(&mut self, field: Field, value: Value<'_>) {
        self.0.value(field, value);
    }

    fn finding(&mut self, finding: Finding) {
        self.0.finding(finding);
    }
}
