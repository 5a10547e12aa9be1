//! Who sent a message, and to whom.

use std::net::IpAddr;

use super::dialogues::digest;
use crate::transport::sccp::{Address, GlobalTitle, Unitdata};
use crate::transport::{Network, mtp3};

/// What the layers below a message say of its two ends.
#[derive(Clone, Copy, Debug, Default)]
pub struct Route<'a> {
    pub(super) label: Option<Label>,
    pub(super) calling: Option<&'a Address<'a>>,
    pub(super) called: Option<&'a Address<'a>>,
    /// The SCCP or SUA message that carried it, or its last segment.
    pub(crate) unitdata: Option<&'a Unitdata<'a>>,
    pub(super) path: Option<&'a Path>,
    pub(super) network: Option<Network>,
    pub(super) is_network_assumed: bool,
}

/// A routing label, or as much of one as an exported PDU has.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Label {
    pub origin: u32,
    pub destination: u32,
    pub form: Network,
    pub link_selection: Option<u8>,
    pub network_indicator: Option<u8>,
}

/// A frame's interface, and the source and the destination of its innermost IP and SCTP headers.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Path {
    pub interface: Option<usize>,
    pub hosts: Option<[IpAddr; 2]>,
    pub ports: Option<[u16; 2]>,
}

/// One end of a route.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Party<'a> {
    /// From the routing label, or else from the SCCP address.
    pub point_code: Option<u32>,
    /// The SCCP subsystem number.
    pub subsystem: Option<u8>,
    /// `Display` writes its digits.
    pub global_title: Option<GlobalTitle<'a>>,
    /// The whole SCCP or SUA address.
    pub address: Option<&'a Address<'a>>,
    /// The address in the IP header next to SCTP.
    pub ip: Option<IpAddr>,
    /// The SCTP port.
    pub port: Option<u16>,
}

impl<'a> Route<'a> {
    #[inline]
    pub(super) fn in_network((network, is_network_assumed): (Network, bool)) -> Self {
        Self { network: Some(network), is_network_assumed, ..Self::default() }
    }

    /// Whether no layer gave a point code or an SCCP address.
    pub fn is_empty(&self) -> bool {
        self.label.is_none() && self.calling.is_none() && self.called.is_none()
    }

    /// The sender.
    #[inline]
    pub fn calling(&self) -> Party<'a> {
        self.party(0, self.label.map(|label| label.origin), self.calling)
    }

    /// The receiver.
    #[inline]
    pub fn called(&self) -> Party<'a> {
        self.party(1, self.label.map(|label| label.destination), self.called)
    }

    /// The sender and the receiver, with SCCP's point codes before the label's, which may be a relay's.
    #[inline]
    pub(super) fn ends(&self) -> [Party<'a>; 2] {
        [(self.calling(), self.calling), (self.called(), self.called)].map(|(party, address)| Party {
            point_code: address.and_then(Address::point_code).or(party.point_code),
            ..party
        })
    }

    /// The two point codes of the routing label.
    #[cfg(feature = "calls")]
    pub(crate) fn hop(&self) -> Option<[u32; 2]> {
        self.label.map(|label| [label.origin, label.destination])
    }

    /// A digest of the two IP hosts, whichever of them sends, or else of the interface. A text has none.
    #[cfg(feature = "calls")]
    pub(crate) fn link(&self) -> Option<u32> {
        self.path?.link()
    }

    /// The originating and the destination point code of the routing label, and its form.
    pub(crate) fn point_codes(&self) -> Option<([u32; 2], Network)> {
        self.label.map(|label| ([label.origin, label.destination], label.form))
    }

    /// The signalling link selection of the routing label.
    #[doc(alias = "SLS")]
    pub fn link_selection(&self) -> Option<u8> {
        self.label?.link_selection
    }

    /// MTP3's network indicator: 0 for the international network, 2 for a national one.
    pub fn network_indicator(&self) -> Option<u8> {
        self.label?.network_indicator
    }

    /// The form in which the label and the SCCP addresses were read.
    pub fn network(&self) -> Option<Network> {
        self.network
    }

    /// The [`network`](Self::network), if no option named it and it is either national or in doubt.
    pub fn assumed_network(&self) -> Option<Network> {
        self.network.filter(|_| self.is_network_assumed)
    }

    #[inline]
    fn party(&self, end: usize, point_code: Option<u32>, address: Option<&'a Address<'a>>) -> Party<'a> {
        Party {
            point_code: point_code.or_else(|| address?.point_code()),
            subsystem: address.and_then(Address::subsystem),
            global_title: address.and_then(Address::global_title),
            address,
            ip: self.path.and_then(|path| path.hosts.as_ref()?.get(end).copied()),
            port: self.path.and_then(|path| path.ports?.get(end).copied()),
        }
    }
}

impl Label {
    #[inline]
    pub fn of(message: &mtp3::Message<'_>, form: Network) -> Self {
        Self {
            origin: message.originating_point_code(),
            destination: message.destination_point_code(),
            form,
            link_selection: Some(message.link_selection()),
            network_indicator: Some(message.network_indicator()),
        }
    }

    /// The width of its form, or the wider one that its point codes need. M3UA has room for any.
    #[inline]
    pub fn point_code_bits(&self) -> u32 {
        match self.origin | self.destination | self.form.max_point_code() {
            ..=0x3FFF => 14,
            0x4000..=0xFFFF => 16,
            _ => 24,
        }
    }
}

impl Path {
    #[inline]
    pub fn link(&self) -> Option<u32> {
        let interface = self.interface? as u32;
        Some(self.hosts.map_or(interface, |[from, to]| digest(from).wrapping_add(digest(to))))
    }

    /// Both IP addresses, for a key.
    pub fn host_octets(&self) -> Vec<u8> {
        let octets = |host| match host {
            IpAddr::V4(host) => host.to_ipv6_mapped().octets(),
            IpAddr::V6(host) => host.octets(),
        };
        self.hosts.into_iter().flatten().flat_map(octets).collect()
    }
}
