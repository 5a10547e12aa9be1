//! M3UA, MTP3 and SCCP: the layers below B-ISUP and TCAP.

mod address;
mod build;
mod read;

use ss7wire::transport::Network;

use crate::input::{self, ss7wire_octets};
use crate::output::Slot;
use crate::status::{Failure, Outcome, run, ss7wire_status};
use address::ss7wire_address;

/// What the octets of a routed message start with.
pub type ss7wire_layer = i32;

/// Connectionless SCCP (Q.713).
pub const SS7WIRE_LAYER_SCCP: ss7wire_layer = 1;
/// MTP3 (Q.704), from its service information octet on.
pub const SS7WIRE_LAYER_MTP3: ss7wire_layer = 2;
/// M3UA DATA (RFC 4666).
pub const SS7WIRE_LAYER_M3UA: ss7wire_layer = 3;

/// The form of routing labels and SCCP addresses. Nothing on the wire names it.
pub type ss7wire_network = i32;

/// Point codes of 14 bits.
pub const SS7WIRE_NETWORK_ITU: ss7wire_network = 0;
/// Point codes of 24 bits, in addresses that are otherwise ITU-T's.
pub const SS7WIRE_NETWORK_CHINA: ss7wire_network = 1;
/// Point codes of 24 bits, and addresses of its own.
pub const SS7WIRE_NETWORK_ANSI: ss7wire_network = 2;
/// Point codes of 16 bits.
pub const SS7WIRE_NETWORK_JAPAN: ss7wire_network = 3;

/// Unitdata, with up to 255 octets.
pub const SS7WIRE_SCCP_UDT: u8 = 0x09;
/// Extended unitdata, with up to 255 octets. It may be a segment.
pub const SS7WIRE_SCCP_XUDT: u8 = 0x11;
/// Long unitdata, with up to 3,952 octets.
pub const SS7WIRE_SCCP_LUDT: u8 = 0x13;

/// A user's message, and the layers around it. Those outside `layer` are 0 in reading, and ignored in building.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct ss7wire_route {
    /// The outermost layer.
    pub layer: ss7wire_layer,
    pub network: ss7wire_network,
    /// The TCAP message inside SCCP, or the message of another user part, such as B-ISUP.
    pub payload: ss7wire_octets,
    /// How many of the octets that were read are the message. Building ignores it.
    pub len: usize,

    /// Of M3UA.
    pub routing_context: u32,
    /// Of M3UA.
    pub network_appearance: u32,
    pub has_routing_context: u8,
    pub has_network_appearance: u8,

    /// Of the label: `SS7WIRE_SERVICE_SCCP`, `SS7WIRE_SERVICE_BISUP` and so on. Building refuses 0.
    pub service_indicator: u8,
    /// 0 for the international network, and 2 for a national one.
    pub network_indicator: u8,
    pub priority: u8,
    pub link_selection: u8,
    /// The sender's point code.
    pub origin: u32,
    /// The receiver's point code.
    pub destination: u32,

    /// `SS7WIRE_SCCP_UDT` and so on, for a return too; or 0 if there is no SCCP. In building, 0 stands for a UDT.
    pub sccp_type: u8,
    /// 0, or 1 for delivery in sequence.
    pub protocol_class: u8,
    /// 1 if the sender wants the message back when it cannot be delivered.
    pub returns_on_error: u8,
    /// 1 in a UDTS, XUDTS or LUDTS: the payload was not delivered, and has come back.
    pub is_return: u8,
    /// Of a return (Q.713 3.12).
    pub return_cause: u8,
    /// 1 if the payload is one of several segments, for you to join. Building refuses it.
    pub is_segment: u8,
    pub is_first_segment: u8,
    /// How many segments follow this one.
    pub remaining_segments: u8,
    /// What the segments of one message share. `ss7wire_route_build_segment` needs one that was not used lately.
    pub segment_reference: [u8; 3],
    pub called: ss7wire_address,
    pub calling: ss7wire_address,
    pub reserved: [u64; 8],
}

/// Addresses a reply to the sender of `request`: swaps the point codes and the addresses, and keeps the routing
/// context, the link selection, the type and the class. Then set `payload`. `reply` may be `request` itself.
/// Its addresses still point into the request's octets.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ss7wire_route_reply(
    request: *const ss7wire_route,
    reply: *mut ss7wire_route,
) -> ss7wire_status {
    run(|| {
        // SAFETY: the contract. The request is copied before the reply is zeroed.
        let (request, slot) = unsafe { (input::copy(request), Slot::new(reply)?) };
        let request = request?;
        input::expect_unused(&request.reserved)?;
        slot.set(ss7wire_route {
            payload: ss7wire_octets::default(),
            len: 0,
            origin: request.destination,
            destination: request.origin,
            protocol_class: (request.protocol_class == 1).into(),
            is_return: 0,
            return_cause: 0,
            is_segment: 0,
            is_first_segment: 0,
            remaining_segments: 0,
            segment_reference: [0; _],
            called: request.calling,
            calling: request.called,
            ..request
        });
        Ok(())
    })
}

const NO_LAYER: Failure = Failure::argument("the layer is none of SCCP, MTP3 and M3UA");

fn network_of(network: ss7wire_network) -> Outcome<Network> {
    match network {
        SS7WIRE_NETWORK_ITU => Ok(Network::Itu),
        SS7WIRE_NETWORK_CHINA => Ok(Network::China),
        SS7WIRE_NETWORK_ANSI => Ok(Network::Ansi),
        SS7WIRE_NETWORK_JAPAN => Ok(Network::Japan),
        _ => Err(Failure::argument("there is no such network")),
    }
}
