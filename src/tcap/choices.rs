//! The two CHOICEs of code points: a response's diagnostic and a Reject's problem.

use super::{
    GeneralProblem, InvokeProblem, ProviderDiagnostic, ReturnErrorProblem, ReturnResultProblem,
    UserDiagnostic,
};
use crate::ber::Tag;
use crate::format::CodeTable;

/// One alternative of a CHOICE of code points.
pub(super) struct Alternative {
    pub name: &'static str,
    pub tag: Tag,
    pub table: &'static CodeTable,
}

/// Who gave a dialogue response its result, and why.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Diagnostic {
    /// The application.
    User(UserDiagnostic),
    /// TCAP itself.
    Provider(ProviderDiagnostic),
}

impl Diagnostic {
    /// In the order of the variants.
    pub(super) const ALTERNATIVES: &[Alternative; 2] = &[
        Alternative { name: "user", tag: Tag::context(1), table: &UserDiagnostic::TABLE },
        Alternative { name: "provider", tag: Tag::context(2), table: &ProviderDiagnostic::TABLE },
    ];

    pub(super) fn from_wire(tag: Tag, value: i64) -> Option<Self> {
        let value = value.try_into().ok()?;
        [Self::User(UserDiagnostic::new(value)), Self::Provider(ProviderDiagnostic::new(value))]
            .into_iter()
            .find(|choice| choice.to_wire().0 == tag)
    }

    #[inline]
    pub(super) fn to_wire(self) -> (Tag, i64) {
        let [user, provider] = Self::ALTERNATIVES;
        match self {
            Self::User(code) => (user.tag, code.value().into()),
            Self::Provider(code) => (provider.tag, code.value().into()),
        }
    }
}

impl From<UserDiagnostic> for Diagnostic {
    #[inline]
    fn from(code: UserDiagnostic) -> Self {
        Self::User(code)
    }
}

impl From<ProviderDiagnostic> for Diagnostic {
    #[inline]
    fn from(code: ProviderDiagnostic) -> Self {
        Self::Provider(code)
    }
}

/// Why a component was rejected.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Problem {
    /// It could not be read.
    General(GeneralProblem),
    /// It was an invoke.
    Invoke(InvokeProblem),
    /// It was a result.
    ReturnResult(ReturnResultProblem),
    /// It was an error.
    ReturnError(ReturnErrorProblem),
}

impl Problem {
    /// In the order of the variants.
    pub(super) const ALTERNATIVES: &[Alternative; 4] = &[
        Alternative { name: "general", tag: Tag::context(0), table: &GeneralProblem::TABLE },
        Alternative { name: "invoke", tag: Tag::context(1), table: &InvokeProblem::TABLE },
        Alternative { name: "return_result", tag: Tag::context(2), table: &ReturnResultProblem::TABLE },
        Alternative { name: "return_error", tag: Tag::context(3), table: &ReturnErrorProblem::TABLE },
    ];

    pub(super) fn from_wire(tag: Tag, value: i64) -> Option<Self> {
        let value = value.try_into().ok()?;
        [
            Self::General(GeneralProblem::new(value)),
            Self::Invoke(InvokeProblem::new(value)),
            Self::ReturnResult(ReturnResultProblem::new(value)),
            Self::ReturnError(ReturnErrorProblem::new(value)),
        ]
        .into_iter()
        .find(|choice| choice.to_wire().0 == tag)
    }

    #[inline]
    pub(super) fn to_wire(self) -> (Tag, i64) {
        let [general, invoke, return_result, return_error] = Self::ALTERNATIVES;
        match self {
            Self::General(code) => (general.tag, code.value().into()),
            Self::Invoke(code) => (invoke.tag, code.value().into()),
            Self::ReturnResult(code) => (return_result.tag, code.value().into()),
            Self::ReturnError(code) => (return_error.tag, code.value().into()),
        }
    }
}

impl From<GeneralProblem> for Problem {
    #[inline]
    fn from(code: GeneralProblem) -> Self {
        Self::General(code)
    }
}

impl From<InvokeProblem> for Problem {
    #[inline]
    fn from(code: InvokeProblem) -> Self {
        Self::Invoke(code)
    }
}

impl From<ReturnResultProblem> for Problem {
    #[inline]
    fn from(code: ReturnResultProblem) -> Self {
        Self::ReturnResult(code)
    }
}

impl From<ReturnErrorProblem> for Problem {
    #[inline]
    fn from(code: ReturnErrorProblem) -> Self {
        Self::ReturnError(code)
    }
}
