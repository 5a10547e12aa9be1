//! Who sent a message, and to whom.

use crate::transport::sccp::{Address, GlobalTitle};

/// What the layers below a message say of its two ends.
#[derive(Clone, Copy, Debug, Default)]
pub struct Route<'a> {
    /// The originating and destination point codes of the routing label.
    pub(super) label: Label,
    pub(super) calling: Option<&'a Address<'a>>,
    pub(super) called: Option<&'a Address<'a>>,
}

pub(super) type Label = Option<(u32, u32)>;

/// One end of a route.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Party<'a> {
    /// From the routing label, or else from the SCCP address.
    pub point_code: Option<u32>,
    /// The SCCP subsystem number.
    pub subsystem: Option<u8>,
    /// `Display` writes its digits.
    pub global_title: Option<GlobalTitle<'a>>,
}

impl<'a> Route<'a> {
    /// Whether no layer gave an address.
    pub fn is_empty(&self) -> bool {
        self.label.is_none() && self.calling.is_none() && self.called.is_none()
    }

    /// The sender.
    pub fn calling(&self) -> Party<'a> {
        Party::new(self.label.map(|(origin, _)| origin), self.calling)
    }

    /// The receiver.
    pub fn called(&self) -> Party<'a> {
        Party::new(self.label.map(|(_, destination)| destination), self.called)
    }

    /// The sender and the receiver, with SCCP's point codes before the label's, which may be a relay's.
    #[inline]
    pub(super) fn ends(&self) -> [Party<'a>; 2] {
        [(self.calling(), self.calling), (self.called(), self.called)].map(|(party, address)| Party {
            point_code: address.and_then(Address::point_code).or(party.point_code),
            ..party
        })
    }
}

impl<'a> Party<'a> {
    fn new(point_code: Option<u32>, address: Option<&Address<'a>>) -> Self {
        Self {
            point_code: point_code.or_else(|| address?.point_code()),
            subsystem: address.and_then(Address::subsystem),
            global_title: address.and_then(Address::global_title),
        }
    }
}
