//! SCTP's chunks, and the SIGTRAN messages in them.

use crate::Code;
use crate::transport::Network;
use crate::transport::sctp::{Data, Packet};
use crate::transport::sigtran::{Content, Message};

use super::super::reassembly::{Kind, Piece, Position};
use super::super::{Layer, Route, Sign, Skip, detect};
use super::pieces::About;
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
            Err(error) => return self.bad_header(error, octets),
        };
        self.path.ports = Some([packet.source_port(), packet.destination_port()]);
        // A chunk that is there at all is whole.
        let (snapped, mut has_data) = (std::mem::take(&mut self.snapped), false);
        for chunk in packet.chunks() {
            match chunk.map(|chunk| chunk.data()) {
                Ok(None) => continue,
                Ok(Some(data)) => self.data_chunk(&packet, &data)?,
                Err(_) if snapped => break,
                Err(error) => self.bad_header(error, octets)?,
            }
            has_data = true;
        }
        match (snapped, has_data) {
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
        self.association = (packet.verification_tag() != 0).then_some(association);
        if self.association.is_some() && self.pieces.sequences.jumps(association, data.tsn()) {
            self.gap(Sign::Jump)?;
        }
        if data.is_first() && data.is_last() {
            return self.user_message(packet, data.payload_protocol(), data.payload());
        }
        self.sctp_fragment(packet, association, data)
    }

    #[cold]
    fn sctp_fragment(&mut self, packet: &Packet<'_>, association: u64, data: &Data<'_>) -> Flow {
        let (stream, message) = (data.stream().to_be_bytes(), data.message_number().to_be_bytes());
        let hosts = if packet.verification_tag() == 0 { self.path.host_octets() } else { Vec::new() };
        let key = [&association.to_be_bytes()[..], &stream, &message, &[data.is_unordered().into()], &hosts]
            .concat();
        let position =
            Position { at: data.fragment_number(), span: 1, first: data.is_first(), last: data.is_last() };
        let piece =
            Piece { kind: Kind::Sctp, key, position, octets: data.payload(), numbering: self.numbering() };
        let about = About { protocol: data.payload_protocol(), return_cause: None };
        self.reassemble(&piece, about, &|_| None, &mut |stack, octets, about| {
            stack.user_message(packet, about.protocol, octets)
        })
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
            self.contents(&message)?;
            // A chunk should hold one message, but more than padding after it must not go unseen.
            match octets.get(message.as_bytes().len().next_multiple_of(4)..) {
                None | Some([]) => return Ok(()),
                Some(rest) => octets = rest,
            }
        }
    }

    /// Reads each protocol data parameter, though there should be one.
    #[inline]
    fn contents(&mut self, message: &Message<'_>) -> Flow {
        let (mut contents, mut is_first) = (message.contents(), true);
        while is_first || contents.has_more() {
            match contents.take_next() {
                Ok(Content::Transfer(transfer)) => self.user_part(&transfer, Network::Itu),
                Ok(Content::Mtp3(message)) => self.mtp3(message),
                Ok(Content::Unitdata(unitdata)) => self.unitdata(&unitdata, Route::default()),
                Ok(Content::Connection) => self.skip(Skip::SccpConnection),
                Ok(_) => self.skip(Skip::SigtranManagement),
                Err(error) if is_first => return self.bad_header(error, message.as_bytes()),
                Err(error) if error.code() == Code::SIGTRAN_MISSING_PARAMETER => Ok(()),
                Err(_) => self.skip(Skip::Trailing),
            }?;
            is_first = false;
        }
        Ok(())
    }
}
