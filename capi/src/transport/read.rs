//! From the outermost layer down to the user's octets.

use ss7wire::transport::mtp3::{self, ServiceIndicator};
use ss7wire::transport::sigtran::{self, Content};
use ss7wire::transport::{Network, sccp};

use super::address::ss7wire_address;
use super::{
    NO_LAYER, SS7WIRE_LAYER_M3UA, SS7WIRE_LAYER_MTP3, SS7WIRE_LAYER_SCCP, SS7WIRE_SCCP_LUDT,
    SS7WIRE_SCCP_UDT, SS7WIRE_SCCP_XUDT, network_of, ss7wire_layer, ss7wire_network, ss7wire_route,
};
use crate::finding::ss7wire_finding;
use crate::input;
use crate::output::Slot;
use crate::status::{Failure, Outcome, SS7WIRE_ERROR_INVALID, run_reporting, ss7wire_status};

/// Reads the layers from `layer` down to the payload, which is not looked at. The status is `SS7WIRE_NONE`
/// for M3UA's management messages, and `SS7WIRE_ERROR_UNSUPPORTED` for the data of M2PA, M2UA and SUA.
/// An error's offset counts from `octets`, whichever layer has it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ss7wire_route_parse(
    layer: ss7wire_layer,
    network: ss7wire_network,
    octets: *const u8,
    len: usize,
    route: *mut ss7wire_route,
    error: *mut ss7wire_finding,
) -> ss7wire_status {
    let body = || {
        // SAFETY: the contract.
        let (slot, octets) = unsafe { (Slot::new(route)?, input::items(octets, len)?) };
        let mut route = ss7wire_route { layer, network, payload: octets.into(), ..ss7wire_route::default() };
        match route.read(network_of(network)?, octets) {
            Ok(()) => slot.set(route),
            Err(Failure::Wire(wire)) => {
                let mut finding = ss7wire_finding::new(wire.finding(), &"");
                // The payload so far is the layer at fault. If that is empty, the octet before stands in.
                finding.offset += route.payload.data.addr().saturating_sub(octets.as_ptr().addr());
                finding.offset = finding.offset.min(len.saturating_sub(1));
                // SAFETY: the contract.
                return Err(unsafe { Failure::describe(SS7WIRE_ERROR_INVALID, finding, error) });
            }
            Err(other) => return Err(other),
        }
        Ok(())
    };
    // SAFETY: the contract.
    unsafe { run_reporting(error, body) }
}

impl ss7wire_route {
    fn read(&mut self, network: Network, octets: &[u8]) -> Outcome {
        self.len = match self.layer {
            SS7WIRE_LAYER_SCCP => self.read_sccp(network, octets)?,
            SS7WIRE_LAYER_MTP3 => {
                let message = mtp3::Message::parse_in(network, octets)?;
                octets.len() - message.payload().len() + self.read_label(network, &message)?
            }
            SS7WIRE_LAYER_M3UA => self.read_m3ua(network, octets)?,
            _ => return Err(NO_LAYER),
        };
        Ok(())
    }

    /// Like the two that follow, it gives how many octets it has read.
    fn read_m3ua(&mut self, network: Network, octets: &[u8]) -> Outcome<usize> {
        let message = sigtran::Message::parse(octets)?;
        let transfer = match message.content()? {
            Content::Transfer(transfer) => transfer,
            Content::NoData => return Err(Failure::Nothing),
            _ => return Err(Failure::unsupported("this is SIGTRAN data, but not M3UA's")),
        };
        let split = |number: Option<u32>| (number.is_some().into(), number.unwrap_or(0));
        (self.has_routing_context, self.routing_context) = split(message.routing_context());
        (self.has_network_appearance, self.network_appearance) = split(message.network_appearance());
        self.read_label(network, &transfer).map(|_| message.as_bytes().len())
    }

    fn read_label(&mut self, network: Network, message: &mtp3::Message<'_>) -> Outcome<usize> {
        self.service_indicator = message.service_indicator().value();
        self.network_indicator = message.network_indicator();
        self.priority = message.priority();
        self.link_selection = message.link_selection();
        self.origin = message.originating_point_code();
        self.destination = message.destination_point_code();
        self.payload = message.payload().into();
        match message.service_indicator() {
            ServiceIndicator::SCCP => self.read_sccp(network, message.payload()),
            _ => Ok(message.payload().len()),
        }
    }

    fn read_sccp(&mut self, network: Network, octets: &[u8]) -> Outcome<usize> {
        let message = sccp::Unitdata::parse_in(network, octets)?;
        self.called = ss7wire_address::new(message.called_party()?)?;
        self.calling = ss7wire_address::new(message.calling_party()?)?;
        // The type of a return follows the type that it returns.
        let mut types = [SS7WIRE_SCCP_LUDT, SS7WIRE_SCCP_XUDT, SS7WIRE_SCCP_UDT].into_iter();
        self.sccp_type = types.find(|known| octets.first() >= Some(known)).unwrap_or(0);
        self.protocol_class = message.protocol_class().unwrap_or(0);
        self.returns_on_error = message.returns_on_error().into();
        self.is_return = message.return_cause().is_some().into();
        self.return_cause = message.return_cause().unwrap_or(0);
        if let Some(segment) = message.segmentation().filter(|one| !one.is_first() || one.remaining() > 0) {
            (self.is_segment, self.is_first_segment) = (1, segment.is_first().into());
            (self.remaining_segments, self.segment_reference) =
                (segment.remaining(), segment.local_reference());
        }
        self.payload = message.payload().into();
        Ok(message.as_bytes().len())
    }
}
