//! `examples/scp.rs`, against octets worked out from RFC 4666, Q.713, Q.773 and Q.1228, and against tshark.

use crate::support::{dissected, hex, nested};

#[expect(dead_code, reason = "its `main`")]
#[path = "../../examples/scp.rs"]
mod example;

/// Subsystem 241 with the title 15550100, and subsystem 12 with 1555019.
const SCP: &str = "09 12f1 001204 51551000";
const SSP: &str = "09 120c 001104 51551009";
/// 0.4.0.1.1.1.0.0, proposed and accepted.
const REQUEST: &str = "6b(28(0607 00118605010101 a0(60(a1(0607 04000101010000)))))";
const ACCEPT: &str =
    "6b(28(0607 00118605010101 a0(61(80020780 a1(0607 04000101010000) a2(020100) a3(a1(020100))))))";
/// Invoke 7 of initialDP: service 800, and the number 15558000123.
const INITIAL_DP: &str = "a1(020107 020100 30(8002 0320 82(8410 515508002103)))";
/// Invoke 1 of connect, to 15550107123.
const CONNECT: &str = "a1(020101 020114 30(a0(04(8410 515510702103))))";

/// M3UA DATA with routing context 9 and link selection 5, around an SCCP message.
fn m3ua(point_codes: &str, sccp: &[u8]) -> Vec<u8> {
    let data_len = 16 + sccp.len();
    let len = 16 + data_len.next_multiple_of(4);
    let header = format!("01000101 {len:08x} 0006 0008 00000009 0210 {data_len:04x} {point_codes} 03020005");
    let mut octets = [&hex(&header), sccp].concat();
    octets.resize(len, 0);
    octets
}

fn request(tcap: &str) -> Vec<u8> {
    m3ua("00000001 00000002", &nested(&format!("09 81 030c15 {SCP} {SSP} ({tcap})")))
}

fn reply(tcap: &str) -> Option<Vec<u8>> {
    Some(m3ua("00000002 00000001", &nested(&format!("09 81 030c15 {SSP} {SCP} ({tcap})"))))
}

/// The example's answer, which must take no allocation.
fn answer(request: &[u8]) -> Option<Vec<u8>> {
    let (mut buffer, mut len) = ([0; 512], None);
    let counted = allocation_counter::measure(|| {
        len = example::answer(request, &mut buffer).unwrap().map(<[u8]>::len);
    });
    assert_eq!(counted.count_total, 0);
    len.map(|len| buffer[..len].to_vec())
}

fn begin(rest: &str) -> Vec<u8> {
    request(&format!("62(4804 0000002a {rest})"))
}

/// Each request, and the TCAP message that is due.
fn cases() -> Vec<(Vec<u8>, String)> {
    let component =
        |sent: &str, due: &str| (begin(&format!("6c({sent})")), format!("64(4904 0000002a 6c({due}))"));
    let abort = |reason: &str| format!("67(4904 0000002a {reason})");
    let provider_abort = "6b(28(0607 00118605010101 a0(64(800101))))";
    // Refused (1) by the user, as the context is not supported (2).
    let refusal =
        ACCEPT.replace("a2(020100) a3(a1(020100))", "a2(020101) a3(a1(020102))").replace("80020780", "");
    vec![
        (begin(&format!("{REQUEST} 6c({INITIAL_DP})")), format!("64(4904 0000002a {ACCEPT} 6c({CONNECT}))")),
        component(INITIAL_DP, CONNECT),
        // The number in two segments.
        component("a1(020107 020100 30(a2(04(8410 5155) 04(08002103))))", CONNECT),
        // Errors 6, 7 and 15: missingCustomerRecord, missingParameter and unexpectedDataValue.
        component(&INITIAL_DP.replace("2103", "2109"), "a3(020107 020106)"),
        component("a1(020107 020100 30(800101))", "a3(020107 020107)"),
        component("a1(020107 020100 30(82(84)))", "a3(020107 02010f)"),
        // Invoke problems: an operation that is unknown, one that is not served, and a SET for the SEQUENCE.
        component("a1(020107 0201fe)", "a4(020107 810101)"),
        component("a1(020107 02011f)", "a4(020107 810101)"),
        component("a1(020107 020100 31())", "a4(020107 810102)"),
        // No operation code: general problem 1.
        component("a1(020107)", "a4(020107 800101)"),
        // P-abort causes: no such message type, and no such transaction.
        (request("63(4804 0000002a)"), abort("4a0100")),
        (request("65(4804 0000002a 490101)"), abort("4a0101")),
        (begin(&provider_abort.replace("800101", "800100")), abort(provider_abort)),
        (begin(&REQUEST.replace("04000101010000", "04000001003201")), abort(&refusal)),
    ]
}

#[test]
fn each_request_gets_the_answer_that_is_due_with_no_allocation() {
    for (request, due) in cases() {
        assert_eq!(answer(&request), reply(&due), "{due}");
    }
}

#[test]
fn the_answer_to_a_relayed_request_goes_to_its_sender() {
    // Point code 1 relayed it for subsystem 12 at point code 7.
    let relayed = nested(&format!("09 00 030c10 {SCP} 04 43 0700 0c (62(480109))"));
    let due = nested(&format!("09 00 030710 04 43 0700 0c {SCP} (64(490109))"));
    assert_eq!(answer(&m3ua("00000001 00000002", &relayed)), Some(m3ua("00000002 00000007", &due)));
}

#[test]
fn what_awaits_no_answer_gets_none() {
    let tcap = format!("62(4804 0000002a 6c({INITIAL_DP}))");
    let carried = |sccp: String| m3ua("00000001 00000002", &nested(&sccp));
    let mut isup = request(&tcap);
    isup[28] = 5;
    for (what, octets) in [
        ("an End", request("64(490101)")),
        ("ASP Up", hex("01000301 00000008")),
        ("ISUP", isup),
        ("a return", carried(format!("0a 01 030c15 {SCP} {SSP} ({tcap})"))),
        // The first of two. Its data is 8 octets, so the options lie 30 after their pointer.
        (
            "a segment",
            carried(format!("11 81 0f 040d161e {SCP} {SSP} (6220 4804 0000002a) 1004 c1000001 00")),
        ),
    ] {
        assert_eq!(answer(&octets), None, "{what}");
    }
}

#[test]
fn no_damage_to_a_request_gives_a_reply_that_cannot_be_read() {
    use ss7wire::transport::{sccp, sigtran};
    let whole = cases().swap_remove(0).0;
    let mut replies = 0;
    for (at, bit) in (0..whole.len()).flat_map(|at| (0..8).map(move |bit| (at, bit))) {
        let (mut octets, mut buffer) = (whole.clone(), [0; 512]);
        octets[at] ^= 1 << bit;
        let Ok(Some(reply)) = example::answer(&octets, &mut buffer) else { continue };
        let content = sigtran::Message::parse(reply).unwrap().content().unwrap();
        let sigtran::Content::Transfer(data) = content else { panic!("{content:?}") };
        tcap::decode(sccp::Unitdata::parse(data.payload()).unwrap().payload()).unwrap();
        replies += 1;
    }
    assert!(replies > whole.len(), "only {replies} replies");
}

#[test]
fn tshark_reads_the_replies() {
    let replies: Vec<_> = cases().iter().map(|(request, _)| answer(request).unwrap()).collect();
    let fields = "m3ua.routing_context m3ua.protocol_data_dpc sccp.called.digits tcap.dtid \
        inap.code.local e164.called_party_number.digits inap.invoke inap.general tcap.p_abortCause \
        tcap.abort_source tcap.dialogue_service_user _ws.malformed";
    let Some(found) = dissected("m3ua", &["inap.ssn:12,241"], &replies, fields) else { return };
    let due = [
        "20 15550107123 0",
        "20 15550107123",
        "20 15550107123",
        "6",
        "7",
        "15",
        "1",
        "1",
        "2",
        "1",
        "0",
        "1",
        "1",
        "2",
    ];
    assert_eq!(found, due.map(|rest| format!("9 1 1555019 0000002a {rest}")));
}
