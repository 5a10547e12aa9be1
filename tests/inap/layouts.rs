//! Each narrowband layout, inside a member that has it: built, read as its view, and shown by a walk.
//! The contents are worked out from Q.763, Q.850, Q.931 and the ETSI text.

use serde_json::{Value as Json, json};
use ss7wire::common::*;
use ss7wire::inap::View;
use ss7wire::inap::etsi_cs3::{self as inap, InitialDpArg};
use ss7wire::{Encode, Severity};

use crate::support::{Gathered, hex};

const ABROAD: NatureOfAddress = NatureOfAddress::INTERNATIONAL;

/// The one interpretation in the value has `field`.
#[track_caller]
fn assert_shown<'a>(view: &impl View<'a>, field: &str, expected: Json) {
    let walk = Gathered::from(|visitor| view.inspect(visitor));
    assert_eq!(walk.findings, []);
    let [(_, fields)] = &walk.interpreted[..] else { panic!("{:?}", walk.interpreted) };
    assert_eq!(fields[field], expected, "{fields}");
}

/// `test: Type.member = builder => octets, |view| reading => expected, its key in a walk;`
macro_rules! layouts {
    ($($test:ident: $type:ident $(.$first:ident($key:literal))? :: $member:ident = $builder:expr => $octets:literal,
        |$view:ident| $read:expr => $expected:expr, $field:literal;)*) => {$(
        #[test]
        fn $test() {
            let octets = hex($octets);
            let value = inap::$type::build(|value| value$(.$first($key))?.$member($builder));
            assert_eq!(value.encode(&mut [0; 64]).unwrap(), octets);
            let value = inap::$type::parse(&octets).unwrap();
            let $view = value.$member().unwrap().interpret().unwrap();
            assert_eq!($read, $expected);
            assert_shown(&value, $field, json!($expected));
        }
    )*};
}

layouts! {
    called_party_number: InitialDpArg.service_key(1)::called_party_number = CalledPartyNumber::builder(ABROAD, "1555")
        => "3009 800101 8204 04105155", |number| number.digits() => "1555", "digits";
    calling_party_number: InitialDpArg.service_key(1)::calling_party_number =
        CallingPartyNumber::builder(ABROAD, "15550").screening(Screening::NETWORK_PROVIDED)
        => "300a 800101 8305 8413515500", |number| number.digits() => "15550", "digits";
    location_number: InitialDpArg.service_key(1)::location_number = LocationNumber::builder(ABROAD, "1555").internal_routing_barred(false)
        .presentation(Presentation::ALLOWED).screening(Screening::NETWORK_PROVIDED)
        => "3009 800101 8a04 04135155", |number| number.digits() => "1555", "digits";
    original_called_number: InitialDpArg.service_key(1)::original_called_party_id = OriginalCalledNumber::builder(ABROAD, "1555")
        => "3009 800101 8c04 04105155", |number| number.digits() => "1555", "digits";
    redirecting_number: InitialDpArg.service_key(1)::redirecting_party_id = RedirectingNumber::builder(ABROAD, "1555")
        => "3009 800101 9d04 04105155", |number| number.digits() => "1555", "digits";
    generic_number: InitialDpArg.service_key(1)::additional_calling_party_number =
        GenericNumber::builder(NumberQualifier::ADDITIONAL_CALLING, ABROAD, "1555").screening(Screening::NETWORK_PROVIDED)
        => "300a 800101 9905 0604135155", |number| number.digits() => "1555", "digits";
    // Odd, E.164 in bits 7-5, and the network's own format.
    network_routing_number: InitialDpArg.service_key(1)::routeing_number =
        NetworkRoutingNumber::builder(RoutingNumberFormat::NETWORK_SPECIFIC, "155")
        => "3009 800101 9f2a03 925105", |number| number.digits() => "155", "digits";
    // The odd BCD scheme is 1 in bits 8-6, and an authorization code is 1.
    generic_digits: ReceivedInformationArg::digits_response = GenericDigits::builder(DigitsType::AUTHORIZATION_CODE, "123")
        => "8003 212103", |code| code.digits().unwrap() => "123", "digits";
    cause: InitialDpArg.service_key(1)::cause = Cause::builder(Location::new(2), CauseValue::USER_BUSY)
        => "3007 800101 9102 8291", |cause| cause.value().name().unwrap() => "user_busy", "value";
    category: InitialDpArg.service_key(1)::calling_partys_category = Category::builder(CategoryCode::PAYPHONE)
        => "3006 800101 8501 0f", |caller| caller.category().name().unwrap() => "payphone", "category";
    forward_call_indicators: InitialDpArg.service_key(1)::forward_call_indicators = ForwardCallIndicators::builder().isdn_access(true)
        => "3007 800101 9a02 0001", |call| call.isdn_access().then_some(true) => Some(true), "isdn_access";
    redirection_information: InitialDpArg.service_key(1)::redirection_information =
        RedirectionInformation::builder(RedirectingIndicator::DIVERTED).counter(2)
        => "3007 800101 9e02 0302", |call| call.indicator().name().unwrap() => "diverted", "indicator";
    bearer_capability: BearerCapability::bearer_cap = BearerCapability::builder(TransferCapability::SPEECH)
        => "8002 8090", |bearer| bearer.transfer_capability().name().unwrap() => "speech", "transfer_capability";
    high_layer_compatibility: InitialDpArg.service_key(1)::high_layer_compatibility =
        HighLayerCompatibility::builder(HighLayerCharacteristics::TELEPHONY)
        => "3007 800101 9702 9181", |high| high.characteristics().name().unwrap() => "telephony", "characteristics";
    // The first digit of each pair is in the low half.
    date_and_time: RequestedInformationValue::call_stop_time_value = DateAndTime::builder(25, 3, 14).hour(9).minute(30)
        => "8106 523041900300", |time| time.day() => 14, "day";
    imsi: InitialDpArg.service_key(1)::imsi = Imsi::builder("001015550")
        => "300b 800101 9f3205 00015155f0", |imsi| imsi.digits() => "001015550", "digits";
    address_string: InitialDpArg.service_key(1)::msc_address = AddressString::builder(TypeOfNumber::INTERNATIONAL, "1555")
        => "3009 800101 9f3703 915155", |address| address.digits() => "1555", "digits";
    called_party_bcd_number: InitialDpArg.service_key(1)::called_party_bcd_number =
        CalledPartyBcdNumber::builder(TypeOfNumber::INTERNATIONAL, "15550")
        => "300a 800101 9f3804 915155f0", |number| number.digits() => "15550", "digits";
    time_and_timezone: InitialDpArg.service_key(1)::time_and_timezone = TimeAndTimezone::builder(2025, 3, 14).utc_offset(60)
        => "300e 800101 9f3908 0252304100000040", |time| time.year() => 2025, "year";
}

#[test]
fn a_malformed_one_is_a_warning() {
    for member in [
        "8201 04",                  // a called number with no second octet
        "8301 04",                  // a calling number
        "8a01 04",                  // a location number
        "8c01 04",                  // an original called number
        "9902 0604",                // a generic number
        "9102 0280",                // a cause whose value is missing after its recommendation
        "bb04 8002 0010",           // a bearer capability whose first group never ends
        "9702 1101",                // a high layer compatibility of the same kind
        "9f3203 f01155",            // an IMSI with its filler in the middle
        "9f3908 02523141000000 40", // a thirteenth month
    ] {
        let octets = hex(&format!("30{:02x} 800101 {member}", hex(member).len() + 3));
        let walk = Gathered::from(|visitor| InitialDpArg::parse(&octets).unwrap().inspect(visitor));
        assert_eq!(
            walk.findings.iter().map(|finding| finding.severity()).max(),
            Some(Severity::Warning),
            "{member}"
        );
    }
}
