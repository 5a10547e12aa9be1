//! What mirror ports and carriers wrap packets in: GRE, ERSPAN, VXLAN, MPLS, UDP and IP itself.

use etherparse::IpNumber;

use super::super::{Skip, limits};
use super::link::is_known_ether_type;
use super::{Flow, Stack};

/// RFC 6951.
const SCTP_PORT: u16 = 9899;
/// RFC 7348's, and the one that Linux takes unless told otherwise.
const VXLAN_PORTS: [u16; 2] = [4789, 8472];
/// RFC 7510.
const MPLS_PORT: u16 = 6635;

const BRIDGED_ETHERNET: u16 = 0x6558;
const ERSPAN_1_OR_2: u16 = 0x88BE;
const ERSPAN_3: u16 = 0x22EB;

/// Whether the fragments of such a packet are worth putting together.
pub(super) fn may_carry_sctp(protocol: IpNumber) -> bool {
    use IpNumber as N;
    [
        N::SCTP,
        N::UDP,
        N::GRE,
        N::IPV4,
        N::IPV6,
        N::MPLS_IN_IP,
        N::AUTHENTICATION_HEADER,
        N::IPV6_DESTINATION_OPTIONS,
    ]
    .contains(&protocol)
}

/// The SCTP packet that is the `payload` of an IP packet, or stands right behind its UDP header.
pub(super) fn sctp_in(protocol: IpNumber, payload: &[u8]) -> Option<&[u8]> {
    match protocol {
        IpNumber::SCTP => Some(payload),
        IpNumber::UDP => {
            udp(payload).filter(|(ports, _)| ports.contains(&SCTP_PORT)).map(|(_, packet)| packet)
        }
        _ => None,
    }
}

/// The two ports and the data.
fn udp(datagram: &[u8]) -> Option<([u16; 2], &[u8])> {
    let (&[s0, s1, d0, d1, ..], data) = datagram.split_first_chunk::<8>()?;
    Some(([[s0, s1], [d0, d1]].map(u16::from_be_bytes), data))
}

impl Stack<'_, '_> {
    /// Calls `read` one wrapping further in, unless that is too deep.
    pub(super) fn nested(&mut self, read: impl FnOnce(&mut Self) -> Flow) -> Flow {
        if self.depth == limits::WRAPPINGS {
            return self
                .fault("limit-tunnels", &format!("the frame has more than {} tunnels", limits::WRAPPINGS));
        }
        self.depth += 1;
        let flow = read(self);
        self.depth -= 1;
        flow
    }

    /// Reads the payload of an IP packet that is not SCTP itself.
    pub(super) fn tunnel(&mut self, protocol: IpNumber, payload: &[u8]) -> Flow {
        if let Some(packet) = sctp_in(protocol, payload) {
            return self.sctp(packet);
        }
        match (protocol, udp(payload)) {
            (IpNumber::IPV4 | IpNumber::IPV6, _) => self.nested(|stack| stack.ip(payload)),
            (IpNumber::GRE, _) => self.nested(|stack| stack.gre(payload)),
            (IpNumber::MPLS_IN_IP, _) => self.mpls(payload),
            (IpNumber::UDP, Some(([_, MPLS_PORT], labels))) => self.mpls(labels),
            // A flag says that the network identifier is valid.
            (IpNumber::UDP, Some(([_, port], [flags, _, _, _, _, _, _, _, frame @ ..])))
                if VXLAN_PORTS.contains(&port) && flags & 0x08 != 0 && frame.len() >= 14 =>
            {
                self.nested(|stack| stack.ethernet(frame))
            }
            _ => self.skip(Skip::NotSctp),
        }
    }

    /// RFC 2784 and RFC 2890.
    fn gre(&mut self, packet: &[u8]) -> Flow {
        const ROUTING: u8 = 0x40;
        const SEQUENCE: u8 = 0x10;
        const CHECKSUM_KEY_AND_SEQUENCE: u8 = 0xB0;
        let Some((&[flags, version, high, low], rest)) = packet.split_first_chunk() else {
            return self.bad_frame("the packet ends inside its GRE header");
        };
        if version & 7 != 0 || flags & ROUTING != 0 {
            return self.skip(Skip::NotSctp);
        }
        let rest =
            rest.get(4 * (flags & CHECKSUM_KEY_AND_SEQUENCE).count_ones() as usize..).unwrap_or_default();
        let header_len = match (u16::from_be_bytes([high, low]), rest) {
            (BRIDGED_ETHERNET, _) => 0,
            // Type I has no sequence number, and no header of its own.
            (ERSPAN_1_OR_2, _) if flags & SEQUENCE == 0 => 0,
            (ERSPAN_1_OR_2, _) => 8,
            // The last bit announces a header of the platform's.
            (ERSPAN_3, [_, _, _, _, _, _, _, _, _, _, _, last, ..]) => 12 + 8 * usize::from(last & 1),
            (ether_type, _) => return self.ether_typed(ether_type, rest),
        };
        // ERSPAN says when the switch cut the frame.
        self.snapped |= header_len > 0 && rest.get(2).is_some_and(|flags| flags & 0x04 != 0);
        match rest.get(header_len..).unwrap_or_default() {
            // Type III may mirror a packet without its link header.
            packet if header_len >= 12 && rest.get(10).is_some_and(|kind| kind & 0x7C == 0x08) => {
                self.ip(packet)
            }
            frame => self.ethernet(frame),
        }
    }

    /// RFC 3032. Nothing names what follows the labels: IP, or an Ethernet frame with or without a control word.
    pub(super) fn mpls(&mut self, packet: &[u8]) -> Flow {
        let (labels, _) = packet.as_chunks::<4>();
        let Some(last) = labels.iter().position(|[_, _, bottom, _]| bottom & 1 != 0) else {
            return self.bad_frame("the frame ends inside its MPLS labels");
        };
        let rest = packet.get(4 * (last + 1)..).unwrap_or_default();
        let is_ethernet = |frame: &[u8]| matches!(frame.get(12..14), Some(&[high, low]) if is_known_ether_type(u16::from_be_bytes([high, low])));
        let ip_len = match *rest {
            [0x45..=0x4F, _, high, low, ..] => Some(usize::from(u16::from_be_bytes([high, low]))),
            [0x60..=0x6F, _, _, _, high, low, ..] => Some(40 + usize::from(u16::from_be_bytes([high, low]))),
            _ => None,
        };
        self.nested(|stack| match rest {
            _ if ip_len == Some(rest.len()) => stack.ip(rest),
            [0..=0x0F, _, _, _, frame @ ..] if is_ethernet(frame) && !is_ip_frame(rest) => {
                stack.ethernet(frame)
            }
            _ if is_ethernet(rest) => stack.ethernet(rest),
            _ if ip_len.is_some() => stack.ip(rest),
            _ => stack.skip(Skip::NotIp),
        })
    }
}

/// Whether an EtherType and an IP version stand where an Ethernet frame has them.
fn is_ip_frame(frame: &[u8]) -> bool {
    matches!(frame.get(12..15), Some([0x08, 0x00, 0x45..=0x4F] | [0x86, 0xDD, 0x60..=0x6F]))
}
