//! The link types of a capture.

use crate::transport::{mtp2, sscop};

use super::super::{Layer, Skip, detect};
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

/// An interface of a capture.
pub struct Link {
    link_type: u16,
    index: u16,
    /// Whether MTP2 frames end in their check bits, which a capture does not say. `None` until one shows it.
    has_checksums: Option<bool>,
}

impl Link {
    pub fn new(link_type: u16, index: u16) -> Self {
        Self { link_type, index, has_checksums: None }
    }
}

impl Stack<'_, '_> {
    #[inline]
    pub(super) fn link(&mut self, link: &mut Link, frame: &[u8]) -> Flow {
        match link.link_type {
            _ if frame.is_empty() && !self.snapped => self.skip(Skip::Empty),
            ETHERNET => self.ethernet(frame),
            LINUX_COOKED => self.typed::<16>(frame, 14),
            LINUX_COOKED_2 => self.typed::<20>(frame, 0),
            // The address family is numbered by the system that captured, so the IP version decides.
            NULL | LOOP => self.ip(frame.get(4..).unwrap_or_default()),
            kind if RAW_IP.contains(&kind) => self.ip(frame),
            SCTP => self.sctp(frame),
            SUN_ATM | MTP2_WITH_HEADER | MTP2 | MTP3 | SCCP | EXPORTED_PDU if self.snapped => {
                self.skip(Skip::Snapped)
            }
            SUN_ATM => self.sun_atm(link, frame),
            MTP2_WITH_HEADER => match frame {
                [_sent, annex_a, _, _, unit @ ..] => self.mtp2(link, unit, *annex_a == 1),
                _ => self.bad_frame("the frame ends inside the MTP2 pseudo-header"),
            },
            MTP2 => self.mtp2(link, frame, false),
            MTP3 => self.mtp3(frame),
            SCCP => self.sccp(frame, None),
            EXPORTED_PDU => self.exported(link, frame),
            _ => self.skip(Skip::LinkType),
        }
    }

    #[inline]
    pub(super) fn ethernet(&mut self, frame: &[u8]) -> Flow {
        self.typed::<14>(frame, 12)
    }

    /// Reads a frame whose header of `LEN` octets has an EtherType at `field`.
    #[inline]
    fn typed<const LEN: usize>(&mut self, frame: &[u8], field: usize) -> Flow {
        let Some((header, mut rest)) = frame.split_first_chunk::<LEN>() else {
            return self.bad_frame("the frame ends inside its link header");
        };
        let mut ether_type = [header[field], header[field + 1]];
        loop {
            match (u16::from_be_bytes(ether_type), rest) {
                (0x0800 | 0x86DD, _) => return self.ip(rest),
                (0x8100 | 0x88A8 | 0x9100, [_, _, high, low, inner @ ..]) => {
                    (ether_type, rest) = ([*high, *low], inner)
                }
                (0x8100 | 0x88A8 | 0x9100, _) => return self.bad_frame("the frame ends inside a VLAN tag"),
                _ => return self.skip(Skip::NotIp),
            }
        }
    }

    pub(super) fn mtp2(&mut self, link: &mut Link, octets: &[u8], annex_a: bool) -> Flow {
        let extended = mtp2::SignalUnit::parse_extended(octets);
        // Without a pseudo-header, only the length indicator shows a high-speed link.
        let unit = match mtp2::SignalUnit::parse(octets) {
            _ if annex_a => extended,
            Err(error) => extended.map_err(|_| error),
            basic => basic,
        };
        let unit = match unit {
            Ok(unit) => unit,
            Err(error) => return self.bad_header(error, octets),
        };
        let checks = match unit.trailer() {
            Some([_, _]) => unit.ends_in_checksum(),
            // Two octets in 65,536 pass by chance, so a link known to have no check bits is not asked.
            None => link.has_checksums != Some(false) && unit.ends_in_checksum(),
            Some(_) => {
                link.has_checksums = Some(false);
                false
            }
        };
        if !checks && link.has_checksums == Some(true) {
            return self.skip(Skip::BadChecksum);
        }
        link.has_checksums = Some(checks);
        match unit.payload() {
            None => self.skip(Skip::LinkStatus),
            Some([message @ .., _, _]) if checks && unit.trailer().is_none() => self.mtp3(message),
            Some(message) => self.mtp3(message),
        }
    }

    fn sun_atm(&mut self, link: &Link, frame: &[u8]) -> Flow {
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
            return self.skip(Skip::LinkStatus);
        };
        let channel = u64::from(link.index) << 32 | u64::from(u32::from_be_bytes([flags, path, high, low]));
        match *message {
            // Tools that make up frames leave the sequence number at 0.
            _ if pdu.sequence_number() != 0 && self.seen.repeats(channel, pdu.sequence_number(), message) => {
                self.skip(Skip::Retransmission)
            }
            // Q.2931's protocol discriminator is also the service information octet of B-ISUP.
            [9, 3, _, _, _, _, _, high, low, ref elements @ ..]
                if usize::from(u16::from_be_bytes([high, low])) == elements.len()
                    && detect::exact(Some(Layer::Mtp3), message).is_none() =>
            {
                self.skip(Skip::OtherAtm)
            }
            _ => self.mtp3(message),
        }
    }
}
