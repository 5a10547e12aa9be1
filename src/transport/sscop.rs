//! SSCOP, which carries MTP3 over ATM (Q.2110).

use super::too_short;
use crate::{Code, Error, Finding};

const SEQUENCED_DATA: u8 = 8;

/// A protocol data unit. Its control fields come last.
///
/// ```text
/// payload | 0 to 3 pad octets | pad count(2) reserved(2) type(4) | sequence number (3 octets)
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Pdu<'a> {
    octets: &'a [u8],
    payload: Option<&'a [u8]>,
    trailer: [u8; 4],
}

impl<'a> Pdu<'a> {
    /// Reads the content of one AAL 5 frame.
    #[inline]
    pub fn parse(octets: &'a [u8]) -> Result<Self, Error> {
        let Some((padded, &trailer @ [control, ..])) = octets.split_last_chunk::<4>() else {
            return Err(too_short("SSCOP PDU", 0, octets.len(), 4));
        };
        if !octets.len().is_multiple_of(4) {
            return Err(Finding::new(Code::SSCOP_ALIGNMENT, padded.len()).with(octets.len(), 0).into_error());
        }
        let pad = usize::from(control >> 6);
        let payload = match padded.len().checked_sub(pad) {
            _ if control & 0x0F != SEQUENCED_DATA => None,
            Some(len) => padded.get(..len),
            None => return Err(super::overrun("SSCOP padding", padded.len(), pad, padded.len())),
        };
        Ok(Self { octets, payload, trailer })
    }

    /// The octets given to `parse`.
    #[inline]
    pub fn as_bytes(&self) -> &'a [u8] {
        self.octets
    }

    /// The type: 8 is sequenced data.
    #[inline]
    pub fn pdu_type(&self) -> u8 {
        let [control, ..] = self.trailer;
        control & 0x0F
    }

    /// The last 24 bits, which in sequenced data are N(S).
    #[inline]
    pub fn sequence_number(&self) -> u32 {
        u32::from_be_bytes(self.trailer) & 0x00FF_FFFF
    }

    /// What sequenced data carries. Between networks, more than four octets are an MTP3 message, and
    /// the rest is link status (Q.2140).
    #[inline]
    pub fn payload(&self) -> Option<&'a [u8]> {
        self.payload
    }
}
