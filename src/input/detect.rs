//! Works out which layer some octets start with, mostly from whether its lengths add up.

use crate::transport::{sccp, sigtran};

use super::Layer;

/// The layer whose lengths are least likely to add up by chance comes first.
const CANDIDATES: [Layer; 6] =
    [Layer::Tcap, Layer::Ethernet, Layer::Sigtran, Layer::Sccp, Layer::Mtp3, Layer::Bisup];
const MTP3_HEADER: usize = 5;
const ETHERNET_HEADER: usize = 14;
const MAX_BER_DEPTH: usize = 64;

/// The layers to try.
pub fn candidates(forced: &Option<Layer>) -> &[Layer] {
    if forced.is_some() { forced.as_slice() } else { &CANDIDATES }
}

/// The layer whose message is exactly `octets` long.
pub fn exact(forced: Option<Layer>, octets: &[u8]) -> Option<Layer> {
    candidates(&forced).iter().copied().find(|&layer| declared_len(layer, octets) == Some(octets.len()))
}

/// The likeliest layer, even if the message is cut or its length is wrong.
pub fn layer(octets: &[u8]) -> Option<Layer> {
    exact(None, octets).or_else(|| opened(None, octets)).or_else(|| match *octets {
        [0x61 | 0x62 | 0x64 | 0x65 | 0x67, ..] => Some(Layer::Tcap),
        [0xE1..=0xE6 | 0xF6, _, ..] if is_one_ber_value(octets) => Some(Layer::Tcap),
        [_, 1..=0xFF, ..] if is_one_ber_value(octets) => None,
        // The service information octets of national networks are no B-ISUP message types.
        [0x83 | 0x85 | 0xC3 | 0xC5, _, _, _, _, _, ..] | [0x89 | 0xC9, _, _, _, _, _, 0..=0x0F, ..] => {
            Some(Layer::Mtp3)
        }
        // B-ISUP's length, high octet first, stays below 4,096.
        [_, 0..=0x0F, ..] | [0..=0x3F] | [0..=0x3F, _, _, 0x80..=0xFF, ..] => Some(Layer::Bisup),
        _ => None,
    })
}

/// The layer whose typical first octets these are, whatever the lengths say.
pub fn opened(forced: Option<Layer>, octets: &[u8]) -> Option<Layer> {
    candidates(&forced).iter().copied().find(|&layer| opens(layer, octets))
}

fn opens(layer: Layer, octets: &[u8]) -> bool {
    match (layer, octets) {
        (Layer::Tcap, [0x61 | 0x62 | 0x64 | 0x65 | 0x67, ..]) => {
            ber_header(octets).is_some_and(|(header, _)| {
                matches!(octets[header..], [0x48 | 0x49, 1..=4, ..] | [0x6B | 0x6C, ..])
            })
        }
        // The first pointer of an SCCP message in the usual order leads just past the last.
        (Layer::Sccp, [0x09 | 0x0A, _, 3, 4..=0x3F, 5..=0x7F, ..]) => true,
        (Layer::Sccp, [0x11 | 0x12, _, 0..=15, 4, 5..=0x3F, ..] | [0x13 | 0x14, _, 0..=15, 7, 0, ..]) => true,
        (Layer::Mtp3, _) => above_mtp3(octets).is_some_and(|(user, rest)| opens(user, rest)),
        // The length, the last compatibility octet, and the length of the first parameter.
        (Layer::Bisup, [_, 0..=0x0F, _, 0x80..=0xFF, _, 0, 1..=0xFF, ..] | [_, 0, 1, 0x80..=0xFF]) => true,
        (Layer::Sigtran, [1, 0, 1 | 6 | 7 | 11, 1 | 2, 0, 0, _, _, ..]) => true,
        (Layer::Ethernet, _) => declared_len(layer, octets).is_some(),
        _ => false,
    }
}

/// The length of the message that `octets` start with, by its own account. It may pass their end.
pub fn declared_len(layer: Layer, octets: &[u8]) -> Option<usize> {
    match (layer, octets) {
        (Layer::Tcap, [0x61 | 0x62 | 0x64 | 0x65 | 0x67, ..]) | (Layer::Bare, _) => ber_len(octets),
        (Layer::Bisup, &[_, high, low, ..]) => Some(3 + word(high, low)).filter(|&len| len > 3),
        (Layer::Sccp, [0x09 | 0x0A | 0x11..=0x14, ..]) => {
            let message = sccp::Unitdata::parse(octets).ok()?;
            let addressed = message.called_party().is_ok() && message.calling_party().is_ok();
            (addressed || opens(layer, octets)).then_some(message.as_bytes().len())
        }
        (Layer::Mtp3, _) => {
            above_mtp3(octets).and_then(|(user, rest)| Some(MTP3_HEADER + declared_len(user, rest)?))
        }
        (Layer::Sigtran, [1, 0, 0..=11, _, 0, 0, ..]) => {
            Some(sigtran::Message::parse(octets).ok()?.as_bytes().len())
        }
        (Layer::Ethernet, _) => {
            let tag = if octets.get(12..14)? == [0x81, 0] { 4 } else { 0 };
            match *octets.get(12 + tag..)? {
                [0x08, 0, 0x45..=0x4F, _, high, low, _, _, _, _, _, 132, ..] => Some(word(high, low)),
                [0x86, 0xDD, 0x60..=0x6F, _, _, _, high, low, 132, ..] => Some(40 + word(high, low)),
                _ => None,
            }
            .map(|packet| ETHERNET_HEADER + tag + packet)
        }
        _ => None,
    }
}

/// Whether `octets` are one message, and its parts fill it exactly too.
pub fn is_whole(layer: Layer, octets: &[u8]) -> bool {
    declared_len(layer, octets) == Some(octets.len())
        && match layer {
            Layer::Bisup => {
                let compatibility = octets[3..].iter().position(|octet| octet & 0x80 != 0);
                let parameter_len = |rest: &[u8]| declared_len(Layer::Bisup, rest);
                compatibility.is_some_and(|last| is_filled(&octets[4 + last..], parameter_len))
            }
            Layer::Tcap => {
                let portion_len =
                    |rest: &[u8]| ber_len(rest).filter(|_| matches!(rest[0], 0x48..=0x4A | 0x6B | 0x6C | 0));
                ber_header(octets).is_some_and(|(header, _)| is_filled(&octets[header..], portion_len))
            }
            Layer::Mtp3 => above_mtp3(octets).is_some_and(|(user, rest)| is_whole(user, rest)),
            _ => true,
        }
}

fn is_filled(mut rest: &[u8], part_len: impl Fn(&[u8]) -> Option<usize>) -> bool {
    while !rest.is_empty() {
        let Some(after) = part_len(rest).and_then(|len| rest.get(len..)) else { return false };
        rest = after;
    }
    true
}

fn above_mtp3(octets: &[u8]) -> Option<(Layer, &[u8])> {
    let user = match octets.first()? & 0x0F {
        3 => Layer::Sccp,
        9 => Layer::Bisup,
        _ => return None,
    };
    Some((user, octets.get(MTP3_HEADER..)?))
}

fn word(high: u8, low: u8) -> usize {
    u16::from_be_bytes([high, low]).into()
}

pub fn is_one_ber_value(octets: &[u8]) -> bool {
    ber_len(octets) == Some(octets.len())
}

/// The size of a BER header, and the length in it unless that is indefinite.
fn ber_header(octets: &[u8]) -> Option<(usize, Option<usize>)> {
    let tag = match octets.first()? & 0x1F {
        0x1F => 2 + octets[1..].iter().take(5).position(|octet| octet & 0x80 == 0)?,
        _ => 1,
    };
    match usize::from(*octets.get(tag)?) {
        0x80 => Some((tag + 1, None)),
        len @ ..0x80 => Some((tag + 1, Some(len))),
        long => {
            let header = tag + 1 + (long & 0x7F);
            let push = |len: u32, &octet: &u8| len.checked_mul(256).map(|len| len | u32::from(octet));
            Some((header, Some(octets.get(tag + 1..header)?.iter().try_fold(0, push)? as usize)))
        }
    }
}

fn ber_len(octets: &[u8]) -> Option<usize> {
    let (mut end, mut depth) = (0_usize, 0);
    loop {
        let rest = octets.get(end..)?;
        let (header, len) = ber_header(rest)?;
        end = end.checked_add(header)?.checked_add(len.unwrap_or(0))?;
        match len {
            None if depth == MAX_BER_DEPTH => return None,
            None => depth += 1,
            Some(_) if depth > 0 && rest.starts_with(&[0, 0]) => depth -= 1,
            Some(_) => {}
        }
        if depth == 0 {
            return Some(end);
        }
    }
}
