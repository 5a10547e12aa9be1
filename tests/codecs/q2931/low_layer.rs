use ss7wire::Code;
use ss7wire::common::{Layer2Protocol, Layer3Protocol, OperationMode, TransferCapability};
use ss7wire::q2931::*;

use crate::encoding::{encodes_as, refusal};
use crate::support::hex;

fn layer_3(protocol: Layer3Protocol) -> BroadbandLowLayerInformationBuilder<'static> {
    BroadbandLowLayerInformation::builder().layer_3_protocol(protocol)
}

#[test]
fn x25_on_both_layers() {
    // 0 10 00110; 0, extended 10, 000, 00; 1, window 7. 0 11 00110; 0, normal 01, 00000; 0 000, 2^8; 1, window 2.
    let builder = layer_3(Layer3Protocol::X25_PACKET).packet_size_log2(8).packet_window(2);
    let builder = builder.layer_2_protocol(Layer2Protocol::X25_LINK).layer_2_mode(OperationMode::EXTENDED);
    let octets = encodes_as(builder.layer_2_window(7), "46 40 87  66 20 08 82");
    let read = BroadbandLowLayerInformation::parse(&octets).unwrap();
    assert_eq!(
        (read.layer_2_mode(), read.layer_3_mode()),
        (Some(OperationMode::EXTENDED), Some(OperationMode::NORMAL))
    );
    assert_eq!(
        (read.layer_2_window(), read.packet_size_log2(), read.packet_window()),
        (Some(7), Some(8), Some(2))
    );
    assert_eq!(
        (read.layer_1_protocol(), read.layer_2_user_protocol(), read.initial_protocol_id()),
        (None, None, None)
    );
}

#[test]
fn the_last_bit_of_the_protocol_identifier_is_bit_7_of_the_next_octet() {
    // 0xCF is 1100111 and then 1.
    let octets = encodes_as(layer_3(Layer3Protocol::TR_9577).initial_protocol_id(0xCF), "6B 67 C0");
    assert_eq!(BroadbandLowLayerInformation::parse(&octets).unwrap().initial_protocol_id(), Some(0xCF));
    assert_eq!(BroadbandLowLayerInformation::parse(&hex("6B E7")).unwrap().initial_protocol_id(), None);
}

#[test]
fn snap() {
    // 0x80 is 1000000 and then 0. The OUI and the PID have no extension bits.
    let snap = layer_3(Layer3Protocol::TR_9577).initial_protocol_id(0x80);
    let octets = encodes_as(snap.snap_oui(0x00_A03E).snap_pid(2), "6B 40 80  80 00A03E 0002");
    let read = BroadbandLowLayerInformation::parse(&octets).unwrap();
    assert_eq!((read.snap_oui(), read.snap_pid()), (Some(0x00_A03E), Some(2)));
    encodes_as(read.to_builder().initial_protocol_id(0xCC), "6B 66 80");
    assert_eq!(refusal(snap), Code::FIELD_NEEDED);
    assert_eq!(refusal(snap.snap_oui(1 << 24)), Code::VALUE_TOO_LARGE);
    assert_eq!(
        BroadbandLowLayerInformation::parse(&octets[..8]).unwrap_err().code(),
        Code::CONTENT_TOO_SHORT
    );
}

#[test]
fn h310_and_user_protocols() {
    // 0, AAL 5 010, both 0011; 1 0, transport stream 001, H.221 101.
    let builder = layer_3(Layer3Protocol::H310).terminal_capability(TerminalCapability::AAL_5);
    let builder = builder
        .forward_multiplexing(Multiplexing::TRANSPORT_STREAM)
        .backward_multiplexing(Multiplexing::H221);
    let octets = encodes_as(builder, "6C 23 8D");
    let read = BroadbandLowLayerInformation::parse(&octets).unwrap();
    assert_eq!(
        (read.terminal_type(), read.backward_multiplexing()),
        (Some(TerminalType::BOTH), Some(Multiplexing::H221))
    );

    let user = layer_3(Layer3Protocol::USER_SPECIFIED).layer_3_user_protocol(0x55).layer_1_protocol(1);
    encodes_as(
        user.layer_2_protocol(Layer2Protocol::USER_SPECIFIED).layer_2_user_protocol(0x7F),
        "A1 50FF 70D5",
    );
    assert_eq!(refusal(user.packet_window(1)), Code::FIELD_NOT_APPLICABLE);
}

#[test]
fn narrowband_low_layer_compatibility() {
    // 0 00 01000; 3a: 1, out-band 1, 000000; 64 kbit/s; Q.922 core; ISO 8208, extended.
    let builder = NarrowbandLowLayerCompatibility::builder(TransferCapability::UNRESTRICTED_DIGITAL)
        .out_band_negotiation(true)
        .layer_2_protocol(Layer2Protocol::Q922_CORE)
        .layer_3_protocol(Layer3Protocol::ISO_8208)
        .layer_3_mode(OperationMode::EXTENDED);
    let octets = encodes_as(builder, "08 C0 90 CF 67 C0");
    let read = NarrowbandLowLayerCompatibility::parse(&octets).unwrap();
    assert_eq!(
        (read.out_band_negotiation(), read.layer_2_protocol()),
        (Some(true), Some(Layer2Protocol::Q922_CORE))
    );
    assert_eq!((read.layer_3_mode(), read.packet_size_log2()), (Some(OperationMode::EXTENDED), None));
}
