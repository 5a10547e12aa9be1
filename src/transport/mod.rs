//! Borrowed views of the headers below B-ISUP and TCAP, and builders for them in [`build`].
//!
//! Each view checks its own layer and hands on the octets that it carries, whatever they are. An
//! error's offset counts from the first octet given to that view's `parse`. Nothing here keeps
//! state, so fragments and segments are joined elsewhere. A [`Network`] selects a national layout.
//!
//! ```
//! use ss7wire::transport::{mtp3, sccp};
//!
//! let octets = [
//!     0x83, 0x02, 0x40, 0x00, 0x00, // national SCCP, from point code 1 to 2
//!     0x09, 0x00, 0x03, 0x05, 0x07, // UDT and its three pointers
//!     0x02, 0x42, 0xF1, 0x02, 0x42, 0x0C, // to subsystem 241, from subsystem 12
//!     0x05, 0x62, 0x03, 0x48, 0x01, 0x07, // a TCAP Begin
//! ];
//! let message = mtp3::Message::parse(&octets)?;
//! assert_eq!(message.service_indicator(), mtp3::ServiceIndicator::SCCP);
//! let unitdata = sccp::Unitdata::parse(message.payload())?;
//! assert_eq!(unitdata.called_party()?.subsystem(), Some(241));
//! assert_eq!(unitdata.payload(), [0x62, 0x03, 0x48, 0x01, 0x07]);
//! # Ok::<(), ss7wire::Error>(())
//! ```

pub mod build;
pub mod mtp2;
pub mod mtp3;
mod network;
pub mod sccp;
pub mod sctp;
pub mod sigtran;
pub mod sscop;

pub use network::Network;

use crate::{Code, Error, Finding};

/// Some octets, and where they start in the buffer that the caller gave.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
struct Part<'a> {
    octets: &'a [u8],
    offset: usize,
}

impl<'a> Part<'a> {
    #[inline]
    fn whole(octets: &'a [u8]) -> Self {
        Self { octets, offset: 0 }
    }

    /// The fixed header of `name`, and what follows it.
    #[inline]
    fn header<const N: usize>(self, name: &'static str) -> Result<(&'a [u8; N], Self), Error> {
        match self.octets.split_first_chunk() {
            Some((header, octets)) => Ok((header, Self { octets, offset: self.offset.saturating_add(N) })),
            None => Err(too_short(name, self.offset, self.octets.len(), N)),
        }
    }

    /// The first `len` octets, which the length field of `name` at offset `field` claims.
    #[inline]
    fn take(self, len: usize, name: &'static str, field: usize) -> Result<Self, Error> {
        match self.octets.get(..len) {
            Some(octets) => Ok(Self { octets, ..self }),
            None => Err(overrun(name, field, len, self.octets.len())),
        }
    }

    /// What is left after `len` octets, if anything.
    #[inline]
    fn skip(self, len: usize) -> Self {
        let len = len.min(self.octets.len());
        Self { octets: self.octets.get(len..).unwrap_or_default(), offset: self.offset.saturating_add(len) }
    }

    /// The offset after the last octet.
    #[inline]
    fn end(self) -> usize {
        self.offset.saturating_add(self.octets.len())
    }

    /// Takes one item off a list of SCTP chunks or SIGTRAN parameters. Both have two octets of type,
    /// a length that counts these four octets, and padding to a word. An error ends the list.
    #[inline]
    fn next_item(&mut self, name: &'static str) -> Result<([u8; 2], Self), Error> {
        let list = core::mem::take(self);
        let (&[first, second, high, low], _) = list.header(name)?;
        let (len, field) = (usize::from(u16::from_be_bytes([high, low])), list.offset.saturating_add(2));
        if len < 4 {
            return Err(claims_too_little(name, field, len, 4));
        }
        let item = list.take(len, name, field)?;
        *self = list.skip(len.next_multiple_of(4));
        Ok(([first, second], item))
    }
}

#[cold]
fn too_short(name: &'static str, offset: usize, len: usize, needed: usize) -> Error {
    // Where there is no octet to point at, the one before stands in.
    let offset = if len == 0 { offset.saturating_sub(1) } else { offset };
    let finding = Finding::new(Code::TRANSPORT_TOO_SHORT, offset).spanning(len.min(1));
    finding.about(name).with(len, needed).into_error()
}

#[cold]
fn claims_too_little(name: &'static str, field: usize, len: usize, header: usize) -> Error {
    Finding::new(Code::TRANSPORT_TOO_SHORT, field).about(name).with(len, header).into_error()
}

#[cold]
fn overrun(name: &'static str, field: usize, len: usize, room: usize) -> Error {
    Finding::new(Code::TRANSPORT_OVERRUN, field).about(name).with(len, room).into_error()
}
