//! `encode` heeds every key, or says that it does not.

use crate::run::{END, REL_WITHOUT_CAUSE, lines, run};

const VALUE: &str = r#""value":{"type":"end","dtid":"01"}"#;

#[test]
fn falling_back_to_tcap_only_gets_a_warning() {
    let value = r#"{"type":"end","dtid":"01","components":[{"type":"invoke","invoke_id":1,"opcode":20,"argument":"3000"}]}"#;
    let guessed = run("encode", value).exits(0).complains("built as TCAP only");
    let told = run("encode", format!(r#"{{"dialect":null,"value":{value}}}"#)).exits(0);
    assert_eq!((guessed.out, told.err.as_str()), (told.out, ""));
}

#[test]
fn what_validate_would_warn_of_is_printed_a_few_times_and_then_counted() {
    let decoded = run("decode --format json", lines([REL_WITHOUT_CAUSE; 5])).out;
    let encoded = run("encode", decoded).exits(0).complains("2 more warnings");
    assert_eq!(encoded.err.matches("warning[bisup-missing-parameter]").count(), 3);
    assert_eq!(encoded.lines(), [REL_WITHOUT_CAUSE; 5]);
}

#[test]
fn a_key_that_is_not_heeded_gets_a_warning_with_its_path() {
    for (keys, remark) in [
        (r#""dialekt":"cs2""#, "nearest known one is \"dialect\""),
        (r#""route":{"caling":{}}"#, "route.caling"),
        (r#""route":{"called":{"pointcode":7}}"#, "\"point_code\""),
        (r#""route":{"called":{"point_code":16384}}"#, "more than 14 bits"),
        (r#""route":{"link_selection":200}"#, "only the low bits"),
        (r#""route":{"called":{"ip":"192.0.2.9"}}"#, "--wrap m3ua"),
        (r#""protocol":"tcap","type":"ConnectArg""#, "passed over, since the protocol is tcap"),
    ] {
        run("encode --wrap mtp3", format!("{{{keys},{VALUE}}}")).exits(0).complains(remark);
    }
    let edited = run("decode --format json", END).out.replace("normal_call_clearing", "user_busy");
    run("encode", edited).exits(0).complains("initialCallSegment.value");
}

#[test]
fn a_key_that_makes_no_sense_is_a_mistake() {
    for keys in [
        VALUE,
        r#""route":7"#,
        r#""route":{"calling":7}"#,
        r#""route":{"calling":{"ip":"192.0.2"}}"#,
        r#""route":{"network_indicator":4}"#,
        r#""time":"2026-02-30T00:00:00Z""#,
        r#""time":"2026-04-31T00:00:00Z""#,
        r#""time":"1969-12-31T23:59:59Z""#,
    ] {
        assert_eq!(run("encode --format pcap", format!("{{{keys},{VALUE}}}")).exits(1).out, "", "{keys}");
    }
}

#[test]
fn every_key_that_decode_writes_is_known() {
    for input in
        ["fixtures/captures/inap-m3ua.pcap", "fixtures/captures/bisup-mtp2.pcapng", "fixtures/inap/upt.hex"]
    {
        let decoded = run(&format!("decode --format json {input}"), "").out;
        assert!(!run("encode --wrap m3ua", decoded).exits(0).err.contains("warning:"), "{input}");
    }
}

#[test]
fn files_with_byte_order_marks_can_be_joined() {
    assert_eq!(
        run("encode", format!("\u{feff}{{{VALUE}}}\r\n").repeat(2)).exits(0).lines(),
        ["6403490101"; 2]
    );
}
