//! `anonymise`, on captures whose every corner holds a number.

use std::fs;

use crate::frames::*;
use crate::run::*;
use crate::support::{self, hex, to_hex};

const COMMAND: &str = "anonymise --key 0123456789abcdef";
/// The called number, and the two global titles of `frames`.
const NUMBERS: [&str; 3] = ["15550123", "15550100", "1555019"];
/// The first in BCD and in ASCII, to hide where nothing reads it.
const HIDDEN: &[u8] = b"\x51\x55\x10\x3215550123";

/// The numbers that `file` has in any encoding, at any half octet. Five digits are enough to count.
fn survivors(file: &[u8]) -> Vec<String> {
    let high_first = to_hex(file).to_lowercase();
    let low_first = to_hex(&file.iter().map(|octet| octet.rotate_left(4)).collect::<Vec<_>>());
    let parts =
        NUMBERS.iter().flat_map(|number| (0..=number.len() - 5).map(|start| &number[start..start + 5]));
    let is_there = |part: &&str| {
        high_first.contains(&to_hex(part.as_bytes()))
            || high_first.contains(*part)
            || low_first.contains(*part)
    };
    parts.filter(is_there).map(String::from).collect()
}

fn fields(file: &[u8], names: &str) -> String {
    run(&format!("decode --fields {names}"), file).out
}

/// The Begin on each link and in each kind of piece.
fn captures() -> Vec<Vec<u8>> {
    let (begin, signal) = (&begin(), &mtp3(3, &udt(&begin())));
    let (packet, transfer) = (&usual_packet(1, begin), &m3ua(3, &udt(begin)));
    let chunk = |flags, tsn, protocol, part: &[u8]| sctp(&data_chunk(flags, tsn, protocol, part));
    // The cuts fall inside the called number.
    let (in_chunk, in_packet) = (transfer.len() - 7, (packet.len() - 5) / 8 * 8);
    [
        (1, vec![[ethernet("8100 0064 0800", &ipv4(packet)), HIDDEN.to_vec()].concat()]),
        (1, vec![ethernet("86dd", &ipv6(132, packet))]),
        (
            101,
            vec![
                ipv4_with(132, in_packet as u16 / 8, &packet[in_packet..]),
                ipv4_with(132, 0x2000, &packet[..in_packet]),
            ],
        ),
        (248, vec![chunk(2, 1, 3, &transfer[..in_chunk]), chunk(1, 2, 3, &transfer[in_chunk..])]),
        (248, vec![chunk(WHOLE, 1, 5, &m2pa(signal))]),
        (248, vec![chunk(WHOLE, 1, 2, &m2ua(signal))]),
        (248, vec![chunk(WHOLE, 1, 4, &sua(begin))]),
        (140, vec![with_checksum(&mtp2(signal))]),
        (123, vec![sun_atm(1, signal)]),
        (141, vec![mtp3(3, &[udt(begin), HIDDEN.to_vec()].concat())]),
        (141, vec![mtp3(3, &sccp(0x11, begin, &[&[0x77, 12], HIDDEN, &[0]].concat()))]),
        (141, vec![mtp3(3, &sccp(0x0A, begin, &[]))]),
        (142, segments(0x11, 1, begin, 7)),
        (252, vec![exported("sccp", &udt(begin))]),
    ]
    .iter()
    .map(|(link_type, frames)| pcap(*link_type, frames))
    .collect()
}

#[test]
fn no_number_survives_on_any_link_or_across_pieces_and_all_map_alike() {
    const STAYING: &str = "time,opc,dpc,calling_ssn,called_ssn,otid,serviceKey,eventTypeBCSM,valid,findings";
    let mut stand_ins = Vec::new();
    for capture in captures() {
        assert_eq!(fields(&capture, "digits,called_gt,calling_gt").trim_end(), NUMBERS.join("\t"));
        assert!(!survivors(&capture).is_empty());
        let copy =
            run(COMMAND, &capture).exits(0).complains("wrote 1 message, with 3 fields replaced").octets;
        assert_eq!(survivors(&copy), [""; 0], "{}", to_hex(&copy));
        assert_eq!(fields(&copy, STAYING), fields(&capture, STAYING));
        stand_ins.push(fields(&copy, "digits,called_gt,calling_gt"));
    }
    stand_ins.dedup();
    assert_eq!(stand_ins.len(), 1, "{stand_ins:?}");
    assert_eq!(stand_ins[0].split_whitespace().map(str::len).collect::<Vec<_>>(), [8, 8, 7]);
}

#[test]
fn what_is_not_read_is_left_out_and_counted() {
    let over_ip = |chunks: &[u8]| ethernet("0800", &ipv4(&sctp(chunks)));
    let transfer = |tsn, service, payload: &[u8]| data_chunk(WHOLE, tsn, 3, &m3ua(service, payload));
    let frames = [
        // ISUP in the same packet as the Begin.
        over_ip(&[transfer(1, 5, HIDDEN), transfer(2, 3, &udt(&begin()))].concat()),
        ethernet("0800", &ipv4_with(17, 0, HIDDEN)),
        over_ip(&transfer(3, 3, &[&[9, 1, 0xFF, 0xFF, 0xFF], HIDDEN].concat())),
        over_ip(&transfer(4, 3, &segments(0x11, 1, &[HIDDEN, HIDDEN].concat(), 2)[0])),
        over_ip(&transfer(5, 3, &udt(HIDDEN))),
    ];
    let packets = frames.iter().flat_map(|frame| LITTLE.packet(0, 1, frame)).collect();
    let capture = [LITTLE.section(), LITTLE.interface(1, &[]), LITTLE.block(4, HIDDEN), packets].concat();
    let copy = run(COMMAND, capture).exits(0).complains(
        "left out: 1 not-sctp, 1 isup, 1 sccp-segments, 1 sccp-pointer, 1 unreadable-message, 6 pcapng-annotation",
    );
    assert_eq!(survivors(&copy.octets), [""; 0]);
    assert!(!copy.out.contains("note"));
    assert_eq!(fields(&copy.octets, "message"), "begin\n");
}

/// A Begin of 12 InitialDPs, which no single XUDT holds.
fn long_begin() -> Vec<u8> {
    [hex("62 82012a 4804 00000001 6c 820120"), begin()[10..].repeat(12)].concat()
}

#[test]
fn tshark_reads_the_copy_and_finds_its_checksums_good() {
    let Some(mut tshark) = support::tshark() else { return };
    let mut packets = vec![usual_packet(1, &begin()), sctp(&data_chunk(WHOLE, 2, 4, &sua(&begin())))];
    for (tsn, segment) in (3..).zip(segments(0x11, 1, &long_begin(), 3)) {
        packets.push(sctp(&data_chunk(WHOLE, tsn, 5, &m2pa(&mtp3(3, &segment)))));
    }
    let frames: Vec<_> = packets.iter().map(|packet| ethernet("0800", &ipv4(packet))).collect();
    let directory = tempfile::tempdir().unwrap();
    let path = directory.path().join("ticket.pcap");
    run(&format!("{COMMAND} -o {}", path.display()), pcap(1, &frames)).exits(0);
    let copy = fs::read(&path).unwrap();
    assert_eq!(survivors(&copy), [""; 0]);

    let own = fields(&copy, "called_gt,digits");
    let (title, number) = own.lines().next().unwrap().split_once('\t').unwrap();
    let names = "ip.src ip.checksum.status sctp.checksum.status sccp.called.digits \
                 sua.destination.global_title_digits e164.called_party_number.digits _ws.malformed";
    tshark.args(["-n", "-o", "sctp.checksum:CRC-32C", "-o", "ip.check_checksum:TRUE", "-T", "fields", "-r"]);
    tshark.arg(&path).args(names.split_whitespace().flat_map(|name| ["-e", name]));
    let good = "192.0.2.1\t1\t1";
    assert_eq!(
        String::from_utf8(tshark.output().unwrap().stdout).unwrap(),
        lines([
            format!("{good}\t{title}\t\t{number}\t"),
            format!("{good}\t\t{title}\t{number}\t"),
            format!("{good}\t{title}\t\t\t"),
            format!("{good}\t{title}\t\t{}\t", [number; 12].join(",")),
        ])
    );
}

#[test]
fn text_stays_text_and_differs_only_in_what_is_private() {
    for name in ["inap/freephone", "inap/broadband-call", "inap/upt", "bisup/call"] {
        let path = format!("fixtures/{name}.hex");
        let copy = run(&format!("{COMMAND} {path}"), "").exits(0);
        assert!(!copy.err.contains("findings"), "{}", copy.err);
        let differences = run(&format!("diff --ids --times {path} -"), &copy.octets)
            .exits(1)
            .complains("0 missing, 0 added");
        for line in differences.lines().into_iter().filter(|line| line.starts_with(' ')) {
            assert!(line.contains(".digits: ") || line.ends_with("0000"), "{line}");
        }
    }
}

#[test]
fn the_key_is_needed_and_nothing_is_overwritten() {
    run("anonymise", BEGIN).exits(2).complains("--key");
    run_with(&["anonymise", "--key", ""], BEGIN).exits(2).complains("the key is empty");
    let weak = run("anonymise --key k", BEGIN).exits(0).complains("can be guessed");

    let directory = tempfile::tempdir().unwrap();
    let [key, input, output] =
        ["key", "in.hex", "out.pcap"].map(|name| directory.path().join(name).display().to_string());
    fs::write(&key, "k\n").unwrap();
    fs::write(&input, BEGIN).unwrap();
    assert_eq!(run(&format!("anonymise --key-file {key} {input}"), "").out, weak.out);
    for precious in [&key, &input] {
        run(&format!("anonymise --key-file {key} -o {precious} {input}"), "")
            .exits(2)
            .complains("would be lost");
    }
    run(&format!("{COMMAND} -o {output}"), pcap(141, &[mtp3(5, HIDDEN)]))
        .exits(2)
        .complains("nothing was written");
    assert!(!fs::exists(&output).unwrap());
    run(&format!("{COMMAND} -o {output}"), lines([BEGIN, RLC])).exits(2).complains("name the file *.pcapng");
}

#[test]
fn a_cut_capture_gives_what_came_before_the_cut() {
    let capture = pcap(141, &[mtp3(3, &udt(&begin())), mtp3(3, &udt(&begin()))]);
    let copy = run(COMMAND, &capture[..capture.len() - 1]).exits(2).complains("1 capture-cut");
    assert_eq!(fields(&copy.octets, "message"), "begin\n");
}

#[test]
fn calls_still_hang_together() {
    let calls = |input: &[u8]| -> Vec<_> {
        let keys = ["dialect", "whole", "outcome", "failed", "start", "duration_ms", "service_key"];
        run("calls --format json", input)
            .json()
            .iter()
            .map(|call| keys.map(|key| call[key].clone()))
            .collect()
    };
    let capture = fs::read(support::project("fixtures/captures/calls.pcap")).unwrap();
    assert!(calls(&capture).len() > 2);
    assert_eq!(calls(&run(COMMAND, &capture).exits(0).octets), calls(&capture));

    // The references that tie the dialogues of a GPRS session lie in user information.
    let session = fs::read(support::project("fixtures/camel/gprs.hex")).unwrap();
    let references = |input: &[u8]| fields(input, "originationReference,destinationReference");
    assert!(references(&session).contains('7'));
    assert_eq!(references(&run(COMMAND, &session).octets), references(&session));
}

#[test]
fn each_direction_of_the_copy_numbers_its_chunks_without_a_gap() {
    let packet = |(tsn, port)| sctp_with(port, 7, &data_chunk(WHOLE, tsn, 3, &m3ua(3, &udt(&begin()))));
    let packets = [(5, 2905), (8, 2906), (6, 2905), (9, 2906)].map(packet);
    let copy = run(COMMAND, pcap(248, &packets)).exits(0).octets;
    // From port 49152: the other port, the tag, the checksum, the chunk's header, the TSN, stream 1 and its number.
    let numbers = |port: u16| -> Vec<_> {
        let packets = copy.windows(24).filter(|start| start[..4] == [[0xC0, 0], port.to_be_bytes()].concat());
        packets.map(|start| to_hex(&[&start[4..8], &start[16..]].concat())).collect()
    };
    assert_eq!(numbers(2905), ["000000010000000000010000", "000000010000000100010001"]);
    assert_eq!(numbers(2906), ["000000020000000000010000", "000000020000000100010001"]);
}
