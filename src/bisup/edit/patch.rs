//! Overwriting fields of a fixed size.

use super::Refusal;
use crate::Error;
use crate::bisup::{Frame, ParameterName};

/// A message in the caller's buffer, whose fixed-size fields can be overwritten.
///
/// No length changes, so a message that parsed still does. Where a parameter is repeated, the first
/// is patched, which is the one that [`Message::get`](crate::bisup::Message::get) reads.
///
/// ```
/// use ss7wire::bisup::edit::Patch;
///
/// let mut rlc = [0x10, 0, 9, 0x80, 0x03, 0, 5, 0x80, 0, 0, 0, 7];
/// Patch::parse(&mut rlc)?.set_destination_id(0x0102)?;
/// assert_eq!(rlc[8..], [0, 0, 1, 2]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct Patch<'b> {
    octets: &'b mut [u8],
}

impl<'b> Patch<'b> {
    /// Checks the framing of one whole message, from its type on.
    ///
    /// # Errors
    /// As for [`Frame::parse`].
    #[inline]
    pub fn parse(octets: &'b mut [u8]) -> Result<Self, Error> {
        Frame::parse(octets)?;
        Ok(Self { octets })
    }

    /// The message as it now is.
    #[inline]
    pub const fn as_bytes(&self) -> &[u8] {
        self.octets
    }

    /// Sets the destination signalling identifier.
    ///
    /// # Errors
    /// If the parameter is absent or malformed.
    #[inline]
    pub fn set_destination_id(&mut self, id: u32) -> Result<(), Refusal> {
        self.overwrite(ParameterName::DESTINATION_SIGNALLING_ID, id.to_be_bytes())
    }

    /// Sets the origination signalling identifier.
    ///
    /// # Errors
    /// If the parameter is absent or malformed.
    #[inline]
    pub fn set_origination_id(&mut self, id: u32) -> Result<(), Refusal> {
        self.overwrite(ParameterName::ORIGINATION_SIGNALLING_ID, id.to_be_bytes())
    }

    /// Sets the connection element identifier. With no `vci`, it names the whole virtual path.
    ///
    /// # Errors
    /// If the parameter is absent, or would gain or lose its VCI. An [`Edit`](super::Edit) can do that.
    #[inline]
    pub fn set_connection_element(&mut self, vpci: u16, vci: impl Into<Option<u16>>) -> Result<(), Refusal> {
        let name = ParameterName::CONNECTION_ELEMENT_ID;
        match vci.into() {
            Some(vci) => self.overwrite(name, (u32::from(vpci) << 16 | u32::from(vci)).to_be_bytes()),
            None => self.overwrite(name, vpci.to_be_bytes()),
        }
    }

    /// Adds to the propagation delay counter, which stops at 65,535. Returns the new total.
    ///
    /// # Errors
    /// If the parameter is absent or malformed.
    #[inline]
    pub fn add_propagation_delay(&mut self, milliseconds: u16) -> Result<u16, Refusal> {
        let counter = self.content(ParameterName::PROPAGATION_DELAY_COUNTER)?;
        let total = u16::from_be_bytes(*counter).saturating_add(milliseconds);
        *counter = total.to_be_bytes();
        Ok(total)
    }

    #[inline]
    fn overwrite<const N: usize>(&mut self, name: ParameterName, octets: [u8; N]) -> Result<(), Refusal> {
        self.content(name).map(|content| *content = octets)
    }

    fn content<const N: usize>(&mut self, name: ParameterName) -> Result<&mut [u8; N], Refusal> {
        let found = Frame::parse_header(self.octets).ok().and_then(|frame| frame.find(name));
        let span = found.map(|found| found.content_offset()..found.offset() + found.as_bytes().len());
        let content = span.and_then(|span| self.octets.get_mut(span)).ok_or(Refusal::Absent(name))?;
        content.try_into().map_err(|_| Refusal::OtherLength(name))
    }
}
