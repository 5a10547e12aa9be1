//! The JSON line of a call.

use std::time::Duration;

use super::Writer;
use super::line::{push_key, push_optional, push_string};
use super::text::{push_number, push_text};
use crate::calls::{Address, Call, Position, Side};
use crate::check::Policy;
use crate::input::Place;

impl Writer {
    /// Appends the line that `calls` gives for a call. `inputs` has the name of each [`Position::input`].
    pub fn call(&mut self, out: &mut String, call: &Call, policy: &Policy, inputs: &[String]) {
        let name = |position: Position| inputs.get(position.input());
        out.push('{');
        push_optional(out, "call", Some(call.number()));
        push_string(out, "protocol", Some(call.reading().protocol()));
        push_string(out, "dialect", call.reading().dialect());
        if let Some(first) = call.positions().next() {
            push_string(out, "file", name(first));
            if call.positions().any(|position| position.input() != first.input()) {
                push_list(out, "files", call.positions().filter_map(name), push_text);
            }
            let [_, _, key] = keys(first);
            push_list(out, key, call.positions(), |out, position| push_number(out, position.number()));
        }
        push_flag(out, "whole", call.is_whole());
        push_string(out, "outcome", Some(call.outcome().name()));
        push_flag(out, "failed", call.fails(policy));
        push_flag(out, "valid", !call.has_invalid_message());
        if let Some(start) = call.start() {
            out.push_str(",\"start\":\"");
            start.push(out, 6);
            out.push('"');
        }
        push_decimal(out, "first_reply_ms", call.first_reply().map(|time| time.as_micros()));
        push_decimal(out, "duration_ms", call.duration().map(|time| time.as_micros()));
        push_string(out, "calling", call.calling());
        push_string(out, "called", call.called());
        push_optional(out, "service_key", call.service_key());
        push_optional(out, "cause", call.cause().map(u8::from));
        push_decimal(out, "granted_seconds", call.time_granted().as_ref().map(Duration::as_millis));
        push_decimal(out, "used_seconds", call.time_used().as_ref().map(Duration::as_millis));
        if !call.troubles().is_empty() {
            push_list(out, "errors", call.troubles(), push_text);
        }
        out.push_str(",\"route\":{");
        push_address(out, "calling", call.address(Side::Initiator));
        push_address(out, "called", call.address(Side::Responder));
        out.push('}');
        let findings = call.findings().iter().filter(|finding| policy.shows(finding.code()));
        push_list(out, "findings", findings, |out, finding| {
            let [key, earlier, _] = keys(finding.position());
            out.push('{');
            push_string(out, "severity", Some(finding.severity()));
            push_string(out, "code", Some(finding.code()));
            push_optional(out, key, Some(finding.position().number()));
            push_optional(out, earlier, Some(finding.earlier().number()));
            push_string(out, "text", Some(finding));
            out.push('}');
        });
        out.push_str("}\n");
    }
}

/// The keys of one place, of an earlier one, and of a list of them.
fn keys(position: Position) -> [&'static str; 3] {
    match position.place() {
        Place::Frame(_) => ["frame", "earlier_frame", "frames"],
        Place::Line(_) => ["line", "earlier_line", "lines"],
        Place::Whole => ["message", "earlier_message", "messages"],
    }
}

fn push_address(out: &mut String, key: &str, address: Address) {
    if !address.is_empty() {
        push_key(out, key);
        out.push('{');
        push_optional(out, "point_code", address.point_code());
        push_optional(out, "subsystem", address.subsystem());
        push_string(out, "global_title", address.global_title());
        out.push('}');
    }
}

fn push_flag(out: &mut String, key: &str, flag: bool) {
    push_key(out, key);
    out.push_str(if flag { "true" } else { "false" });
}

/// Appends a number of thousandths with as many decimals as it needs, and at least one.
fn push_decimal(out: &mut String, key: &str, thousandths: Option<u128>) {
    let Some(thousandths) = thousandths else { return };
    push_optional(out, key, Some(thousandths / 1000));
    let mut buffer = itoa::Buffer::new();
    let decimals =
        buffer.format(1000 + thousandths % 1000).get(1..).unwrap_or_default().trim_end_matches('0');
    out.extend([".", if decimals.is_empty() { "0" } else { decimals }]);
}

fn push_list<T>(
    out: &mut String,
    key: &str,
    items: impl IntoIterator<Item = T>,
    push: impl Fn(&mut String, T),
) {
    push_key(out, key);
    out.push('[');
    for (index, item) in items.into_iter().enumerate() {
        out.push_str(if index == 0 { "" } else { "," });
        push(out, item);
    }
    out.push(']');
}
