//! Look-up, iteration, unknown items and streams.

use nom::Parser;
use serde_json::json;
use ss7wire::bisup::parameter::*;
use ss7wire::bisup::{Frame, Message, MessageType, StreamError};

use super::helpers::{DSID, findings, fixture, framed, inspect, message, parameter};

#[test]
fn parameters_come_in_wire_order_with_their_places() {
    let octets = message(0x06, &[&parameter(0x2C, "80"), DSID, &framed(0x2C, "00 81 f9")]);
    let acm = Message::parse(&octets).unwrap();
    let seen: Vec<_> =
        acm.parameters().map(|each| (each.name().value(), each.offset(), each.content())).collect();
    assert_eq!(seen, [(0x2C, 4, &[0x80][..]), (0x03, 9, &[0, 0, 0, 7]), (0x2C, 17, &[0xF9])]);

    let notified: Vec<_> = acm.get_all::<Notification>().map(|each| each.indicator()).collect();
    assert_eq!(notified, [NotificationIndicator::USER_SUSPENDED, NotificationIndicator::REMOTE_HOLD]);
    assert_eq!(acm.get::<Notification>().map(|first| first.indicator()), Some(notified[0]));
    assert_eq!(acm.get::<Cause>(), None);
    assert!(acm.is_recognised());
}

#[test]
fn a_view_borrows_the_callers_octets() {
    let octets = message(0x10, &[DSID]);
    let id = Message::parse(&octets).unwrap().get::<DestinationSignallingId>().unwrap();
    assert!(std::ptr::eq(id.as_bytes(), &octets[8..]));
}

#[test]
fn a_parameter_can_be_matched_on() {
    let octets = message(0x10, &[DSID, &parameter(0xC8, "aa"), &parameter(0x12, "80")]);
    let values: Vec<_> = Frame::parse(&octets).unwrap().parameters().map(|each| each.value()).collect();
    assert!(matches!(values[0], ParameterValue::DestinationSignallingId(id) if id.id() == 7));
    assert_eq!(values[1], ParameterValue::Unknown(&[0xAA]));
    assert_eq!(values[2], ParameterValue::Malformed(Message::parse(&octets).unwrap_err()));
}

#[test]
fn recognition_covers_the_type_and_every_parameter() {
    let recognised = |octets: Vec<u8>| Message::parse(&octets).unwrap().is_recognised();
    assert!(recognised(message(0x10, &[])));
    assert!(!recognised(message(0xE0, &[])));
    assert!(!recognised(message(0x10, &[&parameter(0xC8, ""), DSID])));
    assert!(!recognised(message(0x10, &[DSID, &parameter(0x19, "01")])));
    // These two need a closer look than their lengths give.
    assert!(!recognised(message(0x10, &[&parameter(0x39, "83 0005"), DSID])));
    assert!(!recognised(message(0x10, &[&framed(0xC8, "00 00 80"), DSID])));
    assert!(recognised(message(0x10, &[&framed(0x03, "00 00 80 00000007")])));
}

#[test]
fn unknown_national_and_extended_items_are_shown_whole() {
    let octets = message(0xE1, &[&parameter(0xC1, "aabb"), &parameter(0xFF, "05 cc"), DSID]);
    let parsed = Message::parse(&octets).unwrap();
    assert!(parsed.message_type().is_national() && !parsed.message_type().is_known());
    let names: Vec<_> =
        parsed.parameters().map(|each| (each.name().is_national(), each.extended_name())).collect();
    assert_eq!(names, [(true, None), (false, Some(5)), (false, None)]);

    let value = inspect(&octets).value;
    assert_eq!((&value["type"], &value["code"]), (&json!("unknown"), &json!(0xE1)));
    assert_eq!(value["parameters"][0]["name"], "unknown");
    assert_eq!(value["parameters"][0]["fields"], json!({"content": "AABB"}));
    assert_eq!(value["parameters"][1]["fields"], json!({"extended_name": 5, "content": "CC"}));
    let codes: Vec<_> = findings(&octets).iter().map(|found| found.code().name()).collect();
    assert_eq!(codes, ["bisup-unknown-message", "bisup-unknown-parameter", "bisup-unknown-parameter"]);
}

#[test]
fn the_longest_message_is_read() {
    let octets = message(0x10, &[&parameter(0xC8, &"00".repeat(65_530))]);
    assert_eq!(octets.len(), 65_538);
    assert_eq!(Message::parse(&octets).unwrap().parameters().next().unwrap().content().len(), 65_530);
    // A resource identifier is never valid by its length alone, not even the longest.
    assert!(Message::parse(&message(0x10, &[&parameter(0x39, &"80".repeat(65_530))])).is_err());
}

#[test]
fn a_stream_says_how_many_octets_it_needs() {
    let octets = message(0x10, &[DSID]);
    for (len, needed) in [(0, 4), (2, 2), (3, 9), (11, 1)] {
        assert_eq!(
            Message::parse_streaming(&octets[..len]),
            Err(nom::Err::Incomplete(nom::Needed::new(needed)))
        );
    }
}

#[test]
fn a_stream_works_inside_nom_combinators() {
    let stream = fixture("call.hex").concat();
    let each = Message::parse_streaming.map(|message| message.message_type());
    let mut call = nom::multi::fold(8, each, || None, |_, last| Some(last));
    assert_eq!(call.parse(&stream), Ok((&[][..], Some(MessageType::RLC))));
}

#[test]
fn a_bad_message_in_a_stream_can_be_skipped() {
    let stream = [message(0x10, &[&parameter(0x03, "07")]), message(0x10, &[DSID])].concat();
    let Err(nom::Err::Failure(StreamError::Invalid { error, len, .. })) = Message::parse_streaming(&stream)
    else {
        panic!("the first message is invalid");
    };
    assert_eq!((error.offset(), len), (8, 9));
    assert!(Message::parse_streaming(&stream[len..]).is_ok());
}
