use ss7wire::Code;
use ss7wire::common::{CodingStandard, Location};
use ss7wire::q2931::*;

use crate::encoding::{encodes_as, refusal};
use crate::support::hex;

#[test]
fn header() {
    // 1, network 11, obey 1, 0, discard and report 010; length 2.
    let progress = ProgressIndicator::builder(Location::USER, ProgressDescription::ORIGIN_NOT_ISDN);
    let builder =
        Element::builder(ElementId::PROGRESS_INDICATOR, progress).coding_standard(CodingStandard::NETWORK);
    let octets = encodes_as(builder.action(ElementAction::DISCARD_ELEMENT_AND_REPORT), "1E F2 0002 80 83");
    let element = Element::parse(&octets).unwrap();
    assert_eq!(
        (element.identifier(), element.coding_standard()),
        (ElementId::PROGRESS_INDICATOR, CodingStandard::NETWORK)
    );
    assert_eq!(element.action(), Some(ElementAction::DISCARD_ELEMENT_AND_REPORT));
    assert_eq!(
        element.contents(),
        Ok(Contents::ProgressIndicator(ProgressIndicator::parse(&[0x80, 0x83]).unwrap()))
    );
    encodes_as(element.to_builder().action(None).content([0; 0]), "1E E0 0000");
}

#[test]
fn the_length_has_sixteen_bits() {
    let octets = vec![0; 0x1_0000];
    encodes_as(
        Element::builder(ElementId::USER_USER, &octets[..0x102]),
        &format!("7E 80 0102 {}", "00".repeat(0x102)),
    );
    assert_eq!(refusal(Element::builder(ElementId::USER_USER, &octets[..])), Code::VALUE_TOO_LARGE);
}

#[test]
fn a_malformed_inside_leaves_the_element_readable() {
    let octets = hex("5E 80 0001 10");
    let element = Element::parse(&octets).unwrap();
    let error = element.contents().unwrap_err();
    assert_eq!((element.content(), error.code(), error.offset()), (&[0x10][..], Code::ENDLESS_GROUP, 4));
    assert_eq!(Element::parse(&hex("5E 80 0000")).unwrap().contents(), Ok(Contents::Other(&[])));
}

#[test]
fn lists() {
    let first = hex("5F 80 0001 CC");
    let builder = Elements::builder().push(Element::parse(&first).unwrap());
    let octets =
        encodes_as(builder.push(Element::builder(ElementId::new(0xF0), [1, 2])), "5F800001CC F08000020102");
    let elements = Elements::parse(&octets).unwrap();
    assert_eq!(elements.iter().map(|element| element.content()).collect::<Vec<_>>(), [&[0xCC][..], &[1, 2]]);
    encodes_as(
        elements.to_builder().push(Element::builder(ElementId::CAUSE, [0; 0])),
        "5F800001CC F08000020102 08800000",
    );

    let error = Elements::parse(&octets[..10]).unwrap_err();
    assert_eq!(error.to_string(), "octet 7: an information element claims 2 octets, but 1 remain");
    assert_eq!(Elements::parse(&octets[..7]).unwrap_err().offset(), 5);
    assert_eq!(Element::parse(&octets).unwrap_err().code(), Code::CONTENT_TOO_LONG);
}
