//! Works out which layer some octets start with, mostly from whether its lengths add up.

pub mod ber;
mod headers;

pub use headers::{Mtp2, ends_in_check_bits};

use super::Layer;
use crate::bisup::MessageType;
use crate::transport::{sccp, sigtran};
use headers::{ip_packet, mtp3_user};

/// The layer whose lengths are least likely to add up by chance comes first.
const CANDIDATES: [Layer; 9] = [
    Layer::Tcap,
    Layer::Cooked,
    Layer::Ethernet,
    Layer::Ip,
    Layer::Sigtran,
    Layer::Sccp,
    Layer::Mtp2,
    Layer::Mtp3,
    Layer::Bisup,
];

/// The layers to try.
pub fn candidates(forced: &Option<Layer>) -> &[Layer] {
    if forced.is_some() { forced.as_slice() } else { &CANDIDATES }
}

/// The layer whose message is exactly `octets` long.
pub fn exact(forced: Option<Layer>, octets: &[u8]) -> Option<Layer> {
    candidates(&forced).iter().copied().find(|&layer| {
        declared_len(layer, octets) == Some(octets.len())
            && (layer != Layer::Bisup || forced.is_some() || is_like_bisup(octets))
    })
}

/// The layer whose message is exactly `octets` long, and is filled by its parts.
pub fn whole(forced: Option<Layer>, octets: &[u8]) -> Option<Layer> {
    exact(forced, octets).filter(|&layer| is_whole(layer, octets))
}

/// The layer whose typical first octets these are, whatever the lengths say.
pub fn opened(forced: Option<Layer>, octets: &[u8]) -> Option<Layer> {
    candidates(&forced).iter().copied().find(|&layer| opens(layer, octets))
}

/// The likeliest layer, even if the message is cut or its length is wrong.
pub fn layer(octets: &[u8]) -> Option<Layer> {
    // Service information octets of national networks, which are no B-ISUP message types.
    let is_national = |octets: &[u8]| {
        matches!(
            octets,
            [0x83 | 0x85 | 0xC3 | 0xC5, _, _, _, _, _, ..] | [0x89 | 0xC9, _, _, _, _, _, 0..=0x0F, ..]
        )
    };
    let is_signal_unit = |unit: Mtp2<'_>| unit.is_counted() && is_national(unit.content);
    whole(None, octets).or_else(|| opened(None, octets)).or_else(|| match *octets {
        _ if Mtp2::readings(octets).any(is_signal_unit) || ends_in_check_bits(octets) => Some(Layer::Mtp2),
        _ if let Some(layer) = exact(None, octets) => Some(layer),
        [0x61 | 0x62 | 0x64 | 0x65 | 0x67, ..] => Some(Layer::Tcap),
        [0xE1..=0xE6 | 0xF6, _, ..] if is_one_ber_value(octets) => Some(Layer::Tcap),
        [_, 1..=0xFF, ..] if is_one_ber_value(octets) => None,
        _ if is_national(octets) => Some(Layer::Mtp3),
        _ => is_like_bisup(octets).then_some(Layer::Bisup),
    })
}

/// Any octet can start B-ISUP, so it takes two signs: one in the first three octets, and one after them.
fn is_like_bisup(octets: &[u8]) -> bool {
    let &[kind, high, low, compatibility, ref parameters @ ..] = octets else { return false };
    let starts_well = MessageType::new(kind).is_known() || 3 + word(high, low) == octets.len();
    // The length, high octet first, is seldom above 4,095.
    let goes_on_well = (high <= 0x0F && compatibility >= 0x80)
        || (!parameters.is_empty() && is_filled(parameters, bisup_len));
    (starts_well && goes_on_well) || is_whole(Layer::Bisup, octets)
}

fn opens(layer: Layer, octets: &[u8]) -> bool {
    match (layer, octets) {
        (Layer::Tcap, [0x61 | 0x62 | 0x64 | 0x65 | 0x67, ..]) => {
            matches!(ber::content(octets), Some([0x48 | 0x49, 1..=4, ..] | [0x6B | 0x6C, ..]))
        }
        (Layer::Component, [0xA1..=0xA4 | 0xA7, ..]) => {
            matches!(ber::content(octets), Some([2, 1, ..] | [5, 0, ..]))
        }
        // The first pointer of an SCCP message in the usual order leads just past the last.
        (Layer::Sccp, [0x09 | 0x0A, _, 3, 4..=0x3F, 5..=0x7F, ..]) => true,
        (Layer::Sccp, [0x11 | 0x12, _, 0..=15, 4, 5..=0x3F, ..] | [0x13 | 0x14, _, 0..=15, 7, 0, ..]) => true,
        (Layer::Mtp3, _) => mtp3_user(octets).is_some_and(|(user, rest)| opens(user, rest)),
        (Layer::Mtp2, _) => Mtp2::of(octets).is_some(),
        // The length, the last compatibility octet, and the length of the first parameter.
        (Layer::Bisup, [_, 0..=0x0F, _, 0x80..=0xFF, _, 0, 1..=0xFF, ..] | [_, 0, 1, 0x80..=0xFF]) => true,
        (Layer::Sigtran, [1, 0, 1 | 6 | 7 | 11, 1 | 2, 0, 0, _, _, ..]) => true,
        _ => ip_packet(layer, octets).is_some(),
    }
}

/// The length of the message that `octets` start with, by its own account. It may pass their end.
pub fn declared_len(layer: Layer, octets: &[u8]) -> Option<usize> {
    let behind = |rest: &[u8], len: usize| octets.len() - rest.len() + len;
    match (layer, octets) {
        (Layer::Tcap, [0x61 | 0x62 | 0x64 | 0x65 | 0x67, ..])
        | (Layer::Component, [0xA1..=0xA4 | 0xA7, ..])
        | (Layer::Bare, _) => ber::len(octets),
        (Layer::Bisup, _) => bisup_len(octets),
        (Layer::Sccp, [0x09 | 0x0A | 0x11..=0x14, ..]) => {
            let message = sccp::Unitdata::parse(octets).ok()?;
            let addressed = message.called_party().is_ok() && message.calling_party().is_ok();
            (addressed || opens(layer, octets)).then_some(message.as_bytes().len())
        }
        (Layer::Mtp3, _) => {
            mtp3_user(octets).and_then(|(user, rest)| Some(behind(rest, declared_len(user, rest)?)))
        }
        (Layer::Mtp2, _) => {
            let len = Mtp2::of(octets).and_then(|unit| Some(behind(unit.content, unit.len?)))?;
            Some(if octets.get(..len + 2).is_some_and(ends_in_check_bits) { len + 2 } else { len })
        }
        (Layer::Sigtran, [1, 0, 0..=11, _, 0, 0, ..]) => {
            Some(sigtran::Message::parse(octets).ok()?.as_bytes().len())
        }
        _ => ip_packet(layer, octets).map(|(packet, len)| behind(packet, len)),
    }
}

/// A B-ISUP message and a parameter both have a code, a length of two octets, and at least one more.
fn bisup_len(octets: &[u8]) -> Option<usize> {
    let &[_, high, low] = octets.first_chunk()?;
    Some(3 + word(high, low)).filter(|&len| len > 3)
}

/// Whether `octets` are one message, and its parts fill it exactly too.
pub fn is_whole(layer: Layer, octets: &[u8]) -> bool {
    let portion_len = |rest: &[u8]| match rest {
        [0x48..=0x4A | 0x6B | 0x6C | 0, ..] => ber::len(rest),
        _ => None,
    };
    declared_len(layer, octets) == Some(octets.len())
        && match layer {
            Layer::Bisup => {
                let last_compatibility = octets.iter().skip(3).position(|octet| octet & 0x80 != 0);
                let parameters = last_compatibility.and_then(|last| octets.get(4 + last..));
                parameters.is_some_and(|parameters| is_filled(parameters, bisup_len))
            }
            Layer::Tcap => ber::content(octets).is_some_and(|portions| is_filled(portions, portion_len)),
            Layer::Mtp3 => mtp3_user(octets).is_some_and(|(user, rest)| is_whole(user, rest)),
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

fn word(high: u8, low: u8) -> usize {
    u16::from_be_bytes([high, low]).into()
}

pub fn is_one_ber_value(octets: &[u8]) -> bool {
    ber::len(octets) == Some(octets.len())
}

impl Layer {
    /// Whether this layer carries the messages of another.
    pub(super) fn is_carrier(self) -> bool {
        !matches!(self, Self::Bisup | Self::Tcap | Self::Component | Self::Bare)
    }
}
