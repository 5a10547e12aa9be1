//! The layers around a payload that is already encoded.

use ss7wire::Encode;
use ss7wire::transport::build::{M3uaData, Mtp3, Unitdata};
use ss7wire::transport::mtp3::ServiceIndicator;
use ss7wire::transport::sccp::{Address, ReturnCause};

use super::{
    NO_LAYER, SS7WIRE_LAYER_M3UA, SS7WIRE_LAYER_MTP3, SS7WIRE_LAYER_SCCP, SS7WIRE_SCCP_LUDT,
    SS7WIRE_SCCP_UDT, SS7WIRE_SCCP_XUDT, network_of, ss7wire_route,
};
use crate::finding::ss7wire_finding;
use crate::input;
use crate::output::Output;
use crate::status::{Failure, Outcome, run_reporting, ss7wire_status};

/// Holds a new address with the longest title.
const ADDRESS_ROOM: usize = 48;

type Sccp<'a> = Unitdata<Address<'a>, Address<'a>, &'a [u8]>;

/// Writes the payload inside its layers. It goes out as it is. An XUDT or a LUDT has 15 hops and no optional
/// parameter, whatever the one that was read had.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ss7wire_route_build(
    route: *const ss7wire_route,
    buffer: *mut u8,
    capacity: usize,
    written: *mut usize,
    error: *mut ss7wire_finding,
) -> ss7wire_status {
    let body = || {
        // SAFETY: the contract. Every input is copied or goes through `output`.
        let (output, route) = unsafe { (Output::new(buffer, capacity, written)?, checked(route)?) };
        if route.has_sccp() {
            let mut rooms = [[0; _]; _];
            // SAFETY: the contract.
            return route.wrap(&unsafe { route.unitdata(&output, &mut rooms) }?, &output);
        }
        if route.sccp_type != 0 || !route.called.is_empty() || !route.calling.is_empty() {
            return Err(Failure::argument("a route with SCCP's members needs SS7WIRE_SERVICE_SCCP"));
        }
        // SAFETY: the contract.
        route.wrap(&unsafe { output.input(route.payload) }?, &output)
    };
    // SAFETY: the contract.
    unsafe { run_reporting(error, body) }
}

/// As `ss7wire_route_build`, but splits the payload over the fewest XUDTs of at most `max_sccp_len` octets, and
/// writes the one at `index`, from 0. Past the last the status is `SS7WIRE_NONE`. A narrowband link takes 268.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ss7wire_route_build_segment(
    route: *const ss7wire_route,
    max_sccp_len: usize,
    index: usize,
    buffer: *mut u8,
    capacity: usize,
    written: *mut usize,
    error: *mut ss7wire_finding,
) -> ss7wire_status {
    let body = || {
        // SAFETY: the contract. Every input is copied or goes through `output`.
        let (output, route) = unsafe { (Output::new(buffer, capacity, written)?, checked(route)?) };
        if !route.has_sccp() {
            return Err(Failure::argument("only SCCP has segments"));
        }
        let mut rooms = [[0; _]; _];
        // SAFETY: the contract.
        let whole = unsafe { route.unitdata(&output, &mut rooms) }?;
        let segment = whole.segments(route.segment_reference, max_sccp_len)?.nth(index);
        route.wrap(&segment.ok_or(Failure::Nothing)?, &output)
    };
    // SAFETY: the contract.
    unsafe { run_reporting(error, body) }
}

/// # Safety
/// The contract.
unsafe fn checked(route: *const ss7wire_route) -> Outcome<ss7wire_route> {
    // SAFETY: the contract.
    let route = unsafe { input::copy(route) }?;
    input::expect_unused(&route.reserved)?;
    match route.layer {
        _ if route.is_segment != 0 => Err(Failure::unsupported("a segment cannot be built on its own")),
        SS7WIRE_LAYER_MTP3 | SS7WIRE_LAYER_M3UA if route.service_indicator == 0 => {
            Err(Failure::argument("service_indicator is not set"))
        }
        SS7WIRE_LAYER_SCCP | SS7WIRE_LAYER_MTP3 | SS7WIRE_LAYER_M3UA => Ok(route),
        _ => Err(NO_LAYER),
    }
}

/// A member that has a flag. One that is set without it would be left out with no word.
pub(super) fn flagged<T: Default + PartialEq>(flag: u8, value: T) -> Outcome<Option<T>> {
    if flag == 0 && value != T::default() {
        return Err(Failure::argument("a point code, context, appearance or cause is set without its flag"));
    }
    Ok((flag != 0).then_some(value))
}

impl ss7wire_route {
    fn has_sccp(&self) -> bool {
        self.layer == SS7WIRE_LAYER_SCCP || self.service_indicator == ServiceIndicator::SCCP.value()
    }

    /// # Safety
    /// The contract.
    unsafe fn unitdata<'a>(
        &self,
        output: &Output,
        [first, second]: &'a mut [[u8; ADDRESS_ROOM]; 2],
    ) -> Outcome<Sccp<'a>> {
        let network = network_of(self.network)?;
        // SAFETY: the contract.
        let (called, calling, payload) = unsafe {
            let called = self.called.view(network, output, first)?;
            (called, self.calling.view(network, output, second)?, output.input(self.payload)?)
        };
        let message = match self.sccp_type {
            0 | SS7WIRE_SCCP_UDT => Unitdata::udt(called, calling, payload),
            SS7WIRE_SCCP_XUDT => Unitdata::xudt(called, calling, payload),
            SS7WIRE_SCCP_LUDT => Unitdata::ludt(called, calling, payload),
            _ => return Err(Failure::argument("sccp_type is none of UDT, XUDT and LUDT")),
        };
        let message = match self.protocol_class {
            0 => message,
            1 => message.in_sequence(),
            _ => return Err(Failure::argument("protocol_class is neither 0 nor 1")),
        };
        let message = if self.returns_on_error == 0 { message } else { message.return_on_error() };
        let cause = flagged(self.is_return, self.return_cause)?.map(ReturnCause::new);
        Ok(cause.into_iter().fold(message, Unitdata::returned))
    }

    /// Writes the message of a user part, SCCP or another, with the layers outside it.
    fn wrap(&self, message: &dyn Encode, output: &Output) -> Outcome {
        let service = ServiceIndicator::new(self.service_indicator);
        let routed = Mtp3::new(service, self.origin, self.destination, message)
            .network(network_of(self.network)?)
            .network_indicator(self.network_indicator)
            .priority(self.priority)
            .link_selection(self.link_selection);
        match self.layer {
            SS7WIRE_LAYER_MTP3 => output.encode(|buffer| routed.encode(buffer)),
            SS7WIRE_LAYER_M3UA => {
                let context = flagged(self.has_routing_context, self.routing_context)?;
                let appearance = flagged(self.has_network_appearance, self.network_appearance)?;
                let data = context.into_iter().fold(M3uaData::new(routed), M3uaData::routing_context);
                let data = appearance.into_iter().fold(data, M3uaData::network_appearance);
                output.encode(|buffer| data.encode(buffer))
            }
            _ => output.encode(|buffer| message.encode(buffer)),
        }
    }
}
