//! Bit, octet and character strings, whole and in segments (X.690 8.6, 8.7, 8.23).

use ss7wire::Code;
use ss7wire::ber::{MAX_DEPTH, Text};

use super::{element, fault};

#[test]
fn the_bit_string_of_clause_8_6() {
    // '0A3B5F291CD'H, primitive and then constructed.
    let whole = element("03 07 04 0A 3B 5F 29 1C D0").to_bit_string().unwrap();
    let split = element("23 80 03 03 00 0A 3B 03 05 04 5F 29 1C D0 00 00").to_bit_string().unwrap();
    let expected: Vec<bool> = (0..44).rev().map(|bit| 0x0A3_B5F2_91CD_u64 >> bit & 1 == 1).collect();
    for bits in [whole, split] {
        assert_eq!((bits.len(), bits.iter().collect::<Vec<_>>()), (44, expected.clone()));
        assert_eq!([0, 4, 43, 44].map(|index| bits.is_set(index)), [false, true, true, false]);
    }
    assert_eq!(whole, split);
    assert_eq!((whole.as_bits().map(|bits| bits.len()), split.as_bits()), (Some(44), None));
}

#[test]
fn unused_bits_are_no_part_of_the_value() {
    let bits = |text| element(text).to_bit_string().unwrap();
    assert_eq!(bits("03 02 07 FF"), bits("03 02 07 80"));
    assert_ne!(bits("03 02 06 80"), bits("03 02 07 80"));
    assert!(bits("03 01 00").is_empty() && bits("23 00").is_empty());
}

#[test]
fn bad_bit_strings() {
    for (text, code) in [
        ("03 00", Code::BER_BAD_BIT_STRING),
        ("03 01 01", Code::BER_BAD_BIT_STRING),
        ("03 02 08 00", Code::BER_BAD_BIT_STRING),
        ("23 08 03 02 04 F0 03 02 00 FF", Code::BER_BAD_BIT_STRING),
        ("23 04 04 02 00 FF", Code::BER_BAD_SEGMENT),
    ] {
        assert_eq!(fault(element(text).to_bit_string()).0, code, "{text}");
    }
}

#[test]
fn the_character_string_of_clause_8_23() {
    // "Jones" in the clause's three forms, and then with nested and empty segments.
    for (text, is_whole) in [
        ("1A 05 4A 6F 6E 65 73", true),
        ("3A 09 04 03 4A 6F 6E 04 02 65 73", false),
        ("3A 80 04 03 4A 6F 6E 04 02 65 73 00 00", false),
        ("3A 14 24 80 04 01 4A 24 00 04 00 00 00 24 81 06 04 04 6F 6E 65 73", false),
    ] {
        let string = element(text).to_octet_string().unwrap();
        assert_eq!(string, *b"Jones");
        assert_eq!((string.len(), string.as_slice().is_some()), (5, is_whole));
        assert_eq!(string.gather(&mut [0; 5]).unwrap(), b"Jones");
        assert_eq!(
            string.gather(&mut [0; 4]).err().and_then(|error| error.needed()),
            (!is_whole).then_some(5)
        );
        assert_eq!(Text::from(string).to_string(), "Jones");
    }
}

#[test]
fn zeros_in_a_segment_are_content() {
    assert_eq!(element("24 80 04 02 00 00 04 01 00 00 00").to_octet_string().unwrap(), [0, 0, 0]);
}

#[test]
fn segments_are_octet_strings_within_their_container() {
    assert_eq!(fault(element("3A 03 1A 01 4A").to_octet_string()), (Code::BER_BAD_SEGMENT, 2));
    assert_eq!(fault(element("24 06 24 02 04 02 04 00").to_octet_string()), (Code::BER_OVERRUN, 5));
    assert_eq!(fault(element("24 02 00 00").to_octet_string()), (Code::BER_BAD_TAG, 2));
}

#[test]
fn segments_nest_to_the_limit() {
    let nest = |depth| {
        (0..depth).fold(String::from("040107"), |inner, _| format!("24{:02X}{inner}", inner.len() / 2))
    };
    assert_eq!(element(&nest(MAX_DEPTH)).to_octet_string().unwrap(), [7]);
    assert_eq!(fault(element(&nest(MAX_DEPTH + 1)).to_octet_string()), (Code::BER_TOO_DEEP, 2 * MAX_DEPTH));
}

#[test]
fn text_keeps_octets_outside_its_alphabet() {
    let text = Text::from(element("16 03 41 1B E9").to_octet_string().unwrap());
    assert_eq!((text.as_str(), format!("{text:?}")), (None, "\"A\\u{1b}é\"".into()));
}
