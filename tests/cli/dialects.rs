//! Which TCAP is INAP, and in which dialect.

use serde_json::{Value as Json, json};

use crate::run::*;

const CS2: &str = "0.4.0.1.1.1.0.0";
const ETSI_CS3: &str = "0.4.0.1.1.30.3.4";
const CAMEL: &str = "0.4.0.0.1.0.50.1";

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
        message(begin("02", CAMEL), 1, 2, 6),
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
fn without_a_context_a_capture_goes_by_subsystem() {
    let messages = [12, 106, 241, 146, 6].map(|subsystem| message(end("01"), 1, 2, subsystem));
    assert_eq!(dialects("pcap", "", &messages), "cs3 cs3 cs3 - -");
    assert_eq!(dialects("pcap", "--ssn 146", &messages), "cs3 cs3 cs3 cs3 -");
    assert_eq!(dialects("hex", "", &messages), "cs3 cs3 cs3 cs3 cs3");
}

#[test]
fn the_same_id_at_two_nodes_is_two_dialogues() {
    let messages = [
        message(begin("01", CS2), 1, 9, 6),
        message(begin("01", CAMEL), 2, 9, 6),
        message(end("01"), 9, 1, 6),
        message(end("01"), 9, 2, 6),
    ];
    assert_eq!(dialects("pcap", "", &messages), "cs2 - cs2 -");
}

#[test]
fn an_id_that_is_used_again_loses_its_old_context() {
    let messages = [begin("01", CAMEL), json!({"type": "begin", "otid": "01"}), end("01")];
    assert_eq!(dialects("hex", "", &messages), "- cs3 cs3");
}
