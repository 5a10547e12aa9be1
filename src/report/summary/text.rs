//! The summary that counts everything.

use std::cmp::Reverse;
use std::fmt::{self, Display};

use crate::Severity;

use super::{Passed, Status, Summary, Tally};
use crate::put;
use crate::report::Palette;

const NO_CONTEXT: &str = "no context was seen, and the subsystem is not INAP's (see --ssn)";
const EVICTED: &str = "given out early, since too many were open (see --max-calls)";
const FORGOTTEN: &str = "forgotten at the limit on open dialogues, each with its context";

/// A number of things: `1 octet`, `2 octets`.
pub struct Count(pub u64, pub &'static str);

impl Display for Count {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}{}", self.0, self.1, if self.0 == 1 { "" } else { "s" })
    }
}

/// Appends every count, and then the verdict.
pub fn write(text: &mut String, palette: Palette, summary: &Summary) {
    let rows = Tally::rows;
    let findings =
        summary.findings.iter().map(|(code, &count)| (count, format!("{}[{code}]", code.severity())));
    let input_errors = summary.input_errors.iter().map(|(code, count)| (count, format!("error[{code}]")));
    let passed = |passed: &Passed, what: &str| (passed.count, format!("{what}; first at {}", passed.first));
    let skipped = summary
        .skipped
        .iter()
        .map(|(why, all)| passed(all, &format!("{}: {}", why.name(), why.description())));
    let unfinished = summary.unfinished.iter().map(|(what, all)| passed(all, &what.to_string()));
    let assumed = summary.assumed.iter().map(|(layer, count)| (count, format!("layer {layer}")));
    let dialects = summary.assumed_dialects.iter();
    let assumed =
        assumed.chain(dialects.map(|(name, count)| (count, format!("dialect {name} (see --dialect)"))));
    let networks = summary
        .assumed_networks
        .iter()
        .map(|(name, count)| (count, format!("network {name} (see --network)")));
    let returned = [(summary.returned, "by SCCP, undelivered".to_owned())];
    let tcap_only = [
        (summary.other_context, "the application context is not INAP's".to_owned()),
        (summary.no_context, NO_CONTEXT.to_owned()),
    ];
    let sections = [
        ("messages", rows(&summary.kinds())),
        ("components", rows(&summary.components())),
        ("TCAP only", tcap_only.into()),
        ("returned", returned.into()),
        ("dialogues", vec![(summary.forgotten, FORGOTTEN.to_owned())]),
        ("calls", vec![(summary.evicted_calls, EVICTED.to_owned())]),
        ("assumed", assumed.chain(networks).collect()),
        ("findings", findings.chain(input_errors).collect()),
        ("allowed", rows(&summary.allowed)),
        ("skipped", skipped.collect()),
        ("unfinished", unfinished.collect()),
    ];
    write_sections(text, palette, sections.into());
    if summary.points_to_calls {
        let strong = palette.strong();
        put!(text, "{strong}order{strong:#}       not checked: add --calls, or see `ss7wire calls`\n");
    }
    write_verdict(text, palette, summary);
}

/// A title, and counts with their names.
pub type Section = (&'static str, Vec<(u64, String)>);

/// Appends the rows that count anything, the greatest of each section first.
pub fn write_sections(text: &mut String, palette: Palette, sections: Vec<Section>) {
    let counts = sections.iter().flat_map(|(_, rows)| rows).map(|(count, _)| count);
    let (width, strong) = (counts.max().map_or(0, |most| most.to_string().len()), palette.strong());
    for (mut title, mut rows) in sections {
        rows.sort_by(|a, b| (Reverse(a.0), &a.1).cmp(&(Reverse(b.0), &b.1)));
        for (count, name) in rows.into_iter().filter(|&(count, _)| count > 0) {
            put!(text, "{strong}{:<10}{strong:#}  {count:>width$}  {name}\n", std::mem::take(&mut title));
        }
    }
}

/// Appends `3 messages in 9 frames: 2 valid, 1 invalid; 1 error, 2 warnings`.
fn write_verdict(text: &mut String, palette: Palette, summary: &Summary) {
    let style = match summary.status() {
        Status::Valid => palette.value().effects(palette.strong().get_effects()),
        _ => palette.severity(Severity::Error),
    };
    put!(text, "{style}{}", Count(summary.messages, "message"));
    if summary.frames > 0 {
        put!(text, " in {}", Count(summary.frames, "frame"));
    }
    if summary.messages > 0 {
        put!(text, ": {} valid, {} invalid", summary.messages - summary.invalid, summary.invalid);
    }
    put!(text, "{style:#}");
    let mut separator = "; ";
    for severity in [Severity::Error, Severity::Warning, Severity::Note] {
        if let count @ 1.. = summary.count(severity) {
            put!(text, "{}{}", std::mem::replace(&mut separator, ", "), Count(count, severity.name()));
        }
    }
    text.push('\n');
}

/// A sentence for each kind of thing that the results leave out, for a run that prints no summary.
pub fn omissions(summary: &Summary) -> Vec<String> {
    let mut sentences = Vec::new();
    if summary.no_context > 0 {
        sentences.push(format!("{} read as TCAP only: {NO_CONTEXT}", Count(summary.no_context, "message")));
    }
    if summary.forgotten > 0 {
        sentences.push(format!("{} {FORGOTTEN}", Count(summary.forgotten, "dialogue")));
    }
    for (name, count) in summary.assumed_networks.iter() {
        sentences.push(format!("{} read as network {name} (see --network)", Count(count, "message")));
    }
    if summary.evicted_calls > 0 {
        sentences.push(format!("{} {EVICTED}", Count(summary.evicted_calls, "call")));
    }
    let skipped = summary.skipped.iter().map(|(why, all)| format!("{} {}", all.count, why.name()));
    let unfinished = summary.unfinished.iter().map(|(what, all)| format!("{} {what}", all.count));
    for (title, counts) in
        [("skipped", skipped.collect::<Vec<_>>()), ("never reassembled", unfinished.collect())]
    {
        if !counts.is_empty() {
            sentences.push(format!("{title}: {}", counts.join(", ")));
        }
    }
    sentences
}
