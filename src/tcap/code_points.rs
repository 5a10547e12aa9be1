//! The types, causes, diagnostics and problems of Q.773.

use core::ops::RangeInclusive;

use super::tags;
use crate::ber::Tag;
use crate::format::code_point;

code_point! {
    /// The kind of a message: its first octet.
    pub struct MessageType(u8) {
        UNIDIRECTIONAL = 0x61 => "unidirectional",
        BEGIN = 0x62 => "begin",
        END = 0x64 => "end",
        CONTINUE = 0x65 => "continue",
        ABORT = 0x67 => "abort",
    }
}

impl MessageType {
    #[inline]
    pub(super) fn tag(self) -> Tag {
        Tag::application((self.0 & 0x1F).into())
    }

    pub(super) fn has_otid(self) -> bool {
        matches!(self, Self::BEGIN | Self::CONTINUE)
    }

    /// The result of a response in this message: only an Abort refuses a dialogue.
    pub(super) fn due_result(self) -> AssociateResult {
        if self == Self::ABORT { AssociateResult::REJECT_PERMANENT } else { AssociateResult::ACCEPTED }
    }

    pub(super) fn has_dtid(self) -> bool {
        matches!(self, Self::CONTINUE | Self::END | Self::ABORT)
    }
}

code_point! {
    /// The kind of a component: its first octet.
    pub struct ComponentType(u8) {
        INVOKE = 0xA1 => "invoke",
        RETURN_RESULT_LAST = 0xA2 => "return_result_last",
        RETURN_ERROR = 0xA3 => "return_error",
        REJECT = 0xA4 => "reject",
        RETURN_RESULT_NOT_LAST = 0xA7 => "return_result_not_last",
    }
}

impl ComponentType {
    #[inline]
    pub(super) fn tag(self) -> Tag {
        Tag::context((self.0 & 0x1F).into())
    }
}

/// What a dialogue portion holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum DialogueType {
    /// The proposal of an application context.
    #[doc(alias = "AARQ")]
    Request,
    /// The answer to a request.
    #[doc(alias = "AARE")]
    Response,
    /// The end of a dialogue before its time.
    #[doc(alias = "ABRT")]
    Abort,
    /// The application context of a Unidirectional message.
    #[doc(alias = "AUDT")]
    Unidirectional,
    /// No dialogue PDU, but a value in the user's own abstract syntax.
    UserSyntax,
}

impl DialogueType {
    pub(super) const ALL: [Self; 5] =
        [Self::Request, Self::Response, Self::Abort, Self::Unidirectional, Self::UserSyntax];

    /// The name that the JSON shows.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Request => "request",
            Self::Response => "response",
            Self::Abort => "abort",
            Self::Unidirectional => "unidirectional",
            Self::UserSyntax => "user_syntax",
        }
    }

    /// The abstract syntax and the tag of the PDU.
    #[inline]
    pub(super) const fn pdu(self) -> Option<([u8; 7], Tag)> {
        match self {
            Self::Request => Some((tags::STRUCTURED_SYNTAX, tags::REQUEST)),
            Self::Response => Some((tags::STRUCTURED_SYNTAX, tags::RESPONSE)),
            Self::Abort => Some((tags::STRUCTURED_SYNTAX, tags::DIALOGUE_ABORT)),
            Self::Unidirectional => Some((tags::UNIDIRECTIONAL_SYNTAX, tags::REQUEST)),
            Self::UserSyntax => None,
        }
    }

    pub(super) fn belongs_in(self, message: MessageType) -> bool {
        match self {
            Self::Request => message == MessageType::BEGIN,
            Self::Response | Self::UserSyntax => {
                matches!(message, MessageType::CONTINUE | MessageType::END | MessageType::ABORT)
            }
            Self::Abort => message == MessageType::ABORT,
            Self::Unidirectional => message == MessageType::UNIDIRECTIONAL,
        }
    }
}

code_point! {
    /// Why the transaction sublayer aborted a transaction: 0 to 127.
    pub struct PAbortCause(u8) {
        UNRECOGNIZED_MESSAGE_TYPE = 0 => "unrecognized_message_type",
        UNRECOGNIZED_TRANSACTION_ID = 1 => "unrecognized_transaction_id",
        BADLY_FORMATTED_TRANSACTION_PORTION = 2 => "badly_formatted_transaction_portion",
        INCORRECT_TRANSACTION_PORTION = 3 => "incorrect_transaction_portion",
        RESOURCE_LIMITATION = 4 => "resource_limitation",
    }
}

impl PAbortCause {
    pub(super) const RANGE: RangeInclusive<i64> = 0..=127;
}

/// The values that are read of a code point whose type has no bounds.
pub(super) const UNBOUNDED: RangeInclusive<i64> = i32::MIN as i64..=i32::MAX as i64;

/// The values of an invoke id.
pub(super) const INVOKE_IDS: RangeInclusive<i64> = -128..=127;

code_point! {
    /// Whether a dialogue response accepts the request.
    pub struct AssociateResult(i32) {
        ACCEPTED = 0 => "accepted",
        REJECT_PERMANENT = 1 => "reject_permanent",
    }
}

code_point! {
    /// Who sent a dialogue abort.
    pub struct AbortSource(i32) {
        USER = 0 => "user",
        PROVIDER = 1 => "provider",
    }
}

code_point! {
    /// The user's reason for a dialogue response.
    pub struct UserDiagnostic(i32) {
        NULL = 0 => "null",
        NO_REASON_GIVEN = 1 => "no_reason_given",
        APPLICATION_CONTEXT_NOT_SUPPORTED = 2 => "application_context_not_supported",
    }
}

code_point! {
    /// TCAP's own reason for a dialogue response.
    pub struct ProviderDiagnostic(i32) {
        NULL = 0 => "null",
        NO_REASON_GIVEN = 1 => "no_reason_given",
        NO_COMMON_DIALOGUE_PORTION = 2 => "no_common_dialogue_portion",
    }
}

code_point! {
    /// A problem with a component of any kind.
    pub struct GeneralProblem(i32) {
        UNRECOGNIZED_COMPONENT = 0 => "unrecognized_component",
        MISTYPED_COMPONENT = 1 => "mistyped_component",
        BADLY_STRUCTURED_COMPONENT = 2 => "badly_structured_component",
    }
}

code_point! {
    /// A problem with an invoke.
    pub struct InvokeProblem(i32) {
        DUPLICATE_INVOKE_ID = 0 => "duplicate_invoke_id",
        UNRECOGNIZED_OPERATION = 1 => "unrecognized_operation",
        MISTYPED_ARGUMENT = 2 => "mistyped_argument",
        RESOURCE_LIMITATION = 3 => "resource_limitation",
        RELEASE_IN_PROGRESS = 4 => "release_in_progress",
        UNRECOGNIZED_LINKED_ID = 5 => "unrecognized_linked_id",
        LINKED_RESPONSE_UNEXPECTED = 6 => "linked_response_unexpected",
        UNEXPECTED_LINKED_OPERATION = 7 => "unexpected_linked_operation",
    }
}

code_point! {
    /// A problem with a result.
    pub struct ReturnResultProblem(i32) {
        UNRECOGNIZED_INVOKE_ID = 0 => "unrecognized_invoke_id",
        RESULT_UNEXPECTED = 1 => "result_unexpected",
        MISTYPED_RESULT = 2 => "mistyped_result",
    }
}

code_point! {
    /// A problem with an error.
    pub struct ReturnErrorProblem(i32) {
        UNRECOGNIZED_INVOKE_ID = 0 => "unrecognized_invoke_id",
        ERROR_UNEXPECTED = 1 => "error_unexpected",
        UNRECOGNIZED_ERROR = 2 => "unrecognized_error",
        UNEXPECTED_ERROR = 3 => "unexpected_error",
        MISTYPED_PARAMETER = 4 => "mistyped_parameter",
    }
}
