//! What a ladder says of each message, whether it is drawn in text or in SVG.

use std::cmp::Reverse;
use std::time::Duration;

use super::line::{Charged, Node};
use super::transcript::{Entry, Transcript};
use crate::calls::{self, Call, Side, Ssf};
use crate::check::Policy;
use crate::input::Time;
use crate::report::escape::Printable;
use crate::report::{highlights, oneline};
use crate::transport::sccp::ReturnCause;
use crate::{Finding, Severity, put};

/// The receiver's identifiers, which only repeat what it sent.
const ECHOES: [&str; 2] = ["dtid=", "destination_signalling_id="];

const FINDINGS_SHOWN: usize = 3;

pub(super) struct Rung<'a> {
    pub entry: &'a Entry,
    /// Seconds since the first message, such as `+0.048`.
    pub offset: String,
    pub is_rightward: bool,
    pub title: String,
    /// The lines under the arrow.
    pub captions: Vec<(Tone, String)>,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Tone {
    Value,
    State,
    Finding(Severity),
}

/// The role and the address of the left node, which is the initiator, and of the right one.
pub(super) fn columns(call: &Call) -> [(&'static str, String); 2] {
    [(Side::Initiator, "initiator"), (Side::Responder, "responder")].map(|(side, name)| {
        let role = call.scf().map_or(name, |scf| if scf == side { "SCF" } else { "SSF" });
        (
            role,
            if call.address(side).is_empty() { String::new() } else { Node(call.address(side)).to_string() },
        )
    })
}

pub(super) fn rungs<'a>(call: &Call, transcript: &'a Transcript, policy: &Policy) -> Vec<Rung<'a>> {
    let (mut rungs, mut previous) = (Vec::<Rung<'_>>::new(), None::<&Entry>);
    let (mut ids, start) = (Vec::new(), call.start());
    for entry in &transcript.entries {
        let (title, mut words) = entry.with_message(|message| {
            let mut title = if message.kind().is_empty() { "unknown" } else { message.kind() }.to_owned();
            oneline::push_components(&mut title, message);
            (title, highlights::words(message))
        });
        let is_echo = |word: &String| previous.is_some() && ECHOES.iter().any(|name| word.starts_with(name));
        words.retain(|word| !is_echo(word) && !ids.contains(word));
        ids.extend(words.iter().find(|word| word.starts_with("otid=")).filter(|_| ids.len() < 2).cloned());

        // The SSF's state will name the events that the SCF arms.
        let is_arming = call.scf() == Some(entry.sender) && entry.ssf.is_some();
        words.retain(|word| !(entry.is_copy || is_arming && word.starts_with("eventTypeBCSM=")));

        let mut captions = vec![(Tone::Value, words.join(" "))];
        captions.extend(changes(entry, previous).map(|text| (Tone::State, text)));
        captions.extend(own_findings(entry));
        // A note on a missing report is withdrawn if the report crosses the end.
        let stands = |finding: &&calls::Finding| {
            finding.severity() > Severity::Note || call.findings().contains(finding)
        };
        captions.extend(
            entry.order_findings.iter().filter(stands).filter_map(|finding| caption(finding, policy)),
        );
        captions.retain(|(_, text)| !text.is_empty());
        let is_rightward = (entry.sender == Side::Initiator) != entry.return_cause.is_some();
        rungs.push(Rung { entry, offset: offset(entry.time, start), is_rightward, title, captions });
        previous = Some(entry);
    }
    rungs
}

/// The worst few of a message's own findings.
fn own_findings(entry: &Entry) -> Vec<(Tone, String)> {
    let mut findings: Vec<_> = entry.findings.iter().filter(|_| !entry.is_copy).collect();
    findings.sort_by_key(|finding| Reverse(finding.severity()));
    let caption = |(index, finding): (usize, &&Finding)| {
        let (severity, code, offset) = (finding.severity(), finding.code(), finding.offset());
        let text = match findings.len() - index {
            more @ 2.. if index == FINDINGS_SHOWN => format!("and {more} more, which `decode` shows"),
            _ => format!("{severity}[{code}] at octet {offset}: {}", Printable(finding)),
        };
        (Tone::Finding(severity), text)
    };
    findings.iter().enumerate().take(FINDINGS_SHOWN + 1).map(caption).collect()
}

fn caption(finding: &calls::Finding, policy: &Policy) -> Option<(Tone, String)> {
    let text = format!("{}[{}]: {}", finding.severity(), finding.code(), Printable(finding));
    policy.shows(finding.code()).then_some((Tone::Finding(finding.severity()), text))
}

/// How the message came, and what it changed.
fn changes(entry: &Entry, previous: Option<&Entry>) -> impl Iterator<Item = String> {
    let returned = entry.return_cause.map(|cause| format!("returned by SCCP: {}", ReturnCause::new(cause)));
    let before = previous.and_then(|previous| previous.ssf.as_ref());
    let ssf = entry.ssf.as_ref().filter(|&ssf| Some(ssf) != before).map(|ssf| state(ssf, before));
    let charged =
        ["granted", "used"].into_iter().zip(entry.charged).zip(previous.map_or([None; 2], |it| it.charged));
    let charged = charged.filter(|((_, now), before)| now != before);
    let charged = charged.filter_map(|((word, now), _)| Some(format!("{word} {} in all", Charged(now?))));
    [entry.is_copy.then(|| "seen twice".into()), returned, ssf].into_iter().flatten().chain(charged)
}

fn state(ssf: &Ssf, before: Option<&Ssf>) -> String {
    let mut text = format!("SSF {}", ssf.state);
    if !ssf.armed.is_empty() && before.is_none_or(|before| before.armed != ssf.armed) {
        text.push_str(", armed:");
        ssf.armed.iter().for_each(|armed| put!(&mut text, " {armed}"));
    }
    text
}

fn offset(time: Option<Time>, start: Option<Time>) -> String {
    let Some((time, start)) = time.zip(start) else { return String::new() };
    let sign = if time < start { '-' } else { '+' };
    let lapse = Duration::from_nanos(time.ticks().abs_diff(start.ticks()));
    format!("{sign}{}.{:03}", lapse.as_secs(), lapse.subsec_millis())
}

/// Breaks `text` into lines of at most `width` characters, at spaces and commas where it can.
pub(super) fn wrap(text: &str, width: usize) -> Vec<String> {
    let (mut lines, mut line) = (Vec::new(), Vec::new());
    for word in text.split_inclusive([' ', ',']) {
        if !line.is_empty() && line.len() + word.trim_end().chars().count() > width {
            lines.push(std::mem::take(&mut line));
        }
        line.extend(word.chars());
        while line.len() > width + usize::from(line.last() == Some(&' ')) {
            let rest = line.split_off(width);
            lines.push(std::mem::replace(&mut line, rest));
        }
    }
    lines.push(line);
    let tidy = |line: Vec<char>| String::from_iter(line).trim().to_owned();
    lines.into_iter().map(tidy).filter(|line| !line.is_empty()).collect()
}
