//! A message as a tree: offset, octets or bits, field, value and meaning.

use crate::Severity;
use crate::inspect::{Field, Group, Value, Visitor};

use super::escape::{Printable, push_quoted};
use super::summary::Count;
use super::{Page, Palette, heading};
use crate::check::Checked;
use crate::input::Message;
use crate::put;

/// The width of the column of octets, which holds four of them, and of the gap after it.
const OCTETS_WIDTH: usize = 13;

/// The group that comes with every B-ISUP parameter, and would bury the rest if it had a row a bit.
const FOLDED_GROUP: &str = "compatibility";

/// Prints a heading and the tree. Unless it `is_verbose`, what is repetitive shares a row.
pub fn write(out: &mut Page, message: &Checked<'_>, is_verbose: bool) {
    let (text, palette) = (&mut out.text, out.palette);
    let (strong, faint) = (palette.strong(), palette.faint());
    put!(text, "{strong}{}: ", Printable(message.origin));
    heading::push_kind(text, message.reading, message.kind());
    put!(text, "{strong:#}, {}", Count(message.octets.len() as u64, "octet"));
    if !message.is_valid() {
        let style = palette.severity(Severity::Error);
        put!(text, ", {style}invalid{style:#}");
    }
    if let Some(layer) = message.assumed_layer {
        put!(text, " {faint}(assumed layer {}){faint:#}", layer.name());
    }
    if let Some(dialect) = message.assumed_dialect {
        put!(text, " {faint}(assumed dialect {dialect}){faint:#}");
    }
    if let Some(network) = message.route.assumed_network() {
        put!(text, " {faint}(assumed network {}){faint:#}", network.name());
    }
    heading::push_journey(text, message, "\n  ");
    heading::push_carriage(text, &message.route);
    text.push('\n');
    write_fields(out, message, is_verbose);
}

pub fn write_fields(out: &mut Page, message: &Message<'_>, is_verbose: bool) {
    let (text, palette, octets) = (&mut out.text, out.palette, message.octets);
    let mut tree = Tree { text, palette, octets, is_verbose, open: Vec::new(), indent: 0, last: None };
    message.inspect::<dyn Visitor + '_>(&mut tree);
    text.push('\n');
}

struct Tree<'a> {
    text: &'a mut String,
    palette: Palette,
    octets: &'a [u8],
    is_verbose: bool,
    open: Vec<Open>,
    indent: usize,
    last: Option<Row>,
}

struct Open {
    items: usize,
    /// The indent to go back to.
    outer_indent: usize,
    /// Whether the group's fields go on its own row.
    is_folded: bool,
}

/// The latest row, which a field that says the same again may replace.
#[derive(Clone, Copy)]
struct Row {
    field: Field,
    number: Option<i64>,
    /// Where its text starts.
    start: usize,
}

impl Tree<'_> {
    /// Writes the offset, the octets of a field if it `shows_octets`, and the indent.
    fn begin_row(&mut self, field: Field, shows_octets: bool, indent: usize) {
        let (text, faint) = (&mut *self.text, self.palette.faint());
        self.last = Some(Row { field, number: None, start: text.len() });
        put!(text, "{faint}{:>5}  ", field.span().start);
        let start = text.len();
        if shows_octets {
            push_octets(text, self.octets.get(field.span()).unwrap_or_default(), field.mask());
        }
        let padding = OCTETS_WIDTH.saturating_sub(text.len() - start) + 2 * indent;
        put!(text, "{faint:#}{:padding$}", "");
    }

    fn push_name(&mut self, field: Field, index: Option<usize>) {
        match (field.name(), field.title(), index) {
            ("", Some(title), _) => self.text.push_str(title),
            ("", None, Some(index)) => put!(self.text, "[{index}]"),
            ("", None, None) => self.text.push_str("value"),
            (name, Some(title), _) if title != name => put!(self.text, "{name}: {title}"),
            (name, ..) => self.text.push_str(name),
        }
    }

    fn push_value(&mut self, field: Field, value: Value<'_>) {
        let style = if field.is_framing() { self.palette.faint() } else { self.palette.value() };
        put!(self.text, "{style}");
        match value {
            Value::Code(number, Some(name)) => put!(self.text, "{name} ({number})"),
            Value::Text(text) => push_quoted(self.text, text),
            Value::Octets([]) => self.text.push_str("(empty)"),
            _ => put!(self.text, "{value}"),
        }
        put!(self.text, "{style:#}");
    }

    fn end_row(&mut self, field: Field) {
        let faint = self.palette.faint();
        // An INAP member's meaning is its type, which often only repeats its name.
        let is_echo = |meaning: &str| {
            meaning.rsplit('.').next().is_some_and(|last| last.eq_ignore_ascii_case(field.name()))
        };
        let meaning = field.meaning().filter(|meaning| !is_echo(meaning));
        meaning.inspect(|meaning| put!(self.text, "  {faint}{meaning}{faint:#}"));
        self.text.push('\n');
    }

    /// Counts a field in the open group, and gives its place there.
    fn count(&mut self, field: Field) -> Option<usize> {
        let parent = self.open.last_mut().filter(|_| !field.is_framing())?;
        parent.items += 1;
        Some(parent.items - 1)
    }

    /// Adds a field to the row of a folded group. A flag shows only when it is set.
    fn fold(&mut self, field: Field, value: Value<'_>) {
        let separator = if self.text.ends_with(FOLDED_GROUP) { ": " } else { ", " };
        match value {
            Value::Boolean(false) => {}
            Value::Boolean(true) => self.text.extend([separator, field.name()]),
            _ => put!(self.text, "{separator}{}={value}", field.name()),
        }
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
        let is_folded = !self.is_verbose && field.name() == FOLDED_GROUP;
        // An interpretation hangs under its octet string, and the heading stands for the root.
        if group == Group::Interpretation {
            (self.indent, self.last) = (self.indent + 1, None);
        } else if let Some(index) = self.count(field).filter(|_| !field.is_wrapper()) {
            self.begin_row(field, is_folded, self.indent);
            self.push_name(field, Some(index));
            if !is_folded {
                self.end_row(field);
            }
            self.indent += 1;
        }
        self.open.push(Open { items: 0, outer_indent, is_folded });
    }

    fn leave(&mut self) {
        let Some(open) = self.open.pop() else { return };
        (self.indent, self.last) = (open.outer_indent, None);
        if open.is_folded {
            self.text.push('\n');
        }
    }

    fn value(&mut self, field: Field, value: Value<'_>) {
        if self.open.last().is_some_and(|open| open.is_folded) {
            return self.fold(field, value);
        }
        let index = self.count(field);
        let (number, name) = match value {
            Value::Integer(number) => (Some(number), None),
            Value::Code(number, name) => (Some(number), name),
            _ => (None, None),
        };
        let last = self.last.filter(|last| !self.is_verbose && last.field.span().start == field.span().start);
        let mut is_title = false;
        if let Some(last) = last {
            // A code and its name are two fields of the JSON. So are a group's title and its code.
            let is_same_code = number.is_some() && last.number == number && last.field.mask() == field.mask();
            is_title = name.is_some() && last.field.title() == name && last.field.name().is_empty();
            match name {
                None if is_same_code => return,
                Some(_) if is_same_code || is_title => self.text.truncate(last.start),
                _ => {}
            }
        }
        self.begin_row(field, true, self.indent.saturating_sub(is_title.into()));
        if !is_title {
            self.push_name(field, index);
            self.text.push_str(": ");
        }
        self.push_value(field, value);
        self.end_row(field);
        self.last = self.last.map(|row| Row { number, ..row });
    }
}
