//! B-ISUP, the broadband ISDN user part of Q.2763 (02/95): 28 messages and 57 parameters.
//!
//! [`Message::parse`] checks a message once. After that no accessor fails, copies or allocates.
//!
//! | To | Use |
//! |---|---|
//! | read a message | [`Message`], and the views in [`parameter`] |
//! | read what is left of a bad one | [`Frame`] |
//! | find departures from the standard | [`Message::check`] |
//! | write a message | [`Builder`], and the builders in [`parameter`] |
//! | handle what is not recognised | [`procedure`] |
//! | change a message in transit | [`edit`] |
//! | walk the fields by name, and build from them | [`inspect()`], [`compose()`] |
//! | describe a layout | [`explain()`] |

mod builder;
mod check;
mod compatibility;
mod compose;
pub mod edit;
mod explain;
mod frame;
#[cfg(feature = "arbitrary")]
mod generate;
mod inspect;
mod key;
mod message;
mod message_type;
pub mod parameter;
pub mod procedure;
mod streaming;
mod tables;
mod unknown;

pub use builder::Builder;
pub use compatibility::{
    MessageCompatibility, MessageFallback, MessageInterworking, ParameterCompatibility, ParameterFallback,
    ParameterInterworking,
};
pub use compose::compose;
pub use explain::{explain, names};
pub use frame::{Frame, Parameter, Parameters};
#[cfg(feature = "arbitrary")]
pub use generate::{GENERATED_MAX_LEN, generate, generate_of};
pub use inspect::inspect;
pub use message::Message;
pub use message_type::MessageType;
pub use parameter::{ParameterName, ParameterValue};
pub use streaming::StreamError;
pub use tables::ParameterSet;

#[cfg(doctest)]
#[doc = include_str!("../../docs/bisup.md")]
struct Guide;
