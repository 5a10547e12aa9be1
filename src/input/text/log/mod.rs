//! Logs: text in which messages stand among other words and numbers.
//!
//! [`numbers`] reads a line as hex or as decimal, [`find`] picks the messages out, and [`rows`] follows
//! one that goes on below. [`stamp`] and [`zone`] read the times.

mod find;
mod numbers;
mod rows;
mod stamp;
mod zone;

pub use stamp::time_of_day;

use std::ops::Range;

use super::tokens::is_blank;
use super::{LineSink, Output, after, before};
use crate::input::stack::Flow;
use crate::input::{Layer, Skip, Time};
use find::Find;
use numbers::{Numbers, Radix};
use rows::Rows;
use stamp::Clock;

/// Hex of this many octets is worth a count of its own, and may be the first row of a frame.
const LONG_HEX: usize = 8;
/// A shorter row is told from the other numbers of a log only by its place.
const TELLING_LEN: usize = 4;
/// The lines of other threads that may stand between two rows of a dump.
const LINES_BETWEEN_ROWS: u64 = 8;

/// The runs of ASCII letters and digits, and where each starts.
fn words(line: &str) -> impl Iterator<Item = (usize, &str)> {
    let mut end = 0;
    std::iter::from_fn(move || {
        let at = end + after(line, end).bytes().position(|octet| octet.is_ascii_alphanumeric())?;
        end = at + after(line, at).bytes().take_while(u8::is_ascii_alphanumeric).count();
        Some((at, after(before(line, end), at)))
    })
}

/// Whether `--log` would find a message in `line`.
pub fn has_message(line: &str, forced: Option<Layer>) -> bool {
    let stamp = time_of_day(line).map_or(0..0, |(span, _)| span);
    let has_find = |radix| !find::among(&Numbers::of(line, radix, &stamp), forced).is_empty();
    has_find(Radix::Hex) || has_find(Radix::Decimal)
}

/// Whether `text` has hex that could be a message, or a piece of one.
pub fn has_hex(text: &str) -> bool {
    let numbers = Numbers::of(text, Radix::Hex, &time_of_day(text).map_or(0..0, |(span, _)| span));
    numbers.list.iter().enumerate().any(|(first, number)| {
        let octets = numbers.between(first, number.last);
        octets.len() >= LONG_HEX || (octets.len() > 1 && crate::input::detect::layer(octets).is_some())
    })
}

#[derive(Default)]
pub struct Log {
    clock: Clock,
    /// That of the latest line that had one, since a record may have several lines.
    time: Option<Time>,
    /// The message that may go on in the next row.
    rows: Option<Rows>,
    /// The latest line that gave a message or a fault, or is a row.
    used: u64,
}

impl LineSink for Log {
    fn line(&mut self, number: u64, line: &str, output: &mut Output<'_, '_, '_>) -> Flow {
        if line.chars().all(is_blank) {
            return self.end(output);
        }
        let stamp = self.clock.read(line).map_or(0..0, |(span, time)| {
            self.time = time;
            span
        });
        if line.starts_with('{') && line.contains("\\n") && find::in_strings(line, output.forced).is_empty() {
            // A string in a JSON line may hold the rows of a dump.
            for part in line.split("\\n") {
                self.row(number, part, &time_of_day(part).map_or(0..0, |(span, _)| span), output)?;
            }
        } else {
            self.row(number, line, &stamp, output)?;
        }
        if self.used == number {
            return Ok(());
        }
        output.stack.set_time(self.time);
        match find::misspelt(line, output.forced) {
            Some(bad) => output.fault(number, line, &bad),
            None => output.stack.skip_line(number, Skip::NoMessage),
        }
    }

    fn end(&mut self, output: &mut Output<'_, '_, '_>) -> Flow {
        let Some(mut rows) = self.rows.take() else { return Ok(()) };
        output.stack.set_time(rows.time);
        rows.lines.dedup();
        match (find::layer(output.forced, &rows.octets), rows.lines.first()) {
            (Some(layer), Some(&line)) => output.message(line, Some(layer), &rows.octets),
            _ => rows.lines.iter().try_for_each(|&line| output.stack.skip_line(line, Skip::UnknownHex)),
        }
    }
}

impl Log {
    fn row(
        &mut self,
        number: u64,
        line: &str,
        stamp: &Range<usize>,
        output: &mut Output<'_, '_, '_>,
    ) -> Flow {
        let forced = output.forced;
        if let Some(rows) = &mut self.rows
            && rows.take(&Numbers::of(line, rows.radix, stamp), number, forced)
        {
            self.used = number;
            return if rows.wants_more(forced) { Ok(()) } else { self.end(output) };
        }
        let strings = find::in_strings(line, forced);
        if !strings.is_empty() {
            return strings.iter().try_for_each(|octets| self.give_message(number, octets, output));
        }
        let hex = Numbers::of(line, Radix::Hex, stamp);
        let as_hex = find::among(&hex, forced);
        if as_hex.first().is_some_and(|found| found.is_complete) {
            return self.give(number, &hex, &as_hex, output);
        }
        // A stretch of decimal numbers may start like a message in hex, but the true start comes before it.
        let decimal = Numbers::of(line, Radix::Decimal, stamp);
        let as_decimal = find::among(&decimal, forced);
        if as_decimal.first().is_some_and(|found| found.is_complete) {
            return self.give(number, &decimal, &as_decimal, output);
        }
        let start =
            |numbers: &Numbers<'_>, finds: &[Find]| Some(numbers.list.get(finds.first()?.first)?.span.start);
        let readings =
            [(&hex, &as_hex), (&decimal, &as_decimal)].into_iter().filter(|(_, finds)| !finds.is_empty());
        if let Some((numbers, finds)) = readings.min_by_key(|&(numbers, finds)| start(numbers, finds)) {
            return self.give(number, numbers, finds, output);
        }
        for octets in find::in_base64(line, forced) {
            self.give_message(number, &octets, output)?;
        }
        if self.used != number && find::misspelt(line, forced).is_none() {
            // Only the next rows can show whether this is the start of a frame.
            let longest =
                [&hex, &decimal].into_iter().filter_map(|numbers| Some((numbers, longest_row(numbers)?)));
            let len = |(numbers, row): &(&Numbers<'_>, Find)| numbers.between(row.first, row.last).len();
            if let Some((numbers, row)) = longest.rev().max_by_key(len) {
                return self.give(number, numbers, &[row], output);
            }
        }
        let is_awaited = |rows: &Rows| {
            rows.is_dump() && rows.lines.last().is_some_and(|last| number - last <= LINES_BETWEEN_ROWS)
        };
        if self.rows.as_ref().is_some_and(is_awaited) { Ok(()) } else { self.end(output) }
    }

    fn give(
        &mut self,
        number: u64,
        numbers: &Numbers<'_>,
        finds: &[Find],
        output: &mut Output<'_, '_, '_>,
    ) -> Flow {
        let Some((&last, others)) = finds.split_last() else { return Ok(()) };
        for found in others.iter().chain(last.is_complete.then_some(&last)) {
            self.give_message(number, numbers.between(found.first, found.last), output)?;
        }
        if last.is_complete {
            return Ok(());
        }
        self.end(output)?;
        (self.rows, self.used) = (Rows::new(numbers, last, number, self.time), number);
        if self.rows.as_ref().is_some_and(|rows| rows.wants_more(output.forced)) {
            Ok(())
        } else {
            self.end(output)
        }
    }

    fn give_message(&mut self, number: u64, octets: &[u8], output: &mut Output<'_, '_, '_>) -> Flow {
        self.end(output)?;
        self.used = number;
        output.stack.set_time(self.time);
        match find::layer(output.forced, octets) {
            Some(layer) => output.message(number, Some(layer), octets),
            None => output.stack.skip_line(number, Skip::UnknownHex),
        }
    }
}

/// The longest run of numbers that are written alike, if it is long.
fn longest_row(numbers: &Numbers<'_>) -> Option<Find> {
    let len = |&(first, last): &(usize, usize)| numbers.between(first, last).len();
    let fields = numbers.list.iter().enumerate().map(|(first, number)| (first, number.last));
    let (first, last) = fields.max_by_key(len).filter(|field| len(field) >= LONG_HEX)?;
    // Rows hold an even count, so a zero before them is their offset, though it is written as they are.
    let has_offset = last > first
        && (last - first).is_multiple_of(2)
        && numbers.between(first, first).iter().all(|&octet| octet == 0);
    let first = first + usize::from(has_offset);
    Some(Find { first, last: numbers.row_end(first), is_complete: false })
}
