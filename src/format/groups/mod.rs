//! Formats made of octet groups, as in Q.931: bit 8 of an octet is clear while its group goes on,
//! and whole groups may be left out. A table of [`OctetGroup`]s drives reading and writing alike.

mod accessors;
mod draft;
mod place;

use core::fmt;

pub(crate) use accessors::group_accessors;
pub(crate) use draft::Draft;

pub(crate) use place::Place;

use super::{Bits, Layout, Subfield, Subfields, unrolled, visit_unexpected, wrong_length};
use crate::compose::{Data, Outcome};
use crate::encode::Writer;
use crate::inspect::Visitor;
use crate::{Code, Error, Finding};

/// The most octets that a group may have. None that is defined has more than 6.
const LONGEST: usize = 8;
/// The key of the octets after the last group.
pub(crate) const TRAILING: &str = "trailing";

#[derive(Clone, Copy, Debug)]
pub(crate) enum Presence {
    Always,
    /// There if the next octet has this layer identifier in bits 7-6.
    Layer(u8),
    /// There exactly when the group before passes the test.
    After(fn(&[u8]) -> bool),
    /// As `After`, but of this many octets, which have no extension bits.
    FixedAfter(fn(&[u8]) -> bool, usize),
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct OctetGroup {
    /// The key of any octets that the group has beyond its subfields.
    pub extra: &'static str,
    pub presence: Presence,
    /// Octets count from the group's first. The first subfield is in that octet.
    pub subfields: Subfields,
    /// What takes the place of `subfields` when the first has one of these values.
    pub variants: &'static [(&'static [u8], Subfields)],
    /// How many octets `subfields` cover. A variant has the same first octet.
    covered: usize,
    /// The first octet at its defaults.
    blank: u8,
}

impl OctetGroup {
    pub(crate) const fn new(extra: &'static str, presence: Presence, subfields: &'static [Subfield]) -> Self {
        let subfields = Subfields(subfields);
        let (covered, blank) = (subfields.covered(LONGEST), subfields.defaults() as u8);
        Self { extra, presence, subfields, variants: &[], covered, blank }
    }

    pub(crate) const fn or(self, variants: &'static [(&'static [u8], Subfields)]) -> Self {
        Self { variants, ..self }
    }

    #[inline]
    fn variant(&self, octets: &[u8]) -> Option<usize> {
        let selector = self.subfields.0.first()?.get_u8(octets);
        self.variants.iter().position(|(values, _)| values.contains(&selector))
    }

    /// The subfields of the group that starts with `octets`.
    #[inline]
    fn subfields_of(&self, octets: &[u8]) -> Subfields {
        self.variant(octets)
            .and_then(|index| self.variants.get(index))
            .map_or(self.subfields, |variant| variant.1)
    }

    fn keys(&self) -> impl Iterator<Item = &'static str> + Clone + use<> {
        self.variants
            .iter()
            .flat_map(|variant| variant.1.names())
            .chain(self.subfields.names())
            .chain([self.extra])
    }

    /// Whether the group must follow `previous`, or must not. `None` if it may.
    #[inline]
    fn is_due(&self, previous: &[u8]) -> Option<bool> {
        match self.presence {
            Presence::Always => Some(true),
            Presence::Layer(_) => None,
            Presence::After(test) | Presence::FixedAfter(test, _) => Some(test(previous)),
        }
    }

    /// Whether `rest`, which follows `previous`, should start with this group.
    #[inline]
    fn is_next(&self, previous: &[u8], rest: &[u8]) -> bool {
        match self.presence {
            Presence::Layer(layer) => rest.first().is_some_and(|octet| octet & 0x60 == layer << 5),
            _ => self.is_due(previous) == Some(true),
        }
    }

    /// The group that `rest` starts with, and what follows it.
    #[inline]
    fn split<'a>(&self, rest: &'a [u8]) -> Option<(&'a [u8], &'a [u8])> {
        match (self.presence, rest) {
            (Presence::FixedAfter(_, len), _) => rest.split_at_checked(len),
            (_, [0x80..=0xFF, ..]) => rest.split_at_checked(1),
            (_, [_, 0x80..=0xFF, ..]) => rest.split_at_checked(2),
            _ => rest.split_at_checked(extent(rest)?),
        }
    }

    /// Why [`split`](Self::split) refused the last `left` octets of `len`.
    #[cold]
    fn fault(&self, name: &'static str, len: usize, left: usize) -> Error {
        let (start, seen) = (len - left, left.min(LONGEST));
        match (self.presence, left) {
            (Presence::FixedAfter(_, needed), _) => wrong_length(name, len, start + needed),
            (_, 0) => wrong_length(name, len, start + 1),
            _ => {
                Finding::new(Code::ENDLESS_GROUP, start).spanning(seen).about(name).with(seen, 0).into_error()
            }
        }
    }

    /// Reports the group's `octets`. One octet, or a group that has one layout, folds to masks.
    #[cfg_attr(not(debug_assertions), inline(always))] // for the row capture-validate
    fn visit<V: Visitor + ?Sized>(
        &self,
        name: &'static str,
        itu_t: bool,
        octets: &[u8],
        base: usize,
        visitor: &mut V,
    ) {
        match *octets {
            [only] => self.subfields.visit_unrolled(itu_t, &[only], base, visitor),
            _ if self.variants.is_empty() && octets.len() == self.covered => {
                self.subfields.visit_unrolled(itu_t, octets, base, visitor);
            }
            _ => self.visit_long(name, itu_t, octets, base, visitor),
        }
    }

    #[cold]
    #[inline(never)]
    fn visit_long<V: Visitor + ?Sized>(
        &self,
        name: &'static str,
        itu_t: bool,
        octets: &[u8],
        base: usize,
        visitor: &mut V,
    ) {
        let subfields = self.subfields_of(octets);
        let (known, extra) = octets.split_at_checked(subfields.covered(octets.len())).unwrap_or_default();
        subfields.visit_coded(itu_t, known, base, visitor);
        visit_unexpected(name, self.extra, extra, base + known.len(), visitor);
    }
}

/// The number of octets up to the first with bit 8 set.
#[cold]
fn extent(octets: &[u8]) -> Option<usize> {
    octets.iter().take(LONGEST).position(|octet| octet & 0x80 != 0).map(|last| last + 1)
}

/// A format of `N` octet groups.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Groups<const N: usize> {
    pub name: &'static str,
    pub groups: [OctetGroup; N],
    /// Whether bits 7-6 of the first octet say whose codes these are.
    pub has_coding_standard: bool,
}

impl<const N: usize> Groups<N> {
    /// Gives `each` the index, octets and offset of each of the first `count` groups that is there, and returns what is left.
    ///
    /// # Errors
    /// The group that does not fit, and the number of octets from its start on.
    #[cfg_attr(not(debug_assertions), inline(always))] // for the row capture-validate
    #[expect(unused_assignments, reason = "no group follows the last")]
    fn walk<'a>(
        &self,
        content: &'a [u8],
        count: usize,
        mut each: impl FnMut(usize, &'a [u8], usize),
    ) -> Result<&'a [u8], (&OctetGroup, usize)> {
        const { assert!(N <= 6) };
        let (mut octets, mut rest) = (&[][..], content);
        unrolled!(index in 0..6, {
            if let Some(group) = self.groups.get(index) && index < count {
                if group.is_next(octets, rest) {
                    let offset = content.len() - rest.len();
                    (octets, rest) = group.split(rest).ok_or((group, rest.len()))?;
                    each(index, octets, offset);
                } else {
                    octets = &[];
                }
            }
        });
        Ok(rest)
    }

    #[cold]
    #[inline(never)]
    fn check_every_group(&self, content: &[u8]) -> Result<(), Error> {
        match self.walk(content, N, |_, _, _| {}) {
            Ok(_) => Ok(()),
            Err((group, left)) => Err(group.fault(self.name, content.len(), left)),
        }
    }

    /// Reads the subfield at `place`, if `content` has it.
    #[inline]
    pub(crate) fn get<T: Bits>(&self, content: &[u8], place: &Place) -> Option<T> {
        let mut last: &[u8] = &[];
        self.walk(content, place.group + 1, |index, octets, _| {
            if index == place.group {
                last = octets
            }
        })
        .ok()?;
        let is_there = last.len() >= place.subfield.end() && place.goes_with(*last.first()?);
        is_there.then(|| T::from_bits(place.subfield.get(last)))
    }
}

impl<const N: usize> Layout<'_> for Groups<N> {
    /// Refuses content in which a group is missing or does not end.
    #[cfg_attr(not(debug_assertions), inline(always))] // for the row capture-validate
    fn check(&self, content: &[u8]) -> Result<(), Error> {
        // A layer's group may be absent, so it is wrong only if it does not end.
        let mut count = 0;
        unrolled!(index in 0..6, {
            if self.groups.get(index).is_some_and(|group| !matches!(group.presence, Presence::Layer(_))) {
                count = index + 1;
            }
        });
        match self.walk(content, count, |_, _, _| {}) {
            Ok(layers @ ([] | [.., 0x80..=0xFF])) if layers.len() <= LONGEST => Ok(()),
            _ => self.check_every_group(content),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))] // for the row capture-validate
    fn visit<V: Visitor + ?Sized>(&self, content: &[u8], base: usize, visitor: &mut V) {
        let itu_t = !self.has_coding_standard || content.first().is_some_and(|first| first & 0x60 == 0);
        let walked = self.walk(
            content,
            N,
            #[cfg_attr(not(debug_assertions), inline(always))] // for the row capture-validate
            |index, octets, offset| {
                if let Some(group) = self.groups.get(index) {
                    group.visit(self.name, itu_t, octets, base + offset, visitor);
                }
            },
        );
        let trailing = walked.unwrap_or_default();
        visit_unexpected(self.name, TRAILING, trailing, base + content.len() - trailing.len(), visitor);
    }

    fn compose<'d>(&self, fields: &'d Data<'d>, writer: &mut Writer<'_>) -> Outcome<'d> {
        self.compose_groups(fields, writer)
    }

    #[cfg(feature = "arbitrary")]
    fn generate(
        &self,
        source: &mut arbitrary::Unstructured<'_>,
        writer: &mut Writer<'_>,
    ) -> arbitrary::Result<()> {
        self.generate_groups(source, writer)
    }
}

impl<const N: usize> fmt::Display for Groups<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "  Octets count from the start of their group, which ends at the first with bit 8 set.")?;
        for (number, group) in (1..).zip(&self.groups) {
            match group.presence {
                Presence::Always => writeln!(f, "  group {number}")?,
                Presence::Layer(layer) => {
                    writeln!(f, "  group {number}, optional, with {layer} in bits 7-6")?
                }
                Presence::After(_) => writeln!(f, "  group {number}, if the one before calls for it")?,
                Presence::FixedAfter(_, len) => {
                    writeln!(f, "  group {number}, of {len} octets, if the one before calls for it")?;
                }
            }
            group.subfields.fmt(f)?;
            for (values, subfields) in group.variants {
                let selector = group.subfields.names().next().unwrap_or_default();
                writeln!(f, "  group {number} after its first octet, where {selector} is one of {values:?}")?;
                subfields
                    .0
                    .iter()
                    .filter(|subfield| subfield.end() > 1)
                    .try_for_each(|subfield| subfield.fmt(f))?;
            }
        }
        Ok(())
    }
}
