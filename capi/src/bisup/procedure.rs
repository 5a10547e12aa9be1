//! The compatibility procedure.

use core::mem::MaybeUninit;

use ss7wire::Encode;
use ss7wire::bisup::procedure::{Action, Decision, Exchange, Role};
use ss7wire::bisup::{MessageCompatibility, ParameterCompatibility};

use super::compatibility;
use crate::finding::ss7wire_finding;
use crate::input::{self, ss7wire_octets};
use crate::output::{Output, Slot};
use crate::state;
use crate::status::{Failure, Outcome, run_reporting, ss7wire_status};

/// The part that an exchange plays in a call.
pub type ss7wire_bisup_role = i32;

/// It always follows the release and discard indicators.
pub const SS7WIRE_BISUP_ROLE_END_NODE: ss7wire_bisup_role = 1;
/// It passes an item on, unless the instructions ask it to act as an end node.
pub const SS7WIRE_BISUP_ROLE_TRANSIT: ss7wire_bisup_role = 2;
/// Broadband meets narrowband here, so it follows the interworking indicator.
pub const SS7WIRE_BISUP_ROLE_INTERWORKING: ss7wire_bisup_role = 3;

/// What an exchange does with a message.
pub type ss7wire_bisup_action = i32;

/// Nothing was unrecognised.
pub const SS7WIRE_BISUP_ACTION_ACCEPT: ss7wire_bisup_action = 1;
/// Pass on what was not recognised, unchanged.
pub const SS7WIRE_BISUP_ACTION_PASS_ON: ss7wire_bisup_action = 2;
/// Go on with the message, without some of its parameters.
pub const SS7WIRE_BISUP_ACTION_DISCARD_PARAMETER: ss7wire_bisup_action = 3;
/// Discard the whole message.
pub const SS7WIRE_BISUP_ACTION_DISCARD_MESSAGE: ss7wire_bisup_action = 4;
/// Release the call.
pub const SS7WIRE_BISUP_ACTION_RELEASE_CALL: ss7wire_bisup_action = 5;

/// An exchange. With only `role` set, it can pass on, and recognises just what Q.2763 (02/95) defines.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ss7wire_bisup_exchange {
    pub role: ss7wire_bisup_role,
    /// 1 if it cannot pass on what it does not recognise.
    pub cannot_pass_on: u8,
    /// 1 if a parameter that holds a spare code counts as unknown.
    pub spare_values_unknown: u8,
    /// 1 if `location` is given. Otherwise it follows from the role.
    pub has_location: u8,
    /// The location in the causes that it sends: 0 to 15.
    pub location: u8,
    /// The types that it recognises besides, an octet each.
    pub added_messages: ss7wire_octets,
    /// The types that it does not recognise. CFN, REL and RLC are always recognised.
    pub removed_messages: ss7wire_octets,
    /// The parameters that it recognises in every message.
    pub added_parameters: ss7wire_octets,
    /// The parameters that it does not recognise.
    pub removed_parameters: ss7wire_octets,
    pub reserved: [u64; 8],
}

impl ss7wire_bisup_exchange {
    /// # Safety
    /// The contract.
    unsafe fn get(&self) -> Outcome<Exchange> {
        input::expect_unused(&self.reserved)?;
        let role = match self.role {
            SS7WIRE_BISUP_ROLE_END_NODE => Role::EndNode,
            SS7WIRE_BISUP_ROLE_TRANSIT => Role::Transit,
            SS7WIRE_BISUP_ROLE_INTERWORKING => Role::Interworking,
            _ => return Err(Failure::argument("the role is none of SS7WIRE_BISUP_ROLE_*")),
        };
        let mut exchange = Exchange::new(role)
            .with_pass_on(self.cannot_pass_on == 0)
            .with_spare_values_unknown(self.spare_values_unknown != 0);
        match (self.has_location, self.location) {
            (0, _) => {}
            (_, location @ 0..=15) => exchange = exchange.with_location(location.into()),
            _ => return Err(Failure::argument("the location is more than 15")),
        }
        let mut apply = |codes: ss7wire_octets, change: fn(Exchange, u8) -> Exchange| {
            // SAFETY: the contract.
            unsafe { codes.get() }.map(|codes| exchange = codes.iter().copied().fold(exchange, change))
        };
        apply(self.added_messages, |exchange, code| exchange.with_message(code.into()))?;
        apply(self.removed_messages, |exchange, code| exchange.without_message(code.into()))?;
        apply(self.added_parameters, |exchange, code| exchange.with_parameter(code.into()))?;
        apply(self.removed_parameters, |exchange, code| exchange.without_parameter(code.into()))?;
        Ok(exchange)
    }
}

/// What an exchange does with one message. It is good while the message's octets stay where they
/// are, unchanged. The exchange need not be kept.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ss7wire_bisup_decision {
    pub action: ss7wire_bisup_action,
    /// `SS7WIRE_BISUP_CFN`, `SS7WIRE_BISUP_REL` or `SS7WIRE_BISUP_RLC`; or 0 if no reply is due.
    pub reply_type: u8,
    /// The cause in the reply: 97, 99 or 110; or 0.
    pub cause: u8,
    pub opaque: [MaybeUninit<u64>; 48],
    pub reserved: [u64; 8],
}

/// Where a reply goes, and with which instructions.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ss7wire_bisup_reply_options {
    /// The signalling identifier that the sender gave for the association.
    pub peer_id: u32,
    /// Of the message. None stands for the octet 0x80.
    pub message_compatibility: ss7wire_octets,
    /// Of both its parameters. None stands for the octet 0x80.
    pub parameter_compatibility: ss7wire_octets,
    pub reserved: [u64; 4],
}

/// Runs the compatibility procedure on one whole message. A malformed parameter counts as unknown,
/// so `SS7WIRE_ERROR_INVALID` means that the framing is broken: discard the message with no reply.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ss7wire_bisup_decide(
    exchange: *const ss7wire_bisup_exchange,
    octets: *const u8,
    len: usize,
    decision: *mut ss7wire_bisup_decision,
    error: *mut ss7wire_finding,
) -> ss7wire_status {
    let body = || {
        // SAFETY: the contract.
        let (slot, exchange, octets) =
            unsafe { (Slot::new(decision)?, input::copy(exchange)?.get()?, input::items(octets, len)?) };
        let decision = exchange.receive(octets)?;
        slot.set(ss7wire_bisup_decision {
            action: match decision.action() {
                Action::Accept => SS7WIRE_BISUP_ACTION_ACCEPT,
                Action::PassOn => SS7WIRE_BISUP_ACTION_PASS_ON,
                Action::DiscardParameter => SS7WIRE_BISUP_ACTION_DISCARD_PARAMETER,
                Action::DiscardMessage => SS7WIRE_BISUP_ACTION_DISCARD_MESSAGE,
                Action::ReleaseCall => SS7WIRE_BISUP_ACTION_RELEASE_CALL,
                _ => return Err(Failure::unsupported("the action has no name in C")),
            },
            reply_type: decision.reply_type().map_or(0, u8::from),
            cause: decision.cause().map_or(0, u8::from),
            opaque: state::keep(decision),
            reserved: [0; _],
        });
        Ok(())
    };
    // SAFETY: the contract.
    unsafe { run_reporting(error, body) }
}

/// The decision, if its message lies apart from the buffer.
///
/// # Safety
/// The contract.
unsafe fn recall<'a>(decision: *const ss7wire_bisup_decision, output: &Output) -> Outcome<Decision<'a>> {
    // SAFETY: the contract.
    let kept: Option<Decision<'a>> = unsafe { state::recall(&input::copy(decision)?.opaque) }?;
    let decision = kept.ok_or(Failure::argument("no decision has been made"))?;
    output.apart(decision.frame().as_bytes()).map(|_| decision)
}

/// Writes the message as it goes on, which is never longer than it came. The status is
/// `SS7WIRE_NONE` if it is discarded, or the call is released.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ss7wire_bisup_forward(
    decision: *const ss7wire_bisup_decision,
    buffer: *mut u8,
    capacity: usize,
    written: *mut usize,
    error: *mut ss7wire_finding,
) -> ss7wire_status {
    let body = || {
        // SAFETY: the contract. The only input goes through `output`.
        let output = unsafe { Output::new(buffer, capacity, written) }?;
        // SAFETY: the contract.
        let forward = unsafe { recall(decision, &output) }?.forward().ok_or(Failure::Nothing)?;
        output.encode(|buffer| forward.encode(buffer))
    };
    // SAFETY: the contract.
    unsafe { run_reporting(error, body) }
}

/// Writes the CFN, REL or RLC to send back. The status is `SS7WIRE_NONE` if none is due.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ss7wire_bisup_reply(
    decision: *const ss7wire_bisup_decision,
    options: *const ss7wire_bisup_reply_options,
    buffer: *mut u8,
    capacity: usize,
    written: *mut usize,
    error: *mut ss7wire_finding,
) -> ss7wire_status {
    let body = || {
        // SAFETY: the contract. Every input is copied or goes through `output`.
        let (output, options) = unsafe { (Output::new(buffer, capacity, written)?, input::copy(options)?) };
        input::expect_unused(&options.reserved)?;
        // SAFETY: the contract.
        let (decision, of_message, of_parameters) = unsafe {
            (
                recall(decision, &output)?,
                compatibility(options.message_compatibility, MessageCompatibility::parse, &output)?,
                compatibility(options.parameter_compatibility, ParameterCompatibility::parse, &output)?,
            )
        };
        let reply = decision.reply(options.peer_id).ok_or(Failure::Nothing)?;
        let reply = reply.message_compatibility(of_message).parameter_compatibility(of_parameters);
        output.encode(|buffer| reply.encode(buffer))
    };
    // SAFETY: the contract.
    unsafe { run_reporting(error, body) }
}
