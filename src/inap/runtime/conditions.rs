//! Rules that the standards state in words, because ASN.1 has no way to.

use super::schema::{Kind, Schema};
use super::slotted;
use crate::ber::{Element, Reader};

/// The values of `EventTypeBCSM` that Q.1237 adds.
const MODIFY_POINTS: core::ops::RangeInclusive<u8> = 100..=103;

/// The rule that the `content` of a SEQUENCE breaks, if it breaks one.
#[inline]
pub(super) fn breach(schema: &Schema, content: &[u8]) -> Option<&'static str> {
    // Each rule starts from an octet that most values lack: the value or the tag that it is about.
    let may_break = match schema.name {
        "BCSMEvent" => match content {
            [0x80, 1, point, ..] => MODIFY_POINTS.contains(point),
            _ => content.iter().any(|octet| MODIFY_POINTS.contains(octet)),
        },
        "ApplyChargingArg" => content.contains(&0x81),
        "ConnectArg" | "ContinueWithArgumentArg" => content.contains(&0x8D),
        _ => false,
    };
    if may_break { find_breach(schema, content) } else { None }
}

#[inline(never)]
fn find_breach(schema: &Schema, content: &[u8]) -> Option<&'static str> {
    let own = |name| member(schema, content, name);
    let flag = |(_, element): (_, Element<'_>)| element.to_boolean().ok();
    let is_modify_point = |(points, element): (&Schema, Element<'_>)| {
        let Kind::Enumerated(table) = points.kind else { return false };
        element
            .to_integer()
            .ok()
            .and_then(|value| table.name(value))
            .is_some_and(|name| name.contains("Modify"))
    };
    let is_outside_groups = |(indicators, element): (&Schema, Element<'_>)| {
        member(indicators, element.content(), "nonCUGCall").and_then(|(_, flag)| flag.to_boolean().ok())
    };
    match schema.name {
        // Q.1237, Tables 9 and 10.
        "BCSMEvent" => (own("eventTypeBCSM").is_some_and(is_modify_point) && own("legID").is_none())
            .then_some("arming a modify point needs a legID"),
        // This and the next are from the notes in ETSI's modules.
        "ApplyChargingArg" => (!own("sendCalculationToSCPIndication").and_then(flag)?)
            .then_some("sendCalculationToSCPIndication must be TRUE if it is sent"),
        _ => (own("serviceInteractionIndicatorsTwo").and_then(is_outside_groups)?
            && own("cug-Interlock").or_else(|| own("cug-OutgoingAccess")).is_some())
        .then_some("nonCUGCall rules out cug-Interlock and cug-OutgoingAccess"),
    }
}

fn member<'a>(schema: &Schema, content: &'a [u8], name: &str) -> Option<(&'static Schema, Element<'a>)> {
    slotted(schema.members()?, Reader::at(content, 0), 0).find_map(|(element, found)| {
        found.filter(|(_, member)| member.name == name).map(|(_, member)| (member.schema, element))
    })
}

/// Whether a made-up value must have this optional member, or lack it, to be sure of breaking no rule.
#[cfg(feature = "arbitrary")]
pub(super) fn safe_presence(schema: &Schema, member: &str) -> Option<bool> {
    match (schema.name, member) {
        ("BCSMEvent", "legID") => Some(true),
        (_, "sendCalculationToSCPIndication" | "nonCUGCall") => Some(false),
        _ => None,
    }
}
