//! `fixtures/captures/calls.pcap` is what this file builds. `SS7WIRE_BLESS=1` writes it anew.
//!
//! One switch has five CS-2 calls with two SCPs. In the third it reports an event that was never armed.

use crate::frames::{LITTLE, WHOLE, data_chunk, ethernet, ipv4, sctp_with, sigtran};
use crate::support::{ber, hex, invoke, project};

pub const PATH: &str = "fixtures/captures/calls.pcap";
/// 2026-03-04T10:00:22Z, by `date`.
const START: u64 = 1_772_618_422;
const SWITCH: u8 = 100;

/// eventReportBCSM on a leg: a request, or else a notification.
fn report(id: u8, event: u8, leg: u8, is_request: bool) -> Vec<u8> {
    invoke(
        id,
        24,
        &ber(0x30, &[&[0x80, 1, event, 0xA3, 3, 0x81, 1, leg, 0xA4, 3, 0x80, 1, u8::from(!is_request)]]),
    )
}

/// Each message of a call: milliseconds after its start, whether the switch sends it, and its octets.
fn call(number: u8, reply: u64) -> Vec<(u64, bool, Vec<u8>)> {
    let (ours, theirs) = ([0x55, 0, 0, number], [0x5C, 0, 0, number]);
    let request = hex("6b1a 2818 060700118605010101 a00d 600b a109 06070011894c020304");
    let response =
        hex("6b26 2824 060700118605010101 a019 6117 a109 06070011894c020304 a203020100 a305a103020100");
    // Service key 100; to 1555012N from 1555019N, both international.
    let initial = hex(&format!("3016 800164 8206 0410515510{number}2 8306 0413515510{number}9 9c0103"));
    let begin = ber(0x62, &[&ber(0x48, &[&ours]), &request, &ber(0x6C, &[&invoke(1, 0, &initial)])]);
    let connect = invoke(2, 20, &hex("300a a008 0406 041051551074"));
    // Notify of oAnswer on leg 2 and of oDisconnect on leg 1.
    let arm = invoke(1, 23, &hex("301c a01a 300b800107810101a203800102 300b800109810101a203800101"));
    let end = |id: &[u8], dialogue: &[u8], component: &[u8]| {
        ber(0x64, &[&ber(0x49, &[id]), dialogue, &ber(0x6C, &[component])])
    };
    let go_on = |from: &[u8], to: &[u8], dialogue: &[u8], components: &[&[u8]]| {
        ber(0x65, &[&ber(0x48, &[from]), &ber(0x49, &[to]), dialogue, &ber(0x6C, components)])
    };
    let armed = (reply, false, go_on(&theirs, &ours, &response, &[&arm, &connect]));
    let release = |cause: u8| invoke(3, 22, &[4, 2, 0x80, 0x80 | cause]);
    let rest = match number {
        2 => vec![(reply, false, end(&ours, &response, &connect))],
        3 => vec![
            armed,
            (1200, true, go_on(&ours, &theirs, &[], &[&report(2, 5, 2, true)])),
            (1231, false, end(&ours, &[], &release(17))),
        ],
        4 => vec![(reply, false, end(&ours, &response, &release(1)))],
        _ => vec![
            armed,
            (2400, true, go_on(&ours, &theirs, &[], &[&report(2, 7, 2, false)])),
            (9100, true, end(&theirs, &[], &report(3, 9, 1, false))),
        ],
    };
    [(0, true, begin)].into_iter().chain(rest).collect()
}

/// Each frame's time in microseconds and its octets: a UDT between subsystems 241, in M3UA.
pub fn frames() -> Vec<(u64, Vec<u8>)> {
    let mut messages = Vec::new();
    for (number, start, reply, scp) in
        [(1, 0, 31, 200), (2, 20, 12, 201), (3, 400, 48, 200), (4, 900, 9, 201), (5, 1500, 140, 200)]
    {
        let routed = |(after, is_ours, octets)| {
            (start + after, if is_ours { [SWITCH, scp] } else { [scp, SWITCH] }, octets)
        };
        messages.extend(call(number, reply).into_iter().map(routed));
    }
    messages.sort();
    let frame = |(tsn, (time, [from, to], tcap)): (u32, (u64, [u8; 2], Vec<u8>))| {
        let udt = [&hex("0981 030507 0242f1 0242f1")[..], &[tcap.len() as u8], &tcap].concat();
        let mut data =
            [&[2, 0x10, 0, 16 + udt.len() as u8, 0, 0, 0, from, 0, 0, 0, to, 3, 2, 0, 5][..], &udt].concat();
        data.resize(data.len().next_multiple_of(4), 0);
        let packet = sctp_with(2905, 7, &data_chunk(WHOLE, tsn, 3, &sigtran(1, 1, &data)));
        (START * 1_000_000 + time * 1000, ethernet("0800", &ipv4(&packet)))
    };
    (1..).zip(messages).map(frame).collect()
}

pub fn capture(frames: &[(u64, Vec<u8>)]) -> Vec<u8> {
    let record = |(time, frame): &(u64, Vec<u8>)| {
        let len = frame.len() as u64;
        [LITTLE.fields(&[(time / 1_000_000, 4), (time % 1_000_000, 4), (len, 4), (len, 4)]), frame.clone()]
            .concat()
    };
    [LITTLE.pcap_header(0xA1B2_C3D4, 1), frames.iter().flat_map(record).collect()].concat()
}

#[test]
fn the_fixture_is_up_to_date() {
    if std::env::var_os("SS7WIRE_BLESS").is_some() {
        std::fs::write(project(PATH), capture(&frames())).unwrap();
    }
    assert_eq!(std::fs::read(project(PATH)).unwrap(), capture(&frames()));
}
