//! The reference encodings, and real arguments from public projects.

use bumpalo::Bump;
use serde_json::{Value as Json, json};
use ss7wire::Severity;
use ss7wire::inap::{Dialect, Type};

use crate::support::{Gathered, data, hex, shared_lines, to_hex};

fn type_and_octets(dialect: Dialect, line: &Json) -> (Type, Vec<u8>) {
    (dialect.find_type(line["type"].as_str().unwrap()).unwrap(), hex(line["hex"].as_str().unwrap()))
}

fn vectors_go_both_ways(dialect: Dialect, file: &str, count: usize) {
    let Some(mut lines) = shared_lines(&format!("inap/vectors-{file}.jsonl")) else { return };
    lines.retain(|line| file != "scf" || line["dialect"] == "directory" || line["dialect"] == dialect.name());
    assert_eq!(lines.len(), count);
    for line in &lines {
        let (ty, octets) = type_and_octets(dialect, line);
        assert!(ty.parse(&octets).is_ok(), "{line}");
        let walk = Gathered::from(|visitor| ty.inspect(&octets, visitor));
        assert_eq!(walk.codes(Severity::Error), [""; 0], "{line}");
        assert_eq!(walk.value, line["value"], "{line}");
        let rebuilt = ty.compose(data(&line["value"], &Bump::new()), &mut [0; 8192]).map(to_hex).unwrap();
        // Two vectors send a selection's DEFAULT, which a builder leaves out.
        if line["value"]["selection"]["attributes"] == json!({"allUserAttributes": null}) {
            let mut value = line["value"].clone();
            let selection = value["selection"].as_object_mut().unwrap();
            selection.remove("attributes");
            if selection.is_empty() && line["type"] == "SearchArgument" {
                value.as_object_mut().unwrap().remove("selection");
            }
            assert_eq!(Gathered::from(|visitor| ty.inspect(&hex(&rebuilt), visitor)).value, value);
            continue;
        }
        assert_eq!(rebuilt, to_hex(&octets), "{line}");
    }
}

#[test]
fn cs2_vectors_decode_and_rebuild() {
    vectors_go_both_ways(Dialect::Cs2, "cs2", 591);
}

#[test]
fn cs3_vectors_decode_and_rebuild() {
    vectors_go_both_ways(Dialect::Cs3, "cs3", 726);
}

#[test]
fn scf_and_directory_vectors_decode_and_rebuild() {
    vectors_go_both_ways(Dialect::Cs2, "scf", 316);
    vectors_go_both_ways(Dialect::Cs3, "scf", 333);
}

/// The X.697 value alone, without the keys that hold what it has no place for.
fn plain(value: &Json) -> Json {
    match value {
        Json::Array(items) => items.iter().map(plain).collect(),
        Json::Object(entries) => entries
            .iter()
            .filter(|(key, _)| !key.starts_with('_'))
            .map(|(key, value)| (key.clone(), plain(value)))
            .collect(),
        _ => value.clone(),
    }
}

#[test]
fn real_arguments_give_their_result() {
    let Some(lines) = shared_lines("public/messages.jsonl") else { return };
    let arguments: Vec<_> = lines.iter().filter(|line| line["layer"] == "argument").collect();
    assert_eq!(arguments.len(), 111);
    for line in arguments {
        let (ty, octets) = type_and_octets(Dialect::Cs2, line);
        let walk = Gathered::from(|visitor| ty.inspect(&octets, visitor));
        let worst = walk.findings.iter().map(|finding| finding.severity()).max();
        match line["cs2"].as_str().unwrap() {
            "error" => assert_eq!(worst, Some(Severity::Error), "{line}"),
            "warning" => assert_eq!(worst, Some(Severity::Warning), "{line}"),
            _ => assert!(worst < Some(Severity::Error), "{line}: {:?}", walk.findings),
        }
        assert_eq!(ty.parse(&octets).is_err(), worst == Some(Severity::Error), "{line}");
        if let Some(value) = line.get("value") {
            assert_eq!(&plain(&walk.value), value, "{line}");
        }
    }
}

#[test]
fn the_ericsson_begin_has_warnings_and_no_error() {
    let Some(lines) = shared_lines("public/messages.jsonl") else { return };
    let octets = hex(lines[0]["hex"].as_str().unwrap());
    assert_eq!(octets.len(), 631);
    let walk = Gathered::from(|visitor| Dialect::Cs2.inspect(&octets, visitor));
    assert_eq!(walk.value["components"].as_array().unwrap().len(), 13);
    assert_eq!(walk.findings.iter().map(|finding| finding.severity()).max(), Some(Severity::Warning));
    assert!(
        walk.interpreted
            .iter()
            .any(|(_, fields)| fields["digits"].as_str().is_some_and(|digits| digits.len() == 10))
    );
}
