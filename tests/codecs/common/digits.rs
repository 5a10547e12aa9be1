use std::collections::HashSet;

use ss7wire::common::{AddressString, CalledPartyNumber, DigitSource, Digits, NatureOfAddress, TypeOfNumber};
use ss7wire::{Code, Encode};

use crate::encoding::{encodes_as, refusal};
use crate::support::hex;

fn digits(number: &[u8]) -> Digits<'_> {
    CalledPartyNumber::parse(number).unwrap().digits()
}

fn called<'a>(digits: impl Into<DigitSource<'a>>) -> impl Encode + 'a {
    CalledPartyNumber::builder(NatureOfAddress::INTERNATIONAL, digits)
}

#[test]
fn only_the_odd_bit_says_whether_a_last_zero_is_a_digit() {
    assert_eq!(digits(&hex("84 10 51 55 10 32 00")), "155501230");
    assert_eq!(digits(&hex("04 10 51 55 10 32 00")), "1555012300");
}

#[test]
fn digits_compare_iterate_and_slice() {
    let number = hex("84 10 51 55 CB 0F");
    let digits = digits(&number);
    assert_eq!(digits.iter().collect::<Vec<_>>(), [1, 5, 5, 5, 11, 12, 15]);
    assert_eq!(digits.chars().rev().collect::<String>(), "FCB5551");
    assert_eq!((digits.len(), digits.iter().len(), digits.get(6), digits.get(7)), (7, 7, Some(15), None));
    assert!(digits == "1555bcf" && digits != "1555BC" && digits != "1555BCF0");
    assert!(digits.starts_with("") && digits.starts_with("1555B") && !digits.starts_with("156"));
    assert!(!digits.starts_with("1555BCF0"), "the filler is no digit");
    assert_eq!(digits.strip_prefix("155").unwrap(), "5BCF");
    assert_eq!(digits.strip_prefix("2"), None);
    assert!(digits.skip(usize::MAX).is_empty() && digits.take(usize::MAX) == digits);
    assert_eq!(HashSet::from([digits.skip(1).take(2), digits.skip(2).take(2)]).len(), 1);
    assert_eq!(
        format!("{:>5}|{:-<5}|{:?}", digits.take(2), digits.take(3), digits),
        "   15|155--|\"1555BCF\""
    );
}

#[test]
fn every_slice_of_a_long_number_displays_and_packs() {
    // The octets 0x10, 0x32, ... 0xFE spell the sixteen codes in order. 144 digits span three chunks.
    let number = hex(&format!("0410{}", "1032547698BADCFE".repeat(9)));
    let text = "0123456789ABCDEF".repeat(9);
    for start in [0, 1, 2, 63, 64, 65] {
        for end in start..=text.len() {
            let (part, text) = (digits(&number).skip(start).take(end - start), &text[start..end]);
            assert_eq!(part.to_string(), text);
            let swapped: String = (text.to_owned() + "0")
                .as_bytes()
                .chunks_exact(2)
                .flat_map(|pair| [char::from(pair[1]), char::from(pair[0])])
                .collect();
            let expected = hex(&format!("{}410{swapped}", text.len() % 2 * 8));
            assert_eq!(called(text).encode(&mut [0xAA; 80]), Ok(&expected[..]));
            assert_eq!(called(part).encode(&mut [0xAA; 80]), Ok(&expected[..]));
        }
    }
}

#[test]
fn a_prefix_can_be_replaced() {
    let number = hex("03 10 50 55 10"); // 055501
    encodes_as(called(digits(&number).skip(1).with_prefix("1")), "04 10 51 55 10");
    encodes_as(called(digits(&number).with_prefix("1")), "84 10 01 55 05 01");
    encodes_as(called(&String::from("1555")), "04 10 51 55");
}

#[test]
fn a_character_that_is_no_digit_is_refused_with_its_place() {
    for text in ["+1555", "15 55", "1555*", "155é"] {
        assert_eq!(refusal(called(text)), Code::INVALID_DIGIT, "{text}");
    }
    let error = called("1555-0").encode(&mut [0; 16]).unwrap_err();
    assert_eq!(
        error.to_string(),
        "octet 4: character 5 of the digits is not one that called party number can hold"
    );
}

#[test]
fn only_decimal_digits_cross_between_isup_and_mobile_numbers() {
    let (decimal, star) = (hex("91 51 55 F0"), hex("81 1A"));
    encodes_as(called(AddressString::parse(&decimal).unwrap().digits()), "84 10 51 55 00");
    assert_eq!(refusal(called(AddressString::parse(&star).unwrap().digits())), Code::INVALID_DIGIT);
    encodes_as(
        AddressString::builder(TypeOfNumber::INTERNATIONAL, digits(&hex("84 10 51 55 00"))),
        "91 51 55 F0",
    );
}

#[test]
fn digits_of_any_length_are_packed_low_half_first() {
    const DIGITS: &str = "15550123456789987654";
    for len in 1..=DIGITS.len() {
        let text = &DIGITS[..len];
        let swapped = |filler| {
            let padded = format!("{text}{filler}");
            padded
                .as_bytes()
                .chunks_exact(2)
                .flat_map(|pair| [pair[1], pair[0]])
                .map(char::from)
                .collect::<String>()
        };
        let called = |text| CalledPartyNumber::builder(NatureOfAddress::NATIONAL, text);
        encodes_as(called(text), &format!("{:02x} 10 {}", len % 2 * 0x80 + 3, swapped('0')));
        let address = AddressString::builder(TypeOfNumber::INTERNATIONAL, text);
        encodes_as(address, &format!("91 {}", swapped('F')));
    }
}

#[test]
fn a_character_next_to_the_digits_is_refused_wherever_it_is() {
    for (len, stray) in (1..=18).flat_map(|len| ["/", ":", "?", "\0", "ÿ"].map(|stray| (len, stray))) {
        for place in 0..len {
            let text = ["5".repeat(place), stray.into(), "5".repeat(len - place - 1)].concat();
            let called = CalledPartyNumber::builder(NatureOfAddress::NATIONAL, &text);
            assert_eq!(refusal(called), Code::INVALID_DIGIT, "{text:?}");
        }
    }
}
