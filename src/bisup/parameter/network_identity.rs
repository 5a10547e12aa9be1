//! The network identity that a closed user group and an MLPP domain belong to.

use core::fmt;
use core::ops::RangeInclusive;

use crate::compose::{Data, Outcome};
use crate::inspect::{Field, Value, Visitor};
use crate::{Code, Finding};

/// Four decimal digits that name a network. Unlike address signals, they go high nibble first.
///
/// ```
/// use ss7wire::bisup::parameter::NetworkIdentity;
///
/// let identity = NetworkIdentity::from_digits([0, 4, 4, 1]).unwrap();
/// assert_eq!(identity, NetworkIdentity::from_octets([0x04, 0x41]));
/// assert_eq!(identity.to_string(), "0441");
/// ```
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct NetworkIdentity([u8; 2]);

impl NetworkIdentity {
    pub(super) const KEY: &'static str = "network_identity";
    pub(super) const LAYOUT: &'static str =
        "  octets 2-3         network_identity (four digits, high nibble first)\n";

    /// The identity with these digits, if each is from 0 to 9.
    pub const fn from_digits(digits: [u8; 4]) -> Option<Self> {
        match digits {
            [a @ ..=9, b @ ..=9, c @ ..=9, d @ ..=9] => Some(Self([a << 4 | b, c << 4 | d])),
            _ => None,
        }
    }

    /// The identity that these octets hold.
    #[inline]
    pub const fn from_octets(octets: [u8; 2]) -> Self {
        Self(octets)
    }

    /// The two octets on the wire.
    #[inline]
    pub const fn octets(self) -> [u8; 2] {
        self.0
    }

    /// The digits, first one first. From the wire, one may be as high as 15.
    #[inline]
    pub const fn digits(self) -> [u8; 4] {
        let [high, low] = self.0;
        [high >> 4, high & 0x0F, low >> 4, low & 0x0F]
    }

    /// Reports the identity at `offset`, whose first digit must lie in one of `first`.
    pub(super) fn visit<V: Visitor + ?Sized>(
        self,
        first: &[RangeInclusive<u8>],
        offset: usize,
        visitor: &mut V,
    ) {
        visitor.value(Field::new(Self::KEY, offset, 2), Value::Text(&self));
        for (place, digit) in self.digits().into_iter().enumerate() {
            let allowed = if place == 0 { first } else { &[0..=9] };
            if !allowed.iter().any(|range| range.contains(&digit)) {
                visitor.finding(
                    Finding::new(Code::BISUP_NETWORK_IDENTITY, offset + place / 2).with(place + 1, digit),
                );
            }
        }
    }

    pub(super) fn compose<'d>(fields: &'d Data<'d>) -> Outcome<'d, Self> {
        let given = fields.require(Self::KEY)?;
        match given.hex().map(|mut octets| [octets.next(), octets.next(), octets.next()]) {
            Ok([Some(high), Some(low), None]) => Ok(Self([high, low])),
            _ => Err(given.expected("a string of four digits")),
        }
    }

    /// An identity that starts with 0, which suits both parameters.
    #[cfg(feature = "arbitrary")]
    pub(super) fn generate(source: &mut arbitrary::Unstructured<'_>) -> arbitrary::Result<Self> {
        let mut digit = || source.int_in_range(0..=9);
        Self::from_digits([0, digit()?, digit()?, digit()?]).ok_or(arbitrary::Error::IncorrectFormat)
    }
}

impl fmt::Display for NetworkIdentity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:04X}", u16::from_be_bytes(self.0))
    }
}

impl fmt::Debug for NetworkIdentity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
