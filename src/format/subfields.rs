//! A list of subfields, as one.

use core::fmt;

use super::Subfield;
use crate::compose::{Data, Outcome};
use crate::inspect::Visitor;

/// The fixed part of a layout: its subfields in wire order.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Subfields(pub &'static [Subfield]);

impl Subfields {
    /// The keys, for [`Data::record`].
    pub(crate) fn names(self) -> impl Iterator<Item = &'static str> + Clone {
        self.0.iter().map(Subfield::name)
    }

    /// Reports a constant list. The loop is written out so that each subfield can fold into the caller:
    /// for a visitor that ignores fields, only its mask and its test need be left.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn visit<V: Visitor + ?Sized>(self, content: &[u8], base: usize, visitor: &mut V) {
        macro_rules! visit_each {
            ($($index:literal)*) => {$(
                let Some(subfield) = self.0.get($index) else { return };
                subfield.visit(content, base, visitor);
            )*};
        }
        visit_each!(0 1 2 3 4 5 6 7);
        if let Some(rest @ [_, ..]) = self.0.get(8..) {
            Self(rest).visit_coded(true, content, base, visitor);
        }
    }

    /// Reports a list that is chosen at run time. No code is spare unless the coding standard is the ITU-T's.
    pub(crate) fn visit_coded<V: Visitor + ?Sized>(
        self,
        itu_t: bool,
        content: &[u8],
        base: usize,
        visitor: &mut V,
    ) {
        self.0.iter().for_each(|subfield| subfield.visit_coded(itu_t, content, base, visitor));
    }

    /// How many of the first `len` octets hold whole subfields that are always shown.
    #[inline]
    pub(crate) fn covered(self, len: usize) -> usize {
        let shown = self.0.iter().filter(|subfield| subfield.is_always_shown());
        shown.map(Subfield::end).filter(|&end| end <= len).max().unwrap_or(0)
    }

    /// The number of octets that it takes to hold the subfields that `fields` gives.
    pub(crate) fn reach(self, fields: &Data<'_>) -> usize {
        self.0
            .iter()
            .filter(|subfield| fields.get(subfield.name()).is_some())
            .map(Subfield::end)
            .max()
            .unwrap_or(0)
    }

    /// The `N` octets that `fields` describes. The caller checks that it has no unknown key.
    pub(crate) fn compose<'d, const N: usize>(self, fields: &'d Data<'d>) -> Outcome<'d, [u8; N]> {
        let mut content = [0; N];
        self.0.iter().try_for_each(|subfield| subfield.compose(fields, &mut content))?;
        Ok(content)
    }

    #[cfg(feature = "arbitrary")]
    pub(crate) fn generate<const N: usize>(
        self,
        source: &mut arbitrary::Unstructured<'_>,
    ) -> arbitrary::Result<[u8; N]> {
        let mut content = [0; N];
        self.0.iter().try_for_each(|subfield| subfield.generate(source, &mut content))?;
        Ok(content)
    }
}

impl fmt::Display for Subfields {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|subfield| subfield.fmt(f))
    }
}
