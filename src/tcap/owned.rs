//! A message that holds its own octets.

use core::fmt;

use super::{Message, MessageError};
use crate::Encode;
use crate::encode::Writer;

/// A checked [`Message`] that borrows nothing, to queue or to send to another thread.
///
/// ```
/// use ss7wire::tcap::{Message, OwnedMessage};
///
/// let owned = OwnedMessage::from(Message::parse(&[0x62, 3, 0x48, 1, 9])?);
/// let worker = std::thread::spawn(move || owned.view().otid());
/// assert_eq!(worker.join().unwrap().unwrap().as_bytes(), [9]);
/// # Ok::<(), ss7wire::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct OwnedMessage {
    octets: Vec<u8>,
    /// The view, without its octets.
    outline: Message<'static>,
}

impl OwnedMessage {
    /// As [`Message::parse`]. A `Vec` is kept, and not copied.
    ///
    /// # Errors
    /// If the octets are not exactly one message.
    pub fn parse(octets: impl Into<Vec<u8>>) -> Result<Self, MessageError> {
        let octets = octets.into();
        Ok(Self { outline: with_octets(Message::parse(&octets)?, &[]), octets })
    }

    /// The message. It is not checked again.
    #[inline]
    pub fn view(&self) -> Message<'_> {
        with_octets(self.outline, &self.octets)
    }

    /// The octets, so that their memory can be used again.
    pub fn into_bytes(self) -> Vec<u8> {
        self.octets
    }
}

#[inline]
fn with_octets<'a>(message: Message<'_>, bytes: &'a [u8]) -> Message<'a> {
    let Message { otid, dtid, p_abort_cause, dialogue, context, components, .. } = message;
    Message { bytes, otid, dtid, p_abort_cause, dialogue, context, components }
}

impl From<Message<'_>> for OwnedMessage {
    fn from(message: Message<'_>) -> Self {
        Self { octets: message.as_bytes().into(), outline: with_octets(message, &[]) }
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
