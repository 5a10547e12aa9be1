use ss7wire::transport::sccp::Address;
use ss7wire::transport::{Network, mtp3};

use super::refusal;
use crate::support::hex;

#[test]
fn each_label_has_its_own_widths() {
    // 0x93 is national, priority 1, SCCP. Then DPC, OPC and SLS, low octet first.
    for (network, label, expected) in [
        (Network::China, "010203 040506 f7", (0x03_0201, 0x06_0504, 7)),
        (Network::Ansi, "010203 040506 f7", (0x03_0201, 0x06_0504, 0xF7)),
        (Network::Japan, "01f2 04f5 f7", (0xF201, 0xF504, 7)),
    ] {
        let octets = hex(&format!("93 {label} aa"));
        let message = mtp3::Message::parse_in(network, &octets).unwrap();
        let found =
            (message.destination_point_code(), message.originating_point_code(), message.link_selection());
        assert_eq!((found, message.priority(), message.payload()), (expected, 1, &[0xAA][..]));
        assert!(mtp3::Message::parse_in(network, &octets[..octets.len() - 2]).is_err());
    }
}

#[test]
fn each_address_has_its_own_layout() {
    for (network, address, point_code, digits) in [
        (Network::China, "43 010203 f1", Some(0x03_0201), None),
        (Network::China, "13 010203 f1 00 11 04 515500", Some(0x03_0201), Some("15550")),
        (Network::Japan, "43 01f2 f1", Some(0xF201), None),
        // ANSI has the subsystem in bit 1, and before the point code.
        (Network::Ansi, "c3 f1 010203", Some(0x03_0201), None),
        (Network::Ansi, "89 f1 0a 5155", None, Some("1555")),
        (Network::Ansi, "85 f1 0a 11 515500", None, Some("15550")),
        // With bit 8 clear, an address is international.
        (Network::Ansi, "43 0102 f1", Some(0x0201), None),
    ] {
        let octets = hex(address);
        let read = Address::parse_in(network, &octets).unwrap();
        let title = read.global_title().map(|title| title.to_string());
        assert_eq!(
            (read.point_code(), read.subsystem(), title.as_deref()),
            (point_code, Some(241), digits),
            "{address}"
        );
    }
    let cut = refusal(Address::parse_in(Network::China, &hex("43 0102 f1")));
    assert_eq!(cut, "transport-too-short at 0: party address has 4 octets, but needs at least 5");
}
