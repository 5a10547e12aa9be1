//! Party addresses and their global titles (Q.713 3.4).

use core::fmt;

use crate::Error;
use crate::transport::{Network, Part, too_short};

pub(crate) const NATIONAL: u8 = 0x80;
pub(crate) const ROUTES_ON_SUBSYSTEM: u8 = 0x40;
const UNKNOWN_TITLE_FORM: u8 = 0x0F;

/// A called or calling party address.
///
/// ```text
/// national(1) route on SSN(1) title indicator(4) has SSN(1) has point code(1) | point code (2) | SSN | title
/// ```
///
/// China's point code has three octets. So has that of a national ANSI address, where the subsystem
/// comes first, among the indicator's bits and among the octets.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Address<'a> {
    pub(super) octets: &'a [u8],
    pub(super) point_code: Option<u32>,
    pub(super) subsystem: Option<u8>,
    pub(super) global_title: Option<GlobalTitle<'a>>,
    pub(super) routes_on_title: bool,
    /// The layout that it was read in. SUA has its own.
    pub(super) network: Option<Network>,
}

impl<'a> Address<'a> {
    /// Reads an address in the ITU-T format, without its length octet.
    #[inline]
    pub fn parse(octets: &'a [u8]) -> Result<Self, Error> {
        Self::parse_in(Network::Itu, octets)
    }

    /// Reads an address in the format of `network`, without its length octet.
    #[inline]
    pub fn parse_in(network: Network, octets: &'a [u8]) -> Result<Self, Error> {
        Self::read(network, Part::whole(octets), "party address")
    }

    #[inline]
    pub(super) fn read(network: Network, part: Part<'a>, name: &'static str) -> Result<Self, Error> {
        // With the network a constant, what serves only the national layouts folds away.
        match network {
            Network::Itu => Self::read_in(Network::Itu, part, name),
            national => Self::read_national(national, part, name),
        }
    }

    #[inline(never)]
    fn read_national(network: Network, part: Part<'a>, name: &'static str) -> Result<Self, Error> {
        Self::read_in(network, part, name)
    }

    #[inline(always)] // Moves the row scp.
    fn read_in(network: Network, part: Part<'a>, name: &'static str) -> Result<Self, Error> {
        let (&[indicator], rest) = part.header(name)?;
        let layout = Layout::of(network, indicator);
        let short = || too_short(name, part.offset, part.octets.len(), layout.least_len());
        let (numbers, title) = rest.octets.split_at_checked(layout.numbers_len()).ok_or_else(short)?;
        let (subsystem, point_code) = match numbers {
            [subsystem, code @ ..] if layout.has_subsystem && layout.network == Network::Ansi => {
                (Some(*subsystem), code)
            }
            [code @ .., subsystem] if layout.has_subsystem => (Some(*subsystem), code),
            code => (None, code),
        };
        let point_code = match *point_code {
            [low, high] if layout.network == Network::Itu => {
                Some(u32::from_le_bytes([low, high & 0x3F, 0, 0]))
            }
            [low, high] => Some(u32::from_le_bytes([low, high, 0, 0])),
            [low, middle, high] => Some(u32::from_le_bytes([low, middle, high, 0])),
            _ => None,
        };
        let global_title = match layout.title_form {
            0 => None,
            form => Some(GlobalTitle::read(form, title).ok_or_else(short)?),
        };
        let routes_on_title = indicator & ROUTES_ON_SUBSYSTEM == 0;
        Ok(Self {
            octets: part.octets,
            point_code,
            subsystem,
            global_title,
            routes_on_title,
            network: Some(network),
        })
    }

    #[inline]
    pub(crate) fn is_sua(&self) -> bool {
        self.network.is_none()
    }

    #[inline]
    fn layout(&self) -> Option<Layout> {
        Some(Layout::of(self.network?, *self.octets.first()?))
    }

    /// Whether the address is just what its network would write: no octet left over, no spare bit set,
    /// and a title of a known form in BCD. An address read in the wrong layout seldom is.
    #[inline]
    pub(crate) fn is_regular(&self) -> bool {
        let (Some(layout), [_, rest @ ..]) = (self.layout(), self.octets) else { return true };
        let has_spare_bits =
            layout.network == Network::Itu && layout.has_point_code && matches!(rest, [_, 0x40..=0xFF, ..]);
        !has_spare_bits
            && match (layout.title_form, rest.get(layout.numbers_len()..).unwrap_or_default()) {
                (0, []) | (1 | 2, [_, _, ..]) => true,
                (3, [_, scheme, _, ..]) | (4, [_, scheme, 0..=0x0F, _, ..]) => matches!(scheme & 0x0F, 1 | 2),
                _ => false,
            }
    }

    /// Whether the address has no title, and yet more octets than its indicator announces.
    #[inline]
    pub(crate) fn is_overlong(&self) -> bool {
        self.global_title.is_none()
            && self.layout().is_some_and(|layout| self.octets.len() > layout.least_len())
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

/// What an address indicator announces.
#[derive(Clone, Copy)]
struct Layout {
    network: Network,
    has_point_code: bool,
    has_subsystem: bool,
    /// The global title indicator, by ITU-T's numbers.
    title_form: u8,
}

impl Layout {
    #[inline]
    fn of(network: Network, indicator: u8) -> Self {
        let (first, second, title_form) = (indicator & 1 != 0, indicator & 2 != 0, (indicator >> 2) & 0x0F);
        let itu = Self { network, has_point_code: first, has_subsystem: second, title_form };
        match network {
            Network::Ansi if indicator & NATIONAL == 0 => Self { network: Network::Itu, ..itu },
            Network::Ansi => {
                let title_form = match title_form {
                    0 | 2 => title_form,
                    1 => 3,
                    _ => UNKNOWN_TITLE_FORM,
                };
                Self { network, has_point_code: second, has_subsystem: first, title_form }
            }
            _ => itu,
        }
    }

    /// The octets of the point code and the subsystem number.
    #[inline]
    fn numbers_len(self) -> usize {
        let point_code = if self.has_point_code { self.network.point_code_bits().div_ceil(8) } else { 0 };
        point_code as usize + usize::from(self.has_subsystem)
    }

    fn least_len(self) -> usize {
        let title = match self.title_form {
            1 | 2 => 1,
            3 => 2,
            4 => 3,
            _ => 0,
        };
        1 + self.numbers_len() + title
    }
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
    #[inline]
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

    /// The packed digits, and whether the last half octet is a filler.
    #[inline]
    pub(crate) fn signals(&self) -> (&'a [u8], bool) {
        (self.signals, self.is_odd)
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
