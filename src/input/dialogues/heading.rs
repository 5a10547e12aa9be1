//! What places a message in its dialogue.

use std::num::NonZeroU8;

use super::Address;
use super::address::digest;
use crate::tcap::{MessageType, TransactionId};

/// One of the two ends of a dialogue or a call.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Side {
    /// The end that sent the Begin, the IAM or the maintenance request.
    Initiator,
    /// The other end.
    Responder,
}

impl Side {
    /// The other end.
    #[must_use]
    pub fn peer(self) -> Self {
        if self == Self::Initiator { Self::Responder } else { Self::Initiator }
    }

    /// This side's of a pair that has the initiator's first.
    #[inline]
    pub(crate) fn of<T>(self, [initiator, responder]: &[T; 2]) -> &T {
        if self == Self::Initiator { initiator } else { responder }
    }

    #[inline]
    pub(crate) fn of_mut<T>(self, [initiator, responder]: &mut [T; 2]) -> &mut T {
        if self == Self::Initiator { initiator } else { responder }
    }
}

/// A node's name for its end. It is unique only within that node, and within its space.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Id {
    octets: [u8; 4],
    /// For TCAP the id's length, which counts.
    space: NonZeroU8,
}

impl Id {
    const CALL: NonZeroU8 = NonZeroU8::MIN.saturating_add(4);
    const MAINTENANCE: NonZeroU8 = NonZeroU8::MIN.saturating_add(5);

    #[inline]
    fn transaction(id: TransactionId) -> Self {
        let space = NonZeroU8::new(id.as_bytes().len() as u8).unwrap_or(NonZeroU8::MIN);
        Self { octets: id.value().to_le_bytes(), space }
    }

    /// A signalling id of B-ISUP.
    pub fn signalling(id: u32, is_maintenance: bool) -> Self {
        Self { octets: id.to_le_bytes(), space: if is_maintenance { Self::MAINTENANCE } else { Self::CALL } }
    }

    #[inline]
    pub(super) fn is_transaction(self) -> bool {
        self.space < Self::CALL
    }

    #[inline]
    pub(super) fn number(self) -> u64 {
        u64::from(u32::from_le_bytes(self.octets)) | u64::from(self.space.get()) << 32
    }
}

/// A message's addresses and ids.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Heading {
    pub from: Address,
    pub to: Address,
    /// The sender's id.
    pub origin: Option<Id>,
    /// The receiver's id. A message without it opens a dialogue.
    pub destination: Option<Id>,
    /// For a TCAP End, a digest of its octets. A side sends one End, so another is of another dialogue.
    pub ending: Option<u32>,
}

impl Heading {
    #[inline]
    pub fn of_tcap(
        [from, to]: [Address; 2],
        [otid, dtid]: [Option<TransactionId>; 2],
        octets: &[u8],
    ) -> Self {
        let ending = (octets.first() == Some(&MessageType::END.value())).then(|| digest(octets));
        Self { from, to, origin: otid.map(Id::transaction), destination: dtid.map(Id::transaction), ending }
    }
}
