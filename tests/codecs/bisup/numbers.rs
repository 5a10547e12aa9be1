//! The numbers. Digits go low nibble first, so 15550 is `51 55 00` with the odd bit set.

use serde_json::json;
use ss7wire::bisup::parameter::*;
use ss7wire::common::{NatureOfAddress as Nature, NumberingPlan as Plan, Presentation, Screening};

use super::helpers::{both_ways, compose, content_warnings, findings, inspect, message, parameter};

#[test]
fn called_party_and_redirection_numbers() {
    // 1 0000100, 1 001 0000
    let fields = json!({"nature": "international", "internal_routing_barred": true, "plan": "e164", "digits": "15550"});
    let builder = CalledPartyNumber::builder(Nature::INTERNATIONAL, "15550").internal_routing_barred(true);
    let view: CalledPartyNumber = both_ways(0b0000_0100, "84 90 51 55 00", builder, fields.clone());
    assert_eq!(view.digits(), "15550");

    let builder =
        RedirectionNumber::builder(Nature::INTERNATIONAL, view.digits()).internal_routing_barred(true);
    let view: RedirectionNumber = both_ways(0b0000_1100, "84 90 51 55 00", builder, fields);
    assert_eq!(
        (view.nature(), view.internal_routing_barred(), view.plan()),
        (Nature::INTERNATIONAL, true, Plan::E164)
    );
    assert_eq!(view.digits(), "15550");
}

#[test]
fn calling_party_number() {
    // 0 0000011, 1 001 01 01
    let builder = CallingPartyNumber::builder(Nature::NATIONAL, "5550").incomplete(true);
    let view: CallingPartyNumber = both_ways(
        0b0000_1010,
        "03 95 55 05",
        builder.presentation(Presentation::RESTRICTED).screening(Screening::USER_VERIFIED_PASSED),
        json!({"nature": "national", "incomplete": true, "plan": "e164", "presentation": "restricted",
            "screening": "user_verified_passed", "digits": "5550"}),
    );
    assert_eq!(view.digits(), "5550");
}

macro_rules! screened {
    ($($test:ident: $code:literal $view:ident, plan 5 is $plan:literal;)*) => {$(
        #[test]
        fn $test() {
            // 0 0000001, 0 101 01 10
            let builder = $view::builder(Nature::SUBSCRIBER, "0123").plan(Plan::PRIVATE);
            let view: $view = both_ways(
                $code,
                "01 56 10 32",
                builder.presentation(Presentation::RESTRICTED).screening(Screening::USER_VERIFIED_FAILED),
                json!({"nature": "subscriber", "plan": $plan, "presentation": "restricted",
                    "screening": "user_verified_failed", "digits": "0123"}),
            );
            assert_eq!((view.nature(), view.plan()), (Nature::SUBSCRIBER, Plan::PRIVATE));
            assert_eq!((view.presentation(), view.screening()), (Presentation::RESTRICTED, Screening::USER_VERIFIED_FAILED));
            assert_eq!(view.digits(), "0123");
            assert_eq!(content_warnings($code, "01 93 10"), [("spare-bits", 1)]);
        }
    )*};
}

screened! {
    additional_calling_party_number: 0b0001_0000 AdditionalCallingPartyNumber, plan 5 is "private";
    additional_connected_number: 0b0001_0001 AdditionalConnectedNumber, plan 5 is "private";
    connected_number: 0b0010_0001 ConnectedNumber, plan 5 is 5;
}

#[test]
fn location_number() {
    // 0 0000011, then the defaults of 7.33: 1 001 01 11
    let view: LocationNumber = both_ways(
        0b0011_1111,
        "03 97 55",
        LocationNumber::builder(Nature::NATIONAL, "55"),
        json!({"nature": "national", "internal_routing_barred": true, "plan": "e164", "presentation": "restricted",
            "screening": "network_provided", "digits": "55"}),
    );
    assert_eq!(view.digits(), "55");
}

#[test]
fn original_called_and_redirecting_numbers() {
    // 1 0000011, 0 001 01 00
    let fields = json!({"nature": "national", "plan": "e164", "presentation": "restricted", "digits": "555"});
    let builder =
        OriginalCalledNumber::builder(Nature::NATIONAL, "555").presentation(Presentation::RESTRICTED);
    let view: OriginalCalledNumber = both_ways(0b0010_1000, "83 14 55 05", builder, fields.clone());
    assert_eq!(view.digits(), "555");

    let builder = RedirectingNumber::builder(Nature::NATIONAL, "555").presentation(Presentation::RESTRICTED);
    let view: RedirectingNumber = both_ways(0b0000_1011, "83 14 55 05", builder, fields);
    assert_eq!(view.digits(), "555");
}

#[test]
fn subsequent_number() {
    // F is ST, the end of pulsing.
    let view: SubsequentNumber =
        both_ways(0b0000_0101, "80 21 0f", SubsequentNumber::builder("12F"), json!({"digits": "12F"}));
    assert_eq!(view.digits(), "12F");
    assert_eq!(content_warnings(0x05, "01 21"), [("spare-bits", 0)]);
}

#[test]
fn transit_network_selection() {
    // 0 000 0011
    let view: TransitNetworkSelection = both_ways(
        0b0010_0011,
        "03 32 24",
        TransitNetworkSelection::builder(NetworkIdType::ITU_T, NetworkIdPlan::DNIC, "2342"),
        json!({"id_type": "itu_t", "plan": "dnic", "digits": "2342"}),
    );
    assert_eq!((view.id_type(), view.plan()), (NetworkIdType::ITU_T, NetworkIdPlan::DNIC));

    // 1 010 0001: a national plan has no name, and is not spare.
    let view: TransitNetworkSelection = both_ways(
        0b0010_0011,
        "a1 82 08",
        TransitNetworkSelection::builder(NetworkIdType::NATIONAL, NetworkIdPlan::new(1), "288"),
        json!({"id_type": "national", "plan": 1, "digits": "288"}),
    );
    assert_eq!(view.digits(), "288");
    assert_eq!(content_warnings(0x23, "01 82"), [("spare-code", 0)]);
}

#[test]
fn each_number_has_its_own_address_signals() {
    let spare = [("spare-digit", 2)];
    // ST is for the called number alone. Code 11 is not for the additional and location numbers.
    assert_eq!(content_warnings(0x04, "03 10 f1"), []);
    assert_eq!(content_warnings(0x0C, "03 10 f1"), spare);
    assert_eq!(content_warnings(0x21, "03 13 f1"), spare);
    assert_eq!(content_warnings(0x21, "03 13 b1"), []);
    for code in [0x10, 0x11, 0x3F] {
        assert_eq!(content_warnings(code, "03 13 b1"), spare);
    }
}

#[test]
fn fillers_and_parity_are_checked_and_kept() {
    assert_eq!(content_warnings(0x04, "83 10 21 f3"), [("wrong-filler", 3)]);
    assert_eq!(content_warnings(0x0C, "83 10"), [("odd-without-digits", 0)]);
}

#[test]
fn an_address_that_is_not_available_has_nothing_else() {
    let unavailable = "address-not-available";
    assert_eq!(ConnectedNumber::NOT_AVAILABLE.as_bytes(), [0x00, 0x0B]);
    for code in [0x0A, 0x21] {
        assert_eq!(content_warnings(code, "00 0b"), []);
        assert_eq!(
            content_warnings(code, "03 1b 21"),
            [(unavailable, 0), (unavailable, 1), (unavailable, 2)]
        );
    }
    // Only 7.25 also fixes the screening indicator.
    assert_eq!(content_warnings(0x0A, "00 09"), []);
    assert_eq!(content_warnings(0x21, "00 09"), [(unavailable, 1)]);
}

#[test]
fn a_location_that_is_not_available_keeps_its_reserved_screening_codes() {
    // 1 000 10 11 and 1 000 10 00: not available, with screening 11 and the reserved 00 (7.33 f).
    assert_eq!(content_warnings(0x3F, "00 8b"), []);
    assert_eq!(content_warnings(0x3F, "00 88"), [("spare-code", 1)]);
}

#[test]
fn a_single_redirection_needs_no_second_octet() {
    let is_noted = |content| {
        let found = findings(&message(0xE0, &[&parameter(0x13, content)]));
        found.iter().any(|found| found.code() == ss7wire::Code::SINGLE_REDIRECTION)
    };
    assert_eq!(["03", "03 11", "03 12"].map(is_noted), [false, true, false]);
}

#[test]
fn a_spare_digit_is_found_wherever_it_is() {
    // A called number has the codes 11, 12 and 15 (7.15 e). After an odd number, the last half is a filler.
    for (len, place, code) in
        (1..=22).flat_map(|len| (0..len).flat_map(move |place| (9..16).map(move |code| (len, place, code))))
    {
        let mut content = vec![0; 2 + usize::div_ceil(len, 2)];
        content[..2].copy_from_slice(&[0x04 | (len as u8) << 7, 0x10]);
        content[2 + place / 2] = code << (place % 2 * 4);
        let octets = message(0xE0, &[&parameter(0x04, &crate::support::to_hex(&content))]);
        let mut found = Vec::new();
        let called = ss7wire::bisup::Message::parse(&octets).unwrap().parameters().next().unwrap();
        called.check(|finding| found.push((finding.code().name(), finding.offset() - 10)));
        let expected = matches!(code, 10 | 13 | 14).then_some(("spare-digit", place / 2));
        assert_eq!(found, expected.as_slice(), "{content:02x?}");
    }
}

#[test]
fn plans_for_national_use_do_not_take_isups_names() {
    // 7.15 d holds for the first six numbers. 7.4 c and 7.33 d make plan 5 private.
    let numbers = [0x04, 0x0A, 0x0B, 0x0C, 0x21, 0x28].map(|code| (code, json!(5)));
    for (code, five) in numbers.into_iter().chain([0x10, 0x11, 0x3F].map(|code| (code, json!("private")))) {
        for (plan, shown, isup_name) in [(3, json!(3), "data"), (4, json!(4), "telex"), (5, five, "private")]
        {
            let octets = message(0xE0, &[&parameter(code, &format!("03 {plan}0 55"))]);
            let mut value = inspect(&octets).value;
            assert_eq!(value["parameters"][0]["fields"]["plan"], shown, "{code:#x}");
            // Stored JSON may have the name.
            value["parameters"][0]["fields"]["plan"] = json!(isup_name);
            assert_eq!(compose(&value), Ok(octets));
        }
    }
    let text = ss7wire::bisup::explain("called_party_number").unwrap().to_string();
    assert!(text.contains(" 4  (national use)\n") && !text.contains("telex"), "{text}");
}
