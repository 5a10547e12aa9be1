//! The words for a message's time and route, which the tree and the one-line form share.

use super::put;
use crate::input::{Party, Payload, Place};
use crate::time;

/// Appends those that are known of the time, the route and the return cause, each after `separator`.
pub fn push_journey(out: &mut String, payload: &Payload<'_>, separator: &str) {
    if let Place::Frame { time: Some(time), .. } = payload.place {
        out.push_str(separator);
        time::push(out, time, 6);
    }
    if !payload.route.is_empty() {
        out.push_str(separator);
        push_party(out, payload.route.calling());
        out.push_str(" -> ");
        push_party(out, payload.route.called());
    }
    if let Some(cause) = payload.returned {
        put!(out, "{separator}returned by SCCP with cause {cause}");
    }
}

/// Appends `pc 100 ssn 241 gt 15550100`, or as much of it as is known.
fn push_party(out: &mut String, party: Party<'_>) {
    let start = out.len();
    party.point_code.inspect(|code| put!(out, "pc {code} "));
    party.subsystem.inspect(|number| put!(out, "ssn {number} "));
    party.global_title.inspect(|title| put!(out, "gt {title} "));
    if out.len() == start {
        out.push('?');
    } else {
        out.pop();
    }
}
