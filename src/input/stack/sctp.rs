//! SCTP's chunks, and the SIGTRAN messages in them.

use crate::transport::sctp::{Data, Packet};
use crate::transport::sigtran::{Content, Message};

use super::super::{Layer, Skip, Unfinished, detect};
use super::reassembly::Piece;
use super::{Flow, Stack};

/// M2UA, M3UA, M2PA and SUA.
const PORTS: [u16; 4] = [2904, 2905, 3565, 14001];

/// M2UA, M3UA, SUA or M2PA. Some stacks write the number in their own byte order.
pub fn is_sigtran_protocol(protocol: u32) -> bool {
    matches!(protocol, 2..=5) || matches!(protocol.swap_bytes(), 2..=5)
}

impl Stack<'_, '_> {
    pub(super) fn sctp(&mut self, octets: &[u8]) -> Flow {
        let packet = match Packet::parse(octets) {
            Ok(packet) => packet,
            Err(_) if self.snapped => return self.skip(Skip::Snapped),
            Err(error) => return self.bad_header(error, octets),
        };
        let mut has_data = false;
        for chunk in packet.chunks() {
            match chunk.map(|chunk| chunk.data()) {
                Ok(None) => continue,
                Ok(Some(data)) => self.data_chunk(&packet, &data)?,
                Err(_) if self.snapped => break,
                Err(error) => self.bad_header(error, octets)?,
            }
            has_data = true;
        }
        match (self.snapped, has_data) {
            (true, _) => self.skip(Skip::Snapped),
            (false, false) => self.skip(Skip::SctpControl),
            (false, true) => Ok(()),
        }
    }

    #[inline]
    fn data_chunk(&mut self, packet: &Packet<'_>, data: &Data<'_>) -> Flow {
        // IP addresses are left out, because a retransmission often takes the association's other path.
        let ports = u64::from(packet.source_port()) << 16 | u64::from(packet.destination_port());
        let association = ports << 32 | u64::from(packet.verification_tag());
        // No real association has tag 0. Tools that make up frames do, and their TSNs mean nothing.
        if packet.verification_tag() != 0 && self.seen.repeats(association, data.tsn(), data.payload()) {
            return self.skip(Skip::Retransmission);
        }
        if data.is_first() && data.is_last() {
            return self.user_message(packet, data.payload_protocol(), data.payload());
        }
        let (stream, message) = (data.stream().to_be_bytes(), data.message_number().to_be_bytes());
        let key = [&association.to_be_bytes()[..], &stream, &message, &[data.is_unordered().into()]];
        let (first, last, note) = (data.is_first(), data.is_last(), data.payload_protocol());
        let piece = Piece { at: data.fragment_number(), span: 1, first, last, note };
        match self.reassemble(Unfinished::SctpFragments, &key, piece, data.payload())? {
            Some((octets, protocol)) => self.user_message(packet, protocol, &octets),
            None => Ok(()),
        }
    }

    #[inline]
    fn user_message(&mut self, packet: &Packet<'_>, protocol: u32, octets: &[u8]) -> Flow {
        let is_sigtran = is_sigtran_protocol(protocol) || {
            let on_port = PORTS.contains(&packet.source_port()) || PORTS.contains(&packet.destination_port());
            let fits = detect::exact(Some(Layer::Sigtran), octets).is_some();
            // With no protocol named, either sign will do. Against another protocol's number, it takes both.
            if protocol == 0 { on_port || fits } else { on_port && fits }
        };
        if is_sigtran { self.sigtran(octets) } else { self.skip(Skip::NotSigtran) }
    }

    pub(super) fn sigtran(&mut self, mut octets: &[u8]) -> Flow {
        loop {
            let message = match Message::parse(octets) {
                Ok(message) => message,
                Err(error) => return self.bad_header(error, octets),
            };
            match message.content() {
                Ok(Content::Transfer(transfer)) => self.user_part(&transfer),
                Ok(Content::Mtp3(message)) => self.mtp3(message),
                Ok(Content::Unitdata(unitdata)) => self.unitdata(&unitdata, None),
                Ok(Content::Connection) => self.skip(Skip::SccpConnection),
                Ok(_) => self.skip(Skip::SigtranManagement),
                Err(error) => self.bad_header(error, octets),
            }?;
            // A chunk should hold one message, but more than padding after it must not go unseen.
            match octets.get(message.as_bytes().len().next_multiple_of(4)..) {
                None | Some([]) => return Ok(()),
                Some(rest) => octets = rest,
            }
        }
    }
}
