//! Any octets as every transport header, and what each carries as the layer above it.

use ss7wire::transport::{Network, mtp2, mtp3, sccp, sctp, sigtran, sscop};

use super::{accepted, assert_inside, show};

pub fn check(octets: &[u8]) {
    for parse in [mtp2::SignalUnit::parse, mtp2::SignalUnit::parse_extended] {
        let Some(unit) = accepted(parse(octets), octets) else { continue };
        show((unit, unit.ends_in_checksum()));
        all_inside([unit.payload(), unit.trailer(), Some(unit.as_bytes())], octets);
        unit.payload().into_iter().for_each(as_mtp3);
    }
    if let Some(pdu) = accepted(sscop::Pdu::parse(octets), octets) {
        show((pdu, pdu.pdu_type(), pdu.sequence_number()));
        all_inside([pdu.payload(), Some(pdu.as_bytes())], octets);
    }
    for &network in Network::ALL {
        accepted(mtp3::Message::parse_in(network, octets), octets)
            .into_iter()
            .for_each(|one| transfer(one, octets));
        accepted(sccp::Unitdata::parse_in(network, octets), octets)
            .into_iter()
            .for_each(|one| unitdata(one, octets));
    }
    as_mtp3(octets);
    as_sccp(octets);
    as_sigtran(octets);
    as_sctp(octets);
    accepted(sccp::Address::parse(octets), octets).into_iter().for_each(|one| address(one, octets));
}

fn all_inside<'a>(parts: impl IntoIterator<Item = Option<&'a [u8]>>, octets: &[u8]) {
    parts.into_iter().flatten().for_each(|part| assert_inside(part, octets));
}

fn as_mtp3(octets: &[u8]) {
    let Some(message) = accepted(mtp3::Message::parse(octets), octets) else { return };
    // Q.704 2.2: after the service octet come 14 bits, 14 bits and 4 bits, the lowest first.
    let label = u32::from_le_bytes(octets[1..5].try_into().unwrap());
    assert_eq!(message.destination_point_code(), label % (1 << 14));
    assert_eq!(message.originating_point_code(), (label >> 14) % (1 << 14));
    assert_eq!(u32::from(message.link_selection()), label >> 28);
    assert_eq!(message.payload(), &octets[5..]);
    transfer(message, octets);
}

fn transfer(message: mtp3::Message<'_>, octets: &[u8]) {
    show((message, message.service_indicator(), message.network_indicator()));
    all_inside([Some(message.as_bytes()), Some(message.payload())], octets);
    as_sccp(message.payload());
}

fn as_sccp(octets: &[u8]) {
    accepted(sccp::Unitdata::parse(octets), octets).into_iter().for_each(|one| unitdata(one, octets));
}

fn unitdata(message: sccp::Unitdata<'_>, octets: &[u8]) {
    let segment = message.segmentation().map(|one| (one.is_first(), one.remaining(), one.local_reference()));
    show((message, message.return_cause(), segment));
    all_inside([Some(message.as_bytes()), Some(message.payload())], octets);
    for party in [message.called_party(), message.calling_party()] {
        accepted(party, octets).into_iter().for_each(|one| address(one, octets));
    }
}

fn address(address: sccp::Address<'_>, octets: &[u8]) {
    assert_inside(address.as_bytes(), octets);
    show((address, address.point_code(), address.subsystem(), address.routes_on_global_title()));
    if let Some(title) = address.global_title() {
        show((title.translation_type(), title.numbering_plan(), title.nature_of_address()));
        assert!(title.digits().all(|digit| digit < 16));
        assert_eq!(title.to_string().len(), title.digits().count());
    }
}

fn as_sigtran(octets: &[u8]) {
    let Some(message) = accepted(sigtran::Message::parse(octets), octets) else { return };
    show((
        message,
        message.class(),
        message.message_type(),
        message.routing_context(),
        message.network_appearance(),
    ));
    assert!(octets.starts_with(message.as_bytes()));
    match accepted(message.content(), octets) {
        Some(sigtran::Content::Transfer(inner)) => transfer(inner, octets),
        Some(sigtran::Content::Unitdata(inner)) => unitdata(inner, octets),
        Some(sigtran::Content::Mtp3(inner)) => assert_inside(inner, octets),
        _ => {}
    }
}

fn as_sctp(octets: &[u8]) {
    let Some(packet) = accepted(sctp::Packet::parse(octets), octets) else { return };
    show((
        packet,
        packet.source_port(),
        packet.destination_port(),
        packet.verification_tag(),
        packet.has_right_checksum(),
    ));
    for (count, chunk) in packet.chunks().enumerate() {
        assert!(count <= octets.len() / 4, "the chunks do not end");
        let Some(chunk) = accepted(chunk, octets) else { continue };
        show((chunk, chunk.chunk_type()));
        assert_inside(chunk.as_bytes(), octets);
        let Some(data) = chunk.data() else { continue };
        show((data.tsn(), data.stream(), data.message_number(), data.fragment_number()));
        show((data.payload_protocol(), data.is_unordered(), data.is_first(), data.is_last()));
        assert_inside(data.payload(), chunk.as_bytes());
        as_sigtran(data.payload());
    }
}
