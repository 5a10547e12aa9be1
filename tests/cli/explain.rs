//! `ss7wire explain`.

use crate::run::*;

#[test]
fn each_kind_is_found_by_name_or_number() {
    for (what, expected) in [
        ("IAM", "called_party_number"),
        ("initial address", "B-ISUP message 0x01"),
        ("message 0x0c", "REL"),
        ("Called Party Number", "B-ISUP parameter 0x04"),
        ("cause indicators", "B-ISUP parameter 0x12"),
        ("message 0x39", "reserved: explicit call transfer"),
        ("parameter 0x51", "reserved: freephone"),
        ("cause 97", "message_type_not_implemented"),
        ("InitialDPArg", "serviceKey"),
        ("initialDP", "InitialDPArg"),
        ("operation 20 --dialect cs2", "ConnectArg"),
        ("error 11", "systemFailure"),
        ("bisup-parameter-overrun", "Q.2763 6.3"),
    ] {
        run(&format!("explain {what}"), "").exits(0).prints(expected);
    }
}

#[test]
fn a_tcap_message_has_the_members_of_q773() {
    assert_eq!(
        run("explain Abort", "").exits(0).lines(),
        [
            "abort: TCAP message 0x67 (Q.773)",
            "  0x49  dtid",
            "  0x4A  p_abort_cause (optional, and not with dialogue)",
            "  0x6B  dialogue (optional, and not with p_abort_cause)",
            "  Its dialogue may be: response abort user_syntax",
        ]
    );
    run("explain message 0x61", "").exits(0).prints("0x6B  dialogue (optional)\n  0x6C  components\n");
    run("explain continue", "").exits(0).prints("TCAP message 0x65").prints("operation 31");
}

#[test]
fn a_name_that_is_not_known_gets_the_nearest() {
    run("explain calld_party_numbr", "").exits(2).complains("\"called_party_number\"");
    run("explain cause 500", "").exits(2).complains("cause 500");
}

#[test]
fn the_lists_are_whole() {
    assert!(run("explain --list operation --dialect cs2", "").lines().len() >= 89);
    let findings = run("explain --list finding", "");
    assert!(ss7wire::Code::all().all(|code| findings.lines().contains(&code.name())));
}
