//! The settings of an exchange, and what it recognises.

use core::fmt;

use super::ruling::Instructions;
use super::{Decision, Reason, Unrecognised};
use crate::bisup::{Frame, Message, MessageType, Parameter, ParameterName, ParameterSet};
use crate::common::Location;
use crate::{Code, Error};

/// The part that an exchange plays in a call.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Role {
    /// It always follows the release and discard indicators.
    #[doc(alias = "type A")]
    EndNode,
    /// It passes an item on, unless bit 1 of the instructions asks it to act as an end node.
    #[doc(alias = "type B")]
    Transit,
    /// Broadband meets narrowband here, so it follows the interworking indicator.
    Interworking,
}

/// What the compatibility procedure needs to know of an exchange.
///
/// ```
/// use ss7wire::bisup::procedure::{Exchange, Role};
/// use ss7wire::bisup::{MessageType, ParameterName};
///
/// const GATEWAY: Exchange = Exchange::new(Role::Interworking)
///     .with_pass_on(false)
///     .with_parameter(ParameterName::new(0xFE))
///     .without_message(MessageType::SGM);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Exchange {
    role: Role,
    can_pass_on: bool,
    spare_values_unknown: bool,
    pub(super) location: Location,
    /// Whether it may fail to recognise something that the standard defines.
    is_stricter: bool,
    /// The types that it knows and the standard does not, and the other way round.
    exceptions: TypeSet,
    added: ParameterSet,
    removed: ParameterSet,
}

impl Exchange {
    /// An exchange that can pass on, and recognises just what Q.2763 (02/95) defines.
    pub const fn new(role: Role) -> Self {
        Self {
            role,
            can_pass_on: true,
            spare_values_unknown: false,
            location: if matches!(role, Role::EndNode) { Location::PUBLIC_REMOTE } else { Location::TRANSIT },
            is_stricter: false,
            exceptions: TypeSet([0; 2]),
            added: ParameterSet::new(),
            removed: ParameterSet::new(),
        }
    }

    /// Whether it can pass on what it does not recognise. If not, the pass-on-not-possible indicator decides.
    #[must_use]
    pub const fn with_pass_on(self, can_pass_on: bool) -> Self {
        Self { can_pass_on, ..self }
    }

    /// Whether a known parameter counts as unknown if it holds a spare code or a spare address signal,
    /// also in a Q.2931 element that it carries. Spare bits and values for national use never count.
    #[must_use]
    pub const fn with_spare_values_unknown(self, spare_values_unknown: bool) -> Self {
        Self { spare_values_unknown, is_stricter: self.is_stricter || spare_values_unknown, ..self }
    }

    /// The location in the causes that it sends. The default is the public network that serves the
    /// remote user for an end node, and a transit network for the others.
    #[must_use]
    pub const fn with_location(self, location: Location) -> Self {
        Self { location, ..self }
    }

    /// Recognises this type too. A type that the standard does not define takes every recognised parameter.
    #[must_use]
    pub const fn with_message(self, message_type: MessageType) -> Self {
        Self { exceptions: self.exceptions.put(message_type, !message_type.is_known()), ..self }
    }

    /// Does not recognise this type. It has no effect on CFN, REL and RLC, which the procedure itself needs.
    #[must_use]
    pub const fn without_message(self, message_type: MessageType) -> Self {
        if matches!(message_type, MessageType::CFN | MessageType::REL | MessageType::RLC) {
            return self;
        }
        Self {
            exceptions: self.exceptions.put(message_type, message_type.is_known()),
            is_stricter: true,
            ..self
        }
    }

    /// Recognises this parameter, in every message.
    #[must_use]
    pub const fn with_parameter(self, name: ParameterName) -> Self {
        Self { added: self.added.with(name), removed: self.removed.without(name), ..self }
    }

    /// Does not recognise this parameter.
    #[must_use]
    pub const fn without_parameter(self, name: ParameterName) -> Self {
        Self { added: self.added.without(name), removed: self.removed.with(name), is_stricter: true, ..self }
    }

    /// Runs the procedure on a parsed message.
    ///
    /// `parse` has already seen whether the standard covers all of it. If so, and this exchange
    /// recognises no less than the standard, the parameters are not read again.
    #[inline]
    pub fn decide<'a>(&self, message: Message<'a>) -> Decision<'a> {
        Decision::new(self, message.frame(), true, message.is_recognised() && !self.is_stricter)
    }

    /// Parses a message, from its type on, and runs the procedure on it.
    ///
    /// Unlike [`Message::parse`], it takes a message in which a parameter's content is malformed.
    /// That parameter counts as unrecognised, and as one that cannot be passed on.
    ///
    /// # Errors
    /// If the framing is broken. Such a message is discarded with no reply.
    #[inline]
    pub fn receive<'a>(&self, octets: &'a [u8]) -> Result<Decision<'a>, Error> {
        let (frame, is_well_formed, is_recognised) = match Message::parse(octets) {
            Ok(message) => (message.frame(), true, message.is_recognised()),
            Err(_) => (Frame::parse(octets)?, false, false),
        };
        Ok(Decision::new(self, frame, is_well_formed, is_recognised && !self.is_stricter))
    }

    /// The message itself, if its type is not recognised.
    pub(super) fn examine_type<'a>(
        &self,
        frame: Frame<'a>,
        is_well_formed: bool,
    ) -> Option<Unrecognised<'a>> {
        let message_type = frame.message_type();
        (message_type.is_known() == self.exceptions.contains(message_type)).then(|| {
            let instructions = Instructions::of_message(frame.compatibility());
            let ruling = instructions.rule(self.role, self.can_pass_on && is_well_formed, message_type);
            Unrecognised { parameter: None, reason: Reason::Unknown, ruling }
        })
    }

    /// An examiner for the parameters of a recognised message.
    pub(super) fn examiner(&self, message_type: MessageType, is_well_formed: bool) -> Examiner {
        let listed =
            if message_type.is_known() { message_type.parameters() } else { ParameterName::all().collect() };
        let taken = self.removed.iter().fold(listed, ParameterSet::without).union(self.added);
        Examiner {
            exchange: *self,
            message_type,
            taken,
            reads_content: !is_well_formed || self.spare_values_unknown,
        }
    }
}

/// Tells which parameters of one message an exchange does not recognise.
#[derive(Clone, Copy)]
pub(super) struct Examiner {
    exchange: Exchange,
    message_type: MessageType,
    taken: ParameterSet,
    reads_content: bool,
}

impl Examiner {
    #[inline]
    pub(super) fn examine<'a>(&self, parameter: Parameter<'a>) -> Option<Unrecognised<'a>> {
        if self.taken.contains(parameter.name()) && !self.reads_content {
            None
        } else {
            self.rule_on(parameter)
        }
    }

    #[inline(never)]
    fn rule_on<'a>(&self, parameter: Parameter<'a>) -> Option<Unrecognised<'a>> {
        let (reason, exchange) = (self.reason(&parameter)?, &self.exchange);
        let can_pass_on = exchange.can_pass_on && reason != Reason::Malformed;
        let ruling = Instructions::of_parameter(parameter.compatibility()).rule(
            exchange.role,
            can_pass_on,
            self.message_type,
        );
        Some(Unrecognised { parameter: Some(parameter), reason, ruling })
    }

    fn reason(&self, parameter: &Parameter<'_>) -> Option<Reason> {
        let name = parameter.name();
        if self.reads_content && parameter.validate().is_err() {
            Some(Reason::Malformed)
        } else if self.taken.contains(name) {
            (self.exchange.spare_values_unknown && has_spare_value(parameter)).then_some(Reason::SpareValue)
        } else if name.is_known() && !self.exchange.removed.contains(name) {
            Some(Reason::Unexpected)
        } else {
            Some(Reason::Unknown)
        }
    }
}

fn has_spare_value(parameter: &Parameter<'_>) -> bool {
    let mut found = false;
    parameter.check(|finding| found |= matches!(finding.code(), Code::SPARE_CODE | Code::SPARE_DIGIT));
    found
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct TypeSet([u128; 2]);

impl TypeSet {
    const fn put(mut self, message_type: MessageType, is_member: bool) -> Self {
        let ([low, high], code) = (&mut self.0, message_type.value());
        let half = if code < 0x80 { low } else { high };
        *half = *half & !(1 << (code & 0x7F)) | (is_member as u128) << (code & 0x7F);
        self
    }

    fn contains(self, message_type: MessageType) -> bool {
        self.put(message_type, true) == self
    }
}

impl fmt::Debug for TypeSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_set()
            .entries((0..=u8::MAX).map(MessageType::new).filter(|&code| self.contains(code)))
            .finish()
    }
}
