//! The outcome of the procedure for one message.

use core::fmt;

use super::exchange::Examiner;
use super::{Action, CauseIndicators, Exchange, Forward, Reply, Unrecognised};
use crate::bisup::{Frame, MessageType, ParameterSet};
use crate::common::CauseValue;

/// What an exchange does with one message.
///
/// It keeps no list: what names the parameters walks the message again.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
#[must_use]
pub struct Decision<'a> {
    pub(super) exchange: Exchange,
    frame: Frame<'a>,
    is_well_formed: bool,
    action: Action,
    cause: Option<CauseValue>,
}

impl<'a> Decision<'a> {
    /// Only the verdict comes back from a call, so that the caller can keep the rest in registers,
    /// and need not copy the exchange unless it uses it.
    #[inline]
    pub(super) fn new(
        exchange: &Exchange,
        frame: Frame<'a>,
        is_well_formed: bool,
        is_recognised: bool,
    ) -> Self {
        let (action, cause) =
            if is_recognised { (Action::Accept, None) } else { verdict(exchange, frame, is_well_formed) };
        Self { exchange: *exchange, frame, is_well_formed, action, cause }
    }

    pub(super) fn examiner(&self) -> Examiner {
        self.exchange.examiner(self.frame.message_type(), self.is_well_formed)
    }

    /// The message as it came.
    #[inline]
    pub const fn frame(&self) -> Frame<'a> {
        self.frame
    }

    /// The strongest action that any unrecognised item calls for.
    #[inline]
    pub const fn action(&self) -> Action {
        self.action
    }

    /// All that was not recognised: the message itself, or else parameters in wire order.
    /// The parameters of an unrecognised message are not looked at.
    pub fn unrecognised(&self) -> impl Iterator<Item = Unrecognised<'a>> + Clone + use<'a> {
        let (message, examiner) =
            (self.exchange.examine_type(self.frame, self.is_well_formed), self.examiner());
        let has_parameters = message.is_none() && self.action != Action::Accept;
        let parameters = self.frame.parameters().take_while(move |_| has_parameters);
        message.into_iter().chain(parameters.filter_map(move |parameter| examiner.examine(parameter)))
    }

    /// Those of the [`unrecognised`](Self::unrecognised) items that brought the action about.
    pub fn deciding(&self) -> impl Iterator<Item = Unrecognised<'a>> + Clone + use<'a> {
        let action = self.action;
        self.unrecognised().filter(move |item| item.action() == action)
    }

    /// The cause in the reply, if there is a reply: 97, 99 or 110.
    #[inline]
    pub const fn cause(&self) -> Option<CauseValue> {
        self.cause
    }

    /// The octets that follow the cause value.
    ///
    /// | Cause | Diagnostics |
    /// |---|---|
    /// | 97 | the message type |
    /// | 99 | the name of each deciding parameter that calls for a reply, once, in wire order |
    /// | 110 | the message type, then the first of those names |
    pub fn diagnostics(&self) -> impl Iterator<Item = u8> + Clone + use<'a> {
        let (has_type, most_names) = match self.cause {
            None => (false, 0),
            Some(CauseValue::MESSAGE_TYPE_NOT_IMPLEMENTED) => (true, 0),
            Some(CauseValue::MESSAGE_WITH_UNKNOWN_PARAMETER_DISCARDED) => (true, 1),
            Some(_) => (false, usize::MAX),
        };
        let mut named = ParameterSet::new();
        let names = self.deciding().filter(Unrecognised::calls_for_reply).filter_map(move |item| {
            let name =
                item.parameter().map(|parameter| parameter.name()).filter(|&name| !named.contains(name))?;
            named = named.with(name);
            Some(name.value())
        });
        has_type.then_some(self.frame.message_type().value()).into_iter().chain(names.take(most_names))
    }

    /// The cause and its diagnostics as a parameter, for a message that you build yourself.
    #[inline]
    pub fn cause_indicators(&self) -> Option<CauseIndicators<'a>> {
        self.cause.map(|value| CauseIndicators { decision: *self, value })
    }

    /// The message as it goes on, to the next exchange or to call control.
    /// `None` if it is discarded, or the call is released.
    #[inline]
    pub fn forward(&self) -> Option<Forward<'a>> {
        (self.action <= Action::DiscardParameter).then_some(Forward { decision: *self, changes: &[] })
    }

    /// The type of the reply, if there is one: REL, CFN, or RLC in answer to a REL.
    #[inline]
    pub fn reply_type(&self) -> Option<MessageType> {
        self.cause.map(|_| match (self.action, self.frame.message_type()) {
            (Action::ReleaseCall, _) => MessageType::REL,
            (_, MessageType::REL) => MessageType::RLC,
            _ => MessageType::CFN,
        })
    }

    /// The reply, addressed to the signalling identifier that the sender gave for the association.
    ///
    /// A REL with nothing to report gets `None` here. Its plain RLC is left to call control.
    #[inline]
    pub fn reply(&self, peer_id: u32) -> Option<Reply<'a>> {
        Some(Reply::new(self.reply_type()?, peer_id, self.cause_indicators()?))
    }
}

/// The strongest action that any item calls for, and the cause in the reply.
#[inline(never)]
fn verdict(exchange: &Exchange, frame: Frame<'_>, is_well_formed: bool) -> (Action, Option<CauseValue>) {
    let message = exchange.examine_type(frame, is_well_formed);
    let strength = |item: Unrecognised<'_>| (item.action(), item.calls_for_reply());
    let mut strongest = message.map_or((Action::Accept, false), strength);
    if message.is_none() {
        let examiner = exchange.examiner(frame.message_type(), is_well_formed);
        for parameter in frame.parameters() {
            if let Some(item) = examiner.examine(parameter) {
                strongest = strongest.max(strength(item));
            }
        }
    }
    let (action, calls_for_reply) = strongest;
    let cause = match (message.is_none(), action) {
        (false, _) => CauseValue::MESSAGE_TYPE_NOT_IMPLEMENTED,
        (true, Action::DiscardMessage) => CauseValue::MESSAGE_WITH_UNKNOWN_PARAMETER_DISCARDED,
        (true, _) => CauseValue::PARAMETER_NOT_IMPLEMENTED,
    };
    (action, calls_for_reply.then_some(cause))
}

impl fmt::Debug for Decision<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Decision")
            .field("message_type", &self.frame.message_type())
            .field("action", &self.action)
            .field("cause", &self.cause)
            .field("unrecognised", &fmt::from_fn(|f| f.debug_list().entries(self.unrecognised()).finish()))
            .finish()
    }
}
