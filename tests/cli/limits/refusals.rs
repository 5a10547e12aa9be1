//! Each limit: the last input that is read, and the first that is refused.

use std::iter::{once, repeat_n};

use super::shapes::{answer, capture, element, invoking, line, nested, opening};
use super::{BEGIN, Run, SS7WIRE, capped};
use crate::frames::{LITTLE, gzip, pcap, segments};
use crate::support::hex;

const MIB: usize = 1 << 20;

fn run(arguments: &str, input: Vec<u8>) -> Run {
    capped(&[SS7WIRE], arguments, [input])
}

#[track_caller]
fn assert_says(run: &Run, status: i32, words: &str) {
    let start: String = run.said.chars().take(2000).collect();
    assert!(run.status == Some(status) && run.said.contains(words), "{:?}, not {words}: {start}", run.status);
}

#[track_caller]
fn assert_valid(run: &Run) {
    assert_says(run, 0, "valid");
}

/// `start` and then `filler` for as long as it is read: the refusal comes within a buffer or two of `limit`.
#[track_caller]
fn assert_cut_short(arguments: &str, start: &[u8], filler: &[u8], limit: usize, name: &str) {
    let block = filler.repeat(4096 / filler.len());
    let run = capped(&[SS7WIRE], arguments, once(start.to_vec()).chain(repeat_n(block, 1 << 19)));
    assert_says(&run, 2, name);
    assert!(run.taken <= limit + MIB, "{} octets were taken", run.taken);
}

#[test]
fn a_bisup_message_has_65538_octets() {
    let longest = answer(&[hex("fe fff3 80"), vec![0; 65_522]].concat());
    assert_eq!(longest.len(), 65_538);
    assert_valid(&run("validate --layer bisup", line(&longest)));
    assert_says(
        &run("validate --layer bisup", line(&[&longest[..], &[0]].concat())),
        1,
        "bisup-trailing-octets",
    );
    // Text may have 256 octets of headers before a message.
    assert_says(&run("validate --layer bisup", line(&[longest, vec![0; 257]].concat())), 2, "limit-message");
    assert_cut_short("validate --layer bisup", &answer(&[]), &[0], 65_538, "limit-message");
}

#[test]
fn a_longer_bisup_message_is_not_built() {
    let json = |len| {
        let parameter = format!(r#"{{"code":254,"fields":{{"content":"{}"}}}}"#, "00".repeat(len));
        format!(r#"{{"type":"ANM","parameters":[{parameter}]}}"#).into_bytes()
    };
    // The header of the message and that of the parameter take four octets each.
    assert_says(&run("encode", json(65_530)), 0, "09ffff");
    assert_says(&run("encode", json(65_531)), 1, "length field allows 65538");
}

#[test]
fn a_tcap_message_has_65535_octets() {
    // An InitialDP with a long callingPartyNumber.
    let of_len = |len: usize| invoking(0, &element(0x83, &vec![0; len - 34]));
    assert_eq!(of_len(65_535).len(), 65_535);
    let message = |len| line(&of_len(len));
    assert_valid(&run("validate --layer tcap", message(65_535)));
    assert_says(&run("validate --layer tcap", message(65_536)), 1, "ber-too-long");
}

#[test]
fn indefinite_lengths_nest_32_deep() {
    let value = |depth: usize| {
        line(&nested(0x30, 1, &[hex("bf7f80"), nested(0x30, depth - 2, &[]), vec![0, 0]].concat()))
    };
    assert_valid(&run("validate --type InitialDPArg", value(32)));
    for depth in [33, 16_000] {
        assert_says(&run("validate --type InitialDPArg", value(depth)), 1, "ber-too-deep");
    }
}

#[test]
fn the_segments_of_a_string_nest_32_deep() {
    let value = |depth| line(&(0..depth).fold(hex("0401 01"), |inner, _| element(0x24, &inner)));
    assert_valid(&run("validate --type LegType", value(32)));
    for depth in [33, 13_000] {
        assert_says(&run("validate --type LegType", value(depth)), 1, "ber-too-deep");
    }
}

#[test]
fn definite_lengths_inside_a_raw_value_are_not_entered() {
    let deep = (0..13_000).fold(Vec::new(), |inner, _| element(0x30, &inner));
    let member = [&hex("bf7f"), &element(0x30, &deep)[1..]].concat();
    assert_says(&run("decode -v --layer tcap", line(&invoking(0, &member))), 0, "initialDP");
}

#[test]
fn a_line_has_one_mebibyte() {
    let padded = |len: usize| format!("{BEGIN}{}\n", " ".repeat(len - BEGIN.len())).into_bytes();
    assert_valid(&run("validate", padded(MIB - 1)));
    assert_says(&run("validate", padded(MIB + 1)), 2, "limit-line");
    assert_cut_short("validate", b"", b"62 ", MIB, "limit-line");
}

#[test]
fn a_record_has_one_mebibyte() {
    let with_record = |len| [capture(once(opening(1))), LITTLE.record(0, &vec![0; len], 0)].concat();
    assert_valid(&run("validate", with_record(MIB - 16)));
    assert_says(&run("validate", with_record(MIB + 1)), 2, "limit-record");

    let claim = 0xFFFF_FF00;
    let record = [pcap(141, &[]), LITTLE.fields(&[(0, 8), (claim, 4), (claim, 4)])].concat();
    assert_cut_short("validate", &record, &[0], 0, "limit-record");
    let block = [LITTLE.section(), LITTLE.fields(&[(6, 4), (claim, 4)])].concat();
    assert_cut_short("validate", &block, &[0], 0, "limit-record");
}

#[test]
fn a_section_has_4096_interfaces() {
    let interface = LITTLE.interface(142, &[]);
    let packet = LITTLE.packet(4095, 0, &crate::frames::udt(&opening(1)));
    assert_valid(&run("validate", [LITTLE.section(), interface.repeat(4096), packet].concat()));
    assert_says(&run("validate", [LITTLE.section(), interface.repeat(4097)].concat()), 2, "limit-interfaces");
    assert_cut_short("validate", &LITTLE.section(), &interface, 4096 * interface.len(), "limit-interfaces");
}

#[test]
fn gzip_is_unpacked_once_and_as_a_stream() {
    let packed = gzip(BEGIN.as_bytes());
    assert_valid(&run("validate", packed.clone()));
    assert_says(&run("validate", gzip(&packed)), 2, "limit-gzip");
    // This would unpack to more than the memory allowed.
    assert_says(&run("validate", gzip(&vec![b'0'; MIB]).repeat(2048)), 2, "limit-line");
}

#[test]
fn there_are_4096_open_reassemblies() {
    let flood = |open: u32| {
        let piece = |reference, index: usize| segments(0x11, reference, &opening(1), 2).swap_remove(index);
        let frames: Vec<_> = (0..open).map(|one| piece(one, 0)).chain([piece(0, 1), piece(1, 1)]).collect();
        run("validate", pcap(142, &frames))
    };
    assert!(!flood(4096).said.contains("limit-reassembly"));
    assert!(flood(4097).said.contains("limit-reassembly"));
}

#[test]
fn a_dialogue_is_remembered_until_262144_ends_have_followed() {
    // A Begin in a context of MAP, and the End that names none.
    let begin = hex("6222 4804ffffffff 6b1a 2818 060700118605010101 a00d 600b a109 060704000001000103");
    let end = hex("6410 4904ffffffff 6c08 a106 020101 020137");
    let is_taken_for_inap = |others| {
        let flood = (0..others).map(|id: u32| [&[0x62, 6, 0x48, 4], &id.to_be_bytes()[..]].concat());
        let text = once(begin.clone()).chain(flood).chain([end.clone()]).flat_map(|one| line(&one));
        let run = run("decode --layer tcap --lines separate --fields dialect --message end", text.collect());
        assert_eq!(run.status, Some(0), "{}", run.said);
        run.said.contains("cs3")
    };
    assert!(!is_taken_for_inap(40_000));
    assert!(is_taken_for_inap(262_144));
}

#[test]
fn json_is_limited_in_depth_count_and_length() {
    assert_cut_short("encode", b"", b"[", 0, "nested more than 128 deep");
    assert_cut_short("encode", b"[", b"0,", 2 * MIB, "more than 1048576 others");
    assert_cut_short("encode", b"\"", b"0", 32 * MIB, "longer than 32 MiB");
}
