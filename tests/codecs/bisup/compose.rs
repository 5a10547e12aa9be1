//! Messages from fields typed by hand.

use bumpalo::Bump;
use serde_json::{Value as Json, json};

use super::helpers::{DSID, compose, inspect, message, parameter};
use crate::support::{data, hex};

#[test]
fn the_essentials_are_enough() {
    let sam = json!({"type": "SAM", "parameters": [
        {"code": 3, "fields": {"id": 7}},
        {"name": "subsequent_number", "compatibility": {"interworking": "release_call"}, "fields": {"digits": "123"}},
        {"name": "echo_control_information"},
        {"code": 200}]});
    assert_eq!(
        compose(&sam),
        Ok(message(0x02, &[DSID, "05 0005 00 82 80 2103", "37 0002 80 00", "c8 0001 80"]))
    );
    assert_eq!(compose(&json!({"code": 0x10})), Ok(hex("10 0001 80")));
}

#[test]
fn editing_a_field_changes_the_octets_and_the_lengths() {
    let mut value = inspect(&message(0x02, &[DSID, &parameter(0x05, "80 2103")])).value;
    value["parameters"][1]["fields"]["digits"] = json!("987654");
    assert_eq!(compose(&value), Ok(message(0x02, &[DSID, &parameter(0x05, "00 896745")])));
}

#[test]
fn an_item_stored_as_unknown_encodes_even_if_its_code_is_known() {
    let stored = json!({"type": "unknown", "code": 16, "parameters": [{"name": "unknown", "code": 3, "fields": {"content": "00000007"}}]});
    assert_eq!(compose(&stored), Ok(message(0x10, &[DSID])));
}

fn with(parameter: Json) -> Json {
    json!({"type": "IAM", "parameters": [parameter]})
}

#[test]
fn a_mistake_says_what_was_expected() {
    for (value, words) in [
        (json!({}), "\"type\" is missing"),
        (json!({"type": "IMA"}), "unknown name \"IMA\"; the nearest valid name is \"IAM\""),
        (json!({"type": "unknown"}), "\"code\" is missing"),
        (
            json!({"type": "BLO", "code": 1}),
            "expected the code that goes with the name; or leave one of them out",
        ),
        (json!({"code": 256}), "expected a number from 0 to 255"),
        (
            json!({"code": 1, "compatibility": {"extension_octets": "8080"}}),
            "expected octets of which only the last has bit 8 set",
        ),
        (
            json!({"code": 1, "compatibility": {"extension_octets": "00"}}),
            "expected octets of which only the last has bit 8 set",
        ),
        (with(json!({"name": "charge_indicator"})), "\"fields\" is missing"),
        (
            with(json!({"code": 0x19, "fields": {"chrage": true}})),
            "unknown name \"chrage\"; the nearest valid name is \"charge\"",
        ),
        (with(json!({"code": 0x08, "fields": {"rates": []}})), "expected at least one rate"),
        (with(json!({"code": 0x39, "fields": {"indicator": "vpci_vci", "vpci": 1}})), "\"vci\" is missing"),
        (
            with(json!({"code": 0x1A, "fields": {"network_identity": "12", "binary_code": 1}})),
            "expected a string of four digits",
        ),
        (
            with(json!({"name": "unknown", "code": 2, "fields": {"content": "07"}})),
            "origination signalling id has 1 octet of content, but its layout needs 4",
        ),
        (
            with(json!({"code": 200, "fields": {"content": "00".repeat(65_531)}})),
            "the message would have 65539 octets, but its length field allows 65538",
        ),
    ] {
        assert_eq!(compose(&value), Err(words.into()));
    }
}

#[test]
fn a_short_buffer_says_how_much_is_needed() {
    let (value, arena) = (inspect(&message(0x10, &[DSID])).value, Bump::new());
    for len in 0..12 {
        let mistake = ss7wire::bisup::compose(data(&value, &arena), &mut vec![0; len]).unwrap_err();
        assert_eq!(mistake.error().and_then(|error| error.needed()), Some(12));
    }
}
