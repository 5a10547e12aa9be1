//! What has no line of its own, and must not pass in silence.

use std::fmt::Display;

use pyo3::prelude::*;
use ss7wire::check::Policy;
use ss7wire::input::{Event, Origin};

/// Python makes an `InputWarning` of it.
#[derive(Debug, IntoPyObject)]
pub struct Notice {
    pub code: &'static str,
    pub text: String,
    pub count: u64,
}

impl Notice {
    pub fn new(code: &'static str, text: impl Display) -> Self {
        Self { code, text: text.to_string(), count: 1 }
    }
}

/// The place, the code and the words for what was not read, unless the policy allows it.
pub fn omission<'a>(event: Event<'a>, policy: &Policy) -> Option<(Origin<'a>, &'static str, &'a str)> {
    let omission = match event {
        Event::Fault(fault) => (fault.origin, fault.code, fault.text),
        Event::Skipped(origin, reason) => (origin, reason.name(), reason.description()),
        Event::Unfinished(origin, kind) => (origin, kind.name(), "a message that lacks some of its pieces"),
        _ => return None,
    };
    Some(omission).filter(|(_, code, _)| !policy.allows(code))
}

/// Counts what was not read. Only the first of each code is put into words.
pub fn count(notices: &mut Vec<Notice>, event: Event<'_>, policy: &Policy) {
    let Some((origin, code, what)) = omission(event, policy) else { return };
    match notices.iter_mut().find(|notice| notice.code == code) {
        Some(notice) => notice.count += 1,
        None => notices.push(Notice::new(code, format_args!("{origin}: skipped: {what}"))),
    }
}
