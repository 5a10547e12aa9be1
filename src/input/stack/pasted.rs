//! The way in for text and raw octets, which may start at any layer.

use super::super::detect::{self, Mtp2};
use super::super::{Layer, Place, Protocol, Route, Skip, Time};
use super::{Flow, Stack, ss7};
use crate::transport::mtp2::SignalUnit;

/// Ethernet pads a frame to this length, and then adds its check bits.
const SHORTEST_ETHERNET: usize = 60;
const ETHERNET_CHECK_BITS: usize = 4;

impl Stack<'_, '_> {
    /// Reads a message of a text, or raw octets. Frames that stand back to back are read one by one.
    pub fn message_at(&mut self, place: Place, layer: Layer, assumed: bool, mut octets: &[u8]) -> Flow {
        (self.origin.place, self.assumed) = (place, assumed.then_some(layer));
        while let Some((frame, rest)) = split_frames(layer, octets) {
            self.pasted(layer, frame)?;
            octets = rest;
        }
        self.pasted(layer, octets)
    }

    /// Sets the time of the lines that follow.
    pub fn set_time(&mut self, time: Option<Time>) {
        self.origin.time = time;
    }

    pub fn skip_line(&mut self, line: u64, reason: Skip) -> Flow {
        self.origin.place = Place::Line(line);
        self.skip(reason)
    }

    fn pasted(&mut self, layer: Layer, octets: &[u8]) -> Flow {
        self.leave_frame();
        let protocol = match layer {
            Layer::Ethernet | Layer::Cooked | Layer::Ip => return self.pasted_packet(layer, octets),
            Layer::Sigtran => return self.sigtran(octets),
            Layer::Mtp2 => return self.pasted_signal_unit(octets),
            Layer::Mtp3 => return self.mtp3(octets),
            Layer::Sccp => return self.sccp(octets, None),
            Layer::Tcap if self.assumed.is_some() && ss7::is_ansi_tcap(octets) => {
                return self.skip(Skip::Ansi);
            }
            Layer::Tcap => Protocol::Tcap,
            Layer::Component => Protocol::Component,
            Layer::Bisup => Protocol::Bisup,
            Layer::Bare => Protocol::Bare,
        };
        self.payload(protocol, octets, Route::default(), None)
    }

    fn pasted_packet(&mut self, layer: Layer, octets: &[u8]) -> Flow {
        match (layer, octets) {
            (Layer::Ethernet, _) => self.ethernet(octets),
            // The first version starts with a small packet type, and the second with an EtherType.
            (Layer::Cooked, [0, ..]) => self.typed::<16>(octets, 14),
            (Layer::Cooked, _) => self.typed::<20>(octets, 0),
            _ => self.ip(octets),
        }?;
        match detect::declared_len(layer, octets) {
            Some(len) if octets.len() > len.max(SHORTEST_ETHERNET) + ETHERNET_CHECK_BITS => {
                self.skip(Skip::Trailing)
            }
            _ => Ok(()),
        }
    }

    /// A pasted unit has no link whose other frames could show its form, so its own lengths decide.
    fn pasted_signal_unit(&mut self, octets: &[u8]) -> Flow {
        let unit = Mtp2::of(octets).or_else(|| Mtp2::readings(octets).find(Mtp2::is_counted));
        let has_check_bits = detect::ends_in_check_bits(octets);
        let parts = unit.and_then(|Mtp2 { content, len }| {
            content.split_at_checked(
                len.unwrap_or(content.len().saturating_sub(2 * usize::from(has_check_bits))),
            )
        });
        match parts {
            Some(([] | [_] | [_, _], _)) => self.skip(Skip::LinkStatus),
            Some((message, rest)) => {
                self.mtp3(message)?;
                if rest.is_empty() || has_check_bits { Ok(()) } else { self.skip(Skip::Trailing) }
            }
            None => match SignalUnit::parse(octets) {
                Ok(unit) => self.mtp3(unit.payload().unwrap_or_default()),
                Err(error) => self.bad_header(error, octets),
            },
        }
    }
}

/// The first frame and the rest, if another of the same layer follows it and its padding or check bits.
fn split_frames(layer: Layer, octets: &[u8]) -> Option<(&[u8], &[u8])> {
    if !layer.is_carrier() {
        return None;
    }
    let len = detect::declared_len(layer, octets)?;
    let padded = len.max(SHORTEST_ETHERNET);
    let ends: &[usize] =
        if layer == Layer::Ethernet { &[len, padded, padded + ETHERNET_CHECK_BITS] } else { &[len] };
    let mut splits = ends.iter().filter_map(|&end| octets.split_at_checked(end));
    splits.find(|(_, rest)| detect::opened(Some(layer), rest).is_some())
}
