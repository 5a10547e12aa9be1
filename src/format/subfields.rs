//! A list of subfields, as one.

use core::fmt;

use super::{Subfield, unrolled};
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

    /// Every subfield at its default, among eight octets of which the first is the lowest.
    pub(super) const fn defaults(self) -> u64 {
        let (mut octets, mut subfields) = (0, self.0);
        while let [subfield, rest @ ..] = subfields {
            (octets, subfields) = (octets | subfield.spread_default(), rest);
        }
        octets
    }

    /// Reports a constant list.
    #[cfg_attr(not(debug_assertions), inline(always))] // for the row capture-validate
    pub(crate) fn visit<V: Visitor + ?Sized>(self, content: &[u8], base: usize, visitor: &mut V) {
        self.visit_unrolled(true, content, base, visitor);
    }

    /// [`visit_coded`](Self::visit_coded) for a constant list. For a visitor that ignores fields,
    /// only the mask and the test of each subfield are left.
    #[cfg_attr(not(debug_assertions), inline(always))] // for the row capture-validate
    pub(crate) fn visit_unrolled<V: Visitor + ?Sized>(
        self,
        itu_t: bool,
        content: &[u8],
        base: usize,
        visitor: &mut V,
    ) {
        unrolled!(index in 0..12, {
            let Some(subfield) = self.0.get(index) else { return };
            subfield.visit_coded(itu_t, content, base, visitor);
        });
        // Any more are in the later octets of a long group, so most contents do not reach them.
        if let Some(rest @ [next, ..]) = self.0.get(12..)
            && next.end() <= content.len()
        {
            Self(rest).visit_coded(itu_t, content, base, visitor);
        }
    }

    /// Reports a list that is chosen at run time. No code is spare unless the coding standard is the ITU-T's.
    #[inline(never)]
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
    pub(crate) const fn covered(self, len: usize) -> usize {
        let (mut covered, mut subfields) = (0, self.0);
        while let [subfield, rest @ ..] = subfields {
            if subfield.is_always_shown() && subfield.end() <= len && subfield.end() > covered {
                covered = subfield.end();
            }
            subfields = rest;
        }
        covered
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
