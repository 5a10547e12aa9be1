use ss7wire::transport::sctp::Packet;

use super::refusal;
use crate::support::hex;

const HEADER: &str = "0b59 0b5a 01020304 00000000";

#[test]
fn bundled_chunks_are_padded_to_words() {
    // A COOKIE ACK; a first fragment of 16 + 1 octets; an unordered last one, with no padding after it.
    let octets = hex(&format!(
        "{HEADER} 0b000004
         00 02 0011 0000000a 0001 0007 00000003 aa000000
         00 05 0012 0000000b 0002 0007 00000005 bbcc"
    ));
    let packet = Packet::parse(&octets).unwrap();
    assert_eq!(
        (packet.source_port(), packet.destination_port(), packet.verification_tag()),
        (2905, 2906, 0x0102_0304)
    );
    let [control, first, last] = packet.chunks().map(Result::unwrap).collect::<Vec<_>>()[..] else {
        panic!()
    };
    assert_eq!((control.chunk_type(), control.data()), (11, None));
    let (first, last) = (first.data().unwrap(), last.data().unwrap());
    assert_eq!(
        (first.tsn(), first.stream(), first.message_number(), first.payload_protocol()),
        (10, 1, 7, 3)
    );
    assert_eq!(
        (first.is_first(), first.is_last(), first.is_unordered(), first.payload()),
        (true, false, false, &[0xAA][..])
    );
    assert_eq!((last.is_first(), last.is_last(), last.is_unordered()), (false, true, true));
    assert_eq!((last.message_number(), last.fragment_number(), last.payload()), (0, 11, &[0xBB, 0xCC][..]));
}

#[test]
fn interleaved_data_has_a_protocol_or_a_fragment_number() {
    for (flags, protocol, fragment) in [("02", 3, 0), ("01", 0, 3)] {
        let octets = hex(&format!("{HEADER} 40 {flags} 0015 0000000a 0001 0000 00010002 00000003 aa"));
        let data = Packet::parse(&octets).unwrap().chunks().next().unwrap().unwrap().data().unwrap();
        assert_eq!(
            (data.message_number(), data.payload_protocol(), data.fragment_number()),
            (0x1_0002, protocol, fragment)
        );
        assert_eq!(data.payload(), [0xAA]);
    }
}

#[test]
fn a_wrong_length_ends_the_chunks() {
    for (chunk, expected) in [
        ("0b000000 0b000004", "transport-too-short at 14: SCTP chunk has 0 octets, but needs at least 4"),
        ("0b000009 0b000004", "transport-overrun at 14: SCTP chunk claims 9 octets, but there is room for 8"),
        (
            "00030008 00000000",
            "transport-too-short at 12: SCTP DATA chunk has 8 octets, but needs at least 16",
        ),
    ] {
        let octets = hex(&format!("{HEADER} {chunk}"));
        let mut chunks = Packet::parse(&octets).unwrap().chunks();
        assert_eq!(refusal(chunks.next().unwrap()), expected);
        assert!(chunks.next().is_none());
    }
}
