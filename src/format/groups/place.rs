//! What an accessor and a setter need to know of their subfield, worked out at compile time.

use super::{Groups, Presence};
use crate::format::{Subfield, Subfields, Values};

/// A subfield of one group.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Place {
    pub(super) group: usize,
    pub(super) subfield: Subfield,
    /// Whether it is the group's first, which brings the group in and chooses its variant.
    pub(super) is_selector: bool,
    selector: Subfield,
    /// The values of the selector under which the subfield exists.
    variants: Values,
    /// The octets that a group must have to hold it.
    pub(super) len: usize,
    /// Those octets at their defaults, the first lowest.
    pub(super) defaults: u64,
}

impl Place {
    /// Whether a group that starts with `first` has the subfield.
    #[inline(always)] // for the row iam-build-fields
    pub(super) fn goes_with(&self, first: u8) -> bool {
        self.variants.contains(self.selector.get(&[first]), self.selector.max())
    }
}

impl<const N: usize> Groups<N> {
    /// The place of `subfield` in the group at `index`. Call it in a `const` block.
    #[expect(clippy::indexing_slicing, reason = "only run at compile time")]
    pub(crate) const fn place(&self, index: usize, subfield: Subfield) -> Place {
        let group = &self.groups[index];
        let len = if let Presence::FixedAfter(_, len) = group.presence { len } else { subfield.end() };
        let (mut variants, mut defaults) = match position(group.subfields, subfield.name()) {
            Some(_) => (Values::ALL, Some(group.subfields.defaults() & first_octets(len))),
            None => (Values::NONE, None),
        };
        let mut others = group.variants;
        while let [(values, subfields), rest @ ..] = others {
            let has_it = position(*subfields, subfield.name()).is_some();
            if has_it {
                let own = subfields.defaults() & first_octets(len);
                assert!(!matches!(defaults, Some(other) if other != own), "variants disagree on a default");
                defaults = Some(own);
            }
            (variants, others) = (variants.marking(values, has_it), rest);
        }
        assert!(defaults.is_some(), "the group has no such subfield");
        Place {
            group: index,
            subfield,
            is_selector: matches!(position(group.subfields, subfield.name()), Some(0)),
            selector: group.subfields.0[0],
            variants,
            len,
            defaults: if let Some(defaults) = defaults { defaults } else { 0 },
        }
    }
}

/// The bits of the first `len` of eight octets.
#[inline]
pub(super) const fn first_octets(len: usize) -> u64 {
    !u64::MAX.unbounded_shl(8 * len as u32)
}

const fn position(subfields: Subfields, name: &str) -> Option<usize> {
    let mut left = subfields.0;
    while let [subfield, rest @ ..] = left {
        if subfield.name().eq_ignore_ascii_case(name) {
            return Some(subfields.0.len() - left.len());
        }
        left = rest;
    }
    None
}
