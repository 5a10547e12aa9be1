use ss7wire::transport::mtp3::ServiceIndicator;
use ss7wire::transport::sigtran::{Content, Message};

use super::refusal;
use crate::support::hex;

/// A routing context, then protocol data of 4 + 12 + 1 octets: OPC 70,000, DPC 2, B-ISUP, national, SLS 5.
pub const M3UA: &str = "01000101 00000024  0006 0008 00000001  0210 0011 00011170 00000002 09020005 aa000000";

/// A CLDR with cause 1; from point code 5, SSN 12; to the title 15550, SSN 241; the first of two segments.
pub const SUA: &str = "01000702 00000058  0106 0008 00000101
    0102 0018 0002 0003  8002 0008 00000005  8003 0008 0000000c
    0103 0020 0001 0005  8001 000f 00000004 05 00 01 04 51550000  8003 0008 000000f1
    0117 0008 81010203  010b 0005 aa000000";

fn content(octets: &[u8]) -> Result<Content<'_>, ss7wire::Error> {
    Message::parse(octets)?.content()
}

#[test]
fn m3ua_gives_the_routing_in_whole_words() {
    let octets = hex(M3UA);
    // The last padding may be left to SCTP.
    for octets in [&octets[..], &octets[..33]] {
        let Ok(Content::Transfer(message)) = content(octets) else { panic!() };
        assert_eq!((message.originating_point_code(), message.destination_point_code()), (70_000, 2));
        assert_eq!((message.service_indicator(), message.network_indicator()), (ServiceIndicator::BISUP, 2));
        assert_eq!((message.link_selection(), message.payload()), (5, &[0xAA][..]));
    }
}

#[test]
fn the_lower_adaptations_carry_mtp3_whole() {
    for message in [
        // M2PA: two sequence numbers and a priority octet.
        "01000b01 00000016 00000001 00000002 00 8302400000",
        // M2UA: an interface, then protocol data 1, or protocol data 2 with its priority.
        "01000601 0000001c 0001 0008 00000001 0300 0009 8302400000 000000",
        "01000601 00000014 0301 000a 00 8302400000 0000",
        // M3UA before RFC 3332.
        "01000101 00000014 0002 0009 8302400000 000000",
    ] {
        assert_eq!(content(&hex(message)).unwrap(), Content::Mtp3(&hex("8302400000")));
    }
}

#[test]
fn management_and_acknowledgements_carry_nothing() {
    for message in [
        "01000301 00000008",
        "01000b01 00000010 00000001 00000002",
        "01000b02 00000014 00000001 00000002 00000004",
    ] {
        assert_eq!(content(&hex(message)).unwrap(), Content::NoData);
    }
    assert_eq!(content(&hex("01000808 00000008")).unwrap(), Content::Connection);
}

#[test]
fn sua_gives_the_same_view_as_sccp() {
    let octets = hex(SUA);
    let Ok(Content::Unitdata(message)) = content(&octets) else { panic!() };
    let (calling, called) = (message.calling_party().unwrap(), message.called_party().unwrap());
    assert_eq!(
        (calling.point_code(), calling.subsystem(), calling.routes_on_global_title()),
        (Some(5), Some(12), false)
    );
    assert_eq!((called.global_title().unwrap().to_string(), called.subsystem()), ("15550".into(), Some(241)));
    let segment = message.segmentation().unwrap();
    assert_eq!((segment.is_first(), segment.remaining(), segment.local_reference()), (true, 1, [1, 2, 3]));
    assert_eq!((message.return_cause(), message.payload()), (Some(1), &[0xAA][..]));
}

#[test]
fn errors_count_from_the_start_of_the_message() {
    for (octets, expected) in [
        ("02000101 00000008", "sigtran-version at 0: the SIGTRAN version is 2, not 1"),
        ("01000101 00000004", "transport-too-short at 4: SIGTRAN message has 4 octets, but needs at least 8"),
        (
            "01000101 0000000c",
            "transport-overrun at 4: SIGTRAN message claims 12 octets, but there is room for 8",
        ),
        ("01000101 00000008", "sigtran-missing-parameter at 2: the message has no protocol data (tag 0x210)"),
        (
            "01000101 0000000c 02100008",
            "transport-overrun at 10: SIGTRAN parameter claims 8 octets, but there is room for 4",
        ),
        (
            "01000101 00000010 02100008 00000001",
            "transport-too-short at 12: M3UA protocol data has 4 octets, but needs at least 12",
        ),
    ] {
        assert_eq!(refusal(content(&hex(octets))), expected);
    }
}
