//! The 57 parameters of Q.2763 clause 7: for each, a view `X`, and an `XBuilder` from `X::builder`.
//!
//! A view borrows the parameter's content, which is what follows its compatibility information.
//! [`Builder::push`](super::Builder::push) takes either. Bits are numbered from 8, the highest, to 1.
//!
//! Some figures of the standard were not available, and no other implementation exists to compare
//! with. A layout that rests on inference says so, under **Inferred**.

mod carrier;
mod catalogue;
mod cell_rate;
mod continuation;
mod delay;
mod diversion;
mod element_list;
mod groups;
mod identifiers;
mod indicators;
mod interworking;
mod lengths;
mod network_identity;
mod notification;
mod numbers;
mod resource;
mod shared;
mod transit_network;
mod user_to_user;

pub use carrier::*;
pub use catalogue::{ParameterName, ParameterValue};
pub(super) use catalogue::{layout_of, validate, visit};
pub use cell_rate::*;
pub use delay::*;
pub use diversion::*;
pub use element_list::*;
pub use groups::*;
pub use identifiers::*;
pub use indicators::*;
pub use interworking::*;
pub(super) use lengths::Lengths;
pub use network_identity::*;
pub use notification::*;
pub use numbers::*;
pub use resource::*;
pub use shared::*;
pub use transit_network::*;
pub use user_to_user::*;

use crate::Encode;
use crate::format::Format;

/// The content of one parameter, ready to be written: a builder, or a view.
pub trait EncodeParameter: Encode {
    /// The parameter's name.
    const PARAMETER: ParameterName;
}

impl<T: EncodeParameter> EncodeParameter for &T {
    const PARAMETER: ParameterName = T::PARAMETER;
}

/// The view of one parameter's content, which [`Message::get`](super::Message::get) looks up by type.
pub trait ParameterView<'a>: Format<'a> + EncodeParameter {}
