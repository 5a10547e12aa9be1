//! Writes a walk as JSON, by hand and into buffers that are reused.
//!
//! This module uses nothing else of the binary, so that fuzz targets can include it.

use std::fmt::{self, Display, Write};

use ss7wire::inspect::{Field, Group, Value, Visitor};

/// The characters with which a spreadsheet's cell starts a formula.
pub const FORMULA_STARTS: [char; 4] = ['=', '+', '-', '@'];

/// A visitor that gives the `value` and `interpreted` of a message.
#[derive(Debug, Default)]
pub struct JsonWriter {
    /// The value so far. An open interpretation is written at its end, and moved out when it closes.
    value: String,
    /// The members of `interpreted`, without the braces.
    interpreted: String,
    open: Vec<Open>,
    /// How deep the walk is inside a group that only frames.
    hidden: usize,
}

#[derive(Clone, Copy, Debug)]
struct Open {
    name: &'static str,
    group: Group,
    members: usize,
    /// Where the group's text starts.
    start: usize,
}

impl JsonWriter {
    /// Makes ready for the next message.
    pub fn clear(&mut self) {
        self.value.clear();
        self.interpreted.clear();
        self.open.clear();
        self.hidden = 0;
    }

    /// Appends `,"value":…` and `,"interpreted":{…}`, each only if the walk gave one.
    pub fn push_members(&self, out: &mut String) {
        if !self.value.is_empty() {
            out.extend([",\"value\":", &self.value]);
        }
        if !self.interpreted.is_empty() {
            out.extend([",\"interpreted\":{", &self.interpreted, "}"]);
        }
    }

    /// Writes the comma and the key that go before a member. Keys are the library's, so plain.
    #[inline]
    fn begin_member(&mut self, name: &str) {
        let Some(parent) = self.open.last_mut() else { return };
        if parent.members > 0 {
            self.value.push(',');
        }
        parent.members += 1;
        if parent.group != Group::List {
            self.value.push('"');
            self.value.push_str(name);
            self.value.push_str("\":");
        }
    }

    /// Moves the innermost group, an interpretation, under its path: `components[0].argument.cause`.
    fn move_interpretation(&mut self, start: usize) {
        let out = &mut self.interpreted;
        out.push_str(if out.is_empty() { "\"" } else { ",\"" });
        let path_start = out.len();
        for (parent, child) in self.open.iter().zip(self.open.iter().skip(1)) {
            if parent.group == Group::List {
                out.push('[');
                push_number(out, parent.members.saturating_sub(1));
                out.push(']');
            } else {
                out.extend([if out.len() > path_start { "." } else { "" }, child.name]);
            }
        }
        out.extend(["\":", &self.value[start..]]);
    }
}

impl Visitor for JsonWriter {
    fn enter(&mut self, field: Field, group: Group) {
        if self.hidden > 0 || field.is_framing() {
            self.hidden += 1;
            return;
        }
        if group != Group::Interpretation {
            self.begin_member(field.name());
        }
        self.open.push(Open { name: field.name(), group, members: 0, start: self.value.len() });
        self.value.push(if group == Group::List { '[' } else { '{' });
    }

    fn leave(&mut self) {
        if self.hidden > 0 {
            self.hidden -= 1;
            return;
        }
        let Some(&Open { group, members, start, .. }) = self.open.last() else { return };
        self.value.push(if group == Group::List { ']' } else { '}' });
        if group == Group::Interpretation {
            if members > 0 {
                self.move_interpretation(start);
            }
            self.value.truncate(start);
        }
        self.open.pop();
    }

    fn value(&mut self, field: Field, value: Value<'_>) {
        if self.hidden > 0 || field.is_framing() {
            return;
        }
        self.begin_member(field.name());
        let out = &mut self.value;
        match value {
            Value::Null => out.push_str("null"),
            Value::Boolean(flag) => out.push_str(if flag { "true" } else { "false" }),
            Value::Integer(number) | Value::Code(number, None) => push_number(out, number),
            Value::Code(_, Some(name)) => out.extend(["\"", name, "\""]),
            Value::Octets(octets) => {
                out.push('"');
                push_hex(out, octets, b"0123456789ABCDEF");
                out.push('"');
            }
            _ => push_text(out, &value),
        }
    }
}

#[inline]
pub fn push_number(out: &mut String, number: impl itoa::Integer) {
    out.push_str(itoa::Buffer::new().format(number));
}

/// Appends two of `digits` for each octet.
#[inline]
pub fn push_hex(out: &mut String, octets: &[u8], digits: &[u8; 16]) {
    out.reserve(2 * octets.len());
    for octet in octets {
        // The mask tells the compiler that each character is one byte.
        out.push(char::from(digits[usize::from(octet >> 4)] & 0x7F));
        out.push(char::from(digits[usize::from(octet & 0x0F)] & 0x7F));
    }
}

/// Appends a JSON string that is all printable ASCII, and that does not start as a formula does.
pub fn push_text(out: &mut String, text: &(impl Display + ?Sized)) {
    out.push('"');
    let start = out.len();
    let _ = write!(Escaper(out), "{text}");
    if out[start..].starts_with(FORMULA_STARTS) {
        let first = u32::from(out.remove(start));
        out.insert_str(start, &format!("\\u{first:04x}"));
    }
    out.push('"');
}

struct Escaper<'a>(&'a mut String);

fn is_plain(c: char) -> bool {
    matches!(c, ' '..='~') && c != '"' && c != '\\'
}

impl Write for Escaper<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        if text.bytes().all(|byte| is_plain(byte.into())) {
            return self.0.write_str(text);
        }
        text.chars().try_for_each(|c| self.write_char(c))
    }

    fn write_char(&mut self, c: char) -> fmt::Result {
        match c {
            _ if is_plain(c) => self.0.write_char(c),
            '"' | '\\' => write!(self.0, "\\{c}"),
            _ => c.encode_utf16(&mut [0; 2]).iter().try_for_each(|unit| write!(self.0, "\\u{unit:04x}")),
        }
    }
}
