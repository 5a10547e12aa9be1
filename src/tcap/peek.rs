//! A quick look at a message that may be damaged.

use super::walk::Parts;
use super::{MessageType, TransactionId, fast_path};
use crate::ber::Oid;

/// What places a message in its dialogue: see [`peek`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Peek<'a> {
    message_type: Option<MessageType>,
    otid: Option<TransactionId>,
    dtid: Option<TransactionId>,
    application_context: Option<Oid<'a>>,
}

/// Reads the type, the ids and the application context, as far as the octets allow.
///
/// It never fails, and does not look at the components.
#[inline]
pub fn peek(octets: &[u8]) -> Peek<'_> {
    match fast_path::message(octets) {
        Some(message) => Peek {
            message_type: Some(message.message_type()),
            otid: message.otid(),
            dtid: message.dtid(),
            application_context: message.application_context(),
        },
        None => peek_any(octets),
    }
}

fn peek_any(octets: &[u8]) -> Peek<'_> {
    let Parts { message_type, otid, dtid, context, .. } = Parts::read(octets);
    Peek { message_type, otid, dtid, application_context: context.map(|oid| Oid::trusted(oid.content())) }
}

impl<'a> Peek<'a> {
    /// The message's type, if it is one of the five.
    #[inline]
    pub fn message_type(&self) -> Option<MessageType> {
        self.message_type
    }

    /// The sender's id for the transaction.
    #[inline]
    pub fn otid(&self) -> Option<TransactionId> {
        self.otid
    }

    /// The receiver's id for the transaction.
    #[inline]
    pub fn dtid(&self) -> Option<TransactionId> {
        self.dtid
    }

    /// The application context that the dialogue portion names.
    #[inline]
    pub fn application_context(&self) -> Option<Oid<'a>> {
        self.application_context
    }
}
