use ss7wire::Encode;
use ss7wire::tcap::build::{Begin, End};
use ss7wire::transport::build::{Address, M3uaData, Mtp3, Unitdata};
use ss7wire::transport::mtp3::ServiceIndicator;
use ss7wire::transport::sccp::ReturnCause;
use ss7wire::transport::{Network, mtp3, sccp, sigtran};

use super::refusal;
use crate::support::{dissected, hex, to_hex};

const SCCP: ServiceIndicator = ServiceIndicator::SCCP;

fn octets(value: impl Encode) -> Vec<u8> {
    let octets = value.encode(&mut [0xEE; 5000]).unwrap().to_vec();
    assert_eq!(value.encoded_len(), Ok(octets.len()));
    assert_eq!(value.encode(&mut vec![0; octets.len() - 1]).unwrap_err().needed(), Some(octets.len()));
    octets
}

fn ends() -> (Address<'static>, Address<'static>) {
    (Address::subsystem(241), Address::subsystem(12))
}

#[test]
fn each_type_has_its_pointers() {
    let (to, from) = ends();
    // The addresses take 3 octets each. A long pointer counts from its second octet.
    assert_eq!(
        octets(Unitdata::udt(to, from, [0xAA]).return_on_error()),
        hex("09 80 030507 0242f1 02420c 01aa")
    );
    let xudt = Unitdata::xudt(to, from, [0xAA]).in_sequence().hop_counter(7);
    assert_eq!(octets(xudt), hex("11 01 07 04060800 0242f1 02420c 01aa"));
    let ludts = Unitdata::ludt(to, from, [0xAA]).returned(ReturnCause::SUBSYSTEM_FAILURE);
    assert_eq!(octets(ludts), hex("14 03 0f 0700 0800 0900 0000 0242f1 02420c 0100aa"));
}

#[test]
fn a_reply_swaps_the_ends_and_keeps_the_rest() {
    // Appearance 5, context 9, and 16 + 13 octets of protocol data with 3 of padding.
    let m3ua = |codes, addresses| {
        hex(&format!(
            "01000101 00000038 0200000800000005 0006000800000009 0210001d {codes} 03020107 0981030507 {addresses} 01aa 000000"
        ))
    };
    let request = m3ua("00000001 00000002", "0242f1 02420c");
    let request = sigtran::Message::parse(&request).unwrap();
    let Ok(sigtran::Content::Transfer(transfer)) = request.content() else { panic!() };
    let unitdata = sccp::Unitdata::parse(transfer.payload()).unwrap();
    let reply = M3uaData::reply(&request, Unitdata::reply(&unitdata, [0xAA]).unwrap()).unwrap();
    assert_eq!(octets(reply), m3ua("00000002 00000001", "02420c 0242f1"));
    assert_eq!(allocation_counter::measure(|| assert!(reply.encode(&mut [0; 64]).is_ok())).count_total, 0);

    let request = hex("93 010203 040506 f7 bb");
    let request = mtp3::Message::parse_in(Network::Ansi, &request).unwrap();
    assert_eq!(octets(Mtp3::reply(&request, [0xAA])), hex("93 040506 010203 f7 aa"));
}

#[test]
fn a_return_keeps_the_data_and_the_segmentation() {
    let request = hex("11 81 03 04060809 0242f1 02420c 01aa 1004c2010203 00");
    let request = sccp::Unitdata::parse(&request).unwrap();
    let returned = Unitdata::return_of(&request, ReturnCause::CANNOT_REASSEMBLE).unwrap();
    assert_eq!(octets(returned), hex("12 0a 0f 04060809 02420c 0242f1 01aa 1004c2010203 00"));
}

#[test]
fn segments_fit_the_link_and_count_down() {
    let ((to, from), data) = (ends(), Vec::from_iter((0..4000).map(|index| index as u8)));
    let segments =
        |len, max_len| Unitdata::xudt(to, from, &data[..len]).return_on_error().segments([1, 2, 3], max_len);
    // 14 octets come before the data and 7 after it, so 25 leave room for 4.
    let expected = [
        "11 81 0f 0406080c 0242f1 02420c 04 00010203 100482010203 00",
        "11 01 0f 0406080c 0242f1 02420c 04 04050607 100401010203 00",
        "11 01 0f 0406080c 0242f1 02420c 04 08090a0b 100400010203 00",
    ];
    assert_eq!(Vec::from_iter(segments(12, 25).unwrap().map(octets)), expected.map(hex));
    assert_eq!(segments(11, 25).unwrap().len(), 1);
    for len in (0..=16 * 247).step_by(13) {
        let all = Vec::from_iter(segments(len, 268).unwrap().map(octets));
        assert!(all.iter().all(|segment| segment.len() <= 268));
        let payloads = all.iter().flat_map(|segment| sccp::Unitdata::parse(segment).unwrap().payload());
        assert!(payloads.eq(&data[..len]));
    }
    assert!(segments(16 * 247 + 1, 268).is_err() && segments(0, 3).is_err());
}

#[test]
fn what_does_not_fit_is_refused() {
    let ((to, from), buffer) = (ends(), &mut [0; 5000]);
    for (refusal, words) in [
        (refusal(Unitdata::udt(to, from, [0; 256]).encode(buffer)), "SCCP data is 256"),
        (refusal(Unitdata::ludt(to, from, [0; 3953]).encode(buffer)), "at most 3952"),
        (refusal(Unitdata::xudt(to, from, ()).hop_counter(16).encode(buffer)), "hop counter"),
        (
            refusal(Unitdata::udt(Address::global_title(&"1".repeat(496), 6), from, ()).encode(buffer)),
            "pointer",
        ),
        (refusal(Address::global_title("+1555", 6).encode(buffer)), "sccp-address-form"),
        (refusal(to.point_code(1 << 14).encode(buffer)), "point code"),
        (refusal(Mtp3::new(SCCP, 1 << 14, 2, ()).encode(buffer)), "originating point code"),
        (refusal(Mtp3::new(SCCP, 1, 2, ()).link_selection(16).encode(buffer)), "link selection"),
        (refusal(M3uaData::new(Mtp3::new(SCCP, 1, 2, vec![0; 65_520])).encode(buffer)), "protocol data"),
    ] {
        assert!(refusal.contains(words), "{refusal}");
    }
}

#[test]
fn a_reply_keeps_the_same_numbers_in_whatever_order_they_came() {
    let (appearance, context) = ("0200 0008 00000005", "0006 0008 00000009");
    let (data, correlation) = ("0210 0011 00000001 00000002 03020105 aa 000000", "0013 0008 00000007");
    let due = hex(&format!(
        "01000101 0000002c {appearance} {context} 0210 0011 00000002 00000001 03020105 bb 000000"
    ));
    for parameters in [
        [appearance, context, data, ""],
        [appearance, context, data, correlation],
        [context, appearance, data, ""],
        [appearance, data, context, ""],
        [data, correlation, context, appearance],
    ] {
        let body = parameters.concat();
        let request = hex(&format!("01000101 {:08x} {body}", 8 + hex(&body).len()));
        let reply = M3uaData::reply(&sigtran::Message::parse(&request).unwrap(), [0xBB]).unwrap();
        assert_eq!(octets(reply), due, "{body}");
    }
}

#[test]
fn tshark_reads_every_network() {
    for (network, standard, code) in [
        (Network::Itu, "ITU", 0x3001),
        (Network::China, "Chinese ITU", 0xF0_0001),
        (Network::Ansi, "ANSI", 0xF0_0001),
        (Network::Japan, "Japan", 0xF001),
    ] {
        let called = Address::global_title("1555010", 241).point_code(code).network(network);
        let udt = Unitdata::udt(called, Address::subsystem(12).network(network), Begin::new(7));
        let frame = octets(Mtp3::new(SCCP, code, code + 1, udt).network(network).link_selection(5));
        let fields = "mtp3.opc mtp3.dpc sccp.called.ssn sccp.called.digits sccp.calling.ssn tcap.otid";
        let Some(found) = dissected("mtp3", &[&format!("mtp3.standard:{standard}")], &[frame], fields) else {
            return;
        };
        assert_eq!(found, [format!("{code} {} 241 1555010 12 00000007", code + 1)], "{standard}");
    }
}

#[test]
fn tshark_reads_m3ua_and_joins_segments() {
    let ((to, from), end) = (ends(), octets(End::new(7).component(ss7wire::tcap::build::Invoke::new(1, 31))));
    let wrap =
        |sccp| octets(M3uaData::new(Mtp3::new(SCCP, 1, 2, sccp)).routing_context(9).network_appearance(5));
    let mut frames =
        Vec::from_iter(Unitdata::xudt(to, from, &end[..]).segments([1, 2, 3], 30).unwrap().map(wrap));
    frames.push(wrap(Unitdata::ludt(to, from, &end[..])));
    let fields =
        "m3ua.network_appearance m3ua.routing_context m3ua.protocol_data_dpc sccp.message_type tcap.dtid";
    let Some(found) = dissected("m3ua", &[], &frames, fields) else { return };
    assert_eq!(found, ["5 9 2 0x11", "5 9 2 0x11 00000007", "5 9 2 0x13 00000007"], "{}", to_hex(&end));
}

#[test]
fn only_what_asks_for_it_is_returned() {
    // A UDT with no special options, and a UDTS whose cause has the bit of the option.
    for start in ["09 01", "0a 80"] {
        let request = hex(&format!("{start} 030507 0242f1 02420c 01aa"));
        let back = Unitdata::return_of(&sccp::Unitdata::parse(&request).unwrap(), ReturnCause::UNQUALIFIED);
        assert!(refusal(back).starts_with("sccp-not-returnable at 1"));
    }
}

#[test]
fn a_reply_passes_a_relay_only_if_it_needs_translating() {
    // Point code 1 relays for point code 0x123.
    for (calling, destination) in [("43 2301 0c", 0x123), ("42 0c", 1), ("0b 2301 0c 00 5155", 1)] {
        let len = hex(calling).len();
        let udt = hex(&format!("09 00 0305{:02x} 0242f1 {len:02x} {calling} 01aa", 5 + len));
        let request = octets(M3uaData::new(Mtp3::new(SCCP, 1, 2, &udt[..])));
        let reply = Unitdata::reply(&sccp::Unitdata::parse(&udt).unwrap(), [0xAA]).unwrap();
        let reply = M3uaData::reply(&sigtran::Message::parse(&request).unwrap(), reply).unwrap();
        assert_eq!(octets(reply.routed_by_sccp())[12..20], [2, destination].map(u32::to_be_bytes).concat());
    }
}
