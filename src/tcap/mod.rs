//! Transaction Capabilities (ITU-T Q.773): messages, dialogue PDUs and components.
//!
//! [`Message::parse`] checks the transaction and dialogue portions. Each component is checked as
//! [`Message::components`] reaches it, so a bad one does not hide those before it. Arguments stay
//! [`Element`](crate::ber::Element)s for the application to read. Every offset counts from the
//! start of the message. The builders are in [`build`].

pub(crate) mod application;
pub mod build;
mod choices;
mod code_points;
mod component;
mod compose;
mod dialogue;
mod error;
mod external;
mod fast_path;
#[cfg(feature = "arbitrary")]
mod generate;
mod message;
mod opcode;
mod peek;
mod tags;
mod transaction_id;
mod walk;
mod write;

pub use choices::{Diagnostic, Problem};
pub use code_points::{
    AbortSource, AssociateResult, ComponentType, DialogueType, GeneralProblem, InvokeProblem, MessageType,
    PAbortCause, ProviderDiagnostic, ReturnErrorProblem, ReturnResultProblem, UserDiagnostic,
};
pub use component::{Component, Components, Invoke, Reject, ReturnError, ReturnResult};
pub use compose::compose;
pub(crate) use compose::compose_with;
pub use dialogue::Dialogue;
pub use error::{ComponentError, MessageError};
pub use external::{External, ExternalValue};
#[cfg(feature = "arbitrary")]
pub use generate::generate;
#[cfg(feature = "arbitrary")]
pub(crate) use generate::generate_with;
pub use message::Message;
pub use opcode::{ErrorCode, Opcode};
pub use peek::{Peek, peek};
pub use transaction_id::TransactionId;
pub(crate) use walk::inspect_with;
pub use walk::{explain, inspect};
pub(crate) use {compose::compose_components, walk::inspect_components};

#[cfg(doctest)]
#[doc = include_str!("../../docs/tcap.md")]
struct Guide;
