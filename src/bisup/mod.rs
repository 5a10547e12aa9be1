//! B-ISUP, the broadband ISDN user part of Q.2763 (02/95): 28 messages and 57 parameters.
//!
//! [`Message::parse`] checks a message once. After that no accessor fails, copies or allocates.
//!
//! | To | Use |
//! |---|---|
//! | read a message | [`Message`], and the views in [`parameter`] |
//! | read what is left of a bad one | [`Frame`] |
//! | read from a stream | [`Message::parse_streaming`], a nom parser |
//! | find departures from the standard | [`Message::check`] |
//! | write a message | [`Builder`], and the builders in [`parameter`] |
//! | handle what is not recognised | [`procedure`] |
//! | change a message in transit | [`edit`] |
//! | walk the fields by name, and build from them | [`inspect()`], [`compose()`] |
//! | describe a layout | [`explain()`] |
//!
//! A message starts at its type octet, after the routing label. Unknown and national items are no error:
//! each keeps its code, its compatibility information and its content.
//!
//! ```
//! use ss7wire::bisup::parameter::{Cause, DestinationSignallingId};
//! use ss7wire::bisup::{Message, MessageType, ParameterValue};
//! use ss7wire::common::CauseValue;
//!
//! let octets = [
//!     0x0C, 0x00, 0x0F, 0x80,                         // REL
//!     0x03, 0x00, 0x05, 0x80, 0x00, 0x00, 0x00, 0x07, // destination signalling identifier
//!     0x12, 0x00, 0x03, 0x80, 0x80, 0x90,             // cause
//! ];
//! let message = Message::parse(&octets)?;
//! assert_eq!(message.message_type(), MessageType::REL);
//! assert_eq!(message.get::<DestinationSignallingId>().map(|id| id.id()), Some(7));
//!
//! for parameter in message.parameters() {
//!     if let ParameterValue::Cause(cause) = parameter.value() {
//!         assert_eq!(cause.value(), CauseValue::NORMAL_CALL_CLEARING);
//!     }
//! }
//! # Ok::<(), ss7wire::Error>(())
//! ```
//!
//! # Building
//!
//! Every parameter `X` has a builder, from `X::builder`. [`Builder::push`] takes that or a view, and writes
//! straight into your buffer. The standard leaves the compatibility instructions to you.
//!
//! ```
//! use ss7wire::bisup::parameter::{DestinationSignallingId, SubsequentNumber};
//! use ss7wire::bisup::{Builder, MessageCompatibility, MessageType, ParameterCompatibility};
//!
//! fn sam<'b>(buffer: &'b mut [u8], digits: &str) -> Builder<'b> {
//!     let essential = ParameterCompatibility::new().with_release_call(true);
//!     let mut sam = Builder::new(buffer, MessageType::SAM, MessageCompatibility::new());
//!     sam.push(DestinationSignallingId::builder(7), essential).push(SubsequentNumber::builder(digits), essential);
//!     sam
//! }
//!
//! assert_eq!(sam(&mut [0; 64], "123").finish()?[12..], [0x05, 0x00, 0x04, 0x82, 0x80, 0x21, 0x03]);
//! assert_eq!(sam(&mut [], "123").encoded_len()?, 19);
//! assert_eq!(sam(&mut [0; 8], "123").finish().unwrap_err().needed(), Some(19));
//! assert_eq!(sam(&mut [0; 64], "1x3").finish().unwrap_err().code().name(), "invalid-digit");
//! # Ok::<(), ss7wire::Error>(())
//! ```
//!
//! # Q.2931 elements
//!
//! Twelve parameters carry what the user sent in [Q.2931 information elements](crate::q2931). Seven carry one
//! element's contents and five a list of whole elements, and `contents()` reads either. An exchange only passes
//! these on, so a malformed element is a warning, and its octets are kept. A parameter's builder takes its own
//! kind of element or plain octets; another kind does not compile.
//!
//! ```
//! use ss7wire::bisup::parameter::AalParameters;
//! use ss7wire::{Encode, q2931};
//!
//! let aal_5 = q2931::AalParameters::builder(q2931::AalType::AAL_5).forward_max_sdu(9188).backward_max_sdu(9188);
//! let mut buffer = [0; 16];
//! let content = AalParameters::builder(aal_5).encode(&mut buffer)?;
//! assert_eq!(AalParameters::parse(content)?.contents()?.forward_max_sdu(), Some(9188));
//! # Ok::<(), ss7wire::Error>(())
//! ```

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
#[cfg(feature = "std")]
mod owned;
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
#[cfg(feature = "std")]
pub use owned::OwnedMessage;
pub use parameter::{ParameterName, ParameterValue};
pub use streaming::StreamError;
pub use tables::ParameterSet;
