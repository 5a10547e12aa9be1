//! A message as a tree: offset, octets or bits, field, value and meaning.

use std::ops::Range;

use ss7wire::inspect::{Field, Group, Value, Visitor};

use super::escape::push_quoted;
use super::summary::Count;
use super::{Output, Palette, heading, put};
use crate::messages::Message;

/// The width of the column of octets, which holds four of them.
const OCTETS_WIDTH: usize = 11;

pub fn write(out: &mut Output, message: &Message<'_>) {
    let (text, palette) = (&mut out.text, out.palette);
    let (strong, faint) = (palette.strong(), palette.faint());
    put!(text, "{strong}{}: ", message.origin);
    message.reading.describe(&message.survey.kind, text);
    put!(text, "{strong:#}, {}", Count(message.octets().len() as u64, "octet"));
    if !message.is_valid {
        let style = palette.severity(ss7wire::Severity::Error);
        put!(text, ", {style}invalid{style:#}");
    }
    if let Some(layer) = message.payload.assumed {
        put!(text, " {faint}(assumed --layer {}){faint:#}", layer.name());
    }
    heading::push_journey(text, message.payload, "\n  ");
    text.push('\n');
    let mut tree =
        Tree { text, palette, octets: message.octets(), open: Vec::new(), indent: 0, last_number: None };
    message.inspect::<dyn Visitor + '_>(&mut tree);
    text.push('\n');
}

struct Tree<'a> {
    text: &'a mut String,
    palette: Palette,
    octets: &'a [u8],
    open: Vec<Open>,
    indent: usize,
    /// The latest row that held a number, and where its text starts and ends.
    last_number: Option<(NumberRow, usize, usize)>,
}

/// A field's span, mask and value.
type NumberRow = (Range<usize>, u8, i64);

struct Open {
    items: usize,
    /// The indent to go back to.
    outer_indent: usize,
}

impl Tree<'_> {
    /// Writes a row up to the end of the field's name. A group's row shows no octets.
    fn begin_row(&mut self, field: Field, shows_octets: bool) {
        let (text, faint) = (&mut *self.text, self.palette.faint());
        put!(text, "{faint}{:>5}  ", field.span().start);
        let start = text.len();
        if shows_octets {
            push_octets(text, self.octets.get(field.span()).unwrap_or_default(), field.mask());
        }
        let padding = (OCTETS_WIDTH + 2).saturating_sub(text.len() - start) + 2 * self.indent;
        put!(text, "{faint:#}{:padding$}", "");

        let index = self.open.last_mut().filter(|_| !field.is_framing()).map(|parent| {
            parent.items += 1;
            parent.items - 1
        });
        match (field.name(), field.title(), index) {
            ("", Some(title), _) => text.push_str(title),
            ("", None, Some(index)) => put!(text, "[{index}]"),
            ("", None, None) => text.push_str("value"),
            (name, Some(title), _) if title != name => put!(text, "{name}: {title}"),
            (name, ..) => text.push_str(name),
        }
    }

    fn write_value(&mut self, field: Field, value: Value<'_>) {
        self.begin_row(field, true);
        let style = if field.is_framing() { self.palette.faint() } else { self.palette.value() };
        put!(self.text, ": {style}");
        match value {
            Value::Code(number, Some(name)) => put!(self.text, "{name} ({number})"),
            Value::Text(text) => push_quoted(self.text, text),
            Value::Octets([]) => self.text.push_str("(empty)"),
            _ => put!(self.text, "{value}"),
        }
        put!(self.text, "{style:#}");
        self.end_row(field);
    }

    fn end_row(&mut self, field: Field) {
        let faint = self.palette.faint();
        field.meaning().inspect(|meaning| put!(self.text, "  {faint}{meaning}{faint:#}"));
        self.text.push('\n');
    }
}

/// Appends `..01 1...` for some bits of an octet, or else the first octets in hex.
fn push_octets(text: &mut String, octets: &[u8], mask: u8) {
    match octets {
        [octet] if mask != 0xFF => {
            for bit in (0..8).rev() {
                text.push(if mask >> bit & 1 == 0 { '.' } else { char::from(b'0' + (octet >> bit & 1)) });
                text.push_str(if bit == 4 { " " } else { "" });
            }
        }
        [a, b, c, _, _, ..] => put!(text, "{a:02x} {b:02x} {c:02x} .."),
        _ => octets.iter().for_each(|octet| put!(text, "{octet:02x} ")),
    }
}

impl Visitor for Tree<'_> {
    fn enter(&mut self, field: Field, group: Group) {
        let outer_indent = self.indent;
        // The heading stands for the root, and an interpretation hangs under its octet string.
        if group == Group::Interpretation {
            self.indent += 1;
        } else if !self.open.is_empty() && !field.is_wrapper() {
            self.begin_row(field, false);
            self.end_row(field);
            self.indent += 1;
        }
        self.open.push(Open { items: 0, outer_indent });
    }

    fn leave(&mut self) {
        self.indent = self.open.pop().map_or(0, |open| open.outer_indent);
    }

    fn value(&mut self, field: Field, value: Value<'_>) {
        // A code and its name are two fields of the JSON, and one row here: that of the name.
        if let Value::Integer(number) | Value::Code(number, _) = value {
            let row = (field.span(), field.mask(), number);
            match self.last_number.take().filter(|(last, ..)| *last == row) {
                Some((_, _, end)) if end == self.text.len() && matches!(value, Value::Integer(_)) => return,
                Some((_, start, end)) if end == self.text.len() => self.text.truncate(start),
                _ => {}
            }
            let start = self.text.len();
            self.write_value(field, value);
            self.last_number = Some((row, start, self.text.len()));
        } else {
            self.write_value(field, value);
        }
    }
}
