//! IPv4 and IPv6, down to SCTP.

use etherparse::{
    IpAuthHeaderSlice, IpNumber, Ipv4HeaderSlice, Ipv6FragmentHeaderSlice, Ipv6HeaderSlice,
    Ipv6RawExtHeaderSlice,
};

use super::super::{Skip, Unfinished};
use super::reassembly::Piece;
use super::{Flow, Stack};

/// SCTP over UDP (RFC 6951).
const TUNNEL_PORT: [u8; 2] = 9899_u16.to_be_bytes();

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
        let Some(payload) = self.ip_payload(packet, header.slice().len(), header.total_len().into()) else {
            return self.bad_ip_length(protocol);
        };
        if !header.is_fragmenting_payload() {
            return self.above_ip(protocol, payload);
        }
        let key = [&header.source()[..], &header.destination(), &header.identification().to_be_bytes()];
        let offset = header.fragments_offset().byte_offset();
        self.ip_fragment(&key, protocol, offset, header.more_fragments(), payload)
    }

    fn ipv6(&mut self, packet: &[u8]) -> Flow {
        let header = match Ipv6HeaderSlice::from_slice(packet) {
            Ok(header) => header,
            Err(error) => return self.bad_frame(&error.to_string()),
        };
        let (mut protocol, start) = (header.next_header(), header.slice().len());
        let end = if header.payload_length() == 0 { 0 } else { start + usize::from(header.payload_length()) };
        let Some(mut rest) = self.ip_payload(packet, start, end) else { return self.bad_ip_length(protocol) };
        loop {
            let extension = match protocol {
                IpNumber::IPV6_HEADER_HOP_BY_HOP
                | IpNumber::IPV6_ROUTE_HEADER
                | IpNumber::IPV6_DESTINATION_OPTIONS => Ipv6RawExtHeaderSlice::from_slice(rest)
                    .ok()
                    .map(|next| (next.next_header(), next.slice().len())),
                IpNumber::IPV6_FRAGMENTATION_HEADER => match Ipv6FragmentHeaderSlice::from_slice(rest) {
                    Ok(next) if next.is_fragmenting_payload() => {
                        let key = [
                            &header.source()[..],
                            &header.destination(),
                            &next.identification().to_be_bytes(),
                        ];
                        let (offset, payload) =
                            (next.fragment_offset().byte_offset(), &rest[next.slice().len()..]);
                        return self.ip_fragment(
                            &key,
                            next.next_header(),
                            offset,
                            next.more_fragments(),
                            payload,
                        );
                    }
                    next => next.ok().map(|next| (next.next_header(), next.slice().len())),
                },
                _ => return self.above_ip(protocol, rest),
            };
            let Some((next, len)) = extension else {
                return self.bad_frame("the packet ends inside an IPv6 extension header");
            };
            (protocol, rest) = (next, &rest[len..]);
        }
    }

    /// The payload, without the link's padding. A card that segments for the host leaves `end` at 0.
    #[inline]
    fn ip_payload<'p>(&mut self, packet: &'p [u8], start: usize, end: usize) -> Option<&'p [u8]> {
        // If only the link's trailer was cut off, nothing is missing.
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

    #[cold]
    fn ip_fragment(
        &mut self,
        key: &[&[u8]],
        protocol: IpNumber,
        offset: u16,
        more: bool,
        octets: &[u8],
    ) -> Flow {
        if protocol != IpNumber::SCTP {
            return self.skip(Skip::NotSctp);
        }
        if self.snapped {
            return self.skip(Skip::Snapped);
        }
        let piece =
            Piece { at: offset.into(), span: octets.len() as u32, first: offset == 0, last: !more, note: 0 };
        match self.reassemble(Unfinished::IpFragments, key, piece, octets)? {
            Some((packet, _)) => self.sctp(&packet),
            None => Ok(()),
        }
    }

    #[inline]
    fn above_ip(&mut self, mut protocol: IpNumber, mut payload: &[u8]) -> Flow {
        if protocol == IpNumber::AUTHENTICATION_HEADER
            && let Ok(header) = IpAuthHeaderSlice::from_slice(payload)
        {
            (protocol, payload) = (header.next_header(), &payload[header.slice().len()..]);
        }
        match (protocol, payload.split_first_chunk::<8>()) {
            (IpNumber::SCTP, _) => self.sctp(payload),
            (IpNumber::UDP, Some((udp, packet))) if udp[..2] == TUNNEL_PORT || udp[2..4] == TUNNEL_PORT => {
                self.sctp(packet)
            }
            _ => self.skip(Skip::NotSctp),
        }
    }
}
