//! Findings as a compiler prints them, with carets under the octets at fault.

use std::fmt::Display;
use std::ops::Range;

use crate::{Code, Finding, Severity};

use super::escape::Printable;
use super::{Page, Palette};
use crate::check::Checked;
use crate::input::Fault;
use crate::put;

/// How many octets an excerpt has, and how many of them stand before the fault.
const EXCERPT: usize = 20;
const LEAD: usize = 6;

/// Appends the findings that the policy shows.
pub fn write(out: &mut Page, message: &Checked<'_>) {
    message.locate_findings(|finding, path| write_one(out, message, finding, path));
    message.whole_findings().for_each(|(code, sentence)| write_whole(out, message, *code, sentence));
}

pub fn write_whole(out: &mut Page, message: &Checked<'_>, code: Code, sentence: &str) {
    let (text, gutter) = (&mut out.text, out.palette.gutter());
    headline(text, out.palette, code.severity(), code.name(), sentence);
    location(text, out.palette, message.origin);
    put!(text, "   {gutter}={gutter:#} {}\n\n", code.rule());
}

pub fn write_one(out: &mut Page, message: &Checked<'_>, finding: Finding, path: &str) {
    let (text, palette) = (&mut out.text, out.palette);
    headline(text, palette, finding.severity(), finding.code().name(), finding);
    let separator = if path.is_empty() { "" } else { ", " };
    location(text, palette, format_args!("{}, octet {}{separator}{path}", message.origin, finding.offset()));
    evidence(text, palette, finding, message.octets);
    text.push('\n');
}

pub fn write_fault(out: &mut Page, fault: &Fault<'_>) {
    let (text, palette, origin) = (&mut out.text, out.palette, fault.origin);
    headline(text, palette, Severity::Error, fault.code, fault.text);
    match (fault.finding, fault.column) {
        (Some((finding, octets)), _) => {
            location(text, palette, format_args!("{origin}, octet {}", finding.offset()));
            evidence(text, palette, finding, octets);
        }
        (None, Some(column)) => location(text, palette, format_args!("{origin}, column {column}")),
        (None, None) => location(text, palette, origin),
    }
    text.push('\n');
}

/// The first line: `error[code]: sentence`. The code may be empty.
pub fn headline(text: &mut String, palette: Palette, severity: Severity, code: &str, sentence: impl Display) {
    let (style, strong) = (palette.severity(severity), palette.strong());
    let (open, close) = if code.is_empty() { ("", "") } else { ("[", "]") };
    put!(text, "{style}{severity}{open}{code}{close}{style:#}{strong}: {}{strong:#}\n", Printable(sentence));
}

/// The second line: `--> place`.
pub fn location(text: &mut String, palette: Palette, place: impl Display) {
    let gutter = palette.gutter();
    put!(text, "  {gutter}-->{gutter:#} {}\n", Printable(place));
}

/// The octets around a finding, the carets, and the rule.
fn evidence(text: &mut String, palette: Palette, finding: Finding, octets: &[u8]) {
    let (gutter, style) = (palette.gutter(), palette.severity(finding.severity()));
    let span = finding.span();
    let shown = excerpt(span.start, octets.len());
    let before = if shown.start > 0 { " .." } else { "" };

    put!(text, "   {gutter}|{gutter:#} {before}");
    octets.get(shown.clone()).unwrap_or_default().iter().for_each(|octet| put!(text, " {octet:02x}"));
    text.push_str(if shown.end < octets.len() { " ..\n" } else { "\n" });

    // What is missing at the end gets carets under the place where it would stand.
    let first = span.start.min(shown.end);
    let indent = before.len() + 3 * (first - shown.start);
    let width = 3 * span.end.min(shown.end).saturating_sub(first).max(1) - 1;
    put!(text, "   {gutter}|{gutter:#}  {:indent$}{style}{:^<width$}{style:#}\n", "", "");
    put!(text, "   {gutter}={gutter:#} {}\n", finding.code().rule());
}

fn excerpt(offset: usize, len: usize) -> Range<usize> {
    let start = offset.saturating_sub(LEAD).min(len.saturating_sub(EXCERPT));
    start..len.min(start + EXCERPT)
}
