//! Our field values beside those of tshark's Q.2931 dissector. Numbers are compared, not labels.

use std::collections::BTreeSet;

use ss7wire::common::Diagnostics;
use ss7wire::q2931::{Contents, Element};

use crate::support::{hex, tshark};

/// Whole elements. Each goes alone in a SETUP, because tshark reads past the end of some.
const ELEMENTS: &[&str] = &[
    "58 80 0011 01 8502 8640 87001E 8801 8902 8A0102 8B28",
    "58 92 0005 01 8505 8612",
    "58 95 0010 03 8C23E4 8105EC 82000103FF 8301 8404",
    "58 80 0009 05 8401 810100 8C0200",
    "5E 80 0002 83 A1",
    "5E 80 0003 10 93 80",
    "5D E0 0000",
    "5D 80 0003 81 0102",
    "5F 80 0004 A3 46 40 87",
    "5F 80 0004 66 20 08 82",
    "5F 80 0002 50 D5",
    "5F 80 0004 CC 6B 67 C0",
    "5F 80 0009 6B 40 80 80 010203 0405",
    "71 80 0003 A0 1234",
    "5B 80 0002 B1 C1",
    "04 80 0003 80 90 A3",
    "04 80 0003 88 98 86",
    V110,
    "04 80 0004 88 C0 C6 E6",
    "7C 80 0006 08 C0 90 46 40 87",
    "7C 80 0006 88 90 67 40 09 83",
    "7D 80 0003 91 5E B5",
    "7D 80 0003 91 60 82",
    "1E 80 0002 84 88",
    "08 80 0006 83 D2 0102 0304",
    "08 80 0003 82 E1 7A",
];

/// Octet 5b has a V.110 form and a V.120 form, and an element has one of them. tshark 4.0 reads one
/// after the other, so to compare 5c it is given a second 5b. Octet 5d cannot be compared: tshark
/// takes its fields from octet 5c.
const V110: &str = "04 80 0006 88 90 21 48 52 BB";
const V110_FOR_TSHARK: &str = "04 80 0007 88 90 21 48 52 00 BB";

type Fields = Vec<(&'static str, Option<u32>)>;

/// tshark's name for each field, and our value: `None` where the element does not have it.
macro_rules! fields {
    ($view:ident; $($name:literal $accessor:ident),* ; $($optional_name:literal $optional:ident),*) => {
        vec![$(($name, Some($view.$accessor().number())),)* $(($optional_name, $view.$optional().map(|value| value.number()))),*]
    };
}

/// The number of a code point, a flag or an integer, by way of the type that holds it.
trait Number: Copy {
    fn number(self) -> u32;
}

impl<T: Copy + TryInto<u8>> Number for T {
    fn number(self) -> u32 {
        self.try_into().ok().expect("wider than an octet").into()
    }
}

fn wide(name: &'static str, value: Option<impl Into<u32>>) -> (&'static str, Option<u32>) {
    (name, value.map(Into::into))
}

macro_rules! bearer_fields {
    ($view:ident) => {
        fields!($view;
            "q931.information_transfer_capability" transfer_capability, "q931.transfer_mode" transfer_mode,
            "q931.information_transfer_rate" transfer_rate;
            "q931.bearer_capability.rate_multiplier" rate_multiplier, "q931.uil1" layer_1_protocol,
            "q931.layer_1" asynchronous, "q931.layer_1_in_band_negotiation" negotiation,
            "q931.bearer_capability.user_rate" user_rate, "q931.bearer_capability.intermediate_rate" intermediate_rate,
            "q931.bearer_capability.stop_bits" stop_bits, "q931.bearer_capability.data_bits" data_bits,
            "q931.bearer_capability.parity" parity, "q931.uil2" layer_2_protocol, "q931.uil3" layer_3_protocol)
    };
}

fn content_fields(contents: Contents<'_>) -> Fields {
    match contents {
        Contents::AalParameters(aal) => [
            fields!(aal; "q2931.aal_type" aal_type;
                "q2931.aal1.subtype" subtype, "q2931.aal1.cbr_rate" cbr_rate,
                "q2931.aal1.source_clock_frequency_recovery_method" clock_recovery,
                "q2931.aal1.error_correction_method" error_correction,
                "q2931.aal1.partially_filled_cells_method" cell_fill,
                "q2931.aal1.mode" mode, "q2931.aal1.sscs_type" sscs_type),
            vec![
                wide("q2931.aal1.multiplier", aal.multiplier()),
                wide("q2931.aal1.structured_data_transfer_block_size", aal.block_size()),
                wide("q2931.aal1.forward_max_cpcs_sdu_size", aal.forward_max_sdu()),
                wide("q2931.aal1.backward_max_cpcs_sdu_size", aal.backward_max_sdu()),
                wide("q2931.midrange", aal.lowest_mid().zip(aal.highest_mid()).map(|(low, high)| u32::from(low) << 16 | u32::from(high))),
            ],
        ]
        .concat(),
        Contents::BroadbandBearerCapability(bearer) => fields!(bearer;
            "q2931.bearer_class" bearer_class, "q2931.susceptibility_to_clipping" clipping,
            "q2931.user_plane_connection_configuration" configuration;
            "q2931.atm_transfer_capability" transfer_capability),
        Contents::BroadbandHighLayerInformation(high) => {
            fields!(high; "q2931.high_layer_information_type" information_type;)
        }
        Contents::BroadbandLowLayerInformation(low) => [
            fields!(low; ;
                "q2931.bband_low_layer_info.user_info_l1_proto" layer_1_protocol,
                "q2931.bband_low_layer_info.user_info_l2_proto" layer_2_protocol,
                "q2931.bband_low_layer_info.user_specified_l2_proto" layer_2_user_protocol,
                "q2931.bband_low_layer_info.window_size" layer_2_window,
                "q2931.bband_low_layer_info.user_info_l3_proto" layer_3_protocol,
                "q2931.bband_low_layer_info.default_packet_size" packet_size_log2,
                "q2931.bband_low_layer_info.packet_window_size" packet_window,
                "q2931.bband_low_layer_info.additional_l3_proto" initial_protocol_id),
            vec![
                wide("q2931.bband_low_layer_info.mode", low.layer_2_mode().or(low.layer_3_mode()).map(u8::from)),
                wide("q2931.bband_low_layer_info.organization_code", low.snap_oui()),
                wide("q2931.bband_low_layer_info.protocol_id", low.snap_pid()),
            ],
        ]
        .concat(),
        Contents::Subaddress(subaddress) => {
            fields!(subaddress; "q2931.party_subaddr.type_of_subaddress" subaddress_type;)
        }
        Contents::OamTrafficDescriptor(oam) => fields!(oam;
            "q2931.oam_traffic_descriptor.shaping_indicator" shaping, "q2931.oam_end_to_end_f5_flow" flow_mandatory,
            "q2931.oam_traffic_descriptor.management_indicator" fault_management,
            "q2931.oam_traffic_descriptor.forward_f5_flow_indicator" forward_flow,
            "q2931.oam_traffic_descriptor.backward_f5_flow_indicator" backward_flow;),
        Contents::NarrowbandBearerCapability(bearer) => bearer_fields!(bearer),
        Contents::NarrowbandLowLayerCompatibility(low) => [
            bearer_fields!(low),
            fields!(low; ;
                "q931.out_band_negotiation" out_band_negotiation, "q931.bearer_capability.window_size" layer_2_window,
                "q931.bearer_capability.default_packet_size" packet_size_log2,
                "q931.bearer_capability.packet_window_size" packet_window),
            vec![wide("q931.bearer_capability.mode", low.layer_2_mode().or(low.layer_3_mode()).map(u8::from))],
        ]
        .concat(),
        Contents::NarrowbandHighLayerCompatibility(high) => fields!(high;
            "q931.interpretation" interpretation, "q931.presentation_method_protocol_profile" presentation,
            "q931.high_layer_characteristics" characteristics;
            "q931.extended_high_layer_characteristics" extended_characteristics,
            "q931.extended_audiovisual_characteristics" audiovisual_characteristics),
        Contents::ProgressIndicator(progress) => fields!(progress;
            "q931.progress_indicator.location" location, "q931.progress_indicator.description" description;),
        Contents::Cause(cause) => {
            let diagnostics = match cause.diagnostics() {
                Diagnostics::Channel { vpci, vci } => {
                    vec![wide("q2931.cause.vpci", Some(vpci)), wide("q2931.cause.vci", Some(vci))]
                }
                Diagnostics::MessageType(code) => vec![wide("q2931.cause.message_type", Some(code))],
                other => panic!("no comparison for {other:?}"),
            };
            [fields!(cause; "q2931.cause.location" location, "q2931.cause.value" value;), diagnostics].concat()
        }
        Contents::Other([]) => Vec::new(),
        other => panic!("no comparison for {other:?}"),
    }
}

fn our_fields(octets: &[u8]) -> Fields {
    let element = Element::parse(octets).unwrap();
    let header = fields!(element; "q2931.information_element" identifier, "q2931.ie_coding_standard" coding_standard;
        "q2931.ie_action_indicator" action);
    [header, content_fields(element.contents().unwrap())].concat()
}

/// A pcap file of link type 147, with a SETUP around each element.
fn capture(elements: &[Vec<u8>]) -> Vec<u8> {
    let mut file = hex("A1B2C3D4 0002 0004 00000000 00000000 0000FFFF 00000093");
    for element in elements {
        // The discriminator, a call reference of three octets, SETUP and its instructions, the length.
        let message =
            [&hex("09 03 000001 05 80")[..], &(element.len() as u16).to_be_bytes(), element].concat();
        let len = (message.len() as u32).to_be_bytes();
        file.extend([&[0; 8][..], &len, &len, &message].concat());
    }
    file
}

#[test]
fn tshark_reads_the_same_values() {
    let Some(mut command) = tshark() else { return };
    let elements: Vec<_> =
        ELEMENTS.iter().map(|&text| hex(if text == V110 { V110_FOR_TSHARK } else { text })).collect();
    let ours: Vec<_> = ELEMENTS.iter().map(|element| our_fields(&hex(element))).collect();
    let names: BTreeSet<_> = ours.iter().flatten().map(|&(name, _)| name).collect();

    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, capture(&elements)).unwrap();
    command.args(["-n", "-o", r#"uat:user_dlts:"User 0 (DLT=147)","q2931","0","","0","""#]);
    command.args(["-T", "fields", "-E", "occurrence=f", "-r"]).arg(file.path());
    let output = command.args(names.iter().flat_map(|name| ["-e", name])).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let lines: Vec<_> = str::from_utf8(&output.stdout).unwrap().lines().collect();
    assert_eq!(lines.len(), ELEMENTS.len());

    let mut differences = Vec::new();
    for ((element, ours), line) in ELEMENTS.iter().zip(&ours).zip(lines) {
        for (name, text) in names.iter().zip(line.split('\t')) {
            let theirs = match text {
                "" => None,
                "True" | "False" => Some(u32::from(text == "True")),
                _ => Some(
                    text.strip_prefix("0x").map_or(text.parse(), |hex| u32::from_str_radix(hex, 16)).unwrap(),
                ),
            };
            if let Some((_, value)) = ours.iter().find(|(ours, value)| ours == name && *value != theirs) {
                differences.push(format!("{element}: {name} is {value:?} here and {theirs:?} in tshark"));
            }
        }
    }
    assert!(differences.is_empty(), "{differences:#?}");
    let unseen: Vec<_> = names
        .iter()
        .filter(|name| !ours.iter().flatten().any(|field| field.0 == **name && field.1.is_some()))
        .collect();
    assert!(unseen.is_empty(), "no element has {unseen:?}");
}
