//! National labels and addresses, with and without the option.

use ss7wire::input::{Event, Options};
use ss7wire::transport::Network;

use super::RELEASE;
use super::events::visit;
use crate::BEGIN;
use crate::frames::*;
use crate::support::hex;

/// A UDT that has `address` at both ends.
fn between(address: &str) -> Vec<u8> {
    let len = hex(address).len();
    hex(&format!(
        "09 00 03 {:02x} {:02x} {len:02x} {address} {len:02x} {address} 22 {BEGIN}",
        3 + len,
        3 + 2 * len
    ))
}

fn over_m3ua(point_code: u32, sccp: &[u8]) -> Vec<u8> {
    let mut message = m3ua(3, sccp);
    message[20..24].copy_from_slice(&point_code.to_be_bytes());
    sctp_with(2905, 0, &data_chunk(WHOLE, 0, 3, &message))
}

/// For each message, what was assumed and the called party; and the names of all else.
fn read(network: Option<Network>, link_type: u16, frames: &[Vec<u8>]) -> Vec<String> {
    let (mut options, mut lines) = (Options::default(), Vec::new());
    options.network = network;
    visit(&pcap(link_type, frames)[..], options, |event| match event {
        Event::Message(message) => {
            let called = message.route.called();
            let parts = [
                message.route.assumed_network().map(|network| network.name().into()),
                called.point_code.map(|code| format!("{code:x}")),
                called.address.and_then(|address| address.point_code()).map(|code| format!("pc {code:x}")),
                called.subsystem.map(|number| format!("ssn {number}")),
                called.global_title.map(|title| format!("gt {title}")),
            ];
            assert!(message.octets == begin() || message.octets == hex(RELEASE));
            lines.push(Vec::from_iter(parts.into_iter().flatten()).join(" "));
        }
        Event::Skipped(_, reason) => lines.push(reason.name().into()),
        Event::Fault(fault) => lines.push(fault.code.into()),
        _ => {}
    })
    .unwrap();
    lines
}

#[test]
fn the_lengths_behind_a_label_show_its_width() {
    let frames = [
        [hex("83 010203 040506 00"), between("42f1")].concat(),
        mtp3(3, &between("42f1")),
        [hex("83 01f2 04f5 00"), between("43 01f2 f1")].concat(),
        [hex("89 010203 040506 00"), hex(RELEASE)].concat(),
        [hex("89 01f2 04f5 00"), hex(RELEASE)].concat(),
        [hex("83 010203 040506 00"), between("c3 f1 010203")].concat(),
        [hex("83 010203 040506 00"), between("c3 010203 f1")].concat(),
    ];
    let expected = [
        "china 30201 ssn 241",
        "2 ssn 241",
        "japan f201 pc f201 ssn 241",
        "china 30201",
        "japan f201",
        "ansi 30201 pc 30201 ssn 241",
        "china 30201 pc 30201 ssn 241",
    ];
    assert_eq!(read(None, 141, &frames), expected);
    assert_eq!(read(None, 140, &frames.map(|frame| with_checksum(&mtp2(&frame)))), expected);
}

#[test]
fn a_link_keeps_its_label_for_messages_that_show_none() {
    // A connection refusal, whose label would end in a UDT's type if it were narrow.
    let frames =
        [[hex("83 010203 040906 00"), between("42f1")].concat(), hex("83 010203 040906 00 03 000001 00 00")];
    assert_eq!(read(None, 141, &frames), ["china 30201 ssn 241", "sccp-connection"]);
}

#[test]
fn an_address_shows_its_layout() {
    for (point_code, address, expected) in [
        (1, "43 0102 f1", "2 pc 201 ssn 241"),
        (1, "43 01c2 f1", "2 pc 201 ssn 241"),
        (1, "43 010203 f1", "china 2 pc 30201 ssn 241"),
        (0x1_0000, "13 010203 f1 00 12 04 5155", "china 2 pc 30201 ssn 241 gt 1555"),
        (0xF000, "43 01f2 f1", "japan 2 pc f201 ssn 241"),
        (0x1_0000, "89 f1 0a 5155", "ansi 2 ssn 241 gt 1555"),
        (0x1_0000, "85 f1 0a 11 515500", "ansi 2 ssn 241 gt 15550"),
        (0x1_0000, "8b f1 010203 0a 5155", "ansi 2 pc 30201 ssn 241 gt 1555"),
        (1, "c1 f1", "ansi 2 ssn 241"),
        // The national bit alone does not make an address ANSI's.
        (1, "8a f1 0a 51551000", "2 ssn 241 gt 15550100"),
        (1, "92 f1 00 12 04 51551000", "2 ssn 241 gt 15550100"),
        (0x1_0000, "8a f1 0a 51551000", "china 2 ssn 241 gt 15550100"),
    ] {
        assert_eq!(read(None, 248, &[over_m3ua(point_code, &between(address))]), [expected], "{address}");
    }
}

#[test]
fn earlier_frames_or_the_option_settle_an_address_that_fits_two_layouts() {
    let (china, either) =
        (over_m3ua(0x1_0000, &between("c3 020000 f1")), over_m3ua(0x1_0000, &between("c3 f1 010203")));
    let alone = std::slice::from_ref(&either);
    assert_eq!(read(None, 248, alone), ["ansi 2 pc 30201 ssn 241"]);
    assert_eq!(read(Some(Network::China), 248, alone), ["2 pc 201f1 ssn 3"]);
    assert_eq!(read(None, 248, &[china, either])[1], "china 2 pc 201f1 ssn 3");
}

#[test]
fn a_gap_behind_a_narrow_label_is_no_national_network() {
    // The data pointer passes over one octet.
    let frame = mtp3(3, &hex(&format!("09 00 030508 0242f1 0242f1 ee 22 {BEGIN}")));
    assert_eq!(read(None, 141, &[frame]), ["2 ssn 241"]);
}

#[test]
fn the_wrong_option_is_noticed() {
    let lines = read(Some(Network::Itu), 142, &[between("43 010203 f1")]);
    assert_eq!(lines, ["trailing-octets", "trailing-octets", "201 pc 201 ssn 3"]);
    assert_eq!(
        read(Some(Network::Itu), 142, &[between("c1 f1")]),
        ["national-address", "national-address", ""]
    );
}
