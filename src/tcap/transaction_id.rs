//! Transaction ids.

use core::fmt;
use core::num::NonZeroU8;

use crate::inspect::Hex;
use crate::{Code, Error, Finding};

/// One to four octets that name a transaction. `Display` gives them in hex.
///
/// It borrows nothing, so it can be the key of a table. The length counts: `01` is not `0001`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[doc(alias = "otid", alias = "dtid")]
pub struct TransactionId {
    /// Right-aligned, after zeros.
    octets: [u8; 4],
    len: NonZeroU8,
}

impl TransactionId {
    /// The id of four octets that holds `number`, high octet first.
    #[inline]
    pub const fn new(number: u32) -> Self {
        Self { octets: number.to_be_bytes(), len: NonZeroU8::MIN.saturating_add(3) }
    }

    /// The id with these octets.
    ///
    /// # Errors
    /// Unless there are one to four.
    #[inline]
    pub fn parse(octets: &[u8]) -> Result<Self, Error> {
        Self::from_octets(octets).ok_or_else(|| {
            Self::wrong_size(Finding::new(Code::BER_WRONG_SIZE, 0).spanning(octets.len()), octets.len())
                .about("transaction_id")
                .into_error()
        })
    }

    #[inline]
    pub(super) fn from_octets(octets: &[u8]) -> Option<Self> {
        let padded = match *octets {
            [a, b, c, d] => [a, b, c, d],
            [b, c, d] => [0, b, c, d],
            [c, d] => [0, 0, c, d],
            [d] => [0, 0, 0, d],
            _ => return None,
        };
        Some(Self { octets: padded, len: NonZeroU8::new(octets.len() as u8)? })
    }

    /// Gives `finding` the size, and the bound that it breaks.
    pub(super) fn wrong_size(finding: Finding, len: usize) -> Finding {
        finding.with(len, len.clamp(1, 4))
    }

    /// The octets of the id.
    #[inline]
    pub fn as_bytes(&self) -> &[u8] {
        self.octets.get(4_usize.wrapping_sub(self.len.get().into())..).unwrap_or_default()
    }

    /// The octets as a number, high octet first.
    #[inline]
    pub const fn value(self) -> u32 {
        u32::from_be_bytes(self.octets)
    }
}

impl From<u32> for TransactionId {
    #[inline]
    fn from(number: u32) -> Self {
        Self::new(number)
    }
}

impl fmt::Display for TransactionId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&Hex(self.as_bytes()), f)
    }
}

impl fmt::Debug for TransactionId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "'{self}'H")
    }
}
