//! Where messages start and end in text and in raw octets, which layer they are, and what is refused.

use super::events::{bisup, events, events_with, options, tcap, visit};
use super::{BEGIN, END, RELEASE};
use crate::frames::*;
use crate::support::{hex, to_hex};
use ss7wire::input::{Event, Layer, Lines, Options};

fn with_lines(text: &str, lines: Lines) -> Vec<String> {
    events_with(text.as_bytes(), options(None, Some(lines)))
}

fn wrapped(digits: &str, width: usize) -> String {
    digits.as_bytes().chunks(width).map(|row| format!("{}\n", str::from_utf8(row).unwrap())).collect()
}

#[test]
fn the_layer_is_detected_from_whole_and_from_cut_messages() {
    let signal = mtp3(3, &udt(&begin()));
    for (octets, layer) in [
        (begin(), Layer::Tcap),
        (hex("62804804000000010000"), Layer::Tcap),
        (hex(RELEASE), Layer::Bisup),
        // ANM has the code of UDT, and of B-ISUP's international service information octet.
        (hex("09000980030005800000002a"), Layer::Bisup),
        ([&[0x09, 0x00, 0x14, 0, 0], &hex(RELEASE)[..]].concat(), Layer::Mtp3),
        (udt(&begin()), Layer::Sccp),
        (sccp(0x11, &begin(), &[]), Layer::Sccp),
        (sccp(0x13, &begin(), &[]), Layer::Sccp),
        (signal, Layer::Mtp3),
        (m3ua(3, &udt(&begin())), Layer::Sigtran),
        (ethernet("0800", &ipv4(&usual_packet(1, &begin()))), Layer::Ethernet),
    ] {
        for len in [octets.len(), octets.len() - 1] {
            let text = to_hex(&octets[..len]);
            assert_eq!(events(&text), events_with(text.as_bytes(), options(Some(layer), None)), "{text}");
        }
        let mut assumed = Vec::new();
        for input in [to_hex(&octets).as_bytes(), wrapped(&to_hex(&octets), 16).as_bytes(), &octets] {
            visit(input, Options::default(), |event| {
                if let Event::Message(payload) = event {
                    assumed.push(payload.assumed_layer);
                }
            })
            .unwrap();
        }
        assert_eq!(assumed, [Some(layer); 3]);
    }
}

#[test]
fn octets_of_no_known_layer_ask_for_the_option() {
    assert_eq!(events("300380012a\n\ndeadbeef"), ["1 layer-unknown", "3 layer-unknown"]);
    let mut bare = Options::default();
    bare.set_type("InitialDPArg").unwrap();
    assert_eq!(events_with(&b"3003\n80012a\n0400\n"[..], bare.clone()), ["1 Bare 300380012a", "3 Bare 0400"]);
}

#[test]
fn a_parameter_a_line_and_a_layer_a_line_are_one_message() {
    assert_eq!(events("0c 000f 80\n03 0005 80 0000002a\n12 0003 80 8090"), [bisup(1, RELEASE)]);
    assert_eq!(
        events(format!("83 02400000\n09 00 030507\n0242f1 0242f1 22\n{BEGIN}\n{END}")),
        [tcap(1, BEGIN), tcap(5, END)]
    );
    assert_eq!(events(format!("89 02400000\n{RELEASE}")), [bisup(1, RELEASE)]);
}

#[test]
fn cut_messages_do_not_swallow_their_neighbours() {
    // Fewer than four octets are no evidence of B-ISUP.
    for (message, shortest) in [(BEGIN, 2), (RELEASE, 8)] {
        let cuts: Vec<_> = (shortest..=message.len()).step_by(2).map(|len| &message[..len]).collect();
        for cuts in [cuts.clone(), cuts.into_iter().rev().collect()] {
            let found: Vec<_> = events(cuts.join("\n"))
                .iter()
                .map(|event| event.rsplit(' ').next().unwrap().to_string())
                .collect();
            assert_eq!(found, cuts);
        }
    }
    assert_eq!(events(format!("{}\n{END}", &BEGIN[..50])), [tcap(1, &BEGIN[..50]), tcap(2, END)]);
    // Here the End is just as long as what the Begin lacks.
    assert_eq!(events(format!("{}\n{END}", &BEGIN[..52])), ["1 hex-ambiguous-lines"]);
}

#[test]
fn a_wrapped_message_stays_one_even_if_it_is_damaged() {
    for damaged in
        [BEGIN.replace("6c18", "6c19"), BEGIN.replace("6220", "6221"), BEGIN.replace("6220", "621f")]
    {
        assert_eq!(events(wrapped(&damaged, 32) + END), [tcap(1, &damaged), tcap(4, END)]);
    }
}

#[test]
fn lines_that_can_be_read_both_ways_need_the_option() {
    // The second line is a whole RLC, and also a parameter that completes the first.
    let (first, second) = ("0c000d80", "10000980030005800000002a");
    let text = format!("{first}\n{second}\n");
    assert_eq!(events(&text), ["1 hex-ambiguous-lines"]);
    assert_eq!(with_lines(&text, Lines::Separate), [bisup(1, first), bisup(2, second)]);
    assert_eq!(with_lines(&text, Lines::Joined), [bisup(1, &format!("{first}{second}"))]);
}

#[test]
fn joined_lines_may_break_inside_an_octet() {
    let text = format!("{}\n{END}\n\n622\n", wrapped(BEGIN, 25));
    assert_eq!(events(&text)[0], "1:1 hex-odd-digits");
    assert_eq!(with_lines(&text, Lines::Joined), [&tcap(1, BEGIN), &tcap(5, END), "7 hex-odd-digits"]);
}

#[test]
fn a_blank_line_always_ends_a_message() {
    assert_eq!(events("6406\n \n490400000001")[0], tcap(1, "6406"));
}

#[test]
fn bad_hex_names_its_line_column_and_cause_and_reading_goes_on() {
    for (bad, expected) in [
        ("62 2O 48", "1:5 hex-bad-character"),
        ("62\u{A0}20\u{A0}é", "1:7 hex-bad-character"),
        ("62 20 4 04", "1:7 hex-odd-digits"),
        ("0x 62", "1:2 hex-bad-character"),
        (r"\x62\x204", "1:5 hex-odd-digits"),
        ("{ 0x62,\n0xzz,\n0x48 }", "2:3 hex-bad-character"),
        ("[98, 32, 300]", "1:10 hex-array-radix"),
        ("[62, 20, 48]", "1 hex-array-radix"),
        ("0000  62 20 48 04\n0008  00 00\n000a  01", "2:1 hex-dump-offset"),
        ("0000  62 20 4g 04   b H.", "1:14 hex-bad-character"),
        ("0000  62 20 4 04   b H.", "1:13 hex-odd-digits"),
        ("0000  62 20\n*", "1 hex-dump-offset"),
    ] {
        assert_eq!(events(format!("{bad}\n{END}")), [expected, &tcap(bad.lines().count() as u64 + 1, END)]);
    }
    assert_eq!(events(format!("{END} /* and\n{END}")), [&tcap(1, END), "1 hex-open-comment"]);
}

#[test]
fn a_text_column_is_never_read_as_octets() {
    for (dump, octets) in [
        ("00000000: 6402 6162  d.ab\n00000004: 3132  12", "640261623132"),
        ("0000 64 02 00 00 d...\n0004 61 62 ab", "640200006162"),
        ("0000  64 02 23 20   d.# \n0004  30 30   00", "640223203030"),
        // With no column beside any row, these are three octets.
        ("0000 64 02\n0002 30 30 00", "6402303000"),
        // The octets were edited, and the column was not.
        ("0000  64 02 49 00   d.ab", "64024900"),
    ] {
        assert_eq!(events(dump), [tcap(1, octets)], "{dump}");
    }
}

#[test]
fn repeated_rows_and_the_padding_of_a_last_word_follow_the_offsets() {
    let zeros = |count| "00".repeat(count);
    let od = "0000000 64 31 00 00 00 00 00 00\n0000010 00 00 00 00 00 00 00 00\n*\n0000060 01 02 03\n0000063";
    assert_eq!(events(od), [tcap(1, &format!("6431{}010203", zeros(46)))]);
    assert_eq!(events("0000000 0364 0149 0007\n0000005"), [tcap(1, "6403490107")]);
    assert_eq!(events("00000000  64 00\n*\nfffffff0"), ["3:1 limit-message"]);
}

#[test]
fn raw_octets_may_hold_several_messages() {
    assert_eq!(events(hex(&format!("{BEGIN}{END}6406"))), [tcap(0, BEGIN), tcap(0, END), tcap(0, "6406")]);
    assert_eq!(events(hex(&RELEASE.repeat(20_000))), vec![bisup(0, RELEASE); 20_000]);
    // Octets left over stay with their message, whose parser reports them.
    assert_eq!(events(hex(&format!("{END}00"))), [tcap(0, &format!("{END}00"))]);
}

#[test]
fn endless_input_is_refused_by_name() {
    for (octet, expected) in
        [(b'0', "limit-line: line 1 is longer than 1048576 octets"), (1, "limit-message")]
    {
        let source = std::io::Read::chain(&b"bb"[..], std::io::repeat(octet));
        assert!(events_with(source, Options::default())[0].starts_with(expected));
    }
    assert_eq!(events(format!("{}\n{END}", "00".repeat(70_000))), ["1:1 limit-message", &tcap(2, END)]);
    assert_eq!(events(format!("[{}]\n{END}", "0,".repeat(70_000)))[1..], [tcap(2, END)]);
}
