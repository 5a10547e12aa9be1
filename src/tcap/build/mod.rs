//! Builders for messages, dialogue PDUs and components.
//!
//! A builder is a plain value that writes nothing until [`encode`](crate::Encode::encode). Then
//! the whole message, arguments included, goes straight into the caller's buffer, with definite
//! and shortest lengths. A view may stand wherever its builder may, and goes out as it came.
//!
//! ```
//! use ss7wire::tcap::build::{End, Invoke};
//! use ss7wire::{Encode, ber};
//!
//! let cause = ber::primitive(ber::Tag::OCTET_STRING, [0x80, 0x90]);
//! let mut buffer = [0; 64];
//! let octets = End::new(7).component(Invoke::new(1, 22).argument(cause)).encode(&mut buffer)?;
//! assert_eq!(octets, [0x64, 20, 0x49, 4, 0, 0, 0, 7, 0x6C, 12, 0xA1, 10, 2, 1, 1, 2, 1, 22, 4, 2, 0x80, 0x90]);
//! # Ok::<(), ss7wire::Error>(())
//! ```
//!
//! An argument is anything that implements [`Encode`](crate::Encode) and comes to one element: a builder, a view
//! or octets. A dialogue's protocol version is a DEFAULT and is left out; `protocol_version()` sends it, for a
//! peer that insists.
//!
//! ```
//! use ss7wire::Encode;
//! use ss7wire::ber::{self, Oid, Tag};
//! use ss7wire::tcap::build::{Continue, DialogueResponse, Invoke, ReturnResult};
//!
//! let mut name = [0; 16];
//! let context = Oid::from_dotted("0.4.0.1.1.1.0.0", &mut name)?;
//! let argument = ber::constructed(Tag::SEQUENCE, ber::integer(Tag::context(0), 42));
//!
//! let message = Continue::new(7, 1)
//!     .dialogue(DialogueResponse::accept(context))
//!     .component(ReturnResult::new(1))
//!     .components((1..=2).map(|id| Invoke::new(id, 23).argument(argument)));
//!
//! let mut buffer = [0; 256];
//! assert_eq!(message.encode(&mut buffer)?.len(), 87);
//! assert_eq!(message.encode(&mut buffer[..10]).unwrap_err().needed(), Some(87));
//! # Ok::<(), ss7wire::Error>(())
//! ```

mod buffer;
mod component;
mod dialogue;
mod external;
mod message;
mod parts;
mod replaced;

pub use buffer::ComponentBuffer;
pub use component::{Invoke, Reject, ReturnError, ReturnResult};
pub use dialogue::{DialogueAbort, DialogueRequest, DialogueResponse, UserSyntax};
pub use external::External;
pub use message::{Abort, Begin, Continue, End, Unidirectional};
pub use parts::{ComponentList, DialoguePortion, Each, ExternalList};
pub use replaced::Replaced;
