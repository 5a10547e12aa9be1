//! Messages among the other words of a log, with `--log` and without.

use proptest::prelude::RngExt;
use proptest::test_runner::{RngAlgorithm, TestRng};

use super::events::{bisup, events, events_with, tcap, visit};
use super::{BEGIN, END, RELEASE};
use crate::frames::*;
use crate::logs::{LINES, NOTATIONS, OFFSETS, dump, joined, spaced};
use crate::support::{hex, project, to_hex};
use ss7wire::input::{Event, Layer, Options};

fn as_log() -> Options {
    let mut options = Options::default();
    options.log = true;
    options
}

fn log(text: &str) -> Vec<String> {
    events_with(text.as_bytes(), as_log())
}

/// The messages and faults of a log, without their places.
fn found(text: &str) -> Vec<String> {
    let kept = log(text).into_iter().filter(|event| !event.ends_with("no-message"));
    kept.map(|event| event.rsplit(' ').next().unwrap().to_string()).collect()
}

/// Every line with every notation, and the message in it.
fn lines() -> Vec<(String, &'static str)> {
    let mut lines = Vec::new();
    for (octets, message) in [(begin(), BEGIN), (hex(RELEASE), RELEASE), (mtp3(3, &udt(&begin())), BEGIN)] {
        for line in LINES.map(|line| line.replace('#', &octets.len().to_string())) {
            lines.extend(
                NOTATIONS
                    .map(|notation| notation(&octets))
                    .iter()
                    .map(|written| (line.replace('@', written), message)),
            );
        }
    }
    lines
}

#[test]
fn a_message_is_found_in_every_notation_on_every_kind_of_line() {
    let wrong: Vec<_> = lines().into_iter().filter(|(line, message)| found(line) != [*message]).collect();
    assert!(
        wrong.is_empty(),
        "{}: {:#?}",
        wrong.len(),
        wrong.iter().map(|(line, _)| (line, found(line))).step_by(wrong.len() / 12 + 1).collect::<Vec<_>>()
    );
    let (text, messages): (Vec<_>, Vec<_>) = lines().into_iter().unzip();
    assert_eq!(found(&text.join("\n")), messages);
}

/// A Begin, an End or a Continue, with a random transaction id and a random argument.
fn random_message(random: &mut TestRng) -> Vec<u8> {
    let len = random.random_range(1..100);
    let mut element =
        |tag: u8, len: u8| [vec![tag, len], (0..len).map(|_| random.random()).collect()].concat();
    let (origin, destination, argument) = (element(0x48, 4), element(0x49, 4), element(0x04, len));
    let wrap = |tag: u8, content: Vec<u8>| [vec![tag, content.len() as u8], content].concat();
    let components = wrap(0x6c, wrap(0xa1, [hex("020101 020100"), argument].concat()));
    match random.random_range(0..3) {
        0 => wrap(0x62, [origin, components].concat()),
        1 => wrap(0x64, [destination, components].concat()),
        _ => wrap(0x65, [origin, destination, components].concat()),
    }
}

#[test]
fn many_different_messages_come_back_from_every_form_of_log() {
    let (mut random, mut wrong) = (TestRng::from_seed(RngAlgorithm::ChaCha, &[3; 32]), Vec::new());
    for form in LINES {
        let (mut lines, mut sent) = (Vec::new(), Vec::new());
        for octets in (0..25).map(|_| random_message(&mut random)) {
            for written in NOTATIONS.map(|notation| notation(&octets)) {
                lines.push(form.replace('#', &octets.len().to_string()).replace('@', &written));
                sent.push(to_hex(&octets));
            }
        }
        let given = found(&lines.join("\n"));
        if given != sent {
            let index = given.iter().zip(&sent).take_while(|(given, sent)| given == sent).count();
            wrong.push(format!("{:?} gives {:?}", lines.get(index), given.get(index)));
        }
    }
    assert!(
        wrong.is_empty(),
        "{}: {:#?}",
        wrong.len(),
        Vec::from_iter(wrong.iter().step_by(wrong.len() / 12 + 1))
    );
}

#[test]
fn a_number_before_every_row_is_no_octet() {
    let prefixes: [fn(usize) -> String; 8] = [
        |_| "10:00:22 12 ".into(),
        |_| "7 ".into(),
        |_| "20260304 ".into(),
        |_| "2026-03-04 ".into(),
        |_| "rx 12 34 ".into(),
        |row| format!("{:02} ", row + 1),
        |row| format!("{} ", row + 8),
        // Here the first row alone has a number.
        |row| if row == 0 { "10:00:22 12 " } else { "" }.into(),
    ];
    let (mut random, mut wrong) = (TestRng::from_seed(RngAlgorithm::ChaCha, &[5; 32]), Vec::new());
    for octets in (0..60).map(|_| random_message(&mut random)) {
        for (prefix, width) in prefixes.into_iter().flat_map(|prefix| [(prefix, 16), (prefix, 20)]) {
            let row = |(index, row)| format!("{}{}\n", prefix(index), spaced(row));
            let dump: String = octets.chunks(width).enumerate().map(row).collect();
            if found(&dump) != [to_hex(&octets)] {
                wrong.push(format!("{dump}{:?}", log(&dump)));
            }
        }
    }
    assert!(
        wrong.is_empty(),
        "{}: {:#?}",
        wrong.len(),
        Vec::from_iter(wrong.iter().step_by(wrong.len() / 8 + 1))
    );
    // A prefix does not make up for a missing octet.
    let cut = format!("12 {}\n12 {}", spaced(&begin()[..20]), spaced(&begin()[20..33]));
    assert_eq!(found(&cut), [&BEGIN[..66]]);
}

#[test]
fn with_no_option_a_line_gives_its_message_or_a_fault_of_the_text() {
    let is_wrong = |(line, message): &(String, &str)| {
        let is_right = |event: &String| {
            event.ends_with(message) || event.contains(" hex-") || event.ends_with("layer-unknown")
        };
        events(line).is_empty() || !events(line).iter().all(is_right)
    };
    let wrong: Vec<_> = lines().into_iter().filter(is_wrong).map(|(line, _)| (events(&line), line)).collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn rows_are_joined_behind_any_prefix_and_offset() {
    // With tag 0, the second copy is no retransmission.
    let packet = sctp_with(2905, 0, &data_chunk(WHOLE, 1, 3, &m3ua(3, &udt(&begin()))));
    let frame = ethernet("0800", &ipv4(&packet));
    let mut wrong = Vec::new();
    for (octets, width) in [(begin(), 16), (begin(), 8), (m3ua(3, &udt(&begin())), 16), (frame, 16)] {
        for prefix in ["", "10:00:00 ", "Mar  4 10:00:22 stp1 ss7[20]: DEBUG "] {
            for (offset, has_text) in OFFSETS.into_iter().flat_map(|offset| [(offset, false), (offset, true)])
            {
                let dump = dump(&octets, width, prefix, offset, has_text);
                if found(&format!("{dump}{dump}retry in 10 s")) != [BEGIN; 2] {
                    wrong.push(format!("{dump}{:?}", log(&dump)));
                }
            }
        }
    }
    assert!(
        wrong.is_empty(),
        "{}: {}",
        wrong.len(),
        wrong.iter().step_by(wrong.len() / 6 + 1).cloned().collect::<Vec<_>>().join("\n")
    );
}

#[test]
fn a_text_column_gives_no_octet() {
    // One octet is left for the second row, and the column starts with `d` and a dot.
    let end = "640f 490400000001 6c07 a405 0500 800102";
    let text = dump(&hex(end), 16, "10:00:22 ", OFFSETS[1], true);
    assert_eq!(found(&text), [end.replace(' ', "")], "{text}");
}

#[test]
fn a_message_may_go_on_below_its_heading() {
    let rows: Vec<_> = begin().chunks(16).map(spaced).collect();
    let [first, second, third] = &rows[..] else { panic!() };
    for text in [
        format!("10:00:22 RX: {first}\n    {second}\n    {third}"),
        format!("RX {}\n{}", &BEGIN[..40], &BEGIN[40..]),
        format!("got <<{},\n  2>>", joined(&begin()[..33], u8::to_string, ",")),
        format!("a 0000 {first}\nb timer 12 expired\na 0010 {second}\na 0020 {third}"),
        format!(r#"{{"dump":"0000 {first}\n0010 {second}\n0020 {third}"}}"#),
        format!("rx 0000 ff ff 00 22 {}\nrx 0010 {}", spaced(&begin()[..12]), spaced(&begin()[12..])),
        "rx 6220 4804 00000001 6c18 a116020101020100300e80012a82060410515510329c0102".into(),
        "rx pdu=YiBIBAAAAAFsGKEWAgEBAgEAMA6AASqCBgQQUVUQMpwBAg== ok".into(),
    ] {
        assert_eq!(found(&text), [BEGIN], "{text}");
    }
}

#[test]
fn a_damaged_message_is_given_as_it_stands_and_takes_nothing_from_its_neighbours() {
    let (cut, long) = (&BEGIN[..66], format!("{END}00"));
    for (text, expected) in [
        (format!("rx,{cut},34"), vec![cut]),
        (format!("rx {} 34 bytes", spaced(&hex(cut))), vec![cut]),
        (format!("rx {}\nwaiting 10 s", spaced(&hex(cut))), vec![cut]),
        (format!("rx {}\n12", spaced(&hex(&BEGIN[..20]))), vec![&BEGIN[..20]]),
        (format!("rx {}\nrx {END}", &BEGIN[..52]), vec![&BEGIN[..52], END]),
        (format!("rx {cut} tx={END}"), vec![cut, END]),
        (format!("rx {}", spaced(&hex(&long))), vec![&long]),
        (format!("rx {} {}", spaced(&begin()), spaced(&hex(END))), vec![BEGIN, END]),
        (format!("rx {}...", &BEGIN[..31]), vec!["hex-odd-digits"]),
        (format!("rx {}", BEGIN.replace("6c18", "6cl8")), vec!["hex-bad-character"]),
    ] {
        assert_eq!(found(&text), expected, "{text}");
    }
}

#[test]
fn lines_with_no_message_are_counted_and_other_numbers_are_no_messages() {
    let text = format!(
        "10:00:22 up 02:00:00:00:00:01 192.0.2.1 calling 15550123\n\n\
         sha 62a4f1c09b7e55d3a1c0ffee00112233\nrx {RELEASE}\nid 0c000f80-0300-0580-0000-002a12000380"
    );
    assert_eq!(log(&text)[..3], ["1 skipped no-message", "3 skipped unknown-hex", &bisup(4, RELEASE)]);
    assert!(log(&text)[3].starts_with("5 skipped"), "{:?}", log(&text));
}

#[test]
fn the_options_name_the_layer_in_a_log_too() {
    let mut options = as_log();
    options.layer = Some(Layer::Component);
    let text = format!("10:00:22 invoke {}", &BEGIN[20..]);
    assert_eq!(events_with(text.as_bytes(), options.clone()), [format!("1 Bare {}", &BEGIN[20..])]);
    options.set_type("InitialDPArg").unwrap();
    assert_eq!(events_with(&b"10:00:22 len 5 arg=30 03 80 01 2a"[..], options), ["1 Bare 300380012a"]);
}

fn times(text: &str) -> Vec<String> {
    let mut times = Vec::new();
    visit(text.replace('@', END).as_bytes(), as_log(), |event| {
        if let Event::Message(message) = event {
            times.push(message.origin.time.map_or("none".into(), |time| format!("{time:.3}")));
        }
    })
    .unwrap();
    times
}

#[test]
fn a_time_is_kept_if_it_can_be_read() {
    // 1772618422 is from `date -u -d '2026-03-04 10:00:22' +%s`.
    for line in [
        "2026-03-04T10:00:22.125Z @",
        "2026-03-04 11:30:22,125+01:30 @",
        "2026/03/04 10:00:22:125 @",
        "2026-03-04,10:00:22.125,@",
        "20260304 10:00:22.125 @",
        "04.03.2026 10:00:22.125 @",
        "[04/Mar/2026:05:00:22.125 -0500] @",
        "Wed Mar  4 10:00:22.125 UTC 2026 @",
        "March 4, 2026 10:00:22.125 AM @",
        "04-Mar-26 10:00:22.125 @",
        "04-MAR-26 12:00:22.125 PM GMT+2 @",
        "2026-03-04 15:30:22.125 UTC+5:30 @",
        "2026-03-04 11:00:22.125 CET @",
        "2026-03-04 11:00:22,125CET @",
        "2026-03-04 18:00:22.125 CST +0800 @",
        "2026-03-04T11:00:22,125000000+01:00 @",
        "2026-03-04 10:00:22.125 +0010 | @",
        "2026-03-04 10:00:22.125 +12ms OUT @",
        "Wed Mar  4 05:00:22.125 EST 2026 @",
        "Wed Mar  4 11:00:22.125 2026 +0100 @",
        "@ 2026-03-04 10:00:22.125 a.m.",
        "1772618422.125 @",
        r#"{"pdu":"@","ts":1772618422125}"#,
        "2026-03-04 10:00:22.125 received:\n  @",
    ] {
        assert_eq!(times(line), ["2026-03-04T10:00:22.125Z"], "{line}");
    }
    assert_eq!(times("Mar  4 10:00:22 @"), ["1970-03-04T10:00:22.000Z"]);
    assert_eq!(times("23:59:59 @\n00:00:01 @"), ["1970-01-01T23:59:59.000Z", "1970-01-02T00:00:01.000Z"]);
    assert_eq!(times("to 1555012345 @\n2026-02-30 10:00:22 @\n03/04/2026 10:00:22 @"), ["none"; 3]);
    assert_eq!(times("31/03/2026 10:00:22 up\n01/04/2026 1:00:22 PM @"), ["2026-04-01T13:00:22.000Z"]);
}

#[test]
fn no_time_is_given_rather_than_a_wrong_one() {
    for zone in ["CST", "IST", "Europe/Paris", "GMT+25", "CET-1"] {
        assert_eq!(times(&format!("2026-03-04 10:00:22 {zone} @")), ["none"], "{zone}");
    }
    for date in ["03/04/26", "26-03-04", "04.03.26", "Mar-04-26", "04 Mar 26", "31-Feb-26"] {
        assert_eq!(times(&format!("{date} 10:00:22 @")), ["none"], "{date}");
    }
    for line in ["<13>Mar  4 10:00:22 @", "Mar  4 10:00:22 stp 2048 @", "Mar  4 10:00:22 2048 bytes @"] {
        assert_eq!(times(line), ["1970-03-04T10:00:22.000Z"], "{line}");
    }
    for rest in [",621d480400000001", ".@", ",100,6,73,4,0,0,0,1"] {
        assert_eq!(times(&format!("2026-03-04 10:00:22{rest}")), ["2026-03-04T10:00:22.000Z"], "{rest}");
    }
}

#[test]
fn the_fixture_gives_its_two_messages_and_counts_the_rest() {
    let text = std::fs::read_to_string(project("fixtures/logs/scp.log")).unwrap();
    let skipped = |line| format!("{line} skipped no-message");
    let release = "64144904000000016c0ca10a02010102011604028090";
    assert_eq!(log(&text), [skipped(1), tcap(2, BEGIN), skipped(3), skipped(4), tcap(5, release)]);
    assert_eq!(times(&text), ["2026-03-04T10:00:22.125Z", "2026-03-04T10:00:22.173Z"]);
}
