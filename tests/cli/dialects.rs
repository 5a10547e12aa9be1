//! Which TCAP is INAP, and in which dialect.

use serde_json::{Value as Json, json};

use crate::run::*;

const CS2: &str = "0.4.0.1.1.1.0.0";
const ETSI_CS3: &str = "0.4.0.1.1.30.3.4";
const CAMEL: &str = "0.4.0.0.1.0.50.1";
const MAP: &str = "0.4.0.0.1.0.20.3";

/// A message between two point codes, on one subsystem, with nothing in it but ids and a context.
fn message(value: Json, from: u32, to: u32, subsystem: u8) -> Json {
    let end = |point_code| json!({"point_code": point_code, "subsystem": subsystem});
    json!({"route": {"calling": end(from), "called": end(to)}, "value": value})
}

fn begin(id: &str, context: &str) -> Json {
    json!({"type": "begin", "otid": id, "dialogue": {"type": "request", "application_context": context}})
}

fn end(id: &str) -> Json {
    json!({"type": "end", "dtid": id})
}

fn dialects(form: &str, options: &str, messages: &[Json]) -> String {
    let input = run(&format!("encode --format {form}"), lines(messages)).exits(0).octets;
    let decoded = run(&format!("decode --format json {options}"), input).exits(0).json();
    decoded.iter().map(|line| line["dialect"].as_str().unwrap_or("-")).collect::<Vec<_>>().join(" ")
}

#[test]
fn a_context_holds_for_both_ids_of_its_dialogue() {
    let messages = [
        message(begin("01", CS2), 1, 2, 6),
        message(begin("02", MAP), 1, 2, 6),
        message(begin("03", ETSI_CS3), 1, 2, 6),
        message(json!({"type": "continue", "otid": "0A", "dtid": "01"}), 2, 1, 6),
        message(end("02"), 2, 1, 6),
        message(end("03"), 2, 1, 6),
        message(end("0A"), 1, 2, 6),
    ];
    for form in ["hex", "pcap"] {
        assert_eq!(dialects(form, "", &messages), "cs2 - etsi-cs3 cs2 - etsi-cs3 cs2");
        assert_eq!(dialects(form, "--dialect cs3", &messages), ["cs3"; 7].join(" "));
    }
}

#[test]
fn a_contexts_own_operations_hold_for_its_whole_dialogue() {
    let invoke = |id, name, argument| json!({"type": "invoke", "invoke_id": id, "operation": name, "argument": argument});
    let answer = |id, name, result| json!({"type": "return_result_last", "invoke_id": id, "operation": name, "result": result});
    let failure = json!({"type": "return_error", "invoke_id": 2, "error": "securityError", "parameter": {"problem": 3}});
    let root = json!({"rdnSequence": []});
    let notice = json!({"notification": "userAbandon"});
    for (context, first, reply, second, last) in [
        (
            "0.0.17.1228.2.3.1",
            invoke(1, "search", json!({"baseObject": root})),
            answer(1, "search", json!({"searchInfo": {"entries": []}})),
            invoke(2, "removeEntry", json!({"object": root})),
            &failure,
        ),
        (
            "0.0.17.1238.3.21.0",
            invoke(1, "handlingInformationRequest", json!({})),
            invoke(1, "handlingInformationResult", json!({})),
            invoke(2, "confirmedNotificationProvided", notice),
            &failure,
        ),
        (
            "0.4.0.1.1.20.3.4",
            invoke(1, "initialDP", json!({"serviceKey": 1, "iMSI": "00011055"})),
            invoke(1, "furnishChargingInformation", json!({"fCIBCCcs1": "01"})),
            invoke(2, "activityTest", Json::Null),
            &invoke(2, "continueWithArgument", json!({"legorCSID": {"csID": 1}})),
        ),
    ] {
        let mut second = second;
        second.as_object_mut().unwrap().retain(|_, value| !value.is_null());
        let accepted = json!({"type": "response", "application_context": context, "result": "accepted", "diagnostic": {"user": "null"}});
        let mut opening = begin("01", context);
        opening["components"] = json!([first]);
        let dialect = if context.contains("1238") { "cs3" } else { "cs2" };
        let messages = [
            message(opening, 1, 2, 241),
            message(
                json!({"type": "continue", "otid": "02", "dtid": "01", "dialogue": accepted, "components": [reply]}),
                2,
                1,
                241,
            ),
            message(
                json!({"type": "continue", "otid": "01", "dtid": "02", "components": [second]}),
                1,
                2,
                241,
            ),
            message(json!({"type": "end", "dtid": "01", "components": [last]}), 2, 1, 241),
        ];
        let capture = run(&format!("encode --format pcap --dialect {dialect}"), lines(messages)).exits(0);
        assert_eq!(capture.err, "", "{context}");
        let decoded = run("decode --format json", &capture.octets).exits(0);
        assert!(
            decoded.json().iter().all(|line| line["findings"] == json!([]) && line["dialect"] == dialect)
        );
        let shown = &decoded.json()[3]["value"]["components"][0];
        assert!(last.as_object().unwrap().iter().all(|(key, value)| shown[key] == *value), "{shown}");
        assert_eq!(run("encode --format pcap", decoded.out).exits(0).octets, capture.octets);
        let calls = run("calls --format json", &capture.octets).json();
        assert_eq!((calls.len(), &calls[0]["findings"]), (1, &json!([])), "{context}");
    }
}

#[test]
fn a_pasted_answer_of_an_sdf_is_known_by_its_octets() {
    // End; error 1 with SET { [0] the root, [1] no problems }.
    let end = "64174901016c12a3100201010201013108a0023000a1023100";
    run(&format!("decode --hex {end}"), "").exits(0).prints("attributeError");
    run("explain operation execute", "").exits(0).prints("ExecuteArgument").prints("executionError");
    run("explain networkCapability", "").exits(0).prints("securityError").prints("missingCustomerRecord");
}

#[test]
fn without_a_context_a_capture_goes_by_subsystem() {
    let messages = [12, 106, 241, 146, 6].map(|subsystem| message(end("01"), 1, 2, subsystem));
    assert_eq!(dialects("pcap", "", &messages), "cs3 cs3 cs3 camel -");
    assert_eq!(dialects("pcap", "--ssn 146", &messages), "cs3 cs3 cs3 cs3 -");
    assert_eq!(dialects("hex", "", &messages), "cs3 cs3 cs3 cs3 cs3");
}

#[test]
fn the_same_id_at_two_nodes_is_two_dialogues() {
    let messages = [
        message(begin("01", CS2), 1, 9, 6),
        message(begin("01", MAP), 2, 9, 6),
        message(end("01"), 9, 1, 6),
        message(end("01"), 9, 2, 6),
    ];
    assert_eq!(dialects("pcap", "", &messages), "cs2 - cs2 -");
}

#[test]
fn an_id_that_is_used_again_loses_its_old_context() {
    let messages = [begin("01", MAP), json!({"type": "begin", "otid": "01"}), end("01")];
    assert_eq!(dialects("hex", "", &messages), "- cs3 cs3");
}

#[test]
fn any_number_of_nodes_may_choose_one_id() {
    let begins = (1..=40).map(|node| message(begin("01", if node == 1 { CS2 } else { MAP }), node, 100, 6));
    let messages: Vec<_> = begins.chain([message(end("01"), 100, 1, 6)]).collect();
    assert!(dialects("pcap", "", &messages).ends_with("- cs2"));
}

#[test]
fn a_dialogue_between_other_nodes_lends_no_context() {
    let open = [message(begin("01", MAP), 1, 2, 241), message(end("01"), 30, 40, 241)];
    assert_eq!(dialects("pcap", "", &open), "- cs3");
    // Node 1 has used its id again, in a Begin that was not seen.
    let ended =
        [message(begin("01", MAP), 1, 2, 241), message(end("01"), 2, 1, 241), message(end("01"), 3, 1, 241)];
    assert_eq!(dialects("pcap", "", &ended), "- - cs3");
}

#[test]
fn a_dialogue_has_one_end_which_may_be_seen_twice() {
    let test = json!([{"type": "invoke", "invoke_id": 1, "opcode": 55}]);
    let other = json!({"type": "end", "dtid": "01", "components": test});
    assert_eq!(dialects("hex", "", &[begin("01", MAP), end("01"), end("01"), other]), "- - - cs3");
}

#[test]
fn a_capture_whose_messages_all_have_one_route_goes_by_the_ids() {
    let reply = json!({"type": "continue", "otid": "0A", "dtid": "01"});
    assert_eq!(dialects("pcap", "", &[begin("01", CS2), reply, end("0A")]), "cs2 cs2 cs2");
}

#[test]
fn a_dialogue_runs_on_into_the_next_capture_but_not_into_a_text() {
    let folder = tempfile::tempdir().unwrap();
    let file = |name: &str, form: &str, line: Json| {
        let path = folder.path().join(name);
        std::fs::write(&path, run(&format!("encode --format {form}"), lines(&[line])).exits(0).octets)
            .unwrap();
        path.display().to_string()
    };
    let first = file("1.pcap", "pcap", message(begin("01", CS2), 1, 2, 6));
    for (form, dialect) in [("pcap", "cs2"), ("hex", "cs3")] {
        let second = file("2", form, message(end("01"), 2, 1, 6));
        assert_eq!(
            run(&format!("decode --format json {first} {second}"), "").exits(0).json()[1]["dialect"],
            dialect
        );
    }
}

#[test]
fn options_overrule_contexts_and_the_longest_mapping_wins() {
    let messages = [begin("01", CAMEL), begin("02", MAP), begin("03", CS2), end("01"), end("02"), end("04")];
    for (options, expected) in [
        ("", "camel2 - cs2 camel2 - cs3"),
        ("--dialect none", "- - - - - -"),
        ("--dialect camel", "camel2 camel camel camel2 camel camel"),
        ("--dialect camel4", "camel4 camel4 camel4 camel4 camel4 camel4"),
        ("--context 0.4.0.0.1.0.20=camel3 --context 0.4.0=none", "- camel3 - - camel3 cs3"),
        ("--dialect none --context 0.4.0.0.1.0.50=cs2", "cs2 - - cs2 - -"),
    ] {
        assert_eq!(dialects("hex", options, &messages), expected, "{options}");
    }
    run("validate --context 0.4=camel9", "").exits(2).complains("camel4");
    run("validate --context x=cs2", "").exits(2).complains("not an object identifier");
    run("validate --dialect none --type ConnectArg", "").exits(2).complains("--dialect none");
}

#[test]
fn camel_pasted_from_mid_call_is_told_by_its_octets_and_said_to_be_assumed() {
    for (octets, dialect) in [
        // applyCharging of 10 s, whose release is phase 2's SEQUENCE; continueSMS; and INAP's releaseCall.
        ("6418 490101 6c13 a111 020101 020123 3009 8007 a005 800164 a100", Some("camel2")),
        ("640d 490101 6c08 a106 020101 020141", Some("camel")),
        (END, None),
        // An operator's own charging string, and an InitialDP that is broken in every dialect.
        ("6416 490101 6c11 a10f 020101 020123 3007 8005 0102030405", None),
        ("6411 490101 6c0c a10a 020101 020100 3002 8000", None),
    ] {
        let line = run("decode --format json", octets).json().remove(0);
        assert_eq!(line["assumed_dialect"].as_str(), dialect, "{line}");
        assert_eq!(line["dialect"], dialect.unwrap_or("cs3"));
        if let Some(dialect) = dialect {
            run("validate --strict", octets).exits(0).prints(&format!("dialect {dialect}"));
            run("decode", octets).prints(&format!("(assumed dialect {dialect})"));
            assert_eq!(run("encode", line.to_string()).exits(0).out.trim(), octets.replace(' ', ""));
        }
    }
}

#[test]
fn camel_with_hex_arguments_and_no_dialect_encodes_as_it_always_did() {
    // The argument of furnishChargingInformation is an OCTET STRING, so its hex could pass for the content.
    let mut value = begin("01", CAMEL);
    value["components"] =
        json!([{"type": "invoke", "invoke_id": 1, "opcode": 34, "argument": "0405a003800107"}]);
    for line in [value.clone(), json!({"protocol": "tcap", "valid": true, "value": value})] {
        let octets = run("encode", line.to_string()).exits(0).out;
        assert!(octets.trim().ends_with("a10d0201010201220405a003800107"), "{octets}");
        let raw = run("decode --format json --dialect none", octets).exits(0).json().remove(0);
        assert_eq!(
            (raw.get("dialect"), &raw["value"]["components"][0]["argument"]),
            (None, &json!("0405A003800107"))
        );
    }
    value["components"] =
        json!([{"type": "invoke", "invoke_id": 1, "operation": "resetTimer", "argument": {"timervalue": 5}}]);
    run("encode", value.to_string()).exits(0).prints("0201213003810105");
    let sms = json!({"type": "end", "dtid": "01", "components": [{"type": "invoke", "invoke_id": 1, "operation": "continueSMS"}]});
    assert!(run("encode", sms.to_string()).err.contains("--dialect camel"));
    run("encode --dialect camel3", sms.to_string()).exits(0).prints("020141");
}
