//! One component changed, and components that are chosen at run time.

use ss7wire::ber::{self, Tag};
use ss7wire::tcap::Message;
use ss7wire::tcap::build::{ComponentBuffer, ComponentList, End, Invoke, Reject, ReturnResult};
use ss7wire::{Code, Encode, tcap};

use super::{encoded, nested};
use crate::support::hex;

const FIRST: &str = "a1 06 020101 02011f";
/// With an indefinite length, and an argument whose length is padded.
const SECOND: &str = "a1 80 020102 020116 04 8102 8090 0000";
/// `ReturnResult::new(5)`.
const NEW: &str = "a2 03 020105";

fn replaced(octets: &[u8], index: usize, new: impl ComponentList) -> Vec<u8> {
    let message = Message::parse(octets).unwrap();
    encoded(message.replacing(&message.components().nth(index).unwrap().unwrap(), new))
}

/// An element with its length in each form: shortest, indefinite, and in 1, 2 or 4 more octets.
fn in_form(form: usize, tag: u8, content: &[u8]) -> Vec<u8> {
    let len = content.len() as u32;
    let width = match form {
        1 => return [&[tag, 0x80], content, &[0, 0]].concat(),
        0 if len < 128 => return [&[tag, len as u8], content].concat(),
        0 | 2 => 1 + usize::from(len > 255),
        3 => 2,
        _ => 4,
    };
    [&[tag, 0x80 | width as u8], &len.to_be_bytes()[4 - width..], content].concat()
}

#[test]
fn all_else_stays_and_each_length_keeps_its_form() {
    // An id with a padded length, and a dialogue request that sends its DEFAULT version.
    let head = nested("48 8101 09 6b(28(0607 00118605010101 a0(60(8002 0780 a1(0603 883701)))))");
    for (outer, inner) in (0..5).flat_map(|outer| (0..5).map(move |inner| (outer, inner))) {
        let begin = |components: &[u8]| {
            in_form(outer, 0x62, &[&head, &in_form(inner, 0x6C, components)[..]].concat())
        };
        // The last is no component, and goes on all the same.
        let octets = begin(&hex(&format!("{FIRST} {SECOND} a9 00")));
        let message = Message::parse(&octets).unwrap();
        for own in message.components().flatten() {
            assert_eq!(encoded(message.replacing(&own, own)), octets);
        }
        let new = ReturnResult::new(5);
        assert_eq!(replaced(&octets, 0, new), begin(&hex(&format!("{NEW} {SECOND} a9 00"))));
        assert_eq!(replaced(&octets, 1, (new, new)), begin(&hex(&format!("{FIRST} {NEW} {NEW} a9 00"))));
        assert_eq!(replaced(&octets, 0, ()), begin(&hex(&format!("{SECOND} a9 00"))));
        for len in [120, 300] {
            let content = vec![7; len];
            let long = in_form(0, 0xA1, &[hex("020101 020100"), in_form(0, 4, &content)].concat());
            let invoke = Invoke::new(1, 0).argument(ber::primitive(Tag::OCTET_STRING, &content[..]));
            assert_eq!(replaced(&octets, 1, invoke), begin(&[hex(FIRST), long, hex("a9 00")].concat()));
        }
    }
}

#[test]
fn dropping_the_only_component_drops_the_portion() {
    assert_eq!(replaced(&nested(&format!("64(490109 6c({FIRST}))")), 0, ()), hex("64 03 490109"));
}

#[test]
fn what_would_not_parse_is_refused() {
    let refusal = |value: &dyn Encode| value.encode(&mut vec![0; 70_000]).unwrap_err().code();
    let octets = nested(&format!("61(6c({FIRST}))"));
    let message = Message::parse(&octets).unwrap();
    let own = message.components().next().unwrap().unwrap();
    assert_eq!(refusal(&message.replacing(&own, ())), Code::TCAP_NO_COMPONENTS);

    let copy = octets.clone();
    assert_eq!(refusal(&Message::parse(&copy).unwrap().replacing(&own, own)), Code::TCAP_FOREIGN_COMPONENT);

    // Each fits a message, and the two do not.
    let octets = hex(&format!("61 80 6c 80 {FIRST} 0000 0000"));
    let message = Message::parse(&octets).unwrap();
    let half = in_form(0, 0xA1, &[hex("020101 020100"), in_form(0, 4, &[0; 33_000])].concat());
    let (own, half) = (message.components().next().unwrap().unwrap(), tcap::Component::parse(&half).unwrap());
    assert_eq!(refusal(&message.replacing(&own, (half, half))), Code::BER_TOO_LONG);
}

#[test]
fn a_buffer_takes_components_of_any_kinds_until_it_is_full() {
    let mut components = ComponentBuffer::<16>::default();
    assert_eq!(encoded(End::new(9).component(&components)), hex("64 06 4904 00000009"));
    components.push(Invoke::new(1, 31)).unwrap();
    components.push(None::<Reject>).unwrap();
    let twice = (ReturnResult::new(5), ReturnResult::new(5));
    assert_eq!(components.push(twice).unwrap_err().needed(), Some(18));
    assert!(components.push(Invoke::new(2, 0).argument([0x30])).is_err());
    components.push(twice.0).unwrap();
    assert_eq!(
        encoded(End::new(9).component(&components)),
        nested(&format!("64(4904 00000009 6c({FIRST} {NEW}))"))
    );
    assert_eq!(
        Vec::from_iter(components.components().map(|one| one.unwrap().invoke_id())),
        [Some(1), Some(5)]
    );
    components.clear();
    assert!(components.is_empty());
}
