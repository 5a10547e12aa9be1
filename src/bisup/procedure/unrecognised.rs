//! One item that an exchange does not recognise.

use super::ruling::Ruling;
use super::{Action, Basis};
use crate::bisup::Parameter;

/// Why an item counts as unrecognised.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Reason {
    /// The exchange does not know the code.
    Unknown,
    /// The parameter is known, but this message does not take it.
    Unexpected,
    /// The parameter holds a spare value. See [`with_spare_values_unknown`](super::Exchange::with_spare_values_unknown).
    SpareValue,
    /// The parameter's content does not fit its layout. It is never passed on.
    Malformed,
}

/// A message or parameter that the exchange does not recognise, and what its instructions come to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Unrecognised<'a> {
    pub(super) parameter: Option<Parameter<'a>>,
    pub(super) reason: Reason,
    pub(super) ruling: Ruling,
}

impl<'a> Unrecognised<'a> {
    /// The parameter; or `None`, if the item is the message itself.
    #[inline]
    pub const fn parameter(&self) -> Option<Parameter<'a>> {
        self.parameter
    }

    /// Why the item counts as unrecognised.
    #[inline]
    pub const fn reason(&self) -> Reason {
        self.reason
    }

    /// The action that this item alone calls for.
    #[inline]
    pub const fn action(&self) -> Action {
        self.ruling.action
    }

    /// The instruction or rule that chose the action.
    #[inline]
    pub const fn basis(&self) -> Basis {
        self.ruling.basis
    }

    /// Whether the item calls for a reply: it releases the call, or asks for notice of its discard.
    #[inline]
    pub const fn calls_for_reply(&self) -> bool {
        self.ruling.is_reported
    }
}
