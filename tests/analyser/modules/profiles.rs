//! Profiles: their form, which users store, and what each rule does.

use ss7wire::check::Policy;
use ss7wire::inap::Dialect;
use ss7wire::input::Options;
use ss7wire::modules::{Loader, Profile, Remark};
use ss7wire::{Code, Reading, Severity};

use super::{faults, loader, read};
use crate::support::{self, ber, hex, to_hex};

/// Every key of the form. A stored profile must always load, so only add to this.
const EVERY_KEY: &str = r#"
dialect = "cs2"
modules = ["m.asn"]
allow = ["spare-bits"]
deny = ["ber-unknown-extension"]

[contexts]
"0.3.4605.1.1.1" = "cs2"
"0.4.0.0.1.0" = "none"

[bounds]
maxCalledPartyNumberLength = 6
numOfBCSMEvents = 1

[operations.initialDP]
require = ["callingPartyNumber"]
forbid = ["iPAvailable", "bearerCapability.tmr"]

[operations.requestReportBCSMEvent]
require = ["bcsmEvents.legID"]

[extensions]
59 = "Tier"
"2.999.1" = "Tier"

[strings]
FCIBillingChargingCharacteristics = "Tier"
"#;

fn load(profile: &str) -> Result<Profile, Remark> {
    loader("Tier ::= INTEGER (1..3)").set_profile_text("p.toml", profile).load()
}

/// A Begin with one invoke.
fn invoke(code: u8, argument: &str) -> String {
    let component = support::invoke(1, code, &hex(argument));
    to_hex(&ber(0x62, &[&hex("480101"), &ber(0x6C, &[&component])]))
}

fn errors(dialect: Dialect, message: &str) -> Vec<String> {
    let findings = read(Reading::Tcap(Some(dialect)), message).findings;
    findings.iter().filter(|finding| finding.severity() == Severity::Error).map(ToString::to_string).collect()
}

#[test]
fn each_rule_makes_an_error_of_what_the_base_accepts() {
    let dialect = load(EVERY_KEY).unwrap().dialect().unwrap();
    const CALLING: &str = "8304 04135155";
    for (code, argument, expected) in [
        (0, format!("30 06 {CALLING}"), ""),
        (0, "30 00".into(), "initialDP needs callingPartyNumber"),
        (0, format!("30 09 {CALLING} 890100"), "initialDP may not have iPAvailable"),
        (0, format!("30 0b {CALLING} bb03 810100"), "initialDP may not have bearerCapability.tmr"),
        (0, format!("30 0f 8207 04105155103244 {CALLING}"), "calledPartyNumber"),
        // The same bound, in the items of a list.
        (20, "30 0b a0 09 0407 04105155103244".into(), "CalledPartyNumber"),
        (23, "30 0f a0 0d 300b 800107 810101 a203800102".into(), ""),
        (23, "30 0a a0 08 3006 800107 810101".into(), "requestReportBCSMEvent needs bcsmEvents.legID"),
        (23, format!("30 1c a0 1a {0} {0}", "300b 800107 810101 a203800102"), "bcsmEvents"),
        (0, format!("30 12 {CALLING} af0a 3008 02013b a103 020103"), ""),
        (0, format!("30 12 {CALLING} af0a 3008 02013b a103 020104"), "Tier"),
        (0, format!("30 12 {CALLING} af0a 3008 02013c a103 020104"), ""),
        // 2.999.1 is 88 37 01.
        (0, format!("30 14 {CALLING} af0c 300a 0603883701 a103 020104"), "Tier"),
        // The argument is the string under another name.
        (34, "04 03 020103".into(), ""),
        (34, "04 03 020104".into(), "Tier"),
    ] {
        let message = invoke(code, &argument);
        assert_eq!(errors(Dialect::Cs2, &message), [""; 0], "{argument}");
        let found = errors(dialect, &message);
        assert_eq!(found.len(), usize::from(!expected.is_empty()), "{argument}: {found:?}");
        assert!(found.concat().contains(expected), "{argument}: {found:?}");
    }
    assert_eq!(faults(dialect.find_type("InitialDPArg").unwrap(), "3000"), ["profile-missing-member"]);
}

#[test]
fn a_string_stays_hex_and_is_read_out_beside_it() {
    let dialect = load(EVERY_KEY).unwrap().dialect().unwrap();
    let read = read(Reading::Tcap(Some(dialect)), &invoke(34, "04 03 020103"));
    assert_eq!(read.value["components"][0]["argument"], "020103");
    assert!(format!("{:?}", read.interpreted).contains("Tier"));
}

#[test]
fn the_options_and_the_policy_follow_the_profile() {
    let (profile, mut options, mut policy) =
        (load(EVERY_KEY).unwrap(), Options::default(), Policy::default());
    policy.deny("spare-bits").unwrap();
    profile.set_options(&mut options);
    profile.set_policy(&mut policy);
    assert_eq!((options.dialect, options.dialect.unwrap().name()), (profile.dialect(), "cs2"));
    assert!(policy.denies("spare-bits") && policy.fails(Code::BER_UNKNOWN_EXTENSION));
}

#[test]
fn each_phase_of_camel_has_the_rules() {
    let text =
        "dialect = 'camel'\nbounds.maxCalledPartyNumberLength = 4\noperations.initialDP.require = ['iMSI']";
    let dialect = Loader::new().set_profile_text("p.toml", text).load().unwrap().dialect().unwrap();
    let phase_2 = dialect.in_context(ss7wire::inap::camel::context::CAP2_GSM_SSF_TO_GSM_SCF);
    assert_eq!(phase_2.name(), "camel2");
    for dialect in [dialect, phase_2] {
        assert_eq!(errors(dialect, &invoke(0, "30 03 800101")), ["initialDP needs iMSI"]);
        assert_eq!(errors(dialect, &invoke(0, "30 0a 800101 8205 0410515510")).len(), 2);
    }
}

#[test]
fn a_bound_takes_the_place_of_a_loaded_one() {
    let mut loader = loader("A ::= INTEGER (0..top)\ntop INTEGER ::= 5");
    let ty = loader.set_profile_text("p.toml", "[bounds]\ntop = 9").load_types().unwrap()[0];
    assert_eq!((faults(ty, "020109"), faults(ty, "02010a")), (vec![], vec!["ber-out-of-range"]));
}

#[test]
fn a_mistake_has_its_line_and_the_nearest_name() {
    for (text, place, expected) in [
        ("bound = 1", (2, 1), r#"unknown key "bound"; the nearest valid name is "bounds""#),
        ("allow = ['spare-bit']", (2, 10), "\"spare-bits\""),
        ("allow = 'spare-bits'", (2, 9), "expected a list"),
        ("[bounds]\nmaxCaledPartyNumberLength = 9", (3, 1), "\"maxCalledPartyNumberLength\""),
        ("[bounds]\nnumOfBCSMEvents = 0", (3, 1), "allows no value"),
        ("[bounds]\nnumOfBCSMEvents = '4'", (3, 19), "expected a whole number"),
        ("[contexts]\n'0.4' = 'cs22'", (3, 9), "\"cs2\""),
        ("[contexts]\nfour = 'cs2'", (3, 1), "not an object identifier"),
        ("[operations.initalDP]", (2, 13), "\"initialDP\""),
        ("[operations.initialDP]\nrequired = []", (3, 1), "\"require\""),
        ("[operations.initialDP]\nrequire = ['callingPartyNumbr']", (3, 12), "\"callingPartyNumber\""),
        ("[operations.initialDP]\nforbid = ['serviceKey.x']", (3, 11), "unknown member \"x\""),
        ("[operations.connect]\nforbid = ['destinationRoutingAddress']", (3, 11), "is mandatory"),
        ("[extensions]\n59 = 'Teir'", (3, 6), "\"Tier\""),
        ("[extensions]\n2.999.1 = 'Tier'", (3, 1), "in quotes"),
        ("[strings]\nFCIBillingCharging = 'Tier'", (3, 1), "\"FCIBillingChargingCharacteristics\""),
        ("[strings", (2, 9), "]"),
    ] {
        let mistake = load(&format!("dialect = 'cs2'\n{text}")).unwrap_err();
        assert_eq!((mistake.file(), mistake.place()), ("p.toml", Some(place)), "{mistake}");
        assert!(mistake.to_string().contains(expected), "{mistake}");
    }
}
