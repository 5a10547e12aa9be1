//! Formats made of octet groups, as in Q.931: bit 8 of an octet is clear while its group goes on,
//! and whole groups may be left out. A table of [`OctetGroup`]s drives reading and writing alike.

mod draft;
mod grouped;

use core::fmt;

pub(crate) use draft::Draft;
pub(crate) use grouped::{group_accessors, grouped};

use super::{Bits, Subfield, Subfields, visit_unexpected, wrong_length};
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
}

impl OctetGroup {
    pub(crate) const fn new(extra: &'static str, presence: Presence, subfields: &'static [Subfield]) -> Self {
        Self { extra, presence, subfields: Subfields(subfields), variants: &[] }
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

    #[inline]
    fn has(&self, subfield: &Subfield, octets: &[u8]) -> bool {
        self.variants.is_empty() || self.subfields_of(octets).names().any(|name| name == subfield.name())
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
    /// The octets of each group, none for one that is absent, and then what is left.
    #[inline]
    pub(crate) fn split<'a>(&self, content: &'a [u8]) -> Result<([&'a [u8]; N], &'a [u8]), Error> {
        let (mut parts, mut rest, mut previous) = ([&[][..]; N], content, &[][..]);
        for (part, group) in parts.iter_mut().zip(&self.groups) {
            let start = content.len() - rest.len();
            let len = match group.presence {
                Presence::Layer(layer) if rest.first().is_none_or(|octet| octet >> 5 & 3 != layer) => 0,
                _ if group.is_due(previous) == Some(false) => 0,
                Presence::FixedAfter(_, len) => len,
                _ => match rest.iter().take(LONGEST).position(|octet| octet & 0x80 != 0) {
                    Some(last) => last + 1,
                    None if rest.is_empty() => 1,
                    None => return Err(self.endless(start, rest.len())),
                },
            };
            (*part, rest) = rest
                .split_at_checked(len)
                .ok_or_else(|| wrong_length(self.name, content.len(), start + len))?;
            previous = part;
        }
        Ok((parts, rest))
    }

    #[cold]
    fn endless(&self, start: usize, left: usize) -> Error {
        let len = left.min(LONGEST);
        Finding::new(Code::ENDLESS_GROUP, start).spanning(len).about(self.name).with(len, 0).into_error()
    }

    /// Reads a subfield of the group at `index`, if `content` has it.
    #[inline]
    pub(crate) fn get<T: Bits>(&self, content: &[u8], index: usize, subfield: &Subfield) -> Option<T> {
        let octets = *self.split(content).ok()?.0.get(index)?;
        let is_there = octets.len() >= subfield.end() && self.groups.get(index)?.has(subfield, octets);
        is_there.then(|| T::from_bits(subfield.get(octets)))
    }

    #[inline]
    pub(crate) fn visit<V: Visitor + ?Sized>(&self, content: &[u8], mut base: usize, visitor: &mut V) {
        let Ok((parts, trailing)) = self.split(content) else { return };
        let itu_t = !self.has_coding_standard || content.first().is_some_and(|first| first & 0x60 == 0);
        for (octets, group) in parts.into_iter().zip(&self.groups).filter(|(octets, _)| !octets.is_empty()) {
            let subfields = group.subfields_of(octets);
            let (known, extra) = octets.split_at_checked(subfields.covered(octets.len())).unwrap_or_default();
            subfields.visit_coded(itu_t, known, base, visitor);
            visit_unexpected(self.name, group.extra, extra, base + known.len(), visitor);
            base += octets.len();
        }
        visit_unexpected(self.name, TRAILING, trailing, base, visitor);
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
