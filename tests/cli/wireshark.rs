//! tshark reads the captures that `encode` writes.

use serde_json::json;

use crate::run::*;
use crate::support;

#[test]
fn tshark_finds_the_same_fields() {
    let Some(mut tshark) = support::tshark() else { return };
    let mut messages = run("decode --format json", lines([RLC, BEGIN, BEGIN])).json();
    messages[1]["time"] = json!("2009-02-13T23:31:30.5Z");
    messages[1]["route"] = json!({"calling": {"point_code": 300}, "called": {"global_title": "155501999"}});
    // Too long for a UDT.
    let invoke = messages[2]["value"]["components"][0].clone();
    messages[2]["value"] = json!({"type": "begin", "otid": "00000002", "components": vec![invoke; 12]});

    let directory = tempfile::tempdir().unwrap();
    let path = directory.path().join("out.pcap");
    run_with(&["encode", "-o", path.to_str().unwrap()], lines(messages)).exits(0);
    let fields = [
        "frame.time_epoch",
        "mtp3.service_indicator",
        "mtp3.opc",
        "sccp.message_type",
        "sccp.called.digits",
        "inap.serviceKey",
        "_ws.malformed",
    ];
    tshark.args(["-n", "-T", "fields", "-r"]).arg(&path).args(fields.iter().flat_map(|field| ["-e", field]));
    assert_eq!(
        String::from_utf8(tshark.output().unwrap().stdout).unwrap(),
        lines([
            "0.000000000\t0x09\t1\t\t\t\t",
            "1234567890.500000000\t0x03\t300\t0x09\t155501999\t42\t",
            &format!("0.002000000\t0x03\t1\t0x13\t\t{}\t", ["42"; 12].join(",")),
        ])
    );
}
