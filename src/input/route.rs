//! Who sent a message, and to whom.

use std::net::IpAddr;

use super::dialogues::{self, digest};
use crate::transport::sccp::{Address, GlobalTitle, Unitdata};
use crate::transport::sigtran::{self, Content};
use crate::transport::{Network, mtp3};

/// What the layers below a message say of its two ends.
#[derive(Clone, Copy, Debug, Default)]
pub struct Route<'a> {
    pub(super) label: Option<Label>,
    /// The octets of the SCCP or SUA message that carried it, or of its last segment. Few callers want more
    /// of it than `nodes`, so it is read again when they do.
    pub(super) carrier: Option<&'a [u8]>,
    /// What its calling and its called address say.
    pub(super) nodes: Option<&'a [dialogues::Address; 2]>,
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
    pub address: Option<Address<'a>>,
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
        self.label.is_none() && self.parties().iter().all(|party| party.address.is_none())
    }

    /// The sender.
    pub fn calling(&self) -> Party<'a> {
        self.party(0, self.unitdata().and_then(|unitdata| unitdata.calling_party().ok()))
    }

    /// The receiver.
    pub fn called(&self) -> Party<'a> {
        self.party(1, self.unitdata().and_then(|unitdata| unitdata.called_party().ok()))
    }

    /// The sender and the receiver.
    pub(crate) fn parties(&self) -> [Party<'a>; 2] {
        let Some(unitdata) = self.unitdata() else { return [self.party(0, None), self.party(1, None)] };
        [self.party(0, unitdata.calling_party().ok()), self.party(1, unitdata.called_party().ok())]
    }

    pub(crate) fn unitdata(&self) -> Option<Unitdata<'a>> {
        match (self.carrier?, self.network) {
            (octets, Some(network)) => Unitdata::parse_in(network, octets).ok(),
            // Only SUA's addresses are of no network.
            (octets, None) => match sigtran::Message::parse(octets).and_then(|message| message.content()) {
                Ok(Content::Unitdata(unitdata)) => Some(unitdata),
                _ => None,
            },
        }
    }

    /// Who wrote a message and for whom, with SCCP's point codes before the label's, which may be a relay's.
    /// One that SCCP returns has its addresses the other way round.
    #[inline]
    pub(crate) fn ends(&self, is_returned: bool) -> [dialogues::Address; 2] {
        let [mut calling, mut called] = self.nodes.copied().unwrap_or_default();
        if let Some(label) = self.label {
            calling = calling.with_point_code(calling.point_code().unwrap_or(label.origin));
            called = called.with_point_code(called.point_code().unwrap_or(label.destination));
        }
        if is_returned { [called, calling] } else { [calling, called] }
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
    fn party(&self, end: usize, address: Option<Address<'a>>) -> Party<'a> {
        let point_code = self.label.map(|label| if end == 0 { label.origin } else { label.destination });
        Party {
            point_code: point_code.or_else(|| address?.point_code()),
            subsystem: address.and_then(|address| address.subsystem()),
            global_title: address.and_then(|address| address.global_title()),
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
