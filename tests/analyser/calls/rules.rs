//! Each rule, on the flows that break it and those that come close.

use std::collections::BTreeSet;

use ss7wire::Code;
use ss7wire::calls::Call;

use super::flows::{EDGES, LEGAL, SENTENCES, WRONG};
use super::script::flow;
use super::{track, warnings};

#[test]
fn each_rule_names_the_message_at_fault_and_the_earlier_one() {
    for &(code, earlier, script) in WRONG {
        let messages = flow(script);
        let calls = track(&messages);
        assert_eq!(warnings(&calls), [(messages.len() as u64 - 1, code)], "{script}");
        let found = calls[0].findings().iter().find(|found| found.code().name() == code).unwrap();
        assert_eq!(found.earlier().number(), earlier, "{script}: {found}");
        assert!(calls[0].is_failed() && found.to_string().contains(&found.position().to_string()), "{found}");
        println!("{code}: {found}");
    }
}

#[test]
fn every_rule_has_a_flow_that_breaks_it() {
    let families = ["tc-", "op-", "fsm-", "edp-", "dp-", "report-", "ui-", "cph-", "camel-", "b-"];
    let is_rule =
        |code: &&str| families.iter().any(|family| code.starts_with(family)) && *code != "report-outstanding";
    let rules: BTreeSet<_> = Code::all().map(Code::name).filter(is_rule).collect();
    assert_eq!(rules, WRONG.iter().map(|&(code, ..)| code).collect());
}

#[test]
fn legal_flows_are_whole_and_silent() {
    for script in LEGAL {
        let calls = track(&flow(script));
        assert_eq!((warnings(&calls), calls.len(), calls[0].is_whole()), (vec![], 1, true), "{script}");
    }
}

#[test]
fn a_report_that_was_not_armed_says_what_was() {
    let script = "ssf begin initialDP; scf continue arm:oAnswer/2/N arm:oDisconnect/1/N arm:oDisconnect/2/N connect; \
        ssf continue event:oCalledPartyBusy/-/R";
    assert_eq!(
        track(&flow(script))[0].findings()[0].to_string(),
        "oCalledPartyBusy reported in message 3; message 2 armed only oAnswer and oDisconnect"
    );
}

#[test]
fn a_call_that_ends_with_a_report_outstanding_gets_a_note() {
    for (rest, is_noted) in [
        ("scf end", true),
        ("ssf end charged", true),
        ("ssf continue tell charged; scf continue charge; ssf abort", true),
        ("ssf end tell charged", false),
        (r#"scf end cancel:{"allRequests":null}"#, false),
        ("scf end; ssf continue tell charged", false),
    ] {
        let [call] =
            &track(&flow(&format!("ssf begin initialDP; scf continue charge ask connect; {rest}")))[..]
        else {
            panic!()
        };
        let codes: Vec<_> = call.findings().iter().map(|found| found.code()).collect();
        assert_eq!(codes, Vec::from_iter(is_noted.then_some(Code::REPORT_OUTSTANDING)), "{rest}");
        assert_eq!(call.is_failed(), rest.contains("abort"), "{rest}");
    }
}

#[test]
fn each_rule_stops_at_its_edge() {
    for &(codes, script) in EDGES {
        let calls = track(&flow(script));
        let found = Vec::from_iter(calls.iter().flat_map(Call::findings).map(|found| found.code().name()));
        assert_eq!(found.join(" "), codes, "{script}");
    }
}

#[test]
fn a_finding_names_the_operations_and_the_sides() {
    for &(script, sentence) in SENTENCES {
        assert_eq!(track(&flow(script))[0].findings().last().unwrap().to_string(), sentence);
    }
}
