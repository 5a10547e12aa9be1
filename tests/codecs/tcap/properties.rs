//! What holds of any octets.

use ss7wire::Severity;
use ss7wire::ber::MAX_DEPTH;
use ss7wire::tcap::{self, Message};

use super::{composed, examples, inspected};
use crate::support::{hex, to_hex};

/// Holds `parse`, the components, the peek, the walk and `compose` against each other.
pub fn assert_consistent(octets: &[u8]) {
    let (walk, seen, text) = (inspected(octets), tcap::peek(octets), to_hex(octets));
    let errors: Vec<_> = walk.findings.iter().filter(|found| found.severity() == Severity::Error).collect();
    assert!(walk.reach <= octets.len(), "{text}");
    let message = match Message::parse(octets) {
        Ok(message) => message,
        Err(fault) => {
            assert_eq!((seen.otid(), seen.dtid()), (fault.otid(), fault.dtid()), "{text}");
            return assert!(errors.contains(&&fault.into()), "{text}");
        }
    };
    let shown = |value: &serde_json::Value| value.as_str().map(String::from);
    assert_eq!(message.otid().map(|id| id.to_string()), shown(&walk.value["otid"]), "{text}");
    assert_eq!(message.dtid().map(|id| id.to_string()), shown(&walk.value["dtid"]), "{text}");
    let context = message.application_context();
    assert_eq!(
        context.map(|oid| oid.to_string()),
        shown(&walk.value["dialogue"]["application_context"]),
        "{text}"
    );
    assert_eq!(context, message.dialogue().and_then(|dialogue| dialogue.application_context()), "{text}");
    assert_eq!(
        (seen.otid(), seen.dtid(), seen.application_context()),
        (message.otid(), message.dtid(), context)
    );
    assert!(format!("{message:?}").ends_with('}'));
    let faults: Vec<_> = message.components().past_faults().filter_map(Result::err).collect();
    assert_eq!(faults.is_empty(), errors.is_empty(), "{text}");
    assert!(faults.iter().all(|&fault| errors.contains(&&fault.into())), "{text}");
    if errors.is_empty() {
        assert_eq!(inspected(&composed(&walk.value).unwrap()).value, walk.value, "{text}");
    }
}

#[test]
fn every_example_with_one_octet_changed_dropped_or_cut() {
    let indefinite = "6280 480101 6C80 A180 020101 020100 3080 0000 0000 0000 0000";
    let request = "6280 480101 6B80 2880 0607 00118605010101 A080 6080 80020780 A180 0602 8837 0000 \
                   0000 0000 0000 0000 0000";
    let response = "6480 490101 6B80 2880 0607 00118605010101 A080 6180 A180 0602 8837 0000 \
                    A280 020100 0000 A380 A180 020100 0000 0000 0000 0000 0000 0000 0000";
    assert!([request, response].iter().all(|text| Message::parse(&hex(text)).is_ok()));
    for octets in examples::ALL.into_iter().chain([indefinite, request, response]).map(hex) {
        for at in 0..octets.len() {
            let old = octets[at];
            let near = [old.wrapping_add(1), old.wrapping_sub(1), old ^ 0x20, old ^ 0x80];
            for new in near.into_iter().chain([0x00, 0x1F, 0x7F, 0x80, 0x81, 0x82, 0xFF]) {
                assert_consistent(&[&octets[..at], &[new], &octets[at + 1..]].concat());
            }
            assert_consistent(&[&octets[..at], &octets[at + 1..]].concat());
            assert_consistent(&octets[..at]);
        }
    }
}

#[test]
fn the_message_counts_towards_the_depth_of_indefinite_lengths() {
    // The message, its portion and the invoke are three levels.
    for (levels, is_valid) in [(MAX_DEPTH - 3, true), (MAX_DEPTH - 2, false)] {
        let (open, close) = ("3080".repeat(levels), "0000".repeat(levels + 3));
        let octets = hex(&format!("6280 480101 6C80 A180 020101 020100 {open} {close}"));
        assert_eq!(Message::parse(&octets).is_ok(), is_valid);
        assert_consistent(&octets);
    }
}

#[cfg(feature = "arbitrary")]
#[test]
fn generated_messages_are_clean_and_of_every_kind() {
    use proptest::prelude::Rng;
    use proptest::test_runner::{RngAlgorithm, TestRng};

    let (mut random, mut buffer) = (TestRng::deterministic_rng(RngAlgorithm::XorShift), vec![0; 65_535]);
    let mut kinds = std::collections::BTreeSet::new();
    for round in 0..1000 {
        let mut seed = vec![0; round];
        random.fill_bytes(&mut seed);
        let octets = tcap::generate(&mut arbitrary::Unstructured::new(&seed), &mut buffer).unwrap();
        let walk = inspected(octets);
        assert_eq!(walk.findings, [], "{}", to_hex(octets));
        assert_eq!(composed(&walk.value).unwrap(), octets);
        assert_consistent(octets);
        let parts = [
            ("message", &walk.value),
            ("dialogue", &walk.value["dialogue"]),
            ("component", &walk.value["components"][0]),
        ];
        kinds.extend(
            parts.iter().filter_map(|(part, value)| Some(format!("{part} {}", value["type"].as_str()?))),
        );
    }
    assert_eq!(kinds.len(), 15, "{kinds:?}");
}
