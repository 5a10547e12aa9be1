//! Reassembly gives out no message that was not sent.

use std::collections::BTreeSet;
use std::time::Duration;

use proptest::prelude::RngExt;
use proptest::test_runner::{RngAlgorithm, TestRng};
use ss7wire::input::Reassembler;
use ss7wire::transport::sccp::Unitdata;
use ss7wire::transport::sctp::Packet;

use super::events::{events, tcap};
use crate::frames::*;
use crate::support::{ber, hex, to_hex};

/// A Begin of `len` octets that shares no piece with another.
fn message(number: u8, len: u8) -> Vec<u8> {
    [vec![0x62, len - 2, 0x48, 1], vec![number; usize::from(len) - 4]].concat()
}

fn messages_in(file: Vec<u8>) -> Vec<Vec<u8>> {
    events(file).iter().filter_map(|line| Some(hex(line.split_once(" Tcap ")?.1))).collect()
}

#[test]
fn the_checksum_is_that_of_the_standard() {
    // RFC 3720 B.4 gives aa 36 91 8a for 32 zeros.
    let packet = |checksum| [vec![0; 8], hex(checksum), vec![0; 20]].concat();
    assert_eq!(with_crc(vec![0; 32]), packet("aa36918a"));
    let verdicts = ["aa36918a", "aa36918b", "00000000"]
        .map(|sum| Packet::parse(&packet(sum)).unwrap().has_right_checksum());
    assert_eq!(verdicts, [Some(true), Some(false), None]);
}

#[test]
fn a_stray_piece_joins_nothing() {
    let [a, b] = [1, 2].map(|number| message(number, 60));
    let sccp = [&a, &b].map(|data| segments(0x11, 1, data, 2));
    let ip = [(1, &a), (2, &b)].map(|(tsn, data)| ip_halves(&with_crc(usual_packet(tsn, data))));
    for (link_type, [of_a, of_b]) in [(142, sccp), (101, ip)] {
        // A and B are the first pieces, and a and b the last.
        for (order, expected) in [
            ("aBb", &[&b][..]),
            ("AaaBb", &[&a, &b]),
            ("AaBab", &[&a, &b]),
            ("AaBAb", &[&a, &b]),
            ("AAaaBBbb", &[&a, &b]),
            ("ABb", &[&b]),
        ] {
            let pieces = [&of_a[0], &of_a[1], &of_b[0], &of_b[1]];
            let frames = Vec::from_iter(order.chars().map(|name| pieces["AaBb".find(name).unwrap()].clone()));
            assert_eq!(
                Vec::from_iter(&messages_in(pcap(link_type, &frames))),
                expected,
                "{link_type} {order}"
            );
        }
    }
}

/// A capture of two-piece messages under one key. `A` is a first piece and `a` its last; a dot is 1 second.
fn timed(link_type: u16, halves: &[Vec<Vec<u8>>], order: &str) -> Vec<u8> {
    let (mut file, mut time) = (pcap(link_type, &[]), 100);
    for name in order.chars() {
        match "AaBbCc".find(name) {
            Some(index) => file.extend(LITTLE.record(time, &halves[index / 2][index % 2], 0)),
            None => time += 1,
        }
    }
    file
}

#[test]
fn a_late_copy_joins_no_other_message() {
    let sent = [1, 2, 3].map(|number| message(number, 60));
    let packet = |index: usize| usual_packet(index as u32, &sent[index]);
    for (link_type, halves) in [
        (142, [0, 1, 2].map(|index| segments(0x11, 1, &sent[index], 2))),
        (101, [0, 1, 2].map(|index| ip_halves(&packet(index)))),
        (101, [0, 1, 2].map(|index| ip_halves(&with_crc(packet(index))))),
    ] {
        for (order, expected) in [
            ("Aa..Bab", &[0, 1][..]),
            ("AaBbCac", &[0, 1, 2]),
            ("AaBbCAc", &[0, 1, 2]),
            ("Aa..Ba", &[0]),
            ("Aa..Ab", &[0]),
            ("AaBbAb", &[0, 1]),
            ("a..Bab", &[1]),
            ("ABAb", &[1]),
        ] {
            let expected = Vec::from_iter(expected.iter().map(|&index| sent[index].clone()));
            assert_eq!(messages_in(timed(link_type, &halves, order)), expected, "{link_type} {order}");
        }
    }
}

#[test]
fn an_equal_last_piece_is_in_doubt_until_a_checksum_or_the_time_settles_it() {
    let a = message(1, 120);
    let b = [&a[..4], &[2], &a[5..]].concat();
    let sccp = [&a, &b].map(|data| segments(0x11, 1, data, 2));
    let lost = [&tcap(2, &to_hex(&a)), "4 skipped retransmission", "3 unfinished sccp-segments"];
    assert_eq!(events(timed(142, &sccp, "Aa..Bb")), lost);
    assert_eq!(messages_in(timed(142, &sccp, &format!("Aa{}Bb", ".".repeat(21)))), [&a[..], &b]);
    assert_eq!(messages_in(timed(142, &sccp, "Aa..Aa")), [&a[..], &a]);

    let packets = [1, 2].map(|tsn| usual_packet(tsn, &a));
    assert_eq!(messages_in(timed(101, &packets.clone().map(|packet| ip_halves(&packet)), "AaBb")).len(), 1);
    assert_eq!(messages_in(timed(101, &packets.map(|packet| ip_halves(&with_crc(packet))), "AaBb")).len(), 2);
}

#[test]
fn a_segment_seen_again_on_another_association_is_in_doubt() {
    let sent = [1, 2].map(|number| message(number, 60));
    let [a, b] = [0, 1].map(|index| segments(0x11, 1, &sent[index], 2));
    let order = [(7, &a[0]), (7, &a[1]), (7, &b[0]), (8, &a[1]), (7, &b[1])];
    let frame = |(tsn, (tag, piece)): (u32, (_, &Vec<u8>))| {
        sctp_with(2905, tag, &data_chunk(WHOLE, tsn, 3, &m3ua(3, piece)))
    };
    assert_eq!(messages_in(pcap(248, &Vec::from_iter((1..).zip(order).map(frame)))), sent);
}

#[test]
fn segments_out_of_order_or_late_are_discarded() {
    let pieces = segments(0x11, 1, &message(1, 60), 3);
    for order in [[0, 2, 1], [1, 0, 2], [1, 2, 0], [2, 1, 0]] {
        let lines = events(pcap(142, &order.map(|index| pieces[index].clone())));
        assert!(lines.iter().all(|line| line.ends_with("unfinished sccp-segments")), "{lines:?}");
    }
    for (end, count) in [(120, 1), (121, 0), (98, 0)] {
        let records =
            [100, 100, end].into_iter().zip(&pieces).flat_map(|(time, piece)| LITTLE.record(time, piece, 0));
        assert_eq!(messages_in(pcap(142, &[]).into_iter().chain(records).collect()).len(), count, "{end}");
    }
}

#[test]
fn the_length_of_tcap_shows_a_start_with_the_wrong_end() {
    let (a, b) = (segments(0x11, 1, &message(1, 60), 2), segments(0x11, 1, &message(2, 64), 2));
    assert_eq!(events(pcap(142, &[a[0].clone(), b[1].clone()])), ["2 sccp-segments-mismatch"]);
    let mut reassembler = Reassembler::new();
    let given = [&a[0], &b[1], &a[1], &b[0], &b[1]].map(|segment| {
        reassembler.push(1, &Unitdata::parse(segment).unwrap(), Duration::ZERO).map(Vec::from)
    });
    assert_eq!((given, reassembler.discarded()), ([None, None, None, None, Some(message(2, 64))], 2));
}

#[test]
fn an_equal_last_segment_is_no_copy_if_sctp_numbers_it_anew() {
    let a = message(1, 60);
    let b = [&a[..4], &[2], &a[5..]].concat();
    let pieces = [&a, &b].into_iter().flat_map(|data| segments(0x11, 1, data, 2));
    let frames = Vec::from_iter(
        (1..).zip(pieces).map(|(tsn, piece)| sctp(&data_chunk(WHOLE, tsn, 3, &m3ua(3, &piece)))),
    );
    assert_eq!(events(pcap(248, &frames)), [tcap(2, &to_hex(&a)), tcap(4, &to_hex(&b))]);
}

/// The pieces of message `number`, of which all share one key.
fn pieces_of(link_type: u16, has_crc: bool, number: u8, data: &[u8], count: usize) -> Vec<Vec<u8>> {
    let (packet, whole) = (usual_packet(number.into(), data), m3ua(3, &udt(data)));
    let packet = if has_crc { with_crc(packet) } else { packet };
    let fragment = |(index, part): (usize, &[u8])| {
        let more = if 48 * (index + 1) < packet.len() { 0x2000 } else { 0 };
        ipv4_with(132, more | (6 * index as u16), part)
    };
    let chunk = |(index, part): (usize, &[u8])| {
        let flags = u8::from(index == 0) << 1 | u8::from(index == count - 1);
        sctp(&data_chunk(4 | flags, u32::from(number) * 4 + index as u32, 3, part))
    };
    match link_type {
        142 => segments(0x11, 1, data, count),
        101 => packet.chunks(48).enumerate().map(fragment).collect(),
        _ => whole.chunks(whole.len().div_ceil(count)).enumerate().map(chunk).collect(),
    }
}

#[test]
fn under_loss_late_repeats_late_starts_and_reused_keys_every_message_out_was_a_message_in() {
    let mut random = TestRng::from_seed(RngAlgorithm::ChaCha, &[7; 32]);
    for (link_type, has_crc) in [(142, false), (101, true), (101, false), (248, false)] {
        // With no checksum, fragments that lack their first look like the next packet's, come early.
        let keeps_starts = link_type == 101 && !has_crc;
        let (mut intact, mut found) = (0, 0);
        for _ in 0..300 {
            let sent = Vec::from_iter((1..=12).map(|number| message(number, 60)));
            let (mut frames, mut was_cut) = (Vec::new(), false);
            for (number, data) in (1..).zip(&sent) {
                let pieces = pieces_of(link_type, has_crc, number, data, random.random_range(2..=4));
                let mut is_lost = Vec::from_iter(pieces.iter().map(|_| random.random_bool(0.15)));
                // No observer can tell one message from two of equal length whose end and start are both lost.
                is_lost[0] &= !(keeps_starts || link_type == 142 && was_cut);
                was_cut = is_lost[pieces.len() - 1];
                intact += usize::from(!is_lost.contains(&true));
                for (piece, _) in pieces.into_iter().zip(is_lost).filter(|(_, is_lost)| !is_lost) {
                    frames.extend(vec![piece; 1 + usize::from(random.random_bool(0.2))]);
                }
            }
            frames.drain(..if keeps_starts { 0 } else { random.random_range(0..3) });
            for _ in 0..8 {
                let place = random.random_range(1..=frames.len());
                frames.insert(place, frames[random.random_range(0..place)].clone());
            }
            let given = BTreeSet::from_iter(messages_in(pcap(link_type, &frames)));
            assert!(given.iter().all(|message| sent.contains(message)), "{link_type}: {given:02x?}");
            found += given.len();
        }
        // A late start costs at most one message in each round.
        assert!(found <= intact && found + 300 >= intact, "{link_type}: {found} of {intact}");
    }
}

/// What a [`Reassembler`] gives for the last of `pieces`, and how many messages it has discarded.
fn joined(pieces: &[Vec<u8>]) -> (Option<Vec<u8>>, u64) {
    let (mut reassembler, mut given) = (Reassembler::new(), None);
    for piece in pieces {
        given = reassembler.push(1, &Unitdata::parse(piece).unwrap(), Duration::ZERO).map(Vec::from);
    }
    (given, reassembler.discarded())
}

#[test]
fn the_long_forms_of_that_length_count_too() {
    for len in [200, 300] {
        let whole = ber(0x62, &[&vec![1; len]]);
        assert_eq!(joined(&segments(0x11, 1, &whole, 2)), (Some(whole.clone()), 0));
        assert_eq!(joined(&segments(0x11, 1, &whole[..len], 2)), (None, 1));
    }
}

#[test]
fn an_equal_first_segment_starts_afresh_only_after_a_successor() {
    let a = message(1, 60);
    let b = [&a[..15], &[2; 45]].concat();
    let [of_a, of_b] = [&a, &b].map(|data| segments(0x11, 1, data, 4));
    for (count, discarded) in [(1, 0), (2, 1), (3, 1)] {
        assert_eq!(joined(&[&of_a[..count], &of_b].concat()), (Some(b.clone()), discarded), "{count}");
    }
    // Any other segment may come twice.
    assert_eq!(joined(&[&of_a[..3], &of_a[2..]].concat()), (Some(a), 0));
}

#[test]
fn a_last_segment_that_completes_nothing_is_discarded_at_once() {
    assert_eq!(joined(&segments(0x11, 1, &begin(), 2)[1..]), (None, 1));
}
