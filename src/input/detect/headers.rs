//! Looks behind the headers that pasted frames start with.

use super::{Layer, opens, word};
use crate::transport::mtp2::SignalUnit;

/// The service information octet with a label of 14, 24 or 16 bits a point code.
const MTP3_HEADERS: [usize; 3] = [5, 8, 6];
/// MTP2's basic length indicator stops here.
const LONG: usize = 63;

/// The IP packet in a frame that starts at `layer`, and its length by its own account.
pub fn ip_packet(layer: Layer, frame: &[u8]) -> Option<(&[u8], usize)> {
    let (mut ether_type, mut rest) = match (layer, frame) {
        (Layer::Ip, _) => return Some((frame, ip_len(frame)?)),
        (Layer::Ethernet, _) => frame.get(12..)?.split_first_chunk()?,
        (Layer::Cooked, [0, 0..=7, _, _, 0, 0..=32, ..]) => frame.get(14..)?.split_first_chunk()?,
        (Layer::Cooked, [_, _, 0, 0, ..]) => (frame.first_chunk()?, frame.get(20..)?),
        _ => return None,
    };
    for _ in 0..2 {
        if let [0x81 | 0x91, 0] | [0x88, 0xA8] = ether_type {
            (ether_type, rest) = rest.get(2..)?.split_first_chunk()?;
        }
    }
    matches!((ether_type, rest.first()? >> 4), ([0x08, 0], 4) | ([0x86, 0xDD], 6))
        .then_some((rest, ip_len(rest)?))
}

fn ip_len(packet: &[u8]) -> Option<usize> {
    // SCTP and what can carry it (UDP, GRE, IPv6 fragments), and TCP, which dumps hold too.
    match *packet {
        [0x45..=0x4F, _, high, low, _, _, _, _, _, 132 | 17 | 47 | 6, ..] => {
            Some(word(high, low)).filter(|&len| len >= 28)
        }
        [0x60..=0x6F, _, _, _, high, low, 132 | 17 | 47 | 6 | 44, ..] if !opens(Layer::Tcap, packet) => {
            Some(40 + word(high, low))
        }
        _ => None,
    }
}

/// The user of an MTP3 message, and its octets: behind the first label where they start as they should.
pub fn mtp3_user(octets: &[u8]) -> Option<(Layer, &[u8])> {
    let user = match octets.first()? & 0x0F {
        3 => Layer::Sccp,
        9 => Layer::Bisup,
        _ => return None,
    };
    let mut payloads = MTP3_HEADERS.iter().filter_map(|&header| octets.get(header..));
    Some((user, payloads.clone().find(|payload| opens(user, payload)).or_else(|| payloads.next())?))
}

/// A reading of an MTP2 header.
#[derive(Clone, Copy)]
pub struct Mtp2<'a> {
    /// All that follows the header, check bits included.
    pub content: &'a [u8],
    /// What the length indicator says, unless that is "63 or more".
    pub len: Option<usize>,
}

impl<'a> Mtp2<'a> {
    /// With the basic header, and with that of high-speed links (Q.703 annex A).
    pub fn readings(octets: &'a [u8]) -> impl Iterator<Item = Self> {
        let basic = octets.split_first_chunk().map(|(&[_, _, indicator], content)| Self {
            content,
            len: Some(usize::from(indicator & 0x3F)).filter(|&len| len < LONG),
        });
        let extended = match *octets {
            [_, _, _, _, low, high @ 0..=1, ref content @ ..] => {
                Some(Self { content, len: Some(word(high, low)) })
            }
            _ => None,
        };
        basic.into_iter().chain(extended)
    }

    /// The reading whose indicator agrees with the length that the MTP3 message declares.
    pub fn of(octets: &'a [u8]) -> Option<Self> {
        Self::readings(octets).find_map(|unit| {
            match (unit.len, super::declared_len(Layer::Mtp3, unit.content)) {
                _ if !opens(Layer::Mtp3, unit.content) => None,
                (Some(len), Some(declared)) => (len == declared).then_some(unit),
                (None, Some(declared)) => (declared >= LONG).then_some(Self { len: Some(declared), ..unit }),
                // SCCP that is cut has no length of its own.
                (len, None) => len.is_none_or(|len| len > 12).then_some(unit),
            }
        })
    }

    /// Whether the indicator counts the content, with or without check bits after it.
    pub fn is_counted(&self) -> bool {
        let all = self.content.len();
        self.len.map_or(all >= LONG, |len| all == len || all == len + 2)
    }
}

pub fn ends_in_check_bits(unit: &[u8]) -> bool {
    SignalUnit::parse(unit)
        .or_else(|_| SignalUnit::parse_extended(unit))
        .is_ok_and(|unit| unit.ends_in_checksum())
}
