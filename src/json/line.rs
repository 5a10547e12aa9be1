//! The JSON line of a message: what stands around its value.

use std::fmt::Display;
use std::net::IpAddr;

use super::text::{push_nibble, push_number, push_text};
use super::value::ValueWriter;
use crate::check::Checked;
use crate::input::{Fault, Origin, Party, Place};
use crate::transport::Network;
use crate::{Finding, Reading, Severity};

/// Every key that a line can have.
pub(super) const KEYS: &[&str] = &[
    "protocol",
    "valid",
    "findings",
    "file",
    "line",
    "frame",
    "time",
    "assumed_layer",
    "assumed_dialect",
    "assumed_network",
    "route",
    "return_cause",
    "dialect",
    "type",
    "value",
    "interpreted",
];

/// Writes JSON Lines, and reuses its memory from one line to the next. Each line ends with a newline.
#[derive(Debug, Default)]
pub struct Writer(ValueWriter);

impl Writer {
    /// Appends the line that `decode` gives for a message.
    pub fn message(&mut self, out: &mut String, message: &Checked<'_>) {
        out.push('{');
        push_members(out, message);
        self.0.clear();
        message.inspect(&mut self.0);
        self.0.push_members(out);
        out.push_str("}\n");
    }

    /// Appends the line that `decode --inline` gives: each string with a known layout is the object of its fields,
    /// and a known application context is its name. If that would not encode to the same octets, it is the usual line.
    pub fn inline_message(&mut self, out: &mut String, message: &Checked<'_>) {
        let [plain, inline] = [false, true].map(|is_inline| {
            let mut writer = ValueWriter::default();
            writer.is_inline = is_inline;
            message.inspect(&mut writer);
            writer
        });
        let is_alike = plain.compose(message.reading) == inline.compose(message.reading);
        out.push('{');
        push_members(out, message);
        if is_alike { inline } else { plain }.push_members(out);
        out.push_str("}\n");
    }

    /// Appends the line that `validate` gives: the same, without the value.
    pub fn verdict(&mut self, out: &mut String, message: &Checked<'_>) {
        out.push('{');
        push_members(out, message);
        out.push_str("}\n");
    }

    /// Appends the line of a frame or a line that gave no message.
    pub fn fault(&mut self, out: &mut String, fault: &Fault<'_>) {
        out.push_str("{\"protocol\":null,\"valid\":false,\"findings\":[");
        begin_finding(out, Severity::Error, fault.code, fault.finding.map(|(finding, _)| finding));
        push_optional(out, "column", fault.column);
        end_finding(out, "", &fault.text);
        out.push(']');
        push_origin(out, fault.origin);
        out.push_str("}\n");
    }
}

/// Appends the members that every message's line has, with no brace or comma around them.
fn push_members(out: &mut String, message: &Checked<'_>) {
    let valid = if message.is_valid() { "true" } else { "false" };
    out.extend(["\"protocol\":\"", message.reading.protocol(), "\",\"valid\":", valid, ",\"findings\":["]);
    message.locate_findings(|finding, path| {
        if !out.ends_with('[') {
            out.push(',');
        }
        begin_finding(out, finding.severity(), finding.code().name(), Some(finding));
        end_finding(out, path, &finding);
    });
    for (code, text) in message.whole_findings() {
        out.push_str(if out.ends_with('[') { "" } else { "," });
        begin_finding(out, code.severity(), code.name(), None);
        end_finding(out, "", text);
    }
    out.push(']');
    push_origin(out, message.origin);

    if let Some(layer) = message.assumed_layer {
        out.extend([",\"assumed_layer\":\"", layer.name(), "\""]);
    }
    if let Some(dialect) = message.assumed_dialect {
        out.extend([",\"assumed_dialect\":\"", dialect.name(), "\""]);
    }
    if let Some(network) = message.route.assumed_network() {
        out.extend([",\"assumed_network\":\"", network.name(), "\""]);
    }
    if !message.route.is_empty() {
        let [calling, called] = &message.route.parties();
        out.push_str(",\"route\":{\"calling\":{");
        push_party(out, calling);
        out.push_str(",\"called\":{");
        push_party(out, called);
        push_string(
            out,
            "network",
            message.route.network().filter(|&one| one != Network::Itu).map(Network::name),
        );
        push_optional(out, "network_indicator", message.route.network_indicator());
        push_optional(out, "link_selection", message.route.link_selection());
        out.push('}');
    }
    push_optional(out, "return_cause", message.return_cause);
    if let Some(dialect) = message.reading.dialect() {
        out.extend([",\"dialect\":\"", dialect.name(), "\""]);
    }
    if let Reading::Bare(_, bare) = message.reading {
        out.extend([",\"type\":\"", bare.name(), "\""]);
    } else if let Reading::Component(_) = message.reading {
        out.push_str(",\"type\":\"Component\"");
    }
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
        Place::Frame(number) => push_optional(out, "frame", Some(number)),
        Place::Whole => {}
    }
    if let Some(time) = origin.time {
        out.push_str(",\"time\":\"");
        time.push(out, 9);
        out.push('"');
    }
}

fn push_party(out: &mut String, party: &Party<'_>) {
    push_optional(out, "point_code", party.point_code);
    push_optional(out, "subsystem", party.subsystem);
    if let Some(title) = party.global_title {
        push_key(out, "global_title");
        out.push('"');
        let (signals, is_odd) = title.signals();
        for octet in signals {
            push_nibble(out, *octet, b"0123456789ABCDEF");
            push_nibble(out, octet >> 4, b"0123456789ABCDEF");
        }
        out.truncate(out.len() - usize::from(is_odd && !signals.is_empty()));
        out.push('"');
    }
    match party.ip {
        // Formatting would take as long as the rest of the route.
        Some(IpAddr::V4(ip)) => {
            push_key(out, "ip");
            for (before, octet) in ['"', '.', '.', '.'].into_iter().zip(ip.octets()) {
                out.push(before);
                push_number(out, octet);
            }
            out.push('"');
        }
        ip => push_string(out, "ip", ip),
    }
    push_optional(out, "port", party.port);
    out.push('}');
}

pub(super) fn push_string(out: &mut String, key: &str, text: Option<impl Display>) {
    if let Some(text) = text {
        push_key(out, key);
        push_text(out, &text);
    }
}

#[inline(always)] // With the key a constant, the row capture-json moves.
pub(super) fn push_optional(out: &mut String, key: &str, number: Option<impl itoa::Integer + TryInto<u8>>) {
    if let Some(number) = number {
        push_key(out, key);
        push_number(out, number);
    }
}

#[inline(always)] // As for `push_optional`.
pub(super) fn push_key(out: &mut String, key: &str) {
    if !out.ends_with('{') {
        out.push(',');
    }
    out.push('"');
    out.push_str(key);
    out.push_str("\":");
}
