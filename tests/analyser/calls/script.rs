//! Flows in shorthand: `ssf begin initialDP; scf continue arm:oAnswer/2/N connect; scf end`.
//!
//! A message is its sender, its type and its components. B-ISUP's senders are `a` and `b`. Each side
//! numbers its invokes from 1, unless `#ID` follows; `^ID` links. `name:JSON` gives an argument.

use bumpalo::Bump;
use serde_json::{Value as Json, json};
use ss7wire::Reading;
use ss7wire::calls::Address;
use ss7wire::inap::Dialect;

use crate::support::{data, hex};

/// A message as a probe would see it.
#[derive(Clone, Debug)]
pub struct Sent {
    pub reading: Reading,
    pub octets: Vec<u8>,
    pub from: Address,
    pub to: Address,
}

pub fn node(point_code: u32) -> Address {
    Address::default().with_point_code(point_code)
}

/// Who takes part: the point code and the id of the SSF or of `a`, and then of the other.
#[derive(Clone, Copy)]
pub struct Cast {
    pub nodes: [u32; 2],
    pub ids: [u32; 2],
}

pub const CAST: Cast = Cast { nodes: [1, 2], ids: [0x11, 0x22] };

pub fn flow(script: &str) -> Vec<Sent> {
    CAST.play(script)
}

impl Cast {
    /// The script may start with a dialect and a colon. It is `cs3` otherwise.
    pub fn play(self, script: &str) -> Vec<Sent> {
        let named = script.split_once(": ").and_then(|(name, rest)| Some((Dialect::from_name(name)?, rest)));
        let (dialect, script) = named.unwrap_or((Dialect::Cs3, script));
        let mut invoked = [0; 2];
        let sent = |message: &str| {
            let words: Vec<_> = message.split_whitespace().collect();
            let side = usize::from(matches!(words[0], "scf" | "b"));
            let ids = [self.ids[side], self.ids[1 - side]];
            let (reading, octets) = match words[0] {
                "a" | "b" => (Reading::Bisup, bisup(&words[1..], ids)),
                _ => (Reading::Tcap(Some(dialect)), tcap(dialect, &words[1..], ids, &mut invoked[side])),
            };
            Sent { reading, octets, from: node(self.nodes[side]), to: node(self.nodes[1 - side]) }
        };
        script.split(';').map(sent).collect()
    }
}

fn tcap(dialect: Dialect, words: &[&str], [own, peer]: [u32; 2], invoked: &mut i64) -> Vec<u8> {
    let mut value = json!({"type": words[0]});
    if matches!(words[0], "begin" | "continue") {
        value["otid"] = format!("{own:08x}").into();
    }
    if words[0] != "begin" {
        value["dtid"] = format!("{peer:08x}").into();
    }
    let mut components = Vec::new();
    for word in &words[1..] {
        let response = |context, result, reason| json!({"type": "response", "application_context": context, "result": result, "diagnostic": {"user": reason}});
        match word.split_once('=') {
            Some(("request", context)) => {
                value["dialogue"] = json!({"type": "request", "application_context": context})
            }
            Some(("accept", context)) => value["dialogue"] = response(context, "accepted", "null"),
            Some(("refuse", context)) => {
                value["dialogue"] =
                    response(context, "reject_permanent", "application_context_not_supported");
            }
            Some(("cause", cause)) => value["p_abort_cause"] = cause.into(),
            Some((key, id)) => value[key] = id.into(),
            None => components.push(component(word, invoked)),
        }
    }
    if !components.is_empty() {
        value["components"] = components.into();
    }
    let (arena, mut buffer) = (Bump::new(), [0; 1024]);
    let octets = Reading::Tcap(Some(dialect)).compose(data(&value, &arena), &mut buffer);
    octets.unwrap_or_else(|mistake| panic!("{value}: {mistake}")).to_vec()
}

fn component(word: &str, invoked: &mut i64) -> Json {
    let number = |text: &str| text.parse::<i64>().unwrap();
    let (word, link) = word.split_once('^').map_or((word, None), |(word, id)| (word, Some(number(id))));
    let (word, id) = word.split_once('#').map_or((word, None), |(word, id)| (word, Some(number(id))));
    let (name, detail) = word.split_once(':').unwrap_or((word, ""));
    let (operation, argument) = match name {
        "result" => return json!({"type": "return_result_last", "invoke_id": id}),
        "digits" => {
            let (operation, result) = ("promptAndCollectUserInformation", json!({"digitsResponse": "0021"}));
            return json!({"type": "return_result_last", "invoke_id": id, "operation": operation, "result": result});
        }
        "error" => return json!({"type": "return_error", "invoke_id": id, "error": "missingParameter"}),
        "reject" => {
            return json!({"type": "reject", "invoke_id": id, "problem": {"invoke": "mistyped_argument"}});
        }
        "arm" | "event" => event(name == "arm", detail),
        _ if detail.is_empty() => usual(name),
        _ => (name, serde_json::from_str(detail).unwrap()),
    };
    *invoked += 1;
    let mut invoke = json!({"type": "invoke", "invoke_id": id.unwrap_or(*invoked), "operation": operation});
    link.into_iter().for_each(|link| invoke["linked_id"] = link.into());
    if !argument.is_null() || operation == "specializedResourceReport" {
        invoke["argument"] = argument;
    }
    invoke
}

/// From `NAME/LEG/MODE`. The leg may be `-`; the mode is R, N or T, or `-` for a report that does not say.
fn event(is_arming: bool, detail: &str) -> (&'static str, Json) {
    let &[name, leg, mode] = &detail.split('/').collect::<Vec<_>>()[..] else { panic!("{detail}") };
    let mut value = json!({"eventTypeBCSM": name});
    if leg != "-" {
        value["legID"] =
            json!({if is_arming { "sendingSideID" } else { "receivingSideID" }: format!("0{leg}")});
    }
    match (is_arming, "RNT".find(mode)) {
        (true, mode) => {
            value["monitorMode"] = ["interrupted", "notifyAndContinue", "transparent"][mode.unwrap()].into();
            return ("requestReportBCSMEvent", json!({"bcsmEvents": [value]}));
        }
        // The second member keeps a request from being left out as the default.
        (false, Some(0)) => {
            value["miscCallInfo"] = json!({"messageType": "request", "dpAssignment": "individualBased"})
        }
        (false, Some(_)) => value["miscCallInfo"] = json!({"messageType": "notification"}),
        (false, None) => {}
    }
    ("eventReportBCSM", value)
}

fn usual(name: &str) -> (&str, Json) {
    let tone = json!({"tone": {"toneID": 1}});
    let address = json!({"destinationRoutingAddress": ["041051551099"]});
    match name {
        // Key 7, from 15550199 to 15550123, at the detection point collectedInfo.
        "initialDP" => (
            name,
            json!({"serviceKey": 7, "calledPartyNumber": "041051551032", "callingPartyNumber": "041351551099",
                "eventTypeBCSM": "collectedInfo"}),
        ),
        "assist" => ("assistRequestInstructions", json!({"correlationID": "0004135155"})),
        "connect" | "initiateCallAttempt" => (name, address),
        // Normal clearing.
        "release" => ("releaseCall", json!({"initialCallSegment": "8090"})),
        "resource" => ("connectToResource", json!({"resourceAddress": {"none": null}})),
        "temporary" => {
            ("establishTemporaryConnection", json!({"assistingSSPIPRoutingAddress": "0004135155"}))
        }
        "disconnect" => ("disconnectForwardConnection", Json::Null),
        "play" => ("playAnnouncement", json!({"informationToSend": tone})),
        "play-quietly" => {
            ("playAnnouncement", json!({"informationToSend": tone, "requestAnnouncementComplete": false}))
        }
        "prompt" => (
            "promptAndCollectUserInformation",
            json!({"collectedInfo": {"collectedDigits": {"maximumNbOfDigits": 4}}}),
        ),
        "played" => ("specializedResourceReport", Json::Null),
        "charge" => ("applyCharging", json!({"aChBillingChargingCharacteristics": "0102030405"})),
        "charged" => ("applyChargingReport", json!("0102030405")),
        // CAMEL: a call period of 120 seconds, and 2.6 seconds used on leg 1.
        "grant" => ("applyCharging", json!({"aChBillingChargingCharacteristics": "a004800204b0"})),
        "used" => ("applyChargingReport", json!("a00aa003810101a10380011a")),
        "ask" => {
            ("callInformationRequest", json!({"requestedInformationTypeList": ["callAttemptElapsedTime"]}))
        }
        "tell" => (
            "callInformationReport",
            json!({"requestedInformationList": [{"requestedInformationType": "callAttemptElapsedTime",
                "requestedInformationValue": {"callAttemptElapsedTimeValue": 3}}]}),
        ),
        _ => (name, Json::Null),
    }
}

/// Q.2763: a message is its type, its length, an octet of instructions and its parameters, which have the same form.
/// A word after the type is a last parameter's content in hex: a SAM's digits, a cause, or a resource.
fn bisup(words: &[&str], [own, peer]: [u32; 2]) -> Vec<u8> {
    let part = |name: u8, content: &[u8]| [&[name, 0, content.len() as u8 + 1, 0x80], content].concat();
    let last = |name, usual| part(name, &hex(words.get(1).unwrap_or(&usual)));
    let [origin, destination] = [part(0x02, &own.to_be_bytes()), part(0x03, &peer.to_be_bytes())];
    let message = ss7wire::bisup::MessageType::all().find(|one| one.name() == Some(words[0])).unwrap();
    let parameters = match words[0] {
        // To 1555, from 15550199.
        "IAM" => [origin, part(0x04, &hex("04105155")), part(0x0A, &hex("041351551099"))].concat(),
        "BLO" | "UBL" | "RSM" | "CCR" => [origin, last(0x39, "830005")].concat(),
        "UPT" => origin,
        "IAA" | "CCRA" => [destination, origin].concat(),
        "SAM" => [destination, last(0x05, "0010")].concat(),
        "REL" | "IAR" => [destination, last(0x12, "8090")].concat(),
        // An unknown parameter makes a message differ from the last of its type.
        _ if words.len() > 1 => [destination, last(0xF0, "")].concat(),
        _ => destination,
    };
    part(message.value(), &parameters)
}
