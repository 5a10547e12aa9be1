//! Changing a message in transit, without reading or re-encoding what stays the same.
//!
//! | To | Use |
//! |---|---|
//! | copy a message, and remove, replace or add parameters | [`Edit`], with a list of [`Change`]s |
//! | overwrite an identifier or add to the delay counter, in place | [`Patch`] |
//! | send a long message as itself and an SGM | [`split`] |
//! | put those two together again | [`join`] |
//!
//! Nothing is allocated, and what is written always parses. To discard and to edit in one copy, give the changes
//! to [`Forward::edited`](super::procedure::Forward::edited).
//!
//! # Segmenting
//!
//! An over-long IAM, ACM, CPG, ANM or REL can be split. Timers, and matching an SGM to its call, are left to you.
//!
//! ```
//! use ss7wire::Encode;
//! use ss7wire::bisup::edit::{join, split};
//! use ss7wire::bisup::{Builder, Message, MessageCompatibility, MessageType, ParameterCompatibility, ParameterName};
//!
//! let (of_message, of_parameter) = (MessageCompatibility::new(), ParameterCompatibility::new());
//! let mut buffers = [[0; 300]; 4];
//! let [a, b, c, d] = &mut buffers;
//! let mut anm = Builder::new(a, MessageType::ANM, of_message);
//! anm.push_raw(ParameterName::new(0xFE), &[0; 150], of_parameter);
//! anm.push_raw(ParameterName::USER_TO_USER_INFORMATION, &[0x80; 130], of_parameter);
//! let anm = Message::parse(anm.finish()?)?;
//!
//! let segments = split(anm, 268, of_message, of_parameter)?.expect("it is too long for a narrowband link");
//! let (first, sgm) = (segments.first().encode(b)?, segments.second(42).encode(c)?);
//! assert_eq!((first.len(), sgm.len()), (163, 146));
//! assert_eq!(join(Message::parse(first)?, Message::parse(sgm)?)?.encode(d)?, anm.as_bytes());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod change;
mod copy;
mod patch;
mod refusal;
mod segment;
mod write;

pub use change::Change;
pub use copy::Edit;
pub(super) use copy::write_edited;
pub use patch::Patch;
pub use refusal::Refusal;
pub use segment::{Joined, Segment, Segments, join, split};
pub(super) use write::write_addressed;
