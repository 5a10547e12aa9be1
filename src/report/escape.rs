//! Keeps text from the wire, and file names, from driving a terminal, a spreadsheet or a browser.

use std::fmt::{self, Display, Write};

use crate::json::text::FORMULA_STARTS;

/// Shows text with its control and invisible characters spelled out, as `\x1b` or `\u{202e}`.
pub struct Printable<T>(pub T);

impl<T: Display> Display for Printable<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(Escaper { out: f, also: &[] }, "{}", self.0)
    }
}

/// Shows text as [`Printable`] does, and with entities for all that could end an attribute or start a tag in XML or HTML.
pub struct Markup<T>(pub T);

impl<T: Display> Display for Markup<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Printable(&self.0).to_string().chars().try_for_each(|c| match c {
            '&' => f.write_str("&amp;"),
            '<' => f.write_str("&lt;"),
            '>' => f.write_str("&gt;"),
            '"' => f.write_str("&quot;"),
            _ => f.write_char(c),
        })
    }
}

/// Appends wire text for a person: digits and names as they are, anything else in quotes.
pub fn push_quoted(out: &mut String, text: &dyn Display) {
    let start = out.len();
    let _ = write!(Escaper { out: &mut *out, also: &['\\', '"'] }, "{text}");
    let is_plain = |c: char| c.is_ascii_alphanumeric() || "._*#".contains(c);
    if out.len() == start || !out.get(start..).unwrap_or_default().chars().all(is_plain) {
        out.insert(start, '"');
        out.push('"');
    }
}

/// Appends wire text as one item of a cell. An apostrophe in front keeps it from being a formula.
pub fn push_cell(out: &mut String, text: &dyn Display) {
    let start = out.len();
    let _ = write!(Escaper { out: &mut *out, also: &['\\', '"', ',', ';'] }, "{text}");
    if out.get(start..).unwrap_or_default().trim_start().starts_with(FORMULA_STARTS) {
        out.insert(start, '\'');
    }
}

struct Escaper<W> {
    out: W,
    /// Printable characters that have a meaning where the text goes.
    also: &'static [char],
}

impl<W: Write> Write for Escaper<W> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        text.chars().try_for_each(|c| match c {
            _ if c.is_control() || self.also.contains(&c) => write!(self.out, "\\x{:02x}", u32::from(c)),
            _ if c.is_ascii() => self.out.write_char(c),
            // This leaves letters alone, and spells out such as the marks that reverse a line.
            _ => write!(self.out, "{}", c.escape_debug()),
        })
    }
}
