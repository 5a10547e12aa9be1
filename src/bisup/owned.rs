//! A message that holds its own octets.

use core::fmt;

use super::{Frame, Message};
use crate::encode::Writer;
use crate::{Encode, Error};

/// A checked [`Message`] that borrows nothing, to queue or to send to another thread.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct OwnedMessage {
    octets: Vec<u8>,
    parameters_start: usize,
    recognised: bool,
}

impl OwnedMessage {
    /// As [`Message::parse`]. A `Vec` is kept, and not copied.
    ///
    /// # Errors
    /// If the octets are not exactly one message.
    pub fn parse(octets: impl Into<Vec<u8>>) -> Result<Self, Error> {
        let octets = octets.into();
        let outline = Self::outline(Message::parse(&octets)?);
        Ok(Self { octets, ..outline })
    }

    /// The message. It is not checked again.
    #[inline]
    pub fn view(&self) -> Message<'_> {
        let parameters = self.octets.get(self.parameters_start..).unwrap_or_default();
        Message { frame: Frame { octets: &self.octets, parameters }, recognised: self.recognised }
    }

    /// The octets, so that their memory can be used again.
    pub fn into_bytes(self) -> Vec<u8> {
        self.octets
    }

    /// All but the octets.
    fn outline(Message { frame, recognised }: Message<'_>) -> Self {
        Self { octets: Vec::new(), parameters_start: frame.octets.len() - frame.parameters.len(), recognised }
    }
}

impl From<Message<'_>> for OwnedMessage {
    fn from(message: Message<'_>) -> Self {
        Self { octets: message.as_bytes().into(), ..Self::outline(message) }
    }
}

impl Encode for OwnedMessage {
    #[inline]
    fn write(&self, writer: &mut Writer<'_>) {
        writer.put(&self.octets);
    }
}

impl fmt::Debug for OwnedMessage {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.view().fmt(f)
    }
}
