//! MTP3 messages (Q.704, Q.2210), with the ITU-T routing label or a national one.

use super::{Network, Part};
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
/// NI(2) priority(2) SI(4) | label, low bit first | payload
///
/// ITU-T  DPC(14) OPC(14) SLS(4)           China  DPC(24) OPC(24) SLS(4) spare(4)
/// Japan  DPC(16) OPC(16) SLS(4) spare(4)  ANSI   DPC(24) OPC(24) SLS(8)
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Message<'a> {
    octets: &'a [u8],
    payload: &'a [u8],
    origin: u32,
    destination: u32,
    service: u8,
    label_form: Network,
    network: u8,
    priority: u8,
    link_selection: u8,
}

impl<'a> Message<'a> {
    /// Reads a message that starts at its service information octet, and has the ITU-T label.
    #[inline]
    pub fn parse(octets: &'a [u8]) -> Result<Self, Error> {
        Self::parse_in(Network::Itu, octets)
    }

    /// Reads a message with the label of `network`.
    #[inline]
    pub fn parse_in(network: Network, octets: &'a [u8]) -> Result<Self, Error> {
        match network {
            Network::Itu => Self::read::<5>(network, octets),
            Network::Japan => Self::read::<6>(network, octets),
            Network::China | Network::Ansi => Self::read::<8>(network, octets),
        }
    }

    #[inline]
    fn read<const HEADER: usize>(network: Network, octets: &'a [u8]) -> Result<Self, Error> {
        let (header, rest) = Part::whole(octets).header::<HEADER>("MTP3 message")?;
        let header = header.iter().rev().fold(0, |bits, &octet| bits << 8 | u64::from(octet));
        let (service, label, width) = (header as u8, header >> 8, network.point_code_bits());
        Ok(Self {
            octets,
            payload: rest.octets,
            origin: (label >> width) as u32 & network.max_point_code(),
            destination: label as u32 & network.max_point_code(),
            service: service & 0x0F,
            label_form: network,
            network: service >> 6,
            priority: (service >> 4) & 3,
            link_selection: (label >> (2 * width)) as u8 & network.max_link_selection(),
        })
    }

    /// Reads the protocol data of M3UA (RFC 4666 3.3.1): OPC (4), DPC (4), SI, NI, MP, SLS, payload.
    #[inline(always)] // Moves the row scp.
    pub(super) fn from_m3ua(data: Part<'a>) -> Result<Self, Error> {
        let (&[o0, o1, o2, o3, d0, d1, d2, d3, service, network, priority, link_selection], rest) =
            data.header("M3UA protocol data")?;
        let (origin, destination) =
            (u32::from_be_bytes([o0, o1, o2, o3]), u32::from_be_bytes([d0, d1, d2, d3]));
        Ok(Self {
            octets: data.octets,
            payload: rest.octets,
            origin,
            destination,
            service,
            label_form: Network::Itu,
            network,
            priority,
            link_selection,
        })
    }

    /// The octets given to `parse`, or the value of M3UA's protocol data.
    #[inline]
    pub fn as_bytes(&self) -> &'a [u8] {
        self.octets
    }

    #[inline]
    pub(super) fn label_form(&self) -> Network {
        self.label_form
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

    /// The message priority of national networks, from 0 to 3. ITU-T leaves it spare.
    #[inline]
    pub fn priority(&self) -> u8 {
        self.priority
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
