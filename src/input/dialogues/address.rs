//! What tells one node from another.

use std::fmt;
use std::hash::BuildHasher;

use foldhash::fast::FixedState;

use crate::input::Party;
use crate::transport::sccp::{self, GlobalTitle};

/// Room for 28 digits, which is more than any numbering plan has.
const TITLE_OCTETS: usize = 14;
/// Of a longer title these octets are kept, and a digest stands for the rest.
const LONG_TITLE_OCTETS: usize = TITLE_OCTETS - 4;
/// How many last digits two titles must share to be taken for two forms of one number.
const SHARED_DIGITS: usize = 6;

/// A node that sends or receives messages. The default is no address at all, as in bare hex.
///
/// `Display` gives `pc 100 ssn 241 gt 15550100`, without the parts that are not known.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Address {
    /// One more than the point code, or 0.
    point_code: u32,
    /// 0 if it is not known, as in SCCP.
    subsystem: u8,
    digits: u8,
    /// Two digits an octet, the first in the low half, and then zeros.
    title: [u8; TITLE_OCTETS],
}

/// How far two addresses agree. Translation of a global title changes an address on its way.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Likeness {
    Different,
    /// One has a title and the other has none, and they share no point code.
    Unrelated,
    Possible,
    Same,
}

impl Address {
    #[inline]
    fn new(point_code: Option<u32>, subsystem: Option<u8>, title: Option<GlobalTitle<'_>>) -> Self {
        let address = Self::default().with_subsystem(subsystem.unwrap_or(0));
        let address = point_code.map_or(address, |point_code| address.with_point_code(point_code));
        title.map_or(address, |title| {
            let (signals, is_odd) = title.signals();
            address.with_signals(signals, is_odd)
        })
    }

    #[inline]
    pub(crate) fn of_sccp(address: &sccp::Address<'_>) -> Self {
        Self::new(address.point_code(), address.subsystem(), address.global_title())
    }

    /// The same address with this point code.
    #[must_use]
    pub fn with_point_code(self, point_code: u32) -> Self {
        Self { point_code: point_code.saturating_add(1), ..self }
    }

    /// The same address with this subsystem number.
    #[must_use]
    pub fn with_subsystem(self, subsystem: u8) -> Self {
        Self { subsystem, ..self }
    }

    /// The same address with a global title of these digits. Characters other than hex digits are passed over.
    #[must_use]
    pub fn with_global_title(self, digits: &str) -> Self {
        let digits: Vec<_> = digits.chars().filter_map(|digit| Some(digit.to_digit(16)? as u8)).collect();
        let pack = |pair: &[u8]| pair.iter().rfold(0, |high, digit| high << 4 | digit);
        self.with_signals(&digits.chunks(2).map(pack).collect::<Vec<_>>(), digits.len() % 2 == 1)
    }

    #[inline]
    fn with_signals(self, signals: &[u8], is_odd: bool) -> Self {
        let mut title = [0; TITLE_OCTETS];
        if let Some(room) = title.get_mut(..signals.len()) {
            room.copy_from_slice(signals);
            if let (true, Some(last)) = (is_odd, room.last_mut()) {
                *last &= 0x0F;
            }
        } else {
            let whole = digest(signals).to_le_bytes();
            let kept = signals.iter().take(LONG_TITLE_OCTETS).chain(&whole);
            title.iter_mut().zip(kept).for_each(|(place, octet)| *place = *octet);
        }
        let digits = (signals.len() * 2).saturating_sub(is_odd.into()).try_into().unwrap_or(u8::MAX);
        Self { digits, title, ..self }
    }

    /// The point code.
    pub fn point_code(&self) -> Option<u32> {
        self.point_code.checked_sub(1)
    }

    /// The subsystem number.
    pub fn subsystem(&self) -> Option<u8> {
        (self.subsystem != 0).then_some(self.subsystem)
    }

    /// The digits of the global title. One of more than 28 digits is cut, and ends in `…`.
    pub fn global_title(&self) -> Option<String> {
        let mut text = String::with_capacity(self.digits.into());
        self.push_title(&mut text);
        (self.digits != 0).then_some(text)
    }

    fn push_title(&self, text: &mut String) {
        let mut digits = [[0; 2]; TITLE_OCTETS];
        let character = |digit: u8| digit + if digit < 10 { b'0' } else { b'A' - 10 };
        for (pair, octet) in digits.iter_mut().zip(self.title) {
            *pair = [character(octet & 0x0F), character(octet >> 4)];
        }
        let digits = digits.as_flattened().get(..self.kept_digits()).unwrap_or_default();
        text.push_str(str::from_utf8(digits).unwrap_or_default());
        text.extend(self.is_title_cut().then_some('…'));
    }

    /// Appends what `Display` gives.
    pub(crate) fn push(&self, text: &mut String) {
        let (start, mut number) = (text.len(), itoa::Buffer::new());
        if let Some(code) = self.point_code() {
            text.push_str("pc ");
            text.push_str(number.format(code));
        }
        if let Some(subsystem) = self.subsystem() {
            text.push_str(if text.len() == start { "ssn " } else { " ssn " });
            text.push_str(number.format(subsystem));
        }
        if self.digits != 0 {
            text.push_str(if text.len() == start { "gt " } else { " gt " });
            self.push_title(text);
        }
    }

    /// Whether nothing is known of the node.
    pub fn is_empty(&self) -> bool {
        *self == Self::default()
    }

    fn is_title_cut(&self) -> bool {
        usize::from(self.digits) > TITLE_OCTETS * 2
    }

    fn kept_digits(&self) -> usize {
        if self.is_title_cut() { LONG_TITLE_OCTETS * 2 } else { self.digits.into() }
    }

    fn title_digits(&self) -> impl Iterator<Item = u8> {
        self.title.into_iter().flat_map(|octet| [octet & 0x0F, octet >> 4]).take(self.kept_digits())
    }

    /// The subsystem, and the title or else the point code. Beside a title, a point code may be only a relay's.
    #[inline]
    pub(crate) fn identity(&self) -> u128 {
        let mut octets = [0; 16];
        let [subsystem, digits, title @ ..] = &mut octets;
        (*subsystem, *digits, *title) = (self.subsystem, self.digits, self.title);
        let point_code = if self.digits == 0 { self.point_code } else { 0 };
        u128::from_le_bytes(octets) | u128::from(point_code) << 64
    }

    pub(super) fn likeness(&self, other: &Self) -> Likeness {
        if self.subsystem().zip(other.subsystem()).is_some_and(|(one, other)| one != other) {
            return Likeness::Different;
        }
        let same_point = self.point_code().zip(other.point_code()).map(|(one, other)| one == other);
        match (self.digits, other.digits, same_point) {
            (1.., 1.., _) if (self.digits, self.title) == (other.digits, other.title) => Likeness::Same,
            (1.., 1.., _) if !self.ends_with(other) && !other.ends_with(self) => Likeness::Different,
            (0, 0, Some(false)) => Likeness::Different,
            (_, _, Some(true)) => Likeness::Same,
            (0, 1.., _) | (1.., 0, _) if !self.is_empty() && !other.is_empty() => Likeness::Unrelated,
            _ => Likeness::Possible,
        }
    }

    /// As an international number ends with its national form.
    fn ends_with(&self, other: &Self) -> bool {
        usize::from(other.digits) >= SHARED_DIGITS
            && !self.is_title_cut()
            && (self.digits.checked_sub(other.digits))
                .is_some_and(|extra| self.title_digits().skip(extra.into()).eq(other.title_digits()))
    }
}

impl From<Party<'_>> for Address {
    fn from(party: Party<'_>) -> Self {
        Self::new(party.point_code, party.subsystem, party.global_title)
    }
}

impl fmt::Display for Address {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut text = String::new();
        self.push(&mut text);
        f.pad(&text)
    }
}

impl fmt::Debug for Address {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Address({self})")
    }
}

/// A short stand-in that is the same in every run. No table is indexed by it.
#[inline]
pub(crate) fn digest(value: impl std::hash::Hash) -> u32 {
    (FixedState::default().hash_one(value) >> 32) as u32
}
