//! `--asn1` and `--profile`.

use crate::run::*;

const PROFILE: &str = "--profile fixtures/profile/acme.toml";
const MACROS: &str = "--asn1 fixtures/modules/macros.asn";
/// Begin 01; invoke 1 of read (70), with [APPLICATION 3] 12 34.
const READ: &str = "62114801016c0ca10a02010102014643021234";
/// The same in the application context 2.999.1.
const READ_IN_CONTEXT: &str =
    "62294801016b162814060700118605010101a0096007a1050603883701 6c0ca10a02010102014643021234";

#[test]
fn loaded_operations_are_decoded_encoded_and_explained() {
    let decoded = run(&format!("decode --format json --operation read {MACROS}"), READ).exits(0);
    assert_eq!(decoded.json()[0]["dialect"], "custom");
    assert_eq!(decoded.json()[0]["value"]["components"][0]["argument"], "1234");
    assert_eq!(run(&format!("encode {MACROS}"), &decoded.out).exits(0).out.replace(' ', "").trim(), READ);
    assert!(run("encode", &decoded.out).complains("give --asn1 or --profile").status > 0);
    run(&format!("explain read {MACROS}"), "")
        .exits(0)
        .prints("MeterID ::= [APPLICATION 3] OCTET STRING (SIZE (2))");
    run(&format!("validate --type MeterID {MACROS}"), "430112").exits(1).prints("ber-wrong-size");
}

#[test]
fn modules_go_on_top_of_a_dialect_or_to_their_contexts() {
    let dialects = |options: &str| {
        let run =
            run(&format!("decode --fields dialect {MACROS} {options}"), lines([READ_IN_CONTEXT, BEGIN]));
        run.out.split_whitespace().collect::<Vec<_>>().join(" ")
    };
    assert_eq!(dialects(""), "custom custom");
    assert_eq!(dialects("--context 2.999=custom"), "custom cs3");
    assert_eq!(dialects("--dialect cs2"), "cs2 cs2");
    run(&format!("validate --strict --dialect cs2 {MACROS}"), lines([READ, BEGIN])).exits(0);
    run("validate --dialect custom", READ).exits(2).complains("give --asn1 or --profile");
}

#[test]
fn a_folder_is_loaded_whole_and_what_is_passed_over_is_counted() {
    run("validate --asn1 fixtures/modules --type Level", "810102")
        .exits(0)
        .complains("4 constraints of the modules are passed over");
    run("validate --asn1 fixtures/logs", READ).exits(2).complains("no .asn or .asn1 file");
    run("validate --asn1 fixtures/profile/acme.toml", READ)
        .exits(2)
        .complains("acme.toml:1:1: expected a module's name");
}

#[test]
fn calls_are_followed_in_a_loaded_dialect() {
    let call = run(
        "calls --format json --asn1 fixtures/modules/classes.asn",
        "621d4804000000026c15a113020101020100300b80012a8206041051551032",
    );
    let call = &call.json()[0];
    assert_eq!([&call["dialect"], &call["called"]], ["custom", "15550123"]);
    assert_eq!(call["service_key"], 42);
}

#[test]
fn encode_keeps_to_the_profile() {
    let decoded = run("decode --format json --dialect cs2", BEGIN).exits(0);
    assert!(
        run(&format!("encode {PROFILE}"), &decoded.out)
            .complains("initialDP needs callingPartyNumber")
            .status
            > 0
    );
}
