//! Messages in pieces, on a link that loses, repeats, delays and reorders them.
//!
//! Nothing comes out that was not sent, what arrives whole and in time comes out, and the rest is counted.

use std::ops::ControlFlow;

use ss7wire::input::{Event, Options, Place, Reader, Unfinished};

use super::Choices;
use crate::frames::*;
use crate::support::{ber, invoke};

const MESSAGES: usize = 4;
const MOST_FRAMES: usize = 48;
/// The manual's limit on messages that wait.
const MOST_OPEN: usize = 4096;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Layer {
    Sccp,
    Sctp,
    Ip,
}

impl Layer {
    /// The link type, and the seconds that a piece waits.
    fn link_and_lifetime(self) -> (u16, u64) {
        match self {
            Self::Sccp => (142, 20),
            Self::Sctp => (248, 60),
            Self::Ip => (101, 60),
        }
    }

    /// Message `number` in `count` frames. A mix of two messages' pieces shows by TCAP's length,
    /// by SCTP's sequence numbers or by its checksum, even if they have one `key`.
    fn cut(self, number: usize, key: u8, count: usize, first_tsn: u32) -> (Vec<u8>, Vec<Vec<u8>>) {
        // No sum of up to three of these sizes is a multiple of another.
        let (size, mark) = ([11, 12, 15, 27][number], number as u8 + 1);
        let argument = ber(4, &[&vec![mark; count * size - 17]]);
        let message = ber(0x62, &[&[0x48, 1, mark], &ber(0x6C, &[&invoke(1, 0, &argument)])]);
        let (tsn, transfer) = (first_tsn.wrapping_add(4 * number as u32), m3ua(3, &udt(&message)));
        let chunk = |(index, part): (usize, &[u8])| {
            let flags = 4 | u8::from(index == 0) << 1 | u8::from(index + 1 == count);
            sctp_with(2905, 1 + u32::from(key), &data_chunk(flags, tsn.wrapping_add(index as u32), 3, part))
        };
        let frames = match self {
            Self::Sccp => segments(0x11, key.into(), &message, count),
            Self::Sctp => transfer.chunks(transfer.len().div_ceil(count)).enumerate().map(chunk).collect(),
            Self::Ip => {
                let packet = with_crc(usual_packet(tsn, &message));
                let units = packet.len().div_ceil(8 * count);
                let fragment = |(index, part): (usize, &[u8])| {
                    let more = if 8 * units * (index + 1) < packet.len() { 0x2000 } else { 0 };
                    let mut frame = ipv4_with(132, more | (units * index) as u16, part);
                    frame[5] = key;
                    frame
                };
                packet.chunks(8 * units).enumerate().map(fragment).collect()
            }
        };
        (message, frames)
    }
}

/// A frame of the capture.
#[derive(Clone, Copy, Debug)]
struct Arrival {
    message: usize,
    piece: usize,
    second: u64,
}

pub fn check(input: &[u8]) {
    let choices = &mut Choices(input);
    let (layer, shares_key) = (choices.one_of(&[Layer::Sccp, Layer::Sctp, Layer::Ip]), choices.flag());
    let (first_tsn, (link, lifetime)) = (choices.one_of(&[1, u32::MAX - 5]), layer.link_and_lifetime());
    // A flood is slow. It hangs on the sum of the input, so that the fuzzer cannot dwell on it.
    let (sum, room) = (input.iter().fold(0, |sum, &octet| octet.wrapping_add(sum)), choices.below(4));
    let flood = if sum == 0xFF && layer == Layer::Sccp { MOST_OPEN - room } else { 0 };
    let sent: [_; MESSAGES] = std::array::from_fn(|number| {
        layer.cut(number, if shares_key { 0 } else { number as u8 }, 2 + choices.below(3), first_tsn)
    });

    // A flood of messages that never end comes first. Being the oldest, they must be what makes room.
    let (mut file, mut arrivals, mut second) = (pcap(link, &[]), Vec::new(), 100);
    let mut start = segments(0x11, 0x10000, &[0; 2], 2).remove(0);
    for reference in 0..flood as u16 {
        start.last_chunk_mut::<3>().unwrap()[..2].copy_from_slice(&reference.to_be_bytes());
        file.extend(LITTLE.record(second, &start, 0));
    }
    while choices.are_left() && arrivals.len() < MOST_FRAMES {
        let choice = usize::from(choices.octet());
        let message = choice % MESSAGES;
        let earlier = arrivals.iter().rfind(|one: &&Arrival| one.message == message);
        // Half of the frames are the piece that is due.
        let piece = if choice & 4 == 0 { earlier.map_or(0, |one| one.piece + 1) } else { choice >> 3 & 3 };
        let piece = piece % sent[message].1.len();
        second += [0, 0, 0, 0, 0, 1, 7, lifetime][choice >> 5];
        file.extend(LITTLE.record(second, &sent[message].1[piece], 0));
        arrivals.push(Arrival { message, piece, second });
    }

    let (mut given, mut is_counted) = ([0; MESSAGES], [false; MESSAGES]);
    let (mut flooded, mut waiting) = (0, 0);
    let arrival = |frame: u64| arrivals.get((frame as usize).checked_sub(flood + 1)?);
    let mut reader = Reader::new(Options::default());
    let mut take = |event: Event<'_>| {
        let origin = match event {
            Event::Message(message) => {
                let number = sent.iter().position(|(octets, _)| octets == message.octets);
                let number = number.unwrap_or_else(|| panic!("{message:?} is made up of {arrivals:?}"));
                let used = Vec::from_iter(message.frames.iter().map(|frame| arrival(frame.number).unwrap()));
                let mut carried = Vec::from_iter(used.iter().map(|one| &sent[one.message].1[one.piece]));
                let mut own = Vec::from_iter(&sent[number].1);
                if layer != Layer::Sccp {
                    carried.sort();
                    own.sort();
                }
                assert_eq!(carried, own, "{used:?} of {arrivals:?}");
                assert!(used[used.len() - 1].second - used[0].second <= lifetime, "{used:?}");
                given[number] += 1;
                message.origin
            }
            Event::Unfinished(origin, what) => {
                assert!(flood > 0 || what != Unfinished::OverLimit);
                origin
            }
            Event::Skipped(origin, _) => origin,
            Event::Fault(fault) => {
                assert!(shares_key && fault.code == "sccp-segments-mismatch", "{fault:?}");
                fault.origin
            }
            _ => return ControlFlow::Continue(()),
        };
        let Place::Frame(frame) = origin.place else { panic!("{event:?}") };
        match arrival(frame) {
            Some(arrival) => is_counted[arrival.message] = true,
            None => flooded += 1,
        }
        ControlFlow::Continue(())
    };
    reader.read_part("input", &file[..], &mut take).unwrap();
    reader.finish(|event| {
        waiting += 1;
        take(event)
    });
    assert!(
        flooded == flood && waiting <= MOST_OPEN,
        "{flooded} of {flood} are counted, and {waiting} waited"
    );

    for (number, (_, pieces)) in sent.iter().enumerate() {
        let own = Vec::from_iter(arrivals.iter().filter(|one| one.message == number));
        let copies = |piece| own.iter().filter(|one| one.piece == piece).count();
        assert!((0..pieces.len()).all(|piece| given[number] <= copies(piece)), "{number} of {arrivals:?}");
        // Under one key, pieces that are given up together count as one message.
        if !shares_key {
            assert!(own.is_empty() || is_counted[number], "{number} of {arrivals:?} is not counted");
            assert!(
                given[number] > 0 || !is_due(layer, &own, pieces.len()),
                "{number} of {arrivals:?} is lost"
            );
        }
    }
}

/// Whether the first sights of a message's `count` pieces are all there, and as their layer needs them.
fn is_due(layer: Layer, arrivals: &[&Arrival], count: usize) -> bool {
    let firsts: Option<Vec<_>> =
        (0..count).map(|piece| arrivals.iter().position(|one| one.piece == piece)).collect();
    let Some(firsts) = firsts else { return false };
    let (start, end) = (firsts[0], *firsts.iter().max().unwrap());
    let wait = |until: usize| arrivals[until].second - arrivals[0].second;
    wait(end) <= layer.link_and_lifetime().1
        && match layer {
            // A first segment that comes again starts the message again.
            Layer::Sccp => firsts.is_sorted() && arrivals[firsts[1]..end].iter().all(|one| one.piece > 0),
            Layer::Sctp => true,
            // Fragments overtake their first by a second at the most.
            Layer::Ip => wait(start) <= 1,
        }
}
