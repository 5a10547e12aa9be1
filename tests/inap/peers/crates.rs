//! The `tcap` crate, and the `inap` crate, which has 22 operations of ETSI CS-1.

use std::collections::BTreeSet;

use inap::{op_codes, operations as peer, types};
use serde_json::Value as Json;
use ss7wire::inap::Dialect;
use ss7wire::tcap::{Component, Message};

use super::gaps::Gaps;
use super::samples::{self, Sample};
use super::typed;
use crate::support::{Gathered, hex, to_hex};
use crate::tcap_peer;

#[test]
fn the_tcap_crate_reads_and_rebuilds_every_operation() {
    let built = Dialect::ALL
        .iter()
        .flat_map(|&dialect| samples::built(dialect, dialect, &Gaps::parse(""), 3, |_| true));
    let all = built.chain(samples::fixtures()).map(|sample| sample.octets).chain([typed::message()]);
    for octets in all {
        let other = tcap::decode(&octets).unwrap_or_else(|error| panic!("{error}: {}", to_hex(&octets)));
        tcap_peer::assert_same(&octets, &other);
        assert_eq!(tcap::encode(&other).unwrap(), octets);
    }
}

/// What the `inap` crate reads, as its JSON. It refuses a value of which it would drop a member.
fn read<T: rasn_of_inap::Decode + rasn_of_inap::Encode>(octets: &[u8]) -> Result<Json, String> {
    let value: T = inap::decode(octets).map_err(|error| error.to_string())?;
    assert_eq!(inap::encode(&value).unwrap(), octets);
    Ok(serde_json::from_str(&rasn_of_inap::jer::encode(&value).unwrap()).unwrap())
}

type Reader = fn(&[u8]) -> Result<Json, String>;

fn reader(code: i64, is_result: bool) -> Option<Reader> {
    Some(match code {
        op_codes::PROMPT_AND_COLLECT_USER_INFORMATION if is_result => {
            read::<peer::PromptAndCollectUserInformationRes>
        }
        op_codes::PROMPT_AND_COLLECT_USER_INFORMATION => read::<peer::PromptAndCollectUserInformationArg>,
        op_codes::INITIAL_DP => read::<peer::InitialDpArg>,
        op_codes::ASSIST_REQUEST_INSTRUCTIONS => read::<peer::AssistRequestInstructionsArg>,
        op_codes::ESTABLISH_TEMPORARY_CONNECTION => read::<peer::EstablishTemporaryConnectionArg>,
        op_codes::CONNECT_TO_RESOURCE => read::<peer::ConnectToResourceArg>,
        op_codes::CONNECT => read::<peer::ConnectArg>,
        op_codes::RELEASE_CALL => read::<peer::ReleaseCallArg>,
        op_codes::REQUEST_REPORT_BCSM_EVENT => read::<peer::RequestReportBcsmEventArg>,
        op_codes::EVENT_REPORT_BCSM => read::<peer::EventReportBcsmArg>,
        op_codes::RESET_TIMER => read::<peer::ResetTimerArg>,
        op_codes::FURNISH_CHARGING_INFORMATION => read::<peer::FurnishChargingInformationArg>,
        op_codes::APPLY_CHARGING => read::<peer::ApplyChargingArg>,
        op_codes::APPLY_CHARGING_REPORT => read::<peer::ApplyChargingReportArg>,
        op_codes::CALL_INFORMATION_REPORT => read::<peer::CallInformationReportArg>,
        op_codes::CALL_INFORMATION_REQUEST => read::<peer::CallInformationRequestArg>,
        op_codes::PLAY_ANNOUNCEMENT => read::<peer::PlayAnnouncementArg>,
        op_codes::CANCEL => read::<peer::CancelArg>,
        _ => return None,
    })
}

/// A path, and the value there unless it is only the start of a member.
type Entry = (String, Option<Json>);

/// Each member and each value, in order. A member that the other side hides is passed through.
fn flatten(gaps: &Gaps, path: &str, value: &Json, flat: &mut Vec<Entry>) {
    match value {
        Json::Array(items) => items.iter().for_each(|item| flatten(gaps, path, item, flat)),
        Json::Object(members) => {
            for (key, member) in members {
                let path = format!("{path}.{key}");
                if !gaps.hides(&path) {
                    flat.push((path.clone(), None));
                }
                flatten(gaps, &path, member, flat);
            }
        }
        _ => flat.push((path.into(), Some(value.clone()))),
    }
}

fn difference(gaps: &Gaps, operation: &str, ours: &Json, theirs: &Json) -> Option<String> {
    let [mut here, mut there] = [Vec::new(), Vec::new()];
    flatten(gaps, operation, ours, &mut here);
    flatten(&Gaps::parse(""), "", theirs, &mut there);
    let agree = |(ours, theirs): &(&Entry, &Entry)| match (&ours.1, &theirs.1) {
        (None, None) => gaps.is_name(&ours.0, theirs.0.rsplit('.').next().unwrap()),
        // Their enumerations begin with a capital, and ours with a small letter.
        (Some(Json::String(ours)), Some(Json::String(theirs))) if ours != theirs => {
            ours.starts_with(char::is_lowercase) && gaps.is_name(ours, theirs)
        }
        (ours, theirs) => ours == theirs,
    };
    let first = here.iter().zip(&there).find(|pair| !agree(pair)).map(|pair| format!("{pair:?}"));
    first.or((here.len() != there.len()).then(|| format!("{ours} here, {theirs} there")))
}

/// Compares every component that the crate has a type for, and gives the operations that were compared.
fn compare(samples: &[Sample], gaps: &Gaps) -> BTreeSet<i64> {
    let (mut compared, mut differences) = (BTreeSet::new(), BTreeSet::new());
    for Sample { dialect, octets } in samples {
        let walk = Gathered::from(|visitor| dialect.inspect(octets, visitor)).value;
        let components = Message::parse(octets).unwrap().components().map(Result::unwrap);
        for (component, ours) in components.zip(walk["components"].as_array().into_iter().flatten()) {
            let (key, element) = match component {
                Component::Invoke(invoke) => ("argument", invoke.argument()),
                Component::ReturnResult(result) => ("result", result.result()),
                _ => continue,
            };
            let (code, name) = (ours["opcode"].as_i64().unwrap(), ours["operation"].as_str().unwrap());
            let Some((read, element)) = reader(code, key == "result").zip(element) else { continue };
            // Of a fixture, which is not pruned.
            if gaps.prune(name, &ours[key]).as_ref() != Some(&ours[key]) {
                continue;
            }
            compared.insert(code);
            let difference = read(element.as_bytes()).map_or_else(
                |error| Some(format!("{error}: {}", ours[key])),
                |theirs| difference(gaps, name, &ours[key], &theirs),
            );
            differences.extend(difference.map(|difference| format!("{name}: {difference}")));
        }
    }
    assert!(differences.is_empty(), "{}", Vec::from_iter(differences).join("\n"));
    compared
}

fn gaps() -> Gaps {
    Gaps::parse(include_str!("inap-crate.txt"))
}

#[test]
fn the_inap_crate_has_the_same_operation_codes() {
    let named: Vec<_> = (0..256).filter_map(|code| Some((code, inap::operation_name(code)?))).collect();
    assert_eq!(named.len(), 22);
    for (dialect, (code, name)) in Dialect::ALL
        .iter()
        .filter(|dialect| dialect.protocol() == "INAP")
        .flat_map(|dialect| named.iter().map(move |named| (dialect, named)))
    {
        assert_eq!(dialect.operation(*code).unwrap().name(), *name, "{dialect}");
    }
}

#[test]
fn the_inap_crate_reads_every_argument_that_it_has() {
    // The values are those of CS-2, and ETSI has other types for two charging operations.
    for (dialect, count) in [(Dialect::Cs2, 17), (Dialect::Cs3, 17), (Dialect::EtsiCs3, 15)] {
        let is_known = |code| reader(code, false).is_some();
        let samples = samples::built(Dialect::Cs2, dialect, &gaps(), 60, is_known);
        assert_eq!(compare(&samples, &gaps()).len(), count, "{dialect}");
    }
}

#[test]
fn the_inap_crate_reads_the_fixtures() {
    assert_eq!(compare(&samples::fixtures(), &gaps()).len(), 16);
}

#[test]
fn the_inap_crate_finds_what_the_typed_builders_were_given() {
    let octets = typed::message();
    let argument = |index: usize| match Message::parse(&octets).unwrap().components().nth(index) {
        Some(Ok(Component::Invoke(invoke))) => invoke.argument().unwrap().as_bytes(),
        other => panic!("{other:?}"),
    };
    let number = |digits| inap::address::international_e164(digits).unwrap().into();
    // The strings that it has no builder for are worked out from Q.763, Q.850 and Q.931.
    let string = |text| Some(hex(text).into());

    let initial_dp = peer::InitialDpArg {
        called_party_number: Some(number("15558000123")),
        calling_party_number: string("03 17 5505014029"), // national; E.164, restricted, network provided
        calling_partys_category: string("0f"),
        original_called_party_id: string("04 10 51551011"),
        high_layer_compatibility: string("91 81"),
        additional_calling_party_number: string("06 04 11 51551088"),
        bearer_capability: string("80 90 a3").map(types::BearerCapability::BearerCap),
        event_type_bcsm: Some(types::EventTypeBcsm::AnalysedInformation),
        redirection_information: string("13 24"), // first busy, diverted; then no reply, four times
        ..peer::InitialDpArg::new(800)
    };
    assert_eq!(inap::decode(argument(0)).ok(), Some(initial_dp));

    let answer = types::BcsmEvent {
        leg_id: Some(types::LegId::sending(2)),
        ..types::BcsmEvent::new(types::EventTypeBcsm::OAnswer, types::MonitorMode::NotifyAndContinue)
    };
    assert_eq!(inap::decode(argument(1)).ok(), Some(peer::RequestReportBcsmEventArg::new(vec![answer])));

    let connect = peer::ConnectArg { cut_and_paste: Some(8), ..peer::ConnectArg::new(number("15550107")) };
    assert_eq!(inap::decode(argument(2)).ok(), Some(connect));
    assert_eq!(inap::decode(argument(3)).ok(), string("82 91").map(peer::ReleaseCallArg));
}
