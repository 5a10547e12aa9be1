use ss7wire::transport::sccp::{Address, Unitdata};

use super::refusal;
use crate::support::{hex, shared_lines};

#[test]
fn pointers_are_followed_in_any_order() {
    // The data comes first: pointers at 2, 3 and 4 lead to 11, 8 and 5. One stray octet follows.
    let octets = hex("09 80 090501  02aabb 02420c 0242f1 ee");
    let message = Unitdata::parse(&octets).unwrap();
    assert_eq!(message.payload(), [0xAA, 0xBB]);
    assert_eq!(message.called_party().unwrap().subsystem(), Some(241));
    assert_eq!(message.calling_party().unwrap().subsystem(), Some(12));
    assert_eq!((message.return_cause(), message.segmentation()), (None, None));
    assert_eq!(message.as_bytes(), &octets[..14]);
}

#[test]
fn a_returned_segment_has_its_cause_and_its_place() {
    // XUDTS, cause 1, 15 hops. Pointers at 3 to 6 lead to 7, 10, 13 and 15. The options are importance,
    // then segmentation: first (0x80), class 1 (0x40), two remaining.
    let octets = hex("12 01 0f 04060809  0242f1 02420c 01aa  120103 1004c2010203 00");
    let message = Unitdata::parse(&octets).unwrap();
    let segment = message.segmentation().unwrap();
    assert_eq!((segment.is_first(), segment.remaining(), segment.local_reference()), (true, 2, [1, 2, 3]));
    assert_eq!((message.return_cause(), message.as_bytes()), (Some(1), &octets[..]));
}

#[test]
fn a_long_message_has_pointers_of_two_octets() {
    // Each pointer counts from its second octet: 4 + 7, 6 + 8 and 8 + 9. The data has 0x012C octets.
    let octets = [hex("13 00 0f 0700 0800 0900 0000  0242f1 02420c 2c01"), vec![0x55; 300]].concat();
    assert_eq!(Unitdata::parse(&octets).unwrap().payload(), [0x55; 300]);
}

#[test]
fn each_kind_of_global_title_gives_its_digits() {
    for (address, digits, translation, plan, nature) in [
        // The indicator is in bits 6-3. Kind 1: the odd bit, and nature 4.
        ("04 84 515500", "15550", None, None, Some(4)),
        ("08 0a 5155", "1555", Some(10), None, None),
        // Plan 1 in the high half; scheme 1 is odd, 2 is even.
        ("0c 00 11 5155f0", "15550", Some(0), Some(1), None),
        ("10 00 12 03 51cb", "15BC", Some(0), Some(1), Some(3)),
    ] {
        let octets = hex(address);
        let address = Address::parse(&octets).unwrap();
        let title = address.global_title().unwrap();
        assert_eq!(title.to_string(), digits);
        assert_eq!(
            (title.translation_type(), title.numbering_plan(), title.nature_of_address()),
            (translation, plan, nature)
        );
        assert_eq!((address.subsystem(), address.routes_on_global_title()), (None, true));
    }
}

#[test]
fn a_point_code_has_fourteen_bits() {
    let octets = hex("43 34d2 06");
    let address = Address::parse(&octets).unwrap();
    assert_eq!(
        (address.point_code(), address.subsystem(), address.global_title()),
        (Some(0x1234), Some(6), None)
    );
    assert!(!address.routes_on_global_title());
}

#[test]
fn a_bad_address_does_not_hide_the_data() {
    let octets = hex("09 00 030507 0243f1 02420c 01aa");
    let message = Unitdata::parse(&octets).unwrap();
    assert_eq!(message.payload(), [0xAA]);
    assert_eq!(
        refusal(message.called_party()),
        "transport-too-short at 6: called party address has 2 octets, but needs at least 4"
    );
}

#[test]
fn errors_point_at_the_field_that_is_wrong() {
    for (octets, expected) in [
        (
            "01 000000",
            "sccp-not-unitdata at 0: SCCP message type 0x01 is not UDT, XUDT, LUDT or one of their returns",
        ),
        ("09 00 0305", "transport-too-short at 0: SCCP message has 4 octets, but needs at least 5"),
        (
            "09 00 030007 0242f1 02420c 01aa",
            "sccp-pointer at 3: the pointer to the calling party address is 0, which leads to no parameter",
        ),
        (
            "09 00 030509 0242f1 02420c 01aa",
            "sccp-pointer at 4: the pointer to the SCCP data is 9, which leads to no parameter",
        ),
        (
            "09 00 030507 0242f1 02420c 02aa",
            "transport-overrun at 11: SCCP data claims 2 octets, but there is room for 1",
        ),
        (
            "11 00 0f 04060809 0242f1 02420c 01aa 1002c201 00",
            "transport-too-short at 17: segmentation has 2 octets, but needs at least 4",
        ),
    ] {
        assert_eq!(refusal(Unitdata::parse(&hex(octets))), expected);
    }
}

#[test]
fn public_messages_are_read_to_their_last_octet() {
    let Some(lines) = shared_lines("public/messages.jsonl") else { return };
    let messages: Vec<_> = lines.iter().filter(|line| line["layer"] == "sccp").collect();
    assert!(messages.len() > 15);
    for line in messages {
        let octets = hex(line["hex"].as_str().unwrap());
        let message = Unitdata::parse(&octets).unwrap_or_else(|error| panic!("{}: {error}", line["id"]));
        assert_eq!(message.as_bytes(), octets, "{}", line["id"]);
        assert!(message.called_party().is_ok() && message.calling_party().is_ok(), "{}", line["id"]);
    }
}
