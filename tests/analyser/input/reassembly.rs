//! Retransmissions, pieces in any order, pieces that never come, and floods of them.

use super::events::{events, tcap, visit};
use super::{BEGIN, END};
use crate::frames::*;
use crate::support::{hex, to_hex};
use ss7wire::input::{Event, Options, Reader, Unfinished};
use std::ops::ControlFlow;

#[test]
fn a_chunk_sent_again_is_read_once_even_in_a_new_bundle() {
    let chunk = |tsn, data: &str| data_chunk(WHOLE, tsn, 3, &m3ua(3, &udt(&hex(data))));
    let frames = [sctp(&chunk(1, BEGIN)), sctp(&[chunk(1, BEGIN), chunk(2, END), chunk(3, BEGIN)].concat())];
    assert_eq!(
        events(pcap(248, &frames)),
        [&tcap(1, BEGIN), "2 skipped retransmission", &tcap(2, END), &tcap(2, BEGIN)]
    );
}

#[test]
fn made_up_sequence_numbers_lose_no_message() {
    let one_tsn = [usual_packet(0, &begin()), usual_packet(0, &hex(END))];
    assert_eq!(events(pcap(248, &one_tsn)), [tcap(1, BEGIN), tcap(2, END)]);
    let no_tag = sctp_with(2905, 0, &data_chunk(WHOLE, 0, 3, &m3ua(3, &udt(&begin()))));
    assert_eq!(events(pcap(248, &[no_tag.clone(), no_tag])), [tcap(1, BEGIN), tcap(2, BEGIN)]);
}

#[test]
fn sctp_fragments_join_in_every_order_and_across_a_wrapping_tsn() {
    let whole = m3ua(3, &udt(&begin()));
    let fragment = |flags, tsn, part| sctp(&data_chunk(flags, tsn, 3, part));
    let fragments =
        [fragment(2, u32::MAX, &whole[..9]), fragment(0, 0, &whole[9..50]), fragment(1, 1, &whole[50..])];
    for order in [[0, 1, 2], [0, 2, 1], [1, 0, 2], [1, 2, 0], [2, 0, 1], [2, 1, 0]] {
        assert_eq!(events(pcap(248, &order.map(|index| fragments[index].clone()))), [tcap(3, BEGIN)]);
    }
}

#[test]
fn interleaved_messages_stay_apart() {
    let (first, second) = (segments(0x11, 1, &begin(), 2), segments(0x13, 2, &hex(END), 2));
    let frames = [&first[0], &second[0], &first[0], &second[1], &first[1]].map(Vec::clone);
    assert_eq!(events(pcap(142, &frames)), ["3 skipped retransmission", &tcap(4, END), &tcap(5, BEGIN)]);
}

#[test]
fn what_never_completes_is_reported_from_its_first_frame() {
    let segment = m3ua(3, &segments(0x11, 1, &begin(), 2)[0]);
    let frames = [
        ipv4_with(132, 0x2000, &[0; 64]),
        ipv4(&sctp(&data_chunk(2, 1, 3, &[1, 0]))),
        ipv4(&sctp(&data_chunk(WHOLE, 9, 3, &segment))),
    ];
    let expected = ["1 unfinished ip-fragments", "2 unfinished sctp-fragments", "3 unfinished sccp-segments"];
    assert_eq!(events(pcap(101, &frames)), expected);
}

#[test]
fn a_reused_reference_does_not_pick_up_old_pieces() {
    let (old, new) = (segments(0x11, 1, &hex(END), 2), segments(0x11, 1, &begin(), 2));
    let expected = ["1 unfinished sccp-segments", &tcap(3, BEGIN)];
    assert_eq!(events(pcap(142, &[old[0].clone(), new[0].clone(), new[1].clone()])), expected);
    let records =
        [(0, &old[1]), (100, &new[0]), (100, &new[1])].map(|(time, frame)| LITTLE.record(time, frame, 0));
    assert_eq!(events([pcap(142, &[]), records.concat()].concat()), expected);
}

#[test]
fn a_flood_of_pieces_stays_in_bounded_memory_and_is_counted() {
    for (count, size, least_refused) in [(6000, 2, 6000 - 4096), (400, 60_000, 400 - 140)] {
        let frames: Vec<_> =
            (0..count).map(|reference| segments(0x13, reference, &vec![0; size], 2).remove(0)).collect();
        let file = pcap(142, &frames);
        let (mut refused, mut left) = (0, 0);
        let memory = allocation_counter::measure(|| {
            visit(&file[..], Options::default(), |event| match event {
                Event::Unfinished(_, Unfinished::OverLimit) => refused += 1,
                Event::Unfinished(..) => left += 1,
                _ => {}
            })
            .unwrap();
        });
        assert!(refused + left == count && refused >= least_refused, "{refused} refused, {left} left");
        assert!(memory.bytes_max < 8 << 20, "{} octets", memory.bytes_max);
    }
}

#[test]
fn a_message_in_too_many_pieces_is_given_up() {
    let frames: Vec<_> =
        (0..257).map(|tsn| sctp(&data_chunk(if tsn == 0 { 2 } else { 0 }, tsn, 3, &[0]))).collect();
    assert_eq!(
        events(pcap(248, &frames)),
        ["1 unfinished limit-reassembly", "257 unfinished sctp-fragments"]
    );
}

#[test]
fn ordinary_frames_allocate_nothing() {
    let allocations = [2000, 6000].map(|count| {
        let frames: Vec<_> =
            (0..count).map(|tsn| ethernet("0800", &ipv4(&usual_packet(tsn, &begin())))).collect();
        let (file, mut found) = (pcap(1, &frames), 0);
        let count_payload = |event: Event<'_>| found += u32::from(matches!(event, Event::Message(_)));
        let memory =
            allocation_counter::measure(|| visit(&file[..], Options::default(), count_payload).unwrap());
        assert_eq!(found, count);
        (memory.count_total, memory.bytes_max >> 16)
    });
    assert_eq!(allocations[0], allocations[1]);
}

#[test]
fn one_past_the_limit_loses_one_message() {
    let sccp = |n: u32| segments(0x11, n, &begin(), 2);
    let ip = |n: u32| {
        let mut halves = ip_halves(&usual_packet(n, &begin()));
        halves.iter_mut().for_each(|half| half[4..6].copy_from_slice(&(n as u16).to_be_bytes()));
        halves
    };
    for (link_type, halves) in [(142, &sccp as &dyn Fn(u32) -> Vec<Vec<u8>>), (101, &ip)] {
        let frames = Vec::from_iter((0..2).flat_map(|half| (0..4097).map(move |n| halves(n).remove(half))));
        let lines = events(pcap(link_type, &frames));
        assert_eq!(lines[0], "1 unfinished limit-reassembly");
        assert_eq!(lines.iter().filter(|line| line.ends_with(BEGIN)).count(), 4096);
    }
}

#[test]
fn segments_join_across_the_files_of_a_ring_buffer() {
    let (joined, left) = (segments(0x11, 1, &begin(), 2), segments(0x11, 2, &begin(), 2));
    let (mut reader, mut lines) = (Reader::new(Options::default()), Vec::new());
    let mut sink = |event: Event<'_>| {
        match event {
            Event::Message(message) => {
                let frames = Vec::from_iter(message.frames.iter().map(|frame| (frame.serial, frame.number)));
                lines.push(format!("{} {frames:?}", message.origin));
            }
            Event::Unfinished(origin, what) => lines.push(format!("{origin} {what}")),
            _ => {}
        }
        ControlFlow::Continue(())
    };
    reader.read_part("one", &pcap(142, &[left[0].clone(), joined[0].clone()])[..], &mut sink).unwrap();
    reader.read_part("two", &pcap(142, &joined[1..])[..], &mut sink).unwrap();
    // A text is no part of a capture.
    reader.read_part("text", to_hex(&left[1]).as_bytes(), &mut sink).unwrap();
    reader.read_part("three", &pcap(142, &left[..1])[..], &mut sink).unwrap();
    reader.finish(&mut sink);
    assert_eq!(
        lines,
        [
            "two frame 1 [(2, 2), (3, 1)]",
            "one frame 1 sccp-segments",
            "text:1 sccp-segments",
            "three frame 1 sccp-segments"
        ]
    );
}

#[test]
fn a_returned_first_segment_names_its_cause() {
    let mut found = Vec::new();
    visit(&pcap(142, &segments(0x12, 1, &begin(), 2)[..1])[..], Options::default(), |event| {
        if let Event::Unfinished(_, what) = event {
            found.push(what.to_string());
        }
    })
    .unwrap();
    assert_eq!(found, ["sccp-returned-segment (cause no_translation_for_address)"]);
}

#[test]
fn a_message_has_the_records_of_all_its_frames() {
    let [first, last] = [0, 1].map(|index| m3ua(3, &segments(0x11, 1, &begin(), 2)[index]));
    let mut frames = ip_halves(&sctp(&data_chunk(WHOLE, 1, 3, &first)));
    frames.push(ipv4(&usual_packet(2, &hex(END))));
    // The frame that completes the segments bundles another message.
    frames.push(ipv4(&sctp(
        &[data_chunk(WHOLE, 3, 3, &last), data_chunk(WHOLE, 4, 3, &m3ua(3, &udt(&hex(END))))].concat(),
    )));
    for keep_frames in [false, true] {
        let (mut options, mut numbers) = (Options::default(), Vec::new());
        options.keep_frames = keep_frames;
        visit(&pcap(101, &frames)[..], options, |event| {
            let Event::Message(message) = event else { return };
            numbers.push(Vec::from_iter(message.frames.iter().map(|frame| frame.number)));
            for frame in message.frames {
                let original = &frames[frame.number as usize - 1][..];
                assert_eq!(frame.octets.as_deref(), keep_frames.then_some(original));
                assert_eq!(
                    (frame.link_type, frame.original_len as usize, frame.time),
                    (101, original.len(), message.origin.time)
                );
            }
        })
        .unwrap();
        assert_eq!(numbers, [&[3][..], &[1, 2, 4], &[4]]);
    }
}

#[test]
fn what_has_timed_out_makes_room_and_is_not_blamed_on_the_limit() {
    let starts = Vec::from_iter((0..4096).map(|reference| segments(0x11, reference, &begin(), 3).remove(0)));
    // A first segment takes the place of the oldest. Any other does so only if that is stale.
    for (piece, wait, expected) in [
        (0, 0, "1 unfinished limit-reassembly"),
        (0, 21, "1 unfinished sccp-segments"),
        (1, 0, "4097 unfinished limit-reassembly"),
        (1, 21, "1 unfinished sccp-segments"),
    ] {
        let last = LITTLE.record(1_000_000_000 + wait, &segments(0x11, 4096, &begin(), 3)[piece], 0);
        let lines = events([pcap(142, &starts), last].concat());
        let refused = lines.iter().filter(|line| line.ends_with("limit-reassembly")).count();
        assert_eq!((&*lines[0], refused), (expected, usize::from(wait == 0)), "{piece} {wait}");
    }
}

#[test]
fn pieces_that_join_to_more_than_a_message_are_given_up() {
    let frames = segments(0x13, 1, &vec![0; 66_000], 2);
    assert_eq!(events(pcap(142, &frames)), ["1 unfinished limit-reassembly"]);
}
