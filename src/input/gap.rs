//! Signs that a message is missing from what the reader gives.

/// A sign that a message may be missing or late, for whatever follows the order of messages.
/// The call tracker reads it.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(not(feature = "calls"), allow(dead_code))]
pub struct Gap {
    pub(crate) sign: Sign,
    /// As `Route::link` gives it.
    pub(crate) link: Option<u32>,
}

#[derive(Clone, Copy, Debug)]
#[cfg_attr(not(feature = "calls"), allow(dead_code))]
pub(crate) enum Sign {
    /// A frame or a line could not be read.
    Unread,
    /// SCTP's sequence numbers jumped.
    Jump,
    /// The piece of this number waits for the rest of its message, which may never come.
    Waiting(u64),
    /// It waits no longer, and its message follows.
    Joined(u64),
}
