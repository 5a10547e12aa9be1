//! The time that a prepaid call was granted, and the time that it used.

use std::time::Duration;

/// All in CAMEL's tenths of a second.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Charging {
    /// The sum of the call periods. Each is at least 1.
    granted: u32,
    /// One more than the time used on connections that have ended, or 0 before any report.
    ended: u32,
    /// The time used on the connection that goes on.
    running: u32,
    /// The time from answer to the latest tariff switch, and the last interval of it.
    before_switch: u32,
    interval: u32,
}

impl Charging {
    pub fn grant(&mut self, period: u32) {
        self.granted = self.granted.saturating_add(period);
    }

    /// A report counts from its connection's answer, and not from the report before it.
    pub fn report(&mut self, since_answer: u32, is_active: bool) {
        self.ended = self.ended.max(1).saturating_add(if is_active { 0 } else { since_answer });
        if is_active {
            self.running = self.running.max(since_answer);
        } else if since_answer >= self.running {
            // A shorter time is that of another leg.
            (self.running, self.before_switch, self.interval) = (0, 0, 0);
        }
    }

    /// After a tariff switch a report counts from that, and may give the interval that led up to it again.
    pub fn since_answer(&mut self, since_switch: u32, interval: Option<u32>) -> u32 {
        if let Some(interval) = interval
            && (interval != self.interval || self.before_switch.saturating_add(since_switch) <= self.running)
        {
            (self.before_switch, self.interval) = (self.before_switch.saturating_add(interval), interval);
        }
        self.before_switch.saturating_add(since_switch)
    }

    pub fn granted(self) -> Option<Duration> {
        (self.granted != 0).then(|| tenths(self.granted))
    }

    pub fn used(self) -> Option<Duration> {
        Some(tenths(self.ended.checked_sub(1)?.saturating_add(self.running)))
    }
}

fn tenths(count: u32) -> Duration {
    Duration::from_millis(u64::from(count) * 100)
}
