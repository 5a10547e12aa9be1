//! What `parse` refuses, where it points, and what can still be read.

use serde_json::json;
use ss7wire::Severity;
use ss7wire::bisup::parameter::DestinationSignallingId;
use ss7wire::bisup::{Frame, Message};
use ss7wire::inspect::Locator;

use super::helpers::{DSID, compose, fixture, inspect, message, parameter};
use crate::support::hex;

#[test]
fn broken_framing_is_named_and_located() {
    for (octets, code, span) in [
        ("", "bisup-message-too-short", 0..0),
        ("10 00", "bisup-message-too-short", 0..2),
        ("10 0000", "bisup-compatibility-cut", 1..3),
        ("10 0002 00 00", "bisup-compatibility-cut", 3..5),
        ("10 0100 80", "bisup-message-overrun", 1..3),
        ("10 0001 80 aabb", "bisup-trailing-octets", 4..6),
        ("10 0003 80 03 00", "bisup-parameter-cut", 4..6),
        ("10 0005 80 03 0005 80", "bisup-parameter-overrun", 5..7),
        ("10 0004 80 c8 0000", "bisup-compatibility-cut", 5..7),
        // The next parameter's name has bit 8 set, and must not be taken for an instruction octet.
        ("10 0008 80 c8 0000 c8 0001 80", "bisup-compatibility-cut", 5..7),
        ("10 0009 80 c8 0001 00 c8 0001 80", "bisup-compatibility-cut", 7..8),
    ] {
        let octets = hex(octets);
        let error = Message::parse(&octets).unwrap_err();
        assert_eq!((error.code().name(), error.finding().span()), (code, span), "{octets:02x?}");
        assert_eq!(Frame::parse(&octets), Err(error));
    }
}

#[test]
fn content_that_does_not_fit_leaves_the_frame_readable() {
    // The content starts at octet 8. Where there is none, the error is at the length.
    for (code, content, fault, offset) in [
        (0x02, "000007", "content-too-short", 8),
        (0x02, "", "content-too-short", 5),
        (0x19, "01 00", "content-too-long", 9),
        (0x04, "03", "content-too-short", 8),
        (0x06, "0001 00", "content-too-short", 8),
        (0x06, "0001 0002 0003", "content-too-long", 12),
        (0x08, "", "content-too-short", 5),
        (0x08, "84 000001 85 00", "content-too-short", 8),
        (0x13, "13 22 00", "content-too-long", 10),
        (0x39, "83 0005 0040", "content-too-long", 11),
        (0x39, "82 0005", "content-too-short", 8),
        (0x20, "80", "content-too-short", 8),
        (0x47, "", "content-too-short", 5),
        (0x35, "", "content-too-short", 5),
    ] {
        let octets = message(0x0C, &[&parameter(code, content), DSID]);
        let error = Message::parse(&octets).unwrap_err();
        assert_eq!((error.code().name(), error.offset()), (fault, offset), "{code:#x} {content}");
        assert_eq!(
            Frame::parse(&octets).unwrap().get::<DestinationSignallingId>().map(|id| id.id()),
            Some(7)
        );
    }
}

#[test]
fn an_error_names_the_field_and_the_path() {
    let mut found = Vec::new();
    let mut locator = Locator::new(|finding, path: &_| found.push(format!("{path}: {finding}")));
    ss7wire::bisup::inspect(&fixture("broken.hex")[0], &mut locator);
    assert_eq!(found, ["IAM > called_party_number: called party number claims 12 octets, but 9 remain"]);
}

#[test]
fn one_bad_parameter_does_not_hide_the_rest() {
    let walk =
        inspect(&message(0x0C, &[&parameter(0x12, "80"), &parameter(0x27, "01 ff"), DSID, "2c 0009 80 f9"]));
    assert_eq!(
        walk.codes(Severity::Note),
        ["content-too-short", "content-too-long", "bisup-parameter-overrun"]
    );
    let fields: Vec<_> =
        walk.value["parameters"].as_array().unwrap().iter().map(|each| each["fields"].clone()).collect();
    let expected = [
        json!({"content": "80"}),
        json!({"level": "level_1_exceeded", "content": "FF"}),
        json!({"id": 7}),
        json!({"content": "F9"}),
    ];
    assert_eq!(fields, expected);
}

/// `parse` and `inspect` agree, nothing points outside the input, and what parses comes back whole.
pub fn hold_to_the_laws(octets: &[u8]) {
    let walk = inspect(octets);
    let first_error = walk.findings.iter().find(|found| found.severity() == Severity::Error).copied();
    let parsed = Message::parse(octets);
    assert_eq!(parsed.err().map(|error| error.finding()), first_error, "{octets:02x?}");
    assert!(walk.reach <= octets.len(), "{octets:02x?}");
    let Ok(parsed) = parsed else { return };
    assert_eq!(compose(&walk.value).as_deref(), Ok(octets), "{}", walk.value);
    let takes = parsed.message_type().parameters();
    let recognised =
        parsed.message_type().is_known() && parsed.parameters().all(|each| takes.contains(each.name()));
    assert_eq!(parsed.is_recognised(), recognised, "{octets:02x?}");
}

#[test]
fn every_cut_and_every_flipped_bit_of_the_fixtures_obeys_the_laws() {
    for octets in ["messages.hex", "broken.hex"].into_iter().flat_map(fixture) {
        for place in 0..octets.len() {
            hold_to_the_laws(&octets[..place]);
            for bit in 0..8 {
                let mut damaged = octets.clone();
                damaged[place] ^= 1 << bit;
                hold_to_the_laws(&damaged);
            }
        }
    }
}

/// `parse` judges most parameters by their length and two octets, which may belong to the next one.
#[test]
fn every_short_parameter_obeys_the_laws() {
    for (name, len, last_bits) in
        (0..=0xFF).flat_map(|name| (0..8).flat_map(move |len| (0..8).map(move |bits| (name, len, bits))))
    {
        let body = (0..len).map(|place| (last_bits >> place & 1) << 7);
        let short: Vec<u8> = [name, 0, len].into_iter().chain(body).collect();
        for after in [&[][..], &[0xC8, 0, 2, 0x80, 0]] {
            let len = (1 + short.len() + after.len()) as u8;
            hold_to_the_laws(&[&[0x01, 0, len, 0x80], &short[..], after].concat());
        }
    }
}
