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

#[test]
fn a_context_is_given_by_name_and_picks_the_dialect() {
    let begin = |context: &str, argument: &serde_json::Value| {
        json!({"type": "begin", "otid": "01", "dialogue": {"application_context": context},
            "components": [{"type": "invoke", "invoke_id": 1, "operation": "initialDP", "argument": argument}]})
    };
    // Only CAMEL has calledPartyBCDNumber, and only ITU-T's CS-2 and CS-3 have dialledDigits.
    for (name, dotted, argument) in [
        (
            "cap2-gsmSSF-to-gsmSCF",
            "0.4.0.0.1.0.50.1",
            json!({"serviceKey": 1, "calledPartyBCDNumber": "815155"}),
        ),
        ("etsi-cs1-ssp-to-scp", "0.4.0.1.1.1.0.0", json!({"dialledDigits": "04105155"})),
        ("cs3-ssf-scfGenericAC", "0.0.17.1238.3.4.0", json!({"dialledDigits": "04105155"})),
    ] {
        let [by_name, by_number] =
            [name, dotted].map(|context| run("encode", begin(context, &argument).to_string()).exits(0));
        assert_eq!((&by_name.out, by_name.err.as_str()), (&by_number.out, ""));
        for (option, shown) in [("", dotted), ("--inline", name), ("--inline --dialect none", name)] {
            let line = run(&format!("decode --format json {option}"), &by_name.out).exits(0);
            assert_eq!(line.json()[0]["value"]["dialogue"]["application_context"], shown);
            assert_eq!(run("encode", line.out).exits(0).out, by_name.out);
        }
    }
    run("encode", begin("cap2-gsmSSF-to-SCF", &json!({})).to_string())
        .exits(1)
        .complains("\"cap2-gsmSSF-to-gsmSCF\"");
    // CS-2 and CS-3 each have a context of this name.
    run("encode", begin("indirectoryAccessAC", &json!({})).to_string())
        .exits(1)
        .complains("-indirectoryAccessAC\"");
}

#[test]
fn a_context_with_no_name_stays_dotted() {
    let octets =
        run("encode", r#"{"type":"begin","otid":"01","dialogue":{"application_context":"2.999.1"}}"#).out;
    let line = run("decode --format json --inline", octets).exits(0);
    assert_eq!(line.json()[0]["value"]["dialogue"]["application_context"], "2.999.1");
}
