//! Which dialogue a message is of. One kind of [`Table`] serves the reader and call tracking.

mod address;
mod clock;
mod contexts;
mod heading;
mod invocations;
mod queues;
mod search;
mod table;

pub use address::Address;
pub use heading::Side;

pub(crate) use address::digest;
pub(crate) use contexts::{Context, ContextCache, Dialogues};
pub(crate) use heading::{Heading, Id};
pub(super) use invocations::Invoke;
pub(crate) use queues::{Queue, Slot};
pub(crate) use search::Fit;
pub(crate) use table::{Dialogue, Limits, Table};
