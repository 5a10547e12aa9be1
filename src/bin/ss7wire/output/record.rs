//! The JSON line of a message: what stands around its value.

use std::fmt::Display;

use ss7wire::{Finding, Severity};

use super::json::{JsonWriter, push_number, push_text};
use crate::codec::Reading;
use crate::input::{Fault, Party, Place};
use crate::messages::{Item, Message, Origin};
use crate::time;

/// Appends the line of a message or a fault. With a `writer`, a message's line has its value.
pub fn write(out: &mut String, item: Item<'_>, writer: Option<&mut JsonWriter>) {
    match item {
        Item::Message(message) => {
            out.push('{');
            push_members(out, message);
            if let Some(writer) = writer {
                writer.clear();
                message.inspect(writer);
                writer.push_members(out);
            }
        }
        Item::Fault(origin, fault) => push_fault(out, origin, fault),
    }
    out.push_str("}\n");
}

/// Appends the members that every message's line has, with no brace or comma around them.
pub fn push_members(out: &mut String, message: &Message<'_>) {
    let valid = if message.is_valid { "true" } else { "false" };
    out.extend(["\"protocol\":\"", message.reading.protocol(), "\",\"valid\":", valid, ",\"findings\":["]);
    message.locate_findings(|finding, path| {
        if !out.ends_with('[') {
            out.push(',');
        }
        begin_finding(out, finding.severity(), finding.code().name(), Some(finding));
        end_finding(out, path, &finding);
    });
    out.push(']');
    push_origin(out, message.origin);

    let payload = message.payload;
    if let Some(layer) = payload.assumed {
        out.extend([",\"assumed_layer\":\"", layer.name(), "\""]);
    }
    if !payload.route.is_empty() {
        push_party(out, ",\"route\":{\"calling\":{", payload.route.calling());
        push_party(out, ",\"called\":{", payload.route.called());
        out.push('}');
    }
    push_optional(out, "return_cause", payload.returned);
    if let Some(dialect) = message.reading.dialect() {
        out.extend([",\"dialect\":\"", dialect.name(), "\""]);
    }
    if let Reading::Bare(_, bare) = message.reading {
        out.extend([",\"type\":\"", bare.name(), "\""]);
    }
}

fn push_fault(out: &mut String, origin: Origin<'_>, fault: &Fault<'_>) {
    out.push_str("{\"protocol\":null,\"valid\":false,\"findings\":[");
    begin_finding(out, Severity::Error, fault.code, fault.finding.map(|(finding, _)| finding));
    push_optional(out, "column", fault.column);
    end_finding(out, "", &fault.text);
    out.push(']');
    push_origin(out, origin);
}

fn begin_finding(out: &mut String, severity: Severity, code: &str, finding: Option<Finding>) {
    out.extend(["{\"severity\":\"", severity.name(), "\",\"code\":\"", code, "\""]);
    let span = finding.map_or(0..0, |finding| finding.span());
    push_optional(out, "offset", Some(span.start));
    push_optional(out, "length", Some(span.len()));
}

fn end_finding(out: &mut String, path: &str, text: &dyn Display) {
    out.push_str(",\"path\":");
    push_text(out, path);
    out.push_str(",\"text\":");
    push_text(out, text);
    out.push('}');
}

fn push_origin(out: &mut String, origin: Origin<'_>) {
    out.push_str(",\"file\":");
    push_text(out, origin.source);
    match origin.place {
        Place::Line(line) => push_optional(out, "line", Some(line)),
        Place::Frame { number, time } => {
            push_optional(out, "frame", Some(number));
            if let Some(time) = time {
                out.push_str(",\"time\":\"");
                time::push(out, time, 9);
                out.push('"');
            }
        }
        Place::Whole => {}
    }
}

fn push_party(out: &mut String, opening: &str, party: Party<'_>) {
    out.push_str(opening);
    push_optional(out, "point_code", party.point_code);
    push_optional(out, "subsystem", party.subsystem);
    if let Some(title) = party.global_title {
        push_key(out, "global_title");
        out.push('"');
        title
            .digits()
            .for_each(|digit| out.push(char::from(b"0123456789ABCDEF"[usize::from(digit & 0x0F)] & 0x7F)));
        out.push('"');
    }
    out.push('}');
}

#[inline]
fn push_optional(out: &mut String, key: &str, number: Option<impl itoa::Integer>) {
    if let Some(number) = number {
        push_key(out, key);
        push_number(out, number);
    }
}

#[inline]
fn push_key(out: &mut String, key: &str) {
    if !out.ends_with('{') {
        out.push(',');
    }
    out.push('"');
    out.push_str(key);
    out.push_str("\":");
}
