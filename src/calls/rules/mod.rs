//! The rules on the order of a call's messages, a file to a family.
//!
//! Any message from a sender's peer may still be in flight. So a message is wrong only if its sender
//! contradicts itself, or if its cause appears nowhere earlier. Each rule looks at one deed, and back
//! over those before it.

mod bisup;
mod camel;
mod events;
mod interaction;
mod legs;
mod reports;
mod roles;
mod states;
mod tcap;

use std::fmt::Display;

use super::history::{Act, Deed, Kind, MOST_DEEDS, outstanding};
use super::read::{Body, Parsed, Read};
use super::record::{Flag, Record};
use super::{Finding, Side};
use crate::Code;
use crate::input::dialogues::Fit;

/// How much must be known of a call for a rule to hold. Each implies those before it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Knowledge {
    /// The message itself.
    Message,
    /// Every message so far.
    Whole,
    /// What each operation did to the call.
    CallModel,
    /// That the call has one segment.
    OneSegment,
}

/// For each deed, the first rule to find something speaks.
///
/// The rules are inlined here, where the compiler can skip those that pass over this kind of deed. That moves the row capture-calls.
#[inline]
fn first_finding(scene: &Scene<'_>, act: Act, known: Knowledge) -> Option<Finding> {
    use Knowledge::{CallModel, OneSegment, Whole};
    if scene.record.is_bisup {
        return (known >= Whole).then(|| bisup::order(scene, act))?;
    }
    tcap::invokes(scene, act)
        .or_else(|| roles::direction(scene, act))
        .or_else(|| (known >= Whole).then(|| tcap::answers(scene, act))?)
        .or_else(|| (known >= Whole).then(|| roles::contract(scene, act))?)
        .or_else(|| (known >= Whole).then(|| camel::components(scene, act))?)
        .or_else(|| (known >= OneSegment).then(|| states::instructions(scene, act))?)
        .or_else(|| (known >= CallModel).then(|| events::arming(scene, act))?)
        .or_else(|| (known >= OneSegment).then(|| events::order(scene, act))?)
        .or_else(|| (known >= CallModel).then(|| reports::requests(scene, act))?)
        .or_else(|| (known >= CallModel).then(|| interaction::resources(scene, act))?)
        .or_else(|| (known >= CallModel).then(|| legs::names(scene, act))?)
        .or_else(|| (known >= OneSegment).then(|| camel::states(scene, act))?)
}

/// A deed's surroundings.
struct Scene<'a> {
    record: &'a Record,
    /// The message's index, and its sender.
    at: u16,
    side: Side,
    /// The deeds before it, with those of its own message.
    before: &'a [Deed],
    is_correlated: bool,
}

/// Judges the message that was last read into `record`, which keeps the `findings` too.
pub(super) fn judge(
    record: &mut Record,
    parsed: &Parsed<'_>,
    read: &Read,
    is_opened: bool,
    fit: Fit,
    findings: &mut Vec<Finding>,
) {
    let mut knowledge = if !is_opened || record.has(Flag::Lossy) {
        Knowledge::Message
    } else if record.has(Flag::Derailed) || record.has(Flag::VendorContext) {
        Knowledge::Whole
    } else if record.has(Flag::MultiParty) {
        Knowledge::CallModel
    } else {
        Knowledge::OneSegment
    };
    let history = record.history.as_slice();
    let scene = |count| {
        let before = history.get(..count).unwrap_or_default();
        Scene { record, at: record.at(), side: read.sender, before, is_correlated: read.is_correlated }
    };

    if read.fills_history {
        let what = format_args!("the call passes {MOST_DEEDS} operations, events or messages");
        findings.extend(scene(0).finding(
            Code::CALL_TOO_LONG,
            what,
            0,
            "began it, and its order is checked no further",
        ));
    }
    if read.is_readable && !record.has(Flag::TooLong) {
        if let Body::Tcap(message) = &parsed.body {
            if knowledge >= Knowledge::Whole {
                findings.extend(tcap::transaction(&scene(read.first_deed), message, fit));
                findings.extend(camel::transaction(&scene(history.len()), message));
            }
            if let Some(found) = roles::opening(&scene(history.len()), message) {
                findings.push(found);
                knowledge = knowledge.min(Knowledge::Whole);
            }
        }
        for (index, deed) in history.iter().enumerate().skip(read.first_deed) {
            if let Some(found) = first_finding(&scene(index), deed.act, knowledge)
                && findings.iter().all(|other| other.code != found.code)
            {
                findings.push(found);
            }
        }
        if read.is_closing && knowledge >= Knowledge::CallModel {
            findings.extend(reports::unreported(&scene(history.len())));
        }
    }

    if record.is_over() && !record.findings().is_empty() && outstanding(history).is_none() {
        // The report has crossed the end.
        record.withdraw(Code::REPORT_OUTSTANDING);
    }
    // What follows would be judged against a dialogue that it is not of, or against the wrong role.
    if fit == Fit::Changed {
        record.raise(Flag::Lossy);
    }
    if findings.iter().any(|found| matches!(found.code, Code::OP_DIRECTION | Code::OP_OPENING)) {
        record.raise(Flag::Derailed);
    }
    record.add_findings(findings);
}

impl<'a> Scene<'a> {
    /// The latest earlier deed that passes `test`.
    #[inline]
    fn last(&self, test: impl Fn(&Deed) -> bool) -> Option<&'a Deed> {
        self.before.iter().rfind(|deed| test(deed))
    }

    #[inline]
    fn count(&self, test: impl Fn(&Deed) -> bool) -> usize {
        self.before.iter().filter(|deed| test(deed)).count()
    }

    /// The latest invoke of a kind that passes `test`.
    #[inline]
    fn last_invoke(&self, test: impl Fn(Kind) -> bool) -> Option<&'a Deed> {
        self.last(|deed| deed.act.is(&test))
    }

    /// The invokes that `side` has made under `id`, the latest first.
    fn invokes(&self, side: Side, id: i8) -> impl Iterator<Item = &'a Deed> + Clone + use<'a> {
        let is_it = move |deed: &&Deed| {
            deed.side == side && matches!(deed.act, Act::Invoke { id: own, .. } if own == id)
        };
        self.before.iter().rev().filter(is_it)
    }

    /// The name of an invoke's operation. For any other deed, that of the invoke whose argument it is from.
    #[cold]
    fn name(&self, act: Act) -> String {
        let invoke =
            if act.kind().is_some() { Some(act) } else { self.last_invoke(|_| true).map(|deed| deed.act) };
        let code = if let Some(Act::Invoke { code, .. }) = invoke { code.get() } else { None };
        self.operation_name(code)
    }

    #[cold]
    fn operation_name(&self, code: Option<i64>) -> String {
        match (self.record.operation(code), code) {
            (Some(operation), _) => operation.name().into(),
            (None, Some(code)) => format!("operation {code}"),
            (None, None) => "an operation".into(),
        }
    }

    #[cold]
    fn event_name(&self, event: u8) -> String {
        self.record.event_name(event).map_or_else(|| format!("event {event}"), String::from)
    }

    /// The finding "`what` in this message; message `earlier` `did`".
    #[cold]
    fn finding(&self, code: Code, what: impl Display, earlier: u16, did: impl Display) -> Option<Finding> {
        let position = self.record.messages.last()?.position;
        let then = self.record.messages.get(usize::from(earlier))?.position;
        let text = match (earlier == self.at, then.input() == position.input()) {
            (true, _) => format!("{what} in {position}; the same message {did}"),
            (false, true) => format!("{what} in {position}; {then} {did}"),
            (false, false) => format!("{what} in {position}; {then} of an earlier file {did}"),
        };
        Some(Finding { code, position, earlier: then, text: text.into() })
    }

    /// A finding that rests on what is missing. Loss that goes unnoticed looks the same, so it says "seen".
    #[cold]
    fn unseen(&self, code: Code, what: impl Display, missing: impl Display) -> Option<Finding> {
        self.finding(code, what, 0, format_args!("opened the call, and no {missing} was seen before this"))
    }
}
