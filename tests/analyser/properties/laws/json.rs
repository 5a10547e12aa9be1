//! Any text as the JSON that `encode` takes: it reads as serde_json reads it, and what is built parses.

use bumpalo::Bump;
use serde_json::Value as Json;
use ss7wire::compose::Data;

use super::input::events;
use super::walk::{ROOM, errors, rebuild, walk};
use crate::envelope::{Complaint, Envelope};
use crate::input::Options;
use crate::pcap;
use crate::reader::Reader;
use crate::support::{data, to_hex};

pub fn check(text: &[u8]) {
    let arena = Bump::new();
    let ours = Reader::new(text).read(&arena);
    match (ours, serde_json::from_slice::<Json>(text)) {
        (Ok(ours), Ok(theirs)) => assert!(is_same(ours.expect("there is a value").root, &theirs), "{theirs}"),
        (Err(error), Ok(theirs)) => assert!(has_fraction(&theirs) || has_lost_keys(text, &theirs), "{error}"),
        (Err(error), _) => assert!((1..=lines(text)).contains(&error.line)),
        // This reader goes on to the next value, where serde_json wants the end.
        (Ok(_), Err(_)) => {}
    }
    encode(text);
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
    let (arena, mut reader, mut messages) = (Bump::new(), Reader::new(text), Vec::new());
    while let Ok(Some(document)) = reader.read(&arena) {
        let items = match document.root {
            Data::List(items) => document.items(items).collect(),
            _ => vec![document],
        };
        for item in items {
            if let Err(complaint) = encode_one(item.root, &mut messages) {
                let place = item.locate(complaint.at);
                assert!((1..=lines(text)).contains(&place.0), "{}", complaint.text);
                assert_eq!(item.locate(item.root), document.locate(item.root));
            }
        }
    }
    messages
}

fn encode_one<'d>(root: &'d Data<'d>, messages: &mut Vec<Vec<u8>>) -> Result<(), Complaint<'d>> {
    let (envelope, mut buffer) = (Envelope::new(root, false)?, vec![0; ROOM]);
    let (reading, len) = envelope.compose(None, None, &mut buffer)?;
    let octets = &buffer[..len];
    let walk = walk(reading, octets);
    assert_eq!(errors(&walk), [], "encode wrote {}", to_hex(octets));
    rebuild(reading, octets, &walk);
    messages.push(octets.to_vec());

    let mut capture = Vec::new();
    pcap::push_header(&mut capture);
    pcap::push_record(&mut capture, &envelope, reading, octets, 0)?;
    let (events, ending) = events(&mut &capture[..], Options::default());
    assert!(ending.is_ok() && events.len() == 1 && events[0].ends_with(&to_hex(octets)), "{events:?}");
    Ok(())
}
