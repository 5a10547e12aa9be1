//! Messages from public projects.

use ss7wire::Severity;
use ss7wire::tcap::Message;

use super::inspected;
use super::properties::assert_consistent;
use crate::support::{hex, shared_lines};
use crate::tcap_peer;

#[test]
fn every_public_message_reads_as_the_peer_reads_it() {
    let Some(lines) = shared_lines("public/messages.jsonl") else { return };
    let lines: Vec<_> = lines.iter().filter(|line| line["layer"] == "tcap").collect();
    let mut compared = 0;
    for line in &lines {
        let octets = hex(line["hex"].as_str().unwrap());
        assert_eq!(inspected(&octets).codes(Severity::Error), [""; 0], "{}", line["id"]);
        assert_consistent(&octets);
        let context = Message::parse(&octets).unwrap().application_context();
        assert_eq!(context.map(|oid| oid.to_string()).as_deref(), line["ac"].as_str(), "{}", line["id"]);
        if let Ok(theirs) = ::tcap::decode(&octets) {
            tcap_peer::assert_same(&octets, &theirs);
            compared += 1;
        }
    }
    assert!(compared > lines.len() / 2, "only {compared} of {} were compared", lines.len());
}

#[test]
fn the_ericsson_begin_has_thirteen_operations_and_a_response() {
    let Some(lines) = shared_lines("public/messages.jsonl") else { return };
    let line = lines.iter().find(|line| line["id"] == "tcap-ericsson-cs1plus-001").unwrap();
    let octets = hex(line["hex"].as_str().unwrap());
    assert_eq!(Message::parse(&octets).unwrap().components().flatten().count(), 13);
    assert_eq!(inspected(&octets).codes(Severity::Warning), ["tcap-unexpected-dialogue"]);
}
