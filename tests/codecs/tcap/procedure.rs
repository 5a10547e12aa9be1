//! Messages that can be read, held to the procedure that Q.787 tests.

use serde_json::json;
use ss7wire::Severity;
use ss7wire::tcap::{Component, Message, Opcode};

use super::properties::assert_consistent;
use super::{composed, encoded, inspected, nested};

const BEGIN: &str = "62(48(01)";
const CONTINUE: &str = "65(48(01) 49(02)";
const END: &str = "64(49(02)";
const ABORT: &str = "67(49(02)";

const OWN_SYNTAX: &str = "06(883701) A0(0500)";

/// The members of the EXTERNAL around a PDU of a structured dialogue.
fn pdu(pdu: &str) -> String {
    format!("06(00118605010101) A0({pdu})")
}

fn response(result: u8) -> String {
    pdu(&format!("61(A1(06(2A03)) A2(02({result:02X})) A3(A1(02(00))))"))
}

fn request_with(information: &str) -> String {
    pdu(&format!("60(A1(06(2A03)) BE(28({information})))"))
}

/// The warnings of a message with this dialogue portion, and the Abort that it is due.
fn judged(start: &str, external: &str) -> (Vec<String>, Option<Vec<u8>>) {
    let octets = nested(&format!("{start} 6B(28({external})))"));
    assert_consistent(&octets);
    let message = Message::parse(&octets).unwrap();
    let mut warnings = Vec::new();
    message.check(|finding| warnings.push(finding.code().name().to_owned()));
    assert_eq!(inspected(&octets).codes(Severity::Warning), warnings);
    (warnings, message.abort().map(encoded))
}

#[test]
fn what_the_procedure_allows_has_no_warning_and_no_abort() {
    for (start, external) in [
        (BEGIN, pdu("60(A1(06(2A03)))")),
        (BEGIN, pdu("60(80(06C0) A1(06(2A03)))")),
        (BEGIN, request_with(OWN_SYNTAX)),
        (CONTINUE, response(0)),
        (END, response(0)),
        (ABORT, response(1)),
        (CONTINUE, OWN_SYNTAX.into()),
        (END, OWN_SYNTAX.into()),
        (ABORT, OWN_SYNTAX.into()),
    ] {
        assert_eq!(judged(start, &external), (vec![], None), "{start} {external}");
    }
}

#[test]
fn a_breach_is_a_warning_and_is_aborted_if_the_sender_awaits_an_answer() {
    let by_provider = nested(&format!("67(49(01) 6B(28({})))", pdu("64(80(01))")));
    for (start, external, code) in [
        (BEGIN, response(0), "tcap-unexpected-dialogue"),
        (BEGIN, response(1), "tcap-unexpected-dialogue"),
        (BEGIN, pdu("64(80(00))"), "tcap-unexpected-dialogue"),
        (BEGIN, "06(00118605010201) A0(60(A1(06(2A03))))".into(), "tcap-unexpected-dialogue"),
        (BEGIN, OWN_SYNTAX.into(), "tcap-unexpected-dialogue"),
        (CONTINUE, pdu("60(A1(06(2A03)))"), "tcap-unexpected-dialogue"),
        (CONTINUE, pdu("61(80(0640) A1(06(2A03)) A2(02(00)) A3(A1(02(00))))"), "tcap-protocol-version"),
        (BEGIN, "06(00118605010101) 02(01) A0(60(A1(06(2A03))))".into(), "tcap-indirect-reference"),
        (BEGIN, request_with("06(883701) 02(01) 81(01)"), "tcap-indirect-reference"),
        (BEGIN, request_with("81(01)"), "tcap-no-direct-reference"),
        (CONTINUE, "A0(0500)".into(), "tcap-no-direct-reference"),
        (ABORT, "A0(0500)".into(), "tcap-no-direct-reference"),
        (CONTINUE, response(1), "tcap-dialogue-result"),
        (END, response(1), "tcap-dialogue-result"),
        (ABORT, response(0), "tcap-dialogue-result"),
    ] {
        let abort = matches!(start, BEGIN | CONTINUE).then(|| by_provider.clone());
        assert_eq!(judged(start, &external), (vec![code.into()], abort), "{start} {external}");
    }
}

#[test]
fn a_request_without_version_1_is_refused() {
    // Version 1, the same context, reject-permanent, and from the provider no-common-dialogue-portion.
    let refusal = pdu("61(80(0780) A1(06(2A03)) A2(02(01)) A3(A2(02(02))))");
    let abort = nested(&format!("67(49(01) 6B(28({refusal})))"));
    for version in ["0640", "00"] {
        let request = pdu(&format!("60(80({version}) A1(06(2A03)))"));
        assert_eq!(judged(BEGIN, &request), (vec!["tcap-protocol-version".into()], Some(abort.clone())));
    }
}

#[test]
fn a_linked_id_may_be_sent_as_absent() {
    let octets = nested("62(48(01) 6C(A1(02(05) 81() 02(37))))");
    let first = Message::parse(&octets).unwrap().components().next();
    let Some(Ok(Component::Invoke(invoke))) = first else { panic!("{first:?}") };
    assert_eq!((invoke.linked_id(), invoke.opcode()), (None, Opcode::Local(55)));
    let walk = inspected(&octets);
    assert_eq!(walk.findings, []);
    assert_eq!(
        walk.value["components"],
        json!([{"type": "invoke", "invoke_id": 5, "linked_id": null, "opcode": 55}])
    );
    assert_eq!(composed(&walk.value).unwrap(), octets);
}

#[test]
fn compose_takes_a_direct_reference_in_a_continue_for_the_users_syntax() {
    let dialogue = json!({"direct_reference": "2.999.1", "value": "0500"});
    let value = json!({"type": "continue", "otid": "01", "dtid": "02", "dialogue": dialogue});
    assert_eq!(composed(&value).unwrap(), nested(&format!("{CONTINUE} 6B(28({OWN_SYNTAX})))")));
}
