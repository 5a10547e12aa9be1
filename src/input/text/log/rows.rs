//! A message of a log that is spread over rows, each of which may have a prefix and an offset.

use super::find::{self, Find};
use super::numbers::{Number, Numbers, Radix};
use super::{TELLING_LEN, after, before, words};
use crate::input::{Layer, Time, detect, limits};

/// Enough octets to know any header.
const HEADERS_LEN: usize = 48;
const RADIXES: [u32; 3] = [16, 10, 8];

pub struct Rows {
    pub lines: Vec<u64>,
    pub time: Option<Time>,
    pub octets: Vec<u8>,
    pub radix: Radix,
    /// The offset of the first octet, in each of `RADIXES`, if the word before it is one.
    first_offset: [Option<u64>; 3],
    /// Whether a row has shown that the rows have offsets.
    has_offsets: bool,
    latest: Row,
}

/// How a row is written.
struct Row {
    len: usize,
    width: usize,
    link: Option<char>,
    column: usize,
    /// The words before it, without their digits.
    prefix: String,
    /// How many numbers stand right before it, and the last of the words there.
    lead: usize,
    label: String,
}

impl Row {
    fn of(numbers: &Numbers<'_>, first: usize, last: usize) -> Option<Self> {
        let number = numbers.list.get(first)?;
        let head = words(before(numbers.line, number.span.start)).flat_map(|(_, word)| word.chars());
        Some(Self {
            lead: numbers.lead(first),
            label: number.previous.into(),
            len: numbers.between(first, last).len(),
            width: number.octets.len(),
            link: number.link,
            column: number.column,
            prefix: head.filter(|letter| !letter.is_ascii_hexdigit()).collect(),
        })
    }
}

fn offset(word: &str, radix: u32) -> Option<u64> {
    u64::from_str_radix(word.trim_start_matches("0x").trim_end_matches(['h', 'H']), radix).ok()
}

impl Rows {
    pub fn new(numbers: &Numbers<'_>, found: Find, line: u64, time: Option<Time>) -> Option<Self> {
        let number = numbers.list.get(found.first)?;
        // In a dump, some header that is not ours may stand between the offset and the message.
        let row = numbers.list.iter().find(|other| other.last == number.last);
        let row = row.filter(|row| offset(row.previous, 16) == Some(0)).unwrap_or(number);
        let header_len = (number.octets.start - row.octets.start) as u64;
        Some(Self {
            lines: vec![line],
            time,
            octets: numbers.between(found.first, found.last).to_vec(),
            radix: numbers.radix,
            first_offset: RADIXES.map(|radix| offset(row.previous, radix)?.checked_add(header_len)),
            has_offsets: false,
            latest: Row::of(numbers, found.first, found.last)?,
        })
    }

    /// Whether the rows are a dump from its start, so that its offsets and not its length say where it ends.
    pub fn is_dump(&self) -> bool {
        self.has_offsets || self.first_offset.contains(&Some(0))
    }

    /// Whether another row could belong to the message.
    pub fn wants_more(&self, forced: Option<Layer>) -> bool {
        let len = self.octets.len();
        let declared = find::starts(forced, &self.octets).map(|layer| self.declared_len(layer));
        len <= limits::FRAMED_MESSAGE
            && self.lines.len() < limits::DUMP_ROWS
            && match declared {
                Some(Some(declared)) if declared == len => false,
                _ if self.is_dump() => true,
                Some(declared) => declared.is_none_or(|declared| declared > len),
                None => len < HEADERS_LEN,
            }
    }

    fn declared_len(&self, layer: Layer) -> Option<usize> {
        // An indefinite length can end only here, and measuring it takes time.
        let may_end =
            layer.is_carrier() || self.octets.ends_with(&[0, 0]) || !detect::ber::is_indefinite(&self.octets);
        may_end.then(|| detect::declared_len(layer, &self.octets))?
    }

    /// Takes the row that the line holds, and says whether it holds one.
    pub fn take(&mut self, numbers: &Numbers<'_>, line: u64, forced: Option<Layer>) -> bool {
        let mut starts = numbers.list.iter().enumerate().take(HEADERS_LEN);
        let by_offset =
            starts.clone().find(|&(first, number)| self.is_at_next_offset(numbers, first, number));
        let follows = self.lines.last().is_some_and(|last| line - last <= 1) && !self.has_offsets;
        let by_shape = || {
            let behind_label =
                starts.clone().find(|&(first, _)| self.is_behind_label(numbers, first, forced));
            let is_allowed = |first: usize| behind_label.is_none_or(|(only, _)| first == only);
            starts
                .find(|&(first, _)| follows && is_allowed(first) && self.is_next_row(numbers, first, forced))
        };
        let Some((first, number)) = by_offset.or_else(by_shape) else { return false };
        let last = if number.column == 0 && by_offset.is_none() {
            number.last_spaced.max(numbers.row_end(first))
        } else {
            numbers.row_end(first)
        };
        let Some(row) = Row::of(numbers, first, last) else { return false };
        self.octets.extend(numbers.between(first, last));
        self.lines.push(line);
        (self.has_offsets, self.latest) = (by_offset.is_some(), row);
        if !self.has_offsets {
            self.first_offset = [None; 3];
        }
        true
    }

    fn is_at_next_offset(&self, numbers: &Numbers<'_>, first: usize, number: &Number<'_>) -> bool {
        let starts_field = numbers.starts_field(first);
        let is_next = |(radix, first): (u32, Option<u64>)| {
            first
                .and_then(|first| first.checked_add(self.octets.len() as u64))
                .is_some_and(|next| offset(number.previous, radix) == Some(next))
        };
        // Later rows may lack words that the first had, and then the offset is their first word.
        let is_in_place = (number.column == self.latest.column
            && (starts_field || numbers.lead(first) == self.latest.lead))
            || (starts_field && (number.column == 1 || self.is_dump() && number.link == self.latest.link));
        is_in_place
            && number.octets.len() <= self.latest.width
            && RADIXES.into_iter().zip(self.first_offset).any(is_next)
    }

    /// Whether the numbers before `first` are a prefix that every row has, such as a thread's or a row's number.
    /// Before the first row alone they are a length or a header, and then the next row starts with its octets.
    fn is_behind_label(&self, numbers: &Numbers<'_>, first: usize, forced: Option<Layer>) -> bool {
        let latest = &self.latest;
        if latest.lead == 0 || numbers.list.get(first).is_none_or(|number| number.column != latest.column) {
            return false;
        }
        let Some(row) = Row::of(numbers, first, numbers.row_end(first)) else { return false };
        let counts_on = |radix| {
            let step = offset(&row.label, radix).zip(offset(&latest.label, radix));
            step.is_some_and(|(this, last)| matches!(this.checked_sub(last), Some(0 | 1)))
        };
        let declared = || self.declared_len(find::starts(forced, &self.octets)?);
        (row.lead, &row.prefix) == (latest.lead, &latest.prefix)
            && (self.lines.len() > 1
                || numbers.starts_field(first)
                || RADIXES.into_iter().any(counts_on)
                || (row.len == latest.len && row.len.is_multiple_of(8))
                || declared() == Some(self.octets.len() + row.len))
    }

    /// Whether the numbers from `first` on are the next row, though no offset says so.
    fn is_next_row(&self, numbers: &Numbers<'_>, first: usize, forced: Option<Layer>) -> bool {
        let (last, latest, layer) =
            (numbers.row_end(first), &self.latest, find::starts(forced, &self.octets));
        let Some(row) = Row::of(numbers, first, last) else { return false };
        let declared = layer.and_then(|layer| self.declared_len(layer));
        let completes = declared == Some(self.octets.len() + row.len);
        let is_long = row.len >= TELLING_LEN;
        let is_alike = match first == last {
            true => row.width <= latest.width || latest.link.is_none(),
            false => (row.width, row.link) == (latest.width, latest.link),
        };
        let fits = match row.column {
            0 if layer.is_none() => is_alike && is_long,
            0 => is_long || completes || (is_alike && (declared.is_none() || first < last)),
            column if (column, &row.prefix) == (latest.column, &latest.prefix) => is_alike,
            _ => is_alike && is_long && numbers.starts_field(first) && (completes || row.len == latest.len),
        };
        // The message inside a frame may happen to start a row, and any octets may look like a signal unit or an IP header.
        let may_be_inner = |own: Layer| {
            let is_full = self.lines.len() > 1 || completes || row.len == latest.len;
            is_full
                && layer.is_some_and(|layer| {
                    layer != own && (layer.is_carrier() || matches!(own, Layer::Mtp2 | Layer::Ip))
                })
        };
        let is_rival =
            find::layer(forced, numbers.between(first, last)).is_some_and(|own| !may_be_inner(own));
        fits && !is_rival && (row.column > 0 || starts_no_sentence(numbers, first, last))
    }
}

/// Whether a row with no prefix is more than a number or a date that starts a line of words.
fn starts_no_sentence(numbers: &Numbers<'_>, first: usize, last: usize) -> bool {
    let rest = numbers.list.get(last).map_or("", |number| after(numbers.line, number.span.end));
    let is_all_numbers = numbers.list.len() == words(numbers.line).count();
    is_all_numbers || last > first + 2 || rest.starts_with("  ") || words(rest).next().is_none()
}
