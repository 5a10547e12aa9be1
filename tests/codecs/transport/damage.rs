//! No damage makes a view panic, allocate, or point outside its input.

use ss7wire::Error;
use ss7wire::transport::{mtp2, mtp3, sccp, sctp, sigtran, sscop};

use crate::support::hex;

fn read_unitdata(message: sccp::Unitdata<'_>) -> Result<(), Error> {
    for address in [message.called_party()?, message.calling_party()?] {
        assert!(address.global_title().iter().flat_map(sccp::GlobalTitle::digits).all(|digit| digit < 16));
    }
    Ok(())
}

fn read_as_everything(octets: &[u8]) -> [Result<(), Error>; 7] {
    [
        mtp2::SignalUnit::parse(octets).map(drop),
        mtp2::SignalUnit::parse_extended(octets).map(drop),
        mtp3::Message::parse(octets).map(drop),
        sscop::Pdu::parse(octets).map(drop),
        sccp::Unitdata::parse(octets).and_then(read_unitdata),
        sctp::Packet::parse(octets).and_then(|packet| packet.chunks().try_for_each(|chunk| chunk.map(drop))),
        sigtran::Message::parse(octets).and_then(|message| match message.content()? {
            sigtran::Content::Unitdata(unitdata) => read_unitdata(unitdata),
            _ => Ok(()),
        }),
    ]
}

#[test]
fn every_cut_and_every_changed_octet_is_survived() {
    for sample in [
        super::sigtran::M3UA,
        super::sigtran::SUA,
        "12 01 0f 04060c0d 0242f1 06120c00110451 01aa 1004c2010203 00",
        "13 00 0f 0700 0800 0900 0000 0242f1 02420c 0100 aa",
        "0b590b5a 01020304 00000000 0b000004 00030011 0000000a 00010007 00000003 aa000000",
    ] {
        let mut octets = hex(sample);
        let check = |octets: &[u8]| {
            for error in read_as_everything(octets).into_iter().filter_map(Result::err) {
                assert!(error.finding().span().end <= octets.len(), "{error:?} in {octets:02x?}");
            }
        };
        let allocations = allocation_counter::measure(|| {
            for at in 0..octets.len() {
                check(&octets[..at]);
                for _ in 0..256 {
                    octets[at] = octets[at].wrapping_add(1);
                    check(&octets);
                }
            }
        });
        assert_eq!(allocations.count_total, 0);
    }
}
