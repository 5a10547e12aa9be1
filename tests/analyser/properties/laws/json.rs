//! Any text as the JSON that `encode` takes: it reads as serde_json reads it, and what is built parses.

use std::ops::ControlFlow;

use bumpalo::Bump;
use serde_json::Value as Json;
use ss7wire::compose::Data;

use super::input::events;
use super::walk::{components, errors, is_of_scf, rebuild, walk};
use crate::support::{data, to_hex};
use ss7wire::input::Options;
use ss7wire::json::reader::Reader;
use ss7wire::json::{Encoded, Encoder, Wrap};
use ss7wire::report::capture::{CaptureWriter, Container};

pub fn check(text: &[u8]) {
    let arena = Bump::new();
    let ours = Reader::new(text).read(&arena);
    match (ours, serde_json::from_slice::<Json>(text)) {
        (Ok(ours), Ok(theirs)) => assert!(is_same(ours.expect("there is a value").root, &theirs), "{theirs}"),
        (Err(error), Ok(theirs)) => {
            assert!(has_fraction(&theirs) || has_lost_keys(text, &theirs), "{error:?}")
        }
        (Err(error), _) => assert!((1..=lines(text)).contains(&error.line)),
        // This reader goes on to the next value, where serde_json wants the end.
        (Ok(_), Err(_)) => {}
    }
    encode(text);
    assert_items_are_located(text);
}

/// An item of a list, as a document of its own, knows its place in the whole.
fn assert_items_are_located(text: &[u8]) {
    let arena = Bump::new();
    if let Ok(Some(document)) = Reader::new(text).read(&arena)
        && let Data::List(items) = document.root
    {
        for item in document.items(items).take(8) {
            assert_eq!(item.locate(item.root), document.locate(item.root));
        }
    }
}

fn lines(text: &[u8]) -> u64 {
    text.split(|&byte| byte == b'\n').count() as u64
}

/// Of a key that comes twice, serde_json keeps the last.
fn is_same(ours: &Data<'_>, theirs: &Json) -> bool {
    match (ours, theirs) {
        (Data::List(ours), Json::Array(theirs)) => {
            ours.len() == theirs.len() && ours.iter().zip(theirs).all(|(one, other)| is_same(one, other))
        }
        (Data::Record(ours), Json::Object(theirs)) => {
            let last = |key: &str| ours.iter().rfind(|(own, _)| *own == key);
            ours.iter().all(|(key, _)| theirs.contains_key(*key))
                && theirs.iter().all(|(key, value)| last(key).is_some_and(|(_, own)| is_same(own, value)))
        }
        // A zero fraction is allowed, and makes serde_json read a float.
        (Data::Integer(ours), Json::Number(theirs)) if theirs.is_f64() => {
            theirs.as_f64().is_some_and(|float| (float - *ours as f64).abs() <= float.abs() * 1e-12)
        }
        _ => !has_fraction(theirs) && ours == data(theirs, &Bump::new()),
    }
}

/// Whether there is a number that no field can hold.
fn has_fraction(json: &Json) -> bool {
    match json {
        Json::Array(items) => items.iter().any(has_fraction),
        Json::Object(entries) => entries.values().any(has_fraction),
        _ => json.is_number() && !json.is_i64(),
    }
}

/// Whether serde_json dropped the value of a repeated key, which may have been such a number.
fn has_lost_keys(text: &[u8], json: &Json) -> bool {
    let colons = |text: &[u8]| text.iter().filter(|&&byte| byte == b':').count();
    colons(text) > colons(json.to_string().as_bytes())
}

/// The messages that a text describes, less those with mistakes.
pub(super) fn encode(text: &[u8]) -> Vec<Vec<u8>> {
    let mut messages = Vec::new();
    let outcome = Encoder::default().encode_each(text, |built| {
        match built {
            Ok(message) => messages.push(check_built(&message)),
            Err(mistake) => assert!((1..=lines(text)).contains(&mistake.line), "{mistake}"),
        }
        ControlFlow::Continue(())
    });
    outcome.unwrap();
    for wrap in [Wrap::Sccp, Wrap::Mtp3, Wrap::M3ua] {
        assert_captures_hold(&messages, text, wrap);
    }
    messages
}

fn check_built(message: &Encoded<'_>) -> Vec<u8> {
    let (reading, octets) = (message.reading, message.octets);
    let walk = walk(reading, octets);
    if components(&walk).any(is_of_scf) {
        assert!(errors(&walk).is_empty() || !message.warnings.is_empty(), "{} in silence", to_hex(octets));
    } else {
        assert_eq!(errors(&walk), [], "encode wrote {}", to_hex(octets));
    }
    rebuild(reading, octets, &walk);
    octets.to_vec()
}

/// What can be wrapped is read back from a capture, as one of `messages`.
fn assert_captures_hold(messages: &[Vec<u8>], text: &[u8], wrap: Wrap) {
    let mut encoder = Encoder::default();
    encoder.wrap = Some(wrap);
    let outcome = encoder.encode_each(text, |built| {
        let (mut writer, mut capture) = (CaptureWriter::new(Container::Pcapng), Vec::new());
        if built.is_ok_and(|message| writer.push_encoded(&mut capture, &message, wrap).is_ok()) {
            let (events, ending) = events(&mut &capture[..], &Options::default());
            let is_there = |event: &String| messages.iter().any(|octets| event.ends_with(&to_hex(octets)));
            assert!(ending.is_ok() && matches!(&events[..], [one] if is_there(one)), "{events:?}");
        }
        ControlFlow::Continue(())
    });
    outcome.unwrap();
}
