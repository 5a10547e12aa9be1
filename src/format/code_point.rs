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
pub(crate) struct Values([u64; 4]);

impl Values {
    pub(crate) const NONE: Self = Self([0; 4]);
    /// Holds every number, even one that is wider than an octet.
    pub(crate) const ALL: Self = Self([u64::MAX; 4]);

    /// The values of a code point that are not spare.
    pub(crate) const fn of(table: &CodeTable) -> Self {
        let (mut set, mut names, mut ranges) = (Self::NONE, table.names, table.assigned);
        while let [(value, _), rest @ ..] = names {
            (set, names) = (set.marking(&[*value as u8], true), rest);
        }
        while let [range, rest @ ..] = ranges {
            (set, ranges) = (set.with_range(*range.start() as u8, *range.end() as u8), rest);
        }
        set
    }

    pub(crate) const fn with_range(mut self, low: u8, high: u8) -> Self {
        let mut value = low as u32;
        while value <= high as u32 {
            (self, value) = (self.marking(&[value as u8], true), value + 1);
        }
        self
    }

    /// The set with `values` in it, or else without them.
    #[expect(clippy::indexing_slicing, reason = "an octet has 4 times 64 values")]
    pub(crate) const fn marking(mut self, mut values: &[u8], are_in: bool) -> Self {
        while let [value, rest @ ..] = values {
            let (word, bit) = (&mut self.0[*value as usize / 64], *value % 64);
            *word = *word & !(1 << bit) | (are_in as u64) << bit;
            values = rest;
        }
        self
    }

    /// Whether the set holds `value`, which is at most `max`. For a constant set that holds every
    /// such value, no test is left.
    #[inline(always)] // for the row iam-build-fields
    pub(crate) fn contains(&self, value: u32, max: u32) -> bool {
        let [a, b, c, d] = self.0;
        match max {
            _ if a & b & c & d == u64::MAX => true,
            ..64 => a.trailing_ones() > max || a >> (value % 64) & 1 != 0,
            _ if value < 64 => a >> value & 1 != 0,
            _ => self.0.get(value as usize / 64).is_some_and(|word| word >> (value % 64) & 1 != 0),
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
            #[inline]
            fn from_bits(bits: u32) -> Self {
                Self(bits as $repr)
            }

            #[inline]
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
