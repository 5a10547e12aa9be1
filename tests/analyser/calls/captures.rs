//! What the layers below a message tell of its call: loss, relays and returns.

use ss7wire::calls::{Call, Outcome};
use ss7wire::input::Options;

use super::script::{Cast, flow};
use super::{Sent, follow, follow_with, warnings};
use crate::frames::{WHOLE, data_chunk, ipv4, ipv4_with, m2pa, mtp2, pcap, sctp_with, with_checksum};
use crate::support::to_hex;

const CALL: &str = "ssf begin initialDP; scf continue charge; scf continue arm:oAnswer/2/N; scf continue connect; \
    ssf continue event:oAnswer/2/N; scf end";
/// Without this message, the report is of an event that was never armed.
const ARMING: usize = 2;
const MTP3: u16 = 141;
const RAW_IP: u16 = 101;

fn ends(sent: &Sent) -> [u32; 2] {
    [sent.from, sent.to].map(|address| address.point_code().unwrap())
}

fn labelled([from, to]: [u32; 2], sccp: &[u8]) -> Vec<u8> {
    [&[0x83][..], &(from << 14 | to).to_le_bytes(), sccp].concat()
}

/// Subsystem 241 at a point code, with its length.
fn address(point_code: u32) -> [u8; 5] {
    [4, 0x43, point_code as u8, 0, 241]
}

fn udt(sent: &Sent) -> Vec<u8> {
    let [from, to] = ends(sent).map(address);
    [&[9, 0, 3, 7, 11][..], &to, &from, &[sent.octets.len() as u8], &sent.octets].concat()
}

fn frame(sent: &Sent) -> Vec<u8> {
    labelled(ends(sent), &udt(sent))
}

/// A message in two segments of an XUDT (0x11), or of an XUDTS (0x12) with cause 1.
fn segments(kind: u8, route: [u32; 2], octets: &[u8]) -> [Vec<u8>; 2] {
    let ([from, to], (first, last)) = (route.map(address), octets.split_at(20));
    [(first, 0xC1), (last, 0x40)].map(|(part, flags)| {
        let len = part.len() as u8;
        let fixed = [kind, 1, 15, 4, 8, 12, 12 + len];
        labelled(route, &[&fixed[..], &to, &from, &[len], part, &[0x10, 4, flags, 0, 0, 1, 0]].concat())
    })
}

/// The packets of each message, over an association between hosts that are numbered as the nodes are.
fn packets(messages: &[Sent]) -> Vec<Vec<u8>> {
    let mut counts = [0; 8];
    let packet = |sent: &Sent| {
        let [from, to] = ends(sent);
        counts[from as usize] += 1;
        let chunk = data_chunk(WHOLE, counts[from as usize], 5, &m2pa(&frame(sent)));
        let mut packet = ipv4(&sctp_with(3565, from, &chunk));
        (packet[15], packet[19]) = (from as u8, to as u8);
        packet
    };
    messages.iter().map(packet).collect()
}

/// Whether each call is whole, by number, and the codes of the warnings.
fn verdict(mut calls: Vec<Call>) -> (Vec<bool>, Vec<&'static str>) {
    calls.sort_by_key(Call::number);
    (calls.iter().map(Call::is_whole).collect(), warnings(&calls).into_iter().map(|(_, code)| code).collect())
}

fn judge(link_type: u16, frames: &[Vec<u8>]) -> (Vec<bool>, Vec<&'static str>) {
    verdict(follow(&[&pcap(link_type, frames)]))
}

fn faulty(nodes: [u32; 2], id: u32) -> Vec<Sent> {
    let mut messages = Cast { nodes, ids: [id; 2] }.play(CALL);
    messages.remove(ARMING);
    messages
}

#[test]
fn a_segment_that_waits_is_a_loss_to_the_calls_that_had_begun() {
    let messages = flow(CALL);
    let halves = segments(0x11, [2, 1], &messages[ARMING].octets);
    for (pieces, is_whole) in [(&halves[..], true), (&halves[..1], false), (&halves[1..], false)] {
        let mut frames: Vec<_> = messages.iter().chain(&faulty([1, 2], 7)).map(frame).collect();
        frames.splice(ARMING..=ARMING, pieces.iter().cloned());
        assert_eq!(judge(MTP3, &frames), (vec![is_whole, true], vec!["edp-not-armed"]));
    }
}

#[test]
fn a_late_tsn_is_a_loss_on_its_own_association() {
    let other = faulty([3, 4], 7);
    let whole = packets(&[&other[..1], &flow(CALL), &other[1..]].concat());
    assert_eq!(judge(RAW_IP, &whole), (vec![true, true], vec!["edp-not-armed"]));
    let mut late = whole;
    late.swap(1 + ARMING, 2 + ARMING);
    assert_eq!(judge(RAW_IP, &late), (vec![true, false], vec!["edp-not-armed"]));
}

#[test]
fn a_missing_tsn_is_a_loss_unless_the_capture_may_have_been_filtered() {
    for (charges, expected) in [(16, (vec![false], vec![])), (15, (vec![true], vec!["edp-not-armed"]))] {
        let mut frames =
            packets(&flow(&CALL.replace("scf continue charge; ", &"scf continue charge; ".repeat(charges))));
        frames.remove(1 + charges);
        assert_eq!(judge(RAW_IP, &frames), expected);
    }
}

#[test]
fn an_ip_fragment_that_waits_is_a_loss_in_both_directions() {
    let mut frames = packets(&flow(
        "ssf begin initialDP; scf continue connect; scf continue arm:oAnswer/2/N; ssf end event:oAnswer/2/N",
    ));
    frames[ARMING] = ipv4_with(132, 0x2000, &frames[ARMING][20..68]);
    assert_eq!(judge(RAW_IP, &frames), (vec![false], vec![]));
}

#[test]
fn a_damaged_frame_or_line_is_a_loss() {
    let messages = flow(CALL);
    let mut frames: Vec<_> = messages.iter().map(|sent| with_checksum(&mtp2(&frame(sent)))).collect();
    assert_eq!(judge(140, &frames), (vec![true], vec![]));
    *frames[ARMING].last_mut().unwrap() ^= 1;
    assert_eq!(judge(140, &frames), (vec![false], vec![]));

    let mut lines: Vec<_> = messages.iter().map(|sent| format!("RX {}\n", to_hex(&sent.octets))).collect();
    lines[ARMING].replace_range(3..5, "05");
    let mut options = Options::default();
    options.log = true;
    assert_eq!(verdict(follow_with(options, &[lines.concat().as_bytes()])), (vec![false], vec![]));
}

#[test]
fn a_second_sight_is_no_loss_if_a_relay_passed_it_on() {
    let messages = faulty([1, 2], 7);
    let hops = |sent: &Sent| [[ends(sent)[0], 9], [9, ends(sent)[1]]].map(|hop| labelled(hop, &udt(sent)));
    let mut frames: Vec<_> = messages.iter().flat_map(hops).collect();
    assert_eq!(judge(MTP3, &frames), (vec![true], vec!["edp-not-armed"]));
    // The second Continue goes in before the first comes out.
    frames.swap(3, 4);
    assert_eq!(judge(MTP3, &frames), (vec![true], vec!["edp-not-armed"]));
    // The switch sends its Begin again.
    frames.insert(2, frames[0].clone());
    assert_eq!(judge(MTP3, &frames), (vec![false], vec![]));
}

#[test]
fn the_first_segment_is_enough_to_show_a_return() {
    let begin = &flow(CALL)[0].octets;
    let (out, back) = (segments(0x11, [1, 2], begin), segments(0x12, [2, 1], begin));
    for frames in [[&out[..], &back[..1]].concat(), [&out[..], &back[..]].concat(), back[..1].to_vec()] {
        let [call] = follow(&[&pcap(MTP3, &frames)]).try_into().unwrap();
        let troubles: Vec<_> = call.troubles().iter().map(ToString::to_string).collect();
        assert_eq!((call.outcome(), call.has_invalid_message()), (Outcome::Returned, false));
        assert_eq!(troubles, [format!("return {}", ss7wire::transport::sccp::ReturnCause::new(1))]);
        assert_eq!(call.message_count(), if frames.len() == 1 { 1 } else { 2 });
        assert_eq!(call.positions().last().unwrap().number(), frames.len() as u64);
    }
}
