//! The items of the AAL parameters: each is an identifier octet and a value, with no length between.

use super::codes::{AalMode, AalSubtype, AalType, CbrRate, ClockRecovery, ErrorCorrection, SscsType};
use crate::format::{Subfield, Subfields};

pub(super) const SUBTYPE: Subfield = Subfield::code("subtype", 0, 0xFF, &AalSubtype::TABLE);
pub(super) const CBR_RATE: Subfield = Subfield::code("cbr_rate", 0, 0xFF, &CbrRate::TABLE);
pub(super) const MULTIPLIER: Subfield = Subfield::octets("multiplier", 0, 2);
pub(super) const CLOCK_RECOVERY: Subfield = Subfield::code("clock_recovery", 0, 0xFF, &ClockRecovery::TABLE);
pub(super) const ERROR_CORRECTION: Subfield =
    Subfield::code("error_correction", 0, 0xFF, &ErrorCorrection::TABLE);
pub(super) const BLOCK_SIZE: Subfield = Subfield::octets("block_size", 0, 2).unit("octets");
pub(super) const CELL_FILL: Subfield = Subfield::octets("cell_fill", 0, 1).within(1, 47).unit("octets");
pub(super) const FORWARD_SDU: Subfield = Subfield::octets("forward_max_sdu", 0, 2).unit("octets");
pub(super) const BACKWARD_SDU: Subfield = Subfield::octets("backward_max_sdu", 0, 2).unit("octets");
pub(super) const LOWEST_MID: Subfield = Subfield::octets("lowest_mid", 0, 2);
pub(super) const HIGHEST_MID: Subfield = Subfield::octets("highest_mid", 2, 2);
pub(super) const MODE: Subfield = Subfield::code("mode", 0, 0xFF, &AalMode::TABLE);
pub(super) const SSCS_TYPE: Subfield = Subfield::code("sscs_type", 0, 0xFF, &SscsType::TABLE);

#[derive(Debug)]
pub(super) struct Item {
    pub identifier: u8,
    /// The octets of the value.
    pub len: usize,
    pub types: &'static [AalType],
    pub subfields: Subfields,
}

impl Item {
    const fn new(
        identifier: u8,
        len: usize,
        types: &'static [AalType],
        subfields: &'static [Subfield],
    ) -> Self {
        Self { identifier, len, types, subfields: Subfields(subfields) }
    }

    /// The item with this identifier, and its place in [`ITEMS`].
    #[inline]
    pub(super) fn find(identifier: u8) -> Option<(usize, &'static Self)> {
        let place = usize::from(*PLACES.get(usize::from(identifier.wrapping_sub(FIRST_IDENTIFIER)))?);
        Some((place, ITEMS.get(place)?))
    }

    pub(super) fn name(&self) -> &'static str {
        self.subfields.names().next().unwrap_or_default()
    }
}

const CIRCUIT: &[AalType] = &[AalType::AAL_1];
const DATA: &[AalType] = &[AalType::AAL_3_4, AalType::AAL_5];

pub(super) const COUNT: usize = 12;

/// Every item, in the order in which they are sent.
pub(super) const ITEMS: &[Item; COUNT] = &[
    Item::new(0x85, 1, CIRCUIT, &[SUBTYPE]),
    Item::new(0x86, 1, CIRCUIT, &[CBR_RATE]),
    Item::new(0x87, 2, CIRCUIT, &[MULTIPLIER]),
    Item::new(0x88, 1, CIRCUIT, &[CLOCK_RECOVERY]),
    Item::new(0x89, 1, CIRCUIT, &[ERROR_CORRECTION]),
    Item::new(0x8A, 2, CIRCUIT, &[BLOCK_SIZE]),
    Item::new(0x8B, 1, CIRCUIT, &[CELL_FILL]),
    Item::new(0x8C, 2, DATA, &[FORWARD_SDU]),
    Item::new(0x81, 2, DATA, &[BACKWARD_SDU]),
    Item::new(0x82, 4, &[AalType::AAL_3_4], &[LOWEST_MID, HIGHEST_MID]),
    Item::new(0x83, 1, DATA, &[MODE]),
    Item::new(0x84, 1, DATA, &[SSCS_TYPE]),
];

const FIRST_IDENTIFIER: u8 = 0x81;

/// The place in [`ITEMS`] of each identifier from the first on.
#[expect(clippy::indexing_slicing, reason = "only run at compile time")]
const PLACES: &[u8; COUNT] = &{
    let (mut places, mut place) = ([0; COUNT], 0);
    while place < COUNT {
        places[(ITEMS[place].identifier - FIRST_IDENTIFIER) as usize] = place as u8;
        place += 1;
    }
    places
};

impl AalType {
    #[inline]
    pub(super) fn has_items(self) -> bool {
        CIRCUIT.contains(&self) || DATA.contains(&self)
    }
}

/// Walks the items, up to one that is unknown, repeated or cut short.
#[derive(Clone, Debug)]
pub(super) struct Items<'a> {
    /// What has not been read.
    pub rest: &'a [u8],
    /// A bit for each place in [`ITEMS`].
    seen: u16,
    enabled: bool,
}

impl<'a> Items<'a> {
    #[inline]
    pub(super) fn new(aal_type: AalType, rest: &'a [u8]) -> Self {
        Self { rest, seen: 0, enabled: aal_type.has_items() }
    }

    /// Whether the item with this identifier has been read.
    #[inline]
    pub(super) fn has_seen(&self, identifier: u8) -> bool {
        Item::find(identifier).is_some_and(|(place, _)| self.seen >> place & 1 == 1)
    }
}

impl<'a> Iterator for Items<'a> {
    /// The place in [`ITEMS`], the item and its value.
    type Item = (usize, &'static Item, &'a [u8]);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let (&identifier, rest) = self.rest.split_first().filter(|_| self.enabled)?;
        let (place, item) = Item::find(identifier).filter(|(place, _)| self.seen >> place & 1 == 0)?;
        let (value, rest) = rest.split_at_checked(item.len)?;
        self.rest = rest;
        self.seen |= 1 << place;
        Some((place, item, value))
    }
}
