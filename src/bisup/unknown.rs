//! Puts into words what the sender of an unknown item asks for, and which instruction says so.

use super::{MessageCompatibility, MessageFallback, ParameterCompatibility, ParameterFallback};

/// A finding holds no text of its own making, so each sentence is put together at compile time.
macro_rules! asks {
    ($instructions:expr, $($words:literal),+) => {
        match $instructions.end_node_interpretation() {
            true => concat!($($words),+),
            false => concat!($($words,)+ "; a transit exchange passes it on"),
        }
    };
    ($instructions:expr, $($words:literal),+; and notify) => {
        match $instructions.send_notification() {
            true => asks!($instructions, $($words,)+ " and notify the sender"),
            false => asks!($instructions, $($words),+),
        }
    };
}

pub(super) fn message_request(asked: MessageCompatibility<'_>) -> &'static str {
    if asked.release_call() {
        return asks!(asked, "its release call indicator asks to release the call");
    }
    if asked.discard_message() {
        return asks!(asked, "its discard message indicator asks to discard it"; and notify);
    }
    match asked.pass_on_not_possible() {
        MessageFallback::ReleaseCall => {
            asks!(asked, "its instructions ask to pass it on, or else to release the call")
        }
        MessageFallback::DiscardMessage => {
            asks!(asked, "its instructions ask to pass it on, or else to discard it"; and notify)
        }
    }
}

pub(super) fn parameter_request(asked: ParameterCompatibility<'_>) -> &'static str {
    if asked.release_call() {
        return asks!(asked, "its release call indicator asks to release the call");
    }
    if asked.discard_message() {
        return asks!(asked, "its discard message indicator asks to discard the message"; and notify);
    }
    if asked.discard_parameter() {
        return asks!(asked, "its discard parameter indicator asks to discard the parameter"; and notify);
    }
    match asked.pass_on_not_possible() {
        ParameterFallback::ReleaseCall | ParameterFallback::Reserved => {
            asks!(asked, "its instructions ask to pass it on, or else to release the call")
        }
        ParameterFallback::DiscardMessage => {
            asks!(asked, "its instructions ask to pass it on, or else to discard the message"; and notify)
        }
        ParameterFallback::DiscardParameter => {
            asks!(asked, "its instructions ask to pass it on, or else to discard the parameter"; and notify)
        }
    }
}
