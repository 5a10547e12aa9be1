//! The tree, the JSON line, one line a message, chosen fields, and selection.

use serde_json::json;

use crate::run::*;

#[test]
fn the_tree_has_offsets_octets_bits_and_values() {
    run("decode", SAM)
        .prints("<stdin>:1: B-ISUP SAM, 19 octets")
        .prints("    8  00 00 00 07    id: 7\n")
        .prints("   12  05           subsequent_number (5)\n")
        .prints("   16  0... ....      odd: false\n")
        .prints("   17  21 f3          digits: 123F\n");
    run("decode", BEGIN)
        .prints("serviceKey: 42\n")
        .prints("digits: 15550123\n")
        .prints("operation: initialDP (0)");
}

#[test]
fn compatibility_bits_share_a_row_unless_verbose() {
    // The message's instructions are 84: send notification.
    let rlc = "10000984030005800000002a";
    assert!(!run("decode", rlc).prints(", send_notification\n").out.contains("discard_message"));
    run("decode --verbose", rlc)
        .prints(".... .1..      send_notification: true")
        .prints("discard_message: false");
}

#[test]
fn a_json_line_has_the_value_and_its_interpretation() {
    let line = &run("decode --format json", BEGIN).exits(0).json()[0];
    assert_eq!(
        (&line["protocol"], &line["valid"], &line["dialect"]),
        (&json!("tcap"), &json!(true), &json!("cs3"))
    );
    assert_eq!(
        line["value"],
        json!({"type": "begin", "otid": "00000001", "components": [{
            "type": "invoke", "invoke_id": 1, "opcode": 0, "operation": "initialDP",
            "argument": {"serviceKey": 42, "calledPartyNumber": "041051551032", "eventTypeBCSM": "collectedInfo"}}]})
    );
    assert_eq!(line["interpreted"]["components[0].argument.calledPartyNumber"]["digits"], "15550123");
}

#[test]
fn an_item_of_a_list_is_interpreted_under_its_index() {
    // destinationRoutingAddress [0] with the numbers 12 and 34.
    let line = &run("decode --format json --type ConnectArg", "300ca00a04030310210403031043").json()[0];
    assert_eq!((&line["protocol"], &line["type"]), (&json!("inap"), &json!("ConnectArg")));
    assert_eq!(line["interpreted"]["destinationRoutingAddress[0]"]["digits"], "12");
    assert_eq!(line["interpreted"]["destinationRoutingAddress[1]"]["digits"], "34");
}

#[test]
fn an_invalid_message_keeps_what_could_be_read() {
    let line = &run("decode --format json", RLC_OVERRUN).exits(1).json()[0];
    let finding = &line["findings"][0];
    assert_eq!((&line["valid"], &line["value"]["type"]), (&json!(false), &json!("RLC")));
    assert_eq!(
        (&finding["severity"], &finding["code"]),
        (&json!("error"), &json!("bisup-parameter-overrun"))
    );
    assert_eq!((&finding["offset"], &finding["length"]), (&json!(5), &json!(2)));
    assert_eq!(finding["path"], "RLC > destination_signalling_id");
}

#[test]
fn validate_prints_the_lines_of_decode_without_their_values() {
    let text = lines([RLC, RLC_OVERRUN, BEGIN, REL_WITHOUT_CAUSE]);
    let mut decoded = run("decode --format json --strict", &text).json();
    for line in &mut decoded {
        line.as_object_mut().unwrap().retain(|key, _| key != "value" && key != "interpreted");
    }
    assert_eq!(run("validate --format json --strict", &text).json(), decoded);
    assert_eq!(decoded[3]["valid"], false);
}

#[test]
fn one_line_names_the_message_and_what_tells_it_apart() {
    assert_eq!(
        run("decode --oneline", lines([BEGIN, END, REL_WITHOUT_CAUSE])).lines(),
        [
            "line 1  TCAP begin (INAP cs3): initialDP  otid=00000001  serviceKey=42  calledPartyNumber=15550123  eventTypeBCSM=collectedInfo",
            "line 2  TCAP end (INAP cs3): releaseCall  dtid=00000001  cause=normal_call_clearing",
            "line 3  B-ISUP REL  destination_signalling_id=7  warning[bisup-missing-parameter]",
        ]
    );
}

#[test]
fn fields_are_found_by_the_end_of_their_path() {
    let fields = "line,message,serviceKey,initialDP.calledPartyNumber,digits,subsequent_number.digits,name";
    assert_eq!(
        run(&format!("decode --header --fields {fields}"), lines([BEGIN, SAM])).lines(),
        [
            &fields.replace(',', "\t"),
            "1\tbegin\t42\t041051551032\t15550123\t\t",
            "2\tSAM\t\t\t123F\t123F\tdestination_signalling_id,subsequent_number",
        ]
    );
}

#[test]
fn a_field_that_no_message_has_gets_a_hint() {
    assert_eq!(run("decode --fields servicKey", BEGIN).exits(0).complains("\"serviceKey\"").out, "\n");
}

#[test]
fn selection_narrows_by_every_option_given() {
    let text = lines([RLC, RLC_OVERRUN, SAM, BEGIN, END]);
    for (options, expected) in [
        ("--protocol bisup", "1 2 3"),
        ("--protocol inap", "4 5"),
        ("--message rlc,end", "1 2 5"),
        ("--operation initialDP", "4"),
        ("--operation 22", "5"),
        ("--digits 123", "3 4"),
        ("--digits +1(555)01-23", "4"),
        ("--digits 23f", "3"),
        ("--digits 123 --protocol tcap", "4"),
        ("--invalid", "2"),
        ("--invalid --message SAM", ""),
    ] {
        let run = run(&format!("decode --fields line {options}"), &text).exits(1).complains("of 5 messages");
        assert_eq!(run.lines().join(" "), expected, "{options}");
    }
}
