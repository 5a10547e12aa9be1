//! Finds the messages in one line of a log. Logs are full of other numbers, so it takes more evidence than hex does.

use super::super::tokens::{byte_string, hex_prefix};
use super::super::{BadText, after, base64, before};
use super::numbers::{Numbers, Radix};
use super::words;
use crate::bisup::MessageType;
use crate::input::detect::{self, ber};
use crate::input::{Layer, limits};

/// The shortest message: a B-ISUP header.
const SHORTEST: usize = 4;

/// The numbers from `first` to `last`, which are a message or its start.
#[derive(Clone, Copy)]
pub struct Find {
    pub first: usize,
    pub last: usize,
    /// Whether its length adds up, so that no more rows are due.
    pub is_complete: bool,
}

/// The layer that `octets` start like, more closely than an id or a hash does by chance.
pub fn opened(forced: Option<Layer>, octets: &[u8]) -> Option<Layer> {
    detect::opened(forced, octets).filter(|layer| match (layer, octets) {
        (Layer::Bisup, &[kind, high, ..]) => MessageType::new(kind).is_known() && high <= 1,
        (Layer::Tcap, &[tag, ..]) => {
            tag == 0x61 || matches!(ber::content(octets), Some([0x48 | 0x49, _, _, ..]))
        }
        _ => true,
    })
}

/// As [`opened`]. A bare value has no typical start, but most are sequences.
pub fn starts(forced: Option<Layer>, octets: &[u8]) -> Option<Layer> {
    opened(forced, octets).or(forced.filter(|&layer| layer == Layer::Bare && octets.first() == Some(&0x30)))
}

/// The layer of `octets`, if they are a message, valid or not.
pub fn layer(forced: Option<Layer>, octets: &[u8]) -> Option<Layer> {
    let is_long_enough = (SHORTEST..=limits::FRAMED_MESSAGE).contains(&octets.len());
    is_long_enough.then(|| detect::whole(forced, octets).or_else(|| opened(forced, octets)))?
}

pub fn among(numbers: &Numbers<'_>, forced: Option<Layer>) -> Vec<Find> {
    let (mut finds, mut first, mut starts_field) = (Vec::new(), 0, true);
    while let Some(number) = numbers.list.get(first) {
        let found = starting_at(numbers, first, starts_field, forced).map(|found| {
            if found.is_complete { found } else { behind_prefix(numbers, first, forced).unwrap_or(found) }
        });
        let mut last = found.map_or(first, |found| found.last);
        // Looking again from each later number for an end that is not there would take too long.
        let rest = numbers.between(first, number.last_spaced.max(number.last));
        let may_start = || starts_field && (forced == Some(Layer::Bare) || opened(forced, rest).is_some());
        if found.map_or_else(may_start, |found| !found.is_complete) && ber::is_indefinite(rest) {
            last = last.max(number.last_spaced).max(number.last);
        }
        starts_field = found.is_some() || number.last == first;
        finds.extend(found);
        first = last + 1;
    }
    finds
}

/// A whole TCAP message so soon after `first` that the numbers before it only look like a header.
fn behind_prefix(numbers: &Numbers<'_>, first: usize, forced: Option<Layer>) -> Option<Find> {
    let starts = (first + 1..numbers.list.len())
        .take_while(|&next| numbers.between(first, next - 1).len() <= SHORTEST);
    starts.filter_map(|next| starting_at(numbers, next, false, forced)).find(|found| {
        found.is_complete && opened(forced, numbers.between(found.first, found.last)) == Some(Layer::Tcap)
    })
}

fn starting_at(
    numbers: &Numbers<'_>,
    first: usize,
    starts_field: bool,
    forced: Option<Layer>,
) -> Option<Find> {
    let number = numbers.list.get(first)?;
    let (field, spaced) = (numbers.between(first, number.last), number.last.max(number.last_spaced));
    // A header may be written in groups of several widths: `0c 000f 80`.
    let loose = numbers.between(first, if spaced >= first + 2 { spaced } else { number.last });
    let is_opened = opened(forced, field).is_some();
    let octets = if starts_field && opened(forced, loose).is_some() { loose } else { field };
    if octets.len() < SHORTEST || !(is_opened || starts_field) {
        return None;
    }
    let whole = detect::candidates(&forced).iter().find_map(|&layer| {
        let message = octets.get(..detect::declared_len(layer, octets)?)?;
        let last = numbers.ending(first, message.len())?;
        let is_telling =
            opened(forced, message).is_some() || (last == number.last && message.len() >= SHORTEST);
        (is_telling && detect::is_whole(layer, message)).then_some(last)
    });
    let row_end = numbers.row_end(first);
    match whole {
        Some(last) if last >= row_end || !is_left_over(numbers, last + 1, row_end, forced) => {
            Some(Find { first, last, is_complete: true })
        }
        _ if is_opened => Some(Find { first, last: row_end, is_complete: false }),
        _ => (octets.len() > field.len() && field.len() < SHORTEST).then_some(Find {
            first,
            last: spaced,
            is_complete: false,
        }),
    }
}

/// Whether the numbers after a whole message are octets too many, and neither the next message nor a count.
fn is_left_over(numbers: &Numbers<'_>, first: usize, last: usize, forced: Option<Layer>) -> bool {
    let tail = numbers.list.get(last).map_or("", |number| after(numbers.line, number.span.end));
    let starts_words =
        first == last && tail.strip_prefix(' ').is_some_and(|tail| tail.starts_with(char::is_alphabetic));
    !starts_words && layer(forced, numbers.between(first, last)).is_none()
}

/// The messages that are written as byte strings.
pub fn in_strings(line: &str, forced: Option<Layer>) -> Vec<Vec<u8>> {
    let (mut found, mut at) = (Vec::new(), 0);
    while let Some(quote) = after(line, at).find(['\'', '"']).map(|quote| at + quote) {
        at = quote + 1;
        if before(line, quote).ends_with('b') {
            let Ok((octets, end)) = byte_string(line, quote) else { break };
            found.extend(layer(forced, &octets).map(|_| octets));
            at = end;
        }
    }
    found
}

/// The messages that are written in Base64.
pub fn in_base64(line: &str, forced: Option<Layer>) -> Vec<Vec<u8>> {
    let is_base64 = |one: char| one.is_ascii_alphanumeric() || matches!(one, '+' | '/');
    let is_message = |octets: &Vec<u8>| starts(forced, octets).and_then(|_| layer(forced, octets)).is_some();
    // JSON may put a backslash before a slash.
    line.replace("\\/", "/").split(|one| !is_base64(one)).filter_map(base64).filter(is_message).collect()
}

/// The fault of a word that starts as a message does, and is then cut or mistyped.
pub fn misspelt(line: &str, forced: Option<Layer>) -> Option<BadText> {
    words(line).find_map(|(at, word)| {
        let digits = hex_prefix(word.trim_start_matches("0x"));
        let start = Numbers::of(before(digits, digits.len().min(128) & !1), Radix::Hex, &(0..0));
        opened(forced, &start.octets)?;
        let end = at + word.len() - word.trim_start_matches("0x").len() + digits.len();
        Some(match end == at + word.len() {
            true if digits.len().is_multiple_of(2) => return None,
            true => BadText::new(at, "hex-odd-digits", "this message ends with half an octet"),
            false => BadText::character(line, end),
        })
    })
}
