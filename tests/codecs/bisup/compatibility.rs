//! Compatibility information: Figures 4 and 5.

use serde_json::json;
use ss7wire::Encode;
use ss7wire::bisup::*;

use super::helpers::{DSID, findings, framed, inspect, message, warnings};
use crate::support::hex;

fn encoded(value: impl Encode) -> Vec<u8> {
    value.encode(&mut [0; 8]).unwrap().to_vec()
}

#[test]
fn each_message_instruction_has_its_bits() {
    let none = MessageCompatibility::new();
    for (built, octet) in [
        (none, 0x80),
        (none.with_end_node_interpretation(true), 0x81),
        (none.with_release_call(true), 0x82),
        (none.with_send_notification(true), 0x84),
        (none.with_discard_message(true), 0x88),
        (none.with_pass_on_not_possible(MessageFallback::DiscardMessage), 0x90),
        (none.with_interworking(MessageInterworking::DiscardMessage), 0xA0),
        (none.with_interworking(MessageInterworking::ReleaseCall), 0xC0),
    ] {
        assert_eq!(encoded(built), [octet]);
        let octets = [0x10, 0, 1, octet];
        let read = Message::parse(&octets).unwrap().compatibility();
        let flags = [
            read.end_node_interpretation(),
            read.release_call(),
            read.send_notification(),
            read.discard_message(),
        ];
        assert_eq!(flags, [1, 2, 4, 8].map(|bit| octet & bit != 0));
        assert_eq!(
            (read.pass_on_not_possible() as u8, read.interworking() as u8),
            (octet >> 4 & 1, octet >> 5 & 3)
        );
    }
}

#[test]
fn each_parameter_instruction_has_its_bits() {
    let none = ParameterCompatibility::new();
    for (built, octets) in [
        (none, "80"),
        (none.with_end_node_interpretation(true), "81"),
        (none.with_release_call(true), "82"),
        (none.with_send_notification(true), "84"),
        (none.with_discard_message(true), "88"),
        (none.with_discard_parameter(true), "90"),
        (none.with_pass_on_not_possible(ParameterFallback::DiscardMessage), "a0"),
        (none.with_pass_on_not_possible(ParameterFallback::DiscardParameter), "c0"),
        (none.with_interworking(ParameterInterworking::PassOn), "00 80"),
        (none.with_interworking(ParameterInterworking::DiscardMessage), "00 81"),
        (none.with_interworking(ParameterInterworking::ReleaseCall), "00 82"),
        (none.with_interworking(ParameterInterworking::DiscardParameter), "00 83"),
    ] {
        let octets = hex(octets);
        assert_eq!(encoded(built), octets);
        let read = ParameterCompatibility::parse(&octets).unwrap();
        assert_eq!(read, built);
        assert_eq!(
            (read.discard_parameter(), read.pass_on_not_possible() as u8),
            (octets[0] & 0x10 != 0, octets[0] >> 5 & 3)
        );
        assert_eq!(read.interworking().map(|action| action as u8), octets.get(1).map(|octet| octet & 3));
    }
}

#[test]
fn extension_octets_are_skipped_and_kept() {
    let octets = hex(&framed(0x10, &format!("25 11 a2 {}", framed(0x03, "53 02 33 c4 00000007"))));
    let rlc = Message::parse(&octets).unwrap();
    let id = rlc.parameters().next().unwrap();
    assert_eq!(rlc.compatibility().extension_octets(), [0x11, 0xA2]);
    assert_eq!((id.compatibility().extension_octets(), id.content()), (&[0x33, 0xC4][..], &[0, 0, 0, 7][..]));
    assert_eq!(
        encoded(id.compatibility().with_interworking(ParameterInterworking::PassOn)),
        hex("53 00 33 c4")
    );
    assert_eq!(findings(&octets), []);

    let value = inspect(&octets).value;
    assert_eq!(
        value["compatibility"],
        json!({"interworking": "discard_message", "pass_on_not_possible": "release_call", "discard_message": false,
            "send_notification": true, "release_call": false, "end_node_interpretation": true, "extension_octets": "11A2"})
    );
    assert_eq!(
        value["parameters"][0]["compatibility"],
        json!({"pass_on_not_possible": "discard_parameter", "discard_parameter": true, "discard_message": false,
            "send_notification": false, "release_call": true, "end_node_interpretation": true,
            "interworking": "release_call", "extension_octets": "33C4"})
    );
}

#[test]
fn only_one_whole_group_parses() {
    for octets in [&[][..], &[0x00], &[0x80, 0x80]] {
        assert!(
            MessageCompatibility::parse(octets).is_err() && ParameterCompatibility::parse(octets).is_err()
        );
    }
}

#[test]
fn reserved_instructions_are_warned_of() {
    assert_eq!(warnings(&hex(&framed(0x10, &format!("e0 {DSID}")))), [("spare-code", 3)]);
    assert_eq!(
        warnings(&message(0x10, &[&framed(0x03, "60 84 00000007")])),
        [("spare-code", 7), ("spare-bits", 8)]
    );
}

#[test]
fn the_note_on_an_unknown_item_says_what_each_exchange_does() {
    const ANM: u8 = 0x09;
    let last_note = |octets: Vec<u8>| {
        let mut notes =
            findings(&octets).into_iter().filter(|found| found.severity() == ss7wire::Severity::Note);
        notes.next_back().unwrap().to_string()
    };
    #[rustfmt::skip]
    let cases = [
        (ANM, "8b", "an end node or transit exchange releases the call, and an interworking point passes it on"),
        (ANM, "1d 83", "an end node or transit exchange discards the message, and an interworking point discards the parameter; the sender is told of a discard"),
        (ANM, "10 82", "an end node discards the parameter, a transit exchange passes it on, and an interworking point releases the call"),
        (ANM, "c5", "an end node or transit exchange passes it on or else discards the parameter, and an interworking point passes it on; the sender is told of a discard"),
        // Nothing stops a REL, and nothing answers a CFN or an RLC.
        (0x0C, "8b", "an end node or transit exchange discards the parameter, and an interworking point passes it on"),
        (0x10, "8f", "in a CFN or RLC, every exchange discards it without a word"),
        (0x2F, "80", "in a CFN or RLC, every exchange discards it without a word"),
        (0x39, "8b", "so is its message, whose instructions alone count"),
    ];
    for (code, instructions, words) in cases {
        assert_eq!(
            last_note(message(code, &[DSID, &framed(0xC8, instructions)])),
            format!("parameter 0xC8 is unknown: {words}")
        );
    }
    assert_eq!(
        last_note(hex("39 0001 c9")),
        "message type 0x39 is unknown: an end node or transit exchange discards the message, \
         and an interworking point releases the call"
    );
}
