//! Dates and times. Each octet is two decimal digits, the tens in its low half.

mod date_and_time;
mod with_timezone;

use core::fmt;

pub use date_and_time::{DateAndTime, DateAndTimeBuilder};
pub use with_timezone::{TimeAndTimezone, TimeAndTimezoneBuilder};

use crate::encode::Writer;
use crate::format::{Head, Subfield, Subfields};
use crate::inspect::Visitor;
use crate::{Code, Error, Finding};

// The subfields lie in a copy of the octets in which each pair of digits has become a plain number.
const MONTH: Subfield = Subfield::octets("month", 0, 1).within(1, 12);
const DAY: Subfield = Subfield::octets("day", 1, 1).within(1, 31);
const HOUR: Subfield = Subfield::octets("hour", 2, 1).within(0, 23).or(0);
const MINUTE: Subfield = Subfield::octets("minute", 3, 1).within(0, 59).or(0);
const SECOND: Subfield = Subfield::octets("second", 4, 1).within(0, 59).or(0);
/// The five octets after the year.
const MOMENT: Subfields = Subfields(&[MONTH, DAY, HOUR, MINUTE, SECOND]);

#[inline]
pub(super) fn decode(octet: u8) -> u8 {
    (octet & 0x0F) * 10 + (octet >> 4)
}

#[inline]
pub(super) fn encode(number: u8) -> u8 {
    (number % 10) << 4 | (number / 10)
}

#[inline]
pub(super) fn decoded<const N: usize>(octets: &[u8], start: usize) -> [u8; N] {
    Head::copied(octets.get(start..).unwrap_or_default()).octets.map(decode)
}

#[inline]
fn all_decimal(name: &'static str, octets: impl IntoIterator<Item = u8>) -> Result<(), Error> {
    match octets.into_iter().enumerate().find(|(_, octet)| octet & 0x0F > 9 || octet >> 4 > 9) {
        Some((offset, octet)) => {
            Err(Finding::new(Code::NOT_DECIMAL, offset).about(name).with(octet, 0).into_error())
        }
        None => Ok(()),
    }
}

/// Refuses a `value` that has more digits than `most`.
fn fit(name: &'static str, value: u32, most: u32, writer: &mut Writer<'_>) {
    if value > most {
        writer.fail(Finding::new(Code::VALUE_TOO_LARGE, writer.position()).about(name).with(value, most));
    }
}

/// Writes one-octet subfields from their plain numbers.
fn write_pairs(subfields: Subfields, numbers: &[u8], writer: &mut Writer<'_>) {
    for (name, &number) in subfields.names().zip(numbers) {
        fit(name, number.into(), 99, writer);
        writer.put_u8(encode(number));
    }
}

fn visit_moment<V: Visitor + ?Sized>(moment: [u8; 5], year: u16, base: usize, visitor: &mut V) {
    MOMENT.visit(&moment, base, visitor);
    let is_leap = year.is_multiple_of(4) && (!year.is_multiple_of(100) || year.is_multiple_of(400));
    let (day, last) = match moment {
        [2, day, ..] => (day, 28 + u8::from(is_leap)),
        [4 | 6 | 9 | 11, day, ..] => (day, 30),
        _ => return,
    };
    // The subfield has warned of a day that no month has.
    if day > last && day <= 31 {
        visitor.finding(Finding::new(Code::ABOVE_RANGE, base + 1).about(DAY.name()).with(day, last));
    }
}

fn write_moment([month, day, hour, minute, second]: [u8; 5], f: &mut fmt::Formatter<'_>) -> fmt::Result {
    write!(f, "-{month:02}-{day:02}T{hour:02}:{minute:02}:{second:02}")
}

fn describe_moment(first: usize, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    MOMENT.0.iter().zip(first..).try_for_each(|(subfield, octet)| write!(f, "{}", subfield.at(octet)))?;
    writeln!(f, "  each octet is two decimal digits, the tens in its low half")
}

#[cfg(feature = "arbitrary")]
fn generate_moment(source: &mut arbitrary::Unstructured<'_>) -> arbitrary::Result<[u8; 5]> {
    let mut moment = MOMENT.generate::<5>(source)?;
    moment[1] = moment[1].min(28);
    Ok(moment)
}
