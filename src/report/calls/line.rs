//! One line a call.

use std::fmt::{self, Display};
use std::time::Duration;

use crate::calls::{Address, Call, Outcome, Side};
use crate::check::Policy;
use crate::inap::Dialect;
use crate::report::escape::Printable;
use crate::report::junit::{Case, Junit};
use crate::report::{Page, Palette};
use crate::{Reading, Severity, put};

/// A span of time to the precision that a person wants: `48.2 ms`, `5.210 s`.
pub(super) struct Lapse(pub Duration);

impl Display for Lapse {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.0.as_secs(), self.0.subsec_micros()) {
            (0, micros @ ..1000) => write!(f, "0.{micros:03} ms"),
            (0, micros) => write!(f, "{}.{} ms", micros / 1000, micros / 100 % 10),
            (seconds, micros) => write!(f, "{seconds}.{:03} s", micros / 1000),
        }
    }
}

/// Charged time, which CAMEL counts in tenths of a second.
pub(super) struct Charged(pub Duration);

impl Display for Charged {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}.{} s", self.0.as_secs(), self.0.subsec_millis() / 100)
    }
}

/// A node's address, or `?`.
pub(super) struct Node(pub Address);

impl Display for Node {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.0.is_empty() { f.write_str("?") } else { self.0.fmt(f) }
    }
}

pub(super) fn protocol(call: &Call) -> &'static str {
    if call.reading() == Reading::Bisup {
        "B-ISUP"
    } else {
        call.reading().dialect().map_or("TCAP", Dialect::name)
    }
}

/// A line starts with the name of its `input`, if that is given.
pub fn write(out: &mut Page, call: &Call, policy: &Policy, input: Option<&str>) {
    push_parties(&mut out.text, out.palette, call, input);
    push_result(&mut out.text, out.palette, call, policy);
    out.text.push('\n');
}

/// Appends which call it is, and between whom.
pub(super) fn push_parties(text: &mut String, palette: Palette, call: &Call, input: Option<&str>) {
    let strong = palette.strong();
    put!(text, "{strong}call {}{strong:#}  ", call.number());
    input.inspect(|name| put!(text, "{} ", Printable(name)));
    call.positions().next().inspect(|first| put!(text, "{first}"));
    if let Some(start) = call.start() {
        text.push_str("  ");
        start.push(text, 3);
    }
    text.extend(["  ", protocol(call)]);
    if call.calling().or(call.called()).is_some() {
        text.extend(["  ", call.calling().unwrap_or("?"), " -> ", call.called().unwrap_or("?")]);
    }
    call.service_key().inspect(|key| put!(text, "  key {key}"));
    let [from, to] = [Side::Initiator, Side::Responder].map(|side| call.address(side));
    if !(from.is_empty() && to.is_empty()) {
        put!(text, "  {} -> {}", Node(from), Node(to));
    }
}

/// Appends how it went, each part after two spaces.
pub(super) fn push_result(text: &mut String, palette: Palette, call: &Call, policy: &Policy) {
    text.extend(["  ", call.outcome().name(), if call.is_whole() { "" } else { " (not whole)" }]);
    call.cause().inspect(|cause| put!(text, "  cause {cause}"));
    call.first_reply().inspect(|&time| put!(text, "  reply {}", Lapse(time)));
    call.duration().filter(|time| !time.is_zero()).inspect(|&time| put!(text, "  lasted {}", Lapse(time)));
    call.time_granted().inspect(|&time| put!(text, "  granted {}", Charged(time)));
    call.time_used().inspect(|&time| put!(text, "  used {}", Charged(time)));
    if call.fails(policy) {
        let style = palette.severity(Severity::Error);
        put!(text, "  {style}FAILED{style:#}");
        call.troubles().first().inspect(|trouble| put!(text, "  {trouble}"));
        text.push_str(if call.has_invalid_message() { "  invalid message" } else { "" });
    }
    let mut findings = call.findings().iter().filter(|finding| policy.shows(finding.code()));
    if let Some(first) = findings.next() {
        let style = palette.severity(first.severity());
        put!(text, "  {style}{}[{}]{style:#} in {}", first.severity(), first.code(), first.position());
        if let more @ 1.. = findings.count() {
            put!(text, " and {more} more");
        }
    }
}

/// Appends the call as a test case.
pub fn push_junit_case(junit: &mut Junit, out: &mut String, call: &Call, policy: &Policy, source: &str) {
    let (mut name, mut result, mut details) = (String::new(), String::new(), String::new());
    push_parties(&mut name, Palette::PLAIN, call, None);
    push_result(&mut result, Palette::PLAIN, call, policy);
    let mut findings = call.findings().iter().filter(|finding| policy.shows(finding.code()));
    findings
        .clone()
        .for_each(|finding| put!(&mut details, "{}[{}]: {finding}\n", finding.severity(), finding.code()));
    let kind = match (call.outcome(), findings.next()) {
        (Outcome::Ended | Outcome::Open, Some(finding)) => finding.code().name(),
        (Outcome::Ended | Outcome::Open, None) => "failed",
        (outcome, _) => outcome.name(),
    };
    let sentence = result.trim_start();
    let failure = call.fails(policy).then_some((kind, &sentence as &dyn Display));
    junit.case(out, &Case { source, name: &name, failure, details: &details });
}
