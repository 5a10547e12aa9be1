//! One line a message: where, when, between whom, what, and the values that tell calls apart.

use ss7wire::Severity;
use ss7wire::inspect::{Field, Group, Value, Visitor};

use super::escape::{Printable, push_quoted};
use super::{Output, heading, put};
use crate::input::Place;
use crate::messages::{Item, Message};

/// A line starts with the name of its input only if it `names_input`.
pub fn write(out: &mut Output, item: Item<'_>, names_input: bool) {
    let (text, palette) = (&mut out.text, out.palette);
    let (strong, error) = (palette.strong(), palette.severity(Severity::Error));
    let (Item::Message(&Message { origin, .. }) | Item::Fault(origin, _)) = item;
    match origin.place {
        Place::Line(line) if !names_input => put!(text, "line {line}"),
        Place::Frame { number, .. } if !names_input => put!(text, "frame {number}"),
        _ => put!(text, "{origin}"),
    }
    let message = match item {
        Item::Message(message) => message,
        Item::Fault(_, fault) => {
            return put!(text, "  {error}error[{}]{error:#}: {}\n", fault.code, Printable(fault.text));
        }
    };
    heading::push_journey(text, message.payload, "  ");
    put!(text, "  {strong}");
    message.reading.describe(&message.survey.kind, text);
    for (index, label) in message.survey.components().enumerate() {
        text.extend([if index == 0 { ": " } else { ", " }, &label]);
    }
    put!(text, "{strong:#}");
    message.inspect::<dyn Visitor + '_>(&mut Highlights { text, owners: Vec::new(), is_in_cause: false });

    // The first of the worst.
    if let Some(worst) = message.findings().min_by_key(|finding| std::cmp::Reverse(finding.severity())) {
        let style = palette.severity(worst.severity());
        put!(text, "  {style}{}[{}]{style:#}", worst.severity(), worst.code());
        match message.findings().count() - 1 {
            0 => {}
            more => put!(text, " and {more} more"),
        }
    }
    text.push('\n');
}

/// Appends `name=value` for identifiers, numbers and causes.
struct Highlights<'a> {
    text: &'a mut String,
    /// For each open group, the nearest name that a person knows it by.
    owners: Vec<&'static str>,
    /// A cause goes by many names, and is known by its location, which comes before its value.
    is_in_cause: bool,
}

impl Visitor for Highlights<'_> {
    fn enter(&mut self, field: Field, _: Group) {
        let name = field.title().unwrap_or(field.name());
        let outer = self.owners.last().copied().unwrap_or("");
        self.owners.push(if name.is_empty() || field.is_wrapper() { outer } else { name });
    }

    fn leave(&mut self) {
        self.owners.pop();
        self.is_in_cause = false;
    }

    fn value(&mut self, field: Field, value: Value<'_>) {
        let owner = self.owners.last().copied().filter(|owner| !owner.is_empty());
        let name = match (field.name(), value) {
            (name @ "digits", _) | (name @ "id", Value::Integer(_)) => owner.unwrap_or(name),
            ("location", _) => return self.is_in_cause = true,
            ("value", Value::Code(..)) if self.is_in_cause => "cause",
            (name @ ("otid" | "dtid"), _) => name,
            _ => return,
        };
        self.text.extend(["  ", name, "="]);
        match value {
            Value::Text(text) => push_quoted(self.text, text),
            _ => put!(self.text, "{value}"),
        }
    }
}
