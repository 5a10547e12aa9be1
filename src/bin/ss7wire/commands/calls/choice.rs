//! Which calls `calls` shows.

use std::collections::HashSet;

use ss7wire::calls::{Call, Step};
use ss7wire::check::{Checked, Policy};
use ss7wire::input::Time;

use crate::selection::{self, digits};

const DAY: i64 = 86_400;

/// A call must pass every option that is given, and may match any item of an option's list.
#[derive(Debug, clap::Args)]
#[command(next_help_heading = "Selection")]
pub struct ChoiceArgs {
    /// Only failed calls
    #[arg(long)]
    failed: bool,

    /// Only calls in which a number or a global title contains these digits
    #[arg(long, value_delimiter = ',', value_name = "DIGITS,...", value_parser = digits)]
    digits: Vec<String>,

    /// Only the calls with these numbers, each drawn as a ladder
    #[arg(long = "call", value_delimiter = ',', value_name = "N,...")]
    pub numbers: Vec<u64>,

    /// Only calls that were still going at this time, in UTC: 2026-03-04T10:00:22Z, or 10:00:22 on any day
    #[arg(long, value_name = "TIME", value_parser = moment)]
    from: Option<Moment>,

    /// Only calls that had started by this time
    #[arg(long, value_name = "TIME", value_parser = moment)]
    until: Option<Moment>,
}

#[derive(Clone, Copy, Debug)]
struct Moment {
    time: Time,
    has_date: bool,
}

fn moment(text: &str) -> Result<Moment, &'static str> {
    let has_date = text.contains('-');
    let text =
        [if has_date { "" } else { "1970-01-01T" }, text.trim_end_matches('Z')].concat().replace(' ', "T");
    let time = ["Z", ":00Z", "T00:00:00Z"].iter().find_map(|rest| Time::parse(&format!("{text}{rest}")));
    time.map(|time| Moment { time, has_date })
        .ok_or("expected a time in UTC, like 2026-03-04T10:00:22Z or 10:00:22")
}

impl Moment {
    /// In nanoseconds after `start`, on whose day it falls if it has no date.
    fn after(self, start: Time) -> i128 {
        let day = if self.has_date { 0 } else { start.seconds - start.seconds.rem_euclid(DAY) };
        let seconds = i128::from(day + self.time.seconds - start.seconds);
        seconds * 1_000_000_000 + i128::from(self.time.nanoseconds) - i128::from(start.nanoseconds)
    }
}

pub struct Choice<'a> {
    args: &'a ChoiceArgs,
    /// The open calls in which a message had the digits.
    with_digits: HashSet<u64>,
    /// Calls that a window could not judge.
    pub timeless: u64,
}

impl<'a> Choice<'a> {
    pub fn new(args: &'a ChoiceArgs) -> Self {
        Self { args, with_digits: HashSet::new(), timeless: 0 }
    }

    pub fn is_active(&self) -> bool {
        let ChoiceArgs { failed, digits, numbers, from, until } = self.args;
        *failed || digits.len() + numbers.len() > 0 || from.or(*until).is_some()
    }

    /// Notes a message, and says whether its call may yet be chosen.
    pub fn note(&mut self, message: &Checked<'_>, step: Step<'_>) -> bool {
        let ChoiceArgs { digits, numbers, .. } = self.args;
        if !digits.is_empty()
            && !self.with_digits.contains(&step.call())
            && selection::has_digits(message, digits)
        {
            self.with_digits.insert(step.call());
        }
        numbers.is_empty() || numbers.contains(&step.call())
    }

    pub fn takes(&mut self, call: &Call, policy: &Policy) -> bool {
        let ChoiceArgs { failed, digits, numbers, .. } = self.args;
        // The number of a B-ISUP call may be in no one message.
        let is_dialled =
            |digits: &String| call.called().is_some_and(|called| called.contains(digits.as_str()));
        (digits.is_empty() || self.with_digits.remove(&call.number()) || digits.iter().any(is_dialled))
            && (!failed || call.fails(policy))
            && (numbers.is_empty() || numbers.contains(&call.number()))
            && self.is_in_window(call)
    }

    fn is_in_window(&mut self, call: &Call) -> bool {
        let ChoiceArgs { from, until, .. } = *self.args;
        let Some(start) = call.start() else {
            self.timeless += u64::from(from.or(until).is_some());
            return from.or(until).is_none();
        };
        let lasted = call.duration().unwrap_or_default().as_nanos() as i128;
        from.is_none_or(|from| from.after(start) <= lasted)
            && until.is_none_or(|until| until.after(start) >= 0)
    }
}
