//! The further octet strings of INAP and CAMEL: places, identities, tariffs and one-octet codes.
//!
//! Each is a view, as in the [parent module](super). Where a string has no fixed places to set, its
//! `builder` takes all the fields at once.
//!
//! ```
//! use ss7wire::Encode;
//! use ss7wire::common::strings::CellId;
//!
//! let octets = [0x00, 0xF1, 0x10, 0x12, 0x34, 0x00, 0x2A];
//! let cell = CellId::parse(&octets)?;
//! assert_eq!((cell.network().to_string(), cell.area(), cell.cell()), ("001-01".into(), 4660, 42));
//! assert_eq!(CellId::builder("001-01", 4660, 42).encode(&mut [0; 7])?, octets);
//! # Ok::<(), ss7wire::Error>(())
//! ```
//!
//! In `cs2`, `cs3` and `etsi_cs3`, the accessor of such a string gives a plain
//! [`OctetString`](crate::ber::OctetString): pass its octets to `parse`.

mod alerting;
mod area;
mod call;
mod gsm_text;
mod gvns;
mod identity;
mod keypad;
mod lists;
mod packet;
mod position;
mod scf_id;
mod service;
mod spoken;
mod tariff;
#[cfg(all(test, feature = "arbitrary"))]
mod tests;
mod treatment;

pub use alerting::*;
pub use area::*;
pub use call::*;
pub use gvns::*;
pub use identity::*;
pub use keypad::*;
pub use lists::*;
pub use packet::*;
pub use position::*;
pub use scf_id::*;
pub use service::*;
pub use spoken::*;
pub use tariff::*;
pub use treatment::*;

/// What follows the first `start` octets.
fn after(content: &[u8], start: usize) -> &[u8] {
    content.get(start..).unwrap_or_default()
}
