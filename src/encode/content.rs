//! What a value is, so that the place where it goes can leave it out or refuse it.

use super::Writer;
use crate::{Code, Finding};

/// What a value's octets stand for. It is a constant for nearly every type, so the tests on it fold away.
#[derive(Clone, Copy, Debug)]
pub enum ContentKind<'a> {
    /// Octets of which nothing more is known.
    Octets,
    /// `None`.
    Absent,
    Text(&'a str),
    /// The content of a number, a cause or the like.
    LaidOut(Family),
    /// The value of a string that came constructed, in this element.
    Constructed(&'a [u8]),
    /// This whole element, of no known type.
    Element(&'a [u8]),
    /// A whole element of an INAP type.
    Value(&'static TypeInfo),
}

/// Layouts that can stand in for one another.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Family {
    PartyNumber,
    /// Generic numbers and generic digits. Networks differ on which of the two a member holds.
    Digits,
    MobileNumber,
    Imsi,
    Cause,
    /// Any other layout, or none.
    Unchecked,
}

impl Family {
    /// The family of the format with this name.
    pub(crate) const fn of(name: &str) -> Self {
        match name.as_bytes() {
            b"called_party_number" | b"calling_party_number" => Self::PartyNumber,
            b"location_number" | b"original_called_number" => Self::PartyNumber,
            b"generic_number" | b"generic_digits" => Self::Digits,
            b"address_string" | b"called_party_bcd_number" => Self::MobileNumber,
            b"imsi" => Self::Imsi,
            b"cause" => Self::Cause,
            _ => Self::Unchecked,
        }
    }

    #[inline]
    pub(crate) fn fits(self, other: Self) -> bool {
        self == other || self == Self::Unchecked || other == Self::Unchecked
    }
}

/// What a value is to the component that carries it.
#[derive(Clone, Copy)]
pub(crate) enum Role {
    Argument,
    Result,
    Parameter,
}

/// The local codes of some operations and errors, by the [`Role`] of a value in them.
#[derive(Clone, Copy, Debug)]
pub struct Codes {
    pub(crate) argument: &'static [i64],
    pub(crate) result: &'static [i64],
    pub(crate) parameter: &'static [i64],
}

impl Codes {
    pub(crate) const NONE: Self = Self { argument: &[], result: &[], parameter: &[] };

    #[inline]
    fn has(&self, role: Role, code: i64) -> bool {
        let codes = match role {
            Role::Argument => self.argument,
            Role::Result => self.result,
            Role::Parameter => self.parameter,
        };
        codes.contains(&code)
    }
}

/// What a place must know of an INAP type.
#[derive(Debug)]
pub struct TypeInfo {
    pub(crate) name: &'static str,
    pub(crate) is_string: bool,
    /// What carries a type of this name, in any dialect.
    pub(crate) carriers: Codes,
    /// Every code that a dialect defines. Any other is a vendor's, and may carry anything.
    pub(crate) defined: &'static Codes,
}

impl Writer<'_> {
    /// Fails if `content` is of a type that the operation or error with this local code does not carry.
    #[inline]
    pub(crate) fn expect_carried(&mut self, content: ContentKind<'_>, role: Role, code: Option<i64>) {
        if let (ContentKind::Value(ty), Some(code)) = (content, code)
            && !ty.carriers.has(role, code)
            && ty.defined.has(role, code)
        {
            self.fail(Finding::new(Code::INAP_WRONG_TYPE, self.position()).about(ty.name).with(code, 0));
        }
    }
}
