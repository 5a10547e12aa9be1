//! One line a message: where, when, between whom, what, and the values that tell calls apart.

use crate::Severity;
use crate::inspect::{Field, Group, Value, Visitor};

use super::escape::{Printable, push_quoted};
use super::{Page, heading};
use crate::check::Checked;
use crate::input::{Fault, Origin, Place};
use crate::put;

/// A line starts with the name of its input only if it `names_input`.
pub fn push_origin(text: &mut String, origin: Origin<'_>, names_input: bool) {
    match origin.place {
        Place::Line(line) if !names_input => put!(text, "line {line}"),
        Place::Frame(number) if !names_input => put!(text, "frame {number}"),
        _ => put!(text, "{}", Printable(origin)),
    }
}

pub fn write_fault(out: &mut Page, fault: &Fault<'_>, names_input: bool) {
    let (text, error) = (&mut out.text, out.palette.severity(Severity::Error));
    push_origin(text, fault.origin, names_input);
    put!(text, "  {error}error[{}]{error:#}: {}\n", fault.code, Printable(fault.text));
}

pub fn write(out: &mut Page, message: &Checked<'_>, names_input: bool) {
    let (text, palette) = (&mut out.text, out.palette);
    let strong = palette.strong();
    push_origin(text, message.origin, names_input);
    heading::push_journey(text, message, "  ");
    put!(text, "  {strong}");
    heading::push_kind(text, message.reading, message.kind());
    for (index, label) in message.components().enumerate() {
        text.extend([if index == 0 { ": " } else { ", " }, &label]);
    }
    put!(text, "{strong:#}");
    message.inspect::<dyn Visitor + '_>(&mut Highlights { text, owners: Vec::new(), is_in_cause: false });

    if let Some(worst) = message.worst_finding() {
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
