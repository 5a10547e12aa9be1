//! Transaction Capabilities (ITU-T Q.773): messages, dialogue PDUs and components.
//!
//! [`Message::parse`] checks the transaction and dialogue portions. Each component is checked as
//! [`Message::components`] reaches it, so a bad one does not hide those before it. Arguments stay
//! [`Element`](crate::ber::Element)s for the application to read. Every offset counts from the
//! start of the message. The builders are in [`build`].
//!
//! There is no transaction state: matching ids and running timers is the stack's job. ANSI TCAP is
//! recognised by its first octet, and refused.
//!
//! ```
//! use ss7wire::tcap::{Component, Message, MessageType, Opcode};
//!
//! let octets = [
//!     0x62, 0x15, 0x48, 4, 0, 0, 0, 1,          // Begin, otid 00000001
//!     0x6C, 0x0D, 0xA1, 0x0B, 2, 1, 1, 2, 1, 0, // invoke 1 of operation 0
//!     0x30, 3, 0x80, 1, 42,                     // its argument
//! ];
//! let message = Message::parse(&octets)?;
//! assert_eq!((message.message_type(), message.otid()), (MessageType::BEGIN, Some(1.into())));
//!
//! for component in message.components() {
//!     if let Component::Invoke(invoke) = component? {
//!         assert_eq!(invoke.opcode(), Opcode::Local(0));
//!         let argument = invoke.argument().unwrap();
//!         assert_eq!((argument.offset(), argument.children().read()?.to_integer()?), (18, 42));
//!     }
//! }
//! # Ok::<(), ss7wire::Error>(())
//! ```
//!
//! # Answering a fault
//!
//! Both error types keep the ids that could be read, and give the reply as a builder.
//!
//! ```
//! use ss7wire::Encode;
//! use ss7wire::tcap::Message;
//! use ss7wire::tcap::build::End;
//!
//! let mut buffer = [0; 32];
//!
//! // 63 is no message type.
//! let fault = Message::parse(&[0x63, 3, 0x48, 1, 9]).unwrap_err();
//! assert_eq!(fault.abort().unwrap().encode(&mut buffer)?, [0x67, 6, 0x49, 1, 9, 0x4A, 1, 0]);
//!
//! // Invoke 5 has no operation code.
//! let message = Message::parse(&[0x62, 10, 0x48, 1, 9, 0x6C, 5, 0xA1, 3, 2, 1, 5])?;
//! let rejects = message.components().filter_map(|component| component.err()?.reject());
//! let end = End::new(message.otid().unwrap()).components(rejects);
//! assert_eq!(end.encode(&mut buffer)?, [0x64, 13, 0x49, 1, 9, 0x6C, 8, 0xA4, 6, 2, 1, 5, 0x80, 1, 1]);
//! # Ok::<(), ss7wire::Error>(())
//! ```
//!
//! | Fault | In the transaction portion: P-abort cause | In a component: general problem |
//! |---|---|---|
//! | unknown first octet | unrecognized message type | unrecognized component |
//! | not BER: a bad tag, length, form or object identifier; octets left over | badly formatted transaction portion | badly structured component |
//! | BER, but an element is missing, extra, out of order or out of range | incorrect transaction portion | mistyped component |
//! | an INTEGER or NULL of the wrong length | badly formatted transaction portion | mistyped component |
//! | a length that leaves mandatory members outside | incorrect transaction portion | badly structured component |
//! | past a limit | resource limitation | badly structured component |
//!
//! A fault inside the dialogue portion is answered by a dialogue abort from the provider. A dialogue portion
//! that is readable but breaks the procedure parses, with a warning. So a stack also calls [`Message::abort`]
//! on each Begin and Continue.
//!
//! The Reject problems, and the abort for an EXTERNAL with the wrong references, follow the tests of Q.787.
//! For a missing operation code, its test 2.2.2.1.2 says mistyped and 2.1.8.3 says badly structured; the library
//! says mistyped. The P-abort causes and the other aborts are **inferred**, as the text of Q.774 was not at hand.
//! The aborts for a wrong PDU or version agree with two other stacks that cite its clauses 3.2.2.1 and 3.2.3.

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
#[cfg(feature = "std")]
mod owned;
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
#[cfg(feature = "std")]
pub use owned::OwnedMessage;
pub use peek::{Peek, peek};
pub use transaction_id::TransactionId;
pub(crate) use walk::inspect_with;
pub use walk::{explain, inspect};
pub(crate) use {compose::compose_components, walk::inspect_components};
