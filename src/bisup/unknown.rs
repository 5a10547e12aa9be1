//! Puts into words what the procedure makes of an unknown item's instructions, in each role.

use super::MessageType;
use super::procedure::{Action, Instructions, Role};

/// Joins literals and actions in brackets. A finding holds no text of its own making, so every
/// sentence that can arise is put together at compile time.
macro_rules! sentence {
    ($($words:literal)* [$action:expr] $($rest:tt)*) => {
        match $action {
            Action::ReleaseCall => sentence!($($words)* "releases the call" $($rest)*),
            Action::DiscardMessage => sentence!($($words)* "discards the message" $($rest)*),
            Action::DiscardParameter => sentence!($($words)* "discards the parameter" $($rest)*),
            Action::PassOn | Action::Accept => sentence!($($words)* "passes it on" $($rest)*),
        }
    };
    ($($words:literal)* if $is_notified:ident) => {
        if $is_notified { concat!($($words,)* "; the sender is told of a discard") } else { concat!($($words),*) }
    };
}

/// What is done with a parameter in a message of this type.
pub(super) fn parameter_fate(asked: &Instructions, message_type: MessageType) -> &'static str {
    match message_type {
        MessageType::CFN | MessageType::RLC => "in a CFN or RLC, every exchange discards it without a word",
        _ if !message_type.is_known() => "so is its message, whose instructions alone count",
        _ => fate(asked, message_type),
    }
}

/// What is done with an item that is, or is in, a message of this type.
pub(super) fn fate(asked: &Instructions, message_type: MessageType) -> &'static str {
    let rulings =
        [(Role::EndNode, true), (Role::EndNode, false), (Role::Transit, true), (Role::Interworking, true)]
            .map(|(role, can_pass_on)| asked.rule(role, can_pass_on, message_type));
    let is_notified = rulings.iter().any(|ruling| ruling.is_reported && ruling.action != Action::ReleaseCall);
    let [end, blocked, transit, interworking] = rulings.map(|ruling| ruling.action);
    if end == Action::PassOn {
        sentence!(
            "an end node or transit exchange passes it on or else " [blocked] ", and an interworking point " [interworking]
            if is_notified
        )
    } else if transit == end {
        sentence!("an end node or transit exchange " [end] ", and an interworking point " [interworking] if is_notified)
    } else {
        sentence!(
            "an end node " [end] ", a transit exchange passes it on, and an interworking point " [interworking]
            if is_notified
        )
    }
}
