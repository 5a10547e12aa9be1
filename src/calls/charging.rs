//! The time that a prepaid call was granted, and the time that it used.

use std::time::Duration;

/// All in CAMEL's tenths of a second.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Charging {
    /// The sum of the call periods. Each is at least 1.
    granted: u32,
    /// One more than the time used, or 0 before any report.
    used: u32,
    /// The time from answer to the latest tariff switch, and the last interval of it.
    before_switch: u32,
    interval: u32,
}

impl Charging {
    pub fn grant(&mut self, period: u32) {
        self.granted = self.granted.saturating_add(period);
    }

    /// A report counts from answer, and not from the report before it.
    pub fn report(&mut self, since_answer: u32) {
        self.used = self.used.max(since_answer.saturating_add(1));
    }

    /// After a tariff switch it counts from that, and may give the interval that led up to it again.
    pub fn report_after_switch(&mut self, since_switch: u32, interval: Option<u32>) {
        if let Some(interval) = interval
            && (interval != self.interval || self.before_switch.saturating_add(since_switch) < self.used)
        {
            (self.before_switch, self.interval) = (self.before_switch.saturating_add(interval), interval);
        }
        self.report(self.before_switch.saturating_add(since_switch));
    }

    pub fn granted(self) -> Option<Duration> {
        (self.granted != 0).then(|| tenths(self.granted))
    }

    pub fn used(self) -> Option<Duration> {
        self.used.checked_sub(1).map(tenths)
    }
}

fn tenths(count: u32) -> Duration {
    Duration::from_millis(u64::from(count) * 100)
}
