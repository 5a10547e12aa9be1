//! From the instructions of one item to what is done with it.

use core::fmt;

use super::Role;
use crate::bisup::{
    MessageCompatibility, MessageFallback, MessageInterworking, MessageType, ParameterCompatibility,
    ParameterFallback, ParameterInterworking,
};

/// What an exchange does. A stronger action compares greater.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Action {
    /// Nothing was unrecognised.
    Accept,
    /// Pass on what was not recognised, unchanged.
    PassOn,
    /// Go on with the message, without some of its parameters.
    DiscardParameter,
    /// Discard the whole message.
    DiscardMessage,
    /// Release the call.
    ReleaseCall,
}

impl Action {
    /// The name in snake case, such as `pass_on`.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Accept => "accept",
            Self::PassOn => "pass_on",
            Self::DiscardParameter => "discard_parameter",
            Self::DiscardMessage => "discard_message",
            Self::ReleaseCall => "release_call",
        }
    }
}

impl fmt::Display for Action {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// The instruction or rule that decided what is done with an item.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Basis {
    /// Bit 1 is 0, so a transit exchange passes the item on.
    Transit,
    /// The release call indicator, bit 2, is set.
    ReleaseCall,
    /// The discard message indicator, bit 4, is set.
    DiscardMessage,
    /// The discard parameter indicator, bit 5, is set.
    DiscardParameter,
    /// None of those three indicators is set.
    NoDiscard,
    /// The item was to be passed on, but cannot be, so the pass-on-not-possible indicator decided.
    PassOnNotPossible,
    /// The broadband/narrowband interworking indicator, or its absence.
    Interworking,
    /// The parameter is in a CFN, REL or RLC, which no instruction can stop.
    MessageType,
}

/// What is done with one item.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(in crate::bisup) struct Ruling {
    pub action: Action,
    pub basis: Basis,
    /// Whether a reply names the item.
    pub is_reported: bool,
}

/// The instructions of a message or of a parameter, in the same terms.
pub(in crate::bisup) struct Instructions {
    binds_transit: bool,
    notify: bool,
    at_end_node: (Action, Basis),
    at_interworking: Action,
    fallback: Action,
}

fn first_set(release_call: bool, discard_message: bool, discard_parameter: bool) -> (Action, Basis) {
    match (release_call, discard_message, discard_parameter) {
        (true, ..) => (Action::ReleaseCall, Basis::ReleaseCall),
        (_, true, _) => (Action::DiscardMessage, Basis::DiscardMessage),
        (.., true) => (Action::DiscardParameter, Basis::DiscardParameter),
        _ => (Action::PassOn, Basis::NoDiscard),
    }
}

impl Instructions {
    pub(in crate::bisup) fn of_message(asked: MessageCompatibility<'_>) -> Self {
        Self {
            binds_transit: asked.end_node_interpretation(),
            notify: asked.send_notification(),
            at_end_node: first_set(asked.release_call(), asked.discard_message(), false),
            at_interworking: match asked.interworking() {
                MessageInterworking::PassOn | MessageInterworking::Reserved => Action::PassOn,
                MessageInterworking::DiscardMessage => Action::DiscardMessage,
                MessageInterworking::ReleaseCall => Action::ReleaseCall,
            },
            fallback: match asked.pass_on_not_possible() {
                MessageFallback::ReleaseCall => Action::ReleaseCall,
                MessageFallback::DiscardMessage => Action::DiscardMessage,
            },
        }
    }

    pub(in crate::bisup) fn of_parameter(asked: ParameterCompatibility<'_>) -> Self {
        Self {
            binds_transit: asked.end_node_interpretation(),
            notify: asked.send_notification(),
            at_end_node: first_set(asked.release_call(), asked.discard_message(), asked.discard_parameter()),
            at_interworking: match asked.interworking() {
                None | Some(ParameterInterworking::PassOn) => Action::PassOn,
                Some(ParameterInterworking::DiscardMessage) => Action::DiscardMessage,
                Some(ParameterInterworking::ReleaseCall) => Action::ReleaseCall,
                Some(ParameterInterworking::DiscardParameter) => Action::DiscardParameter,
            },
            fallback: match asked.pass_on_not_possible() {
                ParameterFallback::ReleaseCall | ParameterFallback::Reserved => Action::ReleaseCall,
                ParameterFallback::DiscardMessage => Action::DiscardMessage,
                ParameterFallback::DiscardParameter => Action::DiscardParameter,
            },
        }
    }

    /// The ruling on an item that is, or is in, a message of this type.
    pub(in crate::bisup) fn rule(&self, role: Role, can_pass_on: bool, message_type: MessageType) -> Ruling {
        let asked = match role {
            Role::Interworking => (self.at_interworking, Basis::Interworking),
            Role::Transit if !self.binds_transit => (Action::PassOn, Basis::Transit),
            Role::Transit | Role::EndNode => self.at_end_node,
        };
        let (action, basis) = match asked {
            (Action::PassOn, _) if !can_pass_on => (self.fallback, Basis::PassOnNotPossible),
            possible => possible,
        };
        let dropped =
            |is_reported| Ruling { action: Action::DiscardParameter, basis: Basis::MessageType, is_reported };
        match (message_type, action) {
            // A reply to a reply could go back and forth for ever.
            (MessageType::CFN | MessageType::RLC, _) => dropped(false),
            (MessageType::REL, Action::DiscardMessage | Action::ReleaseCall) => dropped(self.notify),
            (_, Action::ReleaseCall) => Ruling { action, basis, is_reported: true },
            _ => Ruling { action, basis, is_reported: self.notify && action != Action::PassOn },
        }
    }
}
