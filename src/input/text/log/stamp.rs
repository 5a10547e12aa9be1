//! Finds the time in a line of a log.

use std::ops::Range;

use super::super::{after, before};
use crate::input::Time;

const DAY: i64 = 86_400;
const MONTHS: [&str; 12] = [
    "january",
    "february",
    "march",
    "april",
    "may",
    "june",
    "july",
    "august",
    "september",
    "october",
    "november",
    "december",
];

/// Reads the times of one log, whose earlier lines settle what a line leaves open.
#[derive(Default)]
pub struct Clock {
    /// Whether `03/04/2026` is in April, once a date has shown it.
    is_day_first: Option<bool>,
    /// The latest time that had no date, so that midnight starts a new day.
    undated: i64,
}

/// Year, month and day.
type Date = (u32, u32, u32);

impl Clock {
    /// Where the line's time of day stands, and the time if it can be read.
    pub fn read(&mut self, line: &str) -> Option<(Range<usize>, Option<Time>)> {
        let Some((span, clock)) = time_of_day(line) else {
            return since_epoch(line).map(|(span, time)| (span, Some(time)));
        };
        let time = self.time(before(line, span.start), clock, after(line, span.end));
        Some((span, time))
    }

    fn time(
        &mut self,
        head: &str,
        [hour, minute, second, nanoseconds]: [u32; 4],
        tail: &str,
    ) -> Option<Time> {
        let hour =
            match tail.trim_start().get(..3).map(|word| word.trim_end_matches([' ', ',', ']', ':', '"'])) {
                Some("AM" | "am") => hour % 12,
                Some("PM" | "pm") => hour % 12 + 12,
                _ => hour,
            };
        let of_day = i64::from(hour * 3600 + minute * 60 + second) - zone(tail);
        let seconds = match self.date(head, tail) {
            Some(date) => {
                let (year, month, day) = date?;
                let text = format!("{year:04}-{month:02}-{day:02}T00:00:00");
                let midnight = Time::parse(&format!("{text}Z"))?;
                // A day that its month lacks is no date.
                midnight.to_string().starts_with(&text).then_some(midnight.seconds + of_day)?
            }
            None => {
                let days = (self.undated - of_day + DAY / 2).div_euclid(DAY).max(0);
                self.undated = days * DAY + of_day;
                self.undated
            }
        };
        Some(Time { seconds, nanoseconds })
    }

    /// The date that ends `head`. It is `Some(None)` if there is one, and its day and month cannot be told apart.
    fn date(&mut self, head: &str, tail: &str) -> Option<Option<Date>> {
        let head = head.trim_end_matches(|last: char| last == 'T' || !last.is_alphanumeric());
        let mut words = head.rsplit(|one: char| !one.is_alphanumeric()).filter(|word| !word.is_empty());
        let [third, second, first] = [(); 3].map(|()| words.next().unwrap_or_default());
        let small =
            |word: &str| word.parse::<u32>().ok().filter(|value| word.len() <= 2 && (1..=31).contains(value));
        if let Some(year) = year(first)
            && let Some(month) = month(second).or(small(second))
            && let Some(day) = small(third)
        {
            return Some(Some((year, month, day)));
        }
        if let Some(year) = year(third) {
            let (month, day) = match (month(first).or(small(first))?, month(second).or(small(second))?) {
                (one, other) if month(first).is_some() => (one, other),
                (one, other) if month(second).is_some() || head.trim_end_matches(third).ends_with('.') => {
                    (other, one)
                }
                (one, other) => {
                    if (one > 12) != (other > 12) {
                        self.is_day_first = Some(one > 12);
                    }
                    match self.is_day_first {
                        Some(true) => (other, one),
                        None if one != other => return Some(None),
                        _ => (one, other),
                    }
                }
            };
            return Some(Some((year, month, day)));
        }
        if let Ok(date @ 19_700_101..=21_991_231) = third.parse::<u32>() {
            return Some(Some((date / 10_000, date / 100 % 100, date % 100)));
        }
        // As syslog and `date` write it: the year is missing, or follows the time and its zone.
        let year =
            tail.split_whitespace().take(2).find_map(|word| year(word.trim_end_matches([']', ':', ','])));
        let (month, day) = month(second).zip(small(third)).or(month(third).zip(small(second)))?;
        Some(Some((year.unwrap_or(1970), month, day)))
    }
}

fn year(word: &str) -> Option<u32> {
    word.parse().ok().filter(|year| word.len() == 4 && (1970..2200).contains(year))
}

fn month(word: &str) -> Option<u32> {
    let is_it = |name: &str| name.eq_ignore_ascii_case(word) || before(name, 3).eq_ignore_ascii_case(word);
    (1..).zip(MONTHS).find(|&(_, name)| is_it(name)).map(|(number, _)| number)
}

fn digits(text: &str) -> &str {
    before(text, text.bytes().take_while(u8::is_ascii_digit).count())
}

/// The length and the nanoseconds of the fraction that `text` starts with, point included.
fn fraction(text: &str) -> (usize, u32) {
    let digits = match text.as_bytes() {
        [b'.', ..] => digits(after(text, 1)),
        // After a comma or a colon, other lengths are the next field.
        [b',' | b':', ..] => {
            Some(digits(after(text, 1))).filter(|digits| digits.len() == 3).unwrap_or_default()
        }
        _ => "",
    };
    let padded = digits.bytes().chain([b'0'; 9]).take(9);
    let nanoseconds = padded.fold(0, |value, digit| 10 * value + u32::from(digit - b'0'));
    (digits.len() + usize::from(!digits.is_empty()), nanoseconds)
}

/// The first `H:MM:SS` that is no part of longer hex: its place, and its hour, minute, second and nanoseconds.
pub fn time_of_day(line: &str) -> Option<(Range<usize>, [u32; 4])> {
    line.match_indices(':').find_map(|(colon, _)| {
        let head = before(line, colon);
        let start = colon - head.bytes().rev().take(3).take_while(u8::is_ascii_digit).count();
        let (hour, minute, second) =
            (after(head, start), digits(after(line, colon + 1)), digits(after(line, colon + 4)));
        if hour.len() > 2
            || minute.len() != 2
            || second.len() != 2
            || !after(line, colon + 3).starts_with(':')
        {
            return None;
        }
        let (len, nanoseconds) = fraction(after(line, colon + 6));
        let end = colon + 6 + len;
        let is_hex = u8::is_ascii_hexdigit;
        // Apache puts a colon between the year and the hour.
        let follows_hex = matches!(before(line, start).as_bytes(), [.., a, b, b':'] if is_hex(a) && is_hex(b))
            && year(after(before(line, start - 1), start.saturating_sub(5))).is_none();
        let precedes_hex =
            matches!(after(line, end).as_bytes(), [b':', a, b, b':', ..] if is_hex(a) && is_hex(b));
        let clock = [hour.parse().ok()?, minute.parse().ok()?, second.parse().ok()?, nanoseconds];
        (matches!(clock, [0..24, 0..60, 0..=60, _]) && !follows_hex && !precedes_hex)
            .then_some((start..end, clock))
    })
}

/// The seconds east of UTC that `+01`, `+0100` or `+01:00` at the start of `tail` says.
fn zone(tail: &str) -> i64 {
    let tail = tail.trim_start_matches(' ');
    let tail = tail.trim_start_matches("UTC").trim_start_matches("GMT");
    let sign = match tail.bytes().next() {
        Some(b'+') => 1,
        Some(b'-') => -1,
        _ => return 0,
    };
    let number = digits(after(tail, 1));
    let (hours, minutes) = match number.len() {
        2 => (number, after(tail, 3).strip_prefix(':').map_or("0", digits)),
        4 => (before(number, 2), after(number, 2)),
        _ => return 0,
    };
    match (hours.parse::<i64>(), minutes.parse::<i64>()) {
        (Ok(hours @ ..=14), Ok(minutes @ ..60)) => sign * (hours * 3600 + minutes * 60),
        _ => 0,
    }
}

/// Seconds since 1970, or their thousandths and so on, as the line's first word or under a key such as `ts`.
fn since_epoch(line: &str) -> Option<(Range<usize>, Time)> {
    let mut key = "time";
    super::words(line).find_map(|(at, word)| {
        let is_named =
            ["time", "timestamp", "ts", "t", "epoch"].iter().any(|name| name.eq_ignore_ascii_case(key));
        key = word;
        if !is_named || !matches!(word.len(), 10 | 13 | 16 | 19) || digits(word) != word {
            return None;
        }
        let seconds = before(word, 10)
            .parse()
            .ok()
            .filter(|seconds| (1_000_000_000..3_000_000_000).contains(seconds))?;
        let end = at + word.len();
        let (len, nanoseconds) = match after(word, 10) {
            "" if after(line, end).starts_with('.') => fraction(after(line, end)),
            rest => (0, fraction(&format!(".{rest}")).1),
        };
        Some((at..end + len, Time { seconds, nanoseconds }))
    })
}
