//! Party addresses and their global titles (Q.713 3.4).

use core::fmt;

use crate::Error;
use crate::transport::{Part, too_short};

/// A called or calling party address.
///
/// ```text
/// national(1) route on SSN(1) title indicator(4) has SSN(1) has point code(1) | point code (2) | SSN | title
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Address<'a> {
    pub(super) octets: &'a [u8],
    pub(super) point_code: Option<u32>,
    pub(super) subsystem: Option<u8>,
    pub(super) global_title: Option<GlobalTitle<'a>>,
    pub(super) routes_on_title: bool,
}

impl<'a> Address<'a> {
    /// Reads an address in the ITU-T format, without its length octet.
    #[inline]
    pub fn parse(octets: &'a [u8]) -> Result<Self, Error> {
        Self::read(Part::whole(octets), "party address")
    }

    #[inline(always)]
    pub(super) fn read(part: Part<'a>, name: &'static str) -> Result<Self, Error> {
        let (&[indicator], rest) = part.header(name)?;
        let title_indicator = (indicator >> 2) & 0x0F;
        let short = || cut_short(part, name, indicator);
        let (point_code, rest) = match rest.octets {
            rest if indicator & 1 == 0 => (None, rest),
            [low, high, rest @ ..] => (Some(u16::from_le_bytes([*low, high & 0x3F]).into()), rest),
            _ => return Err(short()),
        };
        let (subsystem, rest) = match rest {
            rest if indicator & 2 == 0 => (None, rest),
            [subsystem, rest @ ..] => (Some(*subsystem), rest),
            _ => return Err(short()),
        };
        let global_title = match title_indicator {
            0 => None,
            _ => Some(GlobalTitle::read(title_indicator, rest).ok_or_else(short)?),
        };
        let routes_on_title = indicator & 0x40 == 0;
        Ok(Self { octets: part.octets, point_code, subsystem, global_title, routes_on_title })
    }

    /// The address without its length, in the format of the layer that it came from.
    #[inline]
    pub fn as_bytes(&self) -> &'a [u8] {
        self.octets
    }

    /// The signalling point code.
    #[inline]
    pub fn point_code(&self) -> Option<u32> {
        self.point_code
    }

    /// The subsystem number. 0 means that it is not known.
    #[doc(alias = "SSN")]
    #[inline]
    pub fn subsystem(&self) -> Option<u8> {
        self.subsystem
    }

    /// The global title.
    #[inline]
    pub fn global_title(&self) -> Option<GlobalTitle<'a>> {
        self.global_title
    }

    /// Whether the next node routes on the global title.
    #[inline]
    pub fn routes_on_global_title(&self) -> bool {
        self.routes_on_title
    }
}

#[cold]
fn cut_short(address: Part<'_>, name: &'static str, indicator: u8) -> Error {
    let title = match (indicator >> 2) & 0x0F {
        1 | 2 => 1,
        3 => 2,
        4 => 3,
        _ => 0,
    };
    let needed = 1 + (indicator & 1) * 2 + ((indicator >> 1) & 1) + title;
    too_short(name, address.offset, address.octets.len(), needed.into())
}

/// A global title. `Display` writes its digits, with `A` to `F` for the signals above 9.
///
/// Digits are read as BCD, low half first. Where the title does not say that their count is odd,
/// every half octet counts.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct GlobalTitle<'a> {
    pub(super) signals: &'a [u8],
    pub(super) is_odd: bool,
    pub(super) translation_type: Option<u8>,
    pub(super) numbering_plan: Option<u8>,
    pub(super) nature_of_address: Option<u8>,
}

impl<'a> GlobalTitle<'a> {
    #[inline(always)]
    fn read(indicator: u8, octets: &'a [u8]) -> Option<Self> {
        const BCD_ODD: u8 = 1;
        let (translation_type, plan, nature, signals) = match (indicator, octets) {
            (1, [nature, signals @ ..]) => (None, None, Some(*nature), signals),
            (2, [kind, signals @ ..]) => (Some(*kind), None, None, signals),
            (3, [kind, plan, signals @ ..]) => (Some(*kind), Some(*plan), None, signals),
            (4, [kind, plan, nature, signals @ ..]) => (Some(*kind), Some(*plan), Some(*nature), signals),
            (1..=4, _) => return None,
            (_, signals) => (None, None, None, signals),
        };
        Some(Self {
            signals,
            is_odd: plan
                .map_or(nature.is_some_and(|nature| nature & 0x80 != 0), |plan| plan & 0x0F == BCD_ODD),
            translation_type,
            numbering_plan: plan.map(|plan| plan >> 4),
            nature_of_address: nature.map(|nature| nature & 0x7F),
        })
    }

    /// The translation type.
    #[inline]
    pub fn translation_type(&self) -> Option<u8> {
        self.translation_type
    }

    /// The numbering plan: 1 is E.164.
    #[inline]
    pub fn numbering_plan(&self) -> Option<u8> {
        self.numbering_plan
    }

    /// The nature of address: 4 is an international number.
    #[inline]
    pub fn nature_of_address(&self) -> Option<u8> {
        self.nature_of_address
    }

    /// The value of each digit, from 0 to 15.
    #[inline]
    pub fn digits(&self) -> impl Iterator<Item = u8> + Clone + use<'a> {
        let count = self.signals.len().saturating_mul(2).saturating_sub(self.is_odd.into());
        self.signals.iter().flat_map(|octet| [octet & 0x0F, octet >> 4]).take(count)
    }
}

impl fmt::Display for GlobalTitle<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let character = |digit: u8| char::from_digit(digit.into(), 16).unwrap_or('?').to_ascii_uppercase();
        self.digits().try_for_each(|digit| fmt::Write::write_char(f, character(digit)))
    }
}

impl fmt::Debug for GlobalTitle<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("GlobalTitle")
            .field("digits", &format_args!("{self}"))
            .field("translation_type", &self.translation_type)
            .field("numbering_plan", &self.numbering_plan)
            .field("nature_of_address", &self.nature_of_address)
            .finish()
    }
}
