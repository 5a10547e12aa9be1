//! What ties the AAL parameters to their type and to each other. The ranges are those that FreeBSD checks.

use super::items::{self, Items};
use super::{AalParameters, AalType, CbrRate};
use crate::format::Subfield;
use crate::inspect::Visitor;
use crate::{Code, Finding};

/// The greatest multiplexing identifier of AAL 3/4, which has 10 bits.
pub(super) const MID_MAX: u16 = 1023;

impl CbrRate {
    /// The least and the greatest multiplier, if this rate has one.
    pub(super) fn multipliers(self) -> Option<(u16, u16)> {
        match self {
            Self::N_TIMES_64 => Some((2, u16::MAX)),
            Self::N_TIMES_8 => Some((1, 7)),
            _ => None,
        }
    }
}

impl AalParameters<'_> {
    /// Warns of each broken rule. `read` has been through the items.
    #[inline]
    pub(super) fn visit_rules<V: Visitor + ?Sized>(self, read: &Items<'_>, base: usize, visitor: &mut V) {
        if self.aal_type() == AalType::AAL_1
            || read.has_seen(0x82)
            || read.has_seen(0x81) != read.has_seen(0x8C)
        {
            self.visit_values(base, visitor);
            // What could not be read may hold what seems to be missing.
            if read.rest.is_empty() {
                self.visit_missing(base, visitor);
            }
        }
    }

    /// Where the identifier of an item is, if it was sent.
    fn offset_of(self, identifier: u8) -> Option<usize> {
        let mut items = self.items();
        let (_, item, _) = items.find(|(_, item, _)| item.identifier == identifier)?;
        Some(self.content.len() - items.rest.len() - item.len - 1)
    }

    fn visit_values<V: Visitor + ?Sized>(self, base: usize, visitor: &mut V) {
        let multipliers = self.cbr_rate().and_then(CbrRate::multipliers);
        if let (Some(offset), Some(_), None) = (self.offset_of(0x87), self.cbr_rate(), multipliers) {
            visitor.finding(Finding::new(Code::AAL_MULTIPLIER_UNUSED, base + offset).spanning(3));
        }
        let mut hold = |identifier, subfield: Subfield, value: Option<u16>, (least, most): (u16, u16)| {
            let (code, value, bound) = match value {
                Some(value) if value < least => (Code::BELOW_RANGE, value, least),
                Some(value) if value > most => (Code::ABOVE_RANGE, value, most),
                _ => return,
            };
            let offset = base + self.offset_of(identifier).unwrap_or(0) + subfield.end() - 1;
            visitor.finding(Finding::new(code, offset).spanning(2).about(subfield.name()).with(value, bound));
        };
        hold(0x87, items::MULTIPLIER, self.multiplier(), multipliers.unwrap_or((0, u16::MAX)));
        hold(0x8A, items::BLOCK_SIZE, self.block_size(), (1, u16::MAX));
        let lowest = self.lowest_mid();
        hold(0x82, items::LOWEST_MID, lowest, (0, MID_MAX));
        hold(0x82, items::HIGHEST_MID, self.highest_mid(), (lowest.unwrap_or(0).min(MID_MAX), MID_MAX));
    }

    fn visit_missing<V: Visitor + ?Sized>(self, base: usize, visitor: &mut V) {
        let (has, is_aal_1) =
            (|identifier| self.offset_of(identifier).is_some(), self.aal_type() == AalType::AAL_1);
        let needs = [
            (0x85, items::SUBTYPE.name(), is_aal_1),
            (0x86, items::CBR_RATE.name(), is_aal_1),
            (
                0x87,
                items::MULTIPLIER.name(),
                is_aal_1 && self.cbr_rate().and_then(CbrRate::multipliers).is_some(),
            ),
            (0x8C, items::FORWARD_SDU.name(), has(0x81)),
            (0x81, items::BACKWARD_SDU.name(), has(0x8C)),
        ];
        for (identifier, name, is_needed) in needs {
            if is_needed && !has(identifier) {
                visitor.finding(
                    Finding::new(Code::AAL_FIELD_MISSING, base).spanning(self.content.len()).about(name),
                );
            }
        }
    }
}
