//! Warnings about a message as a whole. Those inside a parameter are tested with it.

use ss7wire::bisup::Message;

use super::helpers::{DSID, findings, message, parameter, warnings};

#[test]
fn a_parameter_that_the_message_does_not_take() {
    let octets = message(0x10, &[DSID, &parameter(0x19, "01")]);
    assert_eq!(warnings(&octets), [("bisup-unexpected-parameter", 12)]);
    assert_eq!(findings(&octets)[0].to_string(), "this message does not take charge indicator");
}

#[test]
fn only_the_notification_may_repeat() {
    let (notification, charge) = (parameter(0x2C, "f9"), parameter(0x19, "01"));
    assert_eq!(warnings(&message(0x06, &[&notification, DSID, &notification])), []);
    assert_eq!(warnings(&message(0x06, &[&charge, DSID, &charge])), [("bisup-repeated-parameter", 17)]);
}

#[test]
fn each_needed_parameter_is_missed_by_name() {
    let missing: Vec<_> =
        findings(&message(0x01, &[])).iter().map(|found| found.subject().unwrap()).collect();
    assert_eq!(
        missing,
        ["origination_signalling_id", "called_party_number", "atm_cell_rate", "broadband_bearer_capability"]
    );
}

/// The codes of the warnings about the length of this parameter.
fn length_warnings(message_type: u8, code: u8, content: &str) -> Vec<&'static str> {
    let found = warnings(&message(message_type, &[&parameter(code, content)]));
    found
        .into_iter()
        .filter(|&(code, offset)| code.starts_with("bisup-parameter-") && offset == 5)
        .map(|(code, _)| code)
        .collect()
}

#[test]
fn lengths_follow_the_tables() {
    // A table's a-b is a - 4 to b - 5 octets of content.
    for (message_type, code, table) in [
        (0x01, 0x04, (7, 15)),
        (0x06, 0x0C, (7, 15)),
        (0x01, 0x50, (7, 11)),
        (0x01, 0x15, (7, 27)),
        (0x01, 0x16, (7, 27)),
        (0x09, 0x24, (7, 27)),
        (0x02, 0x05, (6, 14)),
        (0x2D, 0x20, (7, 136)),
        (0x12, 0x39, (7, 10)),
        (0x05, 0x39, (6, 10)),
    ] {
        let of_length = |len: usize| length_warnings(message_type, code, &"84".repeat(len));
        let (least, most) = (table.0 - 4, table.1 - 5);
        assert_eq!(of_length(least - 1), ["bisup-parameter-short"], "{code:#x}");
        assert!(of_length(least).is_empty() && of_length(most).is_empty(), "{code:#x}");
        assert_eq!(of_length(most + 1), ["bisup-parameter-long"], "{code:#x}");
    }
    assert_eq!(length_warnings(0x01, 0x0A, &"84".repeat(11)), ["bisup-parameter-long"]);
    assert_eq!(length_warnings(0x01, 0x08, &"84".repeat(20)), ["bisup-parameter-long"]);
}

#[test]
fn a_cause_needs_a_diagnostic_only_in_cfn_and_rlc() {
    for (message_type, count) in [(0x2F, 1), (0x10, 1), (0x0C, 0), (0x0B, 0)] {
        assert_eq!(length_warnings(message_type, 0x12, "80 90").len(), count);
    }
}

#[test]
fn lengths_that_the_tables_get_wrong_give_no_warning() {
    for (code, content) in [
        (0x06, "0005"),
        (0x3F, "00 0b"),
        (0x48, "80 80 80"),
        (0x47, "80 01 8502 8640 870002 8801 8900 8a0002 8b2f"),
        (0x25, "00 7c800000"),
    ] {
        assert_eq!(length_warnings(0x01, code, content), [""; 0], "{code:#x}");
    }
}

#[test]
fn a_long_message_is_measured_against_both_kinds_of_link() {
    let about_size = |len: usize| {
        let octets = message(0x10, &[DSID, &parameter(0xC8, &"00".repeat(len - 16))]);
        findings(&octets).iter().map(|found| found.code().name()).find(|code| code.ends_with("-limit"))
    };
    assert_eq!(about_size(268), None);
    assert_eq!([about_size(269), about_size(4091)], [Some("bisup-over-narrowband-limit"); 2]);
    assert_eq!(about_size(4092), Some("bisup-over-broadband-limit"));
}

#[test]
fn an_extended_name_needs_its_second_octet() {
    assert_eq!(
        warnings(&message(0x10, &[DSID, &parameter(0xFF, "")])),
        [("bisup-name-extension-missing", 12)]
    );
}

#[test]
fn one_parameter_can_be_checked_alone() {
    let octets = message(0x10, &[&parameter(0x27, "09")]);
    let mut found = Vec::new();
    Message::parse(&octets)
        .unwrap()
        .parameters()
        .for_each(|each| each.check(|finding| found.push(format!("{finding:?}"))));
    assert_eq!(found, ["warning[spare-code] at octet 8: level has the spare value 9"]);
}
