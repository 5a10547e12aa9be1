//! The rules that the standards state in words, and what the scan of ETSI CS-3 had lost.

use bumpalo::Bump;
use serde_json::json;
use ss7wire::Severity;
use ss7wire::inap::Dialect;

use crate::contexts::{invoke, message, walk};
use crate::support::{data, hex};

fn found(dialect: Dialect, context: Option<&str>, code: u8, argument: &str) -> Vec<&'static str> {
    walk(dialect, &message(context, &invoke(code, &hex(argument)))).codes(Severity::Note)
}

#[test]
fn each_condition_is_a_warning_when_broken_and_only_then() {
    for (dialect, code, broken, kept) in [
        // requestReportBCSMEvent: oModifyRequest (100) and tModifyResult (103), with no leg and with one.
        (Dialect::Cs3, 23, "300a a008 3006 800164 810100", "300f a00d 300b 800164 810100 a203800101"),
        (Dialect::Cs3, 23, "300a a008 3006 800167 810100", "300a a008 3006 800107 810100"),
        // applyCharging: sendCalculationToSCPIndication.
        (Dialect::EtsiCs3, 35, "3003 810100", "3003 8101ff"),
        // continueWithArgument: serviceInteractionIndicatorsTwo [7] with nonCUGCall [13], and cug-Interlock.
        (Dialect::EtsiCs3, 88, "300b a7038d01ff 910400010002", "300b a7038d0100 910400010002"),
        (Dialect::EtsiCs3, 88, "3007 a7038d01ff 9200", "3005 a7038d01ff"),
    ] {
        assert_eq!(found(dialect, None, code, broken), ["inap-broken-condition"], "{broken}");
        assert_eq!(found(dialect, None, code, kept), [""; 0], "{kept}");
    }
}

#[test]
fn etsi_cs3_may_extend_an_event_and_an_extension() {
    let event = "300d a00b 3009 800107 810101 9f3200";
    assert_eq!(found(Dialect::EtsiCs3, None, 23, event), ["ber-unknown-extension"]);
    // resetTimer, with an extension that has a member [2].
    let extension = "3010 81011e a20b 3009 020101 a1020500 8200";
    assert_eq!(found(Dialect::EtsiCs3, Some("0.4.0.1.1.30.3.4"), 33, extension), ["ber-unknown-extension"]);
    assert_eq!(found(Dialect::Cs3, Some("0.0.17.1238.3.4.0"), 33, extension), ["ber-unknown-member"]);
}

#[test]
fn a_charging_address_that_was_stored_as_unknown_still_builds() {
    let ty = Dialect::EtsiCs3.find_type("ApplyChargingArg").unwrap();
    let stored = json!({"aChBillingChargingCharacteristics": "01", "_unknown": [{"octets": "9F320102"}]});
    assert_eq!(ty.compose(data(&stored, &Bump::new()), &mut [0; 16]).unwrap(), hex("3007 800101 9f320102"));
}
