//! An answer is held to the operation that was invoked earlier in its dialogue.

use serde_json::{Value as Json, json};

use crate::run::*;

const RESULT: &str = "inap-result-not-allowed";
const ERROR: &str = "inap-error-not-allowed";

/// It may have an empty result, and no error.
fn activity_test(id: i8) -> Json {
    json!({"type": "invoke", "invoke_id": id, "operation": "activityTest"})
}

/// It has no result, and may fail with systemFailure or taskRefused, but not with eTCFailed.
fn connect(id: i8) -> Json {
    let argument = json!({"destinationRoutingAddress": ["041051551032"]});
    json!({"type": "invoke", "invoke_id": id, "operation": "connect", "argument": argument})
}

fn result(id: i8) -> Json {
    json!({"type": "return_result_last", "invoke_id": id})
}

fn error(id: i8, name: &str) -> Json {
    json!({"type": "return_error", "invoke_id": id, "error": name})
}

/// A message from point code `from` to the other of 1 and 2. An empty id is absent.
fn message(from: u32, otid: &str, dtid: &str, components: &[Json]) -> Json {
    let mut value = match (otid, dtid) {
        (_, "") => json!({"type": "begin", "otid": otid}),
        ("", _) => json!({"type": "end", "dtid": dtid}),
        _ => json!({"type": "continue", "otid": otid, "dtid": dtid}),
    };
    value["components"] = components.into();
    json!({"route": {"calling": {"point_code": from}, "called": {"point_code": 3 - from}}, "value": value})
}

fn encoded(form: &str, messages: &[Json]) -> Vec<u8> {
    run(&format!("encode --format {form}"), lines(messages)).exits(0).octets
}

fn findings(form: &str, options: &str, messages: &[Json]) -> Vec<String> {
    let decoded = run(&format!("decode --fields findings {options}"), encoded(form, messages)).exits(0);
    decoded.out.lines().map(String::from).collect()
}

#[test]
fn a_result_or_an_error_that_the_operation_does_not_allow_is_a_warning() {
    let messages = [
        message(1, "0A", "", &[connect(1), activity_test(2), connect(3), connect(4)]),
        message(2, "0B", "0A", &[result(2), error(3, "missingParameter"), result(9)]),
        message(2, "0B", "0A", &[result(1)]),
        message(2, "", "0A", &[error(4, "eTCFailed")]),
    ];
    for (form, options) in [("hex", ""), ("pcap", ""), ("pcap", "--dialect cs2")] {
        assert_eq!(findings(form, options, &messages), ["", "", RESULT, ERROR], "{form} {options}");
    }
    let text = encoded("hex", &messages);
    run("validate", &text).exits(0).prints("connect returns no result").prints("--> <stdin>:4, octet");
    assert_eq!(run("decode --format json --strict", &text).exits(1).json()[3]["findings"][0]["code"], ERROR);
}

#[test]
fn each_side_has_its_own_invoke_ids() {
    // In a capture the addresses tell the ends apart, even if both chose the same transaction id.
    for (form, peer) in [("hex", "0B"), ("pcap", "0B"), ("pcap", "0A")] {
        let messages = [
            message(1, "0A", "", &[activity_test(1)]),
            message(2, peer, "0A", &[connect(1)]),
            message(2, peer, "0A", &[result(1)]),
            message(1, "0A", peer, &[result(1)]),
        ];
        assert_eq!(findings(form, "", &messages), ["", "", "", RESULT], "{form} {peer}");
    }
}

#[test]
fn ends_that_cannot_be_told_apart_get_no_warning() {
    let messages = [
        message(1, "0A", "", &[activity_test(1)]),
        message(2, "0A", "0A", &[connect(1)]),
        message(2, "0A", "0A", &[result(1)]),
    ];
    assert_eq!(findings("hex", "", &messages), ["", "", ""]);
}

#[test]
fn an_id_that_is_used_again_loses_its_old_operation() {
    let messages = [
        message(1, "0A", "", &[connect(1), connect(2)]),
        message(2, "0B", "0A", &[connect(1)]),
        message(1, "0A", "0B", &[activity_test(1)]),
        message(2, "0B", "0A", &[result(1)]),
        // A new dialogue with the same two transaction ids.
        message(1, "0A", "", &[activity_test(1)]),
        message(2, "0B", "0A", &[result(2)]),
        message(1, "", "0B", &[result(1)]),
    ];
    assert_eq!(findings("pcap", "", &messages), [""; 7]);
}
