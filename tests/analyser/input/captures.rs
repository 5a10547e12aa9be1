//! Capture files: their formats, their clocks, and what happens when they are cut or damaged.

use std::collections::BTreeMap;
use std::ops::ControlFlow;

use super::events::{events, tcap, tcap_frames_of_tshark, visit};
use crate::BEGIN;
use crate::frames::*;
use crate::support::shared;
use ss7wire::input::{Event, Options, Reader};

fn times(file: &[u8]) -> Vec<Option<(i64, u32)>> {
    let mut times = Vec::new();
    visit(file, Options::default(), |event| {
        if let Event::Message(message) = event {
            let time = message.origin.time;
            times.push(time.map(|time| (time.seconds, time.nanoseconds)));
        }
    })
    .unwrap();
    times
}

fn two_frames() -> Vec<u8> {
    pcap(142, &[udt(&begin()), udt(&begin())])
}

#[test]
fn pcap_is_read_in_either_byte_order_and_precision() {
    for writer in [LITTLE, BIG] {
        for (magic, nanoseconds) in [(0xA1B2_C3D4, 250_000), (0xA1B2_3C4D, 250)] {
            let file = [writer.pcap_header(magic, 142), writer.record(77, &udt(&begin()), 0)].concat();
            assert_eq!(times(&file), [Some((77, nanoseconds))]);
        }
    }
}

#[test]
fn each_pcapng_section_has_its_own_order_interfaces_and_clocks() {
    let frame = udt(&begin());
    let section = |writer: Writer| {
        // 2^-10 seconds a tick, from second 100.
        let clock = [
            writer.fields(&[(9, 2), (1, 2)]),
            vec![0x8A, 0, 0, 0],
            writer.fields(&[(14, 2), (8, 2), (100, 8)]),
            // Nothing counts after the end of the options.
            writer.fields(&[(0, 4), (14, 2), (8, 2), (7, 8)]),
        ];
        [
            writer.section(),
            writer.interface(142, &[]),
            writer.interface(142, &clock.concat()),
            writer.block(0x0BAD, b"any other block"),
            writer.packet(0, 5_000_000_001, &frame),
            writer.packet(1, 1024 + 256, &frame),
            writer.block(3, &[writer.fields(&[(frame.len() as u64, 4)]), frame.clone()].concat()),
        ]
        .concat()
    };
    let expected = [Some((5000, 1000)), Some((101, 250_000_000)), None];
    assert_eq!(times(&[section(BIG), section(LITTLE)].concat()), [expected, expected].concat());
}

#[test]
fn gzip_is_unpacked_across_members_but_only_once() {
    let file = two_frames();
    assert_eq!(events([gzip(&file[..50]), gzip(&file[50..])].concat()), [tcap(1, BEGIN), tcap(2, BEGIN)]);
    assert_eq!(events(gzip(BEGIN.as_bytes())), [tcap(1, BEGIN)]);
    assert!(events(gzip(&gzip(&file)))[0].starts_with("limit-gzip: "));
}

#[test]
fn a_cut_file_gives_its_whole_frames_and_says_where_it_broke() {
    let file = two_frames();
    // The file header has 24 octets, and each record 16 + 60.
    let cut =
        "capture-cut: the capture is cut after frame 1: the record at octet 100 needs 76 octets, and has 75";
    assert_eq!(events(&file[..175]), [&tcap(1, BEGIN), cut]);
    let packed = gzip(&file);
    let cut = "gzip-cut: the gzip data is cut after frame 2";
    assert_eq!(events(&packed[..packed.len() - 3]), [&tcap(1, BEGIN), &tcap(2, BEGIN), cut]);

    let parts = [BIG.section(), BIG.interface(142, &[]), BIG.packet(0, 0, &udt(&begin()))];
    let (file, whole) = (parts.concat(), [parts[0].len(), parts[0].len() + parts[1].len()]);
    for len in (4..file.len()).filter(|len| !whole.contains(len)) {
        assert!(matches!(&events(&file[..len])[..], [only] if only.starts_with("capture-cut")), "{len}");
    }
}

#[test]
fn damage_is_named() {
    let start = [BIG.section(), BIG.interface(142, &[])].concat();
    let mut uneven = BIG.packet(0, 0, &udt(&begin()));
    *uneven.last_mut().unwrap() ^= 4;
    let mut wrong_sum = gzip(&two_frames());
    *wrong_sum.last_mut().unwrap() ^= 1;
    for (file, code, words) in [
        ([start.clone(), uneven].concat(), "capture-damaged", "at octet 48: the lengths at the two ends"),
        (
            [start.clone(), BIG.packet(1, 0, &[])].concat(),
            "capture-damaged",
            "interface 1 was never described",
        ),
        ([&start[..12], &[0, 2], &start[14..]].concat(), "capture-damaged", "not in version 1"),
        ([start.clone(), vec![0; 12]].concat(), "capture-damaged", "cannot have 0 octets"),
        ([start, BIG.interface(1, &[]).repeat(4096)].concat(), "limit-interfaces", "4096"),
        ([two_frames(), vec![0xEE; 16]].concat(), "limit-record", "after frame 2"),
        (wrong_sum, "gzip-damaged", "checksum"),
        (b"\x28\xB5\x2F\xFD\x00\x00".to_vec(), "zstd-cut", "zstd"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR".to_vec(), "input-unrecognised", "--layer"),
    ] {
        let last = events(file).pop().unwrap();
        assert!(last.starts_with(code) && last.contains(words), "{last}");
    }
}

#[test]
fn a_snapshot_length_is_no_fault_of_the_sender() {
    let chunk = |tsn| data_chunk(WHOLE, tsn, 3, &m3ua(3, &udt(&begin())));
    let frame = ipv4(&sctp(&[chunk(1), chunk(2)].concat()));
    let file = [pcap(101, &[]), LITTLE.record(0, &frame[..frame.len() - 9], 9)].concat();
    assert_eq!(events(file), [&tcap(1, BEGIN), "1 skipped snapped"]);
}

#[test]
fn the_sink_can_stop_the_reading() {
    let mut frames = 0;
    let outcome = Reader::new(Options::default()).read("input", &two_frames()[..175], |event| {
        frames += u32::from(matches!(event, Event::Frame));
        if frames > 0 { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    });
    assert!(outcome.is_ok() && frames == 1);
}

#[test]
fn no_changed_octet_makes_a_frame_vanish_or_the_reader_panic() {
    let mut file = super::framings::capture().0;
    for at in (48..file.len()).step_by(3) {
        let original = file[at];
        file[at] = [0, 0xFF, original ^ 0x10][at / 3 % 3];
        let (mut frames, mut others) = (0, 0);
        let _ = visit(&file[..], Options::default(), |event| match event {
            Event::Frame => frames += 1,
            Event::Waiting => {}
            _ => others += 1,
        });
        // Six frames are pieces that a later one accounts for.
        assert!(others + 6 >= frames, "octet {at}: {others} events for {frames} frames");
        file[at] = original;
    }
}

#[test]
fn every_frame_of_the_public_captures_is_accounted_for() {
    for (name, expected) in [
        ("inap-cs1plus-xudt-m2pa.pcap", &[("Tcap", 3), ("sccp-management", 10)][..]),
        ("camel-m2ua.pcap", &[("Tcap", 4)]),
        ("wrong-tcap-tags-m3ua.pcap", &[("Tcap", 10), ("sctp-control", 9), ("sigtran-management", 4)]),
        ("ansi-tcap-mtp2.pcap", &[("ansi", 1)]),
        ("ansi-map-m2ua.pcap", &[("ansi", 9)]),
        ("isup-m3ua-draft.pcap", &[("isup", 6)]),
        ("isup-mtp2-fcs.pcapng", &[("isup", 5265)]),
    ] {
        let Some(path) = shared(&format!("public/captures/{name}")) else { return };
        let (lines, mut counts) = (events(std::fs::read(path).unwrap()), BTreeMap::new());
        for line in &lines {
            *counts.entry(line.split(' ').skip(1).find(|word| *word != "skipped").unwrap()).or_insert(0) += 1;
        }
        assert_eq!(Vec::from_iter(counts), expected, "{name}");
    }
}

#[test]
fn an_empty_input_is_counted() {
    assert_eq!(events(b""), ["0 skipped empty-input"]);
    assert_eq!(events(gzip(b"")), ["0 skipped empty-input"]);
}

#[test]
fn frames_have_the_numbers_that_wireshark_gives() {
    let custom = [LITTLE.fields(&[(32473, 4)]), b"note".to_vec()].concat();
    for (kind, body, is_numbered) in [
        (0x0BAD, custom.clone(), true),
        (0x4000_0BAD, custom, true),
        (9, b"__REALTIME_TIMESTAMP=1000000\nMESSAGE=note\n".to_vec(), true),
        (0x204, vec![0; 24], true),
        (0x216, vec![0; 28], true),
        (0x221, vec![0; 28], true),
        // Names, statistics, and a type for local use.
        (4, vec![0; 4], false),
        (5, vec![0; 12], false),
        (0x8000_0001, vec![0; 4], false),
    ] {
        let blocks = [
            LITTLE.section(),
            LITTLE.interface(142, &[]),
            LITTLE.block(kind, &body),
            LITTLE.packet(0, 0, &udt(&begin())),
        ];
        let (file, number) = (blocks.concat(), 1 + u64::from(is_numbered));
        assert_eq!(events(&file).last(), Some(&tcap(number, BEGIN)), "block {kind:x}");
        if let Some(numbers) = tcap_frames_of_tshark(&file) {
            assert_eq!(numbers, [number], "block {kind:x}");
        }
    }
}
