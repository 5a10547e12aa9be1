//! One message, written in every way that people paste it.

use super::events::{events, tcap};
use crate::BEGIN;
use crate::frames::begin;

/// The octets of the Begin, `width` a line.
fn written(octet: fn(u8) -> String, separator: &str, width: usize, line_end: &str) -> String {
    let line = |row: &[u8]| row.iter().map(|&value| octet(value)).collect::<Vec<_>>().join(separator);
    begin().chunks(width).map(line).collect::<Vec<_>>().join(line_end)
}

/// As the tools print them. The text columns hold a quote, a star and what looks like hex.
const DUMPS: [(&str, &str); 12] = [
    (
        "Wireshark",
        "0000   62 20 48 04 00 00 00 01 6c 18 a1 16 02 01 01 02   b H.....l.......
0010   01 00 30 0e 80 01 2a 82 06 04 10 51 55 10 32 9c   ..0...*....QU.2.
0020   01 02                                             ..",
    ),
    (
        "Wireshark, with its spaces collapsed by mail",
        "0000 62 20 48 04 00 00 00 01 6c 18 a1 16 02 01 01 02 b H..... l.......
0010 01 00 30 0e 80 01 2a 82 06 04 10 51 55 10 32 9c ··0···*· ···QU·2·
0020 01 02 ..",
    ),
    (
        "a piece of a longer dump",
        "0060  62 20 48 04 00 00 00 01  6c 18 a1 16 02 01 01 02
0070  01 00 30 0e 80 01 2a 82  06 04 10 51 55 10 32 9c
0080  01 02",
    ),
    (
        "xxd",
        "00000000: 6220 4804 0000 0001 6c18 a116 0201 0102  b H.....l.......
00000010: 0100 300e 8001 2a82 0604 1051 5510 329c  ..0...*....QU.2.
00000020: 0102                                     ..",
    ),
    (
        "tcpdump -X",
        "\t0x0000:  6220 4804 0000 0001 6c18 a116 0201 0102  b.H.....l.......
\t0x0010:  0100 300e 8001 2a82 0604 1051 5510 329c  ..0...*....QU.2.
\t0x0020:  0102                                     ..",
    ),
    (
        "hexdump -C",
        "00000000  62 20 48 04 00 00 00 01  6c 18 a1 16 02 01 01 02  |b H.....l.......|
00000010  01 00 30 0e 80 01 2a 82  06 04 10 51 55 10 32 9c  |..0...*....QU.2.|
00000020  01 02                                             |..|
00000022",
    ),
    (
        "hexdump",
        "0000000 2062 0448 0000 0100 186c 16a1 0102 0201
0000010 0001 0e30 0180 822a 0406 5110 1055 9c32
0000020 0201
0000022",
    ),
    (
        "od",
        "0000000 020142 002110 000000 000400 014154 013241 000402 001001
0000020 000001 007060 000600 101052 002006 050420 010125 116062
0000040 001001
0000042",
    ),
    (
        "od -tx1",
        "0000000 62 20 48 04 00 00 00 01 6c 18 a1 16 02 01 01 02
0000020 01 00 30 0e 80 01 2a 82 06 04 10 51 55 10 32 9c
0000040 01 02
0000042",
    ),
    (
        "od -Ax -tx1z",
        "000000 62 20 48 04 00 00 00 01 6c 18 a1 16 02 01 01 02  >b H.....l.......<
000010 01 00 30 0e 80 01 2a 82 06 04 10 51 55 10 32 9c  >..0...*....QU.2.<
000020 01 02                                            >..<
000022",
    ),
    (
        "openssl",
        "0000 - 62 20 48 04 00 00 00 01-6c 18 a1 16 02 01 01 02   b H.....l.......
0010 - 01 00 30 0e 80 01 2a 82-06 04 10 51 55 10 32 9c   ..0...*....QU.2.
0020 - 01 02                                             ..",
    ),
    (
        "Python",
        r"b'b H\x04\x00\x00\x00\x01l\x18\xa1\x16\x02\x01\x01\x02\x01\x000\x0e\x80\x01*\x82\x06\x04\x10QU\x102\x9c\x01\x02'",
    ),
];

pub fn forms() -> Vec<(String, Vec<u8>)> {
    let plain: fn(u8) -> String = |octet| format!("{octet:02x}");
    let prefixed: fn(u8) -> String = |octet| format!("{octet:#04x}");
    let array = written(prefixed, ", ", 12, ",\n  ");
    let mut forms: Vec<(String, String)> = [
        ("clean", BEGIN.to_string()),
        ("upper case", BEGIN.to_uppercase()),
        ("0x once", format!("0x{BEGIN}")),
        ("0x each", written(prefixed, " ", 99, "")),
        ("0x run together", written(prefixed, "", 99, "")),
        ("0X unpadded", written(|octet| format!("0X{octet:X}"), ",", 99, "")),
        ("h after each", written(|octet| format!("{octet:02X}h"), " ", 99, "")),
        ("escapes", format!("\"{}\"", written(|octet| format!("\\x{octet:02x}"), "", 16, "\" \\\n\""))),
        ("ASN.1", format!("'{}'H", BEGIN.to_uppercase())),
        ("ASN.1 wrapped", format!("‘{}’H", written(plain, " ", 20, "\n"))),
        ("quoted", format!("\"{BEGIN}\",")),
        ("a log field", format!("data={BEGIN}")),
        ("bytes.fromhex", format!("message = bytes.fromhex('{BEGIN}')")),
        ("xxd -p", written(plain, "", 30, "\n")),
        ("od -An", written(plain, " ", 16, "\n ")),
        ("an octet a line", written(plain, "", 1, "\n")),
        (
            "words",
            BEGIN
                .as_bytes()
                .chunks(4)
                .map(|word| str::from_utf8(word).unwrap())
                .collect::<Vec<_>>()
                .join(" "),
        ),
        (
            "annotated",
            format!(
                "6220 # Begin = 32\n  {} // id\n# components\n/* a\nb */ {}",
                &BEGIN[4..16],
                &BEGIN[16..]
            ),
        ),
        ("xxd -i", format!("unsigned char a_bin[] = {{\n  {array}\n}};\nunsigned int a_bin_len = 34;")),
        ("C", format!("static const uint8_t pkt1[34] = {{ /* [1] */\n{array} // ..\n}};")),
        ("Rust", format!("const BEGIN: [u8; 34] = [{}];", array.replacen(',', "_u8,", 1))),
        ("Rust vec", format!("let begin = vec![{array}];")),
        ("Rust {:?}", format!("{:?}", begin())),
        ("Rust {:x?}", format!("{:x?}", begin())),
        ("Rust {:#04x?}", format!("{:#04x?}", begin())),
        (
            "Java",
            format!(
                "byte[] b = new byte[] {{ {} }};",
                written(|octet| format!("(byte) {octet:#x}"), ", ", 9, ",\n")
            ),
        ),
        ("Java signed", format!("[{}]", written(|octet| octet.cast_signed().to_string(), ", ", 99, ""))),
        ("BOM and CRLF", format!("\u{FEFF}{}\r\n", written(plain, " ", 16, "\r\n"))),
        ("CR", written(plain, " ", 16, "\r")),
        ("colours", format!("\x1B[1;32m{BEGIN}\x1B[0m\x1B[K")),
        ("DOS end mark", format!("{BEGIN}\r\n\x1A")),
    ]
    .map(|(name, text)| (name.into(), text))
    .into();
    for separator in [" ", "\t", "\u{A0}", "\u{202F}", ":", "-", " – ", ", ", "."] {
        forms.push((format!("separated by {separator:?}"), written(plain, separator, 99, "")));
    }
    forms.extend(DUMPS.map(|(name, text)| (name.into(), text.into())));

    let mut forms: Vec<_> = forms.into_iter().map(|(name, text)| (name, text.into_bytes())).collect();
    let commented = format!("{} # début\r\n", written(plain, "\u{A0}", 99, ""));
    forms.push(("Latin-1".into(), commented.chars().map(|character| character as u8).collect()));
    for text in [format!("\u{FEFF}{commented}"), commented] {
        forms.push(("UTF-16LE".into(), text.encode_utf16().flat_map(u16::to_le_bytes).collect()));
        forms.push(("UTF-16BE".into(), text.encode_utf16().flat_map(u16::to_be_bytes).collect()));
    }
    forms
}

#[test]
fn every_form_gives_the_octets_of_clean_hex() {
    let wrong = forms()
        .into_iter()
        .map(|(name, text)| (name, events(text)))
        .filter(|(_, found)| *found != [tcap(1, BEGIN)]);
    assert_eq!(wrong.collect::<Vec<_>>(), []);
}

#[test]
fn any_two_forms_may_follow_each_other_with_no_blank_line() {
    let forms: Vec<_> = forms().into_iter().filter(|(name, _)| !name.starts_with("UTF-16")).collect();
    for ((first, before), (second, after)) in
        forms.iter().flat_map(|first| forms.iter().map(move |second| (first, second)))
    {
        // After another dump, a first offset other than 0 is rightly a fault.
        if second.starts_with("a piece") {
            continue;
        }
        let text = [before, &b"\n"[..], after].concat();
        let found = super::events::events_with(&text[..], Default::default());
        assert!(
            found.len() == 2 && found.iter().all(|event| event.ends_with(BEGIN)),
            "{first}, {second}: {found:?}"
        );
    }
}

#[test]
fn no_cut_or_changed_character_makes_the_reader_panic_or_go_silent() {
    for (name, mut text) in forms() {
        for at in 0..text.len() {
            super::events::events_with(&text[..at], Default::default());
            let original = std::mem::replace(&mut text[at], b"0 *\xC3g\n[]'\\-"[at % 11]);
            assert!(
                !super::events::events_with(&text[..], Default::default()).is_empty(),
                "{name}, octet {at}"
            );
            text[at] = original;
        }
    }
}
