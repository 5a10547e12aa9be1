//! The reference material, through the binary.

use std::collections::BTreeMap;

use serde_json::{Value as Json, json};

use crate::run::*;
use crate::support::{shared, shared_lines};

fn text<'j>(line: &'j Json, key: &str) -> &'j str {
    line[key].as_str().unwrap()
}

/// `error`, `warning` or `valid`.
fn worst(line: &Json) -> &'static str {
    let has = |severity: &&str| {
        line["findings"].as_array().unwrap().iter().any(|found| found["severity"] == *severity)
    };
    ["error", "warning"].into_iter().find(has).unwrap_or("valid")
}

/// Decodes the `hex` of each case as its `type`, in one run a type. Gives each case with its line.
fn decode_by_type<'j>(dialect: &str, cases: impl Iterator<Item = &'j Json>) -> Vec<(&'j Json, Json)> {
    let mut by_type = BTreeMap::<_, Vec<_>>::new();
    cases.for_each(|case| by_type.entry(text(case, "type")).or_default().push(case));
    let decode = |(name, cases): (&str, Vec<&'j Json>)| {
        let input = lines(cases.iter().map(|case| text(case, "hex")));
        let run =
            run(&format!("decode --format json --lines separate --dialect {dialect} --type {name}"), input);
        assert_eq!(run.lines().len(), cases.len(), "{name}: {}", run.err);
        cases.into_iter().zip(run.json())
    };
    by_type.into_iter().flat_map(decode).collect()
}

/// The value as other ASN.1 tools give it: without the keys that X.697 has no place for.
fn standard(value: &Json) -> Json {
    match value {
        Json::Array(items) => items.iter().map(standard).collect(),
        Json::Object(entries) => entries
            .iter()
            .filter(|(key, _)| !key.starts_with('_'))
            .map(|(key, value)| (key, standard(value)))
            .collect(),
        other => other.clone(),
    }
}

#[test]
fn every_field_case_gives_its_result() {
    let Some(cases) = shared_lines("field-cases.jsonl") else { return };
    for case in &cases {
        let mut args = vec!["decode", "--format", "json", "--hex", text(case, "hex")];
        args.extend(case["args"].as_array().unwrap().iter().map(|arg| arg.as_str().unwrap()));
        let run = run_with(&args, "").exits((case["expect"] == "error").into());
        assert_eq!(worst(&run.json()[0]), case["expect"], "{}: {}", case["kind"], run.out);
        for item in case["contains"].as_array().into_iter().flatten() {
            let item = item.as_str().map_or_else(|| item.to_string(), str::to_lowercase);
            assert!(run.out.to_lowercase().contains(&item), "{}: no {item} in {}", case["kind"], run.out);
        }
    }
}

#[test]
fn real_arguments_give_their_results_and_values() {
    let Some(messages) = shared_lines("public/messages.jsonl") else { return };
    let decoded = decode_by_type("cs2", messages.iter().filter(|message| message["layer"] == "argument"));
    assert!(decoded.len() > 90);
    for (case, mut line) in decoded {
        // The expected results come from the ASN.1 alone. These warnings are about the inside of numbers and causes.
        let inside = ["spare-bits", "spare-code", "extension-bit"];
        line["findings"].as_array_mut().unwrap().retain(|found| !inside.contains(&text(found, "code")));
        assert_eq!(worst(&line).replace("valid", "readable"), text(case, "cs2"), "{}: {line}", case["id"]);
        if let Some(value) = case.get("value") {
            assert_eq!(standard(&line["value"]), standard(value), "{}", case["id"]);
        }
    }
}

#[test]
fn real_tcap_is_read_and_encodes_again() {
    let Some(messages) = shared_lines("public/messages.jsonl") else { return };
    let mut invalid = Vec::new();
    for case in messages.iter().filter(|message| message["layer"] == "tcap") {
        let decoded = run("decode --format json", text(case, "hex"));
        let mut value = decoded.json()[0]["value"].clone();
        if decoded.status != 0 {
            invalid.push(text(case, "id"));
            continue;
        }
        let is_camel = decoded.json()[0]["dialect"] == "camel2";
        // Three messages send a DEFAULT, which the shortest form leaves out.
        for component in value.get_mut("components").and_then(Json::as_array_mut).into_iter().flatten() {
            if let Some(Json::Object(members)) = component.get_mut("argument") {
                members.retain(|key, member| {
                    (key != "miscCallInfo" || *member != json!({"messageType": "request"}))
                        && (key != "partyToCharge" || *member != json!({"sendingSideID": "01"}) || !is_camel)
                });
            }
        }
        let again = run("decode --format json", run("encode", &decoded.out).exits(0).out);
        assert_eq!(again.json()[0]["value"], value, "{}", case["id"]);
    }
    // Well-formed TCAP with no context, so read as cs3, which the filler in their components does not fit.
    assert_eq!(invalid, ["tcap-etsi-cs1-005", "tcap-general-012", "tcap-general-034"]);
}

#[test]
fn the_ericsson_begin_shows_its_operations_and_digits() {
    let Some(messages) = shared_lines("public/messages.jsonl") else { return };
    let begin = messages.iter().find(|message| message["id"] == "tcap-ericsson-cs1plus-001").unwrap();
    let run = run("decode --fields dialect,operation,digits", text(begin, "hex")).exits(0);
    let cells: Vec<_> = run.out.split('\t').collect();
    assert_eq!((cells[0], cells[1].split(',').count()), ("cs2", 13));
    // From the octets 02 90 50 44 04 00 20 of an InitiateCallAttempt's destination.
    assert!(cells[2].contains("0544400002"), "{}", cells[2]);
}

#[test]
fn every_vector_decodes_to_its_value_and_is_rebuilt() {
    for dialect in ["cs2", "cs3"] {
        let Some(vectors) = shared_lines(&format!("inap/vectors-{dialect}.jsonl")) else { return };
        let decoded = decode_by_type(dialect, vectors.iter());
        for (vector, line) in &decoded {
            assert_eq!((&line["valid"], &line["value"]), (&Json::Bool(true), &vector["value"]), "{vector}");
        }
        let encoded = run("encode", lines(decoded.iter().map(|(_, line)| line))).exits(0);
        assert_eq!(encoded.lines().len(), vectors.len());
        for ((vector, _), hex) in decoded.iter().zip(encoded.lines()) {
            assert_eq!(hex, text(vector, "hex"), "{vector}");
        }
    }
}

#[test]
fn every_capture_gives_its_result() {
    for (name, status, expected) in [
        ("inap-cs1plus-xudt-m2pa.pcap", 0, "3  TCAP begin (INAP cs2)\n"),
        ("camel-m2ua.pcap", 0, "2  TCAP continue (CAMEL camel2)\n"),
        ("wrong-tcap-tags-m3ua.pcap", 1, ": 0 valid, 10 invalid"),
        ("ansi-tcap-mtp2.pcap", 2, "  ansi: "),
        ("ansi-map-m2ua.pcap", 2, "  ansi: "),
        ("isup-m3ua-draft.pcap", 2, "skipped"),
        ("isup-mtp2-fcs.pcapng", 2, "5265  isup: "),
    ] {
        let Some(path) = shared(&format!("public/captures/{name}")) else { return };
        let validated = run_with(&["validate", path.to_str().unwrap()], "").exits(status).prints(expected);
        let decoded = run_with(&["decode", "--format", "json", path.to_str().unwrap()], "").exits(status);
        assert_eq!(decoded.err.contains("skipped: "), validated.out.contains("skipped "), "{name}");
        assert!(status != 2 || !validated.out.contains("error"), "{}", validated.out);
    }
}
