//! BOOLEAN, NULL, INTEGER and OBJECT IDENTIFIER (X.690 8.2, 8.3, 8.8, 8.19).

use ss7wire::Code;
use ss7wire::ber::{self, Oid, Tag};

use super::{assert_encodes, element, fault};
use crate::support::hex;

#[test]
fn any_octet_but_zero_is_true() {
    assert_eq!(
        ["010100", "010101", "0101FF"].map(|text| element(text).to_boolean().unwrap()),
        [false, true, true]
    );
    assert_eq!(fault(element("01 00").to_boolean()).0, Code::BER_CONTENT_LENGTH);
    assert_eq!(fault(element("01 02 00 00").to_boolean()).0, Code::BER_CONTENT_LENGTH);
    assert_eq!(fault(element("21 01 00").to_boolean()).0, Code::BER_NOT_PRIMITIVE);
}

#[test]
fn null_is_primitive_and_empty() {
    assert_eq!(element("05 81 00").to_null(), Ok(()));
    assert_eq!(fault(element("05 01 00").to_null()).0, Code::BER_CONTENT_LENGTH);
    assert_eq!(fault(element("25 00").to_null()).0, Code::BER_NOT_PRIMITIVE);
}

#[test]
fn integers_in_both_directions() {
    // Two's complement, in which the first nine bits are never all the same.
    for (number, text) in [
        (0, "01 00"),
        (127, "01 7F"),
        (128, "02 00 80"),
        (256, "02 01 00"),
        (32_767, "02 7F FF"),
        (32_768, "03 00 80 00"),
        (-1, "01 FF"),
        (-128, "01 80"),
        (-129, "02 FF 7F"),
        (-32_768, "02 80 00"),
        (-32_769, "03 FF 7F FF"),
        (0xFFFF_FFFF, "05 00 FF FF FF FF"),
        (i64::MAX, "08 7F FF FF FF FF FF FF FF"),
        (i64::MIN, "08 80 00 00 00 00 00 00 00"),
    ] {
        for (tag, identifier) in [(Tag::INTEGER, "02"), (Tag::context(200), "9F 81 48")] {
            let read = element(&format!("{identifier} {text}"));
            assert_eq!(read.to_integer(), Ok(number));
            assert_encodes(ber::integer(tag, number), read.as_bytes());
        }
    }
}

#[test]
fn padded_and_bad_integers() {
    assert_eq!(element("02 0A 00 00 00 00 00 00 00 00 00 05").to_integer(), Ok(5));
    assert_eq!(element("02 09 FF 80 00 00 00 00 00 00 00").to_integer(), Ok(i64::MIN));
    for (text, code) in [
        ("02 00", Code::BER_CONTENT_LENGTH),
        ("22 03 02 01 00", Code::BER_NOT_PRIMITIVE),
        ("02 09 00 80 00 00 00 00 00 00 00", Code::BER_INTEGER_TOO_LARGE),
        ("02 09 FF 7F FF FF FF FF FF FF FF", Code::BER_INTEGER_TOO_LARGE),
    ] {
        assert_eq!(fault(element(text).to_integer()), (code, 0), "{text}");
    }
}

#[test]
fn identifiers_in_both_directions() {
    // The first two arcs go together as 40 × X + Y. 2.999.3 is the example of 8.19.5.
    for (dotted, text) in [
        ("2.999.3", "88 37 03"),
        ("0.0", "00"),
        ("0.39", "27"),
        ("1.0", "28"),
        ("1.39", "4F"),
        ("2.0", "50"),
        ("2.48", "81 00"),
        ("1.2.127.128.16384", "2A 7F 81 00 81 80 00"),
        ("1.2.18446744073709551615", "2A 81 FF FF FF FF FF FF FF FF 7F"),
    ] {
        let (content, mut buffer) = (hex(text), [0; 16]);
        let arcs: Vec<u64> = dotted.split('.').map(|arc| arc.parse().unwrap()).collect();
        let oid = element(&format!("06 {:02X} {text}", content.len())).to_oid().unwrap();
        assert_eq!((oid.to_string(), oid.arcs().collect()), (dotted.into(), arcs.clone()));
        assert_eq!(Oid::from_dotted(dotted, &mut buffer).unwrap().as_bytes(), content);
        assert_eq!(Oid::from_arcs(&arcs, &mut buffer).unwrap().as_bytes(), content);
    }
}

#[test]
fn bad_identifiers() {
    // Empty; unfinished; padded, which 8.19.2 forbids; and 2^64.
    for text in ["", "2A 81", "80 01", "2A 80 01", "2A 82 80 80 80 80 80 80 80 80 00"] {
        assert_eq!(fault(Oid::parse(&hex(text))).0, Code::BER_BAD_OID, "{text}");
    }
    for dotted in
        ["", "1", "3.0", "1.40", "1.2.", "1..2", "1.2.x", "1.2.-3", "+1.2", "2.18446744073709551615"]
    {
        assert_eq!(fault(Oid::from_dotted(dotted, &mut [0; 16])).0, Code::BER_BAD_OID, "{dotted}");
    }
    assert_eq!(fault(element("26 03 06 01 2A").to_oid()).0, Code::BER_NOT_PRIMITIVE);
}

#[test]
fn a_prefix_is_of_whole_arcs() {
    let oid = Oid::parse(&[0x2A, 0x81, 0x00]).unwrap();
    assert!(oid.starts_with(&[1]) && oid.starts_with(&[1, 2, 128]));
    assert!(!oid.starts_with(&[1, 2, 1]) && !oid.starts_with(&[1, 2, 128, 0]));
}
