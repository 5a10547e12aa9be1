//! How long a call is waited for, and how many may be open.

use std::time::Duration;

use crate::input::dialogues::Limits;

/// The time-outs of a [`Tracker`](super::Tracker), which run on the messages' own clock, and its limit.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Options {
    /// How long a reply may take before the call is unanswered. 30 seconds by default.
    pub reply_timeout: Duration,
    /// How long any other open call may be silent before it is given out. Two hours by default.
    pub idle_timeout: Duration,
    /// How long a call is held after its end, for messages that cross it. Two seconds by default.
    /// At most 4,096 calls are held so.
    pub linger: Duration,
    /// How many calls may be open. Past that, the one that has been silent longest is given out as it
    /// stands, and counted in [`Tracker::evicted`](super::Tracker::evicted). A million by default.
    pub limit: usize,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            reply_timeout: Duration::from_secs(30),
            idle_timeout: Duration::from_secs(2 * 3600),
            linger: Duration::from_secs(2),
            limit: 1_000_000,
        }
    }
}

impl Options {
    pub(super) fn limits(&self) -> Limits {
        let [reply, idle, linger] = [self.reply_timeout, self.idle_timeout, self.linger].map(ticks);
        Limits { reply, idle, linger, open: self.limit }
    }
}

pub(super) fn ticks(time: Duration) -> u64 {
    time.as_nanos().try_into().unwrap_or(u64::MAX)
}
