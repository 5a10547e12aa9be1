//! The codes of operations and errors.

use core::fmt;

use crate::ber::{Element, Oid, Tag};

/// The code of an operation. `Display` gives the number, or the identifier dotted.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Opcode<'a> {
    /// A number that has a meaning in one application context, as all of INAP's are.
    Local(i64),
    /// An object identifier.
    Global(Oid<'a>),
}

/// The code of an error, which has the same two forms as an operation's.
pub type ErrorCode<'a> = Opcode<'a>;

impl<'a> Opcode<'a> {
    /// The number, if the code is local.
    #[inline]
    pub const fn local(self) -> Option<i64> {
        if let Self::Local(number) = self { Some(number) } else { None }
    }

    /// The code that `element` holds, if it holds one.
    pub(super) fn of(element: Element<'a>) -> Option<Self> {
        match element.tag() {
            Tag::INTEGER => element.to_integer().ok().map(Self::Local),
            Tag::OBJECT_IDENTIFIER => element.to_oid().ok().map(Self::Global),
            _ => None,
        }
    }
}

macro_rules! local_from {
    ($($number:ty),*) => {$(
        impl From<$number> for Opcode<'_> {
            #[inline]
            fn from(number: $number) -> Self {
                Self::Local(number.into())
            }
        }
    )*};
}

local_from!(u8, i32, i64);

impl<'a> From<Oid<'a>> for Opcode<'a> {
    #[inline]
    fn from(oid: Oid<'a>) -> Self {
        Self::Global(oid)
    }
}

impl fmt::Display for Opcode<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Local(number) => number.fmt(f),
            Self::Global(oid) => oid.fmt(f),
        }
    }
}
