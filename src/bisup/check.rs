//! Holds a message against Tables 3 to 25. The rules inside a parameter are its own layout's.

use super::frame::HEADER_LEN;
use super::{Message, MessageType, Parameter, ParameterName, ParameterSet, inspect, parameter, tables};
use crate::inspect::{Findings, Visitor};
use crate::{Code, Finding};

/// The longest message on broadband MTP (Q.2210), after the routing label.
const BROADBAND_LIMIT: usize = 4091;

/// The longest message on narrowband MTP (Q.703), after the routing label.
const NARROWBAND_LIMIT: usize = 268;

impl Message<'_> {
    /// Gives `sink` every warning and note about the message, in wire order.
    ///
    /// ```
    /// use ss7wire::bisup::Message;
    ///
    /// // A REL with no cause.
    /// let message = Message::parse(&[0x0C, 0, 9, 0x80, 0x03, 0, 5, 0x80, 0, 0, 0, 7])?;
    /// let mut found = Vec::new();
    /// message.check(|finding| found.push(finding.to_string()));
    /// assert_eq!(found, ["this message needs cause indicators, which is absent"]);
    /// # Ok::<(), ss7wire::Error>(())
    /// ```
    pub fn check(&self, sink: impl FnMut(Finding)) {
        self.inspect(&mut Findings(sink));
    }

    /// Tells `visitor` of every field and finding, as [`inspect()`](super::inspect()) does.
    pub fn inspect<V: Visitor + ?Sized>(&self, visitor: &mut V) {
        inspect(self.as_bytes(), visitor);
    }
}

impl Parameter<'_> {
    /// Gives `sink` every finding about the content of a known parameter, such as a spare code.
    /// Whether the parameter belongs in its message is left to [`Message::check`].
    pub fn check(&self, mut sink: impl FnMut(Finding)) {
        let content = self.content();
        if let Err(error) =
            parameter::visit(self.name(), content, self.content_offset(), &mut Findings(&mut sink))
        {
            sink(self.locate(error).into());
        }
    }
}

/// Follows one message's parameters as they come.
pub(super) struct Conformance {
    message_type: MessageType,
    seen: ParameterSet,
}

impl Conformance {
    pub(super) fn new(message_type: MessageType) -> Self {
        Self { message_type, seen: ParameterSet::new() }
    }

    /// Reports a known parameter, whose name is at `offset`, that should not have come.
    pub(super) fn presence<V: Visitor + ?Sized>(
        &mut self,
        name: ParameterName,
        offset: usize,
        visitor: &mut V,
    ) {
        let is_repeat = self.seen.contains(name) && !tables::may_repeat(name);
        self.seen = self.seen.with(name);
        if !self.message_type.is_known() {
            return;
        }
        if !self.message_type.parameters().contains(name) {
            visitor.finding(Finding::new(Code::BISUP_UNEXPECTED_PARAMETER, offset).about(name.label()));
        } else if is_repeat {
            visitor.finding(Finding::new(Code::BISUP_REPEATED_PARAMETER, offset).about(name.label()));
        }
    }

    /// Reports a well-formed parameter whose length its table does not give.
    pub(super) fn length<V: Visitor + ?Sized>(&self, parameter: &Parameter<'_>, visitor: &mut V) {
        let (name, len) = (parameter.name(), parameter.content().len());
        let (code, bound) = match tables::advised_lengths(self.message_type, name) {
            Some(advised) if len < *advised.start() => (Code::BISUP_PARAMETER_SHORT, *advised.start()),
            Some(advised) if len > *advised.end() => (Code::BISUP_PARAMETER_LONG, *advised.end()),
            _ => return,
        };
        if self.message_type.parameters().contains(name) {
            let finding = Finding::new(code, parameter.offset() + 1).spanning(2);
            visitor.finding(finding.about(name.label()).with(len, bound));
        }
    }

    /// Reports what never came.
    pub(super) fn absences<V: Visitor + ?Sized>(&self, visitor: &mut V) {
        for name in self.message_type.needed_parameters().iter().filter(|&name| !self.seen.contains(name)) {
            visitor.finding(Finding::new(Code::BISUP_MISSING_PARAMETER, 0).about(name.label()));
        }
    }
}

/// Reports a message of `len` octets that the layers below may not carry.
pub(super) fn size<V: Visitor + ?Sized>(len: usize, visitor: &mut V) {
    let limits = [
        (Code::BISUP_OVER_BROADBAND_LIMIT, BROADBAND_LIMIT),
        (Code::BISUP_OVER_NARROWBAND_LIMIT, NARROWBAND_LIMIT),
    ];
    if let Some((code, limit)) = limits.into_iter().find(|&(_, limit)| len > limit) {
        visitor.finding(Finding::new(code, 1).spanning(HEADER_LEN - 1).with(len, limit));
    }
}
