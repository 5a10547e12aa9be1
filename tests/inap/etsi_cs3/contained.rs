//! The charging strings in which CAMEL puts a BER value, and other networks what they like.

use serde_json::{Value as Json, json};
use ss7wire::inap::etsi_cs3::{
    ApplyChargingArg, CallResult, FciBillingChargingCharacteristics, SendChargingInformationArg,
};
use ss7wire::{Code, Finding, Severity};

use super::etsi;
use crate::support::{Gathered, hex};

/// `[0]` holds timeDurationCharging `[0]` { `[0]` 600, `[1]` TRUE }.
const APPLY: &str = "300b 8009 a007 80020258 8101ff";
/// The string holds `[0]` { `[0]` around leg `[1]` 2, `[1]` around time `[0]` 150, `[2]` FALSE }.
const REPORT: &str = "0410 a00e a003810102 a10480020096 820100";
/// The string holds `[0]` { freeFormatData `[0]` }.
const FURNISH: &str = "0407 a005 8003c0ffee";
/// `[0]` holds aOCAfterAnswer `[1]` { `[0]` { e1 `[0]` 10, e7 `[6]` 20 } }; then leg 1 in `[1]`.
const SEND: &str = "3011 800a a108 a006 80010a 860114 a103800101";

/// The walk that opens the strings, once the walk that does not has found nothing in them.
fn opened(name: &str, octets: &str) -> Gathered {
    let (ty, octets) = (etsi(name), hex(octets));
    assert!(ty.parse(&octets).is_ok(), "{name}");
    let closed = Gathered::from(|visitor| ty.inspect(&octets, visitor));
    assert!(closed.interpreted.is_empty() && closed.findings.is_empty(), "{closed:?}");
    let opened = Gathered::with_contained(|visitor| ty.inspect(&octets, visitor));
    assert_eq!(opened.value, closed.value);
    opened
}

#[test]
fn a_visitor_gets_the_value_only_if_it_asks() {
    let report = json!({
        "partyToCharge": {"receivingSideID": "02"},
        "timeInformation": {"timeIfNoTariffSwitch": 150},
        "callActive": false,
    });
    let cases: [(_, _, _, Json); 4] = [
        (
            "ApplyChargingArg",
            APPLY,
            "aChBillingChargingCharacteristics",
            json!({"CAMEL-AChBillingChargingCharacteristics": {
                "timeDurationCharging": {"maxCallPeriodDuration": 600, "releaseIfdurationExceeded": true}
            }}),
        ),
        (
            "ApplyChargingReportArg",
            REPORT,
            "callResult",
            json!({"CAMEL-CallResult": {"timeDurationChargingResult": report}}),
        ),
        (
            "FurnishChargingInformationArg",
            FURNISH,
            "fCIBCCcs1",
            json!({"CAMEL-FCIBillingChargingCharacteristics": {
                "fCIBCCCAMELsequence1": {"freeFormatData": "C0FFEE"}
            }}),
        ),
        (
            "SendChargingInformationArg",
            SEND,
            "sCIBillingChargingCharacteristics",
            json!({"CAMEL-SCIBillingChargingCharacteristics": {
                "aOCAfterAnswer": {"cAI-GSM0224": {"e1": 10, "e7": 20}}
            }}),
        ),
    ];
    for (name, octets, member, value) in cases {
        let walk = opened(name, octets);
        assert_eq!(walk.interpreted, [(member, value)]);
        assert_eq!(walk.findings, []);
    }
}

#[test]
fn a_view_interprets_the_string() {
    let [apply, report, furnish, send] = [APPLY, REPORT, FURNISH, SEND].map(hex);

    let string = ApplyChargingArg::parse(&apply).unwrap().ach_billing_charging_characteristics().unwrap();
    let charging = string.interpret().unwrap().time_duration_charging().unwrap();
    assert_eq!((charging.max_call_period_duration(), charging.tone()), (600, false));

    let string = CallResult::parse(&report).unwrap().call_result().unwrap();
    let result = string.interpret().unwrap().time_duration_charging_result().unwrap();
    assert_eq!(
        (result.time_information().time_if_no_tariff_switch(), result.call_active()),
        (Some(150), false)
    );

    let string = FciBillingChargingCharacteristics::parse(&furnish).unwrap().fci_bcc_cs1().unwrap();
    let record = string.interpret().unwrap().fci_bcc_camel_sequence1().unwrap();
    assert_eq!(record.free_format_data(), [0xC0, 0xFF, 0xEE]);
    assert_eq!(record.party_to_charge().sending_side_id().unwrap(), [1]);

    let string = SendChargingInformationArg::parse(&send).unwrap().sci_billing_charging_characteristics();
    let advice = string.unwrap().interpret().unwrap().aoc_after_answer().unwrap().cai_gsm0224();
    assert_eq!((advice.e1(), advice.e2(), advice.e7()), (Some(10), None, Some(20)));
}

#[test]
fn other_content_is_a_warning_when_opened_and_no_fault_otherwise() {
    // maxCallPeriodDuration, whose element starts at octet 6, is 0 and so below its range.
    let zero = "3007 8005 a003 800100";
    for octets in [zero, "3005 8003 c0ffee"] {
        let walk = opened("ApplyChargingArg", octets);
        assert_eq!(walk.findings.iter().map(Finding::severity).max(), Some(Severity::Warning), "{octets}");
    }
    let walk = opened("ApplyChargingArg", zero);
    let octets = hex(zero);
    let string = ApplyChargingArg::parse(&octets).unwrap().ach_billing_charging_characteristics().unwrap();
    let error = string.interpret().unwrap_err();
    assert_eq!((error.code(), error.offset()), (Code::BER_OUT_OF_RANGE, 6));
    assert_eq!((walk.findings[0].code(), walk.findings[0].offset()), (Code::MALFORMED_CONTENT, 6));
}
