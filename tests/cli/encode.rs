//! `ss7wire encode`.

use std::fs;

use serde_json::{Value as Json, json};
use ss7wire::bisup::{MessageType, ParameterName};
use ss7wire::inap::Dialect;

use crate::run::*;
use crate::support::{hex, project};

const HANDWRITTEN_RLC: &str = r#"{
  "type": "RLC",
  "parameters": [
    {"name": "destination_signalling_id",
     "fields": {"id": 42}}
  ]
}"#;

/// `stored.jsonl` is what releases wrote for `stored.hex`. Lines may be added to both, never changed.
#[test]
fn stored_json_always_encodes_again() {
    let expected = fs::read_to_string(project("tests/cli/stored.hex")).unwrap();
    let expected: Vec<_> = expected.lines().map(hex).filter(|octets| !octets.is_empty()).collect();
    let encoded = run("encode tests/cli/stored.jsonl", "").exits(0);
    assert_eq!(encoded.lines().into_iter().map(hex).collect::<Vec<_>>(), expected);
}

#[test]
fn stored_json_has_every_message_parameter_and_dialect() {
    let stored = fs::read_to_string(project("tests/cli/stored.jsonl")).unwrap();
    let types = MessageType::all().filter_map(MessageType::name).chain(["unknown", "begin", "abort"]);
    let names = ParameterName::all().filter_map(ParameterName::name).chain(["unknown"]);
    let pairs = (types.map(|name| ("type", name)))
        .chain(names.map(|name| ("name", name)))
        .chain([Dialect::Cs2, Dialect::Cs3, Dialect::EtsiCs3].map(|dialect| ("dialect", dialect.name())))
        .chain([("protocol", "inap")]);
    for (key, name) in pairs {
        assert!(stored.contains(&format!("\"{key}\":\"{name}\"")), "no line has the {key} {name}");
    }
    for key in
        ["route", "time", "return_cause", "_unknown", "_constructed", "extension_octets", "extended_name"]
    {
        assert!(stored.contains(&format!("\"{key}\":")), "no line has {key}");
    }
}

#[test]
fn json_is_read_as_other_programs_save_it() {
    let expected = run("encode", HANDWRITTEN_RLC).exits(0).out;
    let utf16 = |mark: &str, octets: fn(u16) -> [u8; 2]| {
        [mark, HANDWRITTEN_RLC].concat().encode_utf16().flat_map(octets).collect::<Vec<_>>()
    };
    for text in [
        utf16("\u{feff}", u16::to_le_bytes),
        utf16("\u{feff}", u16::to_be_bytes),
        utf16("", u16::to_le_bytes),
        HANDWRITTEN_RLC.replace("42", "42.00").into_bytes(),
    ] {
        assert_eq!(run("encode", text).exits(0).out, expected);
    }
}

#[test]
fn what_was_decoded_comes_back() {
    let text = lines([RLC, SAM, REL_WITHOUT_CAUSE, BEGIN, END]);
    let decoded = run("decode --format json", &text);
    assert_eq!(run("encode", &decoded.out).exits(0).out, text);
    assert_eq!(run("encode --format binary", &decoded.out).octets, hex(&text));
    let pretty = serde_json::to_string_pretty(&decoded.json()).unwrap().replace('\n', "\r\n");
    assert_eq!(run("encode", format!("\u{feff}{pretty}")).exits(0).out, text);
}

#[test]
fn editing_a_field_changes_the_message() {
    let edited = run("decode --format json", SAM).out.replace("123F", "987654");
    // One more octet of digits, so both lengths grow by one.
    assert_eq!(run("encode", edited).lines(), ["0200118003000580000000070500058000896745"]);
}

#[test]
fn digits_edited_in_the_wrong_place_are_not_ignored_in_silence() {
    let edited = run("decode --format json", BEGIN).out.replace("15550123", "15550999");
    assert_eq!(run("encode", edited).exits(0).complains("\"interpreted\" differs").lines(), [BEGIN]);
    assert!(!run("encode tests/cli/stored.jsonl", "").err.contains("warning:"));
}

#[test]
fn json_typed_by_hand_needs_only_the_essentials() {
    let encoded = run("encode", HANDWRITTEN_RLC).exits(0);
    assert_eq!(run("decode --fields message,id", encoded.out).exits(0).lines(), ["RLC\t42"]);
    assert_eq!(run("encode --type InitialDPArg", r#"{"serviceKey": 42}"#).lines(), ["300380012a"]);
    assert_eq!(
        run("encode", r#"{"type": "InitialDPArg", "value": {"serviceKey": 42}}"#).lines(),
        ["300380012a"]
    );
    let argument =
        json!({"serviceKey": 42, "calledPartyNumber": "041051551032", "eventTypeBCSM": "collectedInfo"});
    let invoke = json!({"type": "invoke", "invoke_id": 1, "operation": "initialDP", "argument": argument});
    let begin = json!({"type": "begin", "otid": "00000001", "components": [invoke]});
    assert_eq!(run("encode", begin.to_string()).exits(0).lines(), [BEGIN]);
}

#[test]
fn tcap_that_is_not_inap_keeps_its_raw_arguments() {
    // Opcode 22 is releaseCall in INAP, whose argument is the content of this element and not the whole.
    let line = json!({"protocol": "tcap", "valid": true, "value": {"type": "end", "dtid": "00000001",
        "components": [{"type": "invoke", "invoke_id": 1, "opcode": 22, "argument": "04028090"}]}});
    assert_eq!(run("encode", line.to_string()).exits(0).lines(), [END]);
}

#[test]
fn a_mistake_has_its_line_its_path_and_the_nearest_name() {
    let text = format!("{HANDWRITTEN_RLC}\n{}", HANDWRITTEN_RLC.replace("\"id\"", "\"idd\""));
    let failed = run("encode", text).exits(1).complains("the nearest valid name is \"id\"");
    assert_eq!(failed.complains("--> <stdin>:12, parameters[0].fields.idd\n").out, "");

    for (text, complaint) in [
        (r#"{"protocol": "bisp", "value": {}}"#, "\"bisup\""),
        (r#"{"dialect": "cs33", "type": "Cause", "value": "8090"}"#, "\"cs3\""),
        (r#"{"type": "InitialDPAgr", "value": {}}"#, "\"InitialDPArg\""),
        (r#"{"type": "InitialDPArg", "value": {"serviceKey": 1, "serviceKey": 2}}"#, "once"),
        (r#"{"protocol": "inap", "value": {}}"#, "--type"),
        (r#"{"protocol": "bisup", "valid": true}"#, "\"value\" is missing"),
    ] {
        run("encode", text).exits(1).complains(complaint);
    }
}

#[test]
fn text_that_is_not_json_exits_2_with_its_line() {
    for (text, complaint) in [
        ("{\n\"type\": \"RLC\",\n}", "<stdin>:3"),
        ("// a call\n{}", "JSON has no comments"),
        ("{\"type\": \"RLC\"\n\"parameters\": []}", "expected a comma or }"),
        ("{\"type\": RLC}", "found RLC"),
        ("{\"type\": \"RLC", "the end of the input"),
        ("{\"code\": 1.5}", "found 1.5"),
        ("[1,]", "no comma before ]"),
        (&"[".repeat(100_000), "nested more than 128 deep"),
        ("", "no message"),
    ] {
        run("encode", text).exits(2).complains(complaint);
    }
}

#[test]
fn a_mistake_leaves_the_output_file_as_it_was() {
    let directory = tempfile::tempdir().unwrap();
    let path = directory.path().join("out.hex");
    let args = ["encode", "--output", path.to_str().unwrap()];
    let bad = format!("{HANDWRITTEN_RLC} {{\"type\": \"RLX\"}}");
    run_with(&args, &bad).exits(1);
    assert_eq!(fs::read_dir(&directory).unwrap().count(), 0);

    run_with(&args, HANDWRITTEN_RLC).exits(0);
    let good = fs::read_to_string(&path).unwrap();
    run_with(&args, &bad).exits(1);
    assert!(good.starts_with("100009"));
    assert_eq!((fs::read_to_string(&path).unwrap(), fs::read_dir(&directory).unwrap().count()), (good, 1));
}

#[test]
fn a_message_that_had_an_error_is_not_encoded_in_silence() {
    let decoded = run("decode --format json", format!("{RLC}0000")).exits(1);
    assert_ne!(run("encode", decoded.out).err, "");
}

#[test]
fn a_pcap_keeps_time_and_route() {
    let mut line = run("decode --format json", BEGIN).json().remove(0);
    line["time"] = json!("2026-03-01T09:30:00.000000125Z");
    line["route"] = json!({
        "calling": {"point_code": 16383, "subsystem": 12, "global_title": "15550100"},
        "called": {"point_code": 7, "subsystem": 106, "global_title": "155501999"},
        "network_indicator": 3, "link_selection": 9});
    let capture = run("encode --format pcap", line.to_string()).exits(0).octets;
    let again: Json = run("decode --format json", capture).exits(0).json().remove(0);
    assert_eq!(again["frame"], 1);
    for key in ["time", "route", "value"] {
        assert_eq!(again[key], line[key]);
    }
}
