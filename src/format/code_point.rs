//! Code points: numbers with names for some values, and room for the rest.

use core::ops::RangeInclusive;

/// The values of a code point, for code that works on any of them.
#[derive(Debug)]
pub(crate) struct CodeTable {
    pub names: &'static [(i32, &'static str)],
    /// Values that have no name but are not spare either, such as those for national use.
    pub assigned: &'static [RangeInclusive<i32>],
}

impl CodeTable {
    #[inline]
    pub(crate) fn name(&self, value: i64) -> Option<&'static str> {
        // Most tables count up from 0, so the entry at the value's own place is tried first.
        let guess = usize::try_from(value).ok().and_then(|place| self.names.get(place));
        guess.into_iter().chain(self.names).find(|(code, _)| i64::from(*code) == value).map(|&(_, name)| name)
    }

    #[inline]
    pub(crate) fn is_spare(&self, value: i64) -> bool {
        self.name(value).is_none()
            && !self
                .assigned
                .iter()
                .any(|range| i32::try_from(value).is_ok_and(|value| range.contains(&value)))
    }
}

/// A set of octet values, worked out at compile time so that a test is one shift.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Values {
    low: u128,
    high: u128,
}

impl Values {
    pub(crate) const NONE: Self = Self { low: 0, high: 0 };
    /// Holds every number, even one that is wider than an octet.
    pub(crate) const ALL: Self = Self { low: u128::MAX, high: u128::MAX };

    /// The values of a code point that are not spare.
    pub(crate) const fn of(table: &CodeTable) -> Self {
        let (mut set, mut names, mut ranges) = (Self::NONE, table.names, table.assigned);
        while let [(value, _), rest @ ..] = names {
            (set, names) = (set.union(Self::between(*value as u8, *value as u8)), rest);
        }
        while let [range, rest @ ..] = ranges {
            (set, ranges) = (set.union(Self::between(*range.start() as u8, *range.end() as u8)), rest);
        }
        set
    }

    pub(crate) const fn between(low: u8, high: u8) -> Self {
        let (mut set, mut value) = (Self::NONE, low as u32);
        while value <= high as u32 {
            *(if value < 128 { &mut set.low } else { &mut set.high }) |= 1 << (value % 128);
            value += 1;
        }
        set
    }

    const fn union(self, other: Self) -> Self {
        Self { low: self.low | other.low, high: self.high | other.high }
    }

    pub(crate) const fn without(mut self, mut values: &[u8]) -> Self {
        while let [value, rest @ ..] = values {
            let one = Self::between(*value, *value);
            (self, values) = (Self { low: self.low & !one.low, high: self.high & !one.high }, rest);
        }
        self
    }

    #[inline(always)]
    pub(crate) fn contains(&self, value: u32) -> bool {
        match value {
            0..128 => self.low >> value & 1 != 0,
            128..256 => self.high >> (value - 128) & 1 != 0,
            _ => *self == Self::ALL,
        }
    }
}

/// Declares a code point. A value's name is what the JSON shows.
///
/// ```text
/// code_point! {
///     /// Who may see a number.
///     pub struct Presentation(u8) {
///         ALLOWED = 0 => "allowed",
///         /// An optional comment.
///         RESTRICTED = 1 => "restricted",
///     }
///     assigned 0x70..=0x7E;
/// }
/// ```
macro_rules! code_point {
    (
        $(#[$attribute:meta])*
        pub struct $type:ident($repr:ty) {
            $($(#[$value_attribute:meta])* $constant:ident = $value:literal => $name:literal),* $(,)?
        }
        $(assigned $($range:expr),+;)?
    ) => {
        $(#[$attribute])*
        #[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $type($repr);

        impl $type {
            $(
                #[doc = concat!("`", $name, "` (", stringify!($value), ").")]
                $(#[$value_attribute])*
                pub const $constant: Self = Self($value);
            )*

            pub(crate) const TABLE: $crate::format::CodeTable =
                $crate::format::CodeTable { names: &[$(($value, $name)),*], assigned: &[$($($range),+)?] };

            /// The code point with this value, named or not.
            #[inline]
            pub const fn new(value: $repr) -> Self {
                Self(value)
            }

            /// The value on the wire.
            #[inline]
            pub const fn value(self) -> $repr {
                self.0
            }

            /// The value's name, if the standard gives it one.
            #[inline]
            pub fn name(self) -> Option<&'static str> {
                Self::TABLE.name(self.0.into())
            }
        }

        impl $crate::format::Bits for $type {
            #[inline(always)]
            fn from_bits(bits: u32) -> Self {
                Self(bits as $repr)
            }

            #[inline(always)]
            fn into_bits(self) -> u32 {
                self.0 as u32
            }
        }

        impl From<$repr> for $type {
            #[inline]
            fn from(value: $repr) -> Self {
                Self(value)
            }
        }

        impl From<$type> for $repr {
            #[inline]
            fn from(code: $type) -> Self {
                code.0
            }
        }

        impl ::core::fmt::Display for $type {
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                match self.name() {
                    Some(name) => f.pad(name),
                    None => ::core::fmt::Display::fmt(&self.0, f),
                }
            }
        }

        impl ::core::fmt::Debug for $type {
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                ::core::fmt::Display::fmt(self, f)
            }
        }
    };
}

pub(crate) use code_point;
