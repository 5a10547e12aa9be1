use ss7wire::Code;
use ss7wire::common::*;

use crate::encoding::{encodes_as, refusal};
use crate::support::hex;

#[test]
fn called_party_number() {
    // Odd 1, national 0000011; barred 1, E.164 001, spare 0000; 5 5, 5 0, ST and the filler.
    let builder =
        CalledPartyNumber::builder(NatureOfAddress::NATIONAL, "5550F").internal_routing_barred(true);
    let octets = encodes_as(builder, "83 90 55 05 0F");
    let number = CalledPartyNumber::parse(&octets).unwrap();
    assert_eq!((number.nature(), number.plan()), (NatureOfAddress::NATIONAL, NumberingPlan::E164));
    assert!(number.internal_routing_barred() && number.digits() == "5550F" && number.as_bytes() == octets);
    assert_eq!(
        format!("{number:?}"),
        r#"CalledPartyNumber { nature: national, internal_routing_barred: true, plan: e164, digits: "5550F" }"#
    );
    encodes_as(number, "83 90 55 05 0F");
}

#[test]
fn calling_party_number() {
    // Even 0, international 0000100; incomplete 1, private 101, restricted 01, verified and passed 01.
    let builder = CallingPartyNumber::builder(NatureOfAddress::INTERNATIONAL, "1555")
        .incomplete(true)
        .plan(NumberingPlan::PRIVATE)
        .presentation(Presentation::RESTRICTED)
        .screening(Screening::USER_VERIFIED_PASSED);
    let octets = encodes_as(builder, "04 D5 51 55");
    let number = CallingPartyNumber::parse(&octets).unwrap();
    assert!(number.incomplete() && number.digits() == "1555" && number.plan() == NumberingPlan::PRIVATE);
    assert_eq!(
        (number.presentation(), number.screening()),
        (Presentation::RESTRICTED, Screening::USER_VERIFIED_PASSED)
    );
    // 7.18, notes 1 and 2: all zero but presentation 10 and screening 11.
    encodes_as(CallingPartyNumber::NOT_AVAILABLE, "00 0B");
}

#[test]
fn location_number_has_the_defaults_of_its_clause() {
    // 7.33, notes 1 to 4: barred 1, plan 001, presentation 01, screening 11.
    let octets = encodes_as(LocationNumber::builder(NatureOfAddress::NATIONAL, "555"), "83 97 55 05");
    let number = LocationNumber::parse(&octets).unwrap();
    assert!(number.internal_routing_barred() && number.digits() == "555");
    assert_eq!(
        (number.presentation(), number.screening()),
        (Presentation::RESTRICTED, Screening::NETWORK_PROVIDED)
    );
}

#[test]
fn numbers_of_a_diverted_call() {
    // Spare 0, E.164 001, restricted 01, spare 00.
    let builder = OriginalCalledNumber::builder(NatureOfAddress::SUBSCRIBER, "01")
        .presentation(Presentation::RESTRICTED);
    let octets = encodes_as(builder, "01 14 10");
    assert_eq!(OriginalCalledNumber::parse(&octets).unwrap().presentation(), Presentation::RESTRICTED);
    let octets = encodes_as(RedirectingNumber::builder(NatureOfAddress::UNKNOWN, "9"), "82 10 09");
    let number = RedirectingNumber::parse(&octets).unwrap();
    assert!(number.digits() == "9" && number.presentation() == Presentation::ALLOWED);
}

#[test]
fn generic_number() {
    // Qualifier 6; odd 1, international; complete 0, E.164 001, allowed 00, not verified 00.
    let builder =
        GenericNumber::builder(NumberQualifier::ADDITIONAL_CALLING, NatureOfAddress::INTERNATIONAL, "15550");
    let octets = encodes_as(builder.screening(Screening::USER_NOT_VERIFIED), "06 84 10 51 55 00");
    let number = GenericNumber::parse(&octets).unwrap();
    assert_eq!(
        (number.qualifier(), number.nature()),
        (NumberQualifier::ADDITIONAL_CALLING, NatureOfAddress::INTERNATIONAL)
    );
    assert!(number.digits() == "15550" && number.screening() == Screening::USER_NOT_VERIFIED);
    assert_eq!(GenericNumber::parse(&[0x06]).unwrap_err().code(), Code::CONTENT_TOO_SHORT);
}

#[test]
fn a_seeded_builder_keeps_spare_bits_and_the_filler_until_the_digits_change() {
    let octets = hex("F0 1F 51 F5");
    let builder = CalledPartyNumber::parse(&octets).unwrap().to_builder();
    encodes_as(builder.plan(NumberingPlan::DATA), "F0 3F 51 F5");
    encodes_as(builder.digits("7"), "F0 1F 07");
    encodes_as(builder.digits(""), "70 1F");
}

#[test]
fn what_does_not_fit_is_refused() {
    assert_eq!(CalledPartyNumber::parse(&[0x04]).unwrap_err().code(), Code::CONTENT_TOO_SHORT);
    assert_eq!(refusal(CalledPartyNumber::builder(NatureOfAddress::new(0x80), "1")), Code::VALUE_TOO_LARGE);
}

#[test]
fn generic_digits_in_each_encoding() {
    // Encoding 000 even, 001 odd, 010 IA5, 011 binary; type 00001.
    let builder = GenericDigits::builder(DigitsType::AUTHORIZATION_CODE, "12B");
    encodes_as(builder.digits("1234"), "01 21 43");
    let odd = encodes_as(builder, "21 21 0B");
    let text = encodes_as(builder.text("7\n"), "41 37 0A");
    let binary = encodes_as(builder.octets(DigitsEncoding::BINARY, &[0x37]), "61 37");
    let [odd, text, binary] = [&odd, &text, &binary].map(|octets| GenericDigits::parse(octets).unwrap());
    assert!(odd.digits().unwrap() == "12B" && odd.digits_type() == DigitsType::AUTHORIZATION_CODE);
    assert_eq!((text.digits(), text.text()), (None, Some("7\n")));
    assert_eq!((binary.text(), binary.octets()), (None, &[0x37][..]));
    assert!(format!("{text:?}").contains(r#"digits: "7\n""#), "control characters are escaped");
    assert_eq!(refusal(builder.text("é")), Code::INVALID_DIGIT);
}
