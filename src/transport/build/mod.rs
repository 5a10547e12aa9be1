//! Builders for SCCP unitdata, MTP3 messages and M3UA DATA.
//!
//! A builder is a plain value that writes nothing until [`encode`](crate::Encode::encode). Its payload is
//! anything that encodes, so all the layers of a message go straight into one buffer. Each `reply`
//! addresses a message to the sender of a view.
//!
//! ```
//! use ss7wire::Encode;
//! use ss7wire::tcap::build::{Begin, End};
//! use ss7wire::transport::build::{Address, M3uaData, Mtp3, Unitdata};
//! use ss7wire::transport::mtp3::ServiceIndicator;
//! use ss7wire::transport::{sccp, sigtran};
//!
//! let (mut inbound, mut outbound) = ([0; 128], [0; 128]);
//! let udt = Unitdata::udt(Address::global_title("15550100", 241), Address::subsystem(12), Begin::new(7));
//! let data = M3uaData::new(Mtp3::new(ServiceIndicator::SCCP, 1, 2, udt)).routing_context(9);
//!
//! let request = sigtran::Message::parse(data.encode(&mut inbound)?)?;
//! let sigtran::Content::Transfer(transfer) = request.content()? else { return Ok(()) };
//! let unitdata = sccp::Unitdata::parse(transfer.payload())?;
//! let reply = M3uaData::reply(&request, Unitdata::reply(&unitdata, End::new(7))?)?;
//! let reply = reply.routed_by_sccp().encode(&mut outbound)?;
//! assert_eq!(sigtran::Message::parse(reply)?.routing_context(), Some(9));
//! # Ok::<(), ss7wire::Error>(())
//! ```

mod address;
mod routing;
mod unitdata;

pub use address::{Address, PartyAddress};
pub use routing::{M3uaData, Mtp3};
pub use unitdata::Unitdata;

use crate::encode::Writer;
use crate::{Code, Finding};

/// Gives `value`, and fails the encoding if it is above `max`.
#[inline]
fn at_most(writer: &mut Writer<'_>, name: &'static str, value: usize, max: usize) -> usize {
    if value > max {
        writer.fail(Finding::new(Code::VALUE_TOO_LARGE, writer.position()).about(name).with(value, max));
    }
    value
}

/// Overwrites the octets from `position` on.
#[inline]
fn patch<const N: usize>(writer: &mut Writer<'_>, position: usize, octets: [u8; N]) {
    if let Some(place) = writer.since(position).and_then(<[u8]>::first_chunk_mut) {
        *place = octets;
    }
}
