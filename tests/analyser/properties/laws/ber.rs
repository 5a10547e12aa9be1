//! Any octets as BER elements, and each element as every universal type.

use ss7wire::ber::{self, BitString, Element, MAX_DEPTH, OctetString, Oid, Reader, Text};

use super::{accepted, assert_inside, encoded, show};

pub fn check(octets: &[u8]) {
    if let Some(element) = accepted(Element::parse(octets), octets) {
        assert_eq!(Reader::new(octets).collect::<Vec<_>>(), [Ok(element)]);
    }
    elements(Reader::new(octets), octets, 0);
    if let Ok(dotted) = str::from_utf8(octets) {
        let mut buffer = [0; 64];
        if let Ok(oid) = Oid::from_dotted(dotted, &mut buffer) {
            object_identifier(oid);
        }
    }
}

/// The elements follow each other with no gap, and an error ends them.
fn elements(reader: Reader<'_>, octets: &[u8], depth: usize) {
    let (mut next, mut has_failed) = (reader.offset(), false);
    for outcome in reader {
        assert!(!has_failed);
        let Some(element) = accepted(outcome, octets) else {
            has_failed = true;
            continue;
        };
        assert_eq!(element.offset(), next);
        assert!(octets[next..].starts_with(element.as_bytes()));
        next += element.as_bytes().len();
        as_every_type(element, octets);
        if element.is_constructed() && depth <= MAX_DEPTH {
            elements(element.children(), octets, depth + 1);
        }
    }
}

fn as_every_type(element: Element<'_>, octets: &[u8]) {
    let (tag, content) = (element.tag(), element.content());
    assert_inside(content, element.as_bytes());
    let frame = if element.is_constructed() { ber::constructed } else { ber::primitive };
    let shortest = encoded(frame(tag, content)).unwrap();
    let again = Element::parse(&shortest).unwrap();
    assert_eq!(
        (again.tag(), again.is_constructed(), again.content()),
        (tag, element.is_constructed(), content)
    );

    show((tag, accepted(element.to_null(), octets), accepted(element.to_inner(), octets).is_some()));
    if let Some(flag) = accepted(element.to_boolean(), octets) {
        assert_eq!((content.len(), flag), (1, content != [0]));
    }
    if let Some(number) = accepted(element.to_integer(), octets) {
        // X.690 8.3.3: two's complement, high octet first.
        let sign = -i64::from(content[0] >> 7);
        assert_eq!(number, content.iter().fold(sign, |high, &low| high << 8 | i64::from(low)));
        let written = encoded(ber::integer(tag, number)).unwrap();
        let again = Element::parse(&written).unwrap();
        assert_eq!(again.to_integer(), Ok(number));
        assert!(!matches!(again.content(), [0, 0..=0x7F, ..] | [0xFF, 0x80..=0xFF, ..]), "X.690 8.3.2");
    }
    accepted(element.to_oid(), octets).into_iter().for_each(object_identifier);
    accepted(element.to_octet_string(), octets).into_iter().for_each(octet_string);
    accepted(element.to_bit_string(), octets).into_iter().for_each(bit_string);
}

fn object_identifier(oid: Oid<'_>) {
    let (arcs, mut buffer) = (oid.arcs().collect::<Vec<_>>(), vec![0; oid.as_bytes().len()]);
    assert!(oid.starts_with(&arcs));
    assert_eq!(Oid::parse(oid.as_bytes()), Ok(oid));
    assert_eq!(Oid::from_arcs(&arcs, &mut buffer), Ok(oid));
    assert_eq!(Oid::from_dotted(&oid.to_string(), &mut buffer), Ok(oid));
}

fn octet_string(string: OctetString<'_>) {
    let value = leaves(string.element()).concat();
    assert!(string.iter().eq(value.iter().copied()));
    assert_eq!((string.len(), string.is_empty()), (value.len(), value.is_empty()));
    assert!(string.as_slice().is_none_or(|slice| slice == value));
    assert_eq!(string.gather(&mut vec![0; value.len()]), Ok(&value[..]));
    assert_eq!(Text::from(string).chars().count(), value.len());
    assert_eq!(encoded(string), Ok(value));
    show((string, Text::from(string)));
}

fn bit_string(string: BitString<'_>) {
    // X.690 8.6.2: each segment starts with the number of unused bits in its last octet.
    let mut bits = Vec::new();
    for leaf in leaves(Element::parse(string.as_bytes()).unwrap()) {
        bits.extend(leaf[1..].iter().flat_map(|octet| (0..8).rev().map(move |bit| octet >> bit & 1 != 0)));
        bits.truncate(bits.len() - usize::from(leaf[0]));
    }
    assert!(string.iter().eq(bits.iter().copied()));
    assert_eq!((string.len(), string.is_empty()), (bits.len(), bits.is_empty()));
    assert_eq!((string.is_set(0), string.is_set(bits.len())), (bits.first() == Some(&true), false));
    assert!(string.as_bits().is_none_or(|slice| slice.len() == bits.len()));
    show(string);
}

/// The segments of a string by plain recursion, which is not how the library finds them.
fn leaves(element: Element<'_>) -> Vec<&[u8]> {
    match element.is_constructed() {
        true => element.children().flat_map(|segment| leaves(segment.unwrap())).collect(),
        false => vec![element.content()],
    }
}
