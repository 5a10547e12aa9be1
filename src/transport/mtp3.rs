//! MTP3 messages with the ITU-T routing label (Q.704, Q.2210).

use super::Part;
use crate::Error;
use crate::format::code_point;

code_point! {
    /// The user part that a message is for (Q.704 14.2.1).
    pub struct ServiceIndicator(u8) {
        MANAGEMENT = 0 => "management",
        TEST = 1 => "test",
        SCCP = 3 => "sccp",
        TUP = 4 => "tup",
        ISUP = 5 => "isup",
        BISUP = 9 => "bisup",
    }
}

/// A user part's message with its routing, from MTP3 itself or from M3UA.
///
/// ```text
/// NI(2) spare(2) SI(4) | 32 bits, low octet first: DPC(14) OPC(14) SLS(4) | payload
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Message<'a> {
    octets: &'a [u8],
    payload: &'a [u8],
    origin: u32,
    destination: u32,
    service: u8,
    network: u8,
    link_selection: u8,
}

impl<'a> Message<'a> {
    /// Reads a message that starts at its service information octet.
    #[inline]
    pub fn parse(octets: &'a [u8]) -> Result<Self, Error> {
        let (&[service, label @ ..], rest) = Part::whole(octets).header::<5>("MTP3 message")?;
        let label = u32::from_le_bytes(label);
        Ok(Self {
            octets,
            payload: rest.octets,
            origin: (label >> 14) & 0x3FFF,
            destination: label & 0x3FFF,
            service: service & 0x0F,
            network: service >> 6,
            link_selection: (label >> 28) as u8,
        })
    }

    /// Reads the protocol data of M3UA (RFC 4666 3.3.1): OPC (4), DPC (4), SI, NI, MP, SLS, payload.
    #[inline]
    pub(super) fn from_m3ua(data: Part<'a>) -> Result<Self, Error> {
        let (&[o0, o1, o2, o3, d0, d1, d2, d3, service, network, _, link_selection], rest) =
            data.header("M3UA protocol data")?;
        let (origin, destination) =
            (u32::from_be_bytes([o0, o1, o2, o3]), u32::from_be_bytes([d0, d1, d2, d3]));
        Ok(Self {
            octets: data.octets,
            payload: rest.octets,
            origin,
            destination,
            service,
            network,
            link_selection,
        })
    }

    /// The octets given to `parse`, or the value of M3UA's protocol data.
    #[inline]
    pub fn as_bytes(&self) -> &'a [u8] {
        self.octets
    }

    /// The user part.
    #[inline]
    pub fn service_indicator(&self) -> ServiceIndicator {
        ServiceIndicator::new(self.service)
    }

    /// 0 for the international network, 2 for a national one.
    #[inline]
    pub fn network_indicator(&self) -> u8 {
        self.network
    }

    /// The sender's point code.
    #[doc(alias = "OPC")]
    #[inline]
    pub fn originating_point_code(&self) -> u32 {
        self.origin
    }

    /// The receiver's point code.
    #[doc(alias = "DPC")]
    #[inline]
    pub fn destination_point_code(&self) -> u32 {
        self.destination
    }

    /// The signalling link selection.
    #[doc(alias = "SLS")]
    #[inline]
    pub fn link_selection(&self) -> u8 {
        self.link_selection
    }

    /// The user part's message.
    #[inline]
    pub fn payload(&self) -> &'a [u8] {
        self.payload
    }
}
