//! The captures in `fixtures/captures` are what this file builds. `SS7WIRE_BLESS=1` writes them anew.

use super::{END, RELEASE};
use crate::frames::*;
use crate::support::{hex, project};

/// An ASP Up; a Begin, and the same chunk again; an End in two XUDT segments; narrowband ISUP.
fn inap_over_m3ua() -> Vec<u8> {
    let [first, second] = &segments(0x11, 1, &hex(END), 2)[..] else { panic!() };
    let begin = m3ua(3, &udt(&begin()));
    let messages = [
        (1, &sigtran(3, 1, &[])),
        (2, &begin),
        (2, &begin),
        (3, &m3ua(3, first)),
        (4, &m3ua(3, second)),
        (5, &m3ua(5, &[1, 0, 0x10, 0])),
    ];
    let frame = |(tsn, message): (u32, &Vec<u8>)| {
        ethernet("0800", &ipv4(&sctp_with(2905, 7, &data_chunk(WHOLE, tsn, 3, message))))
    };
    pcap(1, &messages.map(frame))
}

/// A fill-in, a REL and an RLC, each with its check bits.
fn bisup_over_mtp2() -> Vec<u8> {
    let units = [vec![], mtp3(9, &hex(RELEASE)), mtp3(9, &hex("10000980030005800000002a"))];
    let packets = (1_000_000_000_000_000..).step_by(20_000).zip(units);
    let packets = packets.flat_map(|(time, unit)| LITTLE.packet(0, time, &with_checksum(&mtp2(&unit))));
    [LITTLE.section(), LITTLE.interface(140, &[]), packets.collect()].concat()
}

#[test]
fn the_fixtures_are_up_to_date() {
    for (name, octets) in [("inap-m3ua.pcap", inap_over_m3ua()), ("bisup-mtp2.pcapng", bisup_over_mtp2())] {
        let path = project("fixtures/captures").join(name);
        if std::env::var_os("SS7WIRE_BLESS").is_some() {
            std::fs::write(&path, &octets).unwrap();
        }
        assert_eq!(std::fs::read(path).unwrap(), octets, "{name}");
    }
}
