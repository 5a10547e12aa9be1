//! Each fault has its code, its octet and its field; and mistakes in a tree have their node.

use bumpalo::Bump;
use serde_json::json;
use ss7wire::inap::Dialect;
use ss7wire::inspect::Locator;
use ss7wire::{Code, Severity};

use crate::support::{Gathered, data, hex, to_hex};

#[test]
fn errors_name_the_octet_and_the_member() {
    for (name, octets, code, offset, subject) in [
        ("InitialDPArg", "", Code::BER_TRUNCATED, 0, "InitialDPArg"),
        ("InitialDPArg", "3103 80012a", Code::BER_WRONG_TAG, 0, "InitialDPArg"),
        ("InitialDPArg", "1003 80012a", Code::BER_NOT_CONSTRUCTED, 0, "InitialDPArg"),
        ("InitialDPArg", "3004 80012a", Code::BER_OVERRUN, 1, "InitialDPArg"),
        ("InitialDPArg", "3003 80012a 00", Code::BER_TRAILING_OCTETS, 5, "InitialDPArg"),
        ("InitialDPArg", "3080 80012a", Code::BER_UNTERMINATED, 1, "InitialDPArg"),
        ("InitialDPArg", "3006 80012a 820504", Code::BER_OVERRUN, 6, "calledPartyNumber"),
        ("InitialDPArg", "3006 80012a 80012b", Code::BER_DUPLICATE_MEMBER, 5, "serviceKey"),
        ("InitialDPArg", "3003 8001ff", Code::BER_OUT_OF_RANGE, 2, "serviceKey"),
        ("InitialDPArg", "3002 8000", Code::BER_CONTENT_LENGTH, 2, "serviceKey"),
        ("InitialDPArg", "3005 a00302012a", Code::BER_NOT_PRIMITIVE, 2, "serviceKey"),
        ("InitialDPArg", "3004 85020a0a", Code::BER_WRONG_SIZE, 2, "callingPartysCategory"),
        ("InitialDPArg", "3005 a203800101", Code::BER_BAD_SEGMENT, 4, "calledPartyNumber"),
        ("InitialDPArg", "3007 9c050100000000", Code::BER_INTEGER_TOO_LARGE, 2, "eventTypeBCSM"),
        ("InitialDPArg", "3005 9b038090a3", Code::BER_NOT_CONSTRUCTED, 2, "bearerCapability"),
        ("InitialDPArg", "3002 bb00", Code::BER_EMPTY_CHOICE, 2, "bearerCapability"),
        ("InitialDPArg", "3005 bb03850101", Code::BER_UNKNOWN_ALTERNATIVE, 4, "bearerCapability"),
        ("InitialDPArg", "3008 bb06810101810101", Code::BER_TRAILING_OCTETS, 7, "bearerCapability"),
        ("InitialDPArg", "3002 af00", Code::BER_WRONG_SIZE, 2, "extensions"),
        ("ConnectArg", "3003 830101", Code::BER_MISSING_MEMBER, 0, "destinationRoutingAddress"),
        ("ConnectArg", "3005 a003020105", Code::BER_WRONG_TAG, 4, "CalledPartyNumber"),
        ("ActivableServices", "0301 03", Code::BER_BAD_BIT_STRING, 0, "ActivableServices"),
        ("Entry", "8002 2a80", Code::BER_BAD_OID, 0, "agreements"),
    ] {
        let (ty, input) = (Dialect::Cs2.find_type(name).unwrap(), hex(octets));
        let found = ty.parse(&input).unwrap_err().finding();
        assert_eq!(
            (found.code(), found.offset(), found.subject()),
            (code, offset, Some(subject)),
            "{octets}"
        );
        assert_eq!(Gathered::from(|visitor| ty.inspect(&input, visitor)).findings, [found], "{octets}");
    }
}

#[test]
fn one_bad_member_does_not_hide_the_rest() {
    let ty = Dialect::Cs2.find_type("RequestReportBCSMEventArg").unwrap();
    let octets = hex("3011 a00f 3003800107 3008800109 8100 c10100");
    let mut found = Vec::new();
    ty.inspect(&octets, &mut Locator::new(|finding, path| found.push(format!("{path}: {finding}"))));
    let expected = [
        "bcsmEvents[0]: the mandatory member monitorMode is missing",
        "bcsmEvents[1]: monitorMode has 0 octets of content, which its type cannot have",
        "bcsmEvents[1]: BCSMEvent has no member [PRIVATE 1], and is not extensible",
    ];
    assert_eq!(found, expected);
}

#[test]
fn a_cut_value_shows_its_start_and_one_error() {
    let ty = Dialect::Cs2.find_type("InitialDPArg").unwrap();
    let walk = Gathered::from(|visitor| ty.inspect(&hex(crate::INITIAL_DP)[..16], visitor));
    assert_eq!(walk.codes(Severity::Note), ["ber-overrun"]);
    assert_eq!(walk.value, json!({"serviceKey": 42, "calledPartyNumber": "041051551032"}));
}

#[test]
fn a_malformed_number_is_a_warning_inside_the_input() {
    let ty = Dialect::Cs2.find_type("InitialDPArg").unwrap();
    for octets in ["3003 820104", "3002 8200"] {
        let octets = hex(octets);
        let walk = Gathered::from(|visitor| ty.inspect(&octets, visitor));
        assert_eq!(walk.codes(Severity::Note), ["malformed-content"]);
        assert!(ty.parse(&octets).is_ok() && walk.findings[0].offset() < octets.len());
    }
}

#[test]
fn what_jer_has_no_place_for_goes_back_where_it_was() {
    let ty = Dialect::Cs2.find_type("SendChargingInformationArg").unwrap();
    let octets = hex("3012 c10107 a005a103810100 a103800102 c20108");
    let value = json!({
        "sCIBillingChargingCharacteristics": {"_constructed": "A103810100"},
        "partyToCharge": {"sendingSideID": "02"},
        "_unknown": [{"octets": "C10107", "before": "sCIBillingChargingCharacteristics"}, {"octets": "C20108"}],
    });
    assert_eq!(Gathered::from(|visitor| ty.inspect(&octets, visitor)).value, value);
    assert_eq!(ty.compose(data(&value, &Bump::new()), &mut [0; 32]).map(to_hex).unwrap(), to_hex(&octets));
}

#[test]
fn mistakes_say_what_was_meant() {
    let ty = Dialect::Cs2.find_type("InitialDPArg").unwrap();
    for (value, text) in [
        (json!({"servicekey": 1}), r#"unknown name "servicekey"; the nearest valid name is "serviceKey""#),
        (json!({"eventTypeBCSM": "oAnswr"}), r#"unknown name "oAnswr"; the nearest valid name is "oAnswer""#),
        (json!({"serviceKey": -1}), "expected a number from 0 to 2147483647"),
        (json!({"calledPartyNumber": "041"}), "expected a string of hex digits, two an octet"),
        (json!({"miscCallInfo": {}}), r#""messageType" is missing"#),
        (json!({"bearerCapability": {}}), "expected an object with one key, the alternative"),
        (
            json!({"callingPartysCategory": "0A0A"}),
            "callingPartysCategory has a size of 2, beyond its bound of 1",
        ),
        (
            json!({"_unknown": [{"octets": "80012A"}]}),
            "expected an element whose tag is not that of a known member",
        ),
    ] {
        assert_eq!(ty.compose(data(&value, &Bump::new()), &mut [0; 32]).unwrap_err().to_string(), text);
    }
}
