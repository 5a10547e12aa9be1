//! The `Debug` of every view.

use core::fmt::{self, Write};

use super::Format;
use crate::inspect::{Field, Group, Value, Visitor};

/// Shows a view as a struct of the fields that it reports.
pub(crate) fn debug<'a>(name: &str, view: &impl Format<'a>, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    write!(f, "{name} {{")?;
    let mut printer = Printer { f, separator: " ", lists: 0, result: Ok(()) };
    view.visit(0, &mut printer);
    printer.result?;
    f.write_str(" }")
}

struct Printer<'p, 'f> {
    f: &'p mut fmt::Formatter<'f>,
    separator: &'static str,
    /// A bit for each open group, the innermost lowest: set for a list.
    lists: u32,
    result: fmt::Result,
}

impl Printer<'_, '_> {
    fn print(&mut self, field: Field, value: &dyn fmt::Display) {
        let (name, colon) = (field.name(), if field.name().is_empty() { "" } else { ": " });
        self.result = self.result.and_then(|()| write!(self.f, "{}{name}{colon}{value}", self.separator));
        self.separator = ", ";
    }
}

impl Visitor for Printer<'_, '_> {
    fn enter(&mut self, field: Field, group: Group) {
        let is_list = group == Group::List;
        self.print(field, if is_list { &"[" } else { &"{" });
        self.separator = if is_list { "" } else { " " };
        self.lists = self.lists << 1 | u32::from(is_list);
    }

    fn leave(&mut self) {
        self.result =
            self.result.and_then(|()| self.f.write_str(if self.lists & 1 == 1 { "]" } else { " }" }));
        self.separator = ", ";
        self.lists >>= 1;
    }

    fn value(&mut self, field: Field, value: Value<'_>) {
        match value {
            _ if field.is_framing() => {}
            Value::Text(text) => self.print(field, &fmt::from_fn(|f| quote(text, f))),
            _ => self.print(field, &value),
        }
    }
}

/// Text from the wire, in quotes and with control characters escaped.
fn quote(text: &dyn fmt::Display, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    struct Escaper<'p, 'f>(&'p mut fmt::Formatter<'f>);

    impl Write for Escaper<'_, '_> {
        fn write_str(&mut self, text: &str) -> fmt::Result {
            write!(self.0, "{}", text.escape_debug())
        }
    }

    f.write_char('"')?;
    write!(Escaper(f), "{text}")?;
    f.write_char('"')
}
