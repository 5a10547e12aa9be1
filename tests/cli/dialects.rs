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
