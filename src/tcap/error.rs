//! Errors that tell a stack how to answer.

use core::fmt;

use super::build::{Abort, DialogueAbort, Reject};
use super::walk::Parts;
use super::{AbortSource, ComponentType, GeneralProblem, MessageType, PAbortCause, TransactionId};
use crate::{Code, Error, Finding};

/// Whether the fault is in well-formed BER that is not of the type, and not in the encoding itself.
fn is_mistyped(code: Code) -> bool {
    matches!(
        code,
        Code::TCAP_UNEXPECTED_ELEMENT
            | Code::TCAP_ELEMENT_ORDER
            | Code::TCAP_NO_COMPONENTS
            | Code::BER_MISSING_MEMBER
            | Code::BER_DUPLICATE_MEMBER
            | Code::BER_WRONG_TAG
            | Code::BER_UNKNOWN_ALTERNATIVE
            | Code::BER_WRONG_SIZE
            | Code::BER_OUT_OF_RANGE
            | Code::BER_INTEGER_TOO_LARGE
    )
}

/// Why a message could not be parsed, with what could be read of it. `?` turns it into an [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct MessageError {
    error: Error,
    message_type: Option<MessageType>,
    otid: Option<TransactionId>,
    dtid: Option<TransactionId>,
    p_abort_cause: Option<PAbortCause>,
}

impl MessageError {
    /// The transaction sublayer sees a message first, so its fault comes before the dialogue's.
    pub(super) fn of(parts: &Parts<'_>) -> Option<Self> {
        let error = parts.fault.or(parts.dialogue_fault)?;
        let p_abort_cause = parts.fault.map(|fault| match fault.code() {
            Code::TCAP_UNKNOWN_MESSAGE | Code::TCAP_ANSI => PAbortCause::UNRECOGNIZED_MESSAGE_TYPE,
            Code::BER_TOO_LONG | Code::BER_TOO_DEEP => PAbortCause::RESOURCE_LIMITATION,
            code if is_mistyped(code) => PAbortCause::INCORRECT_TRANSACTION_PORTION,
            _ => PAbortCause::BADLY_FORMATTED_TRANSACTION_PORTION,
        });
        Some(Self {
            error,
            message_type: parts.message_type,
            otid: parts.otid,
            dtid: parts.dtid,
            p_abort_cause,
        })
    }

    /// The message's type, if it is one of the five.
    pub fn message_type(&self) -> Option<MessageType> {
        self.message_type
    }

    /// The sender's id, to which an Abort goes.
    pub fn otid(&self) -> Option<TransactionId> {
        self.otid
    }

    /// The receiver's id: the transaction to end locally.
    pub fn dtid(&self) -> Option<TransactionId> {
        self.dtid
    }

    /// The cause to send. It is `None` for a fault inside the dialogue portion, which is answered
    /// by a dialogue abort from the provider.
    pub fn p_abort_cause(&self) -> Option<PAbortCause> {
        self.p_abort_cause
    }

    /// The Abort to send back. There is none without an id to send it to, or for an End, an Abort
    /// or a Unidirectional, whose sender holds no transaction.
    pub fn abort(&self) -> Option<Abort<Option<DialogueAbort>>> {
        let dtid = self.otid.filter(|_| self.message_type.is_none_or(MessageType::has_otid))?;
        Some(Abort::either(dtid, self.p_abort_cause, DialogueAbort::new(AbortSource::PROVIDER)))
    }
}

/// Why a component could not be parsed, with what could be read of it. `?` turns it into an [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ComponentError {
    error: Error,
    component_type: Option<ComponentType>,
    invoke_id: Option<i8>,
    problem: GeneralProblem,
}

impl ComponentError {
    /// `behind` is what follows the component in its portion.
    pub(super) fn new(
        error: Error,
        component_type: Option<ComponentType>,
        invoke_id: Option<i8>,
        behind: &[u8],
    ) -> Self {
        // Every component has a constructed context tag. Anything else is a member that a wrong length left outside.
        let is_spilled = behind.first().is_some_and(|identifier| identifier & 0xE0 != 0xA0);
        let problem = match error.code() {
            Code::TCAP_UNKNOWN_COMPONENT => GeneralProblem::UNRECOGNIZED_COMPONENT,
            // Q.787 test 2.2.3.2.
            Code::BER_MISSING_MEMBER if is_spilled => GeneralProblem::BADLY_STRUCTURED_COMPONENT,
            // Q.787 test 2.2.1.2: the framing is sound, though the length does not suit the type.
            Code::BER_CONTENT_LENGTH => GeneralProblem::MISTYPED_COMPONENT,
            code if is_mistyped(code) => GeneralProblem::MISTYPED_COMPONENT,
            _ => GeneralProblem::BADLY_STRUCTURED_COMPONENT,
        };
        Self { error, component_type, invoke_id, problem }
    }

    /// The component's type, if it is one of the five.
    pub fn component_type(&self) -> Option<ComponentType> {
        self.component_type
    }

    /// The invoke id, if it could be read.
    pub fn invoke_id(&self) -> Option<i8> {
        self.invoke_id
    }

    /// The problem to send in a Reject.
    pub fn problem(&self) -> GeneralProblem {
        self.problem
    }

    /// The Reject to send back. A Reject is never answered with another.
    pub fn reject(&self) -> Option<Reject> {
        (self.component_type != Some(ComponentType::REJECT))
            .then(|| Reject::new(self.invoke_id, self.problem()))
    }
}

macro_rules! wraps_error {
    ($($type:ident),*) => {$(
        impl $type {
            /// What is wrong, and at which octet.
            pub fn error(&self) -> Error {
                self.error
            }
        }

        impl From<$type> for Error {
            #[inline]
            fn from(wrapper: $type) -> Self {
                wrapper.error
            }
        }

        impl From<$type> for Finding {
            fn from(wrapper: $type) -> Self {
                wrapper.error.finding()
            }
        }

        impl fmt::Display for $type {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::Display::fmt(&self.error, f)
            }
        }

        impl core::error::Error for $type {}
    )*};
}

wraps_error!(MessageError, ComponentError);
