//! Overwriting fields of a fixed size.

use super::Refusal;
use crate::Error;
use crate::bisup::{Frame, Parameter, ParameterName};

const PATCHABLE: [ParameterName; 4] = [
    ParameterName::DESTINATION_SIGNALLING_ID,
    ParameterName::ORIGINATION_SIGNALLING_ID,
    ParameterName::CONNECTION_ELEMENT_ID,
    ParameterName::PROPAGATION_DELAY_COUNTER,
];

/// A slot for each of those, and slot 0 for all other names, so that noting a place takes no branch.
const SLOTS: usize = (PATCHABLE.len() + 1).next_power_of_two();

#[inline]
#[allow(clippy::indexing_slicing, reason = "an octet has 256 values")]
fn slot(code: u8) -> usize {
    const OF_CODE: &[u8; 256] = &{
        let (mut slots, mut names) = ([0; 256], PATCHABLE.as_slice());
        while let [rest @ .., name] = names {
            slots[name.value() as usize] = names.len() as u8;
            names = rest;
        }
        slots
    };
    usize::from(OF_CODE[usize::from(code)]) % SLOTS
}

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
    /// How far from the end the first parameter of each slot starts, or 0.
    distances: [u32; SLOTS],
}

impl<'b> Patch<'b> {
    /// Checks the framing of one whole message, from its type on.
    ///
    /// # Errors
    /// As for [`Frame::parse`].
    #[inline]
    pub fn parse(octets: &'b mut [u8]) -> Result<Self, Error> {
        let mut distances = [0; SLOTS];
        Frame::parse_noting(octets, |code, distance| {
            if let Some(farthest) = distances.get_mut(slot(code)) {
                *farthest = (distance as u32).max(*farthest);
            }
        })?;
        Ok(Self { octets, distances })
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

    #[inline]
    fn content<const N: usize>(&mut self, name: ParameterName) -> Result<&mut [u8; N], Refusal> {
        let distance = self.distances.get(slot(name.value())).map_or(0, |&distance| distance as usize);
        let found = Parameter::at(self.octets, self.octets.len() - distance);
        let span = found.map(|found| found.content_offset()..found.offset() + found.as_bytes().len());
        let content = span.and_then(|span| self.octets.get_mut(span)).ok_or(Refusal::Absent(name))?;
        content.try_into().map_err(|_| Refusal::OtherLength(name))
    }
}
