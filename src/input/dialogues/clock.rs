//! Time that only goes on, from an input whose times may not.

/// Messages may be out of order by this many nanoseconds. A longer step back is another clock.
const DISORDER: u64 = 5_000_000_000;

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Clock {
    /// The nanoseconds that have passed since the first time was given.
    pub elapsed: u64,
    latest: Option<u64>,
    /// The time before the last step back. Two probes' clocks may take turns, and a return is no time passed.
    left: u64,
}

impl Clock {
    /// Takes the input's time, and says whether that has stepped back.
    #[inline]
    pub fn advance(&mut self, time: u64) -> bool {
        let latest = self.latest.unwrap_or(time);
        if latest.saturating_sub(time) > DISORDER {
            (self.latest, self.left) = (Some(time), latest);
            return true;
        }
        let is_return = time.saturating_sub(latest) > DISORDER && self.left.saturating_sub(time) <= DISORDER;
        let since = if is_return { latest.max(self.left) } else { latest };
        self.elapsed = self.elapsed.saturating_add(time.saturating_sub(since));
        self.latest = Some(latest.max(time));
        false
    }
}
