//! Tags, lengths and nesting (X.690 8.1, 8.9, 8.14).

use ss7wire::ber::{self, Class, Element, MAX_DEPTH, MAX_LEN, Reader, Tag};
use ss7wire::{Code, Encode};

use super::{assert_encodes, element, fault};
use crate::support::hex;

#[test]
fn tags_in_both_directions() {
    // Bits 8-7 are the class. From 31 on, bits 5-1 are all set and the number follows in base 128.
    for (text, class, number) in [
        ("01", Class::Universal, 1),
        ("40", Class::Application, 0),
        ("9E", Class::Context, 30),
        ("C1", Class::Private, 1),
        ("9F 1F", Class::Context, 31),
        ("5F 7F", Class::Application, 127),
        ("1F 81 00", Class::Universal, 128),
        ("DF FF 7F", Class::Private, 16_383),
        ("9F 81 80 00", Class::Context, 16_384),
        ("9F FF FF FF 7F", Class::Context, Tag::MAX_NUMBER),
    ] {
        let mut octets = hex(&format!("{text} 00"));
        let read = Element::parse(&octets).unwrap();
        assert_eq!((read.tag().class(), read.tag().number(), read.is_constructed()), (class, number, false));
        assert_encodes(ber::primitive(Tag::new(class, number), ()), &octets);
        octets[0] |= 0x20;
        let read = Element::parse(&octets).unwrap();
        assert_eq!((read.tag(), read.is_constructed()), (Tag::new(class, number), true));
        assert_encodes(ber::constructed(Tag::new(class, number), ()), &octets);
    }
}

#[test]
fn bad_tags_and_lengths() {
    for (text, code, offset) in [
        ("", Code::BER_TRUNCATED, 0),
        ("04", Code::BER_TRUNCATED, 0),
        ("9F", Code::BER_TRUNCATED, 0),
        ("9F 81", Code::BER_TRUNCATED, 0),
        ("04 82 01", Code::BER_TRUNCATED, 0),
        // 8.1.2.2: a number below 31 takes one octet. 8.1.2.4.2 c: the first group is not 0.
        ("9F 1E 00", Code::BER_BAD_TAG, 0),
        ("9F 80 1F 00", Code::BER_BAD_TAG, 0),
        ("9F 81 80 80 80 00 00", Code::BER_BAD_TAG, 0),
        // 8.1.5: end-of-contents octets are no element.
        ("00 00", Code::BER_BAD_TAG, 0),
        ("20 00", Code::BER_BAD_TAG, 0),
        ("30 80 00 01 00 00 00", Code::BER_BAD_TAG, 2),
        // 8.1.3.5 c, and 8.1.3.2 a.
        ("04 FF", Code::BER_BAD_LENGTH, 1),
        ("04 80 00 00", Code::BER_BAD_LENGTH, 1),
        ("04 02 00", Code::BER_OVERRUN, 1),
        ("9F 1F 81 02 00", Code::BER_OVERRUN, 2),
        ("30 80 04 05 00 00", Code::BER_OVERRUN, 3),
        // 2^64 and 2^64 - 1, which must not wrap.
        ("04 89 01 00 00 00 00 00 00 00 00", Code::BER_OVERRUN, 1),
        ("04 88 FF FF FF FF FF FF FF FF", Code::BER_OVERRUN, 1),
        ("30 80", Code::BER_UNTERMINATED, 1),
        ("30 80 05 00 00", Code::BER_UNTERMINATED, 1),
        ("30 80 30 80 00 00", Code::BER_UNTERMINATED, 1),
        ("05 00 05 00", Code::BER_TRAILING_OCTETS, 2),
        ("30 80 00 00 00 00", Code::BER_TRAILING_OCTETS, 4),
    ] {
        assert_eq!(fault(Element::parse(&hex(text))), (code, offset), "{text}");
    }
}

#[test]
fn tags_that_cannot_be_read_are_not_written() {
    for tag in [Tag::universal(0), Tag::context(Tag::MAX_NUMBER + 1), Tag::context(u32::MAX)] {
        assert_eq!(fault(ber::primitive(tag, ()).encoded_len()).0, Code::BER_BAD_TAG);
        assert_eq!(fault(ber::integer(tag, 0).encoded_len()).0, Code::BER_BAD_TAG);
    }
}

#[test]
fn definite_lengths_in_both_directions() {
    // 38 and 201 are the examples of 8.1.3.4 and 8.1.3.5.
    let forms = [
        (0, "00"),
        (38, "26"),
        (127, "7F"),
        (128, "8180"),
        (201, "81C9"),
        (255, "81FF"),
        (256, "820100"),
        (65_531, "82FFFB"),
    ];
    for (len, text) in forms {
        let content: Vec<u8> = (0..len).map(|at| at as u8).collect();
        let octets = [hex(&format!("04 {text}")), content.clone()].concat();
        assert_eq!(Element::parse(&octets).unwrap().content(), content);
        assert_encodes(ber::primitive(Tag::OCTET_STRING, &content[..]), &octets);
    }
}

#[test]
fn an_inner_long_length_counts_in_the_outer_one() {
    let inner = (ber::primitive(Tag::OCTET_STRING, [7; 251]), ber::primitive(Tag::NULL, ()));
    // 3 + 251 + 2 = 256.
    let octets = [hex("30 82 01 00 04 81 FB"), vec![7; 251], hex("05 00")].concat();
    assert_encodes(ber::constructed(Tag::SEQUENCE, inner), &octets);
}

#[test]
fn padded_and_indefinite_lengths_give_the_same_content() {
    let widest = format!("30 FE {} 04 04 02 00 00", "00".repeat(125));
    // Zeros inside a definite length do not end the content around it.
    for text in [
        "30 04 04 02 00 00",
        "30 81 04 04 02 00 00",
        "30 83 00 00 04 04 02 00 00",
        "30 80 04 02 00 00 00 00",
        &widest,
    ] {
        assert_eq!(element(text).content(), [4, 2, 0, 0], "{text}");
    }
    assert!(element("30 80 00 00").content().is_empty());
}

#[test]
fn limits_of_depth_and_size() {
    let nest = |depth| hex(&format!("{}{}", "3080".repeat(depth), "0000".repeat(depth)));
    assert!(Element::parse(&nest(MAX_DEPTH)).is_ok());
    assert_eq!(fault(Element::parse(&nest(MAX_DEPTH + 1))), (Code::BER_TOO_DEEP, 2 * MAX_DEPTH));
    assert_eq!(fault(Element::parse(&nest(10_000))).0, Code::BER_TOO_DEEP);
    // Depth is not the number of elements.
    assert!(Element::parse(&hex(&format!("3080{}0000", "30800000".repeat(100)))).is_ok());

    let content = vec![0; MAX_LEN - 3];
    assert_eq!(fault(Element::parse(&[&hex("04 82 FF FC")[..], &content].concat())), (Code::BER_TOO_LONG, 0));
    assert_eq!(fault(ber::primitive(Tag::OCTET_STRING, &content[..]).encoded_len()).0, Code::BER_TOO_LONG);
}

#[test]
fn the_sequence_of_clause_8_9() {
    // { name "Smith", ok TRUE }
    let sequence = element("30 0A 16 05 53 6D 69 74 68 01 01 FF");
    let members: Vec<_> =
        sequence.children().map(Result::unwrap).map(|member| (member.tag(), member.offset())).collect();
    assert_eq!(members, [(Tag::IA5_STRING, 2), (Tag::BOOLEAN, 9)]);
    let members = (ber::primitive(Tag::IA5_STRING, b"Smith"), ber::primitive(Tag::BOOLEAN, [0xFF]));
    assert_encodes(ber::constructed(Tag::SEQUENCE, members), sequence.as_bytes());
}

#[test]
fn the_explicit_tag_of_clause_8_14() {
    // Type3 ::= [2] Type2, where Type2 ::= [APPLICATION 3] IMPLICIT VisibleString, holding "Jones".
    let inner = element("A2 07 43 05 4A 6F 6E 65 73").to_inner().unwrap();
    assert_eq!((inner.tag(), inner.offset(), inner.content()), (Tag::application(3), 2, &b"Jones"[..]));
    assert_eq!(fault(element("82 02 05 00").to_inner()), (Code::BER_NOT_CONSTRUCTED, 0));
    assert_eq!(fault(element("A2 80 00 00").to_inner()), (Code::BER_EMPTY_CHOICE, 0));
    assert_eq!(fault(element("A2 04 05 00 05 00").to_inner()), (Code::BER_TRAILING_OCTETS, 4));
}

#[test]
fn a_reader_stays_at_a_fault_and_an_iterator_ends_there() {
    let octets = hex("05 00 04 09 01");
    let mut reader = Reader::new(&octets);
    assert_eq!(reader.clone().map(|read| read.is_ok()).collect::<Vec<_>>(), [true, false]);
    reader.read().unwrap();
    assert_eq!(fault(reader.read()), (Code::BER_OVERRUN, 3));
    assert_eq!((reader.offset(), reader.remaining()), (2, &octets[2..]));
}
