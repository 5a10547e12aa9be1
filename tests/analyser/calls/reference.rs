//! The flows and the public captures of the reference material.

use serde_json::Value as Json;
use ss7wire::Reading;
use ss7wire::calls::Outcome;
use ss7wire::inap::Dialect;

use super::{Sent, follow, node, track, warnings};
use crate::support::{hex, shared, shared_lines};

pub fn messages(flow: &Json) -> Vec<Sent> {
    let reading = match flow["dialect"].as_str().unwrap() {
        "bisup" => Reading::Bisup,
        name => Reading::Tcap(Dialect::from_name(name)),
    };
    let sent = |message: &Json| {
        let from = if matches!(message["from"].as_str(), Some("ssf" | "a")) { 1 } else { 2 };
        Sent { reading, octets: hex(message["hex"].as_str().unwrap()), from: node(from), to: node(3 - from) }
    };
    flow["messages"].as_array().unwrap().iter().map(sent).collect()
}

#[test]
fn every_flow_gets_its_verdict() {
    let Some(flows) = shared_lines("calls/flows.jsonl") else { return };
    let mut wrong = Vec::new();
    for flow in &flows {
        let found = warnings(&track(&messages(flow)));
        if found.first().copied() != flow["at"].as_u64().zip(flow["rule"].as_str()) {
            wrong.push(format!("{}: {found:?}", flow["name"]));
        }
    }
    assert!(flows.len() >= 125 && wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn the_public_captures_raise_nothing() {
    let Some(folder) = shared("public/captures") else { return };
    let calls = |name: &str| follow(&[&std::fs::read(folder.join(name)).unwrap()]);
    for entry in folder.read_dir().unwrap() {
        let name = entry.unwrap().file_name().into_string().unwrap();
        assert_eq!(warnings(&calls(&name)), [], "{name}");
    }
    let [camel] = &calls("camel-m2ua.pcap")[..] else { panic!("not one call") };
    assert_eq!((camel.is_whole(), camel.outcome(), camel.message_count()), (true, Outcome::Ended, 4));
    assert!(
        camel.calling().is_some() && camel.called().is_some() && camel.service_key().is_some(),
        "{camel:?}"
    );
    let [returned] = &calls("inap-cs1plus-xudt-m2pa.pcap")[..] else { panic!("not one call") };
    assert_eq!((returned.outcome(), returned.message_count()), (Outcome::Returned, 3));
}
