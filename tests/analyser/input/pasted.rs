//! Hex that starts below the message, or holds more than one.

use std::io::{self, Read};

use super::events::{bisup, events, events_with, options, tcap, visit};
use super::{BEGIN, END, RELEASE};
use crate::frames::*;
use crate::support::{hex, to_hex};
use ss7wire::Reading;
use ss7wire::compose::Data;
use ss7wire::inap::Dialect;
use ss7wire::input::{Event, Layer, Options};

fn frames(data: &[u8]) -> Vec<(Layer, Vec<u8>)> {
    let (packet, signal) = (usual_packet(data.len() as u32, data), mtp3(3, &udt(data)));
    let after = |header: &str| [hex(header), ipv4(&packet)].concat();
    vec![
        (Layer::Ethernet, ethernet("88a8 0001 8100 0064 86dd", &ipv6(132, &packet))),
        (Layer::Cooked, after("0004 0001 0006 0200000000010000 0800")),
        (Layer::Cooked, after("0800 0000 00000002 0001 00 06 0200000000010000")),
        (Layer::Ip, ipv4(&packet)),
        (Layer::Ip, ipv6(132, &packet)),
        (Layer::Sigtran, m3ua(3, &udt(data))),
        (Layer::Mtp2, mtp2(&signal)),
        (Layer::Mtp2, with_checksum(&mtp2(&signal))),
        (Layer::Mtp2, mtp2_extended(&signal)),
        (Layer::Sccp, udt(data)),
        (Layer::Mtp3, signal),
    ]
}

#[test]
fn a_frame_is_read_from_any_layer_on_a_line_in_rows_or_in_a_dump() {
    for (layer, octets) in frames(&begin()) {
        let rows: Vec<_> = octets.chunks(16).map(to_hex).collect();
        let dump = rows.iter().enumerate().map(|(index, row)| format!("\t{:#06x}:  {row}\n", 16 * index));
        for text in [to_hex(&octets), rows.join("\n"), dump.collect()] {
            assert_eq!(events(&text), [tcap(1, BEGIN)], "{text}");
            assert_eq!(events_with(text.as_bytes(), options(Some(layer), None)), [tcap(1, BEGIN)], "{text}");
            visit(text.as_bytes(), Options::default(), |event| {
                assert!(
                    !matches!(event, Event::Message(message) if message.assumed_layer != Some(layer)),
                    "{text}"
                );
            })
            .unwrap();
        }
    }
}

#[test]
fn a_signal_unit_is_known_whatever_its_sequence_numbers() {
    for (signal, expected) in [
        (mtp3(3, &udt(&begin())), tcap(1, BEGIN)),
        (mtp3(3, &udt(&hex(END))), tcap(1, END)),
        (mtp3(9, &hex(RELEASE)), bisup(1, RELEASE)),
    ] {
        let mut unit = mtp2(&signal);
        for numbers in
            (0..=u8::MAX).flat_map(|backward| [0, 9, 0x3F, 0x80, 0xA0].map(|forward| [backward, forward]))
        {
            unit[..2].copy_from_slice(&numbers);
            assert_eq!(
                events_with(to_hex(&unit).as_bytes(), Options::default()),
                [expected.as_str()],
                "{numbers:02x?}"
            );
        }
    }
    assert_eq!(events(to_hex(&with_checksum(&hex("010200")))), ["1 skipped link-status"]);
}

#[test]
fn a_second_frame_on_a_line_is_read_and_other_octets_after_a_frame_are_counted() {
    for ((_, first), (_, second)) in frames(&begin()).into_iter().zip(frames(&hex(END))) {
        let text = to_hex(&[first, second].concat());
        assert_eq!(events(&text), [tcap(1, BEGIN), tcap(1, END)], "{text}");
    }
    let frame = |tsn| to_hex(&ethernet("0800", &ipv4(&usual_packet(tsn, &begin()))));
    assert_eq!(events(format!("{}deadbeef{}deadbeef", frame(1), frame(2))), [tcap(1, BEGIN), tcap(1, BEGIN)]);
    assert_eq!(events(format!("{}{END}", frame(1))), [&tcap(1, BEGIN), "1 skipped trailing-octets"]);
}

#[test]
fn octets_are_bisup_only_on_evidence() {
    for text in ["10", "100022", "0102030405060708", "2005110733", &format!("100022{BEGIN}")] {
        assert_eq!(events(text), ["1 layer-unknown"], "{text}");
    }
    // Cut; with a wrong length; with a wrong compatibility octet; of an unknown type.
    for text in
        ["0c000f80", "10ff0980030005800000002a", "10000900030005800000002a", "fe0009ac020005800000002a"]
    {
        assert_eq!(events(text), [bisup(1, text)]);
    }
}

#[test]
fn nothing_on_a_line_vanishes() {
    for (text, expected) in [
        (format!("rx {} tx={END}", &END[..14]), "1:1 hex-bad-character".into()),
        ("ZAZJBAAAAAE=".into(), tcap(1, END)),
        ("YiBIBAAAAAFsGKEWAgEBAgEAMA6A\nASqCBgQQUVUQMpwBAg==".into(), tcap(1, BEGIN)),
        ("SGVsbG8gdGhlcmU=".into(), "1:1 hex-bad-character".into()),
        (r"b'\x64\x06\x49\x04\000\000\000\001'".into(), tcap(1, END)),
        (r"b'd\6I\4\0\0\0\1'".into(), tcap(1, END)),
        (r#"b"d\x06I\x04\0\0\01""#.into(), tcap(1, "6406490400000031")),
        ("0000  64 06 49 04 00 00 00 01  0O".into(), "1:33 hex-bad-character".into()),
        (format!("{}\n{RELEASE}", &BEGIN[..32]), "1 hex-ambiguous-lines".into()),
        (format!("0900098003\n{RELEASE}"), "1 hex-ambiguous-lines".into()),
    ] {
        assert_eq!(events(&text), [expected], "{text}");
    }
}

#[test]
fn an_unended_indefinite_length_does_not_swallow_the_lines_like_it() {
    let unended = "628048040000000104000402";
    let text = format!("{unended}\n{unended}\n62804804\n00000001\n0000");
    assert_eq!(events(text), [tcap(1, unended), tcap(2, unended), tcap(3, "62804804000000010000")]);
}

/// A pipe with nothing more in it yet.
struct Stalled;

impl Read for Stalled {
    fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
        panic!("stalled")
    }
}

#[test]
fn messages_are_given_before_a_pipe_is_waited_for() {
    let cut_line = format!("010f3e80020005800000002a\n{BEGIN}\n{BEGIN}\n").into_bytes();
    for (input, log) in
        [(begin().repeat(3), false), (cut_line, false), (format!("rx {BEGIN}\n").repeat(3).into(), true)]
    {
        let (mut options, mut count) = (Options::default(), 0);
        options.log = log;
        let read = || {
            visit(input.chain(Stalled), options, |event| {
                count += u32::from(matches!(event, Event::Message(_)))
            })
        };
        assert!(std::panic::catch_unwind(std::panic::AssertUnwindSafe(read)).is_err());
        assert_eq!(count, 3);
    }
}

#[test]
fn a_bare_component_is_read_and_written_again() {
    let (text, mut found) = (&BEGIN[20..], Vec::new());
    assert_eq!(events(text), ["1 layer-unknown"]);
    visit(text.as_bytes(), options(Some(Layer::Component), None), |event| {
        if let Event::Message(message) = event {
            found.push((message.reading, to_hex(message.octets)));
        }
    })
    .unwrap();
    let reading = Reading::Component(Dialect::Cs3);
    assert_eq!(found, [(reading, text.into())]);

    let invoke = [
        ("type", Data::Text("invoke")),
        ("invoke_id", Data::Integer(1)),
        ("operation", Data::Text("activityTest")),
    ];
    let (components, mut buffer) = ([Data::Record(&invoke)], [0; 16]);
    let value = [("components", Data::List(&components))];
    // Q.773: an invoke, its id, and the local code 55.
    assert_eq!(
        reading.compose(&Data::Record(&value), &mut buffer).ok(),
        Some(&hex("a106 020101 020137")[..])
    );
}
