//! Any messages, written into a log in any known form among other lines, come back with their lines and times.

use std::ops::ControlFlow;

use ss7wire::input::{Event, Options, Place, Reader};

use super::Choices;
use crate::frames::{m3ua, mtp3, udt};
use crate::logs::{LINES, NOTATIONS, OFFSETS, dump};
use crate::support::{ber, invoke, to_hex};

const MOST_RECORDS: usize = 4;
const OTHER_LINES: [&str; 6] = [
    "",
    "link 1 is up, peer 192.0.2.2:2905",
    "service 42: 15550123 is barred",
    "retry in 10 s",
    "mac 02:00:00:00:00:01",
    "sha 62a4f1c09b7e55d3a1c0ffee00112233",
];

pub fn check(input: &[u8]) {
    let (choices, mut log, mut sent) = (&mut Choices(input), String::new(), Vec::new());
    let mut times = Vec::new();
    while choices.are_left() && sent.len() < MOST_RECORDS {
        let (message, framed) = message(choices);
        sent.push((Place::Line(log.lines().count() as u64 + 1), to_hex(&message)));
        let (stamp, time) = stamp(choices);
        let (record, time) = match choices.below(3) {
            0 => {
                let line = choices.one_of(&LINES).replace('#', &framed.len().to_string());
                (line.replace('@', &notation(choices, &framed)) + "\n", None)
            }
            1 => (format!("{stamp} rx {}\n", notation(choices, &framed)), Some(time)),
            _ => {
                // Without offsets, a row that starts like a message cannot be told from one.
                let (width, offset) = (choices.one_of(&[8, 16, 32]), choices.one_of(&OFFSETS[1..]));
                (dump(&framed, width, &format!("{stamp} DEBUG "), offset, choices.flag()), Some(time))
            }
        };
        log += &record;
        times.push(time);
        if choices.flag() {
            log.extend([choices.one_of(&OTHER_LINES), "\n"]);
        }
    }

    let (mut options, mut found) = (Options::default(), Vec::new());
    options.log = true;
    let outcome = Reader::new(options).read("input", log.as_bytes(), |event| {
        match event {
            Event::Message(message) => {
                let time = message.origin.time.map(|time| (time.seconds, time.nanoseconds));
                let expected = times.get(found.len()).copied().flatten();
                assert!(expected.is_none() || time == expected, "{time:?} for {expected:?} in\n{log}");
                found.push((message.origin.place, to_hex(message.octets)));
            }
            Event::Fault(fault) => panic!("{fault:?} in\n{log}"),
            _ => {}
        }
        ControlFlow::Continue(())
    });
    outcome.unwrap();
    assert_eq!(found, sent, "in\n{log}");
}

/// A message with any id and any argument, alone and as it is logged.
fn message(choices: &mut Choices<'_>) -> (Vec<u8>, Vec<u8>) {
    let (kind, id, argument) = (choices.below(4), choices.number(4).to_be_bytes(), choices.octets(140));
    let (origin, destination) = (ber(0x48, &[&id]), ber(0x49, &[&id]));
    let components = ber(0x6C, &[&invoke(1, 0, &ber(4, &[argument]))]);
    let part = |name: u8, content: &[u8]| [&[name, 0, content.len() as u8 + 1, 0x80], content].concat();
    let (service, message) = match kind {
        0 => (3, ber(0x62, &[&origin, &components])),
        1 => (3, ber(0x64, &[&destination, &components])),
        2 => (3, ber(0x65, &[&origin, &destination, &components])),
        // An ANM with an unknown parameter.
        _ => (9, part(0x09, &[part(0x03, &id), part(0xF0, argument)].concat())),
    };
    let payload = if service == 3 { udt(&message) } else { message.clone() };
    let framed = match choices.below(4) {
        0 => mtp3(service, &payload),
        1 => m3ua(service, &payload),
        _ => message.clone(),
    };
    (message, framed)
}

fn notation(choices: &mut Choices<'_>, octets: &[u8]) -> String {
    choices.one_of(&NOTATIONS)(octets)
}

/// A time in some form and zone, and its seconds and nanoseconds since 1970.
fn stamp(choices: &mut Choices<'_>) -> (String, (i64, u32)) {
    // Every fourth year of these is a leap year.
    let year = 2002 + choices.below(30);
    let lengths = [31, 28 + usize::from(year.is_multiple_of(4)), 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
    let month = choices.below(12);
    let [day, hour, minute, second, milli] = [lengths[month], 24, 60, 60, 1000].map(|all| choices.below(all));
    let days = 365 * (year - 1970) + (year - 1969) / 4 + lengths[..month].iter().sum::<usize>() + day;
    let local = (((days * 24 + hour) * 60 + minute) * 60 + second) as i64;

    let east = choices.one_of(&[0_i64, 60, 120, 330, 345, 840, -210, -300, -720]);
    let (sign, hours, minutes) = (if east < 0 { '-' } else { '+' }, east.abs() / 60, east.abs() % 60);
    let name = &"JanFebMarAprMayJunJulAugSepOctNovDec"[3 * month..][..3];
    let (month, day, clock) = (month + 1, day + 1, format!("{minute:02}:{second:02}.{milli:03}"));
    let (twelve, half) = ((hour + 11) % 12 + 1, if hour < 12 { "AM" } else { "PM" });
    let (text, east) = match choices.below(8) {
        0 => (format!("{year}-{month:02}-{day:02}T{hour:02}:{clock}{sign}{hours:02}:{minutes:02}"), east),
        1 => (format!("[{day:02}/{name}/{year}:{hour:02}:{clock} {sign}{hours:02}{minutes:02}]"), east),
        2 => (format!("{name} {day}, {year} {twelve}:{clock} {half} GMT{sign}{hours}:{minutes:02}"), east),
        3 => (format!("{day:02}.{month:02}.{year} {hour:02}:{clock} CET"), 60),
        4 => (format!("{year}{month:02}{day:02} {hour:02}:{clock}"), 0),
        5 => (format!("{day:02}-{name}-{:02} {hour:02}:{clock}", year % 100), 0),
        6 => (format!("{name} {day:2} {hour:02}:{clock} UTC {year}"), 0),
        _ => (format!("{local}.{milli:03}"), 0),
    };
    (text, (local - 60 * east, milli as u32 * 1_000_000))
}
