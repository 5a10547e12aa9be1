//! The numbers in a line of a log, and which of them are written alike.

use std::ops::Range;

use super::super::dump::{WIDEST_ROW_WITH_TEXT, shows};
use super::super::tokens::{hex_prefix, is_blank, push_pairs};
use super::super::{after, before};
use super::{TELLING_LEN, words};

/// A number before one of these counts something.
const UNITS: [&str; 6] = ["byte", "bytes", "octet", "octets", "ms", "us"];
/// Stands for a link to a shorter number, until that shows to be the last word of a row.
const NARROWS: char = '>';

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Radix {
    Hex,
    Decimal,
}

pub struct Number<'l> {
    /// The word before it, or nothing.
    pub previous: &'l str,
    /// How many words stand before it.
    pub column: usize,
    pub span: Range<usize>,
    /// Where its octets are among those of the line.
    pub octets: Range<usize>,
    /// Whether only blanks part it from the next number.
    pub is_spaced: bool,
    /// The separator before the next number, if that one is written alike.
    pub link: Option<char>,
    /// The index of the last number that is linked to this one.
    pub last: usize,
    /// The same, for numbers that only blanks part.
    pub last_spaced: usize,
}

pub struct Numbers<'l> {
    pub line: &'l str,
    pub radix: Radix,
    pub list: Vec<Number<'l>>,
    pub octets: Vec<u8>,
}

impl<'l> Numbers<'l> {
    /// Reads all but the words in `stamp`.
    pub fn of(line: &'l str, radix: Radix, stamp: &Range<usize>) -> Self {
        let mut numbers = Self { line, radix, list: Vec::new(), octets: Vec::new() };
        let (mut previous, mut column, mut follows_number) = ("", 0, false);
        let mut marked_in_a_row = 0_usize;
        for (at, word) in words(line) {
            let (head, tail) = (before(line, at), after(line, at + word.len()));
            let is_mark = matches!(
                (word, tail.bytes().next()),
                ("H" | "h" | "X" | "x", Some(b'\'')) | ("16", Some(b'#'))
            ) || (word == "byte" && head.ends_with('(') && tail.starts_with(')'));
            if is_mark {
                continue;
            }
            let start = numbers.octets.len();
            let is_number = !stamp.contains(&at) && !is_count(word, tail) && numbers.push(head, word);
            let is_marked = word.starts_with("0x") || head.ends_with(['\'', '#', '$']);
            // `0x01,0x02,34` ends with a count. Some tools mark only the first octet, or no lone digit.
            let is_apart = radix == Radix::Hex && marked_in_a_row > 1 && !is_marked && word.len() > 1;
            marked_in_a_row = if is_number && is_marked { marked_in_a_row + 1 } else { 0 };
            if is_number {
                let (span, octets) = (at..at + word.len(), start..numbers.octets.len());
                let last = numbers.list.len();
                if let Some(earlier) = numbers.list.last_mut().filter(|_| follows_number && !is_apart) {
                    earlier.link_to(after(head, earlier.span.end), octets.len(), radix);
                    // Two blanks part the halves of a row, and also the row from its text column.
                    let is_alike = word.len() == earlier.span.len() && !tail.starts_with(['.', '|']);
                    earlier.link =
                        earlier.link.filter(|_| is_alike || radix == Radix::Decimal || !head.ends_with("  "));
                }
                let (is_spaced, link, last_spaced) = (false, None, last);
                numbers.list.push(Number {
                    previous,
                    column,
                    span,
                    octets,
                    is_spaced,
                    link,
                    last,
                    last_spaced,
                });
            } else {
                numbers.octets.truncate(start);
            }
            (previous, column, follows_number) =
                (if stamp.contains(&at) { "" } else { word }, column + 1, is_number);
        }
        numbers.drop_text_column();
        numbers.part_fields();
        numbers
    }

    /// The text column of a dump may start with hex digits, which would pass for the row's next octet.
    fn drop_text_column(&mut self) {
        let is_before_text = |&last: &usize| {
            let rest = self.list.get(last).map_or("", |number| after(self.line, number.span.end));
            let mut rows =
                (last.saturating_sub(WIDEST_ROW_WITH_TEXT)..=last).map(|first| self.between(first, last));
            rest.starts_with("  ") && rows.any(|row| row.len() >= TELLING_LEN && shows(rest, row))
        };
        let Some(last) = (0..self.list.len().saturating_sub(1)).find(is_before_text) else { return };
        self.list.truncate(last + 1);
        if let Some(number) = self.list.last_mut() {
            (number.link, number.is_spaced) = (None, false);
        }
    }

    /// Adds the octets of `word`, and says whether it was a number.
    fn push(&mut self, head: &str, word: &str) -> bool {
        let marked = word.strip_prefix(['x', 'X']).filter(|_| head.ends_with('\\'));
        let marked =
            marked.or(word.strip_prefix("0x")).or(word.strip_prefix("0X")).or(word.strip_suffix(['h', 'H']));
        let is_hex = self.radix == Radix::Hex || marked.is_some() || head.ends_with("16#");
        let digits = marked.unwrap_or(word);
        let octet = match digits.len() {
            0 => None,
            1 if is_hex => u8::from_str_radix(digits, 16).ok(),
            _ if is_hex => return hex_prefix(digits) == digits && push_pairs(digits, &mut self.octets),
            _ if head.strip_suffix('-').is_some_and(|head| head.ends_with([' ', ',', '[', '{'])) => {
                digits.parse::<u8>().ok().filter(|&value| value <= 128).map(u8::wrapping_neg)
            }
            len => digits.parse().ok().filter(|_| len <= 3),
        };
        self.octets.extend(octet);
        octet.is_some()
    }

    /// Where the separator changes, the number between goes to the longer side: `34,62 20 48`.
    fn part_fields(&mut self) {
        let mut next_link = None;
        for number in self.list.iter_mut().rev() {
            if number.link == Some(NARROWS) {
                number.link = next_link.is_none().then_some(' ');
            }
            next_link = number.link;
        }
        let mut earlier: &mut [Number<'_>] = &mut [];
        for field in self.list.chunk_by_mut(|one, next| one.link == next.link) {
            let is_linked = |field: &[Number<'_>]| field.first().is_some_and(|number| number.link.is_some());
            let is_shared = is_linked(field) && earlier.last().is_some_and(|number| number.link.is_some());
            let loser = if earlier.len() <= field.len() { earlier.last_mut() } else { field.first_mut() };
            if let Some(loser) = loser.filter(|_| is_shared) {
                loser.link = None;
            }
            earlier = field;
        }
        let (mut last, mut last_spaced) = (0, 0);
        for number in self.list.iter_mut().rev() {
            last = if number.link.is_some() { last } else { number.last };
            last_spaced = if number.is_spaced { last_spaced } else { number.last_spaced };
            (number.last, number.last_spaced) = (last, last_spaced);
        }
    }

    /// Whether the number at `index` is not linked to the one before it.
    pub fn starts_field(&self, index: usize) -> bool {
        index
            .checked_sub(1)
            .and_then(|earlier| self.list.get(earlier))
            .is_none_or(|earlier| earlier.link.is_none())
    }

    /// How many numbers stand right before the one at `index`.
    pub fn lead(&self, index: usize) -> usize {
        let pairs = self.list.get(..=index).unwrap_or_default().windows(2).rev();
        pairs.take_while(|pair| matches!(pair, [one, next] if one.column + 1 == next.column)).count()
    }

    /// The octets of the numbers from `first` to `last`.
    pub fn between(&self, first: usize, last: usize) -> &[u8] {
        let ends = self.list.get(first).zip(self.list.get(last));
        ends.and_then(|(first, last)| self.octets.get(first.octets.start..last.octets.end))
            .unwrap_or_default()
    }

    /// The last number of the row that starts with `first`. A text column can look like more of them.
    pub fn row_end(&self, first: usize) -> usize {
        let last = self.list.get(first).map_or(first, |number| number.last);
        let is_before_text = |&index: &usize| {
            let rest = self.list.get(index).map_or("", |number| after(self.line, number.span.end));
            (rest.starts_with("  ") || rest.contains('.')) && shows(rest, self.between(first, index))
        };
        (first..last).take(WIDEST_ROW_WITH_TEXT).find(is_before_text).unwrap_or(last)
    }

    /// The number with which `len` octets from `first` on end, if one does.
    pub fn ending(&self, first: usize, len: usize) -> Option<usize> {
        let end = self.list.get(first)?.octets.start.checked_add(len)?;
        self.list.binary_search_by_key(&end, |number| number.octets.end).ok()
    }
}

impl Number<'_> {
    /// Looks at the `gap` before the next number, which has `len` octets.
    fn link_to(&mut self, gap: &str, len: usize, radix: Radix) {
        let marks = ["H'", "h'", "X'", "x'", "16#", "(byte)", "$", "\\", "'", "\""];
        let mut separator = if radix == Radix::Decimal { gap.trim_end_matches('-') } else { gap };
        for mark in marks {
            separator = separator.trim_matches(is_blank).trim_start_matches(mark).trim_end_matches(mark);
        }
        let (own, is_tight) = (self.octets.len(), gap.chars().count() == 1);
        self.is_spaced = gap.chars().all(is_blank) && gap.chars().count() <= 2;
        self.link = match separator.trim_matches(is_blank) {
            // A lone quote ends the field.
            _ if gap.matches('"').count() == 1 => None,
            "" if gap.chars().filter(|&one| is_blank(one)).count() > 2 => None,
            "" if len < own && own <= 4 && is_tight => Some(NARROWS),
            "" if own == len => (own <= 8).then_some(' '),
            _ if own != len || own > 2 => None,
            // Some tools put a dash in the middle of a row.
            "-" if is_tight => Some(' '),
            "," => Some(','),
            ":" | ";" | "." | "%" | "|" if is_tight => gap.chars().next(),
            _ => None,
        };
    }
}

/// Whether `word` is a quantity, as in `34 bytes`.
pub fn is_count(word: &str, tail: &str) -> bool {
    let unit =
        tail.strip_prefix(' ').and_then(|tail| tail.split(|one: char| !one.is_ascii_alphanumeric()).next());
    word.len() <= 5 && unit.is_some_and(|unit| UNITS.iter().any(|known| known.eq_ignore_ascii_case(unit)))
}
