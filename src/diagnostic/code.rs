//! The kinds of finding.

use core::fmt;

use super::codes::FAMILIES;

/// How bad a finding is. The worst is the greatest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Severity {
    /// Legal, and worth knowing.
    Note,
    /// Readable, but departs from the standard.
    Warning,
    /// Cannot be read as this type, or breaks a fixed constraint.
    Error,
}

impl Severity {
    /// `"note"`, `"warning"` or `"error"`.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Note => "note",
            Self::Warning => "warning",
            Self::Error => "error",
        }
    }
}

impl fmt::Display for Severity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// A kind of finding. Its [`name`](Self::name) and its constant never change; more may be added.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Code {
    family: u8,
    index: u8,
}

pub(super) struct Entry {
    pub name: &'static str,
    pub severity: Severity,
    pub template: &'static str,
    pub rule: &'static str,
}

impl Code {
    pub(super) const fn at(family: u8, index: u8) -> Self {
        Self { family, index }
    }

    #[inline]
    fn entry(self) -> &'static Entry {
        const NONE: Entry = Entry { name: "", severity: Severity::Error, template: "", rule: "" };
        FAMILIES
            .get(usize::from(self.family))
            .and_then(|family| family.get(usize::from(self.index)))
            .unwrap_or(&NONE)
    }

    /// Every code.
    pub fn all() -> impl Iterator<Item = Self> + Clone {
        (0..=u8::MAX).zip(FAMILIES).flat_map(|(family, entries)| {
            (0..=u8::MAX).zip(entries).map(move |(index, _)| Self::at(family, index))
        })
    }

    /// The code with this name.
    pub fn from_name(name: &str) -> Option<Self> {
        Self::all().find(|code| code.name() == name)
    }

    /// The stable name, such as `bisup-parameter-overrun`.
    pub fn name(self) -> &'static str {
        self.entry().name
    }

    /// How bad findings of this kind are.
    #[inline]
    pub fn severity(self) -> Severity {
        self.entry().severity
    }

    /// The rule that was broken, with its clause where there is one.
    pub fn rule(self) -> &'static str {
        self.entry().rule
    }

    pub(super) fn template(self) -> &'static str {
        self.entry().template
    }
}

impl fmt::Display for Code {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl fmt::Debug for Code {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}
