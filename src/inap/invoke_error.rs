//! An invoke that cannot be carried out, and its Reject.

use core::fmt;

use crate::tcap::build::Reject;
use crate::tcap::{Invoke, InvokeProblem};
use crate::{Code, Error, Finding};

/// Why an invoke gave no argument: its operation is not known, or its argument is absent or
/// mistyped. `?` turns it into an [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct InvokeError {
    error: Error,
    invoke_id: i8,
    problem: InvokeProblem,
}

impl InvokeError {
    #[cold]
    pub(super) fn unknown(invoke: &Invoke<'_>) -> Self {
        Self::unrecognised(invoke, Finding::new(Code::INAP_UNKNOWN_OPERATION, 0).about("the operation"))
    }

    /// `finding` is at offset 0.
    #[cold]
    pub(super) fn unrecognised(invoke: &Invoke<'_>, finding: Finding) -> Self {
        let error = finding.spanning(invoke.as_bytes().len()).shifted(invoke.offset()).into_error();
        Self { error, invoke_id: invoke.invoke_id(), problem: InvokeProblem::UNRECOGNIZED_OPERATION }
    }

    #[cold]
    pub(super) fn mistyped(invoke: &Invoke<'_>, error: Error) -> Self {
        Self { error, invoke_id: invoke.invoke_id(), problem: InvokeProblem::MISTYPED_ARGUMENT }
    }

    /// What is wrong, and at which octet of the TCAP message.
    pub fn error(&self) -> Error {
        self.error
    }

    /// The problem to send in a Reject.
    pub fn problem(&self) -> InvokeProblem {
        self.problem
    }

    /// The Reject to send back.
    pub fn reject(&self) -> Reject {
        Reject::new(self.invoke_id, self.problem)
    }
}

impl From<InvokeError> for Error {
    #[inline]
    fn from(wrapper: InvokeError) -> Self {
        wrapper.error
    }
}

impl fmt::Display for InvokeError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&self.error, f)
    }
}

impl core::error::Error for InvokeError {}
