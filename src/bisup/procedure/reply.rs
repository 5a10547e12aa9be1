//! The CFN, REL or RLC that goes back.

use super::Decision;
use crate::Encode;
use crate::bisup::builder::write_parameter;
use crate::bisup::edit::write_addressed;
use crate::bisup::parameter::EncodeParameter;
use crate::bisup::{MessageCompatibility, MessageType, ParameterCompatibility, ParameterName};
use crate::common::{Cause, CauseValue};
use crate::encode::Writer;

/// The cause of a [`Decision`] with its diagnostics, which [`Builder::push`](crate::bisup::Builder::push) takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct CauseIndicators<'a> {
    pub(super) decision: Decision<'a>,
    pub(super) value: CauseValue,
}

impl Encode for CauseIndicators<'_> {
    fn write(&self, writer: &mut Writer<'_>) {
        Cause::builder(self.decision.exchange.location, self.value).write(writer);
        self.decision.diagnostics().for_each(|octet| writer.put_u8(octet));
    }
}

impl EncodeParameter for CauseIndicators<'_> {
    const PARAMETER: ParameterName = ParameterName::CAUSE_INDICATORS;
}

/// A CFN, REL or RLC: a destination signalling identifier, then a cause. [`Encode`] writes it.
///
/// Its own instructions are all 0 unless you set them, since the standard's advice on them was not at hand.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct Reply<'a> {
    message_type: MessageType,
    peer_id: u32,
    cause: CauseIndicators<'a>,
    message_compatibility: MessageCompatibility<'a>,
    parameter_compatibility: ParameterCompatibility<'a>,
}

impl<'a> Reply<'a> {
    /// A buffer size that holds any reply whose instructions have no more than their defined octets.
    // The header, the identifier, the start of the cause, and every name once.
    pub const MAX_LEN: usize = 4 + 9 + 7 + 256;

    #[inline]
    pub(super) fn new(message_type: MessageType, peer_id: u32, cause: CauseIndicators<'a>) -> Self {
        let (message_compatibility, parameter_compatibility) = Default::default();
        Self { message_type, peer_id, cause, message_compatibility, parameter_compatibility }
    }

    /// Sets the instructions of the message.
    #[inline]
    pub fn message_compatibility(self, message_compatibility: MessageCompatibility<'a>) -> Self {
        Self { message_compatibility, ..self }
    }

    /// Sets the instructions of both parameters.
    #[inline]
    pub fn parameter_compatibility(self, parameter_compatibility: ParameterCompatibility<'a>) -> Self {
        Self { parameter_compatibility, ..self }
    }
}

impl Encode for Reply<'_> {
    fn write(&self, writer: &mut Writer<'_>) {
        let compatibility = (self.message_compatibility, self.parameter_compatibility);
        write_addressed(self.message_type, self.peer_id, compatibility, writer, |writer| {
            write_parameter(writer, CauseIndicators::PARAMETER, self.parameter_compatibility, &self.cause);
        });
    }
}
