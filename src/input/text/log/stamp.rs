//! Finds the time in a line of a log.

use std::ops::Range;

use super::super::tokens::hex_prefix;
use super::super::{after, before};
use super::numbers::{Numbers, Radix, is_count};
use super::{find, words, zone};
use crate::input::{Layer, Time};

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
        let (hour, tail) = match half_of_day(tail) {
            Some((start, rest)) if hour <= 12 => (hour % 12 + start, rest),
            Some((_, rest)) => (hour, rest),
            None => (hour, tail),
        };
        // A year may stand before the zone, or after it.
        let (early_year, tail) = year_after(tail);
        let (east, tail) = zone::read(tail)?;
        let of_day = i64::from(hour * 3600 + minute * 60 + second) - east;
        let seconds = match self.date(head, early_year.or(year_after(tail).0)) {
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

    /// The date that ends `head`. It is `Some(None)` if there is one, and its parts cannot be told apart.
    fn date(&mut self, head: &str, later_year: Option<u32>) -> Option<Option<Date>> {
        let head = head.trim_end_matches(|last: char| !last.is_alphanumeric());
        let is_before_t = |date: &&str| !date.ends_with(char::is_alphabetic);
        let head = head.strip_suffix('T').filter(is_before_t).map_or(head, str::trim_end);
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
        let is_part = |word: &str| month(word).is_some() || (word.len() <= 2 && word.parse::<u32>().is_ok());
        let is_joined_by = |separator: &str| head.ends_with(&[first, second, third].join(separator));
        if [first, second, third].into_iter().all(is_part) {
            // With a year of two digits, only the order of `04-Mar-26` is a settled custom.
            if ["-", "/", "."].into_iter().any(is_joined_by) {
                let year = third.parse::<u32>().ok().filter(|_| third.len() == 2);
                let date = year.zip(month(second)).zip(small(first));
                return Some(
                    date.map(|((year, month), day)| (year + if year < 70 { 2000 } else { 1900 }, month, day)),
                );
            }
            if is_joined_by(" ") && month(first).or(month(second)).is_some() && later_year.is_none() {
                return Some(None);
            }
        }
        // As syslog and `date` write it: the year is missing, or follows the time.
        let (month, day) = month(second).zip(small(third)).or(month(third).zip(small(second)))?;
        Some(Some((later_year.unwrap_or(1970), month, day)))
    }
}

/// The hour at which the `AM` or `PM` that `tail` starts with begins, and the text after it.
fn half_of_day(tail: &str) -> Option<(u32, &str)> {
    let tail = tail.trim_start();
    [("am", 0), ("a.m.", 0), ("pm", 12), ("p.m.", 12)].into_iter().find_map(|(name, start)| {
        let (word, rest) = tail.split_at_checked(name.len())?;
        let goes_on = rest.starts_with(|next: char| next.is_alphanumeric() || matches!(next, '=' | '_'));
        (word.eq_ignore_ascii_case(name) && !goes_on).then_some((start, rest))
    })
}

/// The year that `tail` starts with, if it does, and the text after it.
fn year_after(tail: &str) -> (Option<u32>, &str) {
    let start = tail.trim_start_matches(' ');
    let (word, rest) = (digits(start), after(start, digits(start).len()));
    let stands_alone = rest.is_empty() || rest.starts_with([' ', '\t', ']', ':', ',']);
    year(word)
        .filter(|_| stands_alone && !is_count(word, rest))
        .map_or((None, tail), |year| (Some(year), rest))
}

fn year(word: &str) -> Option<u32> {
    word.parse().ok().filter(|year| word.len() == 4 && (1970..2200).contains(year))
}

fn month(word: &str) -> Option<u32> {
    let is_it = |name: &str| name.eq_ignore_ascii_case(word) || before(name, 3).eq_ignore_ascii_case(word);
    (1..).zip(MONTHS).find(|&(_, name)| is_it(name)).map(|(number, _)| number)
}

pub fn digits(text: &str) -> &str {
    before(text, text.bytes().take_while(u8::is_ascii_digit).count())
}

/// The length and the nanoseconds of the fraction that `text` starts with, point included.
fn fraction(text: &str) -> (usize, u32) {
    let number = digits(after(text, 1));
    let rest = after(text, 1 + number.len());
    let letters = before(rest, rest.bytes().take_while(u8::is_ascii_alphanumeric).count());
    // A zone may be attached. Anything else makes the digits the start of another word, such as hex.
    let ends = letters.is_empty()
        || (letters.bytes().all(|octet| octet.is_ascii_alphabetic()) && hex_prefix(letters) != letters);
    let is_fraction = match (text.bytes().next(), number.len()) {
        (Some(b'.'), ..=12) => ends,
        // After a comma or a colon, other lengths are the next field.
        (Some(b',' | b':'), 3) => ends && !starts_decimal_tcap(after(text, 1)),
        (Some(b','), ..=9) => {
            ends && (rest.starts_with(['+', 'Z']) || number.len() > 4 && rest.starts_with('-'))
        }
        _ => false,
    };
    let digits = if is_fraction { number } else { "" };
    let padded = digits.bytes().chain([b'0'; 9]).take(9);
    let nanoseconds = padded.fold(0, |value, digit| 10 * value + u32::from(digit - b'0'));
    (digits.len() + usize::from(!digits.is_empty()), nanoseconds)
}

/// Whether what looks like milliseconds is the tag of a message in decimal, as in `100,6,73,4`.
fn starts_decimal_tcap(text: &str) -> bool {
    matches!(digits(text).parse(), Ok(0x62..=0x67_u8)) && {
        let numbers = Numbers::of(before(text, text.len().min(48)), Radix::Decimal, &(0..0));
        let field = numbers.between(0, numbers.list.first().map_or(0, |number| number.last));
        find::opened(None, field) == Some(Layer::Tcap)
    }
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
        let lead = before(line, start);
        // In `D8:F1:46:54`, the hour would be half an octet.
        let lead = lead.strip_suffix(|last: char| last.is_ascii_hexdigit()).unwrap_or(lead);
        // Apache puts a colon between the year and the hour.
        let follows_hex = matches!(lead.as_bytes(), [.., a, b, b':'] if is_hex(a) && is_hex(b))
            && year(after(before(lead, lead.len() - 1), lead.len().saturating_sub(5))).is_none();
        let precedes_hex =
            matches!(after(line, end).as_bytes(), [b':', a, b, b':', ..] if is_hex(a) && is_hex(b));
        let clock = [hour.parse().ok()?, minute.parse().ok()?, second.parse().ok()?, nanoseconds];
        (matches!(clock, [0..24, 0..60, 0..=60, _]) && !follows_hex && !precedes_hex)
            .then_some((start..end, clock))
    })
}

/// Seconds since 1970, or their thousandths and so on, as the line's first word or under a key such as `ts`.
fn since_epoch(line: &str) -> Option<(Range<usize>, Time)> {
    let mut key = "time";
    words(line).find_map(|(at, word)| {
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
