//! The parameters that carry Q.2931 information elements.

use serde_json::{Value as Json, json};
use ss7wire::bisup::parameter::*;
use ss7wire::common::{
    CodingStandard, HighLayerCharacteristics, Layer2Protocol, Location, TransferCapability,
};
use ss7wire::q2931::{
    self, AalType, BearerClass, HighLayerType, OamFlow, ProgressDescription, SubaddressType,
};

use super::helpers::{both_ways, compose, content_warnings, message, parameter};

/// The fields of a parameter whose first octet is 1 00 00000.
fn carrying(contents: Json) -> Json {
    json!({"coding_standard": "itu_t", "contents": contents})
}

#[test]
fn aal_parameters() {
    // Type 5, then 0x8C and 0x81 with the two sizes.
    let view: AalParameters = both_ways(
        0b0100_0111,
        "80 05 8c23e4 8105dc",
        AalParameters::builder(
            q2931::AalParameters::builder(AalType::AAL_5).forward_max_sdu(9188).backward_max_sdu(1500),
        ),
        carrying(json!({"aal_type": "aal_5", "forward_max_sdu": 9188, "backward_max_sdu": 1500})),
    );
    assert_eq!(view.contents().unwrap().forward_max_sdu(), Some(9188));
}

#[test]
fn broadband_bearer_capability() {
    // 1 11 00000; then 1 00 10000 and 1 00 000 00.
    let contents = q2931::BroadbandBearerCapability::builder(BearerClass::BCOB_X);
    let view: BroadbandBearerCapability = both_ways(
        0b0101_0000,
        "e0 90 80",
        BroadbandBearerCapability::builder(contents).coding_standard(CodingStandard::NETWORK),
        json!({"coding_standard": "network",
            "contents": {"bearer_class": "bcob_x", "clipping": "not_susceptible", "configuration": "point_to_point"}}),
    );
    assert_eq!(
        (view.coding_standard(), view.contents().unwrap().bearer_class()),
        (CodingStandard::NETWORK, BearerClass::BCOB_X)
    );
}

#[test]
fn broadband_high_layer_information() {
    let contents = q2931::BroadbandHighLayerInformation::builder(HighLayerType::USER_SPECIFIC, &[1, 2]);
    let view: BroadbandHighLayerInformation = both_ways(
        0b0100_0110,
        "80 81 0102",
        BroadbandHighLayerInformation::builder(contents),
        carrying(json!({"type": "user_specific", "information": "0102"})),
    );
    assert_eq!(view.contents().unwrap().information(), [1, 2]);
}

macro_rules! subaddresses {
    ($($test:ident: $code:literal $view:ident;)*) => {$(
        #[test]
        fn $test() {
            // 1 010 1 000
            let view: $view = both_ways(
                $code,
                "80 a8 1230",
                $view::builder(q2931::Subaddress::builder(SubaddressType::USER_SPECIFIED, &[0x12, 0x30]).odd(true)),
                carrying(json!({"type": "user_specified", "odd": true, "information": "1230"})),
            );
            assert_eq!(view.contents().unwrap().information(), [0x12, 0x30]);
        }
    )*};
}

subaddresses! {
    called_party_subaddress: 0b0001_0101 CalledPartySubaddress;
    calling_party_subaddress: 0b0001_0110 CallingPartySubaddress;
    connected_subaddress: 0b0010_0100 ConnectedSubaddress;
}

#[test]
fn oam_traffic_descriptor() {
    // 1 00 0 0 000, 1 100 0 001
    let view: OamTrafficDescriptor = both_ways(
        0b0100_1000,
        "80 80 c1",
        OamTrafficDescriptor::builder(q2931::OamTrafficDescriptor::builder(
            OamFlow::ONE_PERCENT,
            OamFlow::TENTH_OF_A_PERCENT,
        )),
        carrying(json!({"shaping": "no_requirement", "flow_mandatory": false, "fault_management": "none",
            "forward_flow": "one_percent", "backward_flow": "tenth_of_a_percent"})),
    );
    assert_eq!(view.contents().unwrap().forward_flow(), OamFlow::ONE_PERCENT);
}

#[test]
fn malformed_contents_are_a_warning_and_are_kept() {
    assert_eq!(content_warnings(0x48, "80 80 c1 ff"), [("malformed-content", 3)]);
    assert_eq!(content_warnings(0x48, "80"), [("malformed-content", 0)]);
    assert_eq!(content_warnings(0x48, "01 80 c1"), [("extension-bit", 0), ("spare-bits", 0)]);
    let view = OamTrafficDescriptor::parse(&[0x80, 0x80, 0xC1, 0xFF]).unwrap();
    assert_eq!((view.contents().unwrap_err().offset(), view.carried_octets()), (3, &[0x80, 0xC1, 0xFF][..]));
}

/// The fields of an element whose second octet is 1 00 0 0 000.
fn element(identifier: &str, contents: Json) -> Json {
    json!({"identifier": identifier, "coding_standard": "itu_t", "obey_action": false, "action": "clear_call", "contents": contents})
}

fn one(identifier: &str, contents: Json) -> Json {
    json!({"repeated": false, "priority": "none", "elements": [element(identifier, contents)]})
}

#[test]
fn broadband_low_layer_information() {
    // 1 10 01100
    let contents = q2931::BroadbandLowLayerInformation::builder().layer_2_protocol(Layer2Protocol::LAN_LLC);
    let view: BroadbandLowLayerInformation = both_ways(
        0b0100_1111,
        "00 5f800001 cc",
        BroadbandLowLayerInformation::builder(contents),
        one("broadband_low_layer_information", json!({"layer_2_protocol": "lan_llc"})),
    );
    assert_eq!(view.contents().next().unwrap().unwrap().layer_2_protocol(), Some(Layer2Protocol::LAN_LLC));
}

fn circuit_at_64(capability: &str) -> Json {
    json!({"coding_standard": "itu_t", "transfer_capability": capability, "transfer_mode": "circuit", "transfer_rate": "kbit_64"})
}

#[test]
fn narrowband_bearer_capability() {
    // 000 1 0010; then 1 00 01000 or 1 00 00000, and 1 00 10000.
    let offered = [TransferCapability::UNRESTRICTED_DIGITAL, TransferCapability::SPEECH];
    let [first, second] = offered.map(q2931::NarrowbandBearerCapability::builder);
    let elements = ["unrestricted_digital", "speech"]
        .map(|name| element("narrowband_bearer_capability", circuit_at_64(name)));
    let view: NarrowbandBearerCapability = both_ways(
        0b0001_1101,
        "12 04800002 8890 04800002 8090",
        NarrowbandBearerCapability::builder(first).push(second).priority(Priority::DESCENDING),
        json!({"repeated": true, "priority": "descending", "elements": elements}),
    );
    assert_eq!(
        (view.repeated(), view.priority(), view.elements().iter().count()),
        (true, Priority::DESCENDING, 2)
    );
    assert!(view.contents().map(|each| each.unwrap().transfer_capability()).eq(offered));
}

#[test]
fn narrowband_low_layer_compatibility() {
    let contents = q2931::NarrowbandLowLayerCompatibility::builder(TransferCapability::UNRESTRICTED_DIGITAL);
    let view: NarrowbandLowLayerCompatibility = both_ways(
        0b0010_0101,
        "00 7c800002 8890",
        NarrowbandLowLayerCompatibility::builder(contents),
        one("narrowband_low_layer_compatibility", circuit_at_64("unrestricted_digital")),
    );
    assert_eq!(
        view.contents().next().unwrap().unwrap().transfer_capability(),
        TransferCapability::UNRESTRICTED_DIGITAL
    );
}

#[test]
fn narrowband_high_layer_compatibility() {
    // 1 00 100 01, 1 0000001
    let telephony = HighLayerCharacteristics::TELEPHONY;
    let view: NarrowbandHighLayerCompatibility = both_ways(
        0b0011_0100,
        "00 7d800002 9181",
        NarrowbandHighLayerCompatibility::builder(q2931::NarrowbandHighLayerCompatibility::builder(
            telephony,
        )),
        one(
            "narrowband_high_layer_compatibility",
            json!({"coding_standard": "itu_t", "interpretation": "first", "presentation": "protocol_profile", "characteristics": "telephony"}),
        ),
    );
    assert_eq!(view.contents().next().unwrap().unwrap().characteristics(), telephony);
}

#[test]
fn progress_indicator() {
    // 1 00 0 0010, 1 0001000
    let in_band = ProgressDescription::IN_BAND_INFORMATION_AVAILABLE;
    let view: ProgressIndicator = both_ways(
        0b0011_0101,
        "00 1e800002 8288",
        ProgressIndicator::builder(q2931::ProgressIndicator::builder(Location::PUBLIC_LOCAL, in_band)),
        one(
            "progress_indicator",
            json!({"coding_standard": "itu_t", "location": "public_local", "description": "in_band_information_available"}),
        ),
    );
    assert_eq!(view.contents().next().unwrap().unwrap().description(), in_band);
}

#[test]
fn a_list_is_held_to_its_indicator_and_its_kind() {
    assert_eq!(content_warnings(0x35, "00 1e800002 8288 1e800002 8281"), [("bisup-repeat-indicator", 0)]);
    assert_eq!(content_warnings(0x35, "00 04800002 8890"), [("unexpected-element", 1)]);
    assert_eq!(content_warnings(0x35, "23 1e800002 8288"), [("spare-bits", 0), ("spare-code", 0)]);
}

#[test]
fn a_list_that_is_cut_short_keeps_its_whole_elements() {
    assert_eq!(content_warnings(0x35, "10 1e800002 8288 1e800009 82"), [("malformed-content", 9)]);
    let view = ProgressIndicator::parse(&[0x10, 0x1E, 0x80, 0, 2, 0x82, 0x88, 0x1E, 0x80]).unwrap();
    assert_eq!((view.contents().count(), view.carried_octets().len()), (1, 8));
}

#[test]
fn by_hand_a_list_needs_no_identifier_and_no_repeat_indicator() {
    let elements = [1, 8].map(|description| json!({"contents": {"description": description}}));
    let value = json!({"type": "CPG", "parameters": [{"name": "progress_indicator", "fields": {"elements": elements}}]});
    assert_eq!(compose(&value), Ok(message(0x2C, &[&parameter(0x35, "10 1e800002 8081 1e800002 8088")])));
}

#[test]
fn another_coding_standard_has_no_spare_codes() {
    // Bearer class 2 is spare: under 1 00 00000, the ITU-T's, but not under 1 11 00000, the network's.
    assert_eq!(content_warnings(0x50, "80 82 80"), [("spare-code", 1)]);
    assert_eq!(content_warnings(0x50, "e0 82 80"), []);
    // Its spare bits are still spare.
    assert_eq!(content_warnings(0x50, "e0 a2 80"), [("spare-bits", 1)]);
    // Layer 2 protocol 3, in an element of each standard.
    assert_eq!(content_warnings(0x4F, "00 5f800001 c3"), [("spare-code", 5)]);
    assert_eq!(content_warnings(0x4F, "00 5fe00001 c3"), []);
}

#[test]
fn an_action_counts_only_if_it_is_to_be_obeyed() {
    // Action 3 is spare. Bit 5 says whether to obey it.
    assert_eq!(content_warnings(0x35, "00 1e930002 8288"), [("spare-code", 2)]);
    assert_eq!(content_warnings(0x35, "00 1e830002 8288"), []);
}

#[test]
fn aal_numbers_have_ranges() {
    // AAL 1 for a circuit, then the rate: 40 is n times 64 kbit/s, 41 n times 8, and 01 just 64.
    let aal_1 = |rest| content_warnings(0x47, &format!("80 01 8502 {rest}"));
    for fine in ["8640 870002", "8641 870001", "8641 870007", "8601 8a0001 8b01", "8601 8b2f"] {
        assert_eq!(aal_1(fine), [], "{fine}");
    }
    assert_eq!(aal_1("8640 870001"), [("below-range", 7)]);
    assert_eq!(aal_1("8641 870008"), [("above-range", 7)]);
    assert_eq!(aal_1("8601 870002"), [("aal-multiplier-unused", 6)]);
    assert_eq!(aal_1("8601 8a0000"), [("below-range", 7)]);
    assert_eq!(aal_1("8601 8b00"), [("below-range", 7)]);
    assert_eq!(aal_1("8601 8b30"), [("above-range", 7)]);
    // AAL 3/4, with its lowest and highest multiplexing identifiers.
    assert_eq!(content_warnings(0x47, "80 03 82 03ff 03ff"), []);
    assert_eq!(content_warnings(0x47, "80 03 82 0000 0400"), [("above-range", 5)]);
    assert_eq!(content_warnings(0x47, "80 03 82 0005 0004"), [("below-range", 5)]);
}

#[test]
fn maintenance_is_no_extended_characteristic() {
    // Maintenance (5E) of telephony, and of management.
    assert_eq!(content_warnings(0x34, "00 7d800003 91 5e 81"), []);
    assert_eq!(content_warnings(0x34, "00 7d800003 91 5e df"), [("spare-code", 7)]);
}
