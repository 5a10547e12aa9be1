//! CAMEL: its phases, the BER inside its strings, and its user information.

use bumpalo::Bump;
use serde_json::json;
use ss7wire::ber::Oid;
use ss7wire::inap::camel::{self, context, operation};
use ss7wire::inap::{Dialect, View};
use ss7wire::{Encode, Reading, Severity};

use crate::support::{Gathered, data, hex, shared_lines, to_hex};

const PHASES: [Dialect; 4] = [Dialect::Camel1, Dialect::Camel2, Dialect::Camel3, Dialect::Camel4];

/// InitialDPArg: serviceKey 1; initialDPArgExtension [59] with tag 1, the address +1555010.
const TAG_ONE: &str = "30 0d 800101 bf3b 07 81 05 91515510f0";

fn wrapped(tag: u8, content: &[u8]) -> Vec<u8> {
    [&[tag, u8::try_from(content.len()).unwrap()], content].concat()
}

/// An End with one invoke and no dialogue portion.
fn end(code: i64, argument: &str) -> Vec<u8> {
    let invoke = wrapped(0xA1, &[&[2, 1, 1, 2, 1, code as u8], &hex(argument)[..]].concat());
    wrapped(0x64, &[hex("49 01 01"), wrapped(0x6C, &invoke)].concat())
}

fn walk(dialect: Dialect, octets: &[u8]) -> Gathered {
    let walk = Gathered::from(|visitor| dialect.inspect(octets, visitor));
    let mut findings = Vec::new();
    dialect.check(&ss7wire::tcap::Message::parse(octets).unwrap(), |finding| findings.push(finding));
    assert_eq!(findings, walk.findings, "the pass for findings alone differs");
    walk
}

fn warnings(dialect: Dialect, code: i64, argument: &str) -> Vec<&'static str> {
    walk(dialect, &end(code, argument)).codes(Severity::Warning)
}

#[test]
fn every_vector_reads_and_builds() {
    let Some(lines) = shared_lines("camel/vectors-camel.jsonl") else { return };
    assert_eq!(lines.len(), 830);
    for line in &lines {
        let dialect = PHASES[line["phase"].as_u64().unwrap_or(4) as usize - 1];
        let ty = match line["type"].as_str() {
            Some(name) => dialect.find_type(name),
            None => dialect.errors().find(|error| line["error"] == error.name()).unwrap().parameter(),
        };
        let (ty, octets) = (ty.unwrap(), hex(line["hex"].as_str().unwrap()));
        assert!(ty.parse(&octets).is_ok(), "{line}");
        let walk = Gathered::from(|visitor| ty.inspect(&octets, visitor));
        assert_eq!(walk.codes(Severity::Error), [""; 0], "{line}");
        assert_eq!(walk.value, line["value"], "{line}");
        if let Some(contained) = line.get("contained") {
            let mut inside = walk.interpreted.iter().filter_map(|(_, one)| one.as_object()?.values().next());
            assert!(inside.any(|value| value == contained), "{line}");
        }
        let rebuilt = ty.compose(data(&line["value"], &Bump::new()), &mut [0; 8192]).map(to_hex).unwrap();
        assert_eq!(rebuilt, to_hex(&octets), "{line}");
    }
}

#[test]
fn the_context_picks_the_phase() {
    for (context, phase) in [
        ("0.4.0.0.1.0.50.0", Some(Dialect::Camel1)),
        ("0.4.0.0.1.0.52.1", Some(Dialect::Camel2)),
        ("0.4.0.0.1.20.3.14", Some(Dialect::Camel3)),
        ("0.4.0.0.1.21.3.50", Some(Dialect::Camel3)),
        ("0.4.0.0.1.23.3.61", Some(Dialect::Camel4)),
        // MAP's locationInfoRetrieval.
        ("0.4.0.0.1.0.5.3", None),
    ] {
        let mut room = [0; 16];
        let context = Oid::from_dotted(context, &mut room).unwrap();
        assert_eq!(Dialect::from_context(context), phase, "{context}");
        assert_eq!(Dialect::Camel.in_context(context).base(), phase.unwrap_or(Dialect::Camel));
    }
    assert_eq!(Dialect::from_subsystem(146), Some(Dialect::Camel));
}

#[test]
fn each_context_offers_its_own_operations() {
    let Some(path) = crate::support::shared("camel/camel.json") else { return };
    let facts: serde_json::Value = serde_json::from_slice(&std::fs::read(path).unwrap()).unwrap();
    let details = facts["context_details"].as_object().unwrap();
    assert_eq!(details.len(), 15);
    for (name, detail) in details {
        let mut room = [0; 16];
        let dotted = facts["application_contexts"][name].as_str().unwrap();
        let dialect = Dialect::Camel.in_context(Oid::from_dotted(dotted, &mut room).unwrap());
        assert_eq!(dialect.name(), format!("camel{}", detail["phase"]));
        for operation in dialect.operations() {
            let is_listed = detail["operations"].as_array().unwrap().contains(&operation.name().into());
            assert_eq!(operation.is_offered(), is_listed, "{operation:?} in {name}");
        }
    }
}

#[test]
fn what_a_phase_or_a_context_lacks_is_read_with_a_warning() {
    let lacking =
        |code, argument| PHASES.map(|phase| warnings(phase, code, argument) == ["inap-not-in-phase"]);
    // An operation of phase 3, a member of phase 3 (cause [17]), and an event of phase 4 (oTermSeized).
    assert_eq!(lacking(operation::CONTINUE_WITH_ARGUMENT, "3000"), [true, true, false, false]);
    assert_eq!(lacking(operation::INITIAL_DP, "30 07 800101 91028090"), [true, true, false, false]);
    assert_eq!(lacking(operation::EVENT_REPORT_BCSM, "30 03 800113"), [true, true, true, false]);
    // An alternative: oAbandonSpecificInfo [21].
    assert_eq!(lacking(operation::EVENT_REPORT_BCSM, "30 07 80010a a202b500"), [true, true, false, false]);
    let read = walk(Dialect::Camel2, &end(operation::INITIAL_DP, "30 07 800101 91028090"));
    assert_eq!(read.value["components"][0]["argument"]["cause"], "8090");
    assert_eq!(read.findings[0].span(), 20..24);

    let sms = Dialect::Camel4.in_context(context::CAP4_SMS_AC);
    assert_eq!(warnings(sms, operation::CONTINUE, ""), ["inap-not-in-context"]);
    assert_eq!(warnings(sms, operation::CONTINUE_SMS, ""), [""; 0]);
}

#[test]
fn the_octets_tell_the_phase_where_they_can() {
    for (code, argument, phase) in [
        // The period alone; then release as a SEQUENCE; then the tone as a BOOLEAN, and as a CHOICE.
        (operation::APPLY_CHARGING, "30 07 8005 a003 800164", Dialect::Camel),
        (operation::APPLY_CHARGING, "30 09 8007 a005 800164 a100", Dialect::Camel2),
        (operation::APPLY_CHARGING, "30 0a 8008 a006 800164 8301ff", Dialect::Camel3),
        (operation::APPLY_CHARGING, "30 0c 800a a008 800164 a3030101ff", Dialect::Camel),
        (operation::SPECIALIZED_RESOURCE_REPORT, "0500", Dialect::Camel2),
        // Tag 1 after a constructed tag 0, and after a primitive one.
        (operation::INITIAL_DP, "30 14 800101 bf3b 0e a005 8003 012345 8105 91515510f0", Dialect::Camel2),
        (operation::INITIAL_DP, "30 14 800101 bf3b 0e 8005 91515510f0 8105 0410515510", Dialect::Camel4),
    ] {
        let octets = end(code, argument);
        assert_eq!(Dialect::Camel.narrowed(&octets), phase, "{argument}");
        let walk = walk(Dialect::Camel, &octets);
        assert_eq!(walk.codes(Severity::Note), [""; 0], "{argument}");
        assert_eq!(phase.compose(data(&walk.value, &Bump::new()), &mut [0; 64]).unwrap(), octets);
    }
}

#[test]
fn a_phase_that_does_not_know_a_broken_member_does_not_hide_it() {
    // chargeNumber [19], which phase 2 has not, with no octets.
    let octets = end(operation::CONNECT, "30 09 a005 0403041021 9300");
    assert_eq!(walk(Dialect::Camel, &octets).codes(Severity::Error), ["ber-wrong-size"]);
}

#[test]
fn gmsc_address_never_takes_phase_fours_name_in_silence() {
    let members = |walk: &Gathered| walk.value["components"][0]["argument"]["initialDPArgExtension"].clone();
    let read = walk(Dialect::Camel2, &end(0, TAG_ONE));
    assert_eq!((members(&read), read.findings.len()), (json!({"gmscAddress": "91515510F0"}), 0));
    assert!(warnings(Dialect::Camel3, 0, TAG_ONE).contains(&"inap-not-in-phase"));

    // Whether or not its octets also make a good called party number.
    for argument in [TAG_ONE, "30 0d 800101 bf3b 07 81 05 8110515510"] {
        let bare = Reading::of_type("InitialDPArg", Some(Dialect::Camel)).unwrap().narrowed(&hex(argument));
        let alone = Gathered::from(|visitor| bare.inspect(&hex(argument), visitor));
        for walk in [walk(Dialect::Camel, &end(0, argument)), alone] {
            let said = format!(
                "{} {:?}",
                walk.value,
                walk.findings.iter().map(|one| one.to_string()).collect::<Vec<_>>()
            );
            assert!(said.contains("gmscAddress"), "{said}");
        }
    }
}

#[test]
fn a_fault_inside_a_charging_string_is_a_warning_with_no_option() {
    // maxCallPeriodDuration 0 is below its range.
    let found = walk(Dialect::Camel4, &end(operation::APPLY_CHARGING, "30 07 8005 a003 800100")).findings;
    assert_eq!(found.len(), 1);
    assert_eq!((found[0].code().name(), found[0].severity()), ("malformed-content", Severity::Warning));
    assert_eq!(found[0].span(), 21..24);
}

#[test]
fn phase_two_has_views_where_its_octets_differ() {
    let octets = hex(TAG_ONE);
    let extension = camel::InitialDpArgPhase2::parse(&octets).unwrap().initial_dp_arg_extension().unwrap();
    assert_eq!(extension.gmsc_address().unwrap().interpret().unwrap().digits(), "1555010");
    extension.check(|finding| panic!("{finding}"));

    let release = camel::ReleaseIfDurationExceeded::build(|release| release.tone(true));
    let period = camel::CamelAchBillingChargingCharacteristicsPhase2TimeDurationCharging::build(|period| {
        period.max_call_period_duration(100).release_if_duration_exceeded(release)
    });
    let inside =
        camel::CamelAchBillingChargingCharacteristicsPhase2::build(|one| one.time_duration_charging(period));
    let apply =
        camel::ApplyChargingArgPhase2::build(|apply| apply.ach_billing_charging_characteristics(inside));
    assert_eq!(apply.encode(&mut [0; 32]).unwrap(), hex("30 0c 800a a008 800164 a103 0101ff"));
}

#[test]
fn user_information_is_read_and_built() {
    for (syntax, arcs, element, name, value) in [
        ("0.4.0.0.1.1.2.2", "04000001010202", "0a0105", "CAP-U-ABORT-REASON", json!("congestion")),
        (
            "0.4.0.0.1.1.5.2",
            "04000001010502",
            "3005 a003 020164",
            "CAP-GPRS-ReferenceNumber",
            json!({"destinationReference": 100}),
        ),
    ] {
        // An Abort whose dialogue portion is an ABRT from the user, with one EXTERNAL.
        let external = wrapped(0x28, &[wrapped(6, &hex(arcs)), wrapped(0xA0, &hex(element))].concat());
        let abrt = wrapped(0x64, &[hex("800100"), wrapped(0xBE, &external)].concat());
        let portion = wrapped(0x28, &[hex("06 07 00118605010101"), wrapped(0xA0, &abrt)].concat());
        let octets = wrapped(0x67, &[hex("490101"), wrapped(0x6B, &portion)].concat());

        let mut read = walk(Dialect::Camel3, &octets);
        assert_eq!(read.interpreted, [("value", json!({name: value}))]);
        assert_eq!(walk(Dialect::Cs3, &octets).interpreted, []);
        for form in [to_hex(&hex(element)).into(), json!({name: value}), value] {
            read.value["dialogue"]["user_information"][0] =
                json!({"direct_reference": syntax, "value": form});
            assert_eq!(
                Dialect::Camel3.compose(data(&read.value, &Bump::new()), &mut [0; 64]).unwrap(),
                octets
            );
        }
    }
}
