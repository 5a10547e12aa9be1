//! What cannot be read. In each message it is the number 15550123, as 51 55 10 32.

use ss7wire::Reading;
use ss7wire::inap::Dialect;

use super::{bare, copy};
use crate::support::{hex, to_hex};

/// The number becomes zeros and is counted as `kind`, and all else stays.
#[track_caller]
fn assert_blanked(reading: Reading, message: &str, kind: &str) {
    let (octets, counts) = copy(reading, message);
    assert_eq!(to_hex(&octets), to_hex(&hex(&message.replace("51551032", "00000000"))));
    assert_eq!(counts.blanked.into_iter().collect::<Vec<_>>(), [(kind, 1)]);
}

#[test]
fn raw_arguments_keep_only_their_tags_and_lengths() {
    let begin = "62 18 4804 00000001 6c 10 a1 0e 020101 02012e 30 06 8204 51551032";
    assert_blanked(Reading::Tcap(None), begin, "raw-argument");
    assert_blanked(Reading::Tcap(Some(Dialect::Cs2)), &begin.replace("02012e", "0201fe"), "raw-argument");
}

#[test]
fn unknown_members_extensions_and_the_strings_of_operators() {
    let initial = bare("cs2", "InitialDPArg");
    assert_blanked(initial, "30 0a 80012a 9f7f04 51551032", "unknown-member");
    assert_blanked(initial, "30 12 80012a af 0d 30 0b 020107 a1 06 0204 51551032", "extension");
    assert_blanked(bare("cs2", "FurnishChargingInformationArg"), "04 04 51551032", "octet-string");
    // A second service key, and a member of the wrong form.
    assert_blanked(initial, "30 09 80012a 8004 51551032", "unreadable");
    assert_blanked(initial, "30 08 a0 06 0404 51551032", "unreadable");
}

#[test]
fn user_information() {
    let abort = "67 27 4904 00000001 6b 1f 28 1d 0607 00118605010101 a0 12 64 10 800100 \
                 be 0b 28 09 06012a 8104 51551032";
    assert_blanked(Reading::Tcap(None), abort, "user-information");
}

#[test]
fn unknown_parameters_and_trailing_octets() {
    assert_blanked(Reading::Bisup, "10 0009 80  fe 0005 80 51551032", "unknown-member");
    assert_blanked(Reading::Bisup, "10 0009 80  03 0005 80 0000002a  51551032", "octet-string");
    assert_blanked(Reading::Tcap(None), "64 06 4904 00000001  51551032", "stray-octets");
}

#[test]
fn digits_that_a_short_length_cuts_off_do_not_pass_for_headers() {
    let (octets, counts) = copy(bare("cs2", "InitialDPArg"), "30 0b 80012a 82 02 0410 51551032");
    assert_eq!((octets, counts.changed_findings), (hex("30 0b 80012a 82 02 0410 00000000"), 1));
    let (octets, _) = copy(Reading::Bisup, "02 000a 80  05 0002 80 00 51551032 ff");
    assert_eq!(octets, hex("02 000a 80  05 0002 80 00 00000000 00"));
}

#[test]
fn a_safe_field_that_swallows_a_number_does_not_stay() {
    let (octets, _) = copy(bare("cs2", "InitialDPArg"), "30 0a 80 08 2a 82 06 04 10 515510");
    assert!(!to_hex(&octets).contains("515510"));
}

#[test]
fn a_known_member_that_overruns_keeps_its_fault() {
    let (octets, counts) = copy(bare("cs2", "InitialDPArg"), "30 0b 80012a 82 07 0410 51551032");
    assert_eq!((octets, counts.changed_findings), (hex("30 0b 80012a 82 07 0000 00000000"), 0));
}

#[test]
fn a_member_of_another_protocol_does_not_pass_for_a_safe_one() {
    // In this argument, which lacks its events, [2] would be a correlation id.
    let (octets, counts) = copy(bare("cs2", "RequestReportBCUSMEventArg"), "30 06 8204 51551032");
    assert_eq!((&octets[..4], counts.replaced), (&hex("30 06 8204")[..], 1));
    assert_ne!(octets[4..], hex("51551032"));
}

#[test]
fn no_single_wrong_octet_lets_a_number_through() {
    let digits = hex("515510325476");
    let begin = "62 29 4804 00000001 6c 21 a1 1f 020101 020100 30 17 80012a 8208 0410 515510325476 \
                 bb05 8003 8090a3 9c0102";
    let iam = "01 001a 80  02 0005 80 0000002a  0a 0009 80 0413 515510325476  09 0002 80 0a";
    for (reading, message) in [(Reading::Tcap(Some(Dialect::Cs2)), hex(begin)), (Reading::Bisup, hex(iam))] {
        let start = message.windows(digits.len()).position(|window| window == digits).unwrap();
        let damaged =
            |(place, octet): (usize, u8)| [&message[..place], &[octet], &message[place + 1..]].concat();
        let all: Vec<_> = (0..start)
            .flat_map(|place| (0..=u8::MAX).map(move |octet| (place, octet)))
            .map(damaged)
            .collect();
        let [one, other] = [b"one", b"two"].map(|key| super::copies(key, reading, &all).0);
        for (one, other) in one.iter().zip(other) {
            // A stand-in may share an octet with its number, but hardly under both keys.
            let kept = (start..)
                .zip(&digits)
                .filter(|&(place, octet)| one[place] == *octet && other[place] == *octet);
            assert!(kept.count() <= 3, "{}", to_hex(one));
        }
    }
}
