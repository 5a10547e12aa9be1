//! Who sent a message, and to whom.

use std::fmt::{self, Write};

/// What the layers below a message say of its two ends.
#[derive(Clone, Copy, Debug, Default)]
pub struct Route<'a> {
    /// The originating and destination point codes of the routing label.
    pub(super) label: Option<(u32, u32)>,
    pub(super) parties: Option<[Party<'a>; 2]>,
}

/// One end of a route.
#[derive(Clone, Copy, Debug, Default)]
pub struct Party<'a> {
    /// From the routing label, or else from the SCCP address.
    pub point_code: Option<u32>,
    pub subsystem: Option<u8>,
    pub global_title: Option<GlobalTitle<'a>>,
}

/// The digits of a global title, which `Display` writes.
#[derive(Clone, Copy, Debug)]
pub struct GlobalTitle<'a>(&'a [u8]);

impl<'a> Route<'a> {
    /// Whether no layer gave an address.
    pub fn is_empty(&self) -> bool {
        self.label.is_none() && self.parties.is_none()
    }

    /// The sender.
    pub fn calling(&self) -> Party<'a> {
        let party = self.parties.unwrap_or_default()[0];
        Party { point_code: self.label.map(|label| label.0).or(party.point_code), ..party }
    }

    /// The receiver.
    pub fn called(&self) -> Party<'a> {
        let party = self.parties.unwrap_or_default()[1];
        Party { point_code: self.label.map(|label| label.1).or(party.point_code), ..party }
    }
}

impl fmt::Display for GlobalTitle<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|&digit| f.write_char(digit.into()))
    }
}
