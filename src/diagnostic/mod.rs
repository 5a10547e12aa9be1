//! What is wrong with some octets, and where.

mod code;
mod codes;
mod text;

use core::fmt;
use core::ops::Range;

pub use code::{Code, Severity};

/// Something worth reporting about the octets: an error, a warning or a note.
///
/// `Display` gives one sentence, without the offset.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Finding {
    subject: &'static str,
    numbers: [i32; 2],
    offset: u32,
    len: u32,
    code: Code,
    /// The code whose text is shown: `code`, unless the finding was demoted.
    wording: Code,
}

impl Finding {
    /// A finding about the one octet at `offset`.
    #[inline]
    pub(crate) fn new(code: Code, offset: usize) -> Self {
        let offset = offset.try_into().unwrap_or(u32::MAX);
        Self { subject: "", numbers: [0; 2], offset, len: 1, code, wording: code }
    }

    /// Widens the finding to `len` octets.
    #[inline]
    pub(crate) fn spanning(self, len: usize) -> Self {
        Self { len: len.try_into().unwrap_or(u32::MAX), ..self }
    }

    /// Sets `{subject}` in the code's text.
    #[inline]
    pub(crate) fn about(self, subject: &'static str) -> Self {
        Self { subject, ..self }
    }

    /// Sets `{subject}` unless an inner layer already has.
    pub(crate) fn or_about(self, subject: &'static str) -> Self {
        if self.subject.is_empty() { self.about(subject) } else { self }
    }

    /// Sets `{0}` and `{1}` in the code's text.
    #[inline]
    pub(crate) fn with(self, first: impl TryInto<i64>, second: impl TryInto<i64>) -> Self {
        fn narrow(number: impl TryInto<i64>) -> i32 {
            number.try_into().unwrap_or(i64::MAX).clamp(i32::MIN.into(), i32::MAX.into()) as i32
        }
        Self { numbers: [narrow(first), narrow(second)], ..self }
    }

    /// The same finding in a buffer where its octets start at `base`.
    #[must_use]
    pub fn shifted(self, base: usize) -> Self {
        Self { offset: self.offset.saturating_add(base.try_into().unwrap_or(u32::MAX)), ..self }
    }

    /// A finding in content that starts at `base`, kept within `container`: empty content has no octet to point at.
    pub(crate) fn inside(self, container: Range<usize>, base: usize) -> Self {
        match self.shifted(base) {
            found if container.contains(&found.offset()) && found.span().end <= container.end => found,
            found => Self { offset: container.start as u32, ..found }.spanning(container.len()),
        }
    }

    /// An error in content that is only carried, as a warning with the same words.
    pub(crate) fn demoted(self) -> Self {
        if self.severity() == Severity::Error { Self { code: Code::MALFORMED_CONTENT, ..self } } else { self }
    }

    /// The kind of finding.
    pub fn code(&self) -> Code {
        self.code
    }

    /// How bad it is.
    pub fn severity(&self) -> Severity {
        self.code.severity()
    }

    /// The first octet at fault, counted from the start of the caller's buffer.
    pub fn offset(&self) -> usize {
        self.offset as usize
    }

    /// The octets at fault.
    pub fn span(&self) -> Range<usize> {
        self.offset()..self.offset().saturating_add(self.len as usize)
    }

    /// The name of the field, member or type concerned, if there is one.
    pub fn subject(&self) -> Option<&'static str> {
        (!self.subject.is_empty()).then_some(self.subject)
    }
}

impl fmt::Display for Finding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        text::render(f, self.wording.template(), self.subject, self.numbers)
    }
}

impl fmt::Debug for Finding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}[{}] at octet {}: {self}", self.severity(), self.code, self.offset)
    }
}

/// Why octets could not be parsed, or a value could not be encoded.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Error(Finding);

impl Error {
    /// The kind of error.
    pub fn code(&self) -> Code {
        self.0.code
    }

    /// The first octet at fault, counted from the start of the caller's buffer.
    pub fn offset(&self) -> usize {
        self.0.offset()
    }

    /// The size of buffer that would do, if this is [`Code::BUFFER_TOO_SHORT`].
    pub fn needed(&self) -> Option<usize> {
        let [needed, _] = self.0.numbers;
        (self.code() == Code::BUFFER_TOO_SHORT).then_some(needed.unsigned_abs() as usize)
    }

    /// The error as a finding, which also has its span and subject.
    pub fn finding(&self) -> Finding {
        self.0
    }

    /// The same error in a buffer where its octets start at `base`.
    #[must_use]
    pub fn shifted(self, base: usize) -> Self {
        Self(self.0.shifted(base))
    }
}

impl Finding {
    /// The finding as the error that `parse` or `encode` returns.
    #[cold]
    pub(crate) fn into_error(self) -> Error {
        Error(self)
    }
}

impl From<Error> for Finding {
    fn from(error: Error) -> Self {
        error.0
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "octet {}: {}", self.offset(), self.0)
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl core::error::Error for Error {}
