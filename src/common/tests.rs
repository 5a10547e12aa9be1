//! What the public API does not reach: the visits, `compose` and `generate`.

use super::*;
use crate::compose::Data::{Integer, List, Text};
use crate::format::laws::{composed, laws, warnings};

laws! {
    called_party_number: CalledPartyNumber<'_>,
    calling_party_number: CallingPartyNumber<'_>,
    location_number: LocationNumber<'_>,
    original_called_number: OriginalCalledNumber<'_>,
    redirecting_number: RedirectingNumber<'_>,
    generic_number: GenericNumber<'_>,
    network_routing_number: NetworkRoutingNumber<'_>,
    generic_digits: GenericDigits<'_>,
    cause: Cause<'_>,
    bearer_capability: BearerCapability<'_>,
    high_layer_compatibility: HighLayerCompatibility<'_>,
    forward_call_indicators: ForwardCallIndicators<'_>,
    date_and_time: DateAndTime<'_>,
    time_and_timezone: TimeAndTimezone<'_>,
    imsi: Imsi<'_>,
    address_string: AddressString<'_>,
    called_party_bcd_number: CalledPartyBcdNumber<'_>,
    category: Category<'_>,
    redirection_information: RedirectionInformation<'_>,
}

const NONE: &[&str] = &[];
const SPARE_CODE: &[&str] = &["spare-code"];

#[test]
fn what_only_isup_assigns_is_spare_in_broadband() {
    // Nature 5; plan 0; presentation 11; a redirecting number that is not available; category 16.
    assert_eq!(warnings::<CalledPartyNumber<'_>>(&[0x05, 0x10, 0x51]), [NONE, SPARE_CODE]);
    assert_eq!(warnings::<CalledPartyNumber<'_>>(&[0x03, 0x00, 0x51]), [NONE, SPARE_CODE]);
    assert_eq!(warnings::<CallingPartyNumber<'_>>(&[0x03, 0x1F, 0x51]), [NONE, SPARE_CODE]);
    assert_eq!(warnings::<RedirectingNumber<'_>>(&[0x03, 0x18]), [NONE, SPARE_CODE]);
    assert_eq!(warnings::<Category<'_>>(&[16]), [NONE, SPARE_CODE]);
    assert_eq!(warnings::<CallingPartyNumber<'_>>(&[0x03, 0x13, 0xF1]), [NONE, &["spare-digit"]]);
    assert_eq!(warnings::<LocationNumber<'_>>(&[0x03, 0x13, 0xB1]), [NONE, &["spare-digit"]]);
    assert_eq!(warnings::<RedirectionInformation<'_>>(&[0x03, 0x19]), [NONE, &["spare-bits"]]);
    assert_eq!(warnings::<Cause<'_>>(&[0x00, 0x80, 0x90]), [NONE, &["extension-bit"]]);
}

#[test]
fn national_and_foreign_codes_are_not_spare() {
    assert_eq!(warnings::<CalledPartyNumber<'_>>(&[0x70, 0x60, 0xFB]), [NONE; 2]);
    assert_eq!(warnings::<Category<'_>>(&[0xE0]), [NONE; 2]);
    assert_eq!(warnings::<Category<'_>>(&[0xFF]), [SPARE_CODE; 2]);
    assert_eq!(warnings::<Cause<'_>>(&[0x80, 0x8A]), [SPARE_CODE; 2]);
    assert_eq!(warnings::<Cause<'_>>(&[0xC0, 0x8A]), [NONE; 2]);
    assert_eq!(warnings::<BearerCapability<'_>>(&[0x81, 0x90]), [SPARE_CODE; 2]);
    assert_eq!(warnings::<BearerCapability<'_>>(&[0xC1, 0x90]), [NONE; 2]);
}

#[test]
fn digits_agree_with_their_indicators() {
    assert_eq!(warnings::<CalledPartyNumber<'_>>(&[0x83, 0x10, 0xE1]), [["wrong-filler"]; 2]);
    assert_eq!(warnings::<CalledPartyNumber<'_>>(&[0x03, 0x10, 0xE1]), [["spare-digit"]; 2]);
    assert_eq!(warnings::<CalledPartyNumber<'_>>(&[0x83, 0x10]), [["odd-without-digits"]; 2]);
    assert_eq!(warnings::<GenericDigits<'_>>(&[0x20]), [["odd-without-digits"]; 2]);
    assert_eq!(warnings::<Imsi<'_>>(&[0x00, 0xF1, 0x10]), [["spare-digit"]; 2]);
}

#[test]
fn an_address_that_is_not_available_is_empty() {
    const DISAGREES: &[&str] = &["address-not-available"];
    assert_eq!(warnings::<CallingPartyNumber<'_>>(&[0x00, 0x0B]), [NONE; 2]);
    assert_eq!(warnings::<GenericNumber<'_>>(&[0x06, 0x00, 0x0B]), [NONE; 2]);
    assert_eq!(warnings::<CallingPartyNumber<'_>>(&[0x03, 0x0B]), [DISAGREES; 2]);
    assert_eq!(warnings::<CallingPartyNumber<'_>>(&[0x00, 0x0B, 0x51]), [DISAGREES; 2]);
    assert_eq!(warnings::<CallingPartyNumber<'_>>(&[0x00, 0x13, 0x51]), [SPARE_CODE; 2]);
    assert_eq!(
        composed::<CallingPartyNumber<'_>>(&[("presentation", Text("not_available"))]).unwrap(),
        [0x00, 0x0B]
    );
}

#[test]
fn numbers_have_ranges() {
    assert_eq!(warnings::<RedirectionInformation<'_>>(&[0x03]), [NONE; 2]);
    assert_eq!(warnings::<RedirectionInformation<'_>>(&[0x03, 0x10]), [["below-range"]; 2]);
    assert_eq!(warnings::<RedirectionInformation<'_>>(&[0x03, 0x16]), [["above-range"]; 2]);
    // 29 February, in 2000 and in 2100.
    assert_eq!(warnings::<DateAndTime<'_>>(&[0x02, 0x00, 0x20, 0x92, 0, 0, 0]), [NONE; 2]);
    assert_eq!(warnings::<DateAndTime<'_>>(&[0x12, 0x00, 0x20, 0x92, 0, 0, 0]), [["above-range"]; 2]);
    assert_eq!(warnings::<TimeAndTimezone<'_>>(&[0x02, 0x00, 0x20, 0x92, 0, 0, 0, 0]), [NONE; 2]);
    assert_eq!(warnings::<TimeAndTimezone<'_>>(&[0x12, 0x00, 0x20, 0x92, 0, 0, 0, 0]), [["above-range"]; 2]);
}

#[test]
fn compose_needs_only_the_essentials() {
    assert_eq!(
        composed::<CalledPartyNumber<'_>>(&[("digits", Text("155"))]).unwrap(),
        [0x82, 0x10, 0x51, 0x05]
    );
    assert_eq!(composed::<GenericDigits<'_>>(&[("digits", Text("155"))]).unwrap(), [0x20, 0x51, 0x05]);
    let cause = [("value", Integer(99)), ("parameters", List(&[Integer(0xF0)]))];
    assert_eq!(composed::<Cause<'_>>(&cause).unwrap(), [0x80, 0xE3, 0xF0]);
    assert_eq!(
        composed::<BearerCapability<'_>>(&[("transfer_capability", Text("speech"))]).unwrap(),
        [0x80, 0x90]
    );
}

#[test]
fn compose_refuses_a_key_that_contradicts_the_rest() {
    use crate::compose::Data::Boolean;
    let (even, odd, busy) = (("digits", Text("15")), ("digits", Text("155")), ("value", Integer(17)));
    let date = [("year", Integer(2026)), ("month", Integer(3)), ("day", Integer(4))];
    let zoned = [&date[..], &[("utc_offset", Integer(60)), ("minus_zero", Integer(1))]].concat();
    let diagnostics = ("message_type", Integer(1));
    for (outcome, words) in [
        (composed::<CalledPartyNumber<'_>>(&[even, ("odd", Boolean(true))]), "number of digits"),
        (composed::<CalledPartyNumber<'_>>(&[odd, ("odd", Boolean(false))]), "number of digits"),
        (composed::<CalledPartyNumber<'_>>(&[even, ("filler", Integer(15))]), "a filler only"),
        (composed::<GenericDigits<'_>>(&[odd, ("encoding", Text("bcd_even"))]), "number of digits"),
        (
            composed::<GenericDigits<'_>>(&[odd, ("encoding", Text("ia5")), ("filler", Integer(1))]),
            "a filler only",
        ),
        (
            composed::<Cause<'_>>(&[busy, ("recommendation", Integer(0)), ("extension", Integer(1))]),
            "0 before",
        ),
        (
            composed::<Cause<'_>>(&[busy, ("recommendation_extension", Integer(0))]),
            "only with a recommendation",
        ),
        (composed::<Cause<'_>>(&[busy, diagnostics, ("extension", Integer(0))]), "1 where"),
        (composed::<TimeAndTimezone<'_>>(&zoned), "an offset of 0"),
    ] {
        assert!(outcome.as_ref().is_err_and(|mistake| mistake.contains(words)), "{words}: {outcome:?}");
    }
    let agreed = [odd, ("odd", Boolean(true)), ("filler", Integer(15))];
    assert_eq!(composed::<CalledPartyNumber<'_>>(&agreed).unwrap(), [0x82, 0x10, 0x51, 0xF5]);
}

#[test]
fn compose_names_the_mistake() {
    let called = |fields| composed::<CalledPartyNumber<'_>>(fields).unwrap_err();
    assert_eq!(called(&[]), "\"digits\" is missing");
    assert!(called(&[("digit", Text("1"))]).ends_with("\"digits\""));
    assert!(called(&[("digits", Text("1x"))]).starts_with("character 2"));
    let bearer =
        |field| composed::<BearerCapability<'_>>(&[("transfer_capability", Integer(8)), field]).unwrap_err();
    assert_eq!(bearer(("user_rate", Integer(8))), "\"layer_1_protocol\" is missing");
    assert_eq!(bearer(("transfer_rate", Text("multirate"))), "\"rate_multiplier\" is missing");
    assert!(bearer(("rate_multiplier", Integer(2))).contains("only where"));
    assert!(bearer(("trailing", Text("21"))).contains("has not ended"));
}
