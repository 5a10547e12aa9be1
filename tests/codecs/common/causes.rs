use ss7wire::Code;
use ss7wire::common::*;

use crate::encoding::{encodes_as, refusal};
use crate::support::hex;

#[test]
fn plain_cause() {
    // 1, ITU-T 00, spare 0, public local 0010; 1, 16.
    let octets =
        encodes_as(Cause::builder(Location::PUBLIC_LOCAL, CauseValue::NORMAL_CALL_CLEARING), "82 90");
    let cause = Cause::parse(&octets).unwrap();
    assert_eq!((cause.location(), cause.value()), (Location::PUBLIC_LOCAL, CauseValue::NORMAL_CALL_CLEARING));
    assert_eq!((cause.recommendation(), cause.diagnostics()), (None, Diagnostics::None));
    encodes_as(cause.to_builder().coding_standard(CodingStandard::NATIONAL), "C2 90");
    assert_eq!(Cause::parse(&[0x82]).unwrap_err().code(), Code::CONTENT_TOO_SHORT);
    assert_eq!(refusal(cause.to_builder().value(CauseValue::new(128))), Code::VALUE_TOO_LARGE);
}

#[test]
fn a_recommendation_comes_before_the_value() {
    let builder = Cause::builder(Location::USER, CauseValue::USER_BUSY).recommendation(Recommendation::X25);
    let octets = encodes_as(builder.diagnostics(Diagnostics::Other(&[1])), "00 84 91 01");
    let cause = Cause::parse(&octets).unwrap();
    assert_eq!((cause.recommendation(), cause.value()), (Some(Recommendation::X25), CauseValue::USER_BUSY));
    assert_eq!(cause.diagnostic_octets(), [1]);
    encodes_as(cause.to_builder().recommendation(None), "80 91 01");
    assert_eq!(refusal(builder.recommendation(Recommendation::new(128))), Code::VALUE_TOO_LARGE);
}

#[test]
fn diagnostics_after_a_clear_extension_bit_do_not_become_the_value() {
    let cause = Cause::parse(&[0x00, 0xE1]).unwrap();
    assert_eq!(cause.value(), CauseValue::MESSAGE_TYPE_NOT_IMPLEMENTED);
    encodes_as(cause.to_builder().diagnostics(Diagnostics::MessageType(0x7A)), "80 E1 7A");
}

#[test]
fn diagnostics_are_typed_by_the_value() {
    for (value, diagnostics, octets) in [
        (97, Diagnostics::MessageType(0x7A), "83 E1 7A"),
        (101, Diagnostics::MessageType(0x09), "83 E5 09"),
        (99, Diagnostics::Parameters(&[0xF0, 0xF1]), "83 E3 F0 F1"),
        (103, Diagnostics::Parameters(&[0xF0]), "83 E7 F0"),
        (110, Diagnostics::DiscardedMessage { message_type: 1, parameter: 0xF0 }, "83 EE 01 F0"),
        (82, Diagnostics::Channel { vpci: 0x0102, vci: 0x0304 }, "83 D2 01 02 03 04"),
        (37, Diagnostics::CellRates(&[0x84, 0x85]), "83 A5 84 85"),
        (82, Diagnostics::Other(&[1, 2, 3]), "83 D2 01 02 03"),
    ] {
        encodes_as(
            Cause::builder(Location::TRANSIT, CauseValue::new(value)).diagnostics(diagnostics),
            octets,
        );
        assert_eq!(Cause::parse(&hex(octets)).unwrap().diagnostics(), diagnostics);
    }
}

#[test]
fn values_have_names_classes_and_explanations() {
    assert!(CauseValue::all().all(|value| CauseValue::from_name(value.name().unwrap()) == Some(value)));
    assert_eq!(CauseValue::from_name("no_vpci_vci_available"), Some(CauseValue::new(45)));
    assert_eq!([1, 31, 32, 127].map(|value| CauseValue::new(value).class().value()), [0, 0, 2, 7]);
    let explain = |value| explain_cause(CauseValue::new(value)).to_string();
    assert!(explain(82).contains("the VPCI and the VCI"));
    assert!(explain(10).contains("31 (normal_unspecified)") && explain(48).contains("63 (service_not"));
    assert!(explain(200).contains("no such value"));
}
