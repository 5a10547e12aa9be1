//! Changing a message in transit, without reading or re-encoding what stays the same.
//!
//! | To | Use |
//! |---|---|
//! | copy a message, and remove, replace or add parameters | [`Edit`], with a list of [`Change`]s |
//! | overwrite an identifier or add to the delay counter, in place | [`Patch`] |
//! | send a long message as itself and an SGM | [`split`] |
//! | put those two together again | [`join`] |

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
