//! Messages from JSON typed by hand.

use serde_json::json;

use super::{composed, nested};

#[test]
fn the_essentials_are_enough() {
    let dialogue = |pdu: &str| format!("6B(28(06(00118605010101) A0({pdu})))");
    let named = json!({"application_context": "1.2.3"});
    for (value, octets) in [
        (json!({"type": "begin", "otid": "01", "components": []}), "62(48(01))".into()),
        (
            json!({"type": "begin", "otid": "01", "dialogue": named}),
            format!("62(48(01) {})", dialogue("60(A1(06(2A03)))")),
        ),
        (
            json!({"type": "begin", "otid": "01", "dialogue": {"protocol_version": 1, "application_context": "1.2.3"}}),
            format!("62(48(01) {})", dialogue("60(80(0780) A1(06(2A03)))")),
        ),
        (
            json!({"type": "end", "dtid": "01", "dialogue": named}),
            format!("64(49(01) {})", dialogue("61(A1(06(2A03)) A2(02(00)) A3(A1(02(00))))")),
        ),
        (
            json!({"type": "abort", "dtid": "01", "dialogue": named}),
            format!("67(49(01) {})", dialogue("61(A1(06(2A03)) A2(02(01)) A3(A1(02(00))))")),
        ),
        (
            json!({"type": "abort", "dtid": "01", "dialogue": {}}),
            format!("67(49(01) {})", dialogue("64(80(00))")),
        ),
        (
            json!({"type": "end", "dtid": "01", "components": [{"type": "reject", "problem": {"general": 1}}]}),
            "64(49(01) 6C(A4(05() 80(01))))".into(),
        ),
    ] {
        assert_eq!(composed(&value), Ok(nested(&octets)), "{value}");
    }
}

#[test]
fn a_mistake_names_its_node() {
    let end = |component| json!({"type": "end", "dtid": "01", "components": [component]});
    let abort = |dialogue| json!({"type": "abort", "dtid": "01", "dialogue": dialogue});
    for (value, text, node) in [
        (json!([]), "expected an object", "List([])"),
        (json!({"type": "begn"}), "the nearest valid name is \"begin\"", "Text(\"begn\")"),
        (json!({"type": 99}), "expected a string", "Integer(99)"),
        (json!({"type": "begin"}), "\"otid\" is missing", "Record"),
        (json!({"type": "begin", "dtid": "02"}), "the nearest valid name is \"otid\"", "Text(\"02\")"),
        (json!({"type": "begin", "otid": "0102030405"}), "1 to 4 octets", "Text(\"0102030405\")"),
        (json!({"type": "unidirectional", "components": []}), "at least one component", "List([])"),
        (json!({"type": "abort", "dtid": "01", "p_abort_cause": 128}), "from 0 to 127", "Integer(128)"),
        (
            json!({"type": "abort", "dtid": "01", "p_abort_cause": 1, "dialogue": {}}),
            "not both",
            "Integer(1)",
        ),
        (abort(json!({"application_context": "3.1"})), "object identifier", "Text(\"3.1\")"),
        (abort(json!({"direct_reference": "1.2"})), "exactly one of", "Record"),
        (abort(json!({"direct_reference": "0.0.17.773.1.1.1", "value": "0500"})), "no alternative", "Record"),
        (end(json!({"type": "invoke", "invoke_id": 128, "opcode": 0})), "from -128 to 127", "Integer(128)"),
        (end(json!({"type": "invoke", "invoke_id": 1})), "\"opcode\" is missing", "Record"),
        (
            end(json!({"type": "invoke", "invoke_id": 1, "operation": "connect"})),
            "expected a code",
            "Text(\"connect\")",
        ),
        (
            end(json!({"type": "invoke", "invoke_id": 1, "opcode": 0, "argument": "3005"})),
            "argument claims",
            "Text(\"3005\")",
        ),
        (
            end(json!({"type": "return_result_last", "invoke_id": 1, "result": "0500"})),
            "\"opcode\" is missing",
            "Record",
        ),
        (end(json!({"type": "reject", "problem": {}})), "one key", "Record([])"),
    ] {
        let (said, blamed) = composed(&value).unwrap_err();
        assert!(said.contains(text) && blamed.starts_with(node), "{value}: {said} at {blamed}");
    }
}
