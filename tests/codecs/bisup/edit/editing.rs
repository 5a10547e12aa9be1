//! Copying with changes, and patching in place.

use ss7wire::bisup::edit::{Change, Edit, Patch, Refusal};
use ss7wire::bisup::parameter::{
    ConnectionElementId, OriginationIscPointCode, OriginationSignallingId, PropagationDelayCounter,
};
use ss7wire::bisup::procedure::{Exchange, Role};
use ss7wire::bisup::{Frame, Message, ParameterCompatibility, ParameterName};
use ss7wire::{Code, Encode};

use crate::bisup::wire::{CALLED, DSID, OSID, encoded, message};

/// VPCI 5, with three instruction octets.
const PATH: &str = "06 1003ff 0005";
const NOTIFICATIONS: [&str; 2] = ["2c 80 80", "2c 90 81"];
const RELEASE: ParameterCompatibility<'_> = ParameterCompatibility::new().with_release_call(true);

fn iam(parameters: &[&str]) -> Vec<u8> {
    message("01 00ff", parameters)
}

#[test]
fn changes_leave_all_else_octet_for_octet() {
    let [first, second] = NOTIFICATIONS;
    let original = iam(&[OSID, first, PATH, second, CALLED]);
    let (channel, id) = (ConnectionElementId::builder(9).vci(64), OriginationSignallingId::builder(1));
    let (delay, notification) = (PropagationDelayCounter::builder(12), ParameterName::NOTIFICATION);
    let (origination, called) =
        (ParameterName::ORIGINATION_SIGNALLING_ID, ParameterName::CALLED_PARTY_NUMBER);
    let cases: &[(&[Change<'_>], &[&str])] = &[
        (&[], &[OSID, first, PATH, second, CALLED]),
        (&[Change::remove(notification)], &[OSID, PATH, CALLED]),
        (&[Change::remove(called), Change::remove(origination)], &[first, PATH, second]),
        (&[Change::replace(&channel)], &[OSID, first, "06 1003ff 00090040", second, CALLED]),
        (&[Change::replace(&delay)], &[OSID, first, PATH, second, CALLED]),
        (&[Change::set(&channel, RELEASE)], &[OSID, first, "06 82 00090040", second, CALLED]),
        (&[Change::set(&delay, RELEASE)], &[OSID, first, PATH, second, CALLED, "31 82 000c"]),
        (&[Change::set_raw(notification, &[0x82], RELEASE)], &[OSID, "2c 82 82", PATH, CALLED]),
        (
            &[Change::add_raw(notification, &[0x82], RELEASE)],
            &[OSID, first, PATH, second, CALLED, "2c 82 82"],
        ),
        (
            &[Change::add(&id, RELEASE), Change::remove(origination)],
            &[first, PATH, second, CALLED, "02 82 00000001"],
        ),
        // Of two changes to one parameter, the later counts.
        (
            &[Change::remove(origination), Change::replace(&id)],
            &["02 80 00000001", first, PATH, second, CALLED],
        ),
        (&[Change::set(&id, RELEASE), Change::remove(origination)], &[first, PATH, second, CALLED]),
        (
            &[Change::set(&delay, ParameterCompatibility::new()), Change::set(&delay, RELEASE)],
            &[OSID, first, PATH, second, CALLED, "31 82 000c"],
        ),
    ];
    for (changes, expected) in cases {
        assert_eq!(
            encoded(Edit::new(Message::parse(&original).unwrap(), changes)),
            iam(expected),
            "{changes:?}"
        );
    }
}

#[test]
fn forwarding_and_editing_are_one_copy() {
    let octets = iam(&[OSID, "f0 90", CALLED, "31 c0 00"]);
    let (id, delay) = (OriginationSignallingId::builder(1), PropagationDelayCounter::builder(12));
    let changes = [Change::replace(&id), Change::set(&delay, RELEASE)];
    let forward = Exchange::new(Role::EndNode).receive(&octets).unwrap().forward().unwrap();
    assert_eq!(encoded(forward.edited(&changes)), iam(&["02 80 00000001", CALLED, "31 82 000c"]));
}

#[test]
fn an_edit_never_gives_what_parse_would_refuse() {
    let octets = iam(&[OSID]);
    let fault = |change| {
        Edit::new(Message::parse(&octets).unwrap(), &[change])
            .encode(&mut vec![0; 70_000])
            .unwrap_err()
            .code()
    };
    let point_code = OriginationIscPointCode::builder(0x4000);
    assert_eq!(fault(Change::add(&point_code, RELEASE)), Code::VALUE_TOO_LARGE);
    assert_eq!(fault(Change::set_raw(0x02.into(), &[1], RELEASE)), Code::CONTENT_TOO_SHORT);
    assert_eq!(fault(Change::add_raw(0xF0.into(), &[0; 65_530], RELEASE)), Code::BISUP_MESSAGE_TOO_LONG);
}

#[test]
fn a_frame_can_be_mended() {
    let octets = iam(&[OSID, "09 80 0a0a"]);
    let frame = Frame::parse(&octets).unwrap();
    let error = Edit::of_frame(frame, &[]).encode(&mut [0; 64]).unwrap_err();
    assert_eq!(error, Message::parse(&octets).unwrap_err());
    assert_eq!(encoded(Edit::of_frame(frame, &[Change::remove(0x09.into())])), iam(&[OSID]));
}

#[test]
fn a_short_buffer_says_what_is_needed() {
    let (octets, changes) = (iam(&[OSID, PATH, CALLED]), [Change::remove(0x06.into())]);
    let edit = Edit::new(Message::parse(&octets).unwrap(), &changes);
    // A header of 5, an identifier of 8 and a number of 10.
    for len in 0..23 {
        assert_eq!(edit.encode(&mut vec![0; len]).unwrap_err().needed(), Some(23));
    }
}

#[test]
fn an_edit_can_follow_a_routing_label() {
    let (octets, changes) = (iam(&[OSID, PATH]), [Change::remove(0x06.into())]);
    let labelled = encoded(([1, 2, 3, 4], Edit::new(Message::parse(&octets).unwrap(), &changes)));
    assert_eq!(labelled, [&[1, 2, 3, 4][..], &iam(&[OSID])].concat());
}

#[test]
fn patches_change_only_their_fields() {
    let mut octets = iam(&[DSID, "06 1083 00050040", OSID, "31 80 00ff", CALLED]);
    let mut patch = Patch::parse(&mut octets).unwrap();
    patch.set_destination_id(0x0102_0304).unwrap();
    patch.set_origination_id(0x0A0B_0C0D).unwrap();
    patch.set_connection_element(0x1122, 0x3344).unwrap();
    assert_eq!(patch.add_propagation_delay(2), Ok(0x0101));
    assert_eq!(
        patch.as_bytes(),
        iam(&["03 80 01020304", "06 1083 11223344", "02 80 0a0b0c0d", "31 80 0101", CALLED])
    );
}

#[test]
fn the_first_of_a_repeated_parameter_is_patched() {
    let mut octets = iam(&["31 1003ff 0001", CALLED, "31 80 0002"]);
    assert_eq!(Patch::parse(&mut octets).unwrap().add_propagation_delay(5), Ok(6));
    assert_eq!(octets, iam(&["31 1003ff 0006", CALLED, "31 80 0002"]));
}

#[test]
fn the_delay_counter_saturates() {
    let mut octets = iam(&["31 80 fffe"]);
    assert_eq!(Patch::parse(&mut octets).unwrap().add_propagation_delay(5), Ok(0xFFFF));
    assert_eq!(octets, iam(&["31 80 ffff"]));
}

#[test]
fn a_patch_that_does_not_fit_changes_nothing() {
    let mut octets = iam(&[PATH, "02 80 000001"]);
    let mut patch = Patch::parse(&mut octets).unwrap();
    assert_eq!(patch.set_destination_id(1), Err(Refusal::Absent(0x03.into())));
    assert_eq!(patch.add_propagation_delay(1), Err(Refusal::Absent(0x31.into())));
    assert_eq!(patch.set_origination_id(1), Err(Refusal::OtherLength(0x02.into())));
    assert_eq!(patch.set_connection_element(9, 64), Err(Refusal::OtherLength(0x06.into())));
    assert_eq!(patch.as_bytes(), iam(&[PATH, "02 80 000001"]));
    patch.set_connection_element(9, None).unwrap();
    assert_eq!(octets, iam(&["06 1003ff 0009", "02 80 000001"]));
    assert!(Patch::parse(&mut octets[..9]).is_err());
}
