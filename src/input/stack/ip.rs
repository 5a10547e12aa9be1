//! IPv4 and IPv6, with their fragments and extension headers.

use std::net::IpAddr;

use etherparse::{
    IpAuthHeaderSlice, IpNumber, Ipv4HeaderSlice, Ipv6FragmentHeaderSlice, Ipv6HeaderSlice,
    Ipv6RawExtHeaderSlice,
};

use super::super::Skip;
use super::super::reassembly::{Kind, Piece, Position};
use super::pieces::About;
use super::tunnels::{may_carry_sctp, sctp_in};
use super::{Flow, Stack};
use crate::transport::sctp::Packet;

/// What a fragment's header says.
struct Fragment {
    identification: u32,
    protocol: IpNumber,
    offset: u16,
    more: bool,
}

impl Stack<'_, '_> {
    #[inline]
    pub(super) fn ip(&mut self, packet: &[u8]) -> Flow {
        match packet.first().map(|octet| octet >> 4) {
            Some(4) => self.ipv4(packet),
            Some(6) => self.ipv6(packet),
            Some(_) => self.skip(Skip::NotIp),
            None => self.bad_frame("the frame ends before its IP header"),
        }
    }

    #[inline]
    fn ipv4(&mut self, packet: &[u8]) -> Flow {
        let header = match Ipv4HeaderSlice::from_slice(packet) {
            Ok(header) => header,
            Err(error) => return self.bad_frame(&error.to_string()),
        };
        let protocol = header.protocol();
        self.path.hosts = Some([header.source().into(), header.destination().into()]);
        let Some(payload) = self.ip_payload(packet, header.slice().len(), header.total_len().into()) else {
            return self.bad_ip_length(protocol);
        };
        if !header.is_fragmenting_payload() {
            return self.above_ip(protocol, payload);
        }
        let (offset, more) = (header.fragments_offset().byte_offset(), header.more_fragments());
        self.ip_fragment(
            &Fragment { identification: header.identification().into(), protocol, offset, more },
            payload,
        )
    }

    fn ipv6(&mut self, packet: &[u8]) -> Flow {
        let header = match Ipv6HeaderSlice::from_slice(packet) {
            Ok(header) => header,
            Err(error) => return self.bad_frame(&error.to_string()),
        };
        let (protocol, start) = (header.next_header(), header.slice().len());
        self.path.hosts = Some([header.source().into(), header.destination().into()]);
        let end = if header.payload_length() == 0 { 0 } else { start + usize::from(header.payload_length()) };
        match self.ip_payload(packet, start, end) {
            Some(payload) => self.above_ip(protocol, payload),
            None => self.bad_ip_length(protocol),
        }
    }

    /// The payload, without the link's padding. A card that segments for the host leaves `end` at 0.
    #[inline]
    fn ip_payload<'p>(&mut self, packet: &'p [u8], start: usize, end: usize) -> Option<&'p [u8]> {
        // If only the link's header or trailer was cut off, nothing is missing.
        self.snapped &= end == 0 || end > packet.len();
        if end == 0 || self.snapped { packet.get(start..) } else { packet.get(start..end) }
    }

    #[cold]
    fn bad_ip_length(&mut self, protocol: IpNumber) -> Flow {
        match protocol {
            IpNumber::SCTP => self.bad_frame("the length in the IP header does not fit the frame"),
            _ => self.skip(Skip::NotSctp),
        }
    }

    #[inline]
    fn above_ip(&mut self, protocol: IpNumber, payload: &[u8]) -> Flow {
        if protocol == IpNumber::SCTP { self.sctp(payload) } else { self.extensions(protocol, payload) }
    }

    fn extensions(&mut self, mut protocol: IpNumber, mut rest: &[u8]) -> Flow {
        loop {
            let extension = match protocol {
                IpNumber::SCTP => return self.sctp(rest),
                IpNumber::AUTHENTICATION_HEADER => IpAuthHeaderSlice::from_slice(rest)
                    .ok()
                    .map(|next| (next.next_header(), next.slice().len())),
                _ if !matches!(self.path.hosts, Some([IpAddr::V6(_), _])) => {
                    return self.tunnel(protocol, rest);
                }
                IpNumber::IPV6_HEADER_HOP_BY_HOP
                | IpNumber::IPV6_ROUTE_HEADER
                | IpNumber::IPV6_DESTINATION_OPTIONS => Ipv6RawExtHeaderSlice::from_slice(rest)
                    .ok()
                    .map(|next| (next.next_header(), next.slice().len())),
                IpNumber::IPV6_FRAGMENTATION_HEADER => match Ipv6FragmentHeaderSlice::from_slice(rest) {
                    Ok(next) if next.is_fragmenting_payload() => {
                        let fragment = Fragment {
                            identification: next.identification(),
                            protocol: next.next_header(),
                            offset: next.fragment_offset().byte_offset(),
                            more: next.more_fragments(),
                        };
                        return self
                            .ip_fragment(&fragment, rest.get(next.slice().len()..).unwrap_or_default());
                    }
                    next => next.ok().map(|next| (next.next_header(), next.slice().len())),
                },
                _ => return self.tunnel(protocol, rest),
            };
            let Some((next, len)) = extension else {
                return self.bad_frame("the packet ends inside an IP extension header");
            };
            (protocol, rest) = (next, rest.get(len..).unwrap_or_default());
        }
    }

    #[cold]
    fn ip_fragment(
        &mut self,
        &Fragment { identification, protocol, offset, more }: &Fragment,
        octets: &[u8],
    ) -> Flow {
        if !may_carry_sctp(protocol) {
            return self.skip(Skip::NotSctp);
        }
        if self.snapped {
            return self.skip(Skip::Snapped);
        }
        let key = [&identification.to_be_bytes()[..], &[protocol.0], &self.path.host_octets()].concat();
        let position =
            Position { at: offset.into(), span: octets.len() as u32, first: offset == 0, last: !more };
        // An identification is soon used again, and SCTP's checksum shows whether the fragments belong together.
        let check = |payload: &[u8]| {
            let packet = sctp_in(protocol, payload).and_then(|packet| Packet::parse(packet).ok());
            packet.and_then(|packet| packet.has_right_checksum())
        };
        let piece = Piece { kind: Kind::Ip, key, position, octets, numbering: None };
        self.reassemble(&piece, About::default(), &check, &mut |stack, payload, _| {
            stack.nested(|stack| stack.above_ip(protocol, payload))
        })
    }
}
