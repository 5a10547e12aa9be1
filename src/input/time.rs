//! When a message was seen.

use std::fmt;

const DAY: i64 = 86_400;
/// The calendar repeats every 400 years. Years are counted from March, which puts the leap day last.
const DAYS_AN_ERA: i64 = 146_097;
/// From 0000-03-01 to 1970-01-01.
const EPOCH: i64 = 719_468;

/// A time since 1970-01-01 00:00 UTC. `Display` gives RFC 3339, with as many decimals as the precision asks for, or nine.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Time {
    /// Whole seconds.
    pub seconds: i64,
    /// The rest, below a thousand million.
    pub nanoseconds: u32,
}

impl fmt::Display for Time {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut text = String::new();
        self.push(&mut text, f.precision().unwrap_or(9).clamp(1, 9) as u32);
        f.write_str(&text)
    }
}

impl Time {
    /// Nanoseconds since 1970, kept within what 64 bits hold.
    pub(crate) fn ticks(self) -> u64 {
        let seconds = u64::try_from(self.seconds).unwrap_or(0);
        seconds.saturating_mul(1_000_000_000).saturating_add(self.nanoseconds.into())
    }

    /// Appends `2026-03-01T09:30:00.000125000Z`, with `decimals` (1 to 9) after the point.
    pub(crate) fn push(self, out: &mut String, decimals: u32) {
        let (days, second) = (self.seconds.div_euclid(DAY) + EPOCH, self.seconds.rem_euclid(DAY));
        let of_era = days.rem_euclid(DAYS_AN_ERA);
        let year = (of_era - of_era / 1460 + of_era / 36_524 - of_era / 146_096) / 365;
        let of_year = of_era - days_before(year);
        let month = (5 * of_year + 2) / 153;
        let day = of_year - (153 * month + 2) / 5 + 1;
        let year = days.div_euclid(DAYS_AN_ERA) * 400 + year + i64::from(month >= 10);
        let mut text = *b"0000-00-00T00:00:00.000000000";
        for (number, digits) in [
            (year, 0..4),
            ((month + 2) % 12 + 1, 5..7),
            (day, 8..10),
            (second / 3600, 11..13),
            (second / 60 % 60, 14..16),
            (second % 60, 17..19),
            (self.nanoseconds.into(), 20..29),
        ] {
            let mut rest = number as u32;
            for digit in text.get_mut(digits).unwrap_or_default().iter_mut().rev() {
                (*digit, rest) = (b'0' + (rest % 10) as u8, rest / 10);
            }
        }
        let has_odd_year = !(0..10_000).contains(&year);
        if has_odd_year {
            out.push_str(itoa::Buffer::new().format(year));
        }
        let text = text.get(if has_odd_year { 4 } else { 0 }..20 + decimals as usize).unwrap_or_default();
        out.push_str(str::from_utf8(text).unwrap_or_default());
        out.push('Z');
    }

    /// Reads what `Display` writes. The fraction may be left out.
    pub fn parse(text: &str) -> Option<Self> {
        let text = text.strip_suffix('Z')?;
        let (whole, fraction) = text.split_once('.').unwrap_or((text, "0"));
        let numbers = whole.split(['-', 'T', ':']).map(|part| part.parse::<u16>().ok().map(i64::from));
        let &[year, month @ 1..=12, day @ 1..=31, hour @ 0..24, minute @ 0..60, second @ 0..=60] =
            numbers.collect::<Option<Vec<_>>>()?.as_slice()
        else {
            return None;
        };
        let is_leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
        let last_day = if month == 2 { 28 + i64::from(is_leap) } else { 30 + (month + month / 8) % 2 };
        if day > last_day {
            return None;
        }
        let scale = 10_u32.pow(9_u32.checked_sub(fraction.len().try_into().ok()?)?);
        let year = year - i64::from(month <= 2);
        let of_era = days_before(year.rem_euclid(400)) + (153 * ((month + 9) % 12) + 2) / 5 + day - 1;
        let days = year.div_euclid(400) * DAYS_AN_ERA + of_era - EPOCH;
        Some(Self {
            seconds: days * DAY + hour * 3600 + minute * 60 + second,
            nanoseconds: fraction.parse::<u32>().ok()? * scale,
        })
    }
}

fn days_before(year_of_era: i64) -> i64 {
    365 * year_of_era + year_of_era / 4 - year_of_era / 100
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_year_past_four_digits_is_written_whole() {
        // From `date -u -d @253402300800`.
        assert_eq!(
            format!("{:.3}", Time { seconds: 253_402_300_800, nanoseconds: 7_999_999 }),
            "10000-01-01T00:00:00.007Z"
        );
    }

    #[test]
    fn agrees_with_date() {
        // From `date -u -d @SECONDS`.
        for (seconds, text) in [
            (0, "1970-01-01T00:00:00.000000125Z"),
            (-1, "1969-12-31T23:59:59.000000125Z"),
            (951_782_400, "2000-02-29T00:00:00.000000125Z"),
            (1_234_567_890, "2009-02-13T23:31:30.000000125Z"),
            (4_107_542_400, "2100-03-01T00:00:00.000000125Z"),
        ] {
            let (time, mut written) = (Time { seconds, nanoseconds: 125 }, String::new());
            time.push(&mut written, 9);
            assert_eq!((written.as_str(), Time::parse(text)), (text, Some(time)));
        }
    }
}
