use ss7wire::transport::mtp2::SignalUnit;
use ss7wire::transport::mtp3::{Message, ServiceIndicator};
use ss7wire::transport::sscop::Pdu;

use super::refusal;
use crate::support::hex;

#[test]
fn the_routing_label_is_a_word_with_its_low_octet_first() {
    // SLS 0xA << 28 | OPC 0x2345 << 14 | DPC 0x1234 = 0xA8D15234. National (2 << 6), B-ISUP (9).
    let octets = hex("89 3452d1a8 0102");
    let message = Message::parse(&octets).unwrap();
    assert_eq!((message.service_indicator(), message.network_indicator()), (ServiceIndicator::BISUP, 2));
    assert_eq!((message.originating_point_code(), message.destination_point_code()), (0x2345, 0x1234));
    assert_eq!((message.link_selection(), message.payload()), (0xA, &[1, 2][..]));
    assert_eq!(
        refusal(Message::parse(&octets[..4])),
        "transport-too-short at 0: MTP3 message has 4 octets, but needs at least 5"
    );
}

#[test]
fn the_length_indicator_tells_the_kinds_of_signal_unit_apart() {
    for (unit, payload, trailer) in [
        ("ffff00", None, Some("")),
        ("ffff01 02", None, Some("")),
        ("ffff02 0200 aabb", None, Some("aabb")),
        // The two spare bits above the indicator are no part of it.
        ("8182c5 8302400000 aabb", Some("8302400000"), Some("aabb")),
        (&format!("81823f {}", "00".repeat(70)), Some(&*"00".repeat(70)), None),
    ] {
        let octets = hex(unit);
        let unit = SignalUnit::parse(&octets).unwrap();
        assert_eq!(unit.payload(), payload.map(hex).as_deref());
        assert_eq!(unit.trailer(), trailer.map(hex).as_deref());
    }
    assert_eq!(
        refusal(SignalUnit::parse(&hex("81823f 8302400000"))),
        "mtp2-length at 2: the MTP2 length indicator is 63, but the header is followed by 5 octets"
    );
}

#[test]
fn a_high_speed_link_has_a_length_indicator_of_nine_bits() {
    // 0x105 = 261 octets.
    let octets = [hex("0180 0280 0501"), vec![7; 261]].concat();
    assert_eq!(SignalUnit::parse_extended(&octets).unwrap().payload(), Some(&octets[6..]));
}

#[test]
fn the_check_bits_are_those_of_hdlc() {
    let good = hex("ffff00 ffff");
    let bad = hex("ffff00 fffe");
    // After FF FF the register is 0, a zero octet leaves it so, and its complement is FF FF.
    assert!(SignalUnit::parse(&good).unwrap().ends_in_checksum());
    assert!(!SignalUnit::parse(&bad).unwrap().ends_in_checksum());
}

#[test]
fn sscop_drops_its_padding() {
    // Three pad octets (3 << 6), sequenced data (8), N(S) 0x010203.
    let octets = hex("0902400000 000000 c8010203");
    let pdu = Pdu::parse(&octets).unwrap();
    assert_eq!((pdu.pdu_type(), pdu.sequence_number(), pdu.payload()), (8, 0x01_0203, Some(&octets[..5])));
    // A POLL (10) carries nothing.
    assert_eq!(Pdu::parse(&hex("00000001 0a000002")).unwrap().payload(), None);
    assert!(refusal(Pdu::parse(&octets[1..])).starts_with("sscop-alignment at 7"));
    assert!(refusal(Pdu::parse(&octets[8..])).starts_with("transport-overrun at 0"));
}
