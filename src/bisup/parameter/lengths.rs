//! Sets of content lengths that two instructions can test.

/// Lengths at which a layout accepts any content at all, so that `parse` need not read it.
/// Any other length is not an error: it is left to the layout to decide.
///
/// A length is in the set if it exceeds `least` only in bits that `fixed` leaves clear.
#[derive(Clone, Copy)]
pub(in crate::bisup) struct Lengths {
    least: u16,
    fixed: u16,
}

impl Lengths {
    pub(in crate::bisup) const ANY: Self = Self::at_least(0);

    /// For a layout whose length depends on its fields. No message has room for this much content.
    pub(super) const NONE: Self = Self::exactly(u16::MAX - 2);

    pub(super) const fn exactly(len: u16) -> Self {
        Self { least: len, fixed: u16::MAX }
    }

    /// `short`, or `long`, which must exceed it by a power of two.
    pub(super) const fn either(short: u16, long: u16) -> Self {
        Self { least: short, fixed: !(long - short) }
    }

    /// The top bit is fixed, so that a length which has wrapped below `least` is left out.
    pub(super) const fn at_least(least: u16) -> Self {
        Self { least, fixed: 0x8000 }
    }

    /// One or more groups of `len` octets, which must be a power of two.
    pub(super) const fn groups_of(len: u16) -> Self {
        Self { least: len, fixed: 0x8000 | (len - 1) }
    }

    #[inline]
    pub(in crate::bisup) const fn contains(self, len: u16) -> bool {
        len.wrapping_sub(self.least) & self.fixed == 0
    }
}
