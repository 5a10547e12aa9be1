//! The link types of a capture.

use crate::transport::sscop;

use super::super::Skip;
use super::networks::adds_up;
use super::{Flow, Stack};

const NULL: u16 = 0;
const ETHERNET: u16 = 1;
const LOOP: u16 = 108;
const LINUX_COOKED: u16 = 113;
const SUN_ATM: u16 = 123;
const MTP2_WITH_HEADER: u16 = 139;
const MTP2: u16 = 140;
const MTP3: u16 = 141;
const SCCP: u16 = 142;
const SCTP: u16 = 248;
const EXPORTED_PDU: u16 = 252;
const LINUX_COOKED_2: u16 = 276;
/// The registered number, two that some systems wrote before it, and those for one version only.
const RAW_IP: [u16; 5] = [101, 12, 14, 228, 229];

const IP_TYPES: [u16; 2] = [0x0800, 0x86DD];
const VLAN_TYPES: [u16; 3] = [0x8100, 0x88A8, 0x9100];
const MPLS_TYPES: [u16; 2] = [0x8847, 0x8848];

pub(super) fn is_known_ether_type(ether_type: u16) -> bool {
    IP_TYPES.contains(&ether_type) || VLAN_TYPES.contains(&ether_type) || MPLS_TYPES.contains(&ether_type)
}

/// The signal unit of an MTP2 frame, and whether a pseudo-header says that its link is a high-speed one.
#[inline]
pub(super) fn signal_unit(link_type: u16, frame: &[u8]) -> Option<(&[u8], bool)> {
    match (link_type, frame) {
        (MTP2, [_, ..]) => Some((frame, false)),
        (MTP2_WITH_HEADER, [_sent, annex_a, _, _, unit @ ..]) => Some((unit, *annex_a == 1)),
        _ => None,
    }
}

impl Stack<'_, '_> {
    #[inline]
    pub(super) fn link(&mut self, link_type: u16, frame: &[u8]) -> Flow {
        match link_type {
            _ if frame.is_empty() && !self.snapped => self.skip(Skip::Empty),
            ETHERNET => self.ethernet(frame),
            LINUX_COOKED => self.typed::<16>(frame, 14),
            LINUX_COOKED_2 => self.typed::<20>(frame, 0),
            // The address family is numbered by the system that captured, so the IP version decides.
            NULL | LOOP => self.ip(frame.get(4..).unwrap_or_default()),
            kind if RAW_IP.contains(&kind) => self.ip(frame),
            SCTP => self.sctp(frame),
            SUN_ATM => self.sun_atm(frame),
            MTP2 | MTP2_WITH_HEADER => match signal_unit(link_type, frame) {
                Some((unit, is_high_speed)) => self.mtp2(unit, is_high_speed),
                None => self.bad_frame("the frame ends inside the MTP2 pseudo-header"),
            },
            MTP3 => self.mtp3(frame),
            SCCP => self.sccp(frame, None),
            EXPORTED_PDU => self.exported(frame),
            _ => self.skip(Skip::LinkType),
        }
    }

    #[inline]
    pub(super) fn ethernet(&mut self, frame: &[u8]) -> Flow {
        self.typed::<14>(frame, 12)
    }

    /// Reads a frame whose header of `LEN` octets has an EtherType at `field`.
    #[inline]
    pub(super) fn typed<const LEN: usize>(&mut self, frame: &[u8], field: usize) -> Flow {
        match (frame.get(field..field + 2), frame.get(LEN..)) {
            (Some(&[high, low]), Some(rest)) => self.ether_typed(u16::from_be_bytes([high, low]), rest),
            _ => self.bad_frame("the frame ends inside its link header"),
        }
    }

    /// Reads what follows an EtherType.
    #[inline]
    pub(super) fn ether_typed(&mut self, mut ether_type: u16, mut rest: &[u8]) -> Flow {
        while !IP_TYPES.contains(&ether_type) {
            match rest {
                _ if MPLS_TYPES.contains(&ether_type) => return self.mpls(rest),
                _ if !VLAN_TYPES.contains(&ether_type) => return self.skip(Skip::NotIp),
                [_, _, high, low, inner @ ..] => {
                    (ether_type, rest) = (u16::from_be_bytes([*high, *low]), inner)
                }
                _ => return self.bad_frame("the frame ends inside a VLAN tag"),
            }
        }
        self.ip(rest)
    }

    fn sun_atm(&mut self, frame: &[u8]) -> Flow {
        const SIGNALLING: u8 = 6;
        let Some((&[flags, path, high, low], octets)) = frame.split_first_chunk() else {
            return self.bad_frame("the frame ends inside the SunATM header");
        };
        // A capture that names no kind of traffic still has signalling on its own channel, 5.
        if !matches!((flags & 0x0F, high, low), (SIGNALLING, _, _) | (0, 0, 5)) {
            return self.skip(Skip::OtherAtm);
        }
        let pdu = match sscop::Pdu::parse(octets) {
            Ok(pdu) => pdu,
            Err(error) => return self.bad_header(error, octets),
        };
        let Some(message) = pdu.payload().filter(|payload| payload.len() > 4) else {
            return self.skip(if self.snapped { Skip::Snapped } else { Skip::LinkStatus });
        };
        let channel =
            u64::from(self.interface as u16) << 32 | u64::from(u32::from_be_bytes([flags, path, high, low]));
        match *message {
            // Tools that make up frames leave the sequence number at 0.
            _ if pdu.sequence_number() != 0 && self.seen.repeats(channel, pdu.sequence_number(), message) => {
                self.skip(Skip::Retransmission)
            }
            // Q.2931's protocol discriminator is also the service information octet of B-ISUP.
            [9, 3, _, _, _, _, _, high, low, ref elements @ ..]
                if usize::from(u16::from_be_bytes([high, low])) == elements.len() && !adds_up(message) =>
            {
                self.skip(Skip::OtherAtm)
            }
            _ => self.mtp3(message),
        }
    }
}
