//! Writing a message from pieces of others.

use core::ops::Range;

use crate::Encode;
use crate::bisup::builder::{close, close_message, write_parameter};
use crate::bisup::parameter::DestinationSignallingId;
use crate::bisup::{
    Frame, MessageCompatibility, MessageType, Parameter, ParameterCompatibility, ParameterName,
};
use crate::encode::Writer;

/// Fills in the length of the message that `write` writes, wherever in the buffer that starts.
#[inline]
pub(super) fn write_message(writer: &mut Writer<'_>, write: impl FnOnce(&mut Writer<'_>)) {
    let start = writer.position();
    write(writer);
    close(writer, start);

    // A writer that only counts applies the limit on a message's length.
    let mut counter = Writer::new(&mut []);
    counter.reserve(writer.position() - start);
    close_message(&mut counter);
    if let Some(fault) = counter.fault() {
        writer.fail(fault.shifted(start));
    }
}

/// Writes a message that starts with a destination signalling identifier. `write` adds the other parameters.
pub(in crate::bisup) fn write_addressed(
    message_type: MessageType,
    destination_id: u32,
    (of_message, of_identifier): (MessageCompatibility<'_>, ParameterCompatibility<'_>),
    writer: &mut Writer<'_>,
    write: impl FnOnce(&mut Writer<'_>),
) {
    write_message(writer, |writer| {
        ([message_type.value(), 0, 0], of_message).write(writer);
        let identifier = DestinationSignallingId::builder(destination_id);
        write_parameter(writer, ParameterName::DESTINATION_SIGNALLING_ID, of_identifier, &identifier);
        write(writer);
    });
}

/// Copies a message but for the parameters that it is told to skip. What lies between them goes in one piece.
pub(super) struct Runs<'a> {
    frame: Frame<'a>,
    /// The first octet that is neither copied nor skipped yet.
    pending: usize,
}

impl<'a> Runs<'a> {
    /// Starts at the message's type.
    pub(super) fn with_header(frame: Frame<'a>) -> Self {
        Self { frame, pending: 0 }
    }

    /// Starts at the first parameter.
    pub(super) fn without_header(frame: Frame<'a>) -> Self {
        Self { frame, pending: frame.header_len() }
    }

    /// Copies all up to `parameter`, and moves past it.
    #[inline]
    pub(super) fn skip(&mut self, parameter: Parameter<'_>, writer: &mut Writer<'_>) {
        self.copy(self.pending..parameter.offset(), writer);
        self.pending = parameter.offset() + parameter.as_bytes().len();
    }

    /// Copies the rest, but for the parameters with these names.
    pub(super) fn finish_without(
        mut self,
        is_skipped: impl Fn(ParameterName) -> bool,
        writer: &mut Writer<'_>,
    ) {
        self.frame.parameters().filter(|one| is_skipped(one.name())).for_each(|one| self.skip(one, writer));
        self.finish(writer);
    }

    /// Copies the rest.
    #[inline]
    pub(super) fn finish(self, writer: &mut Writer<'_>) {
        self.copy(self.pending..self.frame.as_bytes().len(), writer);
    }

    #[inline]
    fn copy(&self, run: Range<usize>, writer: &mut Writer<'_>) {
        if let Some(run @ [_, ..]) = self.frame.as_bytes().get(run) {
            writer.put(run);
        }
    }
}
