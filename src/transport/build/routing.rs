//! The routing of a user part's message, as MTP3 and as M3UA write it.

use super::{Unitdata, at_most, patch};
use crate::encode::Writer;
use crate::transport::Network;
use crate::transport::mtp3::{self, ServiceIndicator};
use crate::transport::sccp::Address;
use crate::transport::sigtran::{
    self, Content, M3UA_DATA, M3UA_TRANSFER, NETWORK_APPEARANCE, ROUTING_CONTEXT,
};
use crate::{Encode, Error};

/// An MTP3 message, from its service information octet on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct Mtp3<P> {
    network: Network,
    service: ServiceIndicator,
    origin: u32,
    destination: u32,
    network_indicator: u8,
    priority: u8,
    link_selection: u8,
    payload: P,
}

impl<P: Encode> Mtp3<P> {
    /// A message between two point codes of a national network, with the ITU-T label and link selection 0.
    #[inline]
    pub fn new(service: ServiceIndicator, origin: u32, destination: u32, payload: P) -> Self {
        let network = Network::Itu;
        Self {
            network,
            service,
            origin,
            destination,
            network_indicator: 2,
            priority: 0,
            link_selection: 0,
            payload,
        }
    }

    /// The routing of `request`, with its point codes swapped. For SCCP, go on with
    /// [`routed_by_sccp`](Self::routed_by_sccp).
    #[inline]
    pub fn reply(request: &mtp3::Message<'_>, payload: P) -> Self {
        Self {
            network: request.label_form(),
            service: request.service_indicator(),
            origin: request.destination_point_code(),
            destination: request.originating_point_code(),
            network_indicator: request.network_indicator(),
            priority: request.priority(),
            link_selection: request.link_selection(),
            payload,
        }
    }

    /// Sets the form of the label. M3UA has one form for all networks.
    pub fn network(self, network: Network) -> Self {
        Self { network, ..self }
    }

    /// Sets the network indicator: 0 is the international network.
    pub fn network_indicator(self, network_indicator: u8) -> Self {
        Self { network_indicator, ..self }
    }

    /// Sets the message priority, from 0 to 3.
    pub fn priority(self, priority: u8) -> Self {
        Self { priority, ..self }
    }

    /// Sets the signalling link selection.
    #[doc(alias = "SLS")]
    pub fn link_selection(self, link_selection: u8) -> Self {
        Self { link_selection, ..self }
    }

    /// Checks the fields that MTP3 and M3UA share against a label of `network`.
    #[inline]
    fn check(&self, network: Network, writer: &mut Writer<'_>) {
        let max_point_code = network.max_point_code() as usize;
        at_most(writer, "originating point code", self.origin as usize, max_point_code);
        at_most(writer, "destination point code", self.destination as usize, max_point_code);
        at_most(writer, "link selection", self.link_selection.into(), network.max_link_selection().into());
        at_most(writer, "service indicator", self.service.value().into(), 15);
        at_most(writer, "network indicator", self.network_indicator.into(), 3);
        at_most(writer, "priority", self.priority.into(), 3);
    }
}

impl<Calling, D> Mtp3<Unitdata<Address<'_>, Calling, D>> {
    /// Goes to the called party's point code, if that address has one and is not routed on its title.
    ///
    /// The label of a request that was relayed names the relay, and only its calling party names the
    /// sender (Q.714 2.7.5.1). A relay would take a reply that is routed on a subsystem for its own.
    #[inline]
    pub fn routed_by_sccp(self) -> Self {
        Self { destination: self.payload.destination().unwrap_or(self.destination), ..self }
    }
}

impl<P: Encode> Encode for Mtp3<P> {
    #[inline]
    fn write(&self, writer: &mut Writer<'_>) {
        self.check(self.network, writer);
        writer.put_u8(self.network_indicator << 6 | self.priority << 4 | self.service.value());
        let width = self.network.point_code_bits();
        let label = u64::from(self.link_selection) << (2 * width)
            | u64::from(self.origin) << width
            | u64::from(self.destination);
        writer.put(label.to_le_bytes().get(..(2 * width + 4).div_ceil(8) as usize).unwrap_or_default());
        self.payload.write(writer);
    }
}

/// An M3UA DATA message (RFC 4666 3.3.1).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct M3uaData<P> {
    network_appearance: Option<u32>,
    routing_context: Option<u32>,
    message: Mtp3<P>,
}

impl<P: Encode> M3uaData<P> {
    /// Carries the routing and the payload of `message`.
    #[inline]
    pub fn new(message: Mtp3<P>) -> Self {
        Self { network_appearance: None, routing_context: None, message }
    }

    /// Swaps the point codes of `request`, and keeps its routing context and network appearance. For SCCP,
    /// go on with [`routed_by_sccp`](Self::routed_by_sccp).
    ///
    /// # Errors
    /// If `request` is not M3UA DATA.
    #[inline]
    pub fn reply(request: &sigtran::Message<'_>, payload: P) -> Result<Self, Error> {
        let ([network_appearance, routing_context], transfer) = match request.ordered_data() {
            Some(data) => data,
            None => searched_data(request)?,
        };
        Ok(Self { network_appearance, routing_context, message: Mtp3::reply(&transfer, payload) })
    }

    /// Sets the routing context.
    pub fn routing_context(self, context: u32) -> Self {
        Self { routing_context: Some(context), ..self }
    }

    /// Sets the network appearance.
    pub fn network_appearance(self, appearance: u32) -> Self {
        Self { network_appearance: Some(appearance), ..self }
    }
}

/// The network appearance, the routing context and the protocol data, wherever they lie.
#[cold]
fn searched_data<'a>(request: &sigtran::Message<'a>) -> Result<([Option<u32>; 2], mtp3::Message<'a>), Error> {
    let Content::Transfer(transfer) = request.content()? else {
        return Err(sigtran::missing("protocol data", M3UA_DATA));
    };
    Ok(([request.network_appearance(), request.routing_context()], transfer))
}

impl<Calling, D> M3uaData<Unitdata<Address<'_>, Calling, D>> {
    /// As [`Mtp3::routed_by_sccp`].
    #[inline]
    pub fn routed_by_sccp(self) -> Self {
        Self { message: self.message.routed_by_sccp(), ..self }
    }
}

impl<P: Encode> Encode for M3uaData<P> {
    #[inline]
    fn write(&self, writer: &mut Writer<'_>) {
        let (start, message) = (writer.position(), &self.message);
        // No network has wider fields than ANSI.
        message.check(Network::Ansi, writer);
        writer.put_array([1, 0, M3UA_TRANSFER, 1, 0, 0, 0, 0]);
        for (tag, value) in
            [(NETWORK_APPEARANCE, self.network_appearance), (ROUTING_CONTEXT, self.routing_context)]
        {
            if let Some(value) = value {
                writer.put_array((u64::from(tag) << 48 | 8 << 32 | u64::from(value)).to_be_bytes());
            }
        }
        let data = writer.position();
        writer.put_array((u32::from(M3UA_DATA) << 16).to_be_bytes());
        writer.put_array((u64::from(message.origin) << 32 | u64::from(message.destination)).to_be_bytes());
        writer.put_array([
            message.service.value(),
            message.network_indicator,
            message.priority,
            message.link_selection,
        ]);
        message.payload.write(writer);

        let len = writer.position().wrapping_sub(data);
        patch(writer, data + 2, (len as u16).to_be_bytes());
        at_most(writer, "length of the protocol data", len, u16::MAX.into());
        writer.put([0; 3].get(..len.wrapping_neg() % 4).unwrap_or_default());
        let len = writer.position().wrapping_sub(start);
        patch(writer, start + 4, (len as u32).to_be_bytes());
    }
}
