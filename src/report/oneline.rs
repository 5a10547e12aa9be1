//! One line a message: where, when, between whom, what, and the values that tell calls apart.

use crate::Severity;

use super::escape::Printable;
use super::{Page, heading, highlights};
use crate::check::Checked;
use crate::input::{Fault, Message, Origin, Place};
use crate::put;

/// A line starts with the name of its input only if it `names_input`.
pub fn push_origin(text: &mut String, origin: Origin<'_>, names_input: bool) {
    match origin.place {
        Place::Line(line) if !names_input => put!(text, "line {line}"),
        Place::Frame(number) if !names_input => put!(text, "frame {number}"),
        _ => put!(text, "{}", Printable(origin)),
    }
}

/// Appends `TCAP begin (INAP cs2): initialDP`.
pub fn push_title(text: &mut String, message: &Checked<'_>) {
    heading::push_kind(text, message.reading, message.kind());
    push_components(text, message);
}

/// Appends `: connect, continue`, if there are components.
pub fn push_components(text: &mut String, message: &Message<'_>) {
    for (index, label) in message.components().enumerate() {
        text.extend([if index == 0 { ": " } else { ", " }, &label]);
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
    push_title(text, message);
    put!(text, "{strong:#}");
    highlights::words(message).iter().for_each(|word| text.extend(["  ", word]));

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
