use ss7wire::Code;
use ss7wire::common::*;

use crate::encoding::{encodes_as, refusal};
use crate::support::hex;

fn digital() -> BearerCapabilityBuilder<'static> {
    BearerCapability::builder(TransferCapability::UNRESTRICTED_DIGITAL)
}

#[test]
fn speech() {
    // 1 00 00000; 1, circuit 00, 64 kbit/s 10000; 1, layer 01, A-law 00011.
    let builder =
        BearerCapability::builder(TransferCapability::SPEECH).layer_1_protocol(Layer1Protocol::G711_A_LAW);
    let octets = encodes_as(builder, "80 90 A3");
    let bearer = BearerCapability::parse(&octets).unwrap();
    assert_eq!(
        (bearer.transfer_mode(), bearer.transfer_rate()),
        (TransferMode::CIRCUIT, TransferRate::KBIT_64)
    );
    assert_eq!(bearer.layer_1_protocol(), Some(Layer1Protocol::G711_A_LAW));
    assert_eq!((bearer.user_rate(), bearer.rate_multiplier(), bearer.layer_2_protocol()), (None, None, None));
}

#[test]
fn a_multirate_bearer_has_its_multiplier() {
    // The multiplier 0100001 looks like the start of layer 1, and is not.
    let multirate = digital().transfer_rate(TransferRate::MULTIRATE);
    let octets = encodes_as(multirate.rate_multiplier(33), "88 98 A1");
    let bearer = BearerCapability::parse(&octets).unwrap();
    assert_eq!((bearer.rate_multiplier(), bearer.layer_1_protocol()), (Some(33), None));
    encodes_as(bearer.to_builder().transfer_rate(TransferRate::KBIT_384), "88 93");
    assert_eq!(refusal(multirate), Code::FIELD_NEEDED);
    assert_eq!(refusal(digital().rate_multiplier(2)), Code::FIELD_NOT_APPLICABLE);
    assert_eq!(BearerCapability::parse(&hex("88 98")).unwrap_err().code(), Code::CONTENT_TOO_SHORT);
}

#[test]
fn v110_and_v120_share_octet_5b() {
    // 5a: 0, asynchronous 1, 0, 9.6 kbit/s 01000. 5b: 0, 16 kbit/s 10, 1 0 0 1 0.
    // 5c: 0, one 01, eight 11, none 011. 5d: 1, full 1, V.34 011110.
    let v110 = digital()
        .layer_1_protocol(Layer1Protocol::V110)
        .asynchronous(true)
        .user_rate(UserRate::BIT_9600)
        .intermediate_rate(IntermediateRate::KBIT_16)
        .clock_on_transmit(true)
        .flow_control_on_receive(true)
        .stop_bits(StopBits::ONE)
        .data_bits(DataBits::EIGHT)
        .full_duplex(true)
        .modem_type(ModemType::V34);
    let octets = encodes_as(v110, "88 90 21 48 52 3B DE");
    let bearer = BearerCapability::parse(&octets).unwrap();
    assert_eq!((bearer.clock_on_transmit(), bearer.protocol_sensitive()), (Some(true), None));
    assert_eq!((bearer.parity(), bearer.modem_type()), (Some(Parity::NONE), Some(ModemType::V34)));
    assert_eq!(refusal(v110.assignor(true)), Code::FIELD_NOT_APPLICABLE);

    // A new protocol drops the old one's octets. 5b: 1, header 1, multiple frames 1, 0 0, assignor 1, 0 0.
    let v120 = v110.layer_1_protocol(Layer1Protocol::V120).rate_adaption_header(true).multiple_frames(true);
    let octets = encodes_as(v120.assignor(true), "88 90 28 00 E4");
    let bearer = BearerCapability::parse(&octets).unwrap();
    assert_eq!((bearer.assignor(), bearer.intermediate_rate(), bearer.parity()), (Some(true), None, None));
}

#[test]
fn the_protocol_identifier_is_split_into_half_octets() {
    // Layer 10, Q.921; layer 11, TR 9577; 0xCF (PPP) as 0 000 1100, 1 000 1111.
    let builder = digital().layer_3_protocol(Layer3Protocol::TR_9577).initial_protocol_id(0xCF);
    let octets = encodes_as(builder.layer_2_protocol(Layer2Protocol::Q921), "88 90 C2 6B 0C 8F");
    assert_eq!(BearerCapability::parse(&octets).unwrap().initial_protocol_id(), Some(0xCF));
}

#[test]
fn a_group_must_end() {
    let error = BearerCapability::parse(&hex("88 90 21 48")).unwrap_err();
    assert_eq!((error.code(), error.finding().span()), (Code::ENDLESS_GROUP, 2..4));
    assert_eq!(refusal(digital().user_rate(UserRate::BIT_600)), Code::FIELD_NOT_APPLICABLE);
}

#[test]
fn high_layer_compatibility() {
    // 1 00, first 100, profile 01; then the characteristics.
    let builder = HighLayerCompatibility::builder;
    encodes_as(builder(HighLayerCharacteristics::TELEPHONY), "91 81");
    let maintenance = builder(HighLayerCharacteristics::MAINTENANCE)
        .extended_characteristics(HighLayerCharacteristics::TELEX);
    let video = builder(HighLayerCharacteristics::VIDEOTELEPHONY)
        .audiovisual_characteristics(AudiovisualCharacteristics::SUBSEQUENT_CHANNEL);
    let (maintenance, video) = (encodes_as(maintenance, "91 5E B5"), encodes_as(video, "91 60 82"));
    let [maintenance, video] =
        [&maintenance, &video].map(|octets| HighLayerCompatibility::parse(octets).unwrap());
    assert_eq!(maintenance.extended_characteristics(), Some(HighLayerCharacteristics::TELEX));
    assert_eq!(
        (video.characteristics(), video.extended_characteristics()),
        (HighLayerCharacteristics::VIDEOTELEPHONY, None)
    );
    assert_eq!(video.audiovisual_characteristics(), Some(AudiovisualCharacteristics::SUBSEQUENT_CHANNEL));
}
