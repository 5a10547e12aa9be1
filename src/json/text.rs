//! Numbers, hex and strings as JSON writes them.

use std::fmt::{Display, Write};

/// The characters with which a spreadsheet's cell starts a formula.
pub const FORMULA_STARTS: [char; 4] = ['=', '+', '-', '@'];

#[inline]
pub fn push_number(out: &mut String, number: impl itoa::Integer + TryInto<u8>) {
    match number.try_into() {
        // Many have one digit, which is not worth a call to copy it.
        Ok(digit @ ..10) => out.push(char::from(b'0' + digit)),
        _ => out.push_str(itoa::Buffer::new().format(number)),
    }
}

/// Appends two of `digits` for each octet.
#[inline]
pub fn push_hex(out: &mut String, octets: &[u8], digits: &[u8; 16]) {
    out.reserve(2 * octets.len());
    for octet in octets {
        push_nibble(out, octet >> 4, digits);
        push_nibble(out, *octet, digits);
    }
}

/// Appends the one of `digits` for the low half of `octet`.
#[inline]
pub fn push_nibble(out: &mut String, octet: u8, digits: &[u8; 16]) {
    // The mask tells the compiler that the character is one byte.
    out.push(digits.get(usize::from(octet & 0x0F)).map_or('?', |digit| char::from(digit & 0x7F)));
}

/// Appends a JSON string that is all printable ASCII, and that does not start as a formula does.
pub fn push_text(out: &mut String, text: &(impl Display + ?Sized)) {
    out.push('"');
    let start = out.len();
    let _ = write!(out, "{text}");
    let written = out.as_bytes().get(start..).unwrap_or_default();
    let is_formula = written.first().is_some_and(|&first| FORMULA_STARTS.contains(&first.into()));
    if is_formula || !written.iter().fold(true, |all, &byte| all & is_plain(byte.into())) {
        escape_from(out, start, is_formula);
    }
    out.push('"');
}

/// It has no branch, so that a long text is tested many octets at a time.
#[inline]
fn is_plain(c: char) -> bool {
    matches!(c, ' '..='~') & (c != '"') & (c != '\\')
}

#[cold]
fn escape_from(out: &mut String, start: usize, is_formula: bool) {
    for (index, c) in out.split_off(start).chars().enumerate() {
        match c {
            _ if is_plain(c) && (index > 0 || !is_formula) => out.push(c),
            '"' | '\\' => out.extend(['\\', c]),
            _ => c.encode_utf16(&mut [0; 2]).iter().for_each(|unit| _ = write!(out, "\\u{unit:04x}")),
        }
    }
}
