//! The compatibility procedure: what an exchange does with a message or parameter that it does not know.
//!
//! Describe the exchange once, as an [`Exchange`]. For each message, it gives a [`Decision`]: the
//! action, the message as it goes on, and the reply to send back. Nothing is allocated, and the
//! time grows in line with the message.
//!
//! ```
//! use ss7wire::Encode;
//! use ss7wire::bisup::procedure::{Action, Exchange, Role};
//!
//! // An ANM with parameter 0xF0, whose instructions say "discard it, and notify".
//! let anm = [0x09, 0, 13, 0x80, 0x03, 0, 5, 0x80, 0, 0, 0, 7, 0xF0, 0, 1, 0x94];
//! let decision = Exchange::new(Role::EndNode).receive(&anm)?;
//! assert_eq!(decision.action(), Action::DiscardParameter);
//!
//! let mut buffer = [0; 32];
//! let forward = decision.forward().expect("the message goes on");
//! assert_eq!(forward.encode(&mut buffer)?, [0x09, 0, 9, 0x80, 0x03, 0, 5, 0x80, 0, 0, 0, 7]);
//!
//! let cfn = decision.reply(42).expect("the sender asked to be told").encode(&mut buffer)?;
//! assert_eq!((cfn[0], &cfn[17..]), (0x2F, &[0x80 + 99, 0xF0][..]));
//! # Ok::<(), ss7wire::Error>(())
//! ```
//!
//! **Inferred:** the instructions are those of Q.2763 6.4 and 6.5, but the procedure is Q.2764's,
//! which was not at hand. This one follows its narrowband twin, Q.764 2.9.5.

mod decision;
mod exchange;
mod forward;
mod reply;
mod ruling;
mod unrecognised;

pub use decision::Decision;
pub use exchange::{Exchange, Role};
pub use forward::Forward;
pub use reply::{CauseIndicators, Reply};
pub(super) use ruling::Instructions;
pub use ruling::{Action, Basis};
pub use unrecognised::{Reason, Unrecognised};
