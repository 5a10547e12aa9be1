//! The national forms of MTP3 and SCCP.

/// The kind of signalling network, which sets the routing label and the layout of SCCP addresses.
///
/// Nothing on the wire names it. The national layouts are checked against Wireshark, and not against
/// the national standards.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Network {
    /// Point codes of 14 bits (Q.704, Q.713).
    #[default]
    Itu,
    /// Point codes of 24 bits, in addresses that are otherwise ITU-T's.
    China,
    /// Point codes of 24 bits. An address marked as national has its own order and titles.
    Ansi,
    /// Point codes of 16 bits, in addresses that are otherwise ITU-T's.
    Japan,
}

impl Network {
    /// Every kind.
    pub const ALL: &[Self] = &[Self::Itu, Self::China, Self::Ansi, Self::Japan];

    /// The stable name, as `--network` takes it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Itu => "itu",
            Self::China => "china",
            Self::Ansi => "ansi",
            Self::Japan => "japan",
        }
    }

    /// The width of a point code.
    #[inline]
    pub fn point_code_bits(self) -> u32 {
        match self {
            Self::Itu => 14,
            Self::Japan => 16,
            Self::China | Self::Ansi => 24,
        }
    }

    #[inline]
    pub(crate) fn max_point_code(self) -> u32 {
        (1 << self.point_code_bits()) - 1
    }

    #[inline]
    pub(crate) fn max_link_selection(self) -> u8 {
        if self == Self::Ansi { 0xFF } else { 0x0F }
    }
}
