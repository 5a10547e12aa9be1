//! What a B-ISUP exchange does with what it does not recognise, in words. `compat` and `decode` share them.

use crate::Code;
use crate::bisup::procedure::{Action, Basis, Decision, Exchange, Reason, Role, Unrecognised};
use crate::bisup::{ParameterName, ParameterSet};

use super::Page;
use crate::check::Checked;
use crate::put;

const ROLES: [(Role, &str); 3] = [
    (Role::EndNode, "an end node"),
    (Role::Transit, "a transit exchange"),
    (Role::Interworking, "an interworking point"),
];

/// Prints the decision of each kind of exchange, if the message has an unknown item.
pub fn write_for_every_role(out: &mut Page, message: &Checked<'_>) {
    let unknown = [Code::BISUP_UNKNOWN_MESSAGE, Code::BISUP_UNKNOWN_PARAMETER];
    if !message.all_findings.iter().any(|finding| unknown.contains(&finding.code())) {
        return;
    }
    let (text, strong) = (&mut out.text, out.palette.strong());
    for (role, name) in ROLES {
        // Broken framing is an error, which has its own finding.
        let Ok(decision) = Exchange::new(role).receive(message.octets) else { return };
        put!(text, "At {name}: {strong}{}{strong:#}\n", decision.action());
        explain(text, &decision);
    }
    text.push('\n');
}

/// Appends a sentence on the action and the bit that decided it, and another on the reply.
pub fn explain(text: &mut String, decision: &Decision<'_>) {
    // The item that is told of is the first that the reply names, if there is a reply.
    let Some(item) = decision.deciding().min_by_key(|item| !item.calls_for_reply()) else {
        return text.push_str("  The exchange recognises everything, so no instruction applies.\n");
    };
    let message_type = decision.frame().message_type();
    match item.parameter() {
        Some(parameter) => {
            put!(text, "  Parameter {} at octet {}", label(parameter.name()), parameter.offset())
        }
        None => put!(text, "  Message type 0x{:02X}", message_type.value()),
    }
    let reason = match item.reason() {
        Reason::Unexpected => "does not belong in this message",
        Reason::Malformed => "is malformed",
        _ => "is unknown",
    };
    let action = match (item.action(), item.parameter()) {
        (Action::ReleaseCall, _) => "releases the call",
        (Action::DiscardMessage, _) => "discards the message",
        (Action::DiscardParameter, _) => "discards the parameter",
        _ => "passes it on",
    };
    put!(text, " {reason}, and {}, so the exchange {action}", basis(&item));

    let name_of = |item: Unrecognised<'_>| item.parameter().map(|parameter| parameter.name());
    let alike: ParameterSet =
        decision.deciding().filter_map(name_of).filter(|&name| Some(name) != name_of(item)).collect();
    if !alike.is_empty() {
        put!(text, " (likewise for {})", alike.iter().map(label).collect::<Vec<_>>().join(", "));
    }
    text.push_str(".\n");

    let Some((reply, cause)) = decision.reply_type().zip(decision.cause().map(u8::from)) else {
        return text.push_str(if item.action() == Action::PassOn {
            ""
        } else {
            "  It sends no notification.\n"
        });
    };
    let why = match item.action() {
        Action::ReleaseCall => "",
        _ => ", since the send notification indicator (bit 3) is set",
    };
    put!(text, "  It answers with {reply}, cause {cause}{why}.\n");
}

fn label(name: ParameterName) -> String {
    name.name().map_or_else(|| format!("0x{:02X}", name.value()), String::from)
}

fn basis(item: &Unrecognised<'_>) -> &'static str {
    let instructions = item.parameter().map(|parameter| parameter.compatibility());
    match (item.basis(), instructions) {
        (Basis::Transit, _) => "its transit indicator (bit 1) is 0",
        (Basis::ReleaseCall, _) => "its release call indicator (bit 2) is set",
        (Basis::DiscardMessage, _) => "its discard message indicator (bit 4) is set",
        (Basis::DiscardParameter, _) => "its discard parameter indicator (bit 5) is set",
        (Basis::NoDiscard, None) => "its release and discard indicators (bits 2 and 4) are 0",
        (Basis::NoDiscard, Some(_)) => "its release and discard indicators (bits 2, 4 and 5) are 0",
        (Basis::PassOnNotPossible, None) => {
            "the item cannot be passed on; its pass on not possible indicator (bit 5) decides"
        }
        (Basis::PassOnNotPossible, Some(_)) => {
            "the item cannot be passed on; its pass on not possible indicator (bits 7-6) decides"
        }
        (Basis::Interworking, None) => "its interworking indicator (bits 7-6) decides",
        (Basis::Interworking, Some(asked)) if asked.interworking().is_none() => {
            "it has no interworking indicator"
        }
        (Basis::Interworking, Some(_)) => "its interworking indicator (octet 1a, bits 2-1) decides",
        (Basis::MessageType, _) => "no instruction can stop a CFN, REL or RLC",
    }
}
