//! Octet strings by their fields: `decode --inline` writes them, and `encode` takes them.

use serde_json::json;

use crate::run::{BEGIN, END, run};

#[test]
fn an_edit_of_the_digits_is_an_edit_of_the_message() {
    let line = run("decode --format json --inline", BEGIN).exits(0);
    assert_eq!(
        line.json()[0]["value"]["components"][0]["argument"]["calledPartyNumber"]["digits"],
        "15550123"
    );
    assert_eq!(line.json()[0].get("interpreted"), None);
    let edited = run("encode", line.out.replace("15550123", "15550199")).exits(0);
    assert_eq!((edited.lines()[0], edited.err.as_str()), (&*BEGIN.replace("51551032", "51551099"), ""));
}

#[test]
fn only_the_essential_fields_are_needed() {
    let end = json!({"type": "end", "dtid": "00000001", "components": [{"type": "invoke", "invoke_id": 1,
        "operation": "releaseCall", "argument": {"initialCallSegment": {"location": "user", "value": "normal_call_clearing"}}}]});
    assert_eq!(run("encode", end.to_string()).exits(0).lines(), [END]);
    let wrong = json!({"calledPartyNumber": {"nature": "international", "digitz": "1555"}});
    run("encode --type InitialDPArg", wrong.to_string()).exits(1).complains("\"digits\"");
}

#[test]
fn charged_time_is_given_in_seconds() {
    let grant = json!({"aChBillingChargingCharacteristics": {"timeDurationCharging": {"maxCallPeriodDuration": {"granted_seconds": 3600}}}});
    // 36,000 tenths of a second are 8ca0, which needs a zero in front.
    assert_eq!(
        run("encode --dialect camel4 --type ApplyChargingArg", grant.to_string()).exits(0).lines(),
        ["30098007a0058003008ca0"]
    );
}

#[test]
fn every_fixture_comes_back_the_same_in_either_form() {
    for file in ["camel/prepaid", "inap/upt", "inap/broadband-call", "inap/alternate-billing", "bisup/call"] {
        let [plain, inline] = ["", "--inline"]
            .map(|form| run(&format!("decode --format json {form} fixtures/{file}.hex"), "").out);
        assert!(!inline.contains("\"interpreted\""), "{file}");
        assert_eq!(run("encode", plain).exits(0).out, run("encode", inline).exits(0).out);
    }
}
