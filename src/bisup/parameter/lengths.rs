//! Sets of content lengths that two instructions can test.

use crate::bisup::frame::Header;

/// Lengths at which a layout accepts any content at all, so that `parse` need not read it.
/// Any other length is not an error: it is left to the layout to decide.
#[derive(Clone, Copy)]
pub(in crate::bisup) struct Lengths {
    /// Added to a [`Header`], it leaves in the upper half what the content has over the least length.
    /// The bit that ends the compatibility information after one octet carries into that.
    bias: u32,
    /// The bits of that excess which must be clear.
    fixed: u32,
}

impl Lengths {
    pub(in crate::bisup) const ANY: Self = Self::at_least(0);

    /// For a layout whose length depends on its fields. No message has room for this much content.
    pub(super) const NONE: Self = Self::exactly(u16::MAX - 2);

    /// The lengths that exceed `least` only in bits that `fixed` leaves clear.
    const fn new(least: u16, fixed: u16) -> Self {
        Self { bias: 0x8000_u32.wrapping_sub((least as u32 + 2) << 16), fixed: (fixed as u32) << 16 }
    }

    pub(super) const fn exactly(len: u16) -> Self {
        Self::new(len, u16::MAX)
    }

    /// `short`, or `long`, which must exceed it by a power of two.
    pub(super) const fn either(short: u16, long: u16) -> Self {
        Self::new(short, !(long - short))
    }

    /// The top bit is fixed, so that a length which has wrapped below `least` is left out.
    pub(super) const fn at_least(least: u16) -> Self {
        Self::new(least, 0x8000)
    }

    /// One or more groups of `len` octets, which must be a power of two.
    pub(super) const fn groups_of(len: u16) -> Self {
        Self::new(len, 0x8000 | (len - 1))
    }

    #[inline]
    pub(in crate::bisup) const fn contains(self, len: u16) -> bool {
        self.contains_that_of(Header((len.wrapping_add(2) as u32) << 16))
    }

    /// One compatibility octet or two, with no branch to mispredict. A length too small for them
    /// wraps round to one that is in no set.
    #[inline]
    pub(in crate::bisup) const fn contains_that_of(self, header: Header) -> bool {
        header.0.wrapping_add(self.bias) & self.fixed == 0
    }
}
