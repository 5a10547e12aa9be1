//! The files in `fixtures/inap` and `fixtures/camel` are what they say they are.

use std::collections::HashMap;

use ss7wire::inap::Dialect;
use ss7wire::tcap::{self, MessageType};
use ss7wire::{Severity, bisup};

use crate::support::{Gathered, hex, project};

/// Each message's operations, with `=` before a result. A B-ISUP message is its type.
const SCENARIOS: &[(&str, &str)] = &[
    (
        "freephone",
        "initialDP; furnishChargingInformation requestReportBCSMEvent connect; eventReportBCSM; eventReportBCSM",
    ),
    (
        "alternate-billing",
        "initialDP; connectToResource PROMPT; =PROMPT;
         disconnectForwardConnection furnishChargingInformation applyCharging connect; applyChargingReport",
    ),
    (
        "service-assist",
        "initialDP; establishTemporaryConnection; assistRequestInstructions; connectToResource PROMPT; resetTimer;
         =PROMPT; ; disconnectForwardConnection furnishChargingInformation applyCharging connect;
         applyChargingReport",
    ),
    (
        "upt",
        "initialDP; requestReportBCSMEvent connectToResource PROMPT; =PROMPT; PROMPT; =PROMPT; PROMPT; =PROMPT;
         PROMPT; =PROMPT; PROMPT; =PROMPT; PROMPT; =PROMPT; PROMPT; =PROMPT;
         disconnectForwardConnection callInformationRequest connect; callInformationReport;
         initialDP; connectToResource playAnnouncement; specializedResourceReport;
         applyCharging callInformationRequest connect; applyChargingReport callInformationReport",
    ),
    (
        "forwarding",
        "termAttemptAuthorized; connectToResource playAnnouncement; specializedResourceReport;
         disconnectForwardConnection requestReportBCSMEvent furnishChargingInformation connect;
         eventReportBCSM; eventReportBCSM",
    ),
    (
        "malicious-call",
        "tMidCall; connectToResource playAnnouncement; specializedResourceReport;
         disconnectForwardConnection releaseCall;
         initiateCallAttempt requestReportBCSMEvent continue; eventReportBCSM; connectToResource playAnnouncement;
         specializedResourceReport; disconnectForwardConnection releaseCall",
    ),
    (
        "broadband-call",
        "IAM; IAA; initialDP; requestReportBCSMEvent connect; IAM; IAA; ACM; ACM; ANM; eventReportBCSM; ANM;
         REL; eventReportBCSM; REL; RLC; RLC",
    ),
    (
        "../camel/prepaid",
        "initialDP; requestReportBCSMEvent applyCharging continue; eventReportBCSM; applyChargingReport;
         applyCharging; applyChargingReport eventReportBCSM; releaseCall",
    ),
    ("../camel/short-message", "initialDPSMS; continueSMS"),
    ("../camel/gprs", "initialDPGPRS; releaseGPRS"),
];

/// The comment and the line of each message in a file.
fn blocks(name: &str) -> Vec<String> {
    let text = std::fs::read_to_string(project(&format!("fixtures/inap/{name}.hex"))).unwrap();
    text.split("\n\n").skip(1).map(str::to_owned).collect()
}

pub fn messages(name: &str) -> Vec<Vec<u8>> {
    blocks(name).iter().map(|block| hex(block)).collect()
}

/// The transactions of all files: the dialect of each id, for as long as it is open.
#[derive(Default)]
struct Transactions(HashMap<Vec<u8>, Option<(Dialect, Vec<u8>)>>);

impl Transactions {
    /// The dialect of the dialogue that `message` belongs to. Each id maps to that and to its peer's id.
    fn follow(&mut self, message: &tcap::Message<'_>) -> Dialect {
        let [otid, dtid] = [message.otid(), message.dtid()].map(|id| id.map(|id| id.as_bytes().to_vec()));
        let named = message.application_context().map(|context| Dialect::from_context(context).unwrap());
        let Some(dtid) = dtid else {
            let dialect = named.expect("a Begin names its context");
            assert_eq!(self.0.insert(otid.unwrap(), Some((dialect, Vec::new()))), None, "an id came twice");
            return dialect;
        };
        let (dialect, peer) = self.0[&dtid].clone().expect("the dialogue has ended");
        assert_eq!(named, peer.is_empty().then_some(dialect), "the first answer alone confirms the context");
        if message.message_type() == MessageType::END {
            self.0.extend([(dtid, None), (peer, None)]);
        } else if peer.is_empty() {
            let otid = otid.unwrap();
            self.0.insert(dtid.clone(), Some((dialect, otid.clone())));
            assert_eq!(self.0.insert(otid, Some((dialect, dtid))), None, "an id came twice");
        } else {
            assert_eq!(otid, Some(peer));
        }
        dialect
    }
}

#[test]
fn each_scenario_has_its_operations_and_no_finding() {
    let mut transactions = Transactions::default();
    for (name, expected) in SCENARIOS {
        let mut story = Vec::new();
        for octets in messages(name) {
            let mut words = Vec::new();
            let walk = if let Ok(message) = tcap::Message::parse(&octets) {
                let walk = Gathered::from(|visitor| transactions.follow(&message).inspect(&octets, visitor));
                for component in walk.value["components"].as_array().into_iter().flatten() {
                    let sign = if component["type"] == "invoke" { "" } else { "=" };
                    words.push(format!("{sign}{}", component["operation"].as_str().unwrap()));
                }
                walk
            } else {
                words.push(bisup::Message::parse(&octets).unwrap().message_type().to_string());
                Gathered::from(|visitor| bisup::inspect(&octets, visitor))
            };
            assert_eq!(walk.findings, [], "{name}: {words:?}");
            story.push(words.join(" ").replace("promptAndCollectUserInformation", "PROMPT"));
        }
        assert_eq!(story, expected.split(';').map(str::trim).collect::<Vec<_>>(), "{name}");
    }
    assert!(transactions.0.values().all(Option::is_none), "a dialogue was left open");
}

#[test]
fn each_broken_one_gives_the_finding_in_its_title() {
    let broken = blocks("broken");
    assert_eq!(broken.len(), 13);
    for block in broken {
        let walk = Gathered::from(|visitor| Dialect::Cs2.inspect(&hex(&block), visitor));
        assert_eq!(walk.codes(Severity::Warning), [block[2..].split(':').next().unwrap()], "{block}");
    }
}

#[test]
fn the_comments_show_the_same_octets() {
    for block in SCENARIOS.iter().map(|(name, _)| *name).chain(["broken"]).flat_map(blocks) {
        let rows = block.lines().filter_map(|line| line.strip_prefix("#   "));
        let shown: Vec<u8> = rows.flat_map(|row| hex(row.split("  ").next().unwrap())).collect();
        assert_eq!(shown, hex(&block), "{block}");
    }
}

#[test]
fn the_readme_lists_every_fixture() {
    let readme = std::fs::read_to_string(project("fixtures/README.md")).unwrap();
    let entries = |path| std::fs::read_dir(path).unwrap().map(|entry| entry.unwrap().path());
    for file in entries(project("fixtures")).filter(|path| path.is_dir()).flat_map(entries) {
        let name = file.strip_prefix(project("fixtures")).unwrap().display().to_string().replace('\\', "/");
        assert!(readme.contains(&format!("`{name}`")), "fixtures/README.md lacks {name}");
    }
}
