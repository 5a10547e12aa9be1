//! Tags (X.690 8.1.2).

use core::fmt;

/// The class of a tag: bits 8-7 of its first octet.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Class {
    /// The types that ASN.1 itself defines.
    Universal = 0,
    /// Unique in one protocol.
    Application = 1,
    /// Unique among the members of one type.
    Context = 2,
    /// A vendor's own.
    Private = 3,
}

/// A class and a number. Whether an element is constructed is no part of its tag.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Tag(u32);

impl Tag {
    /// `[UNIVERSAL 1]`.
    pub const BOOLEAN: Self = Self::universal(1);
    /// `[UNIVERSAL 2]`.
    pub const INTEGER: Self = Self::universal(2);
    /// `[UNIVERSAL 3]`.
    pub const BIT_STRING: Self = Self::universal(3);
    /// `[UNIVERSAL 4]`.
    pub const OCTET_STRING: Self = Self::universal(4);
    /// `[UNIVERSAL 5]`.
    pub const NULL: Self = Self::universal(5);
    /// `[UNIVERSAL 6]`.
    pub const OBJECT_IDENTIFIER: Self = Self::universal(6);
    /// `[UNIVERSAL 8]`.
    pub const EXTERNAL: Self = Self::universal(8);
    /// `[UNIVERSAL 10]`.
    pub const ENUMERATED: Self = Self::universal(10);
    /// `[UNIVERSAL 11]`.
    pub const EMBEDDED_PDV: Self = Self::universal(11);
    /// `[UNIVERSAL 16]`.
    pub const SEQUENCE: Self = Self::universal(16);
    /// `[UNIVERSAL 17]`.
    pub const SET: Self = Self::universal(17);
    /// `[UNIVERSAL 18]`.
    pub const NUMERIC_STRING: Self = Self::universal(18);
    /// `[UNIVERSAL 19]`.
    pub const PRINTABLE_STRING: Self = Self::universal(19);
    /// `[UNIVERSAL 22]`.
    pub const IA5_STRING: Self = Self::universal(22);

    /// The greatest tag number: what four octets can hold.
    pub const MAX_NUMBER: u32 = (1 << 28) - 1;

    /// The tag of this class and number. A number beyond [`MAX_NUMBER`](Self::MAX_NUMBER) gives a
    /// tag that no element has, and that the builders refuse.
    #[inline]
    pub const fn new(class: Class, number: u32) -> Self {
        let number = if number > Self::MAX_NUMBER { Self::MAX_NUMBER + 1 } else { number };
        Self(number << 2 | class as u32)
    }

    /// `[UNIVERSAL number]`.
    #[inline]
    pub const fn universal(number: u32) -> Self {
        Self::new(Class::Universal, number)
    }

    /// `[APPLICATION number]`.
    #[inline]
    pub const fn application(number: u32) -> Self {
        Self::new(Class::Application, number)
    }

    /// `[number]`.
    #[inline]
    pub const fn context(number: u32) -> Self {
        Self::new(Class::Context, number)
    }

    #[inline]
    pub(crate) const fn from_identifier(identifier: u8, number: u32) -> Self {
        Self(number << 2 | (identifier >> 6) as u32)
    }

    /// The class.
    #[inline]
    pub const fn class(self) -> Class {
        match self.0 & 3 {
            0 => Class::Universal,
            1 => Class::Application,
            2 => Class::Context,
            _ => Class::Private,
        }
    }

    /// The number.
    #[inline]
    pub const fn number(self) -> u32 {
        self.0 >> 2
    }

    /// The first octet of an element with this tag.
    #[inline]
    pub(crate) const fn identifier(self, constructed: bool) -> u8 {
        let low = if self.number() < 31 { self.number() as u8 } else { 31 };
        (self.class() as u8) << 6 | (constructed as u8) << 5 | low
    }

    /// The tag as a finding's `{0:tag}` takes it.
    #[inline]
    pub(crate) const fn packed(self) -> u32 {
        self.0
    }
}

impl fmt::Display for Tag {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let class = match self.class() {
            Class::Universal => "UNIVERSAL ",
            Class::Application => "APPLICATION ",
            Class::Context => "",
            Class::Private => "PRIVATE ",
        };
        write!(f, "[{class}{}]", self.number())
    }
}

impl fmt::Debug for Tag {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
