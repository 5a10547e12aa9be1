//! SIGTRAN as mirror ports and carriers wrap it.

use ss7wire::input::{Event, Options};

use super::events::{events, tcap, tcap_frames_of_tshark, visit};
use crate::BEGIN;
use crate::frames::*;
use crate::support::hex;

/// An Ethernet frame from 192.0.2.9, with `header` and `inner` in an IP packet of `protocol`.
fn wrapped(protocol: u8, header: &str, inner: &[u8]) -> Vec<u8> {
    let mut payload = [&hex(header), inner].concat();
    if protocol == 17 {
        let len = payload.len() as u16;
        payload[4..6].copy_from_slice(&len.to_be_bytes());
    }
    let mut packet = ipv4_with(protocol, 0, &payload);
    packet[15] = 9;
    ethernet("0800", &packet)
}

#[test]
fn every_tunnel_gives_its_message_and_the_inner_addresses() {
    let ip = |tsn| ipv4(&usual_packet(tsn, &begin()));
    let frame = |tsn| ethernet("0800", &ip(tsn));
    let frames = [
        wrapped(4, "", &ip(1)),
        wrapped(47, "0000 0800", &ip(2)),
        // With a checksum, a key and a sequence number.
        wrapped(47, "b000 6558 00000000 00000007 00000001", &frame(3)),
        // ERSPAN I, II, III, and III with a header of the platform's.
        wrapped(47, "0000 88be", &frame(4)),
        wrapped(47, "1000 88be 00000001 1001 0001 00000000", &frame(5)),
        wrapped(47, "1000 22eb 00000001 2001 0001 00000000 0000 0006", &frame(6)),
        wrapped(47, "1000 22eb 00000001 2001 0001 00000000 0000 0007 0c00000000000000", &frame(7)),
        wrapped(17, "c000 12b5 0000 0000 08000000 00000100", &frame(8)),
        // MPLS: two labels, a pseudowire with a control word, one without, and over UDP and GRE.
        ethernet("8847 00010040 00011140", &ip(9)),
        ethernet("8847 00012140 00000000", &frame(10)),
        ethernet("8847 00013140", &[&[0x12], &frame(11)[1..]].concat()),
        wrapped(17, "c000 19eb 0000 0000 00011140", &ip(12)),
        wrapped(47, "0000 8847 00011140", &ip(13)),
        wrapped(47, "0000 88be", &wrapped(17, "c000 12b5 0000 0000 08000000 00000100", &frame(14))),
    ];
    let file = pcap(1, &frames);
    assert_eq!(events(&file), Vec::from_iter((1..=14).map(|number| tcap(number, BEGIN))));
    visit(&file[..], Options::default(), |event| {
        let Event::Message(message) = event else { return };
        let (route, ends) = (message.route, [message.route.calling(), message.route.called()]);
        assert_eq!(
            ends.map(|end| format!("{}:{}", end.ip.unwrap(), end.port.unwrap())),
            ["192.0.2.1:49152", "192.0.2.2:5000"]
        );
        assert_eq!((route.network_indicator(), route.link_selection()), (Some(2), Some(0)));
    })
    .unwrap();
    if let Some(numbers) = tcap_frames_of_tshark(&file) {
        assert_eq!(numbers, Vec::from_iter(1..=14));
    }
}

#[test]
fn a_tunnel_may_be_fragmented() {
    let packet = usual_packet(1, &begin());
    for (protocol, payload) in [
        (47, [hex("0000 0800"), ipv4(&packet)].concat()),
        (17, [hex("26ab 26ab 0000 0000"), packet].concat()),
    ] {
        let frames = [ipv4_with(protocol, 0x2000, &payload[..48]), ipv4_with(protocol, 6, &payload[48..])];
        assert_eq!(events(pcap(101, &frames)), [tcap(2, BEGIN)]);
    }
}

#[test]
fn tunnels_have_a_limit() {
    let nested =
        |depth| (0..depth).fold(ipv4(&usual_packet(1, &begin())), |inner, _| ipv4_with(4, 0, &inner));
    assert_eq!(events(pcap(101, &[nested(8), nested(9)])), [&tcap(1, BEGIN), "2 limit-tunnels"]);
}
