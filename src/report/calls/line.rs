//! One line a call.

use std::fmt::{self, Display};
use std::time::Duration;

use crate::calls::{Address, Call, Outcome, Side};
use crate::check::Policy;
use crate::inap::Dialect;
use crate::json::text::push_number;
use crate::report::escape::Printable;
use crate::report::junit::{Case, Junit};
use crate::report::{Page, Palette};
use crate::{Reading, Severity, put};

/// A span of time to the precision that a person wants: `48.2 ms`, `5.210 s`.
pub(super) struct Lapse(pub Duration);

impl Lapse {
    fn push(&self, text: &mut String) {
        match (self.0.as_secs(), u64::from(self.0.subsec_micros())) {
            (0, micros @ ..1000) => push_decimal(text, 0, micros, 3, " ms"),
            (0, micros) => push_decimal(text, micros / 1000, micros / 100 % 10, 1, " ms"),
            (seconds, micros) => push_decimal(text, seconds, micros / 1000, 3, " s"),
        }
    }
}

impl Display for Lapse {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        display(f, |text| self.push(text))
    }
}

/// Charged time, which CAMEL counts in tenths of a second.
pub(super) struct Charged(pub Duration);

impl Charged {
    fn push(&self, text: &mut String) {
        push_decimal(text, self.0.as_secs(), (self.0.subsec_millis() / 100).into(), 1, " s");
    }
}

impl Display for Charged {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        display(f, |text| self.push(text))
    }
}

/// A node's address, or `?`.
pub(super) struct Node(pub Address);

impl Node {
    fn push(&self, text: &mut String) {
        if self.0.is_empty() { text.push('?') } else { self.0.push(text) }
    }
}

impl Display for Node {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        display(f, |text| self.push(text))
    }
}

/// A call's line is pushed part by part, as `write!` would take a tenth of the time of `calls`.
fn display(f: &mut fmt::Formatter<'_>, push: impl FnOnce(&mut String)) -> fmt::Result {
    let mut text = String::new();
    push(&mut text);
    f.pad(&text)
}

#[inline]
fn push_decimal(text: &mut String, whole: u64, fraction: u64, decimals: u32, unit: &str) {
    push_number(text, whole);
    text.push('.');
    (0..decimals).rev().for_each(|place| push_number(text, fraction / 10_u64.pow(place) % 10));
    text.push_str(unit);
}

/// Appends the two spaces and the `word` that start a part of a line.
#[inline]
fn part<'t>(text: &'t mut String, word: &str) -> &'t mut String {
    text.push_str("  ");
    text.push_str(word);
    text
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
        start.push(part(text, ""), 3);
    }
    text.extend(["  ", protocol(call)]);
    if call.calling().or(call.called()).is_some() {
        text.extend(["  ", call.calling().unwrap_or("?"), " -> ", call.called().unwrap_or("?")]);
    }
    call.service_key().inspect(|key| push_number(part(text, "key "), *key));
    let [from, to] = [Side::Initiator, Side::Responder].map(|side| call.address(side));
    if !(from.is_empty() && to.is_empty()) {
        Node(from).push(part(text, ""));
        text.push_str(" -> ");
        Node(to).push(text);
    }
}

/// Appends how it went, each part after two spaces.
pub(super) fn push_result(text: &mut String, palette: Palette, call: &Call, policy: &Policy) {
    text.extend(["  ", call.outcome().name(), if call.is_whole() { "" } else { " (not whole)" }]);
    call.cause().inspect(|cause| put!(text, "  cause {cause}"));
    call.first_reply().inspect(|&time| Lapse(time).push(part(text, "reply ")));
    call.duration().filter(|time| !time.is_zero()).inspect(|&time| Lapse(time).push(part(text, "lasted ")));
    call.time_granted().inspect(|&time| Charged(time).push(part(text, "granted ")));
    call.time_used().inspect(|&time| Charged(time).push(part(text, "used ")));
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
