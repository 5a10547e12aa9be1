//! The mapping, as it shows in numbers, names and locations.

use std::collections::BTreeSet;

use ss7wire::Reading;
use ss7wire::inspect::{Field, Value, Visitor};

use super::{KEY, bare, copies, copy, shown};
use crate::support::hex;

/// The text of each field of this name.
fn texts(reading: Reading, octets: &[u8], name: &str) -> Vec<String> {
    struct Texts<'n>(&'n str, Vec<String>);
    impl Visitor for Texts<'_> {
        fn value(&mut self, field: Field, value: Value<'_>) {
            self.1.extend((field.name() == self.0).then(|| value.to_string()));
        }
    }
    let mut found = Texts(name, Vec::new());
    reading.inspect(octets, &mut found as &mut dyn Visitor);
    found.1
}

fn stand_in(reading: Reading, message: &str, name: &str) -> String {
    texts(reading, &copy(reading, message).0, name).remove(0)
}

/// An IA5String, as the digits that a caller has keyed.
fn keyed(key: &[u8], all: impl Iterator<Item = String>) -> Vec<String> {
    let values: Vec<_> = all.map(|text| [&[0x81, text.len() as u8], text.as_bytes()].concat()).collect();
    let (copies, _) = copies(key, bare("cs2", "ReceivedInformationArg"), &values);
    copies.into_iter().map(|copy| String::from_utf8(copy[2..].to_vec()).unwrap()).collect()
}

fn mapped(text: &str) -> String {
    keyed(KEY, [text.to_owned()].into_iter()).remove(0)
}

#[test]
fn the_same_digits_map_alike_in_every_encoding() {
    let expected = mapped("15550123456");
    assert!(expected != "15550123456" && expected.len() == 11, "{expected}");
    let (called, answer) = (bare("cs2", "CalledPartyNumber"), bare("cs2", "ReceivedInformationArg"));
    for (reading, message) in [
        (called, "04 08 8410 515510325406"),
        // In two segments, the second of indefinite length.
        (called, "24 10 0403 841051 2480 0405 5510325406 0000"),
        (bare("cs2", "GenericNumber"), "04 09 068410 515510325406"),
        // Generic digits, in BCD and in IA5.
        (answer, "80 07 20 515510325406"),
        (answer, "80 0c 40 3135353530313233343536"),
        (bare("camel4", "ISDN-AddressString"), "04 07 91 5155103254f6"),
        (bare("camel4", "CalledPartyBCDNumber"), "04 07 91 5155103254f6"),
        (bare("camel4", "IMSI"), "04 06 5155103254f6"),
        // A SAM with a subsequent number.
        (Reading::Bisup, "02 000c 80  05 0008 80 80 515510325406"),
    ] {
        assert_eq!(stand_in(reading, message, "digits"), expected, "{message}");
    }
    assert_eq!(stand_in(called, "04 08 0410 5155103254f6", "digits"), expected.clone() + "F");
    assert_eq!(mapped("*15550123456#"), format!("*{expected}#"));
}

#[test]
fn the_national_form_of_a_number_stays_the_end_of_the_international() {
    assert!(mapped("15550123456").ends_with(&mapped("5550123456")));
    // A common start, which everybody knows, tells nothing.
    let starts = keyed(KEY, (0..50).map(|end| format!("1555012{end:04}")));
    assert!(starts.iter().map(|number| &number[..4]).collect::<BTreeSet<_>>().len() > 45);
}

#[test]
fn the_mapping_is_one_to_one_and_depends_on_the_key() {
    for len in 1..=3 {
        let all = || (0..10_usize.pow(len as u32)).map(move |number| format!("{number:0len$}"));
        let copies = keyed(KEY, all());
        assert_eq!(copies.iter().cloned().collect::<BTreeSet<_>>(), all().collect());
        assert!(len == 1 || copies.iter().zip(all()).filter(|(copy, own)| *copy == own).count() < 8);
    }
    // These share the block of the last six digits.
    let long = || (0..1000).map(|start| format!("{start:03}555012"));
    assert_eq!(keyed(KEY, long()).into_iter().collect::<BTreeSet<_>>().len(), 1000);
    assert_ne!(keyed(KEY, long().take(1)), keyed(b"another key", long().take(1)));
}

#[test]
fn a_name_keeps_its_shape() {
    let name = mapped("Night desk, 2");
    let shape = |text: &str| {
        text.replace(char::is_uppercase, "A").replace(char::is_lowercase, "a").replace(char::is_numeric, "0")
    };
    assert_eq!(shape(&name), "Aaaaa aaaa, 0");
    assert!(!name.contains("Night") && !name.contains("desk"), "{name}");
}

#[test]
fn a_digit_in_the_filler_does_not_stay() {
    assert_eq!(copy(bare("cs2", "CalledPartyNumber"), "04 06 8410 51551032").0[7] >> 4, 0x0F);
}

#[test]
fn an_integer_that_is_not_known_to_be_safe_is_replaced() {
    // The number 15550123 in a variable part of an announcement.
    let (reading, message) = (bare("cs2", "VariablePart"), "80 04 00ed46ab");
    let (octets, counts) = copy(reading, message);
    assert_ne!(octets, hex(message));
    assert_eq!((&octets[..3], octets[3] >> 7, counts.replaced), (&[0x80, 4, 0][..], 1, 1));
    assert_eq!(shown(reading, &octets).codes(ss7wire::Severity::Note), [""; 0]);
}

#[test]
fn equipment_places_and_names_get_stand_ins_of_their_own_kind() {
    assert_eq!(
        stand_in(bare("camel4", "IMEI"), "04 08 00515510000010f0", "digits"),
        mapped("001555010000010")
    );
    // "Test", in ASCII and in the GSM alphabet.
    assert_eq!(stand_in(bare("cs3", "GenericName"), "04 04 54657374", "text"), mapped("Test"));
    assert_eq!(stand_in(bare("camel4", "SMS-AddressString"), "04 05 d0 d4f29c0e", "text"), mapped("Test"));
    assert_eq!(
        stand_in(bare("camel4", "AccessPointName"), "04 08 03696d73 036c6162", "name"),
        mapped("ims.lab")
    );

    let cell = "04 07 00f110 1234 5678";
    for (name, message, fields) in [
        ("CellGlobalIdOrServiceAreaIdFixedLength", cell, &["mcc_mnc", "location_area", "cell"][..]),
        ("GeographicalInformation", "04 08 10 493a2b 001234 05", &["latitude", "longitude"]),
        ("GSN-Address", "04 05 04 c0000201", &["address"]),
        ("CSG-Id", "03 05 05 12345660", &[""]),
        ("CallReferenceNumber", "04 04 51551032", &[""]),
    ] {
        let reading = bare("camel4", name);
        let (octets, counts) = copy(reading, message);
        assert_eq!((counts.replaced, counts.blanked.len()), (fields.len() as u64, 0), "{name}");
        for field in fields {
            let [old, new] = [&hex(message), &octets].map(|octets| texts(reading, octets, field));
            assert!(old != new && new.len() == 1, "{field}: {old:?} {new:?}");
        }
    }
    // A cell stays in its area.
    let in_cell = stand_in(bare("camel4", "CellGlobalIdOrServiceAreaIdFixedLength"), cell, "location_area");
    assert_eq!(stand_in(bare("camel4", "LAIFixedLength"), "04 05 00f110 1234", "location_area"), in_cell);
}

#[test]
fn charging_inside_a_string_stays_but_for_its_free_data() {
    let granted = "04 07 a0 05 8003 015f90";
    assert_eq!(copy(bare("camel4", "AChBillingChargingCharacteristics"), granted).0, hex(granted));
    let (octets, _) = copy(bare("camel4", "FCIBillingChargingCharacteristics"), "04 08 a0 06 8004 51551032");
    assert_eq!(octets, hex("04 08 a0 06 8004 00000000"));
}

#[test]
fn stand_ins_are_the_same_in_every_release() {
    // From a separate model in Python, whose FF1 gives sample 7 of NIST SP 800-38G.
    for (text, stand_in) in [
        ("7", "8"),
        ("1555", "4311"),
        ("550123", "029272"),
        ("15550123456", "91753984061"),
        ("lab", "ljs"),
        ("nightdesk", "rlsqylnus"),
    ] {
        assert_eq!(mapped(text), stand_in);
    }
}

#[test]
fn one_known_stand_in_does_not_give_away_its_neighbours() {
    // A lone digit, and the digit before an end that two numbers share.
    for (end, key) in ["", "550123"].into_iter().flat_map(|end| (0..20).map(move |key| (end, key))) {
        let copies = keyed(&[key], (0..10).map(|digit| format!("{digit}{end}")));
        let distances = (b'0'..).zip(copies).map(|(digit, copy)| (10 + copy.as_bytes()[0] - digit) % 10);
        assert!(distances.collect::<BTreeSet<_>>().len() > 2, "key {key}");
    }
}
