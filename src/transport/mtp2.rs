//! MTP2 signal units (Q.703).

use super::Part;
use crate::{Code, Error, Finding};

/// The basic length indicator stops here.
const LONG: usize = 63;
/// Probes keep the check bits, and some add a flag or a status after them.
const MAX_TRAILER: usize = 4;

/// A fill-in, link status or message signal unit, without its flags.
///
/// ```text
/// BIB BSN | FIB FSN | spare(2) LI(6) | content | check bits, if the probe kept them
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct SignalUnit<'a> {
    octets: &'a [u8],
    content: &'a [u8],
    trailer: Option<&'a [u8]>,
}

impl<'a> SignalUnit<'a> {
    /// Reads a signal unit with the basic header of three octets.
    #[inline]
    pub fn parse(octets: &'a [u8]) -> Result<Self, Error> {
        let (&[_, _, indicator], rest) = Part::whole(octets).header("MTP2 signal unit")?;
        match usize::from(indicator & 0x3F) {
            LONG if rest.octets.len() >= LONG => Ok(Self { octets, content: rest.octets, trailer: None }),
            len => Self::counted(octets, rest.octets, len, 2),
        }
    }

    /// Reads a signal unit with the six-octet header of high-speed links (Q.703 annex A).
    #[inline]
    pub fn parse_extended(octets: &'a [u8]) -> Result<Self, Error> {
        let (&[_, _, _, _, low, high], rest) = Part::whole(octets).header("MTP2 signal unit")?;
        Self::counted(octets, rest.octets, u16::from_le_bytes([low, high & 1]).into(), 4)
    }

    #[inline]
    fn counted(octets: &'a [u8], rest: &'a [u8], len: usize, field: usize) -> Result<Self, Error> {
        match rest.split_at_checked(len) {
            Some((content, trailer)) if trailer.len() <= MAX_TRAILER => {
                Ok(Self { octets, content, trailer: Some(trailer) })
            }
            _ => Err(Finding::new(Code::MTP2_LENGTH, field).with(len, rest.len()).into_error()),
        }
    }

    /// The octets given to `parse`.
    #[inline]
    pub fn as_bytes(&self) -> &'a [u8] {
        self.octets
    }

    /// The MTP3 message, or `None` for fill-in and link status.
    ///
    /// Where [`trailer`](Self::trailer) is `None`, this runs to the last octet, check bits included.
    #[inline]
    pub fn payload(&self) -> Option<&'a [u8]> {
        (self.content.len() > 2).then_some(self.content)
    }

    /// What follows the counted octets. `None` if the indicator is 63, which does not say where they end.
    #[inline]
    pub fn trailer(&self) -> Option<&'a [u8]> {
        self.trailer
    }

    /// Whether the last two octets are the right check bits for the rest (Q.703 4.2).
    pub fn ends_in_checksum(&self) -> bool {
        // x^16 + x^12 + x^5 + 1, low bit first, an octet a step. A good frame leaves a fixed remainder.
        let remainder = self.octets.iter().fold(0xFFFF_u16, |crc, &octet| {
            let low = crc as u8 ^ octet;
            let mixed = u16::from(low ^ (low << 4));
            (crc >> 8) ^ (mixed << 8) ^ (mixed << 3) ^ (mixed >> 4)
        });
        remainder == 0xF0B8
    }
}
