//! The named fields and the findings of any protocol.

pub(crate) mod check;
mod lookup;
mod search;
pub(crate) mod source;
mod visit;
