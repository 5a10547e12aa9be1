//! The words for a message's kind, time and route, which the tree and the one-line form share.

use std::net::SocketAddr;

use crate::Reading;
use crate::input::{Message, Party, Route};
use crate::put;
use crate::transport::sccp::ReturnCause;

/// Appends what a message of this `kind` is called: `B-ISUP IAM`, `TCAP begin (INAP cs2)`.
pub fn push_kind(out: &mut String, reading: Reading, kind: &str) {
    let kind = if kind.is_empty() { "unknown" } else { kind };
    match reading {
        Reading::Bisup => out.extend(["B-ISUP ", kind]),
        Reading::Tcap(None) => out.extend(["TCAP ", kind]),
        Reading::Tcap(Some(dialect)) => {
            out.extend(["TCAP ", kind, " (", dialect.protocol(), " ", dialect.name(), ")"])
        }
        Reading::Bare(dialect, bare) => {
            out.extend([bare.name(), " (", dialect.protocol(), " ", dialect.name(), ")"])
        }
        Reading::Component(dialect) => {
            out.extend(["TCAP component (", dialect.protocol(), " ", dialect.name(), ")"])
        }
    }
}

/// Appends those that are known of the time, the route and the return cause, each after `separator`.
pub fn push_journey(out: &mut String, message: &Message<'_>, separator: &str) {
    if let Some(time) = message.origin.time {
        out.push_str(separator);
        time.push(out, 6);
    }
    if !message.route.is_empty() {
        out.push_str(separator);
        push_party(out, message.route.calling());
        out.push_str(" -> ");
        push_party(out, message.route.called());
    }
    if let Some(cause) = message.return_cause {
        put!(out, "{separator}returned by SCCP with cause {cause}");
        ReturnCause::new(cause).name().inspect(|name| put!(out, " ({name})"));
    }
}

/// Appends a line with those that are known of the IP addresses, the link selection and the network indicator.
pub fn push_carriage(out: &mut String, route: &Route<'_>) {
    let host = |party: Party<'_>| {
        let ip = party.ip?;
        Some(party.port.map_or_else(|| ip.to_string(), |port| SocketAddr::new(ip, port).to_string()))
    };
    let parts = [
        host(route.calling()).zip(host(route.called())).map(|(from, to)| format!("{from} -> {to}")),
        route.link_selection().map(|link| format!("link selection {link}")),
        route.network_indicator().map(|network| format!("network indicator {network}")),
    ];
    for (index, part) in parts.into_iter().flatten().enumerate() {
        out.extend([if index == 0 { "\n  " } else { ", " }, &part]);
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
