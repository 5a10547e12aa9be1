//! The layout whose fields all have fixed places.

use core::fmt;

use super::{Head, Layout, Subfield, Subfields, exactly};
use crate::Error;
use crate::compose::{Data, Outcome};
use crate::encode::Writer;
use crate::inspect::Visitor;

/// Exactly `N` octets, of which every bit is in a subfield.
pub(crate) struct Fixed<const N: usize> {
    pub name: &'static str,
    subfields: Subfields,
}

impl<const N: usize> Fixed<N> {
    pub(crate) const fn new(name: &'static str, subfields: &'static [Subfield]) -> Self {
        Self { name, subfields: Subfields(subfields) }
    }

    pub(crate) const fn blank(&self) -> Head<N> {
        Head::new(self.subfields)
    }

    #[inline]
    pub(crate) fn parts(&self, content: &[u8]) -> (Head<N>,) {
        (Head::copied(content),)
    }

    #[cfg_attr(not(debug_assertions), inline(always))] // for the row iam-build-fields
    pub(crate) fn write(&self, head: &Head<N>, writer: &mut Writer<'_>) {
        head.write(writer);
    }
}

impl<const N: usize> Layout<'_> for Fixed<N> {
    #[inline]
    fn check(&self, content: &[u8]) -> Result<(), Error> {
        exactly::<N>(self.name, content).map(drop)
    }

    #[cfg_attr(not(debug_assertions), inline(always))] // for the row capture-validate
    fn visit<V: Visitor + ?Sized>(&self, content: &[u8], base: usize, visitor: &mut V) {
        self.subfields.visit(content, base, visitor);
    }

    fn compose<'d>(&self, fields: &'d Data<'d>, writer: &mut Writer<'_>) -> Outcome<'d> {
        fields.record(self.subfields.names())?;
        self.subfields.compose::<N>(fields).map(|content| writer.put_array(content))
    }

    #[cfg(feature = "arbitrary")]
    fn generate(
        &self,
        source: &mut arbitrary::Unstructured<'_>,
        writer: &mut Writer<'_>,
    ) -> arbitrary::Result<()> {
        self.subfields.generate::<N>(source).map(|content| writer.put_array(content))
    }
}

impl<const N: usize> fmt::Display for Fixed<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.subfields.fmt(f)
    }
}
