//! Holds a message against Tables 3 to 25. The rules inside a parameter are its own layout's.

use super::frame::{HEADER_LEN, split_body};
use super::{Message, MessageType, Parameter, ParameterName, inspect, parameter, tables};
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
        // The findings of `inspect`, without its care for broken framing.
        let (visitor, frame) = (&mut Findings(sink), self.frame());
        inspect::message_instructions(self.message_type(), self.as_bytes(), frame.instructions(), visitor);
        let mut conformance = Conformance::new(self.message_type());
        for parameter in self.parameters() {
            let (name, item, offset) = (parameter.name(), parameter.as_bytes(), parameter.offset());
            match split_body(item) {
                Some((instructions, content)) if conformance.admits(name, content.len()) => {
                    inspect::parameter_instructions(instructions, offset, visitor);
                    parameter::visit(name, content, offset + item.len() - content.len(), visitor);
                }
                _ => conformance = report_against_tables(parameter, conformance, visitor),
            }
        }
        conformance.absences(visitor);
    }

    /// Tells `visitor` of every field and finding, as [`inspect()`](super::inspect()) does.
    pub fn inspect<V: Visitor + ?Sized>(&self, visitor: &mut V) {
        inspect(self.as_bytes(), visitor);
    }
}

/// Reports a parameter of which the tables may have something to say.
#[cold]
#[inline(never)]
fn report_against_tables<V: Visitor>(
    parameter: Parameter<'_>,
    mut conformance: Conformance,
    visitor: &mut V,
) -> Conformance {
    let (name, item, offset) = (parameter.name(), parameter.as_bytes(), parameter.offset());
    let (instructions, content) = split_body(item).unwrap_or_default();
    conformance.presence(name, offset, visitor);
    inspect::parameter_instructions(instructions, offset, visitor);
    inspect::fields(name, item, content, offset, &conformance, visitor);
    conformance
}

impl Parameter<'_> {
    /// Gives `sink` every finding about the content of a known parameter, such as a spare code.
    /// Whether the parameter belongs in its message is left to [`Message::check`].
    pub fn check(&self, mut sink: impl FnMut(Finding)) {
        if !parameter::visit(self.name(), self.content(), self.content_offset(), &mut Findings(&mut sink))
            && let Err(error) = self.validate()
        {
            sink(error.into());
        }
    }
}

/// What the tables say of one parameter.
#[derive(Clone, Copy)]
struct Advice {
    /// The parameter's own bit among those that have come. 0 if it is unknown.
    bit: u64,
    /// A bit for each message type that takes it.
    takers: u32,
    /// The lengths of content that suit every message.
    least: u16,
    most: u16,
}

#[allow(clippy::indexing_slicing)] // Runs at compile time.
static ADVICE: [Advice; 256] = {
    let mut all = [Advice { bit: 0, takers: 0, least: 0, most: u16::MAX }; 256];
    let (names, mut place) = (ParameterName::TABLE.names, 0);
    while place < names.len() {
        let name = ParameterName::new(names[place].0 as u8);
        let advice = &mut all[name.value() as usize];
        (advice.bit, advice.takers) = (1 << place, tables::takers(name));
        let mut messages = MessageType::TABLE.names;
        while let [(code, _), rest @ ..] = messages {
            let lengths = tables::advised_lengths(MessageType::new(*code as u8), name);
            if *lengths.start() > advice.least {
                advice.least = *lengths.start();
            }
            if *lengths.end() < advice.most {
                advice.most = *lengths.end();
            }
            messages = rest;
        }
        place += 1;
    }
    all
};

#[inline]
#[allow(clippy::indexing_slicing)] // An octet cannot pass the end of 256 entries.
fn advice(name: ParameterName) -> &'static Advice {
    &ADVICE[usize::from(name.value())]
}

/// Follows one message's parameters as they come.
pub(super) struct Conformance {
    pub(super) message_type: MessageType,
    /// The type's bit in [`Advice::takers`]. 0 if it is unknown.
    taker: u32,
    /// The [`Advice::bit`] of each parameter so far.
    seen: u64,
}

impl Conformance {
    #[inline]
    pub(super) fn new(message_type: MessageType) -> Self {
        Self { message_type, taker: tables::bit(message_type), seen: 0 }
    }

    /// Counts a parameter with `len` octets of content, if the tables have nothing to say of it.
    #[inline]
    fn admits(&mut self, name: ParameterName, len: usize) -> bool {
        let Advice { bit, takers, least, most } = advice(name);
        if takers & self.taker == 0 || self.seen & bit != 0 || len < (*least).into() || len > (*most).into() {
            return false;
        }
        self.seen |= bit;
        true
    }

    /// Reports a known parameter, whose name is at `offset`, that should not have come.
    #[inline]
    pub(super) fn presence<V: Visitor + ?Sized>(
        &mut self,
        name: ParameterName,
        offset: usize,
        visitor: &mut V,
    ) {
        let Advice { bit, takers, .. } = *advice(name);
        let is_repeat = self.seen & bit != 0;
        self.seen |= bit;
        let code = match takers & self.taker {
            0 if bit != 0 && self.taker != 0 => Code::BISUP_UNEXPECTED_PARAMETER,
            1.. if is_repeat && !tables::may_repeat(name) => Code::BISUP_REPEATED_PARAMETER,
            _ => return,
        };
        visitor.finding(Finding::new(code, offset).about(name.label()));
    }

    /// Reports a well-formed parameter, at `offset`, if its table does not give `len` octets of content.
    #[inline]
    pub(super) fn length<V: Visitor + ?Sized>(
        &self,
        name: ParameterName,
        len: usize,
        offset: usize,
        visitor: &mut V,
    ) {
        let Advice { takers, least, most, .. } = *advice(name);
        if (len < least.into() || len > most.into()) && takers & self.taker != 0 {
            let advised = tables::advised_lengths(self.message_type, name);
            let (code, bound) = match advised.into_inner() {
                (least, _) if len < least.into() => (Code::BISUP_PARAMETER_SHORT, least),
                (_, most) if len > most.into() => (Code::BISUP_PARAMETER_LONG, most),
                _ => return,
            };
            visitor.finding(Finding::new(code, offset + 1).spanning(2).about(name.label()).with(len, bound));
        }
    }

    /// Reports what never came.
    #[inline]
    pub(super) fn absences<V: Visitor + ?Sized>(&self, visitor: &mut V) {
        for &name in self.message_type.needs().iter().filter(|&&name| self.seen & advice(name).bit == 0) {
            visitor.finding(Finding::new(Code::BISUP_MISSING_PARAMETER, 0).about(name.label()));
        }
    }
}

/// Reports a message of `len` octets that the layers below may not carry.
#[inline]
pub(super) fn size<V: Visitor + ?Sized>(len: usize, visitor: &mut V) {
    let limits = [
        (Code::BISUP_OVER_BROADBAND_LIMIT, BROADBAND_LIMIT),
        (Code::BISUP_OVER_NARROWBAND_LIMIT, NARROWBAND_LIMIT),
    ];
    if let Some((code, limit)) = limits.into_iter().find(|&(_, limit)| len > limit) {
        visitor.finding(Finding::new(code, 1).spanning(HEADER_LEN - 1).with(len, limit));
    }
}
