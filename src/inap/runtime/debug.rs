//! `Debug` for every view: `BCSMEvent {eventTypeBCSM: oAnswer, legID: {sendingSideID: '02'H}}`.

use core::fmt;

use super::schema::Schema;
use super::walk::Walk;
use crate::ber::Element;
use crate::inspect::{Field, Group, Value, Visitor};

pub(crate) fn debug(
    schema: &'static Schema,
    element: Element<'_>,
    f: &mut fmt::Formatter<'_>,
) -> fmt::Result {
    let outcome = write!(f, "{} ", schema.name);
    let mut printer = Printer { f, outcome, is_first: true, lists: 0 };
    Walk::new(&mut printer as &mut dyn Visitor).view(schema, element);
    printer.outcome
}

struct Printer<'f, 'w> {
    f: &'f mut fmt::Formatter<'w>,
    outcome: fmt::Result,
    is_first: bool,
    /// A stack of bits, one for each open group: set for a list.
    lists: u64,
}

impl Printer<'_, '_> {
    fn print(&mut self, text: fmt::Arguments<'_>) {
        self.outcome = self.outcome.and_then(|()| self.f.write_fmt(text));
    }

    fn start(&mut self, field: Field) {
        let comma = if core::mem::take(&mut self.is_first) { "" } else { ", " };
        self.print(format_args!(
            "{comma}{}{}",
            field.name(),
            if field.name().is_empty() { "" } else { ": " }
        ));
    }
}

impl Visitor for Printer<'_, '_> {
    fn enter(&mut self, field: Field, group: Group) {
        match group {
            Group::Interpretation => self.print(format_args!(" = ")),
            _ => self.start(field),
        }
        self.print(format_args!("{}", if group == Group::List { '[' } else { '{' }));
        (self.lists, self.is_first) = (self.lists << 1 | u64::from(group == Group::List), true);
    }

    fn leave(&mut self) {
        self.print(format_args!("{}", if self.lists & 1 != 0 { ']' } else { '}' }));
        (self.lists, self.is_first) = (self.lists >> 1, false);
    }

    fn value(&mut self, field: Field, value: Value<'_>) {
        self.start(field);
        match value {
            Value::Octets(_) => self.print(format_args!("'{value}'H")),
            Value::Text(text) => {
                let escaped = fmt::from_fn(|f| fmt::write(&mut Escaper(f), format_args!("{text}")));
                self.print(format_args!("\"{escaped}\""));
            }
            _ => self.print(format_args!("{value}")),
        }
    }
}

struct Escaper<'f, 'w>(&'f mut fmt::Formatter<'w>);

impl fmt::Write for Escaper<'_, '_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        write!(self.0, "{}", text.escape_debug())
    }
}
