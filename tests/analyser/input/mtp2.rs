//! The header form and the check bits of an MTP2 interface.

use super::RELEASE;
use super::events::{bisup, events, tcap};
use crate::BEGIN;
use crate::frames::*;
use crate::support::{hex, to_hex};

fn high_speed(sequence: u8, message: &[u8]) -> Vec<u8> {
    let mut unit = mtp2_extended(message);
    unit[2] = sequence;
    unit
}

fn long_release() -> Vec<u8> {
    [hex("0c003d80 030005800000002a 120003808090 e0002b80"), vec![0; 42]].concat()
}

#[test]
fn a_high_speed_link_loses_nothing_at_any_sequence_number() {
    // The third octet is the low half of the sequence number, where a basic header has its length.
    for finish in [<[u8]>::to_vec, with_checksum] {
        for (message, expected) in [
            (mtp3(9, &hex(RELEASE)), format!("Bisup {RELEASE}")),
            (mtp3(3, &udt(&begin())), format!("Tcap {BEGIN}")),
            (mtp3(5, &[1, 0, 0x10, 0]), "skipped isup".into()),
            (vec![], "skipped link-status".into()),
        ] {
            let frames = Vec::from_iter((0..=255).map(|sequence| finish(&high_speed(sequence, &message))));
            assert_eq!(
                events(pcap(140, &frames)),
                Vec::from_iter((1..=256).map(|frame| format!("{frame} {expected}")))
            );
            // Alone too, bar ISUP, whose lengths are not read.
            for frame in frames.chunks(1).filter(|_| expected != "skipped isup") {
                assert_eq!(events(pcap(140, frame)), [format!("1 {expected}")], "{}", to_hex(&frame[0]));
            }
        }
    }
}

#[test]
fn no_damage_switches_the_check_bits_off() {
    for message in [hex(RELEASE), long_release()] {
        let good = with_checksum(&mtp2(&mtp3(9, &message)));
        let mut bad = good.clone();
        bad[12] ^= 1;
        for damaged in [0..1, 0..5, 1..3, 2..40] {
            let frames = Vec::from_iter(
                (0..44).map(|index| if damaged.contains(&index) { &bad } else { &good }.clone()),
            );
            let expected = (0..44).map(|index| match damaged.contains(&index) {
                true => format!("{} skipped bad-checksum", index + 1),
                false => bisup(index + 1, &to_hex(&message)),
            });
            assert_eq!(events(pcap(140, &frames)), Vec::from_iter(expected));
        }
    }
    let good = with_checksum(&mtp2(&mtp3(9, &hex(RELEASE))));
    for (indicator, first) in
        [(22, "2 skipped bad-checksum"), (25, "2 skipped bad-checksum"), (40, "2 mtp2-length")]
    {
        let (mut wrong_length, mut wrong_id) = (good.clone(), good.clone());
        (wrong_length[2], wrong_id[19]) = (indicator, 43);
        let lines = events(pcap(140, &[good.clone(), wrong_length, wrong_id, good.clone()]));
        assert_eq!(lines[1..], [first, "3 skipped bad-checksum", &bisup(4, RELEASE)]);
    }
}

#[test]
fn a_trailer_that_is_never_right_is_no_check() {
    let frames = vec![[mtp2(&mtp3(9, &hex(RELEASE))), vec![0, 0]].concat(); 30];
    for count in [1, 30] {
        assert_eq!(
            events(pcap(140, &frames[..count])),
            Vec::from_iter((1..=count as u64).map(|frame| bisup(frame, RELEASE)))
        );
    }
}

#[test]
fn each_interface_has_its_own_evidence_and_frames_keep_their_order() {
    let signal = mtp3(3, &udt(&begin()));
    let (good, mut bad) = (with_checksum(&mtp2_extended(&signal)), with_checksum(&mtp2_extended(&signal)));
    bad[50] ^= 1;
    let packets = [(0, bad), (1, mtp2(&signal)), (0, good), (1, mtp2(&signal))]
        .map(|(interface, frame)| BIG.packet(interface, 0, &frame));
    let file = [BIG.section(), BIG.interface(140, &[]).repeat(2), packets.concat()].concat();
    assert_eq!(events(file), ["1 skipped bad-checksum", &tcap(2, BEGIN), &tcap(3, BEGIN), &tcap(4, BEGIN)]);
}
