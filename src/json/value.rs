//! Writes a walk as JSON, by hand and into buffers that are reused.

use bumpalo::Bump;

use super::reader::Reader;
use super::text::{push_hex, push_number, push_text};
use crate::Reading;
use crate::inspect::{Field, Group, Value, Visitor};

/// A visitor that gives the `value` and `interpreted` of a message.
#[derive(Debug, Default)]
pub struct ValueWriter {
    /// The value so far. An open interpretation is written at its end, and moved out when it closes.
    value: String,
    /// The members of `interpreted`, without the braces.
    interpreted: String,
    open: Vec<Open>,
    /// The path to the group that the latest interpretation lay in, and how many groups were open
    /// then, or 0 if the path is out of date. Most lie in the same group as the one before.
    path: (String, usize),
    /// How deep the walk is inside a group that only frames.
    hidden: usize,
    /// Whether an interpretation takes the place of its string, and where the latest value starts.
    pub is_inline: bool,
    latest: usize,
}

#[derive(Clone, Copy, Debug)]
struct Open {
    name: &'static str,
    group: Group,
    members: usize,
    /// Where the group's text starts.
    start: usize,
    /// Where the value before it starts, which an interpretation is of.
    previous: usize,
}

impl ValueWriter {
    /// Makes ready for the next message.
    pub fn clear(&mut self) {
        self.value.clear();
        self.interpreted.clear();
        self.open.clear();
        (self.hidden, self.path.1, self.latest) = (0, 0, 0);
    }

    /// Appends `,"value":…` and `,"interpreted":{…}`, each only if the walk gave one.
    pub fn push_members(&self, out: &mut String) {
        if !self.value.is_empty() {
            out.extend([",\"value\":", &self.value]);
        }
        if !self.interpreted.is_empty() {
            out.push_str(",\"interpreted\":");
            self.push_interpreted(out);
        }
    }

    /// The octets that the value makes, if it makes any.
    pub fn compose(&self, reading: Reading) -> Option<Vec<u8>> {
        let (arena, mut buffer) = (Bump::new(), vec![0; 2 * self.value.len() + 256]);
        let value = Reader::new(self.value.as_bytes()).read(&arena).ok()??.root;
        reading.compose(value, &mut buffer).ok().map(<[u8]>::to_vec)
    }

    pub fn push_interpreted(&self, out: &mut String) {
        out.extend(["{", &self.interpreted, "}"]);
    }

    /// Writes the comma and the key that go before a member. Keys are the library's, so plain.
    #[inline(always)] // Moves the row capture-json.
    fn begin_member(&mut self, name: &str) {
        let Some(parent) = self.open.last_mut() else { return };
        parent.members += 1;
        match (parent.group, parent.members) {
            (Group::List, 1) => return,
            (Group::List, _) => return self.value.push(','),
            (_, 1) => self.value.push('"'),
            _ => self.value.push_str(",\""),
        }
        self.value.push_str(name);
        self.value.push_str("\":");
    }

    /// Moves the innermost group, an interpretation, under its path: `components[0].argument.cause`.
    fn move_interpretation(&mut self, start: usize) {
        let (path, depth) = &mut self.path;
        if *depth != self.open.len() {
            *depth = self.open.len();
            path.clear();
            let outer = self.open.split_last().map_or(&[][..], |(_, outer)| outer);
            outer.array_windows().for_each(|[parent, child]| push_step(path, 0, parent, child));
        }
        let out = &mut self.interpreted;
        if !out.is_empty() {
            out.push(',');
        }
        out.push('"');
        let path_start = out.len();
        out.push_str(path);
        if let [.., parent, child] = self.open.as_slice() {
            push_step(out, path_start, parent, child);
        }
        out.push_str("\":");
        out.push_str(self.value.get(start..).unwrap_or_default());
    }
}

/// Appends the step from `parent` to `child`, to a path that starts at `start`.
#[inline]
fn push_step(out: &mut String, start: usize, parent: &Open, child: &Open) {
    if parent.group == Group::List {
        out.push('[');
        push_number(out, parent.members.saturating_sub(1));
        out.push(']');
    } else {
        if out.len() > start {
            out.push('.');
        }
        out.push_str(child.name);
    }
}

/// The name of an application context, where it has one.
#[cold]
fn context_name(dotted: String) -> String {
    let named = crate::inap::contexts().find(|(_, context)| context.to_string() == dotted);
    named.map_or(dotted, |(name, _)| name.into())
}

impl Visitor for ValueWriter {
    fn enter(&mut self, field: Field, group: Group) {
        if self.hidden > 0 || field.is_framing() {
            self.hidden += 1;
            return;
        }
        if group != Group::Interpretation {
            self.begin_member(field.name());
            self.path.1 = 0;
        }
        self.open.push(Open {
            name: field.name(),
            group,
            members: 0,
            start: self.value.len(),
            previous: self.latest,
        });
        self.value.push(if group == Group::List { '[' } else { '{' });
    }

    fn leave(&mut self) {
        if self.hidden > 0 {
            self.hidden -= 1;
            return;
        }
        let Some(&Open { group, members, start, previous, .. }) = self.open.last() else { return };
        self.value.push(if group == Group::List { ']' } else { '}' });
        if group == Group::Interpretation && self.is_inline && members > 0 && previous <= start {
            self.value.replace_range(previous..start, "");
            self.latest = previous;
        } else if group == Group::Interpretation {
            if members > 0 {
                self.move_interpretation(start);
            }
            self.value.truncate(start);
        } else {
            self.path.1 = 0;
        }
        self.open.pop();
    }

    fn value(&mut self, field: Field, value: Value<'_>) {
        if self.hidden > 0 || field.is_framing() {
            return;
        }
        self.begin_member(field.name());
        self.latest = self.value.len();
        let out = &mut self.value;
        match value {
            Value::Null => out.push_str("null"),
            Value::Boolean(true) => out.push_str("true"),
            Value::Boolean(false) => out.push_str("false"),
            Value::Integer(number) | Value::Code(number, None) => push_number(out, number),
            Value::Code(_, Some(name)) => {
                out.push('"');
                out.push_str(name);
                out.push('"');
            }
            Value::Text(dotted) if self.is_inline && field.name() == "application_context" => {
                push_text(out, &context_name(dotted.to_string()));
            }
            Value::Text(text) => push_text(out, text),
            Value::Octets(octets) => {
                out.push('"');
                push_hex(out, octets, b"0123456789ABCDEF");
                out.push('"');
            }
        }
    }
}
